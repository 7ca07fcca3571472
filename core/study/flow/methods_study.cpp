#include "core/study/flow/methods_study.h"

#include "core/flow/balanced/methods/comparison.h"
#include "core/study/flow/flow_study.h"

#include <cmath>

namespace luciole {
namespace {

Text remark(const MethodTrial& trial) {
    if (!trial.result.converged) {
        return trial.result.problems.front().message;
    }
    switch (trial.method) {
    case FlowMethod::dc: return Text::tr("One linear solution, without losses or reactive power.");
    case FlowMethod::newton:
    case FlowMethod::fast_decoupled:
    case FlowMethod::gauss_seidel: return Text::tr("Its mismatch is the largest imbalance of power at a bus.");
    default: return Text::tr("Its mismatch is the largest change of voltage in an iteration.");
    }
}

ReportTable race_table(const MethodComparison& comparison) {
    ReportTable table{
        "",
        Text::tr("Methods"),
        {{"", Text::tr("Method")}, {"", Text::tr("Iterations")}, {"", Text::tr("Time"), Unit::millisecond, 3}}};
    for (const MethodTrial& trial : comparison.trials) {
        const Value outcome = trial.result.converged ? Value(trial.result.iterations)
                              : trial.applies        ? Text::tr("failed")
                                                     : Text::tr("not applicable");
        table.rows.push_back(
            {{method_name(trial.method), outcome, trial.applies ? Value(trial.result.solve_seconds * 1e3) : Value()}});
    }
    return table;
}

ReportTable result_table(const MethodComparison& comparison) {
    ReportTable table{"methods",
                      Text::tr("Results"),
                      {{"name", Text::tr("Method")},
                       {"applies", {}},
                       {"converged", {}},
                       {"iterations", {}},
                       {"seconds", {}},
                       {"mismatch_pu", {}},
                       {"loss_kw", Text::tr("Loss"), Unit::kw, 3},
                       {"voltage_error_pu", Text::tr("Voltage error"), Unit::pu},
                       {"remark", Text::tr("Remark")}}};
    for (const MethodTrial& trial : comparison.trials) {
        const FlowResult& result = trial.result;
        table.rows.push_back({{Term{method_key(trial.method), method_name(trial.method)}, trial.applies,
                               result.converged, result.iterations, result.solve_seconds, result.mismatch_pu,
                               result.converged ? Value(result.loss_kw) : Value(),
                               trial.voltage_error_pu ? Value(*trial.voltage_error_pu) : Value(), remark(trial)}});
    }
    return table;
}

/// Up to iteration `last`, with fewer points as the iterations grow many.
Chart mismatch_chart(const MethodComparison& comparison, Text title, std::size_t last) {
    Chart chart{.title = std::move(title), .unit = Unit::pu, .x_label = Text::tr("Iteration"), .logarithmic = true};
    for (const MethodTrial& trial : comparison.trials) {
        const std::vector<double>& mismatches = trial.result.mismatch_pu;
        const std::size_t count = std::min(mismatches.size(), last);
        Series series{
            Text::tr("%1, %2").arg(method_name(trial.method)).arg(trial.result.solve_seconds * 1e3, Unit::millisecond),
            count > 100 ? SeriesStyle::line : SeriesStyle::points};
        for (std::size_t i = 0; i < count; i += 1 + i / 200) {
            series.x.push_back(static_cast<double>(i + 1));
            series.y.push_back(mismatches[i] > 0 && std::isfinite(mismatches[i]) ? mismatches[i] : std::nan(""));
        }
        if (count > 0) {
            chart.series.push_back(std::move(series));
        }
    }
    return chart;
}

Text methods_verdict(const MethodComparison& comparison) {
    const MethodTrial* fastest = nullptr;
    for (const MethodTrial& trial : comparison.trials) {
        if (trial.result.converged && trial.method != FlowMethod::dc &&
            (fastest == nullptr || trial.result.solve_seconds < fastest->result.solve_seconds)) {
            fastest = &trial;
        }
    }
    return fastest == nullptr ? Text::tr("No AC method converged.")
                              : Text::tr("The fastest AC method here is: %1.").arg(method_name(fastest->method));
}

Report run_methods(const Network& network, const Settings& settings, const Control& control, const ProgressCallback&) {
    constexpr std::size_t first_iterations = 30;
    const MethodComparison comparison = compare_methods(network, read_convergence_options(settings, control));
    Report report{.title = Text::tr("Load-flow methods"),
                  .verdict = methods_verdict(comparison),
                  .answered = comparison.reference.converged,
                  .tables = {race_table(comparison), result_table(comparison)},
                  .charts = {mismatch_chart(comparison, Text::tr("Mismatch"), first_iterations)}};
    // On one axis, Gauss-Seidel's thousands of iterations would flatten the others against the edge.
    const auto is_long = [](const MethodTrial& trial) { return trial.result.mismatch_pu.size() > first_iterations; };
    if (std::ranges::any_of(comparison.trials, is_long)) {
        report.charts.push_back(mismatch_chart(comparison, Text::tr("Mismatch, all iterations"), SIZE_MAX));
    }
    if (!comparison.reference.converged) {
        report.problems = comparison.reference.problems;
    }
    return report;
}

} // namespace

Study methods_study() {
    return {.command = "methods",
            .title = Text::tr("Compare load-flow methods"),
            .summary = Text::tr("Solve by every method, and compare their iterations and times."),
            .options = convergence_options(),
            .run = run_methods};
}

} // namespace luciole
