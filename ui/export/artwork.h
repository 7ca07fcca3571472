#pragma once

#include "ui/diagram/picture.h"

#include <functional>

class QPainter;
class QWidget;

namespace luciole::ui {

/// A diagram or a plot that can be painted on anything.
struct Artwork {
    QString title;
    QSizeF size; ///< In logical pixels.
    /// Paints it with its top left at the origin.
    std::function<void(QPainter&)> paint;
};

/// On white, whatever the theme, and with its legend.
Artwork diagramArtwork(const Frame& frame, Appearance appearance);

/// As large as fits in the area, up to `largestScale`, and centred.
void paintFitted(QPainter& painter, const Artwork& artwork, const QRectF& area, double largestScale);

QImage toImage(const Artwork& artwork);

/// Writes PNG, SVG or PDF, as the file's ending says. Throws InputError, leaving any old file whole.
void writeArtwork(const Artwork& artwork, const QString& file);

// These ask the user what they need, and show any error.
void exportArtwork(QWidget* parent, const Artwork& artwork);
void printArtwork(QWidget* parent, const Artwork& artwork);
void copyArtwork(const Artwork& artwork);

} // namespace luciole::ui
