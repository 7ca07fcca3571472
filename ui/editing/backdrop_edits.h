#pragma once

#include "core/model/network.h"

#include <QImage>

// The user's picture behind the map.

namespace luciole::ui {

struct BackdropFile {
    Backdrop backdrop;
    QSize size;
    bool placed = false; ///< By a world file beside it. If not, its corners mean nothing.
};

/// Reads a PNG or JPEG file, shrinking a very large one. Throws InputError.
BackdropFile readBackdrop(const QString& file);

/// Replaces any other. One that is not placed is laid over the network. A network without sites takes those of its
/// schematic, spread over the picture, ready to be dragged to their places.
void setBackdrop(Network& network, BackdropFile file);

/// Null if it holds no picture.
QImage imageOf(const Backdrop& backdrop);

void moveBackdrop(Backdrop& backdrop, Point southWest);
/// Brings its north-east corner as near as it can, keeping its shape.
void sizeBackdrop(Backdrop& backdrop, Point northEast);

} // namespace luciole::ui
