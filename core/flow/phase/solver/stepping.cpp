#include "core/flow/phase/solver/stepping.h"

#include <utility>

namespace luciole::phase {
namespace {

constexpr int most_rounds = 1000;

/// What a control sees.
struct Reading {
    double vm = 0;
    double own_vm = 0; ///< At a tap changer's own terminal.
    double flow = 0;   ///< The kvar or the amperes that a bank watches,
    double size = 0;   ///< and the kVA or the amperes that they are a part of.
};

double pick(SensedPhase sensed, std::span<const Probe> probes, auto value_of) {
    if (sensed <= SensedPhase::third) {
        const auto named = static_cast<std::size_t>(sensed);
        return value_of(probes[named < probes.size() ? named : 0]);
    }
    double sum = 0;
    double least = unlimited;
    double most = 0;
    for (const Probe& probe : probes) {
        const double value = value_of(probe);
        sum += value;
        least = std::min(least, value);
        most = std::max(most, value);
    }
    return sensed == SensedPhase::mean     ? sum / static_cast<double>(probes.size())
           : sensed == SensedPhase::lowest ? least
                                           : most;
}

Reading read(const Lanes& lanes, std::size_t lane, const SteppedControl& control, std::span<const int> moves) {
    const PhaseGrid& grid = *lanes.circuit->grid;
    const auto voltage = [&](int index) { return lanes.voltages.get(index, lane); };
    const auto across = [&](const Probe& probe) { return voltage(probe.one) - voltage(probe.other); };
    const auto vm_of = [&](const Probe& probe) { return magnitude(across(probe)) * control.per_volt; };
    const auto current = [&](const Probe& probe) {
        const Block& block = grid.blocks[probe.block];
        return std::ranges::binary_search(lanes.circuit->open, probe.block)
                   ? Complex()
                   : current_into(grid, block, probe.pin, block.control >= 0 ? moves[block.control] : 0, voltage);
    };
    const SensedPhase sensed = control.taps ? control.taps->sensed_phase : control.steps->sensed_phase;
    Reading reading{.own_vm = pick(sensed, control.probes, vm_of)};
    reading.vm = control.remote_probes.empty() ? reading.own_vm : pick(sensed, control.remote_probes, vm_of);
    if (control.taps) {
        const Complex compensation(control.taps->compensation_r_ohm, control.taps->compensation_x_ohm);
        if (compensation != 0.0 && control.remote_probes.empty()) {
            const auto beyond = [&](const Probe& probe) {
                return magnitude(across(probe) + compensation * current(probe)) * control.per_volt;
            };
            // The lowest or the highest phase is chosen by its own voltage.
            reading.vm = sensed == SensedPhase::lowest    ? beyond(std::ranges::min(control.probes, {}, vm_of))
                         : sensed == SensedPhase::highest ? beyond(std::ranges::max(control.probes, {}, vm_of))
                                                          : pick(sensed, control.probes, beyond);
        }
    } else if (control.steps->control == BankControl::current) {
        reading.size = reading.flow =
            pick(sensed, control.probes, [&](const Probe& probe) { return magnitude(current(probe)); });
    } else if (control.steps->control == BankControl::reactive_power) {
        for (const Probe& probe : control.probes) {
            const Complex kva = voltage(probe.one) * std::conj(current(probe)) / 1000.0;
            reading.flow += kva.imag();
            reading.size += magnitude(kva);
        }
    }
    return reading;
}

struct Proposal {
    int steps = 0;
    double deviation = 0;
};

int within_range(const SteppedControl& control, int move, int raising_steps) {
    return std::clamp(move + raising_steps * control.raising, control.least_move, control.most_move) - move;
}

int way_of(double deviation) {
    return deviation > 0 ? 1 : deviation < 0 ? -1 : 0;
}

Proposal propose_taps(const SteppedControl& control, int move, const Reading& reading) {
    constexpr double share_taken = 0.7;
    const TapChanger& taps = *control.taps;
    const bool is_capped = taps.v_limit_pu > 0 && reading.own_vm > taps.v_limit_pu;
    const double deviation =
        is_capped ? taps.v_limit_pu - reading.own_vm
                  : outside_band(reading.vm, taps.v_set_pu - taps.band_pu / 2, taps.v_set_pu + taps.band_pu / 2);
    int steps = std::abs(way_of(deviation));
    if (taps.delay_s != 0 && steps != 0) {
        const double needed =
            std::nearbyint(100 * std::abs((is_capped ? deviation : taps.v_set_pu - reading.vm) / taps.step_percent));
        steps = needed > 0
                    ? static_cast<int>(std::clamp(share_taken * needed, 1.0, static_cast<double>(taps.most_steps)))
                    : 0;
    }
    return {within_range(control, move, steps * way_of(deviation)), deviation};
}

Proposal propose_bank(const SteppedControl& control, int move, const Reading& reading) {
    const BankSteps& steps = *control.steps;
    const double low_by = outside_band(reading.vm, steps.v_low_pu, steps.v_high_pu);
    const Proposal by_voltage{within_range(control, move, way_of(low_by)), low_by};
    if (steps.control == BankControl::voltage || (steps.voltage_first && by_voltage.steps != 0)) {
        return by_voltage;
    }
    const double excess = steps.control == BankControl::current
                              ? -outside_band(reading.flow, steps.i_low_a, steps.i_high_a)
                              : -outside_band(reading.flow, steps.q_low_kvar, steps.q_high_kvar);
    // As a share of the flow, times what a step does to a voltage, so that it compares with the others.
    constexpr double usual_step_pu = 0.01;
    return {within_range(control, move, way_of(excess)),
            excess == 0 ? 0 : usual_step_pu * excess / (reading.size + std::abs(excess))};
}

Proposal propose(const SteppedControl& control, int move, Reading reading, double bias) {
    constexpr double flow_per_voltage = 10; // Flows are less certain than voltages, by no more than this.
    reading.vm += bias;
    reading.own_vm += bias;
    reading.flow -= flow_per_voltage * bias * reading.size;
    return control.taps ? propose_taps(control, move, reading) : propose_bank(control, move, reading);
}

} // namespace

void Stepping::start(const std::vector<int>& moves) {
    moves_ = moves;
    proposed_.assign(moves.size(), 0);
    deviations_.assign(moves.size(), 0);
    has_opened_.assign(moves.size(), 0);
    hunting.clear();
    history_ = {};
    rounds_ = 0;
    recovered_ = false;
}

Stepping::Step Stepping::advance(const Lanes& lanes, std::size_t lane, double doubt) {
    const PhaseGrid& grid = *lanes.circuit->grid;
    for (std::size_t index = 0; index < moves_.size(); ++index) {
        const SteppedControl& control = grid.controls[index];
        proposed_[index] = 0;
        if (control.probes.empty() || std::ranges::binary_search(lanes.circuit->open, control.block)) {
            continue;
        }
        const Reading reading = read(lanes, lane, control, moves_);
        const Proposal proposal = propose(control, moves_[index], reading, doubt);
        if (doubt > 0 && proposal.steps != propose(control, moves_[index], reading, -doubt).steps) {
            return Step::unsure;
        }
        deviations_[index] = proposal.deviation;
        proposed_[index] = std::ranges::count(hunting, control.element) > 0 ? 0 : proposal.steps;
    }
    if (std::ranges::count(proposed_, 0) == std::ssize(proposed_)) {
        return Step::rests;
    }
    move_the_earliest(grid);
    return Step::moved;
}

double Stepping::delay_of(const SteppedControl& control, std::size_t index) const {
    if (control.taps) {
        return control.taps->delay_s;
    }
    const BankSteps& steps = *control.steps;
    return proposed_[index] < 0 ? steps.opening_delay_s
                                : steps.closing_delay_s + (has_opened_[index] != 0 ? steps.dead_time_s : 0);
}

void Stepping::move_the_earliest(const PhaseGrid& grid) {
    const auto turn_of = [&](std::size_t index) {
        const double delay = proposed_[index] == 0 ? unlimited : delay_of(grid.controls[index], index);
        return std::pair(delay, delay == 0 ? grid.controls[index].rank : 0);
    };
    std::size_t first = 0;
    for (std::size_t index = 1; index < moves_.size(); ++index) {
        if (std::pair(turn_of(index), -std::abs(deviations_[index])) <
            std::pair(turn_of(first), -std::abs(deviations_[first]))) {
            first = index;
        }
    }
    const std::pair turn = turn_of(first);
    const std::vector<int> before = moves_;
    bool delays_changed = false;
    for (std::size_t index = 0; index < moves_.size(); ++index) {
        const SteppedControl& control = grid.controls[index];
        if (turn_of(index) == turn && (index == first || turn.first != 0 || control.taps)) {
            moves_[index] += proposed_[index];
            const bool opens = control.steps && proposed_[index] < 0 && control.steps->dead_time_s > 0;
            delays_changed = (opens && std::exchange(has_opened_[index], 1) == 0) || delays_changed;
        }
    }
    if (delays_changed) {
        history_ = {}; // From the same positions, another control may now act first.
    }
    for (const std::size_t index : history_.find_hunters(before, deviations_, moves_)) {
        hunting.push_back(grid.controls[index].element);
    }
    for (std::size_t index = 0; index < moves_.size() && rounds_ >= most_rounds; ++index) {
        if (proposed_[index] != 0) {
            hunting.push_back(grid.controls[index].element);
        }
    }
    ++rounds_;
}

bool Stepping::recover(const PhaseGrid& grid) {
    if (std::exchange(recovered_, true)) {
        return false;
    }
    const std::vector<int> before = moves_;
    for (std::size_t index = 0; const SteppedControl& control : grid.controls) {
        moves_[index] = control.probes.empty() ? moves_[index]
                        : control.raising > 0  ? control.most_move
                                               : control.least_move;
        ++index;
    }
    history_ = {};
    return moves_ != before;
}

} // namespace luciole::phase
