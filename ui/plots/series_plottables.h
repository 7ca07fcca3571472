#pragma once

#include "ui/plots/chart_plot.h"

namespace luciole::ui {

/// Adds what draws each series of the chart, with its values multiplied by `scale`.
void addPlottables(QCustomPlot& plot, const Chart& chart, QPointF scale, const Wording& wording, const Colours& colours,
                   double magnification);

} // namespace luciole::ui
