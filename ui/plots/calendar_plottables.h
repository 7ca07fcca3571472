#pragma once

#include "ui/plots/chart_plot.h"

namespace luciole::ui {

bool isCalendar(const Chart& chart);

/// The middle of an hour's cell: the noon of its day across, and its time of day up.
QPointF cellOf(const Dates& dates, double hour);

/// The heat map of the chart's one series, the cells that break a limit, and their legend.
void addCalendar(QCustomPlot& plot, const Chart& chart, const Wording& wording, const Colours& colours);

} // namespace luciole::ui
