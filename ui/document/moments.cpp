#include "ui/document/moments.h"

#include "core/time/time_steps.h"

namespace luciole::ui {

NetworkPtr Moments::at(const Network& network, double hour, const std::stop_token& stop) {
    constexpr std::size_t mostKept = 3; // A preview, what it is compared with, and the one before.
    const std::scoped_lock lock(mutex_);
    auto solved = std::ranges::find(kept_, network, &Solved::network);
    if (solved == kept_.end()) {
        SeriesResult series = solve_series(network, {step_times(network), end_time(network)}, {.stop = stop});
        if (stop.stop_requested()) {
            return nullptr;
        }
        kept_.resize(std::min(kept_.size(), mostKept - 1));
        kept_.push_front({network, std::move(series)});
        solved = kept_.begin();
    }
    const std::vector<SeriesStep>& steps = solved->series.steps;
    const auto after = std::ranges::upper_bound(steps, hour + 1e-9, {}, &SeriesStep::hour);
    return std::make_shared<Network>(after == steps.begin()
                                         ? network_at(network, hour)
                                         : network_at_step(network, solved->series, after - steps.begin() - 1));
}

} // namespace luciole::ui
