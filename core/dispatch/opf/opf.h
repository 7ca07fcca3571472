#pragma once

#include "core/base/control.h"
#include "core/flow/flow.h"
#include "core/model/progress.h"
#include "core/search/search.h"

#include <map>

namespace luciole {

enum class OpfMethod {
    interior_point,
    quasi_newton,
    newton,
    successive_lp,
    dc,
    lossless,       ///< This and the next three are economic dispatch, which sees no limit but those on P.
    constant_loss,  ///< The loss is that of the network as it stands.
    lambda_fixed,   ///< Lambda iteration, with the B-coefficients of the network as it stands.
    lambda,         ///< Lambda iteration, with B-coefficients refreshed until the dispatch settles.
    binary_genetic, ///< This and the next run a load flow for each candidate.
    metaheuristic,
};

/// Whether the method keeps every limit under the AC equations, and so also sets voltages and taps.
bool is_full_opf(OpfMethod method);

enum class OpfObjective { cost, loss };

enum class BranchLimit { as_stated, power, current };

struct OpfOptions {
    OpfMethod method = OpfMethod::interior_point;
    Metaheuristic metaheuristic = Metaheuristic::swarm;
    SearchSettings search;
    int segments = 0; ///< Of each cost curve in the DC method; 0 refines them until the answer is exact.

    /// The cost objective is cost_weight F + (1 - cost_weight) emission_price E, for fuel cost F and NOx E.
    OpfObjective objective = OpfObjective::cost;
    double cost_weight = 1;
    double emission_price = 550.66; ///< $/t
    bool elastic = false;           ///< Elastic loads are chosen too, and their benefit is taken off the cost.

    BranchLimit branch_limit = BranchLimit::as_stated;
    std::map<Id, double> ratings_kva; ///< In place of these branches' own; 0 for none.

    bool hold_voltages = false; ///< Keep every voltage set-point.
    std::vector<Id> taps;       ///< The branches whose ratio is chosen.
    double tap_min = 0.9;
    double tap_max = 1.1;
    std::vector<Id> shifts;      ///< The branches whose phase shift is chosen.
    double shift_range_deg = 30; ///< Either way from the present shift.
};

enum class LimitKind { active_power, reactive_power, voltage, rating, angle, tap };

/// A limit that a solution has reached or passed.
struct ReachedLimit {
    LimitKind kind = LimitKind::voltage;
    Id element = Id::none;
    bool upper = true;
    Quantity value;
    double bound = 0;
    double excess_pu = 0; ///< How far it is passed.

    bool broken() const;
};

/// "Line 7: rating".
Text limit_name(const Network& network, const ReachedLimit& limit);

enum class OpfEnding {
    converged,
    stopped,
    infeasible, ///< The result is the point that breaks the limits least.
    failed,     ///< The method found no answer, though there may be one.
};

struct OpfResult {
    OpfEnding ending = OpfEnding::failed;
    bool feasible = false; ///< Whether `flow` keeps every limit.

    // As the method sees them. For a full OPF that is as in `flow`.
    std::vector<Power> generators;  ///< By row. Empty if the method reached no operating point.
    std::optional<double> cost;     ///< Fuel, in $/h, if every generator that runs has a cost.
    std::optional<double> emission; ///< NOx, in t/h, likewise.
    double loss_kw = 0;
    /// By bus row, what one more MW of load adds to the objective: $/MWh, or MW of loss. Searches give none.
    std::vector<std::optional<double>> prices;

    Changes changes;
    FlowResult flow;                  ///< The ordinary load flow of the network with the changes.
    std::optional<double> flow_cost;  ///< With the source's output as in `flow`.
    std::vector<ReachedLimit> limits; ///< The most broken first.
    Problems problems;

    std::int64_t iterations = 0; ///< Or load flows, for a search.
    std::vector<double> history; ///< The objective after each iteration, in $/h or kW.
    double seconds = 0;

    bool answered() const { return ending == OpfEnding::converged || (ending == OpfEnding::stopped && feasible); }
};

/// The rating that holds under these options.
struct Rating {
    double kva = 0; ///< 0 where there is none.
    bool is_current = false;
};
Rating rating_of(const Network& network, const Branch& branch, const OpfOptions& options);

/// What counts against the rating at the worse end of the branch in that row, in kVA.
double rated_flow_kva(const Network& network, const FlowResult& flow, std::size_t row, const Rating& rating);

/// The fuel cost in $/h of these outputs, by row, if every generator that runs has a sound curve.
std::optional<double> fuel_cost(const Network& network, const std::vector<Power>& generators);
/// Likewise their NOx, in t/h.
std::optional<double> nox_emission(const Network& network, const std::vector<Power>& generators);

/// Chooses outputs and set-points. Throws InputError for missing or flawed data that it needs, and for options that
/// do not fit the network or each other. Any number of threads may call it at once.
OpfResult solve_opf(const Network& network, const OpfOptions& options = {}, const Control& control = {},
                    const ProgressCallback& on_progress = {});

} // namespace luciole
