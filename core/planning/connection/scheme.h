#pragma once

#include "core/planning/reinforcement/measures.h"
#include "core/time/year/largest_fit.h"

#include <memory>

namespace luciole::connection {

/// A way of connecting the new unit, whatever its size.
struct Scheme {
    Id bus = Id::none;
    std::optional<double> power_factor; ///< In place of the unit's own.
    bool curtailable = false;
    std::optional<VoltVar> volt_var;
    reinforcement::Measures measures;
};

/// Returns the unit's id.
Id build(Network& network, NewUnit unit, const Scheme& scheme, double kw);

/// The year's network with the scheme built, in which batteries and curtailment are scheduled afresh for each size.
class SchemeTrials final : public SizeTrials {
public:
    SchemeTrials(const YearBase& base, Scheme scheme, std::stop_token stop)
        : base_(base), scheme_(std::move(scheme)), stop_(std::move(stop)) {}

    std::vector<Strain> solve_all(double kw) override;
    std::vector<Strain> solve_some(double kw, std::span<const std::size_t> steps) override;
    std::optional<Breach> worst_breach(double kw, std::size_t step) override;
    bool has_memory() const override;

    /// Whether that size keeps the limits at every step.
    bool holds(double kw);
    /// Whether it keeps them at these, which is much quicker to tell.
    bool may_hold(double kw, std::span<const std::size_t> steps);

    /// These three are of the last `solve_all`.
    const StepRun& run() const { return run_; }
    const Timeline& timeline() const { return whole_->timeline; }
    /// By step, beyond what is curtailed without the unit.
    std::vector<double> curtailed_kw() const;

private:
    struct Built {
        Built(const SchemeTrials& owner, double kw);

        Network network;
        Timeline timeline;
    };

    std::unique_ptr<Built> built_as_scheduled(double kw) const;

    const YearBase& base_;
    Scheme scheme_;
    std::stop_token stop_;
    std::unique_ptr<Built> whole_;
    StepRun run_;
};

} // namespace luciole::connection
