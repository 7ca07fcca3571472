#include "core/study/flow/flow_study.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/flow/equipment_results.h"
#include "core/model/validation.h"
#include "core/study/flow/flow_charts.h"

namespace luciole {
namespace {

Value value_of(const std::optional<double>& number) {
    return number ? Value(*number) : Value();
}

/// The numbers of a result that did not converge mean nothing.
Value if_solved(const FlowResult& result, double number) {
    return result.converged ? Value(number) : Value();
}

Value number_of(const Network& network, Id bus) {
    return bus == Id::none ? Value() : Value(network.buses.at(bus).number);
}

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
        {"loss_kvar", Text::tr("Reactive loss"), if_solved(result, result.loss_kvar), Unit::kvar},
        {"vmin_pu", Text::tr("Lowest voltage"), if_solved(result, result.vmin_pu), Unit::pu, 4},
        {"vmin_bus", Text::tr("Lowest at bus"), number_of(network, result.vmin_bus)},
        {"vmax_pu", Text::tr("Highest voltage"), if_solved(result, result.vmax_pu), Unit::pu, 4},
        {"vmax_bus", Text::tr("Highest at bus"), number_of(network, result.vmax_bus)},
        {"served_kw", Text::tr("Load supplied"), if_solved(result, result.served_kw), Unit::kw},
        {"unserved_kw", unless_zero(Text::tr("Load not supplied"), result.unserved_kw), result.unserved_kw, Unit::kw},
        {"source_kw", Text::tr("From the sources"), if_solved(result, result.source_kw), Unit::kw},
        {"solve_seconds", {}, result.solve_seconds},
        {"", Text::tr("Time"), result.solve_seconds * 1e3, Unit::millisecond}};
}

/// Hides from people the columns that hold nothing, and the whole table where there is no solution.
ReportTable tidied(ReportTable table, const FlowResult& result) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto is_blank = [c](const Row& row) { return std::holds_alternative<std::monostate>(row.cells[c]); };
        if (std::ranges::all_of(table.rows, is_blank)) {
            table.columns[c].label = {};
        }
    }
    if (!result.converged) {
        table.title = {};
    }
    return table;
}

ReportTable flow_bus_table(const Network& network, const FlowResult& result) {
    ReportTable table{"buses",
                      Text::tr("Buses"),
                      {{"id", Text::tr("Bus")},
                       {"", Text::tr("Name")},
                       {"energized", {}},
                       {"vm_pu", Text::tr("Voltage"), Unit::pu, 4},
                       {"", Text::tr("Voltage"), Unit::kv, 3},
                       {"va_deg", Text::tr("Angle"), Unit::degree, 3},
                       {"", Text::tr("State")}}};
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const Bus& bus = network.buses[row];
        const BusFlow& flow = result.buses[row];
        table.rows.push_back({{bus.number, bus.name.empty() ? Value() : bus.name, flow.energized,
                               if_solved(result, flow.vm_pu), bus.kv > 0 ? Value(flow.vm_pu * bus.kv) : Value(),
                               if_solved(result, flow.va_deg), flow.energized ? Value() : Text::tr("Dead")},
                              bus.id});
    }
    return table;
}

ReportTable branch_table(const Network& network, const FlowResult& result) {
    ReportTable table{"branches",
                      Text::tr("Branches"),
                      {{"id", Text::tr("Branch")},
                       {"from", Text::tr("From")},
                       {"to", Text::tr("To")},
                       {"closed", {}},
                       {"p_from_kw", Text::tr("P"), Unit::kw},
                       {"q_from_kvar", Text::tr("Q"), Unit::kvar},
                       {"p_to_kw", {}},
                       {"q_to_kvar", {}},
                       {"loss_kw", Text::tr("Loss"), Unit::kw},
                       {"loss_kvar", Text::tr("Reactive loss"), Unit::kvar},
                       {"current_a", Text::tr("Current"), Unit::ampere},
                       {"loading_percent", Text::tr("Loading"), Unit::percent},
                       {"", Text::tr("State")}}};
    for (int row = 0; row < std::ssize(result.branches); ++row) {
        const Branch& branch = network.branches[row];
        const BranchFlow& flow = result.branches[row];
        const Value state = flow.energized ? Value() : branch.closed ? Text::tr("Dead") : Text::tr("Open");
        table.rows.push_back(
            {{row + 1, number_of(network, branch.from), number_of(network, branch.to), branch.closed,
              if_solved(result, flow.p_from_kw), if_solved(result, flow.q_from_kvar), if_solved(result, flow.p_to_kw),
              if_solved(result, flow.q_to_kvar), if_solved(result, flow.loss_kw), if_solved(result, flow.loss_kvar),
              value_of(flow.current_a), value_of(flow.loading_percent), state},
             branch.id});
    }
    return table;
}

ReportTable supply_table(const Network& network, const FlowResult& result) {
    ReportTable table{"equipment",
                      Text::tr("Power supplied"),
                      {{"", Text::tr("Equipment")},
                       {"kind", {}},
                       {"bus", {}},
                       {"p_kw", Text::tr("P"), Unit::kw},
                       {"q_kvar", Text::tr("Q"), Unit::kvar}}};
    for_each_power(network, result, [&]<class Element>(const Element& element, const Power& power) {
        if constexpr (Supplier<Element>) {
            if (element.in_service) {
                table.rows.push_back(
                    {{describe(network, element.id), std::string(ElementTraits<Element>::word),
                      number_of(network, element.bus), if_solved(result, power.p_kw), if_solved(result, power.q_kvar)},
                     element.id});
            }
        }
    });
    return table;
}

std::vector<Chart> charts(const Network& network, const FlowResult& result) {
    const Topology topology = analyse_topology(network);
    const std::vector<ChartedFlow> flows{{{}, SeriesRole::result, network, result, topology}};
    return {voltage_profile(network, flows), loss_by_branch(network, flows)};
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
    for (const auto make_table : {supply_table, flow_bus_table, branch_table}) {
        report.tables.push_back(tidied(make_table(network, result), result));
    }
    if (result.converged && result.method != FlowMethod::dc) {
        report.charts = charts(network, result);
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
                             "regulators always keep to theirs; sources never do."),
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
                                   "Newton-Raphson otherwise, with other starts if those fail."),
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
