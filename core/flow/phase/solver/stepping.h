#pragma once

#include "core/flow/controls/coming_to_rest.h"
#include "core/flow/phase/solver/lanes.h"

// How taps and banks come to rest in a three-phase network. After each load flow every control proposes a move, and
// those with the least delay make theirs together. A tap changer that is N steps from its set-point takes 70 % of them.
// This is the rule of OpenDSS. Controls without a delay go first, a step at a time, as in a balanced network.

namespace luciole::phase {

/// The taps and banks of the case in one lane.
class Stepping {
public:
    enum class Step { rests, moved, unsure };

    void start(const std::vector<int>& moves);

    /// `doubt` is how far the lane's voltages may still be from their solution, in per unit. Nothing moves if that
    /// could change what is done.
    Step advance(const Lanes& lanes, std::size_t lane, double doubt);

    /// As Settling::recover.
    bool recover(const PhaseGrid& grid);

    const std::vector<int>& moves() const { return moves_; }
    /// How far each was from its band at the last look: positive where it should raise the voltage.
    const std::vector<double>& deviations() const { return deviations_; }
    std::vector<Id> hunting;

private:
    void move_the_earliest(const PhaseGrid& grid);
    double delay_of(const SteppedControl& control, std::size_t index) const;

    std::vector<int> moves_;
    std::vector<int> proposed_;
    std::vector<double> deviations_;
    std::vector<char> has_opened_;
    StepHistory history_;
    int rounds_ = 0;
    bool recovered_ = false;
};

} // namespace luciole::phase
