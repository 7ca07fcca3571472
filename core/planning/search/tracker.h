#pragma once

#include "core/model/progress_throttle.h"
#include "core/planning/space/plan_space.h"

#include <atomic>
#include <mutex>

namespace luciole::planning {

/// A search's link with the outside: when it must end, and news of its best plan. Any thread may call it.
class Tracker {
public:
    Tracker(const PlanSpace& space, const Control& control, const ProgressCallback& on_progress, Stopwatch since)
        : space_(space), control_(control), throttle_(on_progress), stopwatch_(since) {}

    const Control& control() const { return control_; }
    /// Whether the user has stopped it or its time is up.
    bool expired();
    /// Why `expired` has said so, if it has.
    std::optional<PlanEnding> interruption() const;

    void count(std::int64_t evaluations) { evaluations_ += evaluations; }
    std::int64_t evaluations() const { return evaluations_; }

    /// Previews the plan if it is the best so far. It has no bearing on the result.
    void offer(const ScoredPlan& found);
    void advance(const Text& stage, std::optional<double> fraction = {});
    /// Sends any news that was held back.
    void flush();

private:
    Quantity best_value() const;
    Progress take_news();
    void send(bool urgent);

    const PlanSpace& space_;
    const Control& control_;
    ProgressThrottle throttle_;
    Stopwatch stopwatch_;
    std::atomic<bool> expired_ = false;
    std::atomic<std::int64_t> evaluations_ = 0;

    std::mutex mutex_;
    ScoredPlan best_;
    bool best_is_new_ = false;
    std::vector<std::pair<std::int64_t, double>> improvements_;
    Text stage_;
    std::optional<double> fraction_;
};

} // namespace luciole::planning
