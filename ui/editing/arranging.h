#pragma once

#include "core/layout/shapes.h"
#include "core/model/network.h"

// Changes to the drawing alone. Ids that are not of the kind a function moves are passed over.

namespace luciole::ui {

/// Moves buses, notes and three-winding transformers. Wires between moved buses go along; the others stretch, or take
/// the plainest path.
void moveElements(Network& network, const std::vector<Id>& elements, Point offset);

/// Turns each bar between upright and level.
void rotateBars(Network& network, const std::vector<Id>& buses);

/// Moves one tip of a bar to the grid position nearest `point`, and keeps the other.
void resizeBar(Network& network, Id bus, bool lowTip, Point point);

enum class Alignment { row, column, spreadAcross, spreadDown };

/// Rows and columns form on the bus that comes first in the list.
void alignBuses(Network& network, const std::vector<Id>& buses, Alignment alignment);

/// Those of the ids that are in the table.
template <class Element>
std::vector<Id> among(const Table<Element>& table, std::vector<Id> ids) {
    std::erase_if(ids, [&](Id id) { return !table.contains(id); });
    return ids;
}

} // namespace luciole::ui
