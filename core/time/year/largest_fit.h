#pragma once

#include "core/time/steps/step_trials.h"

// The largest new unit that keeps the limits at every step. Its size is sought on a few critical steps, and then tried
// on all. Those that break a limit become critical too, and it goes round again.

namespace luciole {

/// The network with a new unit of any size.
class SizeTrials {
public:
    SizeTrials() = default;
    SizeTrials(const SizeTrials&) = delete;
    SizeTrials& operator=(const SizeTrials&) = delete;
    virtual ~SizeTrials() = default;

    /// Every step, in turn.
    virtual std::vector<Strain> solve_all(double kw) = 0;
    /// Taps, banks and schedules are as in the last `solve_all`.
    virtual std::vector<Strain> solve_some(double kw, std::span<const std::size_t> steps) = 0;
    virtual std::optional<Breach> worst_breach(double kw, std::size_t step) = 0;
    /// Whether a step depends on the others, so that `solve_some` is only an estimate.
    virtual bool has_memory() const = 0;
};

struct LargestFit {
    double kw = 0;                   ///< It was solved at every step.
    std::optional<std::size_t> step; ///< That at which a larger one fails. None if nothing bounds it.
    std::optional<Breach> breach;    ///< None if that step has no solution.
};

/// The year's network as it stands: what a new unit is compared with.
struct YearBase {
    /// Throws InputError if it has no solution at some step, or is stopped.
    YearBase(const Year& studied, const std::stop_token& stop);

    const Year& year;
    Timeline timeline;
    ExcusedRun solved;
    std::vector<std::size_t> critical_steps; ///< Those at which the year's unit is likeliest to break a limit.
    double load_kw = 0;                      ///< Apparent, and never 0: the scale of sizes.
};

struct FitOptions {
    double breaks_kw = unlimited; ///< A size that is known not to fit.
    /// A network that has memory is solved through until a size that is larger by this share is known to fail. With
    /// none, the size holds, and a larger one might too.
    std::optional<double> edge_within;
};

/// Nothing if it was stopped.
std::optional<LargestFit> largest_fit(SizeTrials& trials, const YearBase& base, const FitOptions& options,
                                      const std::stop_token& stop);

/// The year's unit as a plain injection at one bus after another. What the network has scheduled stays as it is.
class InjectionTrials final : public SizeTrials {
public:
    InjectionTrials(const YearBase& base, const std::stop_token& stop);

    void move_to(Id bus);

    std::vector<Strain> solve_all(double kw) override;
    std::vector<Strain> solve_some(double kw, std::span<const std::size_t> steps) override;
    std::optional<Breach> worst_breach(double kw, std::size_t step) override;
    bool has_memory() const override { return base_.timeline.has_stepped_controls(); }

private:
    void add_case(GridCases& cases, std::size_t step, double kw) const;
    const StepMoves& moves() const { return moves_.empty() ? base_.solved.run.moves : moves_; }

    const YearBase& base_;
    StepTrials trials_;
    Complex per_kw_;
    std::vector<std::size_t> running_steps_; ///< The others are as they were without it.
    int node_ = -1;
    StepMoves moves_;
};

} // namespace luciole
