#pragma once

#include "core/layout/schematic.h"
#include "core/model/editing/new_elements.h"

// Adding elements together with their places on the diagram. Each function returns the new id, or throws InputError
// with the reason why it cannot be done.

namespace luciole::ui {

/// The first bus of a network gets a source.
Id addBus(Network& network, Point centre);
/// One like its neighbour, in a free place near it.
Id addBusBeside(Network& network, Id neighbour);

Id addBranch(Network& network, BranchStyle style, Id from, Id to);
/// Adds a bus at `centre` and the branch that feeds it from `from`. Returns the bus.
Id extendFrom(Network& network, BranchStyle style, Id from, Point centre);
/// Cuts a line at that share of its length, with a new bus on its wire near `point`. Returns the bus.
Id insertBus(Network& network, Id line, Point point, double share = 0.5);

/// Fed from that bus, with a new bus on each of its other windings.
Id addThreeWinding(Network& network, Id bus);

/// At the end from which the line is fed.
Id addLineRegulator(Network& network, Id line);

void moveEquipment(Network& network, Id equipment, Id bus);

/// A free place for the bus that follows this one.
Point placeAfter(const Schematic& schematic, const Busbar& bar);

} // namespace luciole::ui
