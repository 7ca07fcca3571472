#include "core/study/planning/balance_study.h"

#include "core/base/stopwatch.h"
#include "core/model/names.h"
#include "core/planning/balancing/phase_balance.h"
#include "core/study/flow/flow_charts.h"
#include "core/study/flow/flow_values.h"
#include "core/study/options/choices.h"
#include "core/study/report/claims.h"

namespace luciole {
namespace {

std::string letters_of(const Nodes& nodes) {
    std::string letters;
    for (const int node : nodes) {
        letters += node_name(node);
    }
    return letters;
}

ReportTable move_table(const Network& network, const PhaseBalance& found) {
    ReportTable table{"moves",
                      found.moves.empty() ? Text() : Text::tr("Moves, the most useful first"),
                      {{"element", Text::tr("What moves")},
                       {"kind", Text::tr("Kind")},
                       {"branch", {}},
                       {"bus", Text::tr("Bus")},
                       {"from_phase", Text::tr("From phase")},
                       {"to_phase", Text::tr("To phase")},
                       {"from_nodes", {}},
                       {"to_nodes", {}},
                       {"kw", Text::tr("Power"), Unit::kw},
                       {"loss_kw", Text::tr("Loss after"), Unit::kw},
                       {"unbalance_percent", Text::tr("Unbalance after"), Unit::percent, 2}}};
    for (std::size_t index = 0; const auto& [tapping, to, kw] : found.moves) {
        const FlowResult& flow = found.flows[index++];
        const bool is_lateral = network.branches.contains(tapping.element);
        table.rows.push_back(
            {{name_or_number(network, tapping.element),
              is_lateral ? Term{"lateral", Text::tr("Lateral")} : Term{"load", Text::tr("Load")},
              is_lateral ? branch_number(network, tapping.element) : Value(), number_of(network, tapping.bus),
              letters_of(tapping.nodes), letters_of(to), tapping.nodes, to, kw, if_solved(flow, flow.loss_kw),
              if_solved(flow, flow.phases.most_unbalance_percent)},
             tapping.element});
    }
    return table;
}

Text what_it_does(const PhaseBalance& found, BalanceAim aim) {
    if (found.moves.empty()) {
        return found.movable == 0 ? Text::tr("No load or single-phase lateral has another phase to go to. A lateral "
                                             "that a tie or a loop leaves must keep its phase.")
                                  : Text::tr("No move was found that helps and leaves the limits no worse.");
    }
    const FlowResult& after = found.flows.back();
    return aim == BalanceAim::least_loss ? Text::tr("The loss falls from %1 to %2.")
                                               .arg(found.before.loss_kw, Unit::kw)
                                               .arg(after.loss_kw, Unit::kw)
                                         : Text::tr("The worst unbalance falls from %1 to %2.")
                                               .arg(found.before.phases.most_unbalance_percent, Unit::percent, 2)
                                               .arg(after.phases.most_unbalance_percent, Unit::percent, 2);
}

Report run_balance(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const BalanceOptions options{settings.integer("moves"), chosen<BalanceAim>(settings, "aim")};
    const PhaseBalance found = balance_phases(network, options, control, on_progress);
    const FlowResult& before = found.before;
    const FlowResult& after = found.flows.empty() ? before : found.flows.back();
    Report report{.title = Text::tr("Phase balancing"),
                  .verdict = what_it_does(found, options.aim),
                  .figures = {{"base_loss_kw", Text::tr("Loss before"), before.loss_kw, Unit::kw},
                              {"loss_kw", Text::tr("Loss"), after.loss_kw, Unit::kw},
                              {"base_unbalance_percent", Text::tr("Worst unbalance before"),
                               before.phases.most_unbalance_percent, Unit::percent, 2},
                              {"unbalance_percent", Text::tr("Worst unbalance"), after.phases.most_unbalance_percent,
                               Unit::percent, 2},
                              {"base_vmin_pu", Text::tr("Lowest voltage before"), before.vmin_pu, Unit::pu, 4},
                              {"vmin_pu", Text::tr("Lowest voltage"), after.vmin_pu, Unit::pu, 4},
                              {"movable", Text::tr("Loads and laterals tried"), static_cast<int>(found.movable)},
                              {"solve_seconds", {}, watch.seconds()}},
                  .tables = {move_table(network, found)},
                  .problems = after.problems};
    if (control.stop.stop_requested()) {
        state_claim(report, Claim::stopped_early, Sought::plan, report.verdict);
    } else if (!found.moves.empty()) {
        state_claim(report, Claim::best_found, Sought::plan, report.verdict);
    }
    if (!found.moves.empty()) {
        report.proposal = found.changes;
        const Network moved = with_changes(network, found.changes);
        const Topology topology = analyse_topology(network);
        report.charts = {
            voltage_profile(network, {{Text::tr("Before"), SeriesRole::baseline, network, before, topology},
                                      {{}, SeriesRole::result, moved, after, topology}})};
        std::ranges::transform(found.moves, std::back_inserter(report.marked),
                               [](const PhaseMove& move) { return move.tapping.element; });
    }
    assume(report, "one_load_level",
           Text::tr("The moves are chosen for the present load. A time series shows what they do at other hours."));
    return report;
}

} // namespace

Study balance_study() {
    return {.command = "balance",
            .title = Text::tr("Phase balancing"),
            .summary = Text::tr("Find the few moves of loads and laterals to other phases that help most."),
            .options = {{.key = "moves",
                         .kind = OptionKind::integer,
                         .label = Text::tr("Moves"),
                         .help = Text::tr("The most loads and laterals that may change phase."),
                         .default_value = static_cast<double>(BalanceOptions().most_moves),
                         .min = 1,
                         .max = 100},
                        {.key = "aim",
                         .kind = OptionKind::choice,
                         .label = Text::tr("Aim"),
                         .help = Text::tr("What the moves are to cut."),
                         .default_value = std::string("loss"),
                         .choices = {{"loss", Text::tr("Least loss")},
                                     {"unbalance", Text::tr("Least voltage unbalance")}}}},
            .run = run_balance,
            .needs = NetworkNeed::three_phase};
}

} // namespace luciole
