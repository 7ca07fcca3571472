#include "core/study/planning/plan_by_opf.h"

#include "core/base/input_error.h"
#include "core/dispatch/opf/limit_check.h"
#include "core/dispatch/opf/opf_sizing.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/options/relevance.h"
#include "core/study/planning/plan_report.h"

namespace luciole {
namespace {

void add_costs(Report& report, const Network& network, const PlanResult& plan, double energy_price) {
    const std::optional<double> before =
        plan.before.converged ? fuel_cost(network, plan.before.generators) : std::nullopt;
    std::optional<double> after = plan.after.converged ? fuel_cost(network, plan.after.generators) : std::nullopt;
    for (const PlannedUnit& unit : plan.units) {
        after = after ? std::optional(*after + energy_price * unit.p_kw / 1000) : after;
    }
    report.figures.insert(report.figures.begin(),
                          {{"base_cost", Text::tr("Cost before"), value_of(before), Unit::dollar_per_hour, 2},
                           {"cost", Text::tr("Cost with the plan"), value_of(after), Unit::dollar_per_hour, 2}});
}

/// Planning checks voltages and ratings; an OPF must keep the generators' limits too.
void check_all_limits(const Network& planned, const OpfOptions& opf, PlanResult& plan) {
    if (!plan.after.converged) {
        return;
    }
    const Problems broken =
        dispatch::broken_limit_problems(planned, dispatch::reached_limits(planned, opf, plan.after));
    if (plan.feasible && !broken.empty()) {
        plan.feasible = false;
        plan.problems.insert(plan.problems.begin(),
                             {Severity::error, "infeasible",
                              Text::tr("No plan was found that keeps every limit. This one breaks them least.")});
        std::ranges::copy(broken, std::back_inserter(plan.problems));
    }
}

} // namespace

std::vector<Option> plan_evaluator_options() {
    const Text group = Text::tr("Optimal power flow");
    return {{.key = "evaluator",
             .kind = OptionKind::choice,
             .label = Text::tr("Judge DGs by"),
             .help = Text::tr("A load flow leaves the generators as they are set. An optimal power flow sets them "
                              "anew for each set of sites, and also for the network without DGs that it is compared "
                              "with."),
             .default_value = "flow",
             .choices = {{"flow", Text::tr("Plain load flow")},
                         {"opf-cost", Text::tr("OPF for least cost")},
                         {"opf-loss", Text::tr("OPF for least loss")}},
             .group = group,
             .shown_when = {{"dg"}, {"dg-sizes"}}},
            {.key = "dg-energy-price",
             .label = Text::tr("Price of DG energy"),
             .help = Text::tr("What the new DGs' output costs, beside the generators' fuel."),
             .unit = Unit::dollar_per_mwh,
             .default_value = 0.0,
             .min = 0,
             .max = 1e9,
             .group = group,
             .shown_when = {{"evaluator", {"opf-cost"}}}},
            {.key = "hold-voltages",
             .kind = OptionKind::flag,
             .label = Text::tr("Keep voltage set-points"),
             .help = Text::tr("Sources, generators and STATCOMs keep the voltages they are set to."),
             .default_value = false,
             .group = group,
             .shown_when = {{"evaluator", {"opf-cost", "opf-loss"}}}}};
}

bool plans_by_opf(const Settings& settings) {
    return settings.word("evaluator") != "flow";
}

Report plan_by_opf(const Network& network, PlanOptions options, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    if (settings.flag("front")) {
        throw InputError(Text::tr("The plot of loss against cost needs the load flow as its evaluator."));
    }
    refuse_together(settings, "evaluator", "limits-at-all-levels");
    const bool by_cost = settings.word("evaluator") == "opf-cost";
    const OpfOptions opf{.objective = by_cost ? OpfObjective::cost : OpfObjective::loss,
                         .hold_voltages = settings.flag("hold-voltages")};
    const double energy_price = settings.real("dg-energy-price");
    options.operation = {by_cost ? Unit::dollar_per_hour : Unit::kw, [&](const SizingProblem& problem) {
                             return size_by_opf(network, problem, opf, energy_price, control);
                         }};
    PlanResult plan = plan_network(network, options, control, on_progress);
    check_all_limits(with_changes(network, plan.changes), opf, plan);
    Report report = plan_report(network, options, plan);
    note_moved_sources(report, network, with_changes(network, plan.changes));
    if (by_cost) {
        add_costs(report, network, plan, energy_price);
    }
    return report;
}

} // namespace luciole
