#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid_state.h"

// Whether a limit is broken, where, and how badly. An excess is how far a limit is passed, negative while it is kept:
// in per unit for a voltage, and as a share of the rating for a branch. A bus that a source holds at its voltage has no
// voltage limits, since the user chose its voltage.

namespace luciole {

/// A limit that is passed by less is kept.
inline constexpr double limit_tolerance = 1e-6;

inline bool is_broken(double excess) {
    return excess > limit_tolerance;
}

/// A search ends on the very edge of what it allows itself. It allows a tenth of the tolerance, so that another
/// method's rounding cannot make its answer break a limit.
inline bool is_broken_for_search(double excess) {
    return is_broken(10 * excess);
}

enum class BreachKind { undervoltage, overvoltage, overload };

struct Breach {
    BreachKind kind = BreachKind::undervoltage;
    Id element = Id::none;
    double excess = 0;
};

/// Of a grid: the index is that of a node or a branch.
struct Excess {
    BreachKind kind = BreachKind::undervoltage;
    int index = 0;
    double excess = 0;
};

/// The voltage that stands for a bus whose phases lie between these two.
inline double furthest_from_nominal(double lowest, double highest) {
    return 1 - lowest >= highest - 1 ? lowest : highest;
}

/// The lowest and the highest of the voltages that the limits of a live bus are for.
std::pair<double, double> voltage_range(const FlowResult& flow, std::size_t bus_row);

/// That of one phase: to earth or, at a bus that is not earthed, to the next phase. Nothing unless the phase is live.
std::optional<double> judged_voltage(const BusPhases& bus, int node);

/// The voltage limits and then the ratings that a converged flow breaks, each in the order of its rows. The DC
/// approximation has no voltages to judge.
std::vector<Breach> breaches(const Network& network, const FlowResult& flow);
/// Those that it breaks further than `before` does, which is a flow of the same buses and branches.
std::vector<Breach> new_breaches(const Network& network, const FlowResult& flow, const FlowResult& before);

/// "Bus 18 is at 1.062 pu.", "Line 7 carries 112 % of its rating."
Text describe(const Network& network, const FlowResult& flow, const Breach& breach);

// For one element.

/// Of a branch or a three-winding transformer that has a rating.
std::optional<double> loading_percent(const Network& network, const FlowResult& flow, Id element);
bool breaks_voltage_limit(const Network& network, const Bus& bus, double vm_pu);
/// On any of its phases.
bool breaks_voltage_limit(const Network& network, const FlowResult& flow, std::size_t bus_row);
bool breaks_rating(std::optional<double> loading_percent);

/// Calls `visit(kind, index, excess)` for each limit of a solved grid, kept or not. The index is that of a node or a
/// branch. The branches in `open`, which is in rising order, are left out.
void for_each_excess(const Grid& grid, std::span<const Complex> voltages, std::span<const int> open, auto visit) {
    for (int node = 0; node < std::ssize(voltages); ++node) {
        const double vm = magnitude(voltages[node]);
        visit(BreachKind::undervoltage, node, grid.nodes[node].v_min - vm);
        if (grid.nodes[node].v_max < unlimited) {
            visit(BreachKind::overvoltage, node, vm - grid.nodes[node].v_max);
        }
    }
    for (int place = 0; place < std::ssize(grid.branches); ++place) {
        if (grid.branches[place].rating > 0 && !std::ranges::binary_search(open, place)) {
            visit(BreachKind::overload, place, loading(grid.branches[place], voltages) - 1);
        }
    }
}

/// Moves each limit that the solution breaks out to where it stands, so that only breaking it further counts.
void excuse_breaches(Grid& grid, const Voltages& voltages);

} // namespace luciole
