#pragma once

#include "ui/diagram/picture.h"

class QPainter;

// The standard symbols, drawn in the diagram's own units with anti-aliasing on.

namespace luciole::ui {

struct Ink {
    QColor line;
    QColor fill; ///< What hollow symbols are filled with.
    double width = 1.3;
    bool dashed = false;
};

/// The symbol without its stem.
void drawEquipment(QPainter& painter, const Network& network, const SymbolShape& symbol, const Ink& ink);
/// One that `regulates` under load is struck through by an arrow.
void drawTransformer(QPainter& painter, const Mark& mark, const Ink& ink, bool regulates);
void drawThreeWinding(QPainter& painter, const Box& box, const Ink& ink, bool regulates);
/// A filled square if closed, a hollow one if open.
void drawBreaker(QPainter& painter, const Mark& mark, bool closed, const Ink& ink);
/// A stroke across the wire for each phase, in its colour.
void drawPhases(QPainter& painter, const Mark& mark, PhaseSet phases, const Colours& colours, double width);
void drawArrowhead(QPainter& painter, Point centre, Point heading, double size, const QColor& colour);
void drawPath(QPainter& painter, const Path& path);

} // namespace luciole::ui
