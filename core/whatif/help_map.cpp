#include "core/whatif/help_map.h"

#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/limits.h"
#include "core/whatif/bus_trials.h"

#include <numbers>

// Loss against size has one valley, which a golden-section search finds for eight buses at a time. A unit that holds
// voltage within limits can make several, so there a scan first picks the deepest.

namespace luciole {
namespace {

constexpr int sections = 22;
constexpr int curve_points = 40;
constexpr double curve_reach = 2.2;        ///< Times the best size: a little beyond where the saving is gone.
constexpr double least_curve_reach = 0.02; ///< Times the load.

class Helper {
public:
    Helper(const Network& network, const whatif::Baseline& base, HelpKind kind)
        : network_(network), base_(base), kind_(kind) {}

    /// The sizes are in per unit, one for each of the buses (by row).
    std::vector<Help> attempt(whatif::Trials& trials, std::span<const int> buses,
                              const std::vector<double>& sizes) const {
        std::vector<GridCases::Addition> additions;
        additions.reserve(buses.size());
        for (std::size_t i = 0; i < buses.size(); ++i) {
            additions.push_back({base_.grid.node_of_bus[buses[i]], kind_ == HelpKind::dg ? sizes[i] : 0,
                                 kind_ == HelpKind::dg ? 0 : sizes[i]});
        }
        const CaseSolver& solved = trials.solve(additions);
        std::vector<Help> helps;
        helps.reserve(buses.size());
        for (std::size_t i = 0; i < buses.size(); ++i) {
            const FlowSummary& flow = solved.summary(i);
            const bool worse = is_broken(flow.overvoltage - base_.summary.overvoltage) ||
                               is_broken(flow.overload - base_.summary.overload);
            helps.push_back({network_.buses[buses[i]].id, sizes[i] * base_.grid.base_kva,
                             flow.converged ? flow.loss.real() * base_.grid.base_kva : unlimited, worse});
        }
        return helps;
    }

    std::vector<Help> best(whatif::Trials& trials, std::span<const int> buses, const std::stop_token& stop) const {
        constexpr double golden = std::numbers::phi - 1;
        std::vector<double> low(buses.size(), 0);
        std::vector<double> high(buses.size(), base_.load_pu);
        if (has_reactive_limits(base_.grid)) {
            narrow_by_scan(trials, buses, low, high, stop);
        }
        std::vector<double> kept(buses.size());
        std::ranges::transform(low, high, kept.begin(),
                               [](double from, double to) { return from + golden * (to - from); });
        std::vector<Help> helps = attempt(trials, buses, kept);
        for (int section = 0; section < sections; ++section) {
            if (stop.stop_requested()) {
                return {};
            }
            std::vector<double> mirrored(buses.size());
            for (std::size_t i = 0; i < buses.size(); ++i) {
                mirrored[i] = low[i] + high[i] - kept[i];
            }
            const std::vector<Help> rivals = attempt(trials, buses, mirrored);
            for (std::size_t i = 0; i < buses.size(); ++i) {
                // Where neither has a solution, the smaller is nearer to one.
                if (std::pair(rivals[i].loss_kw, mirrored[i]) < std::pair(helps[i].loss_kw, kept[i])) {
                    std::swap(kept[i], mirrored[i]);
                    helps[i] = rivals[i];
                }
                (mirrored[i] < kept[i] ? low[i] : high[i]) = mirrored[i];
            }
        }
        const double base_loss_kw = base_.summary.loss.real() * base_.grid.base_kva;
        for (Help& help : helps) {
            help = help.loss_kw < base_loss_kw ? help : Help{help.bus, 0, base_loss_kw};
        }
        return helps;
    }

private:
    void narrow_by_scan(whatif::Trials& trials, std::span<const int> buses, std::vector<double>& low,
                        std::vector<double>& high, const std::stop_token& stop) const {
        constexpr int points = 24;
        // Closer together at small sizes, where the best one usually is.
        const auto size_at = [&](int point) {
            return base_.load_pu * std::pow(std::clamp(point, 0, points) / double{points}, 2);
        };
        std::vector<double> least_kw(buses.size(), unlimited);
        for (int point = 0; point <= points && !stop.stop_requested(); ++point) {
            const std::vector<Help> helps = attempt(trials, buses, std::vector(buses.size(), size_at(point)));
            for (std::size_t i = 0; i < buses.size(); ++i) {
                if (helps[i].loss_kw < least_kw[i]) {
                    least_kw[i] = helps[i].loss_kw;
                    low[i] = size_at(point - 1);
                    high[i] = size_at(point + 1);
                }
            }
        }
    }

    const Network& network_;
    const whatif::Baseline& base_;
    HelpKind kind_;
};

} // namespace

HelpMap help_map(const Network& network, HelpKind kind, Id chosen_bus, const Control& control,
                 const ProgressCallback& on_progress) {
    const whatif::Baseline base(network, control.stop);
    const Helper helper(network, base, kind);
    HelpMap map{base.summary.loss.real() * base.grid.base_kva, std::vector<Help>(base.buses.size())};
    whatif::for_each_run_of_buses(
        base, control, on_progress, [&](whatif::Trials& trials, std::size_t first, std::size_t count) {
            std::ranges::copy(helper.best(trials, std::span(base.buses).subspan(first, count), control.stop),
                              map.best.begin() + static_cast<std::ptrdiff_t>(first));
        });
    std::erase_if(map.best, [](const Help& help) { return help.bus == Id::none; });

    if (const auto chosen = std::ranges::find(map.best, chosen_bus, &Help::bus); chosen != map.best.end()) {
        const double largest =
            std::max(curve_reach * chosen->size / base.grid.base_kva, least_curve_reach * base.load_pu);
        std::vector<double> sizes;
        for (int point = 0; point <= curve_points; ++point) {
            sizes.push_back(largest * point / curve_points);
        }
        whatif::Trials trials(base);
        map.curve = helper.attempt(
            trials, std::vector(sizes.size(), static_cast<int>(network.buses.row_of(chosen_bus))), sizes);
    }
    return map;
}

} // namespace luciole
