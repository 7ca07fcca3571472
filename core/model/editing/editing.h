#pragma once

#include "core/model/network.h"

#include <vector>

// Alterations that touch several elements at once and leave the network valid.

namespace luciole {

void scale_loads(Network& network, double factor);

/// Restates impedances that are in per unit, so that nothing changes electrically.
void set_base_power(Network& network, double base_mva);

/// Removes the elements and all that cannot stand without them: a bus takes its branches and equipment along.
void remove_elements(Network& network, const std::vector<Id>& elements);

/// A network of the chosen elements, with all that needs only them, such as the buses' equipment and the branches
/// between them. Each element brings what it refers to: a branch its two buses, a load its bus and its profile.
Network extract(const Network& network, const std::vector<Id>& elements);

/// Adds a copy of `part`, moved by `offset`, and returns the new ids of what can be selected. A bus keeps its
/// number if that is free. It keeps its shape on the map, unless the units differ. It is made balanced or
/// three-phase, as the network is.
std::vector<Id> merge(Network& network, const Network& part, Point offset);

/// One above the highest bus number.
int next_bus_number(const Network& network);

} // namespace luciole
