#pragma once

#include "core/model/kinds/phases.h"

// The records by which equipment answers to the voltage.

namespace luciole {

constexpr auto file_words(BankControl /*type*/) {
    return std::array{"manual", "voltage", "reactive_power", "current"};
}

template <>
struct Fields<ZipShares> {
    static constexpr void list(auto& field) {
        field("p_impedance", &ZipShares::p_impedance);
        field("p_current", &ZipShares::p_current);
        field("q_impedance", &ZipShares::q_impedance);
        field("q_current", &ZipShares::q_current);
    }
};

template <>
struct Fields<BankSteps> {
    static constexpr void list(auto& field) {
        field("count", &BankSteps::count);
        field("position", &BankSteps::position);
        field("control", &BankSteps::control);
        field("locked", &BankSteps::locked);
        field("v_low_pu", &BankSteps::v_low_pu);
        field("v_high_pu", &BankSteps::v_high_pu);
        field("q_low_kvar", &BankSteps::q_low_kvar);
        field("q_high_kvar", &BankSteps::q_high_kvar);
        field("i_low_a", &BankSteps::i_low_a);
        field("i_high_a", &BankSteps::i_high_a);
        field("voltage_first", &BankSteps::voltage_first);
        field("sensed_phase", &BankSteps::sensed_phase);
        field("closing_delay_s", &BankSteps::closing_delay_s);
        field("opening_delay_s", &BankSteps::opening_delay_s);
        field("dead_time_s", &BankSteps::dead_time_s);
    }
};

template <>
struct Fields<VoltVar> {
    static constexpr void list(auto& field) {
        field("v1_pu", &VoltVar::v1_pu);
        field("v2_pu", &VoltVar::v2_pu);
        field("v3_pu", &VoltVar::v3_pu);
        field("v4_pu", &VoltVar::v4_pu);
        field("supplied", &VoltVar::supplied);
        field("absorbed", &VoltVar::absorbed);
    }
};

template <>
struct Fields<VoltWatt> {
    static constexpr void list(auto& field) {
        field("v1_pu", &VoltWatt::v1_pu);
        field("v2_pu", &VoltWatt::v2_pu);
        field("least", &VoltWatt::least);
    }
};

namespace checks {

inline Text steps_fault(const BankSteps& steps) {
    constexpr int most_steps = 1000;
    if (!all_finite({steps.v_low_pu, steps.v_high_pu, steps.q_low_kvar, steps.q_high_kvar, steps.i_low_a,
                     steps.i_high_a, steps.closing_delay_s, steps.opening_delay_s, steps.dead_time_s})) {
        return not_a_number();
    }
    if (steps.count < 1 || steps.count > most_steps) {
        return Text::tr("it needs from 1 to %1 steps").arg(most_steps);
    }
    if (steps.position < 0 || steps.position > steps.count) {
        return Text::tr("the steps that are in must number from 0 to %1").arg(steps.count);
    }
    return steps.v_low_pu > steps.v_high_pu || steps.q_low_kvar > steps.q_high_kvar || steps.i_low_a > steps.i_high_a
               ? Text::tr("the lower threshold of its control is above the upper one")
               : Text();
}

inline Text curves_fault(const VoltVar& var, const std::optional<VoltWatt>& cap) {
    const VoltWatt watt = cap.value_or(VoltWatt());
    if (!all_finite({var.v1_pu, var.v2_pu, var.v3_pu, var.v4_pu, var.supplied, var.absorbed, watt.v1_pu, watt.v2_pu,
                     watt.least})) {
        return not_a_number();
    }
    if (var.v1_pu >= var.v2_pu || var.v2_pu > var.v3_pu || var.v3_pu >= var.v4_pu || watt.v1_pu >= watt.v2_pu) {
        return Text::tr("the voltages of a curve must rise from each point to the next");
    }
    return var.supplied < 0 || var.absorbed < 0 || watt.least < 0 || watt.least > 1
               ? Text::tr("the shares of a curve cannot be negative, nor its least output above the full one")
               : Text();
}

} // namespace checks
} // namespace luciole
