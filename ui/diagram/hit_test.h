#pragma once

#include "ui/diagram/diagram_painter.h"

namespace luciole::ui {

/// What lies under the pointer.
struct Hit {
    enum class Part { nothing, bar, breaker, wire, symbol, note, hub };

    Part part = Part::nothing;
    Id id = Id::none;
    std::size_t segment = 0;           ///< Of a wire: the index of the point it starts at.
    BranchEnds end = BranchEnds::both; ///< Of a breaker, where its branch has two that work apart.

    bool operator==(const Hit&) const = default;
};

/// Only what is drawn at this zoom can be hit, and small things get a few pixels of grace.
Hit hitTest(const Picture& picture, const Viewport& viewport, Point point);

/// The bus whose bar is nearest, if it is within `reach`.
Id nearestBus(const Picture& picture, Point point, double reach);

/// The buses, branches, equipment and notes that lie wholly in the box.
std::vector<Id> elementsIn(const Picture& picture, const Box& box);

} // namespace luciole::ui
