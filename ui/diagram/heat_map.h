#pragma once

#include "core/flow/flow.h"
#include "core/layout/schematic.h"

#include <QImage>

namespace luciole::ui {

/// How far a bus's voltage colours the sheet.
inline constexpr double heatRadius = 110;

/// A coarse image of `area`: each pixel has the colour of the mean voltage of the buses near it, weighted by
/// nearness, and fades out where there are none.
QImage makeHeatMap(const Schematic& schematic, const FlowResult& flow, const Box& area);

} // namespace luciole::ui
