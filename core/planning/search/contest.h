#pragma once

#include "core/planning/plan.h"

// Many seeded runs of several methods on one planning problem. A value is the loss in kW, or the net present value.

namespace luciole {

struct ContestOptions {
    /// An empty entry is the automatic method, which keeps to no set number of evaluations.
    std::vector<std::optional<Metaheuristic>> methods{metaheuristics.begin(), metaheuristics.end()};
    int runs = 30; ///< Run k has the seed of the Control plus k.
    std::int64_t evaluations = 5000;
    double success_percent = 0.1; ///< How near the best value known a run must end to succeed.
};

struct ContestRun {
    std::optional<double> value; ///< None if it found no feasible plan.
    std::vector<Improvement> history;
    double seconds = 0;
};

/// Of the runs that found a feasible plan.
struct ContestStatistics {
    double best = 0;
    double mean = 0;
    double median = 0;
    double worst = 0;
    double deviation = 0; ///< The sample standard deviation.
};

struct Contestant {
    std::optional<Metaheuristic> method;
    std::vector<ContestRun> runs; ///< Those that were finished.
    std::optional<ContestStatistics> statistics;
    double success_rate = 0;     ///< From 0 to 1.
    double seconds = 0;          ///< The mean of a run, on one thread.
    std::optional<Changes> best; ///< Its best feasible plan.
};

struct Contest {
    std::vector<Contestant> contestants;
    std::optional<double> best_known; ///< From any run, or from the automatic method.
    bool best_is_proven = false;      ///< By trying every combination.
    bool cut_short = false;
};

/// Throws InputError as `plan_network` does. The plan options' time limit is for the whole contest.
Contest compare_planners(const Network& network, const PlanOptions& plan, const ContestOptions& options,
                         const Control& control = {}, const ProgressCallback& on_progress = {});

} // namespace luciole
