#pragma once

#include "core/model/network.h"

namespace luciole {

/// What must be opened to cut a faulted branch off. It takes with it all that it reaches without passing a switch.
struct Isolation {
    std::vector<Id> switches; ///< To open: the nearest on every side, locked or not.
    std::vector<Id> buses;    ///< Between those. They stay dark until the repair.
    std::vector<Id> sources;  ///< At those buses. They trip.
    Id faulted = Id::none;
};

Isolation isolate(const Network& network, Id faulted_branch);

/// Opens the switches and takes the sources out of service.
void carry_out(const Isolation& isolation, Network& network);

} // namespace luciole
