#pragma once

#include "ui/document/frame.h"

#include <QRectF>

class QPainter;

namespace luciole::ui {

/// Paints an element's name and results beside `pointer`, keeping inside `area`.
void paintHoverCard(QPainter& painter, const Frame& frame, Id element, QPointF pointer, const QRectF& area);

/// The same in one line, for a screen reader.
QString spokenSummary(const Frame& frame, Id element);

} // namespace luciole::ui
