#pragma once

#include "core/model/sizing.h"
#include "core/planning/economics.h"
#include "core/search/search.h"

namespace luciole {

enum class DgType {
    active,    ///< P only, at a firm output.
    both,      ///< P and Q, like a synchronous machine.
    reactive,  ///< Q only, like a synchronous condenser.
    absorbing, ///< P while absorbing Q, like an induction machine.
};

enum class PlanAim { least_loss, net_present_value };

/// Runs the network at its best with given new units, which it also sizes: an optimal power flow, say.
struct PlanOperation {
    Unit unit = Unit::kw; ///< Of its objective.
    std::function<Operation(const SizingProblem&)> run;
};

/// What may be changed, within which limits, to what end and by which method.
struct PlanOptions {
    int dgs = 0;
    DgType dg_type = DgType::active;
    double dg_min_kw = 0;            ///< Sizes are kvar for DgType::reactive.
    std::optional<double> dg_max_kw; ///< The total load, if not given.
    std::vector<double> dg_sizes_kw; ///< One for each DG, if their sizes are not to be chosen.
    std::optional<double> min_power_factor;
    double absorbing_power_factor = 0.9;
    std::optional<double> penetration_percent; ///< A cap on all DG, old and new, as a share of the load.
    bool adjust_dgs = false;                   ///< Also choose the outputs of the DGs already there.
    std::vector<Id> adjusted_dgs;              ///< Which of them, if not all.

    int capacitors = 0;
    std::optional<double> capacitor_max_kvar;
    double capacitor_step_kvar = 0; ///< 0 for any size.
    std::vector<double> capacitor_sizes_kvar;
    bool constant_kvar = false; ///< Banks give their rating at any voltage.

    std::vector<int> candidates;  ///< Bus numbers. If empty, every bus without a unit that sets its voltage.
    std::optional<double> budget; ///< A cap on the investment, in $.

    bool reconfigure = false;
    std::vector<int> locked; ///< Branch numbers, besides those that the network locks.
    std::optional<int> max_operations;

    bool ignore_limits = false;
    PlanAim aim = PlanAim::least_loss;
    Economics economics;
    /// Limits hold at the network's own load and, with the net present value, at each level where it now keeps them.
    /// This makes them hold at every level, in every year, whatever the aim.
    bool limits_at_all_levels = false;

    /// If given, it judges new DGs in place of the load flow, and also runs the network they are compared with.
    std::optional<PlanOperation> operation;

    bool exhaustive = false;
    std::optional<Metaheuristic> metaheuristic; ///< With neither this nor `exhaustive`, the method is automatic.
    SearchSettings search;
    double effort = 1; ///< Multiplies how long the automatic method goes on.
    std::optional<double> time_limit_seconds;

    bool adjusts(const Dg& dg) const {
        return adjust_dgs && dg.p_kw > 0 && (adjusted_dgs.empty() || std::ranges::count(adjusted_dgs, dg.id) > 0);
    }
};

} // namespace luciole
