#include "core/study/planning/plan_economics_report.h"

#include "core/study/planning/plan_report.h"
#include "core/study/report/keyed.h"

namespace luciole {
namespace {

Value npv_of(const std::optional<Appraisal>& appraisal) {
    return appraisal ? Value(appraisal->npv()) : Value();
}

Term case_name(const PlanCase& each) {
    if (each.dgs) {
        return each.capacitors ? Term{"both", Text::tr("DGs and capacitors")} : Term{"dgs", Text::tr("DGs")};
    }
    return each.capacitors ? Term{"capacitors", Text::tr("Capacitors")} : Term{"nothing", Text::tr("Nothing")};
}

/// A column for each level, for people, and one list of them all for programs.
void add_level_columns(ReportTable& table, const Economics& economics, const Text& pattern, const char* key) {
    for (const LoadLevel& level : economics.levels) {
        table.columns.push_back({"", pattern.arg(level.load), Unit::kw});
    }
    table.columns.push_back({key});
}

void add_level_cells(Row& row, const std::vector<std::optional<double>>& values) {
    std::vector<double> list;
    for (const std::optional<double>& value : values) {
        row.cells.push_back(value_or_blank(value));
        list.push_back(value.value_or(std::numeric_limits<double>::quiet_NaN()));
    }
    row.cells.emplace_back(std::move(list));
}

} // namespace

void add_appraisal(Report& report, const Appraisal& appraisal) {
    ReportTable table{
        .key = "breakdown",
        .title = Text::tr("Costs and benefits"),
        .columns = {{"item", Text::tr("Item")}, {"present_value", Text::tr("Present value"), Unit::dollar, 0}}};
    const auto add = [&](const char* key, const Text& label, double dollars) {
        table.rows.push_back({{Term{key, label}, dollars + 0.0}});
    };
    add("energy_sold", Text::tr("Energy from the DGs"), appraisal.energy_sold);
    add("energy_loss_saved", Text::tr("Energy loss saved"), appraisal.energy_loss_saved);
    add("peak_loss_saved", Text::tr("Peak loss saved"), appraisal.peak_loss_saved);
    add("reactive_loss_saved", Text::tr("Reactive loss saved"), appraisal.reactive_loss_saved);
    add("running_costs", Text::tr("Operation and maintenance"), -appraisal.running_costs);
    add("investment", Text::tr("Investment"), -appraisal.investment);
    add("npv", Text::tr("Net present value"), appraisal.npv());
    report.tables.push_back(std::move(table));

    Series yearly{.label = Text::tr("Each year"), .style = SeriesStyle::bars, .y = appraisal.cash_flow};
    Series running{.label = Text::tr("Running total"), .style = SeriesStyle::points};
    for (const double dollars : appraisal.cash_flow) {
        yearly.x.push_back(static_cast<double>(yearly.x.size()));
        running.y.push_back((running.y.empty() ? 0 : running.y.back()) + dollars);
    }
    running.x = yearly.x;
    report.figures.push_back({"cash_flow", {}, appraisal.cash_flow});
    report.charts.push_back({.title = Text::tr("Discounted cash flow"),
                             .unit = Unit::dollar,
                             .x_label = Text::tr("Year"),
                             .series = {yearly, running}});
}

void add_cases(Report& report, const Economics& economics, const std::vector<PlanCase>& cases) {
    ReportTable table{
        .key = "cases", .title = Text::tr("The plan in parts"), .columns = {{"name", Text::tr("Equipment")}}};
    add_level_columns(table, economics, Text::tr("Loss at load %1"), "loss_kw");
    table.columns.push_back({"investment", Text::tr("Investment"), Unit::dollar, 0});
    table.columns.push_back({"npv", Text::tr("Net present value"), Unit::dollar, 0});
    for (const PlanCase& each : cases) {
        Row& row = table.rows.emplace_back(Row{.cells = {case_name(each)}, .proposal = each.changes});
        add_level_cells(row, each.loss_kw);
        row.cells.push_back(value_or_blank(each.appraisal ? std::optional(each.appraisal->investment) : std::nullopt));
        row.cells.push_back(npv_of(each.appraisal));
    }
    report.tables.push_back(std::move(table));
}

void add_schedule(Report& report, const Network& network, const Economics& economics, const DgSchedule& schedule) {
    ReportTable table{.key = "dg_outputs",
                      .title = Text::tr("DG outputs for the least loss"),
                      .columns = {{"", Text::tr("Unit")}, {"bus"}}};
    add_level_columns(table, economics, Text::tr("Output at load %1"), "p_kw");
    for (std::size_t dg = 0; dg < schedule.dgs.size(); ++dg) {
        const PlannedUnit& unit = schedule.dgs[dg];
        std::vector<std::optional<double>> outputs;
        outputs.reserve(schedule.output_kw.size());
        for (const std::vector<double>& level : schedule.output_kw) {
            outputs.emplace_back(level[dg]);
        }
        add_level_cells(
            table.rows.emplace_back(Row{{unit_name(network, unit), network.buses.at(unit.bus).number}, unit.bus}),
            outputs);
    }
    report.tables.push_back(std::move(table));
    report.figures.push_back({"least_loss_kw", {}, schedule.loss_kw});
    const auto after_npv = position_of_key(report.figures, "npv") + 1;
    report.figures.insert(
        after_npv, {"npv_at_least_loss", Text::tr("If run for least loss"), npv_of(schedule.appraisal), Unit::dollar});
}

void add_front(Report& report, const std::vector<FrontPoint>& front) {
    ReportTable table{
        .key = "front",
        .title = Text::tr("Loss against investment"),
        .columns = {{"investment", Text::tr("Investment"), Unit::dollar, 0}, {"loss_kw", Text::tr("Loss"), Unit::kw}}};
    Series series{.label = Text::tr("Best plan for each budget"), .style = SeriesStyle::points};
    for (const FrontPoint& point : front) {
        table.rows.push_back({.cells = {point.investment, point.loss_kw}, .proposal = point.changes});
        series.x.push_back(point.investment);
        series.y.push_back(point.loss_kw);
        series.proposals.push_back(point.changes);
    }
    report.tables.push_back(std::move(table));
    if (!front.empty()) {
        report.charts.push_back({.title = Text::tr("Loss"),
                                 .unit = Unit::kw,
                                 .x_label = Text::tr("Investment"),
                                 .x_unit = Unit::dollar,
                                 .series = {series}});
    }
}

} // namespace luciole
