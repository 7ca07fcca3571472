#include "ui/diagram/diagram_painter.h"

#include "core/layout/map.h"
#include "core/model/kinds.h"
#include "ui/common/wording.h"
#include "ui/diagram/map_furniture.h"
#include "ui/diagram/symbols.h"

#include <QApplication>
#include <QPainter>
#include <span>

namespace luciole::ui {
namespace {

constexpr double labelPixels = 12;

class DiagramPainter {
public:
    DiagramPainter(QPainter& painter, const Picture& picture, const Viewport& viewport)
        : painter_(painter), picture_(picture), network_(picture.network()), schematic_(picture.schematic()),
          colours_(picture.colours()), viewport_(viewport), visible_(viewport.visible.grown(20)),
          boldness_(picture.appearance().magnification) {}

    void run() {
        for (std::size_t row = 0; row < schematic_.branches.size(); ++row) {
            if (schematic_.branches[row].bounds.overlaps(visible_)) {
                branchRows_.push_back(row);
            }
        }
        smooth(picture_.onMap());
        paintWires();
        paintHubs();
        // On a crowded map the buses would hide the sources and the open switches.
        const bool crowded = schematic_.map_spacing.value_or(unlimited) < roomy_map_spacing;
        if (crowded) {
            paintSites();
        }
        if (viewport_.detailed()) {
            paintMarks();
        }
        paintEquipment();
        if (!picture_.onMap()) {
            paintBars();
        } else if (!crowded) {
            paintSites();
        }
        paintNotes();
        if (const double scale = viewport_.labelScale(boldness_); scale > 0) {
            paintLabels(scale);
        }
    }

private:
    /// Upright and level shapes are sharper, and much quicker, without anti-aliasing.
    void smooth(bool on) { painter_.setRenderHint(QPainter::Antialiasing, on || viewport_.pixelRatio == 0); }

    /// The nearest whole number of device pixels, and at least `least` logical ones.
    double crisp(double length, double least = 1) const {
        const double pixels = viewport_.zoom * viewport_.pixelRatio;
        return pixels == 0 ? length
                           : std::max(std::floor(least * viewport_.pixelRatio), std::round(length * pixels)) / pixels;
    }

    QColor branchColour(std::size_t row) const { return picture_.colouring().branches[row]; }

    void paintWires() {
        for (const std::size_t row : branchRows_) {
            const Path& path = schematic_.branches[row].path;
            if (constexpr double hiddenByItsBuses = 2;
                picture_.onMap() && viewport_.pixelRatio > 0 && length_of(path) < hiddenByItsBuses) {
                continue;
            }
            const bool proposed = picture_.frame().isProposed(network_.branches[row].id);
            const QColor colour = proposed ? colours_.accent : branchColour(row);
            paintWire(path, picture_.wireWidth(row), colour, network_.branches[row].closed);
        }
    }

    void paintWire(const Path& path, double plainWidth, const QColor& colour, bool closed) {
        const double width = picture_.onMap() ? plainWidth : crisp(plainWidth * boldness_);
        if (!closed && viewport_.detailed()) {
            QPen dashes(colour, width, Qt::CustomDashLine, Qt::FlatCap, Qt::MiterJoin);
            dashes.setDashPattern({5 / width, 4 / width});
            painter_.setPen(dashes);
            drawPath(painter_, path);
        } else if (picture_.onMap()) {
            painter_.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::BevelJoin));
            drawPath(painter_, path);
        } else {
            fillPath(path, width, colour);
        }
    }

    void paintHubs() {
        const Frame& frame = picture_.frame();
        for (std::size_t row = 0; row < schematic_.hubs.size(); ++row) {
            const ThreeWinding& transformer = network_.three_windings[row];
            const bool live =
                frame.flow() != nullptr ? frame.flow()->three_windings[row].energized : transformer.in_service;
            const QColor colour = frame.isProposed(transformer.id) ? colours_.accent
                                  : live                           ? colours_.wire
                                                                   : colours_.dead;
            smooth(picture_.onMap());
            for (std::size_t leg = 0; leg < transformer.closed().size(); ++leg) {
                const bool closed = transformer.closed()[leg] && transformer.in_service;
                paintWire(schematic_.hubs[row].legs[leg], 2, closed ? colour : colours_.dead, closed);
            }
            smooth(true);
            drawThreeWinding(painter_, schematic_.hubs[row].box, {colour, colours_.paper, 1.4 * boldness_},
                             transformer.taps && transformer.taps->automatic);
        }
    }

    void fillPath(std::span<const Point> path, double width, const QColor& colour) {
        for (std::size_t end = 1; end < path.size(); ++end) {
            const Box segment = Box::between(path[end - 1], path[end]).grown(width / 2);
            if (path[end - 1] != path[end] && segment.overlaps(visible_)) {
                painter_.fillRect(QRectF(toQt(visible_.nearest_to({segment.left, segment.top})),
                                         toQt(visible_.nearest_to({segment.right, segment.bottom}))),
                                  colour);
            }
        }
    }

    void paintMarks() {
        for (const std::size_t row : branchRows_) {
            const BranchShape& shape = schematic_.branches[row];
            const Branch& branch = network_.branches[row];
            const bool proposed = picture_.frame().isProposed(branch.id);
            const QColor colour = proposed ? colours_.accent : branchColour(row);
            smooth(true);
            if (picture_.appearance().movingArrows && viewport_.pixelRatio > 0) {
                paintMovingArrows(row, colour);
            } else if (const int direction = picture_.flowDirection(row); shape.arrow && direction != 0) {
                drawArrowhead(painter_, shape.arrow->box.centre(), shape.arrow->heading * direction, arrowSize(row),
                              colour);
            }
            if (shape.phases) {
                drawPhases(painter_, *shape.phases, picture_.frame().phasesOf(branch), colours_, 1.5 * boldness_);
            }
            if (shape.transformer) {
                drawTransformer(painter_, *shape.transformer, {colour, colours_.paper, 1.4 * boldness_},
                                branch.taps && branch.taps->automatic);
            }
            const auto paintBreaker = [&](const Mark& mark, bool closed) {
                smooth(false);
                const Ink ink{closed || proposed ? colour : colours_.muted, colours_.paper,
                              crisp((closed ? picture_.wireWidth(row) : 1.3) * boldness_)};
                const bool tight = schematic_.map_spacing.value_or(unlimited) < roomy_map_spacing / 4 && !proposed;
                drawBreaker(painter_, tight ? Mark{mark.box.grown(-2), mark.heading} : mark, closed, ink);
            };
            if (shape.breaker) {
                paintBreaker(*shape.breaker,
                             branch.closed || (shape.second_breaker && branch.opens_at == BranchEnds::to));
            }
            if (shape.second_breaker) {
                paintBreaker(*shape.second_breaker, branch.closed || branch.opens_at == BranchEnds::from);
            }
        }
    }

    double arrowSize(std::size_t row) const { return 5.6 + 1.3 * picture_.wireWidth(row) * boldness_; }

    void paintMovingArrows(std::size_t row, const QColor& colour) {
        constexpr double spacing = 30;
        constexpr double longestAnimated = 1e5;
        const int direction = picture_.flowDirection(row);
        Path path = schematic_.branches[row].path;
        if (direction < 0) {
            std::ranges::reverse(path);
        }
        double next = std::fmod(viewport_.arrowPhase, spacing);
        for (std::size_t end = 1; direction != 0 && end < path.size(); ++end) {
            const double length = distance(path[end - 1], path[end]);
            const Point heading = (path[end] - path[end - 1]) * (1 / std::max(length, 1e-9));
            const int arrows =
                next < length && length < longestAnimated ? static_cast<int>(std::ceil((length - next) / spacing)) : 0;
            for (int arrow = 0; arrow < arrows; ++arrow) {
                if (const Point at = path[end - 1] + heading * (next + arrow * spacing); visible_.contains(at)) {
                    drawArrowhead(painter_, at, heading, arrowSize(row), colour);
                }
            }
            next += arrows * spacing - length;
        }
    }

    bool isLive(const SymbolShape& symbol) const {
        const Frame& frame = picture_.frame();
        bool live = !frame.solution || frame.solution->topology.buses[symbol.bus_row].energized();
        visit_equipment(network_, symbol.id, [&](const auto& element) { live = live && element.in_service; });
        return live;
    }

    void paintEquipment() {
        smooth(true);
        for (const SymbolShape& symbol : schematic_.symbols) {
            const bool load = symbol.kind == SymbolKind::load;
            if ((load && !viewport_.detailed()) || !symbol.box.overlaps(visible_)) {
                continue;
            }
            Ink ink{isLive(symbol) ? load ? colours_.muted : colours_.wire : colours_.dead, colours_.paper,
                    std::max((load ? 1.1 : 1.3) * boldness_, 0.8 / viewport_.zoom)};
            if (picture_.frame().isProposed(symbol.id)) {
                ink = {colours_.accent, colours_.accentWash, ink.width * 1.15, true};
            }
            if (symbol.box.width() * viewport_.zoom < 3) {
                painter_.fillRect(toQt(Box::around(symbol.box.centre(), crisp(0, 3), crisp(0, 3))), ink.line);
            } else {
                paintStem(symbol, ink);
                drawEquipment(painter_, network_, symbol, ink);
            }
        }
    }

    void paintStem(const SymbolShape& symbol, const Ink& ink) {
        if (symbol.kind == SymbolKind::load) { // There are so many that their stems are worth drawing the quick way.
            smooth(false);
            fillPath(symbol.stem, crisp(ink.width), ink.line);
            smooth(true);
        } else {
            painter_.setPen(QPen(ink.line, ink.width, Qt::SolidLine, Qt::FlatCap));
            drawPath(painter_, {symbol.stem.begin(), symbol.stem.end()});
        }
    }

    void paintBars() {
        const double thickness = crisp(bar_thickness * boldness_, 2);
        const bool rounded = thickness * viewport_.zoom >= 4.5;
        smooth(rounded);
        painter_.setPen(Qt::NoPen);
        for (std::size_t row = 0; row < schematic_.bars.size(); ++row) {
            const Busbar& bar = schematic_.bars[row];
            const Point size = transposed({thickness, std::max(bar.length, thickness)}, !bar.vertical);
            const Box box = Box::around(bar.centre, size.x, size.y);
            if (!box.overlaps(visible_)) {
                continue;
            }
            const QColor colour(picture_.colouring().buses[row]);
            if (rounded) {
                painter_.setBrush(colour);
                painter_.drawRoundedRect(toQt(box), 1.8, 1.8);
            } else {
                painter_.fillRect(toQt(box), colour);
            }
        }
    }

    /// A bus without a place of its own is hollow.
    void paintSites() {
        smooth(true);
        for (std::size_t row = 0; row < schematic_.bars.size(); ++row) {
            if (const Busbar& bar = schematic_.bars[row]; visible_.contains(bar.centre)) {
                const QColor colour(picture_.colouring().buses[row]);
                const double radius =
                    std::clamp(std::min(*schematic_.map_spacing, schematic_.map_room[row]) / 5, 1.2, 4.0);
                if (constexpr double leastRound = 1.5; radius < leastRound && viewport_.pixelRatio > 0) {
                    // So small, a square looks the same, and thousands are many times quicker.
                    painter_.fillRect(toQt(Box::around(bar.centre, 2 * radius, 2 * radius)), colour);
                    continue;
                }
                const bool sited = network_.sites.contains(bar.id);
                painter_.setPen(!sited          ? QPen(colour, 1.2)
                                : radius >= 2.5 ? QPen(colours_.paper, 0.8)
                                                : QPen(Qt::NoPen));
                painter_.setBrush(sited ? colour : colours_.paper);
                painter_.drawEllipse(toQt(bar.centre), radius, radius);
            }
        }
    }

    static QFont fontOf(QFont::Weight weight) {
        QFont font = QApplication::font();
        font.setPixelSize(labelPixels);
        font.setWeight(weight);
        font.setHintingPreference(QFont::PreferNoHinting);
        return font;
    }

    void paintNotes() {
        painter_.setFont(fontOf(QFont::Normal));
        painter_.setPen(colours_.text);
        for (std::size_t row = 0; row < schematic_.notes.size(); ++row) {
            if (const Box& box = schematic_.notes[row]; box.overlaps(visible_)) {
                painter_.fillRect(toQt(box), withAlpha(0xf5c542, colours_.isDark() ? 0.14 : 0.18));
                painter_.drawText(toQt(box.grown(-6)), Qt::AlignVCenter | Qt::TextDontClip,
                                  toQt(network_.notes[row].text));
            }
        }
    }

    void write(const Label& label, QPointF baseline, double ascent) {
        if (viewport_.shapedTexts == nullptr) {
            painter_.drawText(baseline, label.text);
            return;
        }
        const std::pair key(static_cast<int>(label.style), label.text);
        QStaticText* shaped = viewport_.shapedTexts->object(key);
        if (shaped == nullptr) {
            shaped = new QStaticText(label.text);
            shaped->setTextFormat(Qt::PlainText);
            viewport_.shapedTexts->insert(key, shaped);
        }
        painter_.drawStaticText(baseline - QPointF(0, ascent), *shaped);
    }

    void paintLabels(double scale) {
        const std::vector<Label>& labels = picture_.labels(scale);
        const std::array<std::pair<Label::Style, QColor>, 4> styles{{{Label::Style::title, colours_.text},
                                                                     {Label::Style::value, colours_.muted},
                                                                     {Label::Style::proposed, colours_.accent},
                                                                     {Label::Style::excessive, colours_.bad}}};
        for (const auto& [style, colour] : styles) {
            const bool light = style == Label::Style::value;
            const double size = scale * (light ? 0.95 : 1);
            painter_.save();
            painter_.scale(size, size);
            painter_.setFont(fontOf(light ? QFont::Normal : QFont::DemiBold));
            painter_.setPen(colour);
            const double ascent = QFontMetricsF(painter_.font()).ascent();
            for (const Label& label : labels) {
                if (label.style != style || !label.box.overlaps(visible_)) {
                    continue;
                }
                const QRectF box(toQt(label.box).topLeft() / size, toQt(label.box).size() / size);
                if (schematic_.lines.overlaps(label.box) || (picture_.onMap() && !network_.backdrops.empty())) {
                    painter_.fillRect(box, withAlpha(colours_.paper, 0.85));
                }
                write(label, {box.left(), box.center().y() + 0.36 * labelPixels}, ascent);
            }
            painter_.restore();
        }
    }

    QPainter& painter_;
    const Picture& picture_;
    const Network& network_;
    const Schematic& schematic_;
    const Colours& colours_;
    const Viewport& viewport_;
    Box visible_;
    double boldness_;
    std::vector<std::size_t> branchRows_;
};

} // namespace

double Viewport::labelScale(double magnification) const {
    constexpr double largest = 1.75;
    constexpr double smallestPixels = 7.4;
    const double scale = std::clamp(std::round(8 * 0.88 * magnification / zoom) / 8, 1.0, largest);
    return scale * zoom * labelPixels >= smallestPixels ? scale : 0;
}

void paintBackground(QPainter& painter, const Picture& picture, const Viewport& viewport) {
    paintBackdrops(painter, picture, viewport.visible);
    if (picture.appearance().heatMap && !picture.heatMap().isNull()) {
        paintVisiblePart(painter, picture.heatMap(), picture.heatMapArea(), viewport.visible);
    }
}

void paintHalos(QPainter& painter, const Picture& picture, const Viewport& viewport, const std::vector<Id>& elements,
                const QColor& colour) {
    const double margin = std::max(5.0, 3 / viewport.zoom);
    const bool fine = viewport.detailed() || elements.size() < 50;
    painter.setRenderHint(QPainter::Antialiasing, fine);
    for (const Id id : elements) {
        const Box box = picture.boundsOf(id).grown(margin);
        if (!box.overlaps(viewport.visible)) {
            continue;
        }
        if (const Table<Branch>& branches = picture.network().branches; branches.contains(id)) {
            const Path& path = picture.schematic().branches[branches.row_of(id)].path;
            if (fine) {
                painter.setPen(QPen(colour, 2 * margin + 1, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
                drawPath(painter, path);
            }
            for (std::size_t end = 1; !fine && end < path.size(); ++end) {
                painter.fillRect(toQt(Box::between(path[end - 1], path[end]).grown(margin)), colour);
            }
        } else if (fine) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            painter.drawRoundedRect(toQt(box), margin, margin);
        } else {
            painter.fillRect(toQt(box), colour);
        }
    }
}

void paintDiagram(QPainter& painter, const Picture& picture, const Viewport& viewport) {
    painter.save();
    DiagramPainter(painter, picture, viewport).run();
    painter.restore();
}

} // namespace luciole::ui
