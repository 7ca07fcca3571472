#pragma once

#include "core/model/network.h"

#include <unordered_set>

namespace luciole {

/// The buses that a source holds at its voltage, in service or not. A voltage limit for the whole network leaves them
/// out, since their own limits often pin them to their set-points.
inline std::unordered_set<Id> source_buses(const Network& network) {
    std::unordered_set<Id> buses;
    for (const Generator& generator : network.generators) {
        if (generator.role == GeneratorRole::source && !generator.has_impedance()) {
            buses.insert(generator.bus);
        }
    }
    return buses;
}

} // namespace luciole
