#pragma once

#include "core/flow/case_solver.h"
#include "core/planning/space/plan_space.h"

namespace luciole::planning {

/// The state of a plan at the typical loading.
struct OperatingPoint {
    Voltages voltages;          ///< Empty if the load flow has no solution. In a three-phase grid they have no angles.
    std::vector<Complex> draws; ///< The net power that each node takes; at nominal voltage if there is no solution.

    double vm(int node) const { return voltages.empty() ? 1 : magnitude(voltages[node]); }
    /// The draws over the voltage magnitudes: currents, but for small angles.
    std::vector<Complex> currents() const;
};

/// Scores plans by full AC load flows. A score depends on the plan alone. Each thread needs its own.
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
    void add_case(const Plan& plan, const Sizes& sizes, const Loading& loading);
    void solve_cases(const Plan& plan, bool keep_voltages);

    const PlanSpace& space_;
    std::stop_token stop_;
    CaseSolver solver_{space_.network, space_.grid, Persistence::screening};
    GridCases cases_;
    std::vector<Score> one_score_;
    std::int64_t evaluations_ = 0;
    double work_ = 0;
};

} // namespace luciole::planning
