#pragma once

#include "core/flow/limits.h"
#include "core/study/report.h"
#include "core/time/series.h"

// A long series at a glance: each quantity as a calendar, a duration curve and daily bands.

namespace luciole {

/// The dates of a series that is long enough to be shown by them.
std::optional<Dates> dates_for(const Network& network, double end_hour);

/// For the lowest voltage, the highest, and the highest loading, as far as they vary. What breaks a limit comes first.
std::vector<Chart> year_charts(const Network& network, const SeriesResult& result);

/// For the limit of that kind alone: the highest loading, or the voltage of the first bus that the series watched.
std::vector<Chart> year_charts(const Network& network, const SeriesResult& result, BreachKind kind, Id watched);

/// The charge and the power of the batteries, if there are any. `time_scale` turns hours into the unit of x.
std::vector<Chart> battery_charts(const Network& network, const SeriesResult& result, const Chart& blank,
                                  double time_scale = 1);

ReportTable battery_table(const Network& network, const SeriesResult& result);

/// A chart against time, without series.
Chart time_chart(const Network& network, const SeriesResult& result);

/// Sets the report's worst hour, and adds its figures.
void add_worst_hour(Report& report, const Network& network, const SeriesResult& result, std::size_t step);

/// A whole number if it is one, so that a program can use it as an index.
Value hour_value(double hour);
/// "21 Jul, 12:00", or "hour 12" in a series without dates.
Text time_text(const Network& network, double end_hour, double hour);

} // namespace luciole
