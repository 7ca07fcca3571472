#include "core/study/flow/flow_study.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/study/flow/flow_charts.h"
#include "core/study/flow/flow_tables.h"
#include "core/study/flow/flow_values.h"

namespace luciole {
namespace {

Text flow_verdict(const FlowResult& result) {
    if (!result.converged) {
        return Text::tr("No solution was found.");
    }
    if (result.vmin_bus == Id::none) {
        return Text::tr("No bus is supplied.");
    }
    if (!result.operable) {
        return Text::tr("Converged, but on the lower branch of the nose curve, where no network can be run.");
    }
    if (result.method == FlowMethod::dc) {
        return Text::tr("An approximation: it leaves out losses and reactive power, and takes every voltage as 1 pu.");
    }
    return result.iterations == 1 ? Text::tr("Converged in 1 iteration.")
                                  : Text::tr("Converged in %1 iterations.").arg(result.iterations);
}

std::vector<Figure> flow_figures(const Network& network, const FlowResult& result) {
    const auto unless_zero = [](const Text& label, double value) { return value == 0 ? Text() : label; };
    return {
        {"converged", {}, result.converged},
        {"operable", {}, result.converged ? Value(result.operable) : Value()},
        {"method", Text::tr("Method"), Term{method_key(result.method), method_name(result.method)}},
        {"iterations", {}, result.iterations},
        {"loss_kw", Text::tr("Loss"), if_solved(result, result.loss_kw), Unit::kw},
        {"copper_loss_kw", unless_zero(Text::tr("In copper"), result.iron_loss_kw + result.leakage_loss_kw),
         if_solved(result, result.loss_kw - result.iron_loss_kw - result.leakage_loss_kw), Unit::kw},
        {"iron_loss_kw", unless_zero(Text::tr("In iron"), result.iron_loss_kw), if_solved(result, result.iron_loss_kw),
         Unit::kw},
        {"leakage_loss_kw", unless_zero(Text::tr("In lines' insulation"), result.leakage_loss_kw),
         if_solved(result, result.leakage_loss_kw), Unit::kw},
        {"loss_kvar", Text::tr("Reactive loss"), if_solved(result, result.loss_kvar), Unit::kvar},
        {"vmin_pu", Text::tr("Lowest voltage"), if_solved(result, result.vmin_pu), Unit::pu, 4},
        {"vmin_bus", Text::tr("Lowest at bus"), number_of(network, result.vmin_bus)},
        {"vmax_pu", Text::tr("Highest voltage"), if_solved(result, result.vmax_pu), Unit::pu, 4},
        {"vmax_bus", Text::tr("Highest at bus"), number_of(network, result.vmax_bus)},
        {"served_kw", Text::tr("Load supplied"), if_solved(result, result.served_kw), Unit::kw},
        {"unserved_kw", unless_zero(Text::tr("Load not supplied"), result.unserved_kw), result.unserved_kw, Unit::kw},
        {"source_kw", Text::tr("From the sources"), if_solved(result, result.source_kw), Unit::kw},
        {"source_kvar", {}, if_solved(result, result.source_kvar), Unit::kvar},
        {"solve_seconds", {}, result.solve_seconds},
        {"", Text::tr("Time"), result.solve_seconds * 1e3, Unit::millisecond}};
}

std::vector<Chart> charts(const Network& network, const FlowResult& result, const Topology& topology) {
    const std::vector<ChartedFlow> flows{{{}, SeriesRole::result, network, result, topology}};
    std::vector<Chart> all{voltage_profile(network, flows), loss_by_branch(network, flows)};
    if (has_several_feeders(network, topology)) {
        all.push_back(loss_by_feeder(flows.front()));
    }
    return all;
}

Report run_flow(const Network& network, const Settings& settings, const Control& control, const ProgressCallback&) {
    FlowOptions options = read_convergence_options(settings, control);
    options.method =
        flow_methods.at(std::ranges::find(flow_methods, settings.word("method"), method_key) - flow_methods.begin());
    return flow_report(network, solve_flow(network, options));
}

} // namespace

Report flow_report(const Network& network, const FlowResult& result) {
    Report report{.title = Text::tr("Load flow"),
                  .verdict = flow_verdict(result),
                  .answered = result.converged,
                  .figures = flow_figures(network, result),
                  .problems = result.problems};
    if (const PhaseFlows& phases = result.phases; phases.most_unbalanced_bus != Id::none) {
        report.figures.insert(
            std::ranges::find(report.figures, "served_kw", &Figure::key),
            {{"unbalance_percent", Text::tr("Worst unbalance"), phases.most_unbalance_percent, Unit::percent, 2},
             {"unbalance_bus", Text::tr("Worst at bus"), number_of(network, phases.most_unbalanced_bus)}});
    }
    const Topology topology = analyse_topology(network);
    report.tables = flow_tables(network, result, topology);
    if (result.converged && result.method != FlowMethod::dc) {
        report.charts = charts(network, result, topology);
    }
    if (!result.converged && !result.problems.empty()) {
        report.marked = result.problems.front().elements;
    }
    return report;
}

Option q_limits_option() {
    return {.key = "q-limits",
            .kind = OptionKind::flag,
            .label = Text::tr("Reactive limits"),
            .help = Text::tr("Hold generators within their reactive limits, letting their voltage go. DGs and "
                             "STATCOMs always keep to theirs; sources never do."),
            .default_value = false};
}

std::vector<Option> convergence_options() {
    return {q_limits_option(),
            {.key = "tolerance",
             .label = Text::tr("Tolerance"),
             .help = Text::tr("The mismatch at which iterations stop."),
             .unit = Unit::pu,
             .default_value = FlowOptions().tolerance_pu,
             .min = 1e-13,
             .max = 0.1,
             .group = Text::tr("Convergence")},
            {.key = "max-iterations",
             .kind = OptionKind::integer,
             .label = Text::tr("Iteration limit"),
             .help = Text::tr("Give up after this many iterations."),
             .when_unset = Text::tr("to suit the method"),
             .min = 1,
             .max = 1e7,
             .group = Text::tr("Convergence")}};
}

FlowOptions read_convergence_options(const Settings& settings, const Control& control) {
    return {.q_limits = settings.flag("q-limits"),
            .tolerance_pu = settings.real("tolerance"),
            .max_iterations = static_cast<int>(settings.optional_real("max-iterations").value_or(0)),
            .stop = control.stop};
}

Study flow_study() {
    Option method{.key = "method",
                  .kind = OptionKind::choice,
                  .label = Text::tr("Method"),
                  .help = Text::tr("The automatic choice is the current sweep for a plain radial feeder and "
                                   "Newton-Raphson otherwise, with other starts if those fail. A three-phase network "
                                   "is solved by current injection."),
                  .default_value = std::string(method_key(FlowMethod::automatic))};
    for (const FlowMethod choice : flow_methods) {
        method.choices.push_back({method_key(choice), method_name(choice)});
    }
    Condition iterates{"method"};
    for (const FlowMethod choice : flow_methods) {
        if (choice != FlowMethod::dc) {
            iterates.choices.emplace_back(method_key(choice));
        }
    }
    std::vector<Option> options = convergence_options();
    for (Option& option : options) {
        option.shown_when = {iterates};
    }
    options.insert(options.begin(), std::move(method));
    return {.command = "flow",
            .title = Text::tr("Load flow"),
            .summary = Text::tr("Solve for the voltages, flows and losses."),
            .options = std::move(options),
            .run = run_flow};
}

} // namespace luciole
