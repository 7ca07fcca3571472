#pragma once

#include "core/model/pi_section.h"

// The controls that act in a grid, in per unit and with dense indices.

namespace luciole {

struct TapControl {
    Id element = Id::none;
    int tapped = -1; ///< The place in Grid::branches of what its steps change.
    int sensed = -1; ///< Likewise, of the regulated winding.
    bool sensed_at_from = false;
    double v_low = 0;
    double v_high = 0;
    std::complex<double> compensation;
    int raising = 1; ///< The way that it steps to raise the voltage.
    int least_move = 0;
    std::vector<PiSection> sections; ///< For each move from the least on.

    int most_move() const { return least_move + static_cast<int>(sections.size()) - 1; }
};

struct BankSwitching {
    Id element = Id::none;
    int node = -1;
    std::complex<double> step; ///< The admittance of one.
    int least_move = 0;
    int most_move = 0;
    bool by_voltage = true;
    double low = 0; ///< Of the voltage or of the reactive power.
    double high = 0;
    Id watched = Id::none;
};

struct InverterCurves {
    Id element = Id::none;
    int node = -1;
    double full_output = 0;
    double available = 0; ///< The active power that it would give without its cap.
    double q_per_p = 0;   ///< The reactive power that goes with what the cap takes.
    std::optional<VoltVar> volt_var;
    std::optional<VoltWatt> volt_watt;
};

/// Where the controls stand, against the network as it is stated.
struct ControlState {
    std::vector<int> moves;                        ///< In steps: of each tap, then of each bank.
    std::vector<std::complex<double>> corrections; ///< What each inverter's curves add to its power.
};

struct GridControls {
    std::vector<TapControl> taps;
    std::vector<BankSwitching> banks;
    std::vector<InverterCurves> inverters;
    ControlState state; ///< That which the grid's branches and nodes now hold.

    std::size_t stepped() const { return taps.size() + banks.size(); }
    bool empty() const { return stepped() == 0 && inverters.empty(); }
    /// The place of a DG among the inverters, or -1.
    int inverter_of(Id dg) const {
        const auto found = std::ranges::lower_bound(inverters, dg, {}, &InverterCurves::element);
        return found != inverters.end() && found->element == dg ? static_cast<int>(found - inverters.begin()) : -1;
    }
    /// Of a tap or a bank, by its place among the moves.
    Id element(std::size_t index) const {
        return index < taps.size() ? taps[index].element : banks[index - taps.size()].element;
    }
};

} // namespace luciole
