#pragma once

#include "core/model/network.h"

namespace luciole::inference {

/// What can be told of a network without solving it, and whatever the units of its impedances and powers.
struct Sketch {
    /// The largest sum of impedance times power along a path from a source, in the units that the branches are in
    /// and kVA. Once those are in per unit, it is nearly the largest change of voltage, in size or angle.
    double drop = 0;
    double load_kva = 0;
    double typical_load_kw = 0;
    double typical_impedance = 0;
    double typical_kv = 0;         ///< 0 where no bus has one.
    bool is_feeder = false;        ///< Nearly radial, resistive, and without generators that hold a voltage.
    bool ends_in_loops = false;    ///< Its last few branches, and no others, close loops.
    bool loads_its_source = false; ///< It is a feeder, with a load at its source.
};

Sketch sketch_of(const Network& network);

} // namespace luciole::inference
