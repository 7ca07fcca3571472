#pragma once

#include "core/layout/schematic.h"
#include "core/model/editing/new_elements.h"

// Adding elements together with their places on the diagram. Each function returns the new id, or throws InputError
// with the reason why it cannot be done.

namespace luciole::ui {

/// The first bus of a network gets a source.
Id addBus(Network& network, Point centre);
/// It has no wire of its own until one is routed.
Id addBranch(Network& network, BranchStyle style, Id from, Id to);
/// Adds a bus at `centre` and the branch that feeds it from `from`. Returns the bus.
Id extendFrom(Network& network, BranchStyle style, Id from, Point centre);
/// Cuts a line into two equal halves, with a new bus on its wire near `point`. Returns the bus.
Id insertBus(Network& network, Id line, Point point);

void moveEquipment(Network& network, Id equipment, Id bus);

/// A free place for the bus that follows this one.
Point placeAfter(const Schematic& schematic, const Busbar& bar);

} // namespace luciole::ui
