#include "core/study/planning/plan_report.h"

#include "core/model/names.h"
#include "core/study/report/claims.h"
#include "core/study/report/switching_table.h"

namespace luciole {
namespace {

Value count_value(std::int64_t count) {
    return static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max()));
}

Text what_was_tried(const PlanOptions& options, const PlanResult& plan) {
    const bool sites = options.dgs + options.capacitors > 0;
    if (!sites && !options.adjust_dgs) {
        return plan.trees > 1 ? Text::tr("All %1 radial configurations were tried.")
                                    .arg(static_cast<double>(plan.trees), Unit::none, 0)
                              : Text::tr("Only one configuration is possible.");
    }
    if (plan.is_conclusive) {
        return plan.trees > 1 ? Text::tr("Every combination of sites and switches was tried.")
                              : Text::tr("Every combination of sites was tried.");
    }
    if (!sites) {
        return Text::tr("The outputs come from a local search.");
    }
    return plan.trees > 1 ? Text::tr("All sites and switches were tried, each with a local search for the rest.")
                          : Text::tr("All sites were tried, each with a local search for the rest.");
}

Text grounds_of(const PlanOptions& options, const PlanResult& plan) {
    if (plan.claim() == Claim::stopped_early) {
        return plan.ending == PlanEnding::timed_out ? Text::tr("Time ran out.") : Text();
    }
    if (plan.claim() == Claim::none_found) {
        return plan.after.converged ? Text::tr("This is the nearest.")
                                    : Text::tr("None had a load flow with a solution.");
    }
    if (plan.ending == PlanEnding::exhausted) {
        return what_was_tried(options, plan);
    }
    if (options.metaheuristic) {
        return Text::tr("A better one may exist.");
    }
    return plan.ending == PlanEnding::settled ? Text::tr("The search no longer improved.")
                                              : Text::tr("More effort may improve it.");
}

void note_load_levels(Report& report, const PlanOptions& options, const PlanResult& plan) {
    const bool gives_power = std::ranges::any_of(
        plan.units, [](const PlannedUnit& unit) { return unit.kind == UnitKind::dg && unit.p_kw > 0; });
    if (options.aim == PlanAim::net_present_value && gives_power) {
        assume(report, "firm_output",
               Text::tr("The new DGs are firm: they sell their full output at every hour of every load level. Sun or "
                        "wind would earn much less."));
    } else if (options.aim != PlanAim::net_present_value && !options.limits_at_all_levels && !plan.units.empty()) {
        assume(report, "one_load_level",
               gives_power ? Text::tr("Sized for the present load, with new DGs at a firm full output.")
                           : Text::tr("Sized for the present load."));
    }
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
        table.rows.push_back({{with_switch_name(pattern.arg(branch_number(network, branch.id))
                                                    .arg(bus_label(network.buses.at(branch.from)))
                                                    .arg(bus_label(network.buses.at(branch.to))),
                                                branch)},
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
    report.tables.insert(report.tables.end(), {dgs, capacitors, adjusted,
                                               switching_table(network, plan.switching, plan.switching_outcomes)});
}

} // namespace

Value value_or_blank(std::optional<double> number) {
    return number ? Value(*number) : Value();
}

Text unit_name(const Network& network, const PlannedUnit& unit) {
    const Text pattern = unit.kind == UnitKind::dg          ? Text::tr("DG at bus %1")
                         : unit.kind == UnitKind::capacitor ? Text::tr("Capacitor at bus %1")
                                                            : Text::tr("Set the DG at bus %1");
    return pattern.arg(bus_label(network.buses.at(unit.bus)));
}

Report plan_report(const Network& network, const PlanOptions& options, const PlanResult& plan, PlanSpan span) {
    const Network planned = with_changes(network, plan.changes);
    Report report{.title = Text::tr("Proposed plan"),
                  .answered = plan.feasible,
                  .figures = figures_of(planned, options, plan),
                  .tables = {plan_table(network, plan)},
                  .problems = plan.problems};
    state_claim(report, plan.claim(), Sought::plan, grounds_of(options, plan));
    if (options.ignore_limits) {
        assume(report, "limits_ignored", Text::tr("Voltage limits and ratings were ignored."));
    } else {
        note_missing_ratings(report, planned);
    }
    if (!plan.units.empty()) {
        note_unit_phases(report, planned);
    }
    if (span == PlanSpan::load_levels) {
        note_load_levels(report, options, plan);
    }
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
