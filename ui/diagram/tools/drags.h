#pragma once

#include "ui/diagram/tools/tool.h"

// The gestures of the select tool that start on an element or on empty space.

namespace luciole::ui {

/// Alters the network that the drag began with. `last` is set on the drop, when slower tidying is in order.
using DragEdit = std::function<void(Network&, const Pointer&, bool last)>;

/// A drag whose edit is shown and solved as the pointer moves, and is one undo step in the end.
std::unique_ptr<Gesture> liveDrag(ToolHost& host, const QString& stepName, const QString& hint, DragEdit edit,
                                  std::function<void()> onClick = {});

/// Moves the selected buses and notes.
std::unique_ptr<Gesture> dragSelection(ToolHost& host, const Pointer& start);
/// Carries a load, DG or other equipment from bus to bus.
std::unique_ptr<Gesture> dragEquipment(ToolHost& host, const Pointer& start);
/// Shifts one segment of a wire sideways, bending it where needed.
std::unique_ptr<Gesture> dragWire(ToolHost& host, const Pointer& start, std::function<void()> onClick);
std::unique_ptr<Gesture> dragRubberBand(ToolHost& host, const Pointer& start, bool adding);

} // namespace luciole::ui
