#pragma once

#include "ui/diagram/picture.h"

class QPainter;

namespace luciole::ui {

/// In logical pixels, as is everything here.
double legendHeight(const Picture& picture);

/// Paints the legends in a row that ends at `bottomRight`.
void paintLegends(QPainter& painter, const Picture& picture, QPointF bottomRight);

} // namespace luciole::ui
