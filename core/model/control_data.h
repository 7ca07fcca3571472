#pragma once

#include "core/model/phase_data.h"

// How loads, capacitor banks and inverters answer to the voltage.

namespace luciole {

/// The shares of a load that are a constant impedance and a constant current. The rest follows the load's exponents.
struct ZipShares {
    double p_impedance = 0;
    double p_current = 0;
    double q_impedance = 0;
    double q_current = 0;

    bool operator==(const ZipShares&) const = default;
};

enum class BankControl {
    manual,
    voltage,        ///< Raises the voltage of its bus by a step while that is low, and lowers it while it is high.
    reactive_power, ///< Supplies a step more while a branch carries too much, and a step less while too little.
    current,        ///< Likewise, by the amperes of one phase. Only in a three-phase network.
};

/// A bank in equal steps.
struct BankSteps {
    int count = 3;
    int position = 0; ///< How many are in before any control acts.
    BankControl control = BankControl::manual;
    bool locked = false; ///< Its control is kept, and does not act.
    double v_low_pu = 0.98;
    double v_high_pu = 1.03;
    double q_low_kvar = 0;
    double q_high_kvar = 0;

    // What follows counts only in a three-phase network.
    double i_low_a = 0;
    double i_high_a = 0;
    bool voltage_first = false; ///< Outside its two voltages it follows them, whatever else it watches.
    SensedPhase sensed_phase = SensedPhase::first;
    double closing_delay_s = 0; ///< As for a tap changer.
    double opening_delay_s = 0;
    double dead_time_s = 0; ///< Added to the delay of a closing that follows an opening.

    bool operator==(const BankSteps&) const = default;
};

/// An inverter's reactive power against its voltage, as shares of its full output: all of `supplied` below v1,
/// nothing from v2 to v3, all of `absorbed` above v4, and straight lines between.
struct VoltVar {
    double v1_pu = 0.92;
    double v2_pu = 0.98;
    double v3_pu = 1.02;
    double v4_pu = 1.08;
    double supplied = 0.44;
    double absorbed = 0.44;

    bool operator==(const VoltVar&) const = default;
};

/// A cap on an inverter's active power, which falls from its full output at v1 to a share of it at v2.
struct VoltWatt {
    double v1_pu = 1.06;
    double v2_pu = 1.1;
    double least = 0.2;

    bool operator==(const VoltWatt&) const = default;
};

} // namespace luciole
