#include "core/flow/controls/settling.h"

#include "core/flow/balanced/feeder_tree.h"
#include "core/flow/controls/controls.h"
#include "core/flow/grid_state.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {
namespace {

int sensed_node(const Grid& grid, const TapControl& tap) {
    return tap.sensed_at_from ? grid.branches[tap.sensed].from : grid.branches[tap.sensed].to;
}

int other_node(const Grid& grid, const TapControl& tap) {
    return tap.sensed_at_from ? grid.branches[tap.sensed].to : grid.branches[tap.sensed].from;
}

/// Whether the transformer is supplied through its regulated winding alone, so that a step would move only the other
/// side.
bool is_fed_backwards(const Grid& grid, std::span<const int> open, const Forest& forest, const TapControl& tap) {
    if (forest.parent_edge[sensed_node(grid, tap)] == tap.sensed) {
        return false;
    }
    const auto top = static_cast<int>(grid.nodes.size());
    DisjointSets parts(top + 1);
    for (int node = 0; node < top; ++node) {
        parts.join(grid.nodes[node].is_source() ? top : node, node);
    }
    for (int place = 0; place < std::ssize(grid.branches); ++place) {
        if (place != tap.sensed && !std::ranges::binary_search(open, place)) {
            parts.join(grid.branches[place].from, grid.branches[place].to);
        }
    }
    return parts.leader(other_node(grid, tap)) != parts.leader(top);
}

/// The branch that the bank watches, or else the nearest on its way to the source that has an impedance to measure by.
int measured_branch(const Grid& grid, const Forest& forest, const BankSwitching& bank) {
    if (bank.watched != Id::none) {
        const auto found = std::ranges::find(grid.branches, bank.watched, &GridBranch::element);
        return found == grid.branches.end() ? -1 : static_cast<int>(found - grid.branches.begin());
    }
    int node = bank.node;
    while (forest.parent[node] >= 0 && magnitude(grid.branches[forest.parent_edge[node]].z) <= least_impedance_pu) {
        node = forest.parent[node];
    }
    return forest.parent_edge[node];
}

/// The step that brings it nearer to its band, or 0 at the end of its range.
int wanted_step(const GridControls& controls, std::size_t index, int move, double deviation) {
    const int way = deviation > 0 ? 1 : -1;
    if (index < controls.taps.size()) {
        const TapControl& tap = controls.taps[index];
        return std::clamp(move + way * tap.raising, tap.least_move, tap.most_move()) - move;
    }
    const BankSwitching& bank = controls.banks[index - controls.taps.size()];
    return std::clamp(move + (bank.step.imag() > 0 ? way : -way), bank.least_move, bank.most_move) - move;
}

} // namespace

ControlOrder::ControlOrder(const Grid& grid, std::span<const int> open) : turns_(grid.controls.stepped()) {
    if (turns_.empty()) {
        return;
    }
    const GridControls& controls = grid.controls;
    const Forest forest = span_grid(grid, open);
    std::vector<int> taps_above(grid.nodes.size());
    std::vector<int> depth(grid.nodes.size());
    for (const TapControl& tap : controls.taps) {
        taps_above[sensed_node(grid, tap)] = 1;
    }
    for (const int node : forest.order) {
        if (const int parent = forest.parent[node]; parent >= 0) {
            taps_above[node] += taps_above[parent];
            depth[node] = depth[parent] + 1;
        }
    }
    const auto is_closed = [&](int place) { return place >= 0 && !std::ranges::binary_search(open, place); };
    for (std::size_t index = 0; index < controls.taps.size(); ++index) {
        const TapControl& tap = controls.taps[index];
        if (is_closed(tap.sensed) && !grid.nodes[sensed_node(grid, tap)].is_source() &&
            !is_fed_backwards(grid, open, forest, tap)) {
            turns_[index].rank = 2 * taps_above[sensed_node(grid, tap)];
        }
    }
    for (std::size_t index = controls.taps.size(); const BankSwitching& bank : controls.banks) {
        Turn& turn = turns_[index++];
        turn.measured = bank.by_voltage ? -1 : measured_branch(grid, forest, bank);
        if (is_closed(turn.measured)) {
            turn.measured_at_from = depth[grid.branches[turn.measured].from] <= depth[grid.branches[turn.measured].to];
        }
        turn.rank = bank.by_voltage || is_closed(turn.measured) ? 2 * taps_above[bank.node] + 1 : -1;
    }
}

double deviation(const Grid& grid, const ControlOrder& order, std::size_t index, std::span<const Complex> voltages) {
    const GridControls& controls = grid.controls;
    const ControlOrder::Turn& turn = order.turn(index);
    if (turn.rank < 0) {
        return 0;
    }
    if (index < controls.taps.size()) {
        const TapControl& tap = controls.taps[index];
        const Complex voltage = voltages[sensed_node(grid, tap)];
        const EndPowers powers =
            tap.compensation == 0.0 ? EndPowers() : end_powers(grid.branches[tap.sensed], voltages);
        const Complex delivered = -std::conj((tap.sensed_at_from ? powers.from : powers.to) / voltage);
        return outside_band(magnitude(voltage - tap.compensation * delivered), tap.v_low, tap.v_high);
    }
    const BankSwitching& bank = controls.banks[index - controls.taps.size()];
    if (bank.by_voltage) {
        return outside_band(magnitude(voltages[bank.node]), bank.low, bank.high);
    }
    const EndPowers powers = end_powers(grid.branches[turn.measured], voltages);
    // As a share of a step, times what a step does to a voltage, so that it compares with the others.
    constexpr double usual_step_pu = 0.01;
    return -outside_band((turn.measured_at_from ? powers.from : powers.to).imag(), bank.low, bank.high) /
           std::abs(bank.step.imag()) * usual_step_pu;
}

Settling::Settling(const Grid& grid, const ControlOrder& order, std::vector<int> moves,
                   std::vector<Complex> corrections)
    : order_(&order), state_{std::move(moves), std::move(corrections)}, inverters_(grid.controls.inverters) {
    state_.corrections.resize(grid.controls.inverters.size());
}

bool Settling::advance(const Grid& grid, std::span<const Complex> voltages) {
    const std::vector<InverterCurves>& inverters = grid.controls.inverters;
    const auto vm = [&](std::size_t index) { return magnitude(voltages[inverters[index].node]); };
    return inverters_.relax(inverters, vm, state_.corrections, hunting_) || take_steps(grid, voltages);
}

bool Settling::recover(const Grid& grid) {
    if (std::exchange(recovered_, true)) {
        return false;
    }
    const std::vector<int> before = state_.moves;
    for (std::size_t index = 0; index < state_.moves.size(); ++index) {
        while (const int step =
                   order_->turn(index).rank < 0 ? 0 : wanted_step(grid.controls, index, state_.moves[index], 1)) {
            state_.moves[index] += step;
        }
    }
    history_ = {};
    inverters_.restart();
    return state_.moves != before;
}

bool Settling::take_steps(const Grid& grid, std::span<const Complex> voltages) {
    const GridControls& controls = grid.controls;
    std::vector<double> deviations;
    std::optional<std::size_t> first;
    const auto step_of = [&](std::size_t index) {
        const bool stays = deviations[index] == 0 || is_hunting(controls.element(index));
        return stays ? 0 : wanted_step(controls, index, state_.moves[index], deviations[index]);
    };
    const auto urgency = [&](std::size_t index) {
        return std::pair(-order_->turn(index).rank, std::abs(deviations[index]));
    };
    for (std::size_t index = 0; index < controls.stepped(); ++index) {
        deviations.push_back(deviation(grid, *order_, index, voltages));
        if (step_of(index) != 0 && (!first || urgency(index) > urgency(*first))) {
            first = index;
        }
    }
    if (!first) {
        return false;
    }
    const std::vector<int> before = state_.moves;
    for (std::size_t index = 0; index < controls.stepped(); ++index) {
        if (index == *first ||
            (index < controls.taps.size() && order_->turn(index).rank == order_->turn(*first).rank)) {
            state_.moves[index] += step_of(index);
        }
    }
    for (const std::size_t index : history_.find_hunters(before, deviations, state_.moves)) {
        hunting_.push_back(controls.element(index));
    }
    return true;
}

bool settle(Grid& grid, Settling& settling, const std::function<const Voltages*(Grid&)>& solve) {
    const Voltages* voltages = nullptr;
    do {
        set_moves(grid, settling.state().moves);
        set_corrections(grid, settling.state().corrections);
        voltages = solve(grid);
    } while (voltages != nullptr ? settling.advance(grid, *voltages) : settling.recover(grid));
    return voltages != nullptr;
}

} // namespace luciole
