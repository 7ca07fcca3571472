#include "core/study/dispatch/market_study.h"

#include "core/base/input_error.h"
#include "core/dispatch/market/market.h"
#include "core/study/dispatch/opf_options.h"
#include "core/study/dispatch/opf_report.h"
#include "core/study/report/keyed.h"

#include <cmath>

namespace luciole {
namespace {

std::vector<Option> market_options() {
    const Text group = Text::tr("Offers and trades");
    return {{.key = "markup",
             .label = Text::tr("Mark-up"),
             .help = Text::tr("Generators offer their cost with its term in P multiplied by this; 1 is at cost."),
             .default_value = 1.0,
             .min = 0,
             .max = 1000},
            {.key = "elastic",
             .kind = OptionKind::flag,
             .label = Text::tr("Elastic loads"),
             .help = Text::tr("Loads with elasticity data buy as much as is worth its price to them."),
             .default_value = false},
            opf_method_option(false),
            {.key = "offer",
             .kind = OptionKind::entries,
             .label = Text::tr("Own offers"),
             .help = Text::tr("BUS:B or BUS:B:C, such as 2:3.5, makes the generators at that bus ask B P + C P² in "
                              "$/h, with P in MW. Without C they keep their cost's own."),
             .when_unset = Text::tr("none"),
             .group = group},
            {.key = "trade",
             .kind = OptionKind::entries,
             .label = Text::tr("Bilateral trades"),
             .help = Text::tr("FROM:TO:MW, such as 1:30:10, gives the congestion charge for selling that power from "
                              "one bus to the other."),
             .when_unset = Text::tr("none"),
             .group = group},
            {.key = "load-value",
             .label = Text::tr("Value of fixed load"),
             .help = Text::tr("What the loads that are not elastic are worth, in the welfare."),
             .unit = Unit::dollar_per_mwh,
             .default_value = MarketOptions().load_value,
             .min = 0,
             .max = 1e9,
             .group = group}};
}

const Bus& bus_numbered(const Network& network, double number) {
    const auto found = std::ranges::find(network.buses, number, &Bus::number);
    if (found == network.buses.end()) {
        throw InputError(Text::tr("There is no bus %1.").arg(number));
    }
    return *found;
}

MarketOptions read_market_options(const Network& network, const Settings& settings) {
    MarketOptions options{.opf = with_method(read_opf_limits(network, settings), settings.word("method")),
                          .markup = settings.real("markup"),
                          .load_value = settings.real("load-value")};
    read_opf_objective(settings, options.opf);
    options.opf.elastic = settings.flag("elastic");
    for (const std::string& entry : settings.words("offer")) {
        const std::vector<double> numbers = entry_numbers(entry, "BUS:B[:C]", 2, 3);
        const Bus& bus = bus_numbered(network, numbers[0]);
        if (std::ranges::count(network.generators, bus.id, &Generator::bus) == 0) {
            throw InputError(
                Text::tr("Bus %1 has no generator to make the offer “%2”.").arg(bus_label(bus)).arg(entry));
        }
        for (const Generator& generator : network.generators) {
            if (generator.bus == bus.id) {
                options.offers[generator.id] = {numbers[1],
                                                numbers.size() > 2 ? std::optional(numbers[2]) : std::nullopt};
            }
        }
    }
    for (const std::string& entry : settings.words("trade")) {
        const std::vector<double> numbers = entry_numbers(entry, "FROM:TO:MW", 3, 3);
        options.trades.push_back(
            {bus_numbered(network, numbers[0]).id, bus_numbered(network, numbers[1]).id, numbers[2]});
    }
    return options;
}

void add_figures(Report& report, const MarketResult& result) {
    std::vector<Figure>& figures = report.figures;
    figures.erase(position_of_key(figures, "base_cost"));
    const auto cost = position_of_key(figures, "cost");
    cost->label = cost->label.empty() ? Text() : Text::tr("Accepted offers");
    const auto money = [&](const char* key, const Text& label, double Settlement::* member) {
        return result.settlement ? Figure{key, label, *result.settlement.*member, Unit::dollar_per_hour, 2}
                                 : Figure{key};
    };
    figures.insert(cost + 1, {{"fuel_cost", result.fuel_cost ? Text::tr("Fuel cost") : Text(),
                               value_of(result.fuel_cost), Unit::dollar_per_hour, 2},
                              money("load_payments", Text::tr("Loads pay"), &Settlement::load_payments),
                              money("generator_payments", Text::tr("Generators get"), &Settlement::generator_payments),
                              money("operator_surplus", Text::tr("Operator's surplus"), &Settlement::operator_surplus),
                              money("welfare", Text::tr("Welfare"), &Settlement::welfare)});
}

void add_accounts(Report& report, const Settlement& settlement) {
    ReportTable& generators = item_with_key(report.tables, "generators");
    generators.columns.push_back({"revenue", Text::tr("Revenue"), Unit::dollar_per_hour, 2});
    generators.columns.push_back({"profit", Text::tr("Profit"), Unit::dollar_per_hour, 2});
    for (std::size_t row = 0; row < generators.rows.size(); ++row) {
        generators.rows[row].cells.emplace_back(settlement.revenues.at(row));
        generators.rows[row].cells.emplace_back(settlement.profits.at(row));
    }
    ReportTable& buses = item_with_key(report.tables, "buses");
    buses.columns.push_back({"net_p_mw", Text::tr("Net load P"), Unit::mw});
    buses.columns.push_back({"net_q_mvar", Text::tr("Net load Q"), Unit::mvar});
    buses.columns.push_back({"payment", Text::tr("Pays"), Unit::dollar_per_hour, 2});
    for (std::size_t row = 0; row < buses.rows.size(); ++row) {
        const BusAccount& account = settlement.buses.at(row);
        buses.rows[row].cells.emplace_back((account.load.p_kw - account.generation.p_kw) / 1000);
        buses.rows[row].cells.emplace_back((account.load.q_kvar - account.generation.q_kvar) / 1000);
        buses.rows[row].cells.emplace_back(account.payment);
    }
}

ReportTable elastic_table(const Network& network, const OpfResult& opf) {
    ReportTable table{"elastic_loads",
                      Text::tr("Elastic loads"),
                      {{"bus", Text::tr("Bus")},
                       {"p_mw", Text::tr("Buys"), Unit::mw},
                       {"price", Text::tr("Price"), Unit::dollar_per_mwh, 4}}};
    const Network dispatched = with_changes(network, opf.changes);
    for (std::size_t row = 0; row < dispatched.loads.size(); ++row) {
        const Load& load = dispatched.loads[row];
        const std::optional<double>& price = opf.prices[network.buses.row_of(load.bus)];
        if (load.elasticity && load.in_service && price) {
            const double kw = opf.flow.converged ? opf.flow.loads[row].p_kw : load.p_kw;
            table.rows.push_back({{network.buses.at(load.bus).number, kw / 1000, *price}, load.id});
        }
    }
    return table;
}

ReportTable trade_table(const Network& network, const MarketOptions& options, const Settlement& settlement) {
    ReportTable table{"trades",
                      Text::tr("Bilateral trades"),
                      {{"from", Text::tr("From bus")},
                       {"to", Text::tr("To bus")},
                       {"p_mw", Text::tr("Power"), Unit::mw},
                       {"charge", Text::tr("Congestion charge"), Unit::dollar_per_hour, 2}}};
    for (std::size_t k = 0; k < options.trades.size(); ++k) {
        const Trade& trade = options.trades[k];
        table.rows.push_back({{network.buses.at(trade.from).number, network.buses.at(trade.to).number, trade.mw,
                               value_of(settlement.trade_charges[k])},
                              trade.to});
    }
    return table;
}

Report run_market(const Network& network, const Settings& settings, const Control& control,
                  const ProgressCallback& on_progress) {
    const MarketOptions options = read_market_options(network, settings);
    const MarketResult result = clear_market(network, options, control, on_progress);
    Report report = opf_report(network, options.opf, result.opf);
    report.title = Text::tr("Spot market");
    add_figures(report, result);
    if (result.settlement) {
        add_accounts(report, *result.settlement);
        if (options.opf.elastic) {
            report.tables.push_back(elastic_table(network, result.opf));
        }
        if (!options.trades.empty()) {
            report.tables.push_back(trade_table(network, options, *result.settlement));
        }
    }
    return report;
}

} // namespace

Study market_study() {
    // Scripts may pass the flags of `opf`, but the form need not show them.
    std::vector<Option> objective = opf_objective_options();
    for (Option& option : objective) {
        option.label = {};
    }
    return {.command = "market",
            .title = Text::tr("Spot market"),
            .summary = Text::tr("Clear the offers at nodal prices, and settle what each bus pays or is paid."),
            .progress_title = Text::tr("Objective while solving"),
            .options = joined({market_options(), opf_limit_options("method"), objective}),
            .run = run_market};
}

} // namespace luciole
