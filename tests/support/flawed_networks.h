#pragma once

#include "core/model/flaws.h"

namespace luciole::testing {

/// A four-bus feeder with a tie, which every study can answer: it has costs, commitment data, an elastic load, a
/// wind unit on a profile of wind speed, a regulator, a conductor and a scenario.
Network sound_network();

struct FlawedNetwork {
    Flaw flaw = Flaw::self_loop;
    Network network; ///< `sound_network`, with that flaw alone.
    Id element = Id::none;
};

/// At least one for each Flaw.
std::vector<FlawedNetwork> flawed_networks();

} // namespace luciole::testing
