#pragma once

#include "ui/diagram/picture.h"

#include <QCache>
#include <QStaticText>

class QPainter;

namespace luciole::ui {

/// Labels by their style and words. Shaping text takes longer than painting it.
using ShapedTexts = QCache<std::pair<int, QString>, QStaticText>;

/// The part of the sheet being painted, and how finely.
struct Viewport {
    Box visible;
    double zoom = 1;       ///< Logical pixels to a unit of the sheet. Detail falls away as it shrinks.
    double pixelRatio = 0; ///< Device pixels to a logical one; 0 for vector output, where lines are not snapped.
    double arrowPhase = 0; ///< How far moving arrows have come, in units of the sheet.
    ShapedTexts* shapedTexts = nullptr; ///< For a view that is painted again and again.

    bool detailed() const { return zoom >= 0.3; }
    /// Text keeps a readable size as the diagram shrinks, in steps, until there is no room for it. Then this is 0.
    double labelScale(double magnification) const;
};

// The painter's transform maps the sheet to the device in all of these.

/// A map's backdrop, and the heat map.
void paintBackground(QPainter& painter, const Picture& picture, const Viewport& viewport);
/// A soft glow behind each element, to be painted before the diagram.
void paintHalos(QPainter& painter, const Picture& picture, const Viewport& viewport, const std::vector<Id>& elements,
                const QColor& colour);
void paintDiagram(QPainter& painter, const Picture& picture, const Viewport& viewport);

} // namespace luciole::ui
