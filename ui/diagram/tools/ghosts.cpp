#include "ui/diagram/tools/ghosts.h"

#include "ui/diagram/symbols.h"

#include <QPainter>

namespace luciole::ui {

void paintGhostBar(QPainter& painter, const Busbar& bar) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(Theme::colours().accent, 0.5));
    painter.drawRoundedRect(toQt(box_of(bar)), 2, 2);
}

void paintGhostWire(QPainter& painter, const Path& path) {
    painter.setPen(QPen(Theme::colours().accent, 1.6, Qt::DashLine));
    drawPath(painter, path);
}

void paintTarget(QPainter& painter, const Busbar& bar) {
    painter.setPen(QPen(Theme::colours().accent, 1.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(toQt(box_of(bar).grown(5)), 5, 5);
}

} // namespace luciole::ui
