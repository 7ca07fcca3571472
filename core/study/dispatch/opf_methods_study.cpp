#include "core/study/dispatch/opf_methods_study.h"

#include "core/base/input_error.h"
#include "core/dispatch/opf/opf_survey.h"
#include "core/study/dispatch/opf_options.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/options/search_options.h"
#include "core/study/report/claims.h"

namespace luciole {
namespace {

Unit objective_unit(const OpfOptions& options) {
    return options.objective == OpfObjective::loss ? Unit::kw : Unit::dollar_per_hour;
}

Text remark(const OpfResult& result) {
    if (result.answered() && result.feasible) {
        return Text::tr("Keeps every limit.");
    }
    return result.problems.empty() ? Text() : result.problems.front().message;
}

void add_tables(Report& report, const Network& network, const std::vector<OpfTrial>& trials,
                const std::optional<double>& least) {
    const Unit unit = objective_unit(trials.front().options);
    ReportTable race{
        "",
        Text::tr("Methods"),
        {{"", Text::tr("Method")}, {"", Text::tr("Objective"), unit, 2}, {"", Text::tr("Time"), Unit::millisecond, 1}}};
    ReportTable results{"methods",
                        Text::tr("Results, by AC load flow"),
                        {{"name", Text::tr("Method")},
                         {"converged", {}},
                         {"feasible", {}},
                         {"cost", Text::tr("Fuel cost"), Unit::dollar_per_hour, 3},
                         {"loss_kw", Text::tr("Loss"), Unit::kw},
                         {"gap_percent", Text::tr("Above the best"), Unit::percent, 3},
                         {"iterations", Text::tr("Iterations")},
                         {"seconds", {}},
                         {"remark", Text::tr("Remark")}}};
    for (const auto& [options, result] : trials) {
        const std::optional<double> objective = checked_objective(network, options, result);
        const bool valid = result.answered() && result.feasible;
        const std::optional<Changes> proposal = result.answered() ? std::optional(result.changes) : std::nullopt;
        const Value outcome = valid               ? value_of(objective)
                              : result.answered() ? Text::tr("breaks limits")
                                                  : Text::tr("failed");
        race.rows.push_back({{opf_method_name(options), outcome, result.seconds * 1e3}, Id::none, proposal});
        const Value gap =
            objective && least && *least != 0 ? Value(100 * (*objective - *least) / std::abs(*least)) : Value();
        results.rows.push_back(
            {{Term{opf_method_key(options), opf_method_name(options)}, result.answered(), result.feasible,
              value_of(result.flow_cost), result.flow.converged ? Value(result.flow.loss_kw) : Value(), gap,
              static_cast<int>(result.history.size()), result.seconds, remark(result)},
             Id::none,
             proposal});
    }
    report.tables = {race, results};
}

void add_charts(Report& report, const Network& network, const std::vector<OpfTrial>& trials) {
    Chart convergence{Text::tr("Convergence"), objective_unit(trials.front().options), Text::tr("Iteration")};
    Chart outputs{Text::tr("Output"), Unit::kw, Text::tr("Generator's bus")};
    for (const Generator& generator : network.generators) {
        outputs.categories.push_back(Text::verbatim(std::to_string(network.buses.at(generator.bus).number)));
    }
    for (const auto& [options, result] : trials) {
        if (result.history.size() > 1) {
            convergence.series.push_back(convergence_series(opf_method_name(options), result));
        }
        Series bars{opf_method_name(options), SeriesStyle::bars};
        for (const Power& power : result.generators) {
            bars.x.push_back(static_cast<double>(bars.x.size()));
            bars.y.push_back(power.p_kw);
        }
        if (result.answered()) {
            outputs.series.push_back(std::move(bars));
        }
    }
    report.charts = {convergence, outputs};
    std::erase_if(report.charts, [](const Chart& chart) { return chart.series.empty(); });
}

Report run_opf_methods(const Network& network, const Settings& settings, const Control& control,
                       const ProgressCallback& on_progress) {
    OpfOptions shared = read_opf_limits(network, settings);
    read_opf_objective(settings, shared);
    shared.search = search_settings(settings);
    Report report{.title = Text::tr("Dispatch methods"), .verdict = Text::tr("No method kept every limit.")};
    std::vector<OpfOptions> wanted;
    for (const std::string& key : settings.words("methods")) {
        wanted.push_back(with_method(shared, key));
    }
    const bool needs_ac = shared.objective == OpfObjective::loss || !shared.taps.empty() || !shared.shifts.empty();
    if (std::erase_if(wanted, [&](const OpfOptions& options) { return needs_ac && !is_full_opf(options.method); }) >
        0) {
        report.problems.push_back({Severity::note, "methods_left_out",
                                   Text::tr("The DC method and economic dispatch are left out, because they cannot "
                                            "minimise the loss or set taps.")});
    }
    if (wanted.empty()) {
        throw InputError(Text::tr("Choose at least one method that suits the objective and the controls."));
    }
    const std::vector<OpfTrial> trials = solve_each(network, wanted, control, on_progress);
    constexpr double least_relative_gain = 1e-6; // Between equals, the first method is named.
    std::optional<double> least;
    for (const auto& [options, result] : trials) {
        const std::optional<double> objective = checked_objective(network, options, result);
        if (result.answered() && result.feasible && objective &&
            (!least || *objective < *least - least_relative_gain * std::abs(*least))) {
            least = objective;
            report.verdict =
                Text::tr("No method that keeps every limit does better than: %1.").arg(opf_method_name(options));
            report.proposal = result.changes;
        }
    }
    report.answered = std::ranges::any_of(trials, [](const OpfTrial& trial) { return trial.result.answered(); });
    if (!report.answered) {
        std::ranges::copy(trials.front().result.problems, std::back_inserter(report.problems));
    }
    if (control.stop.stop_requested()) {
        state_claim(report, Claim::stopped_early, Sought::survey, Text::tr("Only the finished runs count."));
    }
    add_tables(report, network, trials, least);
    add_charts(report, network, trials);
    return report;
}

} // namespace

Study opf_methods_study() {
    const Option methods{.key = "methods",
                         .kind = OptionKind::choices,
                         .label = Text::tr("Methods"),
                         .help = Text::tr("Each solves the same problem, and is judged by the same AC load flow."),
                         .default_value =
                             std::vector<std::string>{"interior-point", "quasi-newton", "newton", "successive-lp", "dc",
                                                      "lossless", "constant-loss", "lambda-fixed", "lambda", "genetic",
                                                      "swarm", "ant-colony"},
                         .choices = opf_method_choices(true)};
    return {.command = "opf-methods",
            .title = Text::tr("Compare dispatch methods"),
            .summary = Text::tr("Dispatch by several methods, and compare their costs, losses and times."),
            .options = joined(
                {opf_objective_options(), {methods}, opf_limit_options("methods"), opf_search_options("methods")}),
            .run = run_opf_methods};
}

} // namespace luciole
