#pragma once

#include "core/base/control.h"
#include "core/flow/flow.h"
#include "core/flow/switching.h"
#include "core/model/claim.h"
#include "core/model/progress.h"
#include "core/planning/plan_options.h"

namespace luciole {

enum class UnitKind { dg, capacitor, existing_dg };

struct PlannedUnit {
    UnitKind kind = UnitKind::dg;
    Id element = Id::none; ///< In the network with the plan applied.
    Id bus = Id::none;
    double p_kw = 0;
    double q_kvar = 0;
    double investment = 0; ///< $
};

enum class PlanEnding {
    exhausted, ///< Every combination of sites and switch positions was tried.
    settled,   ///< The search no longer improved.
    spent,     ///< It did all the work it was allowed.
    stopped,
    timed_out,
};

struct PlanResult {
    bool feasible = false; ///< If not, this is the plan that breaks the limits least.
    PlanEnding ending = PlanEnding::settled;
    std::vector<PlannedUnit> units;
    std::vector<SwitchOperation> switching; ///< In order. A supply is interrupted only where two may not be paralleled.
    Changes changes;
    double investment = 0; ///< $

    FlowResult before; ///< Both by the ordinary load flow.
    FlowResult after;
    std::optional<Appraisal> appraisal; ///< Where the aim is the net present value.
    Problems problems;

    std::int64_t evaluations = 0; ///< Plans tried.
    std::int64_t trees = 0;       ///< Radial configurations, where all were tried.
    double seconds = 0;

    bool is_conclusive = false; ///< It tried every plan there is, with no size left to a local search.
    std::vector<SwitchingOutcome>
        switching_outcomes; ///< After each operation. Empty if it was stopped before checking them.

    Claim claim() const {
        return ending == PlanEnding::stopped || ending == PlanEnding::timed_out ? Claim::stopped_early
               : !feasible                                                      ? Claim::none_found
               : is_conclusive                                                  ? Claim::proved_best
                                                                                : Claim::best_found;
    }
};

/// Sites and sizes DGs and capacitors and sets switches, all together. Throws InputError if there is nothing to plan
/// or the options do not fit the network.
PlanResult plan_network(const Network& network, const PlanOptions& options, const Control& control = {},
                        const ProgressCallback& on_progress = {});

} // namespace luciole
