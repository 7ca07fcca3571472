#include "core/whatif/hosting.h"

#include "core/whatif/bus_trials.h"

// Voltage rises with output and then falls again towards collapse, so a bisection from a wide bracket could step
// over the first limit. The output is raised in small ratios until a limit breaks, and only then bisected.

namespace luciole {
namespace {

constexpr double growth = 1.3;
constexpr double size_precision = 2e-5;
constexpr double hosting_slack = 1e-7;
constexpr double most_times_the_load = 1e4;

struct Breach {
    HostingLimit limit = HostingLimit::none;
    Id element = Id::none;
};

class Limits {
public:
    Limits(const Network& network, const whatif::Baseline& base, const HostingOptions& options)
        : network_(network), grid_(base.grid) {
        for (std::size_t node = 0; node < grid_.nodes.size(); ++node) {
            const Node& own = grid_.nodes[node];
            const double now = magnitude(base.voltages[node]);
            lowest_.push_back(std::min(own.v_min, now) - hosting_slack);
            highest_.push_back(std::max(own.is_source() ? own.v_max : options.v_max_pu.value_or(own.v_max), now) +
                               hosting_slack);
        }
        for (const GridBranch& branch : grid_.branches) {
            if (branch.rating > 0) {
                rated_.emplace_back(&branch, std::max(1.0, share_of_rating(branch, base.voltages)) + hosting_slack);
            }
        }
    }

    /// The limit that is passed furthest.
    Breach breach(const Voltages& voltages) const {
        Breach worst;
        double furthest = 0;
        const auto consider = [&](double excess, HostingLimit limit, const auto& element) {
            if (excess > furthest) {
                furthest = excess;
                worst = {limit, element.id};
            }
        };
        for (std::size_t node = 0; node < voltages.size(); ++node) {
            const double vm = magnitude(voltages[node]);
            consider(vm - highest_[node], HostingLimit::overvoltage, network_.buses[grid_.nodes[node].bus]);
            consider(lowest_[node] - vm, HostingLimit::undervoltage, network_.buses[grid_.nodes[node].bus]);
        }
        for (const auto& [branch, most] : rated_) {
            consider(share_of_rating(*branch, voltages) - most, HostingLimit::rating, network_.branches[branch->row]);
        }
        return worst;
    }

private:
    static double share_of_rating(const GridBranch& branch, const Voltages& voltages) {
        return loading(branch, end_powers(branch, voltages), magnitude(voltages[branch.from]),
                       magnitude(voltages[branch.to]));
    }

    const Network& network_;
    const Grid& grid_;
    std::vector<double> lowest_;
    std::vector<double> highest_;
    std::vector<std::pair<const GridBranch*, double>> rated_;
};

struct Bracket {
    std::size_t index = 0; ///< Into Baseline::buses.
    double fits = 0;
    double breaks = unlimited;
    Breach breach;

    double next(double load) const {
        return std::isfinite(breaks) ? (fits + breaks) / 2 : std::max(load / 16, fits * growth);
    }
    bool closed(double load) const {
        return breaks - fits < size_precision * std::max(fits, load / 100) || fits > most_times_the_load * load;
    }
};

} // namespace

std::vector<HostingCapacity> hosting_capacities(const Network& network, const HostingOptions& options,
                                                const Control& control, const ProgressCallback& on_progress) {
    const whatif::Baseline base(network, control.stop);
    const Limits limits(network, base, options);
    const Complex per_kw(1, std::copysign(std::tan(std::acos(std::abs(options.power_factor))), options.power_factor));
    std::vector<HostingCapacity> capacities(base.buses.size());
    whatif::for_each_run_of_buses(
        base, control, on_progress, [&](whatif::Trials& trials, std::size_t first, std::size_t count) {
            std::vector<Bracket> open;
            for (std::size_t index = first; index < first + count; ++index) {
                open.push_back({index});
            }
            while (!open.empty() && !control.stop.stop_requested()) {
                std::vector<BatchCases::Addition> additions;
                additions.reserve(open.size());
                for (const Bracket& bracket : open) {
                    additions.push_back(
                        {base.grid.node_of_bus[base.buses[bracket.index]], per_kw * bracket.next(base.load_pu)});
                }
                trials.solve(additions);
                for (std::size_t i = 0; i < open.size(); ++i) {
                    Bracket& bracket = open[i];
                    const Breach breach = trials.summary(i).converged ? limits.breach(trials.voltages(i))
                                                                      : Breach{HostingLimit::stability};
                    (breach.limit == HostingLimit::none ? bracket.fits : bracket.breaks) = additions[i].supply.real();
                    bracket.breach = breach.limit == HostingLimit::none ? bracket.breach : breach;
                    if (bracket.closed(base.load_pu)) {
                        capacities[bracket.index] = {network.buses[base.buses[bracket.index]].id,
                                                     bracket.fits * base.grid.base_kva, bracket.breach.limit,
                                                     bracket.breach.element};
                    }
                }
                std::erase_if(open, [&](const Bracket& bracket) { return bracket.closed(base.load_pu); });
            }
        });
    std::erase_if(capacities, [](const HostingCapacity& each) { return each.bus == Id::none; });
    return capacities;
}

} // namespace luciole
