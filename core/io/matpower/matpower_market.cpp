#include "core/io/matpower/matpower_market.h"

#include "core/model/validation.h"

namespace luciole::matpower {
namespace {

Cost cost_of(const Row& row) {
    enum : std::size_t { model = 1, startup, shutdown, count, first };
    const bool piecewise = row.whole(model) == 1;
    if (!piecewise && row.whole(model) != 2) {
        throw LineFault{row.line(), Text::tr("The cost model must be 1 (piecewise linear) or 2 (polynomial).")};
    }
    const std::size_t values = static_cast<std::size_t>(std::max(row.whole(count), 0)) * (piecewise ? 2 : 1);
    if (row.whole(count) < 0 || count + values > row.size()) {
        throw LineFault{row.line(),
                        Text::tr("The row does not hold the %1 cost terms that it announces.").arg(row.whole(count))};
    }
    Cost cost{.startup = row.finite(startup), .shutdown = row.finite(shutdown)};
    for (std::size_t i = 0; i < values; i += piecewise ? 2 : 1) {
        if (!piecewise) {
            cost.polynomial.push_back(row.finite(first + values - 1 - i));
            continue;
        }
        const std::pair point(row.finite(first + i), row.finite(first + i + 1));
        if (cost.points.empty() || point != cost.points.back()) {
            cost.points.push_back(point);
        }
    }
    if (cost.points.size() == 1) {
        cost.polynomial = {std::exchange(cost.points, {}).front().second};
    }
    return cost;
}

void read_costs(Import& import) {
    const std::vector<Row> rows = import.tables.rows("gencost", 4);
    Table<Generator>& generators = import.network.generators;
    if (rows.empty()) {
        return;
    }
    if (rows.size() != generators.size() && rows.size() != 2 * generators.size()) {
        // People often add a generator for a load flow and leave the costs alone, which MATPOWER allows.
        import.warnings.push_back({.code = "costs_unread",
                                   .message = Text::tr("The costs on line %1 were left out: the table has %2 rows, "
                                                       "and there are %3 generators.")
                                                  .arg(std::to_string(rows.front().line()))
                                                  .arg(rows.size())
                                                  .arg(generators.size())});
        return;
    }
    for (std::size_t i = 0; i < generators.size(); ++i) {
        try {
            generators[i].cost = cost_of(rows[i]);
        } catch (const LineFault& fault) {
            import.warnings.push_back({.code = "costs_unread",
                                       .message = Text::tr("%1: its cost was left out, because of line %2. %3")
                                                      .arg(describe(import.network, generators[i].id))
                                                      .arg(std::to_string(fault.line))
                                                      .arg(fault.cause),
                                       .elements = {generators[i].id}});
        }
    }
    if (rows.size() > generators.size()) {
        import.warnings.push_back(
            {.code = "not_modelled", .message = Text::tr("The costs of reactive power are not modelled.")});
    }
}

/// Each row names a bus, and goes to the first generator there that has no such data yet.
template <class Data>
std::optional<Data>& place_for(Import& import, const Row& row, std::optional<Data> Generator::* member) {
    const Bus& bus = import.bus(row, 1);
    for (Generator& generator : import.network.generators) {
        if (generator.bus == bus.id && !(generator.*member)) {
            return generator.*member;
        }
    }
    throw LineFault{row.line(), Text::tr("Bus %1 has no generator left for this row.").arg(bus.number)};
}

void read_emissions(Import& import) {
    for (const Row& row : import.tables.rows("emission", 6)) {
        place_for(import, row, &Generator::emission) =
            Emission{row.finite(2), row.finite(3), row.finite(4), row.finite(5), row.finite(6)};
    }
}

void read_commitments(Import& import) {
    for (const Row& row : import.tables.rows("uc", 8)) {
        place_for(import, row, &Generator::commitment) = Commitment{.p_min_kw = row.kilo(2),
                                                                    .p_max_kw = row.kilo(3),
                                                                    .hot_start = row.finite(4),
                                                                    .cold_start = row.finite(5),
                                                                    .cooling_hours = row[8],
                                                                    .min_up_hours = row.whole(6),
                                                                    .min_down_hours = row.whole(7),
                                                                    .initial_hours = row.size() > 8 ? row.whole(9) : 0};
    }
}

void read_elastic_loads(Import& import) {
    for (const Row& row : import.tables.rows("elastic", 5)) {
        const Elasticity elasticity{
            .p_min_kw = row.kilo(3), .p_max_kw = row.kilo(2), .linear = row.finite(4), .quadratic = row.finite(5)};
        import.add(Load{.bus = import.bus(row, 1).id, .elasticity = elasticity}, row);
    }
}

void read_market_day(Import& import) {
    std::optional<int> last_hour;
    for (const Row& row : import.tables.rows("profile", 5)) {
        if (last_hour && row[1] != *last_hour + 1.0) {
            throw LineFault{row.line(), Text::tr("The hours of the day must follow one another.")};
        }
        last_hour = row.whole(1);
        import.network.properties.market_day.push_back(
            {tidied(row.finite(2) * 1e3), row.finite(3), row.finite(4), row.finite(5)});
    }
}

/// A load flow needs none of these tables, so one that cannot be read is no reason to refuse the case. It is left out
/// whole, since a row's meaning can depend on those before it.
void read_or_leave_out(Import& import, const std::string& field, void (*read)(Import&)) {
    if (import.tables.find(field) == nullptr) {
        return;
    }
    Network& network = import.network;
    std::tuple before(network.generators, network.loads, network.properties);
    try {
        read(import);
    } catch (const LineFault& fault) {
        std::tie(network.generators, network.loads, network.properties) = std::move(before);
        import.warnings.push_back({.code = "market_data_unread",
                                   .message = Text::tr("The table %1 was left out, because of line %2. %3")
                                                  .arg(field)
                                                  .arg(std::to_string(fault.line))
                                                  .arg(fault.cause)});
    }
}

} // namespace

void read_market_data(Import& import) {
    read_or_leave_out(import, "gencost", read_costs);
    read_or_leave_out(import, "emission", read_emissions);
    read_or_leave_out(import, "uc", read_commitments);
    read_or_leave_out(import, "elastic", read_elastic_loads);
    read_or_leave_out(import, "profile", read_market_day);
}

} // namespace luciole::matpower
