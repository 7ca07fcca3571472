#include "core/study/planning/compare_study.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/planning/search/contest.h"
#include "core/study/options/search_options.h"
#include "core/study/planning/plan_problem.h"
#include "core/study/planning/plan_report.h"
#include "core/study/report/claims.h"
#include "core/study/report/keyed.h"

namespace luciole {
namespace {

std::vector<Option> compare_options() {
    const ContestOptions defaults;
    std::vector<Option> options = plan_goal_options();
    const auto add = [&](const std::vector<Option>& more) { options.insert(options.end(), more.begin(), more.end()); };
    std::vector<Choice> choices = metaheuristic_choices();
    std::vector<std::string> all;
    std::ranges::transform(choices, std::back_inserter(all), &Choice::key);
    choices.push_back({"auto", Text::tr("Automatic")});
    add({{.key = "algorithms",
          .kind = OptionKind::choices,
          .label = Text::tr("Methods"),
          .help = Text::tr("The methods to compare. The automatic one keeps to no set number of evaluations."),
          .default_value = all,
          .choices = choices},
         {.key = "runs",
          .kind = OptionKind::integer,
          .label = Text::tr("Runs"),
          .help = Text::tr("How many times each method runs, each time with the next seed."),
          .default_value = static_cast<double>(defaults.runs),
          .min = 1,
          .max = 10000},
         {.key = "evaluations",
          .kind = OptionKind::integer,
          .label = Text::tr("Evaluations"),
          .help = Text::tr("How many plans each run may try. It takes the place of the number of iterations."),
          .default_value = static_cast<double>(defaults.evaluations),
          .min = 1}});
    add(plan_detail_options());
    add(search_options("algorithms"));
    item_with_key(options, "iterations").label = {};
    for (const char* price : {"dg-cost", "capacitor-cost"}) {
        item_with_key(options, price).shown_when = {{"objective", {"npv"}}, {"budget"}}; // It reports no investment.
    }
    add({{.key = "success-within",
          .label = Text::tr("Success within"),
          .help = Text::tr("How near the best value known a run must end to count as a success."),
          .unit = Unit::percent,
          .default_value = defaults.success_percent,
          .min = 0,
          .max = 100,
          .group = Text::tr("Method settings")},
         time_limit_option()});
    return options;
}

Term name_of(const Contestant& contestant) {
    return contestant.method ? Term{metaheuristic_key(*contestant.method), metaheuristic_name(*contestant.method)}
                             : Term{"auto", Text::tr("Automatic")};
}

ReportTable statistics_table(const Contest& contest, Unit unit) {
    const int decimals = unit == Unit::kw ? 3 : 0;
    ReportTable table{.key = "algorithms",
                      .title = Text::tr("Results"),
                      .columns = {{"name", Text::tr("Method")},
                                  {"best", Text::tr("Best"), unit, decimals},
                                  {"mean", Text::tr("Mean"), unit, decimals},
                                  {"median", Text::tr("Median"), unit, decimals},
                                  {"worst", Text::tr("Worst"), unit, decimals},
                                  {"std", Text::tr("Deviation"), unit, decimals},
                                  {"success_rate"},
                                  {"", Text::tr("Success"), Unit::percent, 0},
                                  {"runs"},
                                  {"feasible_runs", Text::tr("Feasible runs")},
                                  {"seconds", Text::tr("Time a run"), Unit::second}}};
    using S = ContestStatistics;
    for (const Contestant& each : contest.contestants) {
        Row& row = table.rows.emplace_back(Row{.cells = {name_of(each)}, .proposal = each.best});
        for (const auto member : {&S::best, &S::mean, &S::median, &S::worst, &S::deviation}) {
            row.cells.push_back(
                value_or_blank(each.statistics ? std::optional(*each.statistics.*member) : std::nullopt));
        }
        const auto feasible =
            std::ranges::count_if(each.runs, [](const ContestRun& run) { return run.value.has_value(); });
        row.cells.insert(row.cells.end(),
                         {each.success_rate, 100 * each.success_rate, static_cast<int>(each.runs.size()),
                          static_cast<int>(feasible), each.seconds});
    }
    return table;
}

/// The median of the runs' best values so far, between their quartiles, from when every run with a feasible plan has
/// one.
Series convergence_band(const Contestant& contestant, std::int64_t evaluations, double sign) {
    constexpr std::int64_t points = 100;
    Series band{.label = name_of(contestant).label, .style = SeriesStyle::band};
    for (std::int64_t point = 1; point <= std::min(points, evaluations); ++point) {
        const std::int64_t spent = evaluations * point / std::min(points, evaluations);
        std::vector<double> values;
        bool all_feasible = true;
        for (const ContestRun& run : contestant.runs) {
            const auto after = std::ranges::upper_bound(run.history, spent, {}, &Improvement::evaluations);
            if (after != run.history.begin() && after[-1].fitness.violation == 0) {
                values.push_back(sign * after[-1].fitness.cost);
            } else if (run.value) {
                all_feasible = false;
            }
        }
        if (all_feasible && !values.empty()) {
            std::ranges::sort(values);
            band.x.push_back(static_cast<double>(spent));
            band.low.push_back(quantile(values, 0.25));
            band.y.push_back(quantile(values, 0.5));
            band.high.push_back(quantile(values, 0.75));
        }
    }
    return band;
}

std::vector<Chart> charts_of(const Contest& contest, std::int64_t evaluations, Unit unit) {
    const bool loss = unit == Unit::kw;
    Chart bands{.title = loss ? Text::tr("Best loss so far") : Text::tr("Best value so far"),
                .unit = unit,
                .x_label = Text::tr("Evaluations")};
    Chart boxes{.title = loss ? Text::tr("Final loss") : Text::tr("Final value"), .unit = unit};
    for (const Contestant& each : contest.contestants) {
        if (Series band = convergence_band(each, evaluations, loss ? 1 : -1); !band.x.empty()) {
            bands.series.push_back(std::move(band));
        }
        Series box{
            .label = name_of(each).label, .style = SeriesStyle::box, .x = {static_cast<double>(boxes.series.size())}};
        for (const ContestRun& run : each.runs) {
            if (run.value) {
                box.y.push_back(*run.value);
            }
        }
        if (!box.y.empty()) {
            boxes.categories.push_back(box.label);
            boxes.series.push_back(std::move(box));
        }
    }
    std::vector<Chart> charts{bands, boxes};
    std::erase_if(charts, [](const Chart& chart) { return chart.series.empty(); });
    return charts;
}

Report run_compare(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    if (!settings.is_default("iterations")) {
        throw InputError(
            Text::tr("Each run ends after a number of plans (--evaluations), so --iterations would have no effect."));
    }
    const PlanOptions plan = read_plan_problem(settings);
    ContestOptions options{
        {}, settings.integer("runs"), settings.integer("evaluations"), settings.real("success-within")};
    std::ranges::transform(settings.words("algorithms"), std::back_inserter(options.methods), find_metaheuristic);
    if (options.methods.empty()) {
        throw InputError(Text::tr("Choose at least one method to compare."));
    }
    const Contest contest = compare_planners(network, plan, options, control, on_progress);
    const Unit unit = plan.aim == PlanAim::least_loss ? Unit::kw : Unit::dollar;
    Report report{.title = Text::tr("Planning methods compared"),
                  .answered = std::ranges::any_of(contest.contestants,
                                                  [](const Contestant& each) { return each.statistics.has_value(); }),
                  .figures = {{"best_known", contest.best_is_proven ? Text::tr("Optimum") : Text::tr("Best known"),
                               value_or_blank(contest.best_known), unit, unit == Unit::kw ? 3 : 0},
                              {"runs", Text::tr("Runs of each method"), options.runs},
                              {"evaluations", Text::tr("Evaluations a run"), static_cast<int>(options.evaluations)}},
                  .tables = {statistics_table(contest, unit)},
                  .charts = charts_of(contest, options.evaluations, unit)};
    if (contest.cut_short) {
        state_claim(report, Claim::stopped_early, Sought::survey, Text::tr("Only the finished runs count."));
    } else {
        state_claim(report,
                    !report.answered         ? Claim::none_found
                    : contest.best_is_proven ? Claim::proved_best
                                             : Claim::best_found,
                    Sought::survey,
                    contest.best_is_proven ? Text::tr("Success is measured against the proven optimum.")
                                           : Text::tr("Success is measured against the best plan known."));
    }
    if (!report.answered) {
        report.problems.push_back(
            contest.cut_short
                ? Problem{Severity::error, "stopped",
                          Text::tr("It ended before any run had found a plan that keeps every limit.")}
                : Problem{Severity::error, "infeasible", Text::tr("No run found a plan that keeps every limit.")});
    }
    return report;
}

} // namespace

Study compare_study() {
    return {.command = "compare",
            .title = Text::tr("Compare planning methods"),
            .summary = Text::tr("Run the metaheuristics many times on one planning problem, with equal evaluations."),
            .options = compare_options(),
            .run = run_compare};
}

} // namespace luciole
