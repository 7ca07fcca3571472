#include "core/study/dispatch/front_study.h"

#include "core/dispatch/opf/opf_survey.h"
#include "core/study/dispatch/opf_options.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/options/search_options.h"
#include "core/study/report/claims.h"

namespace luciole {
namespace {

double total_cost(const OpfTrial& point) {
    return point.result.cost.value_or(0) + point.options.emission_price * point.result.emission.value_or(0);
}

void add_points(Report& report, const std::vector<OpfTrial>& points) {

    ReportTable table{"points",
                      Text::tr("Points"),
                      {{"weight", Text::tr("Weight"), Unit::none, 2},
                       {"cost", Text::tr("Fuel cost"), Unit::dollar_per_hour, 2},
                       {"emission", Text::tr("NOx"), Unit::ton_per_hour, 5},
                       {"total_cost", Text::tr("Fuel and priced NOx"), Unit::dollar_per_hour, 2},
                       {"loss_kw", Text::tr("Loss"), Unit::kw},
                       {"feasible", Text::tr("Keeps limits")}}};
    Series front{Text::tr("Front"), SeriesStyle::points};
    for (const OpfTrial& point : points) {
        const OpfResult& result = point.result;
        const double weight = point.options.cost_weight;

        table.rows.push_back({{weight, value_of(result.cost), value_of(result.emission), total_cost(point),
                               result.loss_kw, result.feasible},
                              Id::none,
                              result.changes});
        front.x.push_back(result.cost.value_or(0));
        front.y.push_back(result.emission.value_or(0));
        front.proposals.push_back(result.changes);
    }
    report.tables = {table};
    if (!points.empty()) {
        report.charts = {{.title = Text::tr("NOx"),
                          .unit = Unit::ton_per_hour,
                          .x_label = Text::tr("Fuel cost"),
                          .x_unit = Unit::dollar_per_hour,
                          .series = {front}}};
    }
}

Report run_front(const Network& network, const Settings& settings, const Control& control,
                 const ProgressCallback& on_progress) {
    OpfOptions options = with_method(read_opf_limits(network, settings), settings.word("method"));
    options.emission_price = settings.real("emission-price");
    options.search = search_settings(settings);
    const int steps = settings.integer("steps");
    std::vector<OpfTrial> points = emission_front(network, options, steps, control, on_progress);
    Report report{
        .title = Text::tr("Cost against emission"), .answered = false, .problems = points.front().result.problems};
    std::erase_if(points, [](const OpfTrial& point) { return !point.result.answered(); });
    add_points(report, points);
    const bool stopped = control.stop.stop_requested();
    if (points.empty()) {
        state_claim(report, stopped ? Claim::stopped_early : Claim::none_found, Sought::dispatch);
        return report;
    }
    const OpfTrial& best = *std::ranges::min_element(points, {}, total_cost);
    report.answered = true;
    state_claim(report, stopped ? Claim::stopped_early : Claim::best_found, Sought::dispatch,
                Text::tr("Of these points, it has the least sum of fuel and priced NOx."));
    report.figures = {{"weight", Text::tr("Weight of cost"), best.options.cost_weight, Unit::none, 2},
                      {"cost", Text::tr("Fuel cost"), value_of(best.result.cost), Unit::dollar_per_hour, 2},
                      {"emission", Text::tr("NOx"), value_of(best.result.emission), Unit::ton_per_hour, 5},
                      {"total_cost", Text::tr("Fuel and priced NOx"), total_cost(best), Unit::dollar_per_hour, 2}};
    report.proposal = best.result.changes;
    report.problems = best.result.problems;
    if (std::ssize(points) <= steps) {
        report.problems.push_back({Severity::warning, "points_missing",
                                   Text::tr("Only %1 of the %2 points were found.").arg(points.size()).arg(steps + 1)});
    }
    return report;
}

} // namespace

Study front_study() {
    const Option steps{.key = "steps",
                       .kind = OptionKind::integer,
                       .label = Text::tr("Steps"),
                       .help = Text::tr("In how many equal steps the weight of cost falls from 1 to 0."),
                       .default_value = 10.0,
                       .min = 1,
                       .max = 200};
    return {.command = "front",
            .title = Text::tr("Cost against emission"),
            .summary = Text::tr("Trace the trade-off between fuel cost and NOx, and pick a point on it."),
            .options = joined({{steps, emission_price_option(), opf_method_option(true)},
                               opf_limit_options("method"),
                               opf_search_options("method")}),
            .run = run_front};
}

} // namespace luciole
