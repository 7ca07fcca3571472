#pragma once

#include "ui/diagram/picture.h"

class QPainter;

// What a map has besides the network. On a schematic these paint nothing.

namespace luciole::ui {

/// The painter maps the sheet.
void paintBackdrops(QPainter& painter, const Picture& picture, const Box& visible);

/// Stretches the image over `area`, which may be far larger than the screen.
void paintVisiblePart(QPainter& painter, const QImage& image, const Box& area, const Box& visible);

/// A round distance, where the unit is known. The painter is in logical pixels, `zoom` of which make a unit of the
/// sheet.
void paintScaleBar(QPainter& painter, const Picture& picture, double zoom, QPointF bottomLeft);

} // namespace luciole::ui
