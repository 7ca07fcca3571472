#pragma once

#include "core/model/elements.h"

#include <complex>

// With u the voltage across a leg in shares of its rating, the leg is an admittance: its rated one times
//
//     impedance + current / u + rest u^(exponent - 2)     within its range,
//     above                                               above it,
//     slope + offset / u                                  below it, where the current is a straight line in u,
//     1                                                   below v_low.
//
// The conductance and the susceptance each have their own figures.

namespace luciole::phase {

struct LoadLaw {
    struct Part {
        double impedance = 0;
        double current = 0;
        double rest = 1;
        double exponent = 0;
        double above = 0;
        double slope = 0;
        double offset = 0;

        double within(double u) const;
        bool operator==(const Part&) const = default;
    };

    /// Constant power at any voltage.
    LoadLaw() = default;
    LoadLaw(const Phasing& phasing, double p_exponent, double q_exponent, const ZipShares& zip = {});

    /// The factors of the conductance and of the susceptance.
    std::pair<double, double> at(double u) const;

    Part p;
    Part q;
    double v_low = 0;
    double v_min = 0;
    double v_max = unlimited;
    double cut_off = 0;
    bool is_constant_power = true; ///< Within its range.
    bool jumps = false;            ///< At the edges of its range, so that a network may have two solutions there.

    bool operator==(const LoadLaw&) const = default;
};

/// How sharply a load cuts off, as in ½ (1 + tanh(sharpness (u - cut_off))).
inline constexpr double cut_off_sharpness = 500;

} // namespace luciole::phase
