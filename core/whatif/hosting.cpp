#include "core/whatif/hosting.h"

#include "core/whatif/hosting_walk.h"

// Voltage rises with output and then falls again towards collapse, so a bisection from a wide bracket could step
// over the first limit. The output is raised in small ratios until a limit breaks, and only then bisected. Each
// step of a tap pulls the voltage back, so the output just short of each step is bisected for and checked too.

namespace luciole {
namespace {

constexpr double growth = 1.3;
constexpr double size_precision = 2e-5;
constexpr double move_precision = 2e-4;
constexpr double first_size = 1.0 / 16;      ///< Times the load.
constexpr double least_measured_size = 0.01; ///< Times the load. The precision of smaller sizes is that of this one.
constexpr double most_times_the_load = 1e4;

/// Gives the baseline's grid the limits that a new unit must keep.
void set_hosting_limits(whatif::Baseline& base, const HostingOptions& options) {
    Grid& grid = base.grid;
    for (Node& node : grid.nodes) {
        node.v_max = node.is_source() || node.is_internal ? node.v_max : options.v_max_pu.value_or(node.v_max);
    }
    base.excuse_breaches();
}

struct SizeBracket {
    std::size_t index = 0; ///< Into Baseline::buses.
    double fits = 0;
    double breaks = unlimited;
    whatif::Obstacle obstacle;

    std::vector<int> moves;         ///< Of the taps and banks, at the size that fits.
    double beyond_move = unlimited; ///< The least size known to fit with others,
    std::vector<int> further_moves; ///< and those.

    double next(double load) const {
        const double above = std::min(breaks, beyond_move);
        return std::isfinite(above) ? (fits + above) / 2 : std::max(first_size * load, fits * growth);
    }

    void record_fit(double size, const std::vector<int>& moves_then, double load) {
        if (moves_then == moves) {
            fits = size;
        } else {
            beyond_move = size;
            further_moves = moves_then;
        }
        if (beyond_move < breaks && beyond_move - fits < move_precision * std::max(fits, least_measured_size * load)) {
            fits = std::exchange(beyond_move, unlimited);
            moves = further_moves;
        }
    }

    bool closed(double load) const {
        return breaks - fits < size_precision * std::max(fits, least_measured_size * load) ||
               fits > most_times_the_load * load;
    }
};

} // namespace

double quick_size_step(const Network& network, std::size_t buses_tried) {
    // In buses times buses tried.
    constexpr double most_work_with_steps = 4e4;
    constexpr double most_work = 2e6;
    const double work = static_cast<double>(network.buses.size()) * static_cast<double>(buses_tried);
    if (!network.properties.three_phase || work <= most_work_with_steps) {
        return 0;
    }
    // Where a step of a control moves the capacity by several per cent, finer sizes would say no more.
    const bool has_steps = make_grid(network, {.by_phase = true}).controls.stepped() > 0;
    return has_steps ? 0.05 : work > most_work ? 0.01 : 0;
}

std::vector<HostingCapacity> hosting_capacities(const Network& network, const HostingOptions& options,
                                                const Control& control, const ProgressCallback& on_progress) {
    whatif::Baseline base(network, control.stop);
    std::erase_if(base.buses, [&](int row) { return !options.tries(network.buses[row].id); });
    set_hosting_limits(base, options);
    const Complex per_kw(1, std::copysign(std::tan(std::acos(std::abs(options.power_factor))), options.power_factor));
    if (options.size_step > 0) {
        return walk_for_capacities(base, per_kw, options.size_step, control, on_progress);
    }
    std::vector<HostingCapacity> capacities(base.buses.size());
    whatif::for_each_run_of_buses(
        base, control, on_progress, [&](whatif::Trials& trials, std::size_t first, std::size_t count) {
            std::vector<SizeBracket> open;
            for (std::size_t index = first; index < first + count; ++index) {
                open.push_back({.index = index, .moves = base.moves});
            }
            while (!open.empty() && !control.stop.stop_requested()) {
                std::vector<GridCases::Addition> additions;
                additions.reserve(open.size());
                for (const SizeBracket& bracket : open) {
                    additions.push_back(
                        {base.grid.node_of_bus[base.buses[bracket.index]], per_kw * bracket.next(base.load_pu)});
                }
                const CaseSolver& solved = trials.solve(additions);
                for (std::size_t i = 0; i < open.size(); ++i) {
                    SizeBracket& bracket = open[i];
                    const whatif::Obstacle obstacle = obstacle_in(base, solved, i);
                    if (const double size = additions[i].supply.real(); obstacle.limit == HostingLimit::none) {
                        bracket.record_fit(size, base.moves.empty() ? base.moves : solved.controls(i).moves,
                                           base.load_pu);
                    } else {
                        bracket.breaks = size;
                        bracket.beyond_move = unlimited;
                        bracket.obstacle = obstacle;
                    }
                    if (bracket.closed(base.load_pu)) {
                        capacities[bracket.index] = {network.buses[base.buses[bracket.index]].id,
                                                     bracket.fits * base.grid.base_kva, bracket.obstacle.limit,
                                                     bracket.obstacle.element};
                    }
                }
                std::erase_if(open, [&](const SizeBracket& bracket) { return bracket.closed(base.load_pu); });
            }
        });
    std::erase_if(capacities, [](const HostingCapacity& each) { return each.bus == Id::none; });
    return capacities;
}

} // namespace luciole
