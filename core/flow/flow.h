#pragma once

#include "core/flow/phase_flows.h"
#include "core/model/network.h"
#include "core/model/problem.h"

#include <array>
#include <optional>
#include <stop_token>
#include <vector>

namespace luciole {

enum class FlowMethod {
    automatic,
    sweep,
    polynomial,
    tellegen,
    bibc,
    newton,
    fast_decoupled,
    gauss_seidel,
    dc,
    current_injection, ///< What `automatic` uses on a three-phase network.
};

/// "fast-decoupled": the method's name on the command line.
const char* method_key(FlowMethod method);
Text method_name(FlowMethod method);

struct FlowOptions {
    FlowMethod method = FlowMethod::automatic;
    bool q_limits = false; ///< Hold generators within their reactive limits. DGs and regulators always are.
    double tolerance_pu = 1e-9;
    int max_iterations = 0; ///< 0 for a limit that suits the method.
    bool diagnose = true;   ///< Look for the cause of a failure, which takes many more load flows.
    std::stop_token stop;
};

/// In a three-phase network, the voltage is that of the phase which is furthest from nominal.
struct BusFlow {
    bool energized = false;
    double vm_pu = 0;
    double va_deg = 0;
};

/// Powers enter the branch at each end.
struct BranchFlow {
    bool energized =
        false; ///< Closed and supplied. One that is live from a single end is not, yet has its flow and loss.
    double p_from_kw = 0;
    double q_from_kvar = 0;
    double p_to_kw = 0;
    double q_to_kvar = 0;
    double loss_kw = 0;
    double loss_kvar = 0;                  ///< In the series reactance.
    std::optional<double> current_a;       ///< At the `from` end, where its voltage is stated.
    std::optional<double> loading_percent; ///< At the worse end, where there is a rating.
    double shunt_loss_kw = 0;              ///< The part of the loss that is in the iron, or in a line's insulation.
};

struct ThreeWindingFlow {
    bool energized = false;
    std::array<Power, 3> windings; ///< Entering each.
    double loss_kw = 0;
    double iron_loss_kw = 0;               ///< A part of that.
    std::optional<double> loading_percent; ///< Of the winding that is worst off.
};

/// Where a tap changer or a bank in steps has come to rest.
struct StepPosition {
    Id element = Id::none;
    double position = 0;
    double ratio = 1; ///< What a tap changer multiplies its winding's voltage by.
};

/// Each list has one entry for each row of the network's table of that name. Unless `converged`, only the
/// `energized` flags, `unserved_kw`, `problems` and the account of the iterations mean anything.
struct FlowResult {
    bool converged = false;
    FlowMethod method = FlowMethod::automatic; ///< The one that gave this result.
    int iterations = 0;
    std::vector<double> mismatch_pu; ///< After each iteration.
    double solve_seconds = 0;

    std::vector<BusFlow> buses;
    std::vector<BranchFlow> branches;
    std::vector<Power> loads;
    std::vector<Power> generators;
    std::vector<Power> dgs;
    std::vector<Power> shunts;
    std::vector<Power> regulators;

    double loss_kw = 0;
    double loss_kvar = 0;
    double served_kw = 0;
    double unserved_kw = 0;
    double source_kw = 0; ///< From all sources together.
    double vmin_pu = 0;
    double vmax_pu = 0;
    Id vmin_bus = Id::none; ///< None where no bus is energized.
    Id vmax_bus = Id::none;

    Problems problems; ///< Why it failed; or limits passed, dead parts and doubtful data.

    bool operable = true; ///< False if a named method converged on the lower branch of the nose curve.

    std::vector<ThreeWindingFlow> three_windings;
    std::vector<StepPosition> positions; ///< Of each tap changer, then of each bank in steps.
    double source_kvar = 0;
    double iron_loss_kw = 0;    ///< The part of the loss that is in transformers' cores.
    double leakage_loss_kw = 0; ///< The part that is in lines' conductance. The rest is in the copper.
    std::vector<Power> batteries;
    PhaseFlows phases; ///< Empty on a balanced network.
};

/// Solves a valid network, with its controls acting. An empty or wholly dead one converges, with nothing energized.
FlowResult solve_flow(const Network& network, const FlowOptions& options = {});

} // namespace luciole
