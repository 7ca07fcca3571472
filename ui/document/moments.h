#pragma once

#include "core/time/series.h"
#include "ui/document/frame.h"

#include <deque>
#include <mutex>

namespace luciole::ui {

/// Gives a network its taps, batteries and curtailment as they stand at an hour, which takes its whole time series. The
/// last few series are kept. Any thread may call it.
class Moments {
public:
    /// Null if it is stopped.
    NetworkPtr at(const Network& network, double hour, const std::stop_token& stop);

private:
    struct Solved {
        Network network;
        SeriesResult series;
    };

    std::mutex mutex_;
    std::deque<Solved> kept_;
};

} // namespace luciole::ui
