#pragma once

#include "ui/diagram/tools/tool.h"

// What tools draw to show what a click or a drop would do.

namespace luciole::ui {

void paintGhostBar(QPainter& painter, const Busbar& bar);
void paintGhostWire(QPainter& painter, const Path& path);
/// Rings the bus that would be used.
void paintTarget(QPainter& painter, const Busbar& bar);

} // namespace luciole::ui
