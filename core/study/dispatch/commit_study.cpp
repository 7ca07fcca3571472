#include "core/study/dispatch/commit_study.h"

#include "core/base/numbers.h"
#include "core/dispatch/commitment/commitment.h"
#include "core/model/validation.h"
#include "core/study/dispatch/opf_options.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/options/search_options.h"
#include "core/study/report/claims.h"
#include "core/study/report/keyed.h"

#include <numeric>

namespace luciole {
namespace {

std::vector<Option> goal_options() {
    const std::vector<Condition> for_profit{{"objective", {"profit"}}};
    return {{.key = "objective",
             .kind = OptionKind::choice,
             .label = Text::tr("Aim"),
             .help = Text::tr("Meet demand and reserve at the least cost, or sell no more than those for the most "
                              "profit."),
             .default_value = "cost",
             .choices = {{"cost", Text::tr("Least cost")}, {"profit", Text::tr("Most profit")}}},
            {.key = "reserve",
             .label = Text::tr("Reserve"),
             .help = Text::tr("As a share of demand: the least spare capacity to keep running or, for profit, the "
                              "most reserve that can be sold."),
             .unit = Unit::percent,
             .default_value = CommitOptions().reserve_percent,
             .min = 0,
             .max = 1000},
            {.key = "reserve-market",
             .kind = OptionKind::choice,
             .label = Text::tr("Reserve is paid"),
             .help = Text::tr("Reserve earns its price only when it is called, or for all the time it stands by."),
             .default_value = "delivered",
             .choices = {{"delivered", Text::tr("When delivered")}, {"held", Text::tr("For being held")}},
             .shown_when = for_profit},
            {.key = "algorithm",
             .kind = OptionKind::choice,
             .label = Text::tr("Method"),
             .help = Text::tr("The automatic method also says how far from the best possible its schedule can be."),
             .default_value = "auto",
             .choices = {{"auto", Text::tr("Automatic")}, {"swarm", Text::tr("Twin swarms")}}},
            {.key = "initial",
             .kind = OptionKind::choice,
             .label = Text::tr("Before the day"),
             .help = Text::tr("The state of the units whose commitment data give no initial hours."),
             .default_value = "on",
             .choices = {{"on", Text::tr("Running")}, {"off", Text::tr("Off and cold")}},
             .group = Text::tr("The day")},
            {.key = "demand-factor",
             .label = Text::tr("Demand factor"),
             .help = Text::tr("Multiplies the demand of every hour."),
             .default_value = 1.0,
             .min = 0,
             .max = 1000,
             .group = Text::tr("The day")},
            {.key = "call-probability",
             .label = Text::tr("Chance of a call"),
             .help = Text::tr("The probability that reserve is called in an hour."),
             .default_value = CommitOptions().call_probability,
             .min = 0,
             .max = 0.99,
             .group = Text::tr("The day"),
             .shown_when = for_profit}};
}

std::vector<Option> swarm_options() {
    std::vector<Option> options = search_options("algorithm");
    std::erase_if(options, [](const Option& option) {
        return std::ranges::count(option.shown_when.front().choices, "swarm") == 0;
    });
    item_with_key(options, "population").default_value = static_cast<double>(CommitOptions().search.population);
    for (Option& option : options) {
        option.shown_when = {{"algorithm", {"swarm"}}};
    }
    options.push_back({.key = "transitions-only",
                       .kind = OptionKind::flag,
                       .label = Text::tr("Schedule ignores fuel"),
                       .help = Text::tr("The binary swarm minimises the cost of starts and stops alone, as in the "
                                        "published method. The schedule is then usually dearer."),
                       .default_value = false,
                       .group = options.front().group,
                       .shown_when = options.front().shown_when});
    return options;
}

CommitOptions read_commit_options(const Settings& settings) {
    return {.objective = settings.word("objective") == "profit" ? CommitObjective::profit : CommitObjective::cost,
            .method = settings.word("algorithm") == "swarm" ? CommitMethod::swarm : CommitMethod::automatic,
            .reserve_percent = settings.real("reserve"),
            .start_off = settings.word("initial") == "off",
            .demand_factor = settings.real("demand-factor"),
            .reserve_market =
                settings.word("reserve-market") == "held" ? ReserveMarket::held : ReserveMarket::delivered,
            .call_probability = settings.real("call-probability"),
            .search = {.population = settings.integer("population"),
                       .iterations = settings.integer("iterations"),
                       .swarm_inertia = settings.real("swarm-inertia"),
                       .swarm_own = settings.real("swarm-own"),
                       .swarm_social = settings.real("swarm-social")},
            .transitions_only = settings.flag("transitions-only")};
}

void add_summary(Report& report, const CommitResult& result, bool for_profit, bool stopped) {
    const double total = result.fuel_cost + result.startup_cost;
    const double achieved = for_profit ? result.profit() : total;
    std::optional<double> gap;
    if (result.bound) {
        gap = result.optimal ? 0 : 100 * std::abs(achieved - *result.bound) / std::max(std::abs(*result.bound), 1e-9);
    }
    if (!result.feasible) {
        state_claim(report, Claim::none_found, Sought::schedule, Text::tr("This one falls least short."));
    } else if (result.optimal) {
        state_claim(report, Claim::proved_best, Sought::schedule);
    } else {
        state_claim(report, stopped ? Claim::stopped_early : Claim::best_found, Sought::schedule,
                    gap ? Text::tr("It is within %1 of the best possible.").arg(*gap, Unit::percent, 3) : Text());
    }
    report.figures = {{"feasible", {}, result.feasible},
                      {"optimal", {}, result.optimal},
                      {"synthetic_day", {}, result.synthetic_day}};
    if (for_profit) {
        report.figures.push_back({"profit", Text::tr("Profit"), result.profit(), Unit::dollar});
        report.figures.push_back({"revenue", Text::tr("Revenue"), result.revenue, Unit::dollar});
    }
    const Text bound = for_profit ? Text::tr("Upper bound on profit") : Text::tr("Lower bound");
    report.figures.insert(report.figures.end(),
                          {{"total_cost", Text::tr("Total cost"), total, Unit::dollar},
                           {"fuel_cost", Text::tr("Fuel"), result.fuel_cost, Unit::dollar},
                           {"startup_cost", Text::tr("Starts and stops"), result.startup_cost, Unit::dollar},
                           {for_profit ? "upper_bound" : "lower_bound", result.bound ? bound : Text(),
                            value_of(result.bound), Unit::dollar},
                           {"gap_percent", {}, value_of(gap)},
                           {"solve_seconds", Text::tr("Time"), result.seconds, Unit::second}});
}

ReportTable unit_table(const Network& network, const CommitResult& result) {
    ReportTable table{
        "units",
        Text::tr("Units"),
        {{"bus", Text::tr("Bus")}, {"hours_on", Text::tr("Hours on")}, {"energy_mwh", Text::tr("Energy"), Unit::mwh}}};
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        int hours_on = 0;
        double energy = 0;
        for (const CommittedHour& hour : result.hours) {
            hours_on += hour.on[row] ? 1 : 0;
            energy += hour.p_mw[row];
        }
        const Generator& generator = network.generators[row];
        table.rows.push_back({{network.buses.at(generator.bus).number, hours_on, energy}, generator.id});
    }
    return table;
}

ReportTable hour_table(const CommitResult& result, bool for_profit) {
    ReportTable table{"hours",
                      Text::tr("Hours"),
                      {{"hour", Text::tr("Hour")},
                       {"demand_mw", Text::tr("Demand"), Unit::mw},
                       {"", Text::tr("Output"), Unit::mw},
                       {"", Text::tr("Reserve"), Unit::mw},
                       {"", Text::tr("Units on")},
                       {"fuel_cost", Text::tr("Fuel"), Unit::dollar},
                       {"startup_cost", Text::tr("Starts and stops"), Unit::dollar},
                       {"on", {}},
                       {"p_mw", {}},
                       {"reserve_mw", {}}}};
    if (for_profit) {
        table.columns.push_back({"spot_price", Text::tr("Spot price"), Unit::dollar_per_mwh});
        table.columns.push_back({"profit", Text::tr("Profit"), Unit::dollar});
    }
    for (const CommittedHour& hour : result.hours) {
        Row row{{static_cast<int>(table.rows.size()) + 1, hour.market.demand_kw / 1000, sum(hour.p_mw),
                 sum(hour.reserve_mw), static_cast<int>(std::ranges::count(hour.on, true)), hour.fuel_cost,
                 hour.startup_cost, std::vector<int>(hour.on.begin(), hour.on.end()), hour.p_mw, hour.reserve_mw}};
        if (for_profit) {
            row.cells.emplace_back(hour.market.spot_price);
            row.cells.emplace_back(hour.profit());
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::vector<Chart> commit_charts(const Network& network, const CommitOptions& options, const CommitResult& result) {
    const bool for_profit = options.objective == CommitObjective::profit;
    const auto by_hour = [&](const Text& label, SeriesStyle style, const auto& value, Id element = Id::none) {
        Series series{label, style, style == SeriesStyle::line ? SeriesRole::limit : SeriesRole::result};
        for (const CommittedHour& hour : result.hours) {
            series.x.push_back(static_cast<double>(series.x.size() + 1));
            series.y.push_back(value(hour));
        }
        series.elements.assign(element == Id::none ? 0 : series.x.size(), element);
        return series;
    };
    using Hour = const CommittedHour&;
    const Text hours = result.synthetic_day ? Text::tr("Hour of a synthetic day") : Text::tr("Hour");
    Chart running{Text::tr("Units running"), Unit::none, hours};
    Chart output{Text::tr("Output"), Unit::mw, hours};
    Chart reserve{for_profit ? Text::tr("Reserve sold") : Text::tr("Spare capacity"), Unit::mw, hours};
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        if (const Id id = network.generators[row].id; network.generators[row].in_service) {
            const Text name = describe(network, id);
            running.series.push_back(
                by_hour(name, SeriesStyle::on_off, [&](Hour at) { return at.on[row] ? 1 : 0; }, id));
            output.series.push_back(by_hour(name, SeriesStyle::stacked, [&](Hour at) { return at.p_mw[row]; }, id));
            reserve.series.push_back(
                by_hour(name, SeriesStyle::stacked, [&](Hour at) { return at.reserve_mw[row]; }, id));
        }
    }
    const auto demand = [](Hour at) { return at.market.demand_kw / 1000; };
    output.series.push_back(by_hour(Text::tr("Demand"), SeriesStyle::line, demand));
    reserve.series.push_back(by_hour(for_profit ? Text::tr("Most") : Text::tr("Least"), SeriesStyle::line,
                                     [&](Hour at) { return demand(at) * options.reserve_percent / 100; }));
    Chart money{for_profit ? Text::tr("Profit") : Text::tr("Cost"), Unit::dollar, hours};
    money.series = {
        by_hour(money.title, SeriesStyle::bars, [&](Hour at) { return for_profit ? at.profit() : -at.profit(); })};
    return {running, output, reserve, money};
}

Report run_commit(const Network& network, const Settings& settings, const Control& control,
                  const ProgressCallback& on_progress) {
    const CommitOptions options = read_commit_options(settings);
    const bool for_profit = options.objective == CommitObjective::profit;
    const CommitResult result = commit_units(network, options, control, on_progress);
    Report report{.title = result.synthetic_day ? Text::tr("Unit commitment, on a synthetic day")
                                                : Text::tr("Unit commitment"),
                  .answered = result.feasible,
                  .tables = {unit_table(network, result), hour_table(result, for_profit)},
                  .charts = commit_charts(network, options, result),
                  .problems = result.problems};
    add_summary(report, result, for_profit, control.stop.stop_requested());
    assume(
        report, "no_network",
        Text::tr("The generators meet the demand as if at one bus: losses, ratings, voltages and DGs are left out."));
    return report;
}

} // namespace

Study commit_study() {
    return {.command = "commit",
            .title = Text::tr("Unit commitment"),
            .summary = Text::tr("Choose which generators run in each hour of the day, for the least cost or the most "
                                "profit."),
            .progress_title = Text::tr("Best schedule while searching"),
            .options = joined({goal_options(), swarm_options()}),
            .run = run_commit};
}

} // namespace luciole
