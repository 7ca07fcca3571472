#pragma once

#include "core/base/workers.h"
#include "core/planning/reinforcement/catalogue.h"

#include <map>

// Plans are scored on a few critical steps, and verified on all. A step that fails a plan becomes critical.

namespace luciole::reinforcement {

struct Score {
    double worst = unlimited; ///< As in Strain, over the critical steps.
    double total = unlimited; ///< Finite for a step without a solution, so that fewer of those is better.

    bool fits() const { return Strain{worst}.fits(); }
};

/// How far a network is from keeping the limits, over every step, both now and after any growth.
struct Shortfall {
    double hours = 0;
    double strain = 0; ///< As in Score::total, times the hours.

    bool is_nearer_than(const Shortfall& other) const { return hours <= other.hours && strain < other.strain; }
};

class PlanTrials {
public:
    /// Solves the network as it stands. All must outlive it.
    PlanTrials(const Task& task, const Options& options, const Control& control);

    bool needs_nothing() const { return needs_nothing_; }
    Catalogue& catalogue() { return *catalogue_; }

    /// A plan that cuts a bus off has no finite score. Nor, after a stop, may others.
    std::vector<Score> score(const std::vector<Plan>& plans);
    Score score(const Plan& plan) { return score(std::vector<Plan>(1, plan)).front(); }

    /// On every step. If it fails, its score no longer fits, and other scores may have changed.
    bool verify(const Plan& plan);
    /// Of the plan last verified, or before that of the network as it stands.
    const Shortfall& shortfall() const { return shortfall_; }

    std::int64_t evaluations() const { return evaluations_; }
    /// A measure of time spent that is the same on every machine: about one for each node of a case of the batch sweep.
    double work() const { return work_; }

private:
    struct CriticalStep {
        std::size_t step = 0;
        double growth = 1;
        std::map<Id, int> moves; ///< Those that the network's own taps and banks came to it with.
        std::vector<double> battery_kw;
        StepCases::Cuts cuts;
        double relief = 0; ///< 1 if supplying power helps, -1 if taking it does.

        bool operator==(const CriticalStep& other) const {
            return step == other.step && growth == other.growth && moves == other.moves;
        }
    };

    Network as_studied(Network network) const;
    /// The critical steps among those that the network fails. None if it keeps the limits.
    std::vector<CriticalStep> failures(const Network& network, std::vector<Breach>* broken = nullptr);
    CriticalStep critical_step(const Timeline& timeline, const StepRun& run, StepTrials& trials, std::size_t step,
                               double growth) const;
    void set_critical(std::vector<CriticalStep> steps);
    /// Of plans that differ only in their injections. Returns the work.
    double score_alike(const Plan& structure, std::span<const Plan* const> plans, std::span<Score> scores) const;

    const Task& task_;
    const Options& options_;
    const Control& control_;
    Workers workers_;
    StepTimes times_;
    Excuses excuses_;
    bool needs_nothing_ = false;
    Shortfall shortfall_;
    double exhausted_kwh_ = 0; ///< The largest new battery that ran out in the plan last verified.
    std::optional<Catalogue> catalogue_;

    std::vector<CriticalStep> critical_;
    Network brief_; ///< Runs through the critical steps alone, as do the next two.
    StepTimes brief_times_;
    Excuses brief_excuses_;
    std::vector<int> supplied_rows_;

    std::map<Plan, Score> known_;
    std::map<Plan, Score> refuted_; ///< Those that fail although they fit the critical steps.
    std::int64_t evaluations_ = 0;
    double work_ = 0;
};

} // namespace luciole::reinforcement
