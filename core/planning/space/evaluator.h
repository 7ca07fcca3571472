#pragma once

#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/planning/space/plan_space.h"

namespace luciole::planning {

/// The state of a plan at the typical loading.
struct OperatingPoint {
    Voltages voltages;          ///< Empty if the load flow has no solution.
    std::vector<Complex> draws; ///< The net power that each node takes; at nominal voltage if there is no solution.

    double vm(int node) const { return voltages.empty() ? 1 : magnitude(voltages[node]); }
    /// The draws over the voltage magnitudes: currents, but for small angles.
    std::vector<Complex> currents() const;
};

/// Scores plans by full AC load flows: by the batch sweep on a radial grid where no unit holds a voltage, and by the
/// general solvers elsewhere. A score depends on the plan alone. Each thread needs its own.
class Evaluator {
public:
    explicit Evaluator(const PlanSpace& space, std::stop_token stop = {}) : space_(space), stop_(std::move(stop)) {}

    Score score(const Plan& plan);
    /// Scores the plan with each set of sizes. If `excesses` is given, it gets for each how far every limit is
    /// passed, negative where it is kept.
    void score_each(const Plan& plan, std::span<const Sizes> sizes, std::vector<Score>& scores,
                    std::vector<std::vector<double>>* excesses = nullptr);
    OperatingPoint operating_point(const Plan& plan);

    std::int64_t evaluations() const { return evaluations_; }
    /// A measure of time spent that is the same on every machine: about one for each node of a sweep.
    double work() const { return work_; }
    void add_work(double work) { work_ += work; }

private:
    void set_switches(const std::vector<int>& open);
    void add_case(const Plan& plan, const Sizes& sizes, double load_scale);
    void solve_cases(bool keep_voltages);
    bool solve_generally(Grid& grid, Voltages& voltages);
    void append_excesses(std::size_t index, std::vector<double>& excesses) const;

    const PlanSpace& space_;
    std::stop_token stop_;
    std::optional<std::vector<int>> open_;
    BatchSweep sweep_;
    bool sweeps_ = false;
    Grid switched_; ///< Without the open branches, where the batch sweep does not apply.
    Grid scratch_;
    std::optional<NewtonSolver> newton_;
    Voltages start_;

    BatchCases cases_;
    std::vector<FlowSummary> summaries_;
    Voltages voltages_; ///< Of each case in turn.
    std::vector<Score> one_score_;
    std::int64_t evaluations_ = 0;
    double work_ = 0;
};

} // namespace luciole::planning
