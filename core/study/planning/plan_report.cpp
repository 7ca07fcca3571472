#include "core/study/planning/plan_report.h"

namespace luciole {
namespace {

Value count_value(std::int64_t count) {
    return static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max()));
}

Text exhausted_verdict(const PlanOptions& options, const PlanResult& plan) {
    const bool sites = options.dgs + options.capacitors > 0;
    if (plan.trees > 1) {
        return sites ? Text::tr("Every combination of sites and switches was tried.")
                     : Text::tr("All %1 radial configurations were tried.")
                           .arg(static_cast<double>(plan.trees), Unit::none, 0);
    }
    if (sites) {
        return Text::tr("Every combination of sites was tried.");
    }
    return options.adjust_dgs ? Text::tr("These are the best outputs.")
                              : Text::tr("Only one configuration is possible.");
}

Text verdict_of(const PlanOptions& options, const PlanResult& plan) {
    if (!plan.after.converged) {
        return Text::tr("No plan was found whose load flow has a solution.");
    }
    switch (plan.ending) {
    case PlanEnding::stopped: return Text::tr("Stopped early: this is the best plan so far.");
    case PlanEnding::timed_out: return Text::tr("Time ran out: this is the best plan so far.");
    default: break;
    }
    if (!plan.feasible) {
        return Text::tr("No valid plan was found: this is the nearest.");
    }
    if (plan.ending == PlanEnding::exhausted) {
        return exhausted_verdict(options, plan);
    }
    if (options.metaheuristic) {
        return Text::tr("The best plan that the method found; a better one may exist.");
    }
    return plan.ending == PlanEnding::settled ? Text::tr("The best plan found; the search no longer improved.")
                                              : Text::tr("The best plan found; more effort may improve it.");
}

std::vector<Figure> figures_of(const Network& planned, const PlanOptions& options, const PlanResult& plan) {
    const auto solved = [](const FlowResult& flow, double value) { return flow.converged ? Value(value) : Value(); };
    std::vector<int> open;
    for (std::size_t row = 0; row < planned.branches.size(); ++row) {
        if (!planned.branches[row].closed) {
            open.push_back(static_cast<int>(row) + 1);
        }
    }
    const bool comparable = plan.before.converged && plan.after.converged && plan.before.loss_kw > 0;
    const bool values_money = options.aim == PlanAim::net_present_value;
    std::vector<Figure> figures{
        {"feasible", {}, plan.feasible},
        {"exhaustive", {}, plan.ending == PlanEnding::exhausted},
        {"base_loss_kw", Text::tr("Loss before"), solved(plan.before, plan.before.loss_kw), Unit::kw},
        {"loss_kw", Text::tr("Loss with the plan"), solved(plan.after, plan.after.loss_kw), Unit::kw},
        {"loss_reduction_percent", Text::tr("Reduction"),
         comparable ? Value(100 * (1 - plan.after.loss_kw / plan.before.loss_kw)) : Value(), Unit::percent},
        {"vmin_pu", Text::tr("Lowest voltage"), solved(plan.after, plan.after.vmin_pu), Unit::pu},
        {"vmax_pu", {}, solved(plan.after, plan.after.vmax_pu), Unit::pu},
        {"open_branches", options.reconfigure && open.size() <= 8 ? Text::tr("Open branches") : Text(), open},
        {"investment", values_money || options.budget ? Text::tr("Investment") : Text(), plan.investment,
         Unit::dollar}};
    if (values_money) {
        const std::optional<double> payback =
            plan.appraisal && plan.investment > 0 ? plan.appraisal->payback_years() : std::nullopt;
        figures.push_back({"npv", Text::tr("Net present value"),
                           plan.appraisal ? Value(plan.appraisal->npv()) : Value(), Unit::dollar});
        figures.push_back({"payback_years", Text::tr("Payback"), value_or_blank(payback), Unit::year, 1});
    }
    if (plan.trees > 0) {
        figures.push_back({"trees", {}, count_value(plan.trees)});
    }
    figures.push_back({"evaluations", Text::tr("Plans tried"), count_value(plan.evaluations)});
    figures.push_back({"solve_seconds", Text::tr("Time"), plan.seconds, Unit::second});
    return figures;
}

/// What to build and then what to switch, with only the columns that something fills.
ReportTable plan_table(const Network& network, const PlanResult& plan) {
    ReportTable table{.title = Text::tr("The plan"), .columns = {{"", Text::tr("Step")}}};
    for (const PlannedUnit& unit : plan.units) {
        table.rows.push_back(
            {{unit_name(network, unit)}, unit.kind == UnitKind::existing_dg ? unit.element : unit.bus});
    }
    for (const SwitchOperation& operation : plan.switching) {
        const Branch& branch = network.branches.at(operation.branch);
        const Text pattern = operation.close ? Text::tr("Close branch %1 (%2–%3)") : Text::tr("Open branch %1 (%2–%3)");
        table.rows.push_back({{pattern.arg(branch_number(network, branch.id))
                                   .arg(network.buses.at(branch.from).number)
                                   .arg(network.buses.at(branch.to).number)},
                              branch.id});
    }
    const auto add_column = [&](const Text& label, Unit unit, auto size_of) {
        if (std::ranges::all_of(plan.units, [&](const PlannedUnit& each) { return !size_of(each); })) {
            return;
        }
        table.columns.push_back({"", label, unit});
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const std::optional<double> size = row < plan.units.size() ? size_of(plan.units[row]) : std::nullopt;
            table.rows[row].cells.push_back(value_or_blank(size));
        }
    };
    add_column(Text::tr("P"), Unit::kw, [](const PlannedUnit& unit) {
        return unit.p_kw != 0 || unit.kind == UnitKind::existing_dg ? std::optional(unit.p_kw) : std::nullopt;
    });
    add_column(Text::tr("Q"), Unit::kvar,
               [](const PlannedUnit& unit) { return unit.q_kvar != 0 ? std::optional(unit.q_kvar) : std::nullopt; });
    return table;
}

/// The same for programs.
void add_lists(Report& report, const Network& network, const PlanResult& plan) {
    ReportTable dgs{.key = "dgs", .columns = {{"bus"}, {"p_kw"}, {"q_kvar"}}};
    ReportTable adjusted{.key = "adjusted_dgs", .columns = dgs.columns};
    ReportTable capacitors{.key = "capacitors", .columns = {{"bus"}, {"kvar"}}};
    for (const PlannedUnit& unit : plan.units) {
        const int bus = network.buses.at(unit.bus).number;
        if (unit.kind == UnitKind::capacitor) {
            capacitors.rows.push_back({{bus, unit.q_kvar}});
        } else {
            (unit.kind == UnitKind::dg ? dgs : adjusted).rows.push_back({{bus, unit.p_kw, unit.q_kvar}});
        }
    }
    ReportTable switching{.key = "switching", .columns = {{"action"}, {"branch"}}};
    for (const SwitchOperation& operation : plan.switching) {
        switching.rows.push_back(
            {{std::string(operation.close ? "close" : "open"), branch_number(network, operation.branch)}});
    }
    report.tables.insert(report.tables.end(), {dgs, capacitors, adjusted, switching});
}

} // namespace

Value value_or_blank(std::optional<double> number) {
    return number ? Value(*number) : Value();
}

Text unit_name(const Network& network, const PlannedUnit& unit) {
    const Text pattern = unit.kind == UnitKind::dg          ? Text::tr("DG at bus %1")
                         : unit.kind == UnitKind::capacitor ? Text::tr("Capacitor at bus %1")
                                                            : Text::tr("Set the DG at bus %1");
    return pattern.arg(network.buses.at(unit.bus).number);
}

Report plan_report(const Network& network, const PlanOptions& options, const PlanResult& plan) {
    const Network planned = with_changes(network, plan.changes);
    Report report{.title = Text::tr("Proposed plan"),
                  .verdict = verdict_of(options, plan),
                  .answered = plan.feasible,
                  .figures = figures_of(planned, options, plan),
                  .tables = {plan_table(network, plan)},
                  .problems = plan.problems};
    add_lists(report, network, plan);
    if (!plan.changes.empty()) {
        report.proposal = plan.changes;
    } else if (plan.feasible) {
        report.problems.push_back(
            {Severity::note, "no_change", Text::tr("Nothing better was found than the network as it is.")});
    }
    return report;
}

} // namespace luciole
