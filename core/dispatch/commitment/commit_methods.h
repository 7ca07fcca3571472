#pragma once

#include "core/dispatch/commitment/commit_model.h"
#include "core/model/progress_throttle.h"

#include <span>
#include <unordered_map>

namespace luciole::dispatch {

/// A schedule whose cost is within this share of the lower bound is taken as optimal.
inline constexpr double optimality_gap = 1e-8;

/// What the commitment methods share: the costs of hours already dispatched, and the link with the outside.
class CommitSearch {
public:
    CommitSearch(const CommitModel& model, const Control& control, const ProgressCallback& on_progress)
        : model_(model), control_(control), throttle_(on_progress), known_(model.hours.size()) {}

    const CommitModel& model() const { return model_; }
    const Control& control() const { return control_; }
    bool stopped() const { return control_.stop.stop_requested(); }

    double hour_cost(int hour, const Running& running);
    double cost(const Schedule& schedule);
    /// By hour, for the schedule.
    std::vector<HourDispatch> dispatch(const Schedule& schedule) const;

    /// A measure of time spent that is the same on every machine: about one for each few nanoseconds.
    double work() const { return work_; }
    void add_work(double work) { work_ += work; }
    /// Reports the least cost so far, if that is of a feasible schedule.
    void report_progress(const Text& stage, std::optional<double> fraction, double best);

private:
    const CommitModel& model_;
    const Control& control_;
    ProgressThrottle throttle_;
    std::vector<std::unordered_map<Running, double>> known_;
    double work_ = 0;
};

struct Commitments {
    Schedule schedule;
    std::vector<HourDispatch> hours;
    std::optional<double> bound; ///< On the cost.
    bool exhaustive = false;
};

/// The number of joint states of these units.
double joint_states(const CommitModel& model, std::span<const int> group);

/// What an hour costs when the group's units run as the bits of `running` say.
using GroupCost = std::function<double(int hour, unsigned running)>;

/// Gives the group, within `schedule`, the hours that cost least with their transitions, and returns that cost.
double schedule_group(const CommitModel& model, std::span<const int> group, const GroupCost& cost, Schedule& schedule);

/// The nearest to `wished` that keeps minimum times and, where switching the units that are free then can do it,
/// fits each hour's demand and reserve.
Schedule repaired(const CommitModel& model, Schedule wished);

struct Relaxation {
    double bound = -unlimited;
    std::vector<Schedule> schedules; ///< The best that it found, repaired; the cheapest first.
};

/// Lagrangian relaxation of each hour's demand and reserve, which gives a lower bound on the cost.
Relaxation relax(CommitSearch& search);

Commitments commit_automatically(CommitSearch& search);
Commitments commit_by_swarm(CommitSearch& search);

} // namespace luciole::dispatch
