#pragma once

#include "ui/common/theme.h"
#include "ui/diagram/appearance.h"
#include "ui/document/frame.h"

#include <QStringList>

namespace luciole::ui {

/// Colours between evenly spaced stops, for values from `low` to `high`.
struct ColourScale {
    std::vector<QRgb> stops;
    double low = 0;
    double high = 1;
    bool logarithmic = false; ///< Needs `low` above 0.

    QRgb at(double value) const;
};

/// Either a scale with evenly spaced ticks, or named swatches.
struct Legend {
    QString title;
    std::vector<QRgb> stops;
    QStringList ticks;
    std::vector<std::pair<QRgb, QString>> swatches;
};

struct Colouring {
    std::vector<QRgb> buses;    ///< By row.
    std::vector<QRgb> branches; ///< By row.
    std::vector<Legend> legends;
};

Colouring makeColouring(const Frame& frame, const Appearance& appearance, const Colours& colours);

/// From red through amber to teal at 1 pu and, if any bus is above that, on through blue to violet.
ColourScale voltageScale(double highestPu);

/// For a frame with phases: the voltage of one at that bus or, in a service that it feeds, of the worse leg.
std::optional<double> phaseVoltage(const Frame& frame, std::size_t busRow, int node);

QString colourByName(ColourBy colourBy);

} // namespace luciole::ui
