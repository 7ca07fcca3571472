#pragma once

#include "ui/diagram/tools/tool.h"

namespace luciole::ui {

/// A grip on the one selected element or, with none selected, on a map's background.
struct Handle {
    enum class Kind { barTip, wireEnd, corner, size, backdropCorner };

    Kind kind = Kind::barTip;
    Id id = Id::none;
    Point at;
    std::size_t index = 0; ///< Which tip (0 for the low one), or which point of the wire.
};

std::vector<Handle> handlesOf(ToolHost& host);
std::optional<Handle> handleAt(ToolHost& host, Point point);
void paintHandle(QPainter& painter, const Handle& handle, double zoom);
/// The end of a wire may lie over its switch, so a mere click on it calls `onClick`.
std::unique_ptr<Gesture> dragHandle(ToolHost& host, const Handle& handle, std::function<void()> onClick);

} // namespace luciole::ui
