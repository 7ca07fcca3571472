#pragma once

#include "core/model/kinds.h"
#include "core/model/problem.h"
#include "core/topology/topology.h"

namespace luciole::matpower {

/// Equipment that MATPOWER does not have, and gets as a generator that behaves alike.
template <class Element>
concept BecomesGenerator = Supplier<Element> && !KindList<Generator, Shunt>::contains<Element>;

/// What a MATPOWER case cannot hold of the network: warnings where a result may change, notes elsewhere.
Problems what_is_lost(const Network& network, const Topology& topology);

/// What `plain_circuit` changes in it, on the way to MATPOWER.
Problems what_was_made_plain(const Network& network);

} // namespace luciole::matpower
