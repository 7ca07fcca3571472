#pragma once

#include "core/model/phase_data.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

// Transformers as their makers describe them. The first winding is at a branch's `from` bus, and the second at `to`.

namespace luciole {

enum class Winding { first, second, third };

/// With three windings, the short-circuit values are those of the first two, at the smaller of their ratings.
struct Nameplate {
    double rated_kva = 0;             ///< Of the first winding.
    double short_circuit_percent = 0; ///< Negative if the reactance is.
    double load_losses_kw = 0;        ///< Copper losses at rated power.
    double first_kv = 0;
    double second_kv = 0;
    double no_load_loss_kw = 0;
    double no_load_current_percent = 0;
    std::string vector_group; ///< "Dyn11". A load flow uses the element's own phase shift, and not this.
    /// Each (tap position, value), in rising order, where the two short-circuit values depend on the tap.
    std::vector<std::pair<double, double>> short_circuit_by_tap;
    std::vector<std::pair<double, double>> load_losses_by_tap;

    bool operator==(const Nameplate&) const = default;
};

/// What a third winding adds to a nameplate. Each pair's values are at the smaller of its two ratings.
struct Tertiary {
    double second_kva = 0;
    double third_kva = 0;
    double third_kv = 0;
    double short_circuit_13_percent = 0;
    double load_losses_13_kw = 0;
    double short_circuit_23_percent = 0;
    double load_losses_23_kw = 0;

    bool operator==(const Tertiary&) const = default;
};

/// Steps on one winding. If it is `automatic`, it moves one step at a time while the voltage that it senses is more
/// than half the band from its set-point.
struct TapChanger {
    Winding winding = Winding::first;
    double step_percent = 1.25; ///< Of that winding's rated voltage.
    double step_deg = 0;        ///< The angle of the voltage that a step adds.
    bool shifts_only = false;   ///< A phase shifter: a step turns the voltage by `step_deg`, and keeps its size.
    int lowest = -8;
    int highest = 8;
    double neutral = 0;
    double position = 0; ///< Where it stands before any control acts.

    bool automatic = false;
    bool locked = false; ///< Its control is kept, and does not act.
    Winding regulated = Winding::second;
    double v_set_pu = 1;
    double band_pu = 0.02;
    double compensation_r_ohm = 0; ///< It senses the voltage beyond this impedance, at the current that it delivers.
    double compensation_x_ohm = 0;

    // What follows counts only in a three-phase network. There, the voltages of one that has coils are shares of the
    // regulated coil's rating.
    double delay_s = 0; ///< The controls with the least delay act first. With none, the nearest to the source does.
    int most_steps = 1; ///< Between one look at the voltage and the next.
    SensedPhase sensed_phase = SensedPhase::first;
    double v_limit_pu = 0; ///< If given, it keeps its own terminal below this, whatever it senses beyond.

    bool operator==(const TapChanger&) const = default;
};

} // namespace luciole
