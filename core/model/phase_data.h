#pragma once

#include <limits>
#include <vector>

// What a three-phase network says of each conductor. A bus has nodes: 1, 2 and 3 are its phases A, B and C, 0 is earth,
// and any other is a neutral. An element that says nothing here is symmetrical, and on every phase.

namespace luciole {

using Nodes = std::vector<int>;

enum class Connection {
    wye,
    delta,      ///< From each node to the next, and from the last to the first. Two nodes make a single leg.
    open_delta, ///< Without that last leg.
};

/// How a load behaves outside the voltages between which its own law holds.
enum class OutsideRange {
    continuous,      ///< It goes on from what it drew at the edge.
    constant_power,  ///< It starts again from its rated power.
    fixed_reactance, ///< Its kW do so, and its kvar are those of its rated reactance.
};

/// How a piece of equipment is joined to its bus. Its power is shared equally between its legs.
struct Phasing {
    Nodes nodes; ///< With none, every phase of the bus: in wye, or in delta where the network is not earthed.
    Connection connection = Connection::wye;
    int neutral = 0;     ///< The node that the legs of a wye return to.
    double leg_kv = 0;   ///< The rated voltage across one leg, which the four below are shares of. 0 for the bus's own.
    double v_min_pu = 0; ///< Below this its current falls in a straight line, to that of its rated impedance at
    double v_low_pu = 0; ///< this voltage.
    double v_max_pu = std::numeric_limits<double>::infinity(); ///< Above this it is a constant impedance.
    double cut_off_pu = 0;                                     ///< Below this it switches itself off.
    OutsideRange outside = OutsideRange::continuous;

    bool operator==(const Phasing&) const = default;
};

/// The symmetric matrices of a line's conductors. Each is its lower triangle, row by row.
struct LineMatrices {
    std::vector<double> r_ohm;
    std::vector<double> x_ohm;
    std::vector<double> b_us; ///< Total charging susceptance. It may be left empty.

    bool empty() const { return r_ohm.empty(); }
    bool operator==(const LineMatrices&) const = default;
};

/// Where it is not given, it is taken to equal the positive sequence.
struct ZeroSequence {
    double r_ohm = 0;
    double x_ohm = 0;
    double b_us = 0;

    bool operator==(const ZeroSequence&) const = default;
};

/// The conductors of a line or a switch.
struct Wiring {
    Nodes from_nodes; ///< The node of each conductor. With none, they are the three phases.
    Nodes to_nodes;
    LineMatrices matrices; ///< If given, they are solved in place of the sequence values.

    bool operator==(const Wiring&) const = default;
};

/// One winding of a transformer.
struct Coil {
    int terminal = 0; ///< Which of the transformer's buses it is at, from 0.
    Nodes nodes;      ///< One for each phase, and then that of the neutral or of a single coil's other end.
    Connection connection = Connection::wye;
    double kv = 0; ///< Line to line or, for a single phase, across the coil.
    double kva = 0;
    double r_percent = 0;
    double tap = 1;            ///< Before any tap changer.
    double neutral_r_ohm = -1; ///< From a wye's neutral to earth. Negative where there is no such impedance.
    double neutral_x_ohm = 0;

    bool operator==(const Coil&) const = default;
};

/// A transformer as its windings. Every percentage is on the rating of the first.
struct Coils {
    int phases = 3;
    std::vector<Coil> windings;
    std::vector<double> x_percent; ///< Between each pair: 1 and 2, 1 and 3, and so on, then 2 and 3.
    double no_load_loss_percent = 0;
    double magnetising_percent = 0;
    double anti_float_ppm = 1; ///< Of its rating, to earth, so that a winding with no other tie has a voltage.
    bool leads = false;        ///< Between a delta and a wye, the lower voltage leads by 30° instead of lagging.

    bool operator==(const Coils&) const = default;
};

inline constexpr int most_windings = 8;
inline constexpr int most_conductors = 24;

/// Which of its phases a control looks at.
enum class SensedPhase { first, second, third, mean, lowest, highest };

} // namespace luciole
