#pragma once

#include "core/study/flow/flow_charts.h"
#include "ui/document/frame.h"

// A frame's load flow as charts, with its baseline behind it. They have no series while it has no valid result.

namespace luciole::ui {

enum class LossSplit {
    automatic, ///< By feeder where there are several.
    feeder,
    branch,
};

Chart voltageProfile(const Frame& frame, ProfileAxis axis = ProfileAxis::automatic);
Chart lossChart(const Frame& frame, LossSplit split = LossSplit::automatic);

} // namespace luciole::ui
