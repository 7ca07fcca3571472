#include "core/io/pandapower/write/writing.h"

#include "core/base/rounding.h"
#include "core/io/pandapower/pandapower.h"
#include "core/model/per_unit.h"
#include "core/model/plain_circuit.h"

#include <set>

namespace luciole {
namespace pandapower {
namespace {

/// pandas must be told what each column holds, or it would guess from gaps.
const char* dtype_of(const std::string& column, const std::vector<Json>& rows) {
    static const std::set<std::string> texts{"name",     "std_type",         "type",         "zone", "geo",
                                             "tap_side", "tap_changer_type", "vector_group", "level"};
    const auto all = [&](bool (Json::*is)() const noexcept, bool or_gaps) {
        return std::ranges::all_of(rows, [&](const Json& row) {
            return row.contains(column) && !row[column].is_null() ? (row[column].*is)() : or_gaps;
        });
    };
    return texts.contains(column)                 ? "object"
           : all(&Json::is_boolean, false)        ? "bool"
           : all(&Json::is_number_integer, false) ? "int64"
           : all(&Json::is_number, true)          ? "float64"
                                                  : "object";
}

void write_buses(Writing& writing) {
    for (const Bus& bus : writing.network.buses) {
        Json row{{"name", name_or_null(bus.name)},
                 {"vn_kv", bus.kv},
                 {"type", "b"},
                 {"zone", nullptr},
                 {"in_service", bus.in_service},
                 {"geo", nullptr},
                 {"min_vm_pu", bus.v_min_pu},
                 {"max_vm_pu", std::min(bus.v_max_pu, 2.0)}};
        if (const Site* site = writing.network.sites.find(bus.id)) {
            row["geo"] = as_text({{"coordinates", {site->place.x, site->place.y}}, {"type", "Point"}});
        }
        writing.add("bus", std::move(row), bus.number);
    }
}

/// pandapower needs a voltage at each bus, and has an impedance only behind a generator that gives no active power.
Network made_writable(Network network, Problems& problems) {
    constexpr double stand_in_kv = 100;
    Problem unstated{Severity::warning, "not_written",
                     Text::tr("Buses without a nominal voltage were given %1.").arg(stand_in_kv, Unit::kv)};
    for (Bus& bus : network.buses) {
        if (bus.kv == 0) {
            bus.kv = stand_in_kv;
            unstated.elements.push_back(bus.id);
        }
    }
    Problem moved{Severity::warning, "not_written",
                  Text::tr("Sources and generators that have an impedance were moved behind a new bus and branch, "
                           "whose loss pandapower counts.")};
    for (Generator& generator : network.generators) {
        if (generator.has_impedance() && (generator.role == GeneratorRole::source || generator.p_kw != 0)) {
            moved.elements.push_back(generator.id);
            move_behind_its_impedance(network, generator);
        }
    }
    std::ranges::copy_if(std::array{unstated, moved}, std::back_inserter(problems),
                         [](const Problem& each) { return !each.elements.empty(); });
    return network;
}

void list_what_has_no_table(Writing& writing) {
    const Network& network = writing.network;
    const auto tell_if = [&](bool has, Severity severity, const Text& message) {
        if (has) {
            writing.tell(severity, message);
        }
    };
    tell_if(!network.profiles.empty(), Severity::warning, Text::tr("Profiles were left out."));
    tell_if(!network.scenarios.empty(), Severity::warning, Text::tr("Scenarios were left out."));
    tell_if(!network.properties.market_day.empty(), Severity::warning, Text::tr("The market's day was left out."));
    tell_if(!network.backdrops.empty(), Severity::note, Text::tr("The map's background picture was left out."));
    tell_if(!network.busbars.empty() || !network.notes.empty(), Severity::note,
            Text::tr("The drawing and its notes were left out."));
    tell_if(!network.properties.description.empty() || !network.properties.data_source.empty(), Severity::note,
            Text::tr("The description and the source of the data were left out."));
}

} // namespace

int Writing::add(const std::string& table, Json row, std::optional<int> index) {
    const int place = next_index(table);
    tables_[table].rows.push_back(std::move(row));
    return tables_[table].index.emplace_back(index.value_or(place));
}

void Writing::tell(Severity severity, const Text& message, Id element) {
    auto problem = std::ranges::find(problems_, std::string_view(message.pattern()),
                                     [](const Problem& each) { return each.message.pattern(); });
    if (problem == problems_.end()) {
        problem = problems_.insert(problem, {severity, "not_written", message});
    }
    if (element != Id::none) {
        problem->elements.push_back(element);
    }
}

void Writing::put_tables(Json& net) const {
    for (const auto& [name, table] : tables_) {
        std::vector<std::string> columns;
        Json types = Json::object();
        for (const Json& row : table.rows) {
            for (const auto& [column, value] : row.items()) {
                if (!types.contains(column)) {
                    types[columns.emplace_back(column)] = dtype_of(column, table.rows);
                }
            }
        }
        Json data = Json::array();
        for (const Json& row : table.rows) {
            Json& cells = data.emplace_back(Json::array());
            std::ranges::for_each(columns,
                                  [&](const std::string& column) { cells.push_back(row.value(column, Json())); });
        }
        if (!table.rows.empty() || name == "bus") {
            net[name] = python_object("pandas.core.frame", "DataFrame",
                                      {{"columns", columns}, {"index", table.index}, {"data", std::move(data)}});
            net[name].update(
                {{"orient", "split"}, {"dtype", types}, {"is_multiindex", false}, {"is_multicolumn", false}});
        }
    }
}

Json mega(double kilo) {
    return std::isfinite(kilo) ? Json(tidied(kilo / 1e3)) : Json();
}

std::string as_text(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json python_object(const std::string& module, const std::string& name, const Json& members) {
    return {{"_module", module}, {"_class", name}, {"_object", as_text(members)}};
}

} // namespace pandapower

PandapowerText to_pandapower(const Network& network) {
    using namespace pandapower;
    PandapowerText written;
    const Network writable = made_writable(network, written.left_out);
    Writing writing(writable);
    writing.next_index("bus");
    for (const auto step : {write_buses, write_branches, write_equipment, list_what_has_no_table}) {
        step(writing);
    }
    Json net = Json::object();
    writing.put_tables(net);
    const Properties& properties = network.properties;
    net.update({{"version", "3.1.0"},
                {"format_version", "3.1.0"},
                {"name", properties.name},
                {"f_hz", properties.frequency_hz},
                {"sn_mva", properties.base_mva}});
    const Json file{{"_module", "pandapower.auxiliary"}, {"_class", "pandapowerNet"}, {"_object", std::move(net)}};
    written.text = file.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
    std::ranges::move(writing.take_problems(), std::back_inserter(written.left_out));
    return written;
}

} // namespace luciole
