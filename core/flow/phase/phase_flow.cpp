#include "core/flow/phase/phase_flow.h"

#include "core/flow/balanced/results.h"
#include "core/flow/diagnosis/diagnosis.h"
#include "core/flow/diagnosis/flow_problems.h"
#include "core/flow/diagnosis/plausibility.h"
#include "core/model/editing/editing.h"
#include "core/model/flaws.h"
#include "core/model/kinds.h"

namespace luciole::phase {
namespace {

constexpr std::size_t most_named_buses = 5;

/// The greatest share at which `flow_at(share)` converges, to two digits, and its flow there. It converges at 0.
std::pair<double, FlowResult> greatest_share(auto flow_at, FlowResult at_zero, const std::stop_token& stop) {
    constexpr double precision = 2e-3;
    constexpr double least_share = 1e-6;
    std::pair best(0.0, std::move(at_zero));
    for (double fails = 1; fails - best.first > std::max(precision * fails, least_share) && !stop.stop_requested();) {
        const double share = (best.first + fails) / 2;
        if (FlowResult flow = flow_at(share); flow.converged) {
            best = {share, std::move(flow)};
        } else {
            fails = share;
        }
    }
    return best;
}

std::vector<Id> top_buses(const Network& network, const std::vector<double>& scores) {
    std::vector<Id> buses;
    for (std::size_t row = 0; row < scores.size(); ++row) {
        if (scores[row] > 0) {
            buses.push_back(network.buses[row].id);
        }
    }
    std::ranges::stable_sort(buses, std::greater{}, [&](Id bus) { return scores[network.buses.row_of(bus)]; });
    buses.resize(std::min(buses.size(), most_named_buses));
    return buses;
}

Problem explain_failure(const Network& network, const FlowOptions& options) {
    const auto flow_at = [&](double load, double generation) {
        Network lighter = network;
        scale_loads(lighter, load);
        std::ranges::for_each(lighter.dgs, [&](Dg& dg) { dg.output *= generation; });
        std::ranges::for_each(lighter.batteries, [&](Battery& battery) { battery.output *= generation; });
        for (Generator& generator : lighter.generators) {
            generator.p_kw *= generation;
            generator.q_kvar *= generation;
        }
        return solve_by_phase(lighter, {.q_limits = options.q_limits, .diagnose = false, .stop = options.stop});
    };
    FlowResult unloaded = flow_at(0, 0);
    if (!unloaded.converged) {
        return {
            Severity::error, "not_converged",
            Text::tr("The load flow does not converge even without load, so the fault is in the impedances, windings, "
                     "banks or voltage set-points.")};
    }
    const auto [share, flow] =
        greatest_share([&](double each) { return flow_at(each, each); }, std::move(unloaded), options.stop);
    std::vector<double> supplies(network.buses.size());
    double supply_kva = 0;
    for_each_behaviour(network, [&](const auto& unit, const Behaviour& behaviour) {
        const double kva = unit.in_service && !(behaviour.control && behaviour.control->is_source)
                               ? std::abs(behaviour.supply_kva)
                               : 0;
        supplies[network.buses.row_of(unit.bus)] += kva;
        supply_kva += kva;
    });
    if (supply_kva > std::abs(total_load(network))) {
        return excess_generation_problem(network, share, supply_kva, top_buses(network, supplies));
    }
    std::vector<double> weakness;
    weakness.reserve(flow.phases.buses.size());
    for (const BusPhases& bus : flow.phases.buses) {
        weakness.push_back(bus.lowest_pu > 0 ? 1 / bus.lowest_pu : 0);
    }
    return overload_problem(network, share, total_load(network).real(), top_buses(network, weakness));
}

void solve_into(const Network& network, Grid& outline, const Circuit& circuit, const FlowOptions& options,
                FlowResult& result) {
    const bool by_newton = options.method == FlowMethod::newton;
    LaneGroup group(outline, circuit, 1, {options.tolerance_pu, options.max_iterations, by_newton});
    GridCases cases;
    cases.add_case();
    group.solve(cases, std::array{LaneGroup::Job{0, &outline.controls.state.moves}}, options.stop);
    const LaneGroup::Lane& lane = group.lane(0);
    result.method = lane.by_newton ? FlowMethod::newton : FlowMethod::current_injection;
    result.iterations = static_cast<int>(lane.changes.size());
    result.mismatch_pu = lane.changes;
    if (lane.converged) {
        outline.controls.state = {lane.stepping.moves(), lane.corrections};
        for (std::size_t index = 0; index < lane.holdings.size(); ++index) {
            const Id bus = bus_of(network, outline.phases->holders[index].elements.front());
            if (const auto [kvar, is_at_limit] = lane.holdings[index]; is_at_limit) {
                outline.nodes[outline.node_of_bus[network.buses.row_of(bus)]].held_q = kvar / outline.base_kva;
            }
        }
        write_solution(network, outline, group, result);
        report_phases(network, group, result);
        return;
    }
    const bool explains = options.diagnose && options.max_iterations == 0;
    Problem problem = explains ? explain_failure(network, options)
                               : Problem{Severity::error, "not_converged",
                                         Text::tr("%1 did not converge in %2 iterations.")
                                             .arg(method_name(result.method))
                                             .arg(result.iterations)};
    if (options.stop.stop_requested()) {
        problem = {Severity::error, "stopped", Text::tr("The load flow was stopped before it converged.")};
    }
    result.problems.push_back(std::move(problem));
}

} // namespace

FlowResult solve_by_phase(const Network& network, const FlowOptions& options) {
    Grid outline = make_grid(network, {.q_limits = options.q_limits, .by_phase = true});
    const Circuit circuit = make_circuit(network, outline, {});
    FlowResult result = unsolved_result(network, outline);
    write_supply(network, outline, circuit, result);
    result.method = options.method;
    result.problems = flaw_errors(network, flaws_in_enforced_limits(network, options.q_limits));
    if (options.method != FlowMethod::automatic && options.method != FlowMethod::newton &&
        options.method != FlowMethod::current_injection) {
        result.problems.push_back(
            {Severity::error, "method_not_applicable",
             Text::tr("%1 is for balanced networks. Use the automatic method (auto), which solves "
                      "each phase.")
                 .arg(method_name(options.method))});
    }
    if (result.problems.empty()) {
        solve_into(network, outline, circuit, options, result);
    }
    report_dead_parts(network, outline, result);
    report_wiring(network, outline, result);
    if (result.converged) {
        report_limits(network, outline, result);
    }
    const auto add = [&](Problems more) { std::ranges::move(more, std::back_inserter(result.problems)); };
    if (options.diagnose && !outline.nodes.empty() && result.iterations > 0 && !result.converged) {
        add(likely_unit_errors(network, outline, options.stop));
    }
    add(implausible_data(network, outline));
    return result;
}

} // namespace luciole::phase
