#pragma once

#include "core/model/network.h"

namespace luciole {

/// What must be opened to cut a faulted branch off. A branch that has a switch is cut at both its own ends. One that
/// has none takes with it every bus that it reaches through other such branches.
struct Isolation {
    std::vector<Id> switches; ///< To open: the nearest on every side, locked or not.
    std::vector<Id> buses;    ///< Between those. They stay dark until the repair.
    std::vector<Id> sources;  ///< At those buses. They trip.
};

Isolation isolate(const Network& network, Id faulted_branch);

/// Opens the switches and takes the sources out of service.
void carry_out(const Isolation& isolation, Network& network);

} // namespace luciole
