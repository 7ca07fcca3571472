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

} // namespace luciole
