#include "core/flow/controls/settling.h"

#include "core/flow/balanced/feeder_tree.h"
#include "core/flow/controls/controls.h"
#include "core/flow/grid_state.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {
namespace {

/// A value this near the edge of its band is inside, so that rounding does not decide.
constexpr double band_tolerance_pu = 1e-7;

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

double outside(double value, double low, double high) {
    const double excess = std::clamp(value, low, high) - value;
    return std::abs(excess) > band_tolerance_pu ? excess : 0;
}

double ramp(double value, double from, double to) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

Complex correction_at(const InverterCurves& inverter, double available, double vm) {
    Complex correction;
    if (const std::optional<VoltWatt>& curve = inverter.volt_watt) {
        const double cap = inverter.full_output * std::lerp(1, curve->least, ramp(vm, curve->v1_pu, curve->v2_pu));
        // Below the curve it takes nothing, even from a unit that is run above its full output.
        const double above_full =
            std::max(available - inverter.full_output, 0.0) * (1 - ramp(vm, curve->v1_pu, curve->v2_pu));
        correction = std::min(cap + above_full - available, 0.0) * Complex(1, inverter.q_per_p);
    }
    if (const std::optional<VoltVar>& curve = inverter.volt_var) {
        correction += Complex(0, inverter.full_output * (curve->supplied * ramp(vm, curve->v2_pu, curve->v1_pu) -
                                                         curve->absorbed * ramp(vm, curve->v3_pu, curve->v4_pu)));
    }
    return correction;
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
        return outside(magnitude(voltage - tap.compensation * delivered), tap.v_low, tap.v_high);
    }
    const BankSwitching& bank = controls.banks[index - controls.taps.size()];
    if (bank.by_voltage) {
        return outside(magnitude(voltages[bank.node]), bank.low, bank.high);
    }
    const EndPowers powers = end_powers(grid.branches[turn.measured], voltages);
    // As a share of a step, times what a step does to a voltage, so that it compares with the others.
    constexpr double usual_step_pu = 0.01;
    return -outside((turn.measured_at_from ? powers.from : powers.to).imag(), bank.low, bank.high) /
           std::abs(bank.step.imag()) * usual_step_pu;
}

Settling::Settling(const Grid& grid, const ControlOrder& order, std::vector<int> moves,
                   std::vector<Complex> corrections)
    : order_(&order), state_{std::move(moves), std::move(corrections)} {
    state_.corrections.resize(grid.controls.inverters.size());
    std::ranges::transform(grid.controls.inverters, std::back_inserter(available_), &InverterCurves::available);
}

bool Settling::advance(const Grid& grid, std::span<const Complex> voltages) {
    if (relax_inverters(grid, voltages)) {
        return true;
    }
    relaxation_ = {};
    return take_steps(grid, voltages);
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
    visits_.clear();
    relaxation_ = {};
    return state_.moves != before;
}

// The corrections x must equal what the curves give, f(V(x)). A steep curve on a weak network makes x <- f overshoot,
// so only a share of each residual r = f - x is taken: Aitken's, the last share times -r_old·Δr / |Δr|². The corners of
// a curve can still make that cycle, so its ceiling falls whenever the residual stalls.
bool Settling::relax_inverters(const Grid& grid, std::span<const Complex> voltages) {
    constexpr double on_curve = 1e-7; // As a share of its full output.
    constexpr int most_iterations = 400;
    constexpr int patience = 6;
    constexpr double least_share = 1e-3;
    const std::vector<InverterCurves>& inverters = grid.controls.inverters;
    Relaxation& now = relaxation_;
    const bool first = now.residuals.empty();
    now.residuals.resize(inverters.size());
    double along = 0;
    double change = 0;
    double largest = 0;
    for (std::size_t i = 0; i < inverters.size(); ++i) {
        const Complex wanted = correction_at(inverters[i], available_[i], magnitude(voltages[inverters[i].node]));
        const Complex residual = is_hunting(inverters[i].element) ? 0 : wanted - state_.corrections[i];
        const Complex old = std::exchange(now.residuals[i], residual);
        along -= (std::conj(old) * (residual - old)).real();
        change += std::norm(residual - old);
        largest = std::max(largest, magnitude(residual) / inverters[i].full_output);
    }
    if (largest < on_curve) {
        return false;
    }
    if (++now.iterations > most_iterations) {
        for (std::size_t i = 0; i < inverters.size(); ++i) {
            if (magnitude(now.residuals[i]) >= on_curve * inverters[i].full_output) {
                hunting_.push_back(inverters[i].element);
            }
        }
        return false;
    }
    now.stalled = largest < now.least_residual ? 0 : now.stalled + 1;
    now.least_residual = std::min(now.least_residual, largest);
    if (now.stalled == patience) {
        now.most_share /= 2;
        now.stalled = 0;
        now.least_residual = largest;
    }
    const double share = first || along <= 0 ? now.share : now.share * along / change;
    now.share = std::min(std::max(share, least_share), now.most_share);
    for (std::size_t i = 0; i < inverters.size(); ++i) {
        state_.corrections[i] += now.share * now.residuals[i];
    }
    return true;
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
    visits_.push_back({state_.moves, deviations});
    for (std::size_t index = 0; index < controls.stepped(); ++index) {
        if (index == *first ||
            (index < controls.taps.size() && order_->turn(index).rank == order_->turn(*first).rank)) {
            state_.moves[index] += step_of(index);
        }
    }
    if (const auto seen = std::ranges::find(visits_, state_.moves, &Visit::moves); seen != visits_.end()) {
        stop_hunting(grid, {seen, visits_.end()});
        visits_.clear();
    }
    return true;
}

void Settling::stop_hunting(const Grid& grid, std::span<const Visit> cycle) {
    std::vector<std::size_t> hunters;
    for (std::size_t index = 0; index < state_.moves.size(); ++index) {
        if (std::ranges::any_of(cycle, [&](const Visit& visit) { return visit.moves[index] != state_.moves[index]; })) {
            hunters.push_back(index);
            hunting_.push_back(grid.controls.element(index));
        }
    }
    state_.moves = std::ranges::min_element(cycle, {}, [&](const Visit& visit) {
                       double total = 0;
                       for (const std::size_t index : hunters) {
                           total += std::abs(visit.deviations[index]);
                       }
                       return total;
                   })->moves;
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
