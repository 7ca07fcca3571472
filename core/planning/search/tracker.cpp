#include "core/planning/search/tracker.h"

#include "core/planning/space/realisation.h"

namespace luciole::planning {

bool Tracker::expired() {
    const std::optional<double>& limit = space_.options.time_limit_seconds;
    if (control_.stop.stop_requested() || (limit && stopwatch_.seconds() > *limit)) {
        expired_ = true;
    }
    return expired_;
}

std::optional<PlanEnding> Tracker::interruption() const {
    if (!expired_) {
        return std::nullopt;
    }
    return control_.stop.stop_requested() ? PlanEnding::stopped : PlanEnding::timed_out;
}

void Tracker::offer(const ScoredPlan& found) {
    if (!throttle_.has_listener()) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    const bool first = !best_.score.solved();
    if (found.score.solved() && found.score.beats(best_.score)) {
        best_ = found;
        best_is_new_ = true;
        improvements_.emplace_back(evaluations_, best_value().value);
    }
    send(first && best_is_new_);
}

void Tracker::advance(const Text& stage, std::optional<double> fraction) {
    const std::scoped_lock lock(mutex_);
    stage_ = stage;
    fraction_ = fraction;
    send(false);
}

void Tracker::flush() {
    const std::scoped_lock lock(mutex_);
    send(true);
}

Quantity Tracker::best_value() const {
    return space_.options.aim == PlanAim::least_loss
               ? Quantity{best_.score.cost, space_.hours != nullptr ? Unit::kwh : Unit::kw}
               : Quantity{-best_.score.cost, Unit::dollar};
}

void Tracker::send(bool urgent) {
    throttle_.offer([this] { return take_news(); }, urgent);
}

Progress Tracker::take_news() {
    Progress progress{.fraction = fraction_, .stage = stage_, .evaluations = evaluations_};
    if (best_.score.solved() && space_.options.operation) {
        progress.best = Quantity{best_.score.cost, space_.options.operation->unit};
    } else if (best_.score.solved()) {
        progress.best = best_value();
        progress.improvements = std::exchange(improvements_, {});
    }
    if (std::exchange(best_is_new_, false)) {
        progress.preview = difference(space_.network, realise(space_, best_.plan).network);
    }
    return progress;
}

} // namespace luciole::planning
