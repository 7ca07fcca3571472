#pragma once

#include "core/flow/grid_cases.h"
#include "core/flow/phase/solver/phase_newton.h"
#include "core/flow/phase/solver/stepping.h"

namespace luciole::phase {

struct Accuracy {
    double tolerance_pu = 1e-9;
    int most_passes = 0; ///< At one position of the controls. With 0, Newton takes over where they go too slowly.
    bool by_newton = false;
};

/// Solves a few cases side by side, each until its own controls are at rest.
class LaneGroup {
public:
    struct Job {
        std::size_t index = 0;                   ///< Of its case.
        const std::vector<int>* moves = nullptr; ///< Where its taps and banks start.
    };

    /// What becomes of one.
    struct Lane {
        bool converged = false;
        bool by_newton = false;
        Stepping stepping;
        std::vector<Complex> corrections;
        std::vector<Holding> holdings;
        std::vector<double> changes; ///< At each iteration, in per unit.
    };

    /// The outline and the circuit must outlive it.
    LaneGroup(const Grid& outline, const Circuit& circuit, std::size_t width, Accuracy accuracy);

    /// Takes as many jobs as it is wide, at most.
    void solve(const GridCases& cases, std::span<const Job> jobs, const std::stop_token& stop);

    const Lanes& lanes() const { return lanes_; }
    const Lane& lane(std::size_t index) const { return states_[index]; }

private:
    struct State : Lane {
        bool is_running = false;
        int passes = 0;       ///< Since the controls last changed anything.
        double next_look = 0; ///< The change below which the controls look again, before it has converged.
        InverterRelaxation inverters;
        std::vector<int> factored; ///< The moves that the lane's factors are for.
    };

    void load(const GridCases& cases, std::span<const Job> jobs);
    void add_to_unit(Id element, std::size_t lane, Complex supply);
    void add_at_bus(const GridCases::Addition& addition, std::size_t lane);
    void wake_columns();
    void factor(std::size_t lane);
    void resume(std::size_t lane);
    void start_newton(std::size_t lane);
    void after_pass(std::size_t lane, double change);
    void after_solution(std::size_t lane);
    bool relax_inverters(std::size_t lane);

    const Grid& outline_;
    const PhaseGrid& grid_;
    Accuracy accuracy_;
    Lanes lanes_;
    std::array<State, most_lanes> states_;
    std::vector<std::array<Complex, most_lanes>> added_; ///< What each added leg draws.
    std::vector<Complex> tail_;
};

} // namespace luciole::phase
