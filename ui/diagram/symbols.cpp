#include "ui/diagram/symbols.h"

#include "core/model/kinds.h"

#include <QPainter>
#include <QPainterPath>
#include <QVarLengthArray>

#include <numbers>

namespace luciole::ui {
namespace {

QPen penOf(const Ink& ink) {
    return {ink.line, ink.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void drawOutline(QPainter& painter, const Ink& ink, bool round, double radius) {
    QPen outline = penOf(ink);
    if (ink.dashed) {
        outline.setDashPattern({2, 2.4});
    }
    painter.setPen(outline);
    painter.setBrush(ink.fill);
    const QRectF bounds(-radius, -radius, 2 * radius, 2 * radius);
    if (round) {
        painter.drawEllipse(bounds);
    } else {
        painter.drawRect(bounds);
    }
    painter.setPen(penOf(ink));
    painter.setBrush(Qt::NoBrush);
}

// Each kind of equipment is drawn around the origin. `heading` is the way its stem comes in.

void drawSymbol(QPainter& painter, const Load& /*load*/, Point heading, const Ink& ink) {
    drawArrowhead(painter, Point() - heading, heading, 7, ink.line);
}

void drawSymbol(QPainter& painter, const Generator& generator, Point /*heading*/, const Ink& ink) {
    if (generator.role == GeneratorRole::source) {
        drawOutline(painter, ink, false, 12.5);
        painter.drawLine(QLineF(-12.5, -12.5, 12.5, 12.5));
        painter.drawLine(QLineF(-12.5, 12.5, 12.5, -12.5));
        return;
    }
    drawOutline(painter, ink, true, 9.5);
    QPainterPath wave({-5.4, 0});
    wave.cubicTo({-1.5, -10}, {1.5, 10}, {5.4, 0});
    painter.drawPath(wave);
}

void drawSymbol(QPainter& painter, const Dg& dg, Point /*heading*/, const Ink& ink) {
    drawOutline(painter, ink, true, 9.5);
    if (dg.kind == DgKind::generic) {
        QPainterPath letter;
        letter.arcMoveTo(-4.4, -4.4, 8.8, 8.8, 42);
        letter.arcTo(-4.4, -4.4, 8.8, 8.8, 42, 312);
        letter.lineTo(0.6, letter.currentPosition().y());
        painter.drawPath(letter);
        return;
    }
    const bool sun = dg.kind == DgKind::photovoltaic;
    const int rays = sun ? 8 : 3;
    painter.drawEllipse(QPointF(), sun ? 2.2 : 1, sun ? 2.2 : 1);
    for (int ray = 0; ray < rays; ++ray) {
        const double angle = 2 * std::numbers::pi * ray / rays;
        const QPointF way(std::sin(angle), -std::cos(angle));
        painter.drawLine(way * (sun ? 4.6 : 1), way * (sun ? 6 : 6.6));
    }
}

void drawSymbol(QPainter& painter, const Shunt& shunt, Point heading, const Ink& ink) {
    // Turned so that its stem comes down from above.
    painter.rotate(std::atan2(-heading.x, heading.y) * 180 / std::numbers::pi);
    painter.setPen(penOf(ink));
    painter.setBrush(Qt::NoBrush);
    if (shunt.q_kvar < 0) {
        for (const double top : {-8.0, -4.3, -0.6}) {
            painter.drawArc(QRectF(-3.5, top, 7, 3.7), 90 * 16, -180 * 16);
        }
    } else if (shunt.q_kvar == 0 && shunt.p_kw != 0) {
        painter.drawRect(QRectF(-2.5, -8, 5, 10));
    } else {
        painter.drawLine(QLineF(0, -8, 0, -6));
        painter.drawLine(QLineF(0, -1.5, 0, 3));
        painter.setPen(QPen(ink.line, ink.width * 1.4, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(-7.5, -6, 7.5, -6));
        painter.drawLine(QLineF(-7.5, -2, 7.5, -2));
        painter.setPen(penOf(ink));
    }
    painter.drawLine(QLineF(0, 2, 0, 3.5));
    painter.drawLine(QLineF(-4, 3.5, 4, 3.5));
    painter.drawLine(QLineF(-1.7, 6.3, 1.7, 6.3));
}

void drawSymbol(QPainter& painter, const Regulator& /*regulator*/, Point /*heading*/, const Ink& ink) {
    drawOutline(painter, ink, false, 9.5);
    for (const double way : {-1.0, 1.0}) {
        painter.drawLine(QLineF(3.4 * way, -5 * way, 3.4 * way, 2 * way));
        drawArrowhead(painter, {3.4 * way, 3.4 * way}, {0, way}, 5, ink.line);
        painter.setPen(penOf(ink));
    }
}

void drawSymbol(QPainter& painter, const Battery& /*battery*/, Point /*heading*/, const Ink& ink) {
    drawOutline(painter, ink, false, 9.5);
    painter.drawLine(QLineF(-6.5, 0, -1.8, 0));
    painter.drawLine(QLineF(2.2, 0, 6.5, 0));
    painter.drawLine(QLineF(-1.8, -5.8, -1.8, 5.8));
    painter.setPen(QPen(ink.line, ink.width * 1.9, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(2.2, -3.2, 2.2, 3.2));
}

void drawWindings(QPainter& painter, std::initializer_list<Point> centres, double radius, const Ink& ink) {
    for (const bool outline : {false, true}) {
        painter.setPen(outline ? penOf(ink) : QPen(Qt::NoPen));
        painter.setBrush(outline ? QBrush() : QBrush(ink.fill));
        for (const Point centre : centres) {
            painter.drawEllipse(toQt(centre), radius, radius);
        }
    }
}

void drawTapArrow(QPainter& painter, Point centre, double reach, const Ink& ink) {
    const Point way = Point{1, -1} * (1 / std::numbers::sqrt2);
    painter.setPen(penOf(ink));
    painter.drawLine(toQt(centre + Point{-reach, reach}), toQt(centre + Point{reach, -reach}));
    drawArrowhead(painter, centre + Point{reach, -reach}, way, 5, ink.line);
}

} // namespace

void drawEquipment(QPainter& painter, const Network& network, const SymbolShape& symbol, const Ink& ink) {
    const QTransform before = painter.worldTransform(); // Quicker than save and restore, and loads are many.
    painter.translate(toQt(symbol.box.centre()));
    if (constexpr double sourceSize = 26; symbol.kind == SymbolKind::source && symbol.box.width() < sourceSize) {
        painter.scale(symbol.box.width() / sourceSize, symbol.box.width() / sourceSize);
    }
    visit_equipment(network, symbol.id,
                    [&](const auto& element) { drawSymbol(painter, element, symbol.heading, ink); });
    painter.setWorldTransform(before);
}

void drawTransformer(QPainter& painter, const Mark& mark, const Ink& ink, bool regulates) {
    const double size = std::min(1.0, std::max(mark.box.width(), mark.box.height()) / 27);
    const Point centre = mark.box.centre();
    drawWindings(painter, {centre - mark.heading * (5.2 * size), centre + mark.heading * (5.2 * size)}, 8.3 * size,
                 ink);
    if (regulates) {
        drawTapArrow(painter, centre, 9.5 * size, ink);
    }
}

void drawThreeWinding(QPainter& painter, const Box& box, const Ink& ink, bool regulates) {
    const double size = box.width() / 30;
    const Point centre = box.centre();
    drawWindings(painter, {centre + Point{-6, 0} * size, centre + Point{4, -5.6} * size, centre + Point{4, 5.6} * size},
                 8.3 * size, ink);
    if (regulates) {
        drawTapArrow(painter, centre, 12 * size, ink);
    }
}

void drawBreaker(QPainter& painter, const Mark& mark, bool closed, const Ink& ink) {
    if (closed) {
        const double side = 4.4 + ink.width * 1.1;
        painter.fillRect(toQt(Box::around(mark.box.centre(), side, side)), ink.line);
        return;
    }
    painter.setPen(QPen(ink.line, ink.width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(ink.fill);
    painter.drawRect(toQt(mark.box.grown(-0.5)));
}

void drawPhases(QPainter& painter, const Mark& mark, PhaseSet phases, const Colours& colours, double width) {
    constexpr double pitch = 3.6;
    const Point reach = Point{mark.heading.y, -mark.heading.x} * 5 + mark.heading * 2;
    Point at = mark.box.centre() - mark.heading * (pitch * (phases.size() - 1) / 2);
    for (const int node : phases.nodes()) {
        painter.setPen(QPen(colours.phase(node), width, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(toQt(at - reach), toQt(at + reach));
        at = at + mark.heading * pitch;
    }
}

void drawArrowhead(QPainter& painter, Point centre, Point heading, double size, const QColor& colour) {
    const Point back = centre - heading * (size / 2);
    const Point across = Point{heading.y, -heading.x} * (size / 2);
    const std::array<QPointF, 3> corners{toQt(centre + heading * (size / 2)), toQt(back + across), toQt(back - across)};
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawConvexPolygon(corners.data(), corners.size());
}

void drawPath(QPainter& painter, const Path& path) {
    QVarLengthArray<QPointF, 8> points;
    for (const Point point : path) {
        points.append(toQt(point));
    }
    painter.drawPolyline(points.data(), static_cast<int>(points.size()));
}

} // namespace luciole::ui
