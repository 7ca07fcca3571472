#include "core/study/planning/plan_study.h"

#include "core/base/input_error.h"
#include "core/planning/economics/cheapest_plan.h"
#include "core/study/options/relevance.h"
#include "core/study/options/search_options.h"
#include "core/study/planning/plan_by_opf.h"
#include "core/study/planning/plan_economics_report.h"
#include "core/study/planning/plan_over_year.h"
#include "core/study/planning/plan_problem.h"
#include "core/study/planning/plan_report.h"
#include "core/study/report/claims.h"
#include "core/study/report/keyed.h"

namespace luciole {
namespace {

std::vector<Option> plan_options() {
    std::vector<Option> options = plan_goal_options();
    const auto add = [&](const std::vector<Option>& more) { options.insert(options.end(), more.begin(), more.end()); };
    Option& aim = item_with_key(options, "objective");
    aim.choices.push_back({"investment", {}});
    aim.help = Text::tr("The least active loss, or the highest net present value over the years. The command line can "
                        "also ask for the smallest investment that keeps the limits.");
    Option method{.key = "algorithm",
                  .kind = OptionKind::choice,
                  .label = Text::tr("Method"),
                  .help = Text::tr("The automatic method tries every combination where that is quick, and otherwise "
                                   "searches until it no longer improves. The metaheuristics run unaided."),
                  .default_value = "auto",
                  .choices = {{"auto", Text::tr("Automatic")}, {"exhaustive", Text::tr("Try everything")}}};
    Condition metaheuristic{"algorithm"};
    for (const Choice& choice : metaheuristic_choices()) {
        method.choices.push_back(choice);
        metaheuristic.choices.push_back(choice.key);
    }
    options.push_back(method);
    add(plan_detail_options());
    add(plan_evaluator_options());
    add({{.key = "front",
          .kind = OptionKind::flag,
          .label = Text::tr("Loss against cost"),
          .help = Text::tr("Also plan for a range of smaller budgets, and plot the loss against the investment."),
          .default_value = false,
          .group = Text::tr("Prices and load levels"),
          .shown_when = {{"dg"}, {"dg-sizes"}, {"capacitors"}, {"capacitor-sizes"}}},
         {.key = "effort",
          .label = Text::tr("Effort"),
          .help = Text::tr("Multiplies how long the automatic method goes on searching."),
          .default_value = 1.0,
          .min = 0.1,
          .max = 1000,
          .group = Text::tr("Method settings"),
          .shown_when = {{"algorithm", {"auto"}}}}});
    add(search_options("algorithm"));
    add({{.key = "evaluations",
          .kind = OptionKind::integer,
          .label = Text::tr("Evaluations"),
          .help = Text::tr("End a metaheuristic after exactly this many plans, whatever the number of iterations."),
          .when_unset = Text::tr("by iterations"),
          .min = 1,
          .group = Text::tr("Method settings"),
          .shown_when = {metaheuristic}},
         time_limit_option()});
    add_year_options(options);
    return options;
}

Report cheapest_report(const Network& network, const PlanOptions& options, const PlanResult& plan) {
    Report report = plan_report(network, options, plan);
    item_with_key(report.figures, "investment").label = Text::tr("Investment");
    if (plan.feasible) {
        const Claim unstopped = plan.investment > 0 ? Claim::best_found : Claim::proved_best;
        state_claim(report, plan.claim() == Claim::stopped_early ? Claim::stopped_early : unstopped,
                    Sought::cheapest_plan);
    }
    return report;
}

Report run_plan(const Network& network, const Settings& settings, const Control& control,
                const ProgressCallback& on_progress) {
    PlanOptions options = read_plan_problem(settings);
    options.exhaustive = settings.word("algorithm") == "exhaustive";
    options.metaheuristic = find_metaheuristic(settings.word("algorithm"));
    options.search.evaluations = settings.is_set("evaluations") ? settings.integer("evaluations") : 0;
    options.effort = settings.real("effort");
    refuse_together(settings, "iterations", "evaluations");
    const bool cheapest = settings.word("objective") == "investment";
    if (cheapest && (options.ignore_limits || plans_by_opf(settings))) {
        throw InputError(Text::tr("The cheapest cure needs the limits, and the load flow as its evaluator."));
    }
    if (settings.word("over") == "year") {
        if (cheapest) {
            throw InputError(Text::tr("The cheapest cure over a year is found by the command “reinforce”."));
        }
        return plan_report_over_year(network, options, settings, control, on_progress);
    }
    if (plans_by_opf(settings)) {
        return plan_by_opf(network, options, settings, control, on_progress);
    }

    const PlanResult plan = (cheapest ? cheapest_plan : plan_network)(network, options, control, on_progress);
    Report report = cheapest ? cheapest_report(network, options, plan) : plan_report(network, options, plan);
    if (plan.appraisal) {
        add_appraisal(report, *plan.appraisal);
        add_cases(report, options.economics, plan_cases(network, options, plan, control));
        if (const std::optional<DgSchedule> schedule = schedule_dgs(network, options, plan, control)) {
            add_schedule(report, network, options.economics, *schedule);
        }
    }
    if (settings.flag("front") && options.dgs + options.capacitors > 0) {
        if (options.time_limit_seconds) {
            *options.time_limit_seconds -= plan.seconds;
        }
        add_front(report, investment_front(network, options, control, on_progress));
        if (options.dg_min_kw > 0 || !options.dg_sizes_kw.empty() || !options.capacitor_sizes_kvar.empty()) {
            assume(report, "front_sizes_free",
                   Text::tr("On the plot of loss against cost, units may be smaller than the sizes asked for."));
        }
    }
    return report;
}

} // namespace

Study plan_study() {
    return {.command = "plan",
            .title = Text::tr("Plan the feeder"),
            .summary = Text::tr("Site and size DGs and capacitors and set the switches, for the least loss or the "
                                "highest value."),
            .progress_title = Text::tr("Best plan while searching"),
            .options = plan_options(),
            .run = run_plan};
}

} // namespace luciole
