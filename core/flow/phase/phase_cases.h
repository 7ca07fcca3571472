#pragma once

#include "core/flow/limits.h"
#include "core/flow/phase/solver/lane_group.h"

// What CaseSolver does with a three-phase grid.

namespace luciole::phase {

class PhaseCases {
public:
    struct Outcome {
        FlowSummary summary;
        ControlState controls;
        std::vector<Id> hunting;
        std::vector<int> start; ///< The moves that it was solved from.
        std::size_t kept = 0;   ///< Where its voltages and loadings begin,
        std::size_t stride = 1; ///< and how far apart they lie.
    };

    /// Both must outlive it.
    PhaseCases(const Network& network, const Grid& outline, Accuracy accuracy);

    void open_branches(const std::vector<int>& open);

    /// Each case starts from its own moves or, with none given, from the network's.
    void solve(const GridCases& cases, std::span<const std::vector<int>* const> moves, bool keep_voltages,
               const std::stop_token& stop);
    /// Each starts where the one before left the taps and banks.
    void solve_in_turn(const GridCases& cases, const std::vector<int>& moves, bool keep_voltages,
                       const std::stop_token& stop);

    const Outcome& outcome(std::size_t index) const { return outcomes_[index]; }
    // These two need the voltages to have been kept.
    /// That of the phase which is furthest from nominal, or 1 at a node that has none.
    double vm(std::size_t index, int node) const;
    void list_excesses(std::size_t index, std::vector<Excess>& excesses) const;

private:
    void begin(const GridCases& cases, bool keep_voltages);
    void solve_jobs(const GridCases& cases, std::span<const LaneGroup::Job> jobs, const std::stop_token& stop);
    double kept(std::size_t index, std::size_t item) const {
        return kept_[outcomes_[index].kept + item * outcomes_[index].stride];
    }

    const Network& network_;
    const Grid& outline_;
    Accuracy accuracy_;
    std::vector<int> open_;
    std::optional<Circuit> circuit_;
    std::optional<LaneGroup> single_;
    std::optional<LaneGroup> wide_;
    std::vector<Outcome> outcomes_;
    bool keeps_voltages_ = false;
    std::vector<double> kept_;
    std::size_t kept_size_ = 0;
};

} // namespace luciole::phase
