#include "core/study/whatif/scenarios_study.h"

#include "core/base/input_error.h"
#include "core/model/editing/scenarios.h"
#include "core/study/flow/flow_charts.h"

namespace luciole {
namespace {

struct Variant {
    Text name;
    Text changes;
    Network network;
    FlowResult flow;
    Topology topology;

    bool solved() const { return flow.converged && flow.vmin_bus != Id::none; }
};

Variant solve_variant(const Network& network, const Scenario* scenario, const std::stop_token& stop,
                      Problems& problems) {
    Variant variant{.name = Text::tr("As drawn"), .network = network};
    if (scenario != nullptr) {
        variant.name = Text::verbatim(scenario->name);
        variant.changes = describe_changes(*scenario);
        try {
            variant.network = with_scenario(network, *scenario);
        } catch (const InputError& error) {
            problems.push_back({Severity::error, "invalid_scenario", error.faults().front()});
            return variant;
        }
    }
    variant.flow = solve_flow(variant.network, {.stop = stop});
    variant.topology = analyse_topology(variant.network);
    for (Problem problem : variant.flow.problems) {
        if (problem.severity != Severity::note) {
            problem.message = Text::tr("%1: %2").arg(variant.name).arg(problem.message);
            // What a scenario adds has no id in the network itself.
            std::erase_if(problem.elements, [first_added = network.unused_id()](Id id) { return id >= first_added; });
            problems.push_back(std::move(problem));
        }
    }
    return variant;
}

Row row_of(const Variant& variant, const Variant& baseline) {
    const FlowResult& flow = variant.flow;
    const auto if_solved = [&](double value) { return variant.solved() ? Value(value) : Value(); };
    const bool comparable = &variant != &baseline && baseline.solved() && baseline.flow.loss_kw > 0;
    const auto warnings = static_cast<int>(std::ranges::count(flow.problems, Severity::warning, &Problem::severity));
    const Text state = !flow.converged ? Text::tr("no solution")
                       : warnings == 0 ? Text::tr("none")
                                       : Text::tr("%1").arg(warnings);
    return {{variant.name, flow.converged, &variant == &baseline, if_solved(flow.loss_kw),
             comparable ? if_solved(100 * (flow.loss_kw / baseline.flow.loss_kw - 1)) : Value(),
             if_solved(flow.vmin_pu), if_solved(flow.vmax_pu), if_solved(flow.unserved_kw), state, variant.changes}};
}

Report run_scenarios(const Network& network, const Settings& settings, const Control& control,
                     const ProgressCallback& /*on_progress*/) {
    if (network.scenarios.empty()) {
        throw InputError(Text::tr("The network has no scenarios. Make some under the window's Scenarios tab."));
    }
    const Id baseline = settings.is_set("baseline") ? find_scenario(network, settings.word("baseline")).id : Id::none;
    return compare_scenarios(network, baseline, control.stop);
}

} // namespace

Report compare_scenarios(const Network& network, Id baseline, const std::stop_token& stop) {
    Report report{.title = Text::tr("Scenarios")};
    std::vector<Variant> variants{solve_variant(network, nullptr, stop, report.problems)};
    for (const Scenario& scenario : network.scenarios) {
        variants.push_back(solve_variant(network, &scenario, stop, report.problems));
    }
    const Variant& reference =
        variants[network.scenarios.contains(baseline) ? network.scenarios.row_of(baseline) + 1 : 0];
    ReportTable table{.key = "scenarios",
                      .title = Text::tr("Scenarios"),
                      .columns = {{"name", Text::tr("Scenario")},
                                  {"converged", {}},
                                  {"baseline", {}},
                                  {"loss_kw", Text::tr("Loss"), Unit::kw},
                                  {"loss_change_percent", Text::tr("Change"), Unit::percent},
                                  {"vmin_pu", Text::tr("Lowest"), Unit::pu},
                                  {"vmax_pu", Text::tr("Highest"), Unit::pu},
                                  {"unserved_kw", Text::tr("Unserved"), Unit::kw},
                                  {"", Text::tr("Problems")},
                                  {"changes", Text::tr("Differences")}}};
    std::vector<ChartedFlow> flows;
    for (const Variant& variant : variants) {
        table.rows.push_back(row_of(variant, reference));
        report.answered = report.answered && variant.flow.converged;
        if (variant.solved()) {
            flows.push_back({variant.name, &variant == &reference ? SeriesRole::baseline : SeriesRole::result,
                             variant.network, variant.flow, variant.topology});
        }
    }
    report.verdict = Text::tr("The baseline is “%1”.").arg(reference.name);
    report.tables = {table};
    report.charts = {voltage_profile(network, flows), loss_by_branch(network, flows)};
    return report;
}

Study scenarios_study() {
    return {.command = "scenarios",
            .title = Text::tr("Compare scenarios"),
            .summary = Text::tr("Solve the network under each of its saved scenarios."),
            .options = {{.key = "baseline",
                         .kind = OptionKind::name,
                         .label = Text::tr("Baseline"),
                         .help = Text::tr("The name of the scenario that the others are compared with."),
                         .when_unset = Text::tr("as drawn")}},
            .run = run_scenarios};
}

} // namespace luciole
