#pragma once

#include "core/study/report.h"
#include "core/time/series.h"

namespace luciole {

struct SeriesScenario {
    Term name;
    SeriesResult result;
};

/// The last scenario is the network as it is; any before it are shown beside it. A summary has no rows or charts.
Report series_report(const Network& network, const SeriesOptions& options, const std::vector<SeriesScenario>& scenarios,
                     bool summary);

/// The problems of the steps that stand out, each kind once: the first that failed, the lowest, the highest, and the
/// overloaded one with most loss.
Problems series_problems(const Network& network, const SeriesOptions& options, const SeriesResult& result);

} // namespace luciole
