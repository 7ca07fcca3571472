#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/matpower/matpower.h"
#include "core/io/matpower/matpower_columns.h"
#include "core/io/matpower/matpower_market.h"
#include "core/model/per_unit.h"

#include <cmath>

namespace luciole {
namespace {

using namespace matpower;

void read_buses(Import& import, const std::vector<Row>& rows) {
    for (const Row& row : rows) {
        if (row.whole(bus_type) < pq || row.whole(bus_type) > isolated) {
            throw LineFault{row.line(),
                            Text::tr("The bus type must be 1, 2, 3 or 4, not %1.").arg(row.whole(bus_type))};
        }
        const Bus bus{.number = row.whole(bus_i),
                      .kv = row[base_kv],
                      .v_min_pu = row[vmin] == -unlimited ? 0 : row[vmin],
                      .v_max_pu = row[vmax],
                      .in_service = row.whole(bus_type) != isolated,
                      .start_vm_pu = row[vm],
                      .start_va_deg = row[va]};
        if (!import.buses.emplace(bus.number, import.add(bus, row)).second) {
            throw LineFault{row.line(), Text::tr("Bus %1 is listed twice.").arg(bus.number)};
        }
    }
    for (const Row& row : rows) {
        if (row[pd] != 0 || row[qd] != 0) {
            import.add(Load{.bus = import.bus(row, bus_i).id, .p_kw = row.kilo(pd), .q_kvar = row.kilo(qd)}, row);
        }
    }
    for (const Row& row : rows) {
        if (row[gs] != 0 || row[bs] != 0) {
            import.add(Shunt{.bus = import.bus(row, bus_i).id, .q_kvar = row.kilo(bs), .p_kw = row.kilo(gs)}, row);
        }
    }
}

void read_branch(Import& import, const Row& row) {
    const Bus& from = import.bus(row, f_bus);
    const Bus& to = import.bus(row, t_bus);
    if (row[br_status] != 0 && row[br_status] != 1) {
        throw LineFault{row.line(), Text::tr("The status of a branch must be 0 or 1, not %1.").arg(row[br_status])};
    }
    const bool transforms = row[tap] != 0 || row[shift] != 0 || (from.kv != to.kv && from.kv > 0 && to.kv > 0);
    Branch branch{.from = from.id,
                  .to = to.id,
                  .kind = transforms ? BranchKind::transformer : BranchKind::line,
                  .unit = ImpedanceUnit::per_unit,
                  .r = row[br_r],
                  .x = row[br_x],
                  .b = row[br_b],
                  .tap = row[tap] == 0 ? 1 : row[tap],
                  .shift_deg = row[shift],
                  .rating = row[rate_a] == unlimited ? 0 : row.kilo(rate_a),
                  .closed = row[br_status] != 0};
    if (row.size() >= angmax && (row[angmin] != 0 || row[angmax] != 0)) {
        branch.angle_min_deg = row[angmin] <= -360 ? -unlimited : row[angmin];
        branch.angle_max_deg = row[angmax] >= 360 ? unlimited : row[angmax];
    }
    if (!transforms && from.kv == to.kv && to.kv > 0) {
        convert_impedance(ImpedanceUnit::ohm, import.network, branch);
        // Files that give per-unit values seldom have more than twelve digits of them.
        constexpr int digits = 10;
        for (double* value : {&branch.r, &branch.x, &branch.b}) {
            *value = tidied(*value, digits);
        }
    }
    import.add(std::move(branch), row);
}

void read_generator(Import& import, const Row& row, const std::vector<Row>& bus_rows) {
    const Bus& bus = import.bus(row, gen_bus);
    const bool holds_voltage = bus_rows[import.network.buses.row_of(bus.id)].whole(bus_type) != pq;
    const bool running = row[gen_status] > 0;
    const bool set_point_unused = !holds_voltage || !running || !bus.in_service;
    import.add(Generator{.bus = bus.id,
                         .in_service = running,
                         .role = holds_voltage ? GeneratorRole::voltage : GeneratorRole::fixed,
                         .p_kw = row.kilo(pg),
                         .q_kvar = row.kilo(qg),
                         .v_set_pu = set_point_unused && row[vg] <= 0 ? 1 : row[vg],
                         .p_min_kw = row.kilo(pmin),
                         .p_max_kw = row.kilo(pmax),
                         .q_min_kvar = row.kilo(qmin),
                         .q_max_kvar = row.kilo(qmax)},
               row);
}

/// Where the running generators of a bus disagree, MATPOWER holds the set-point of the last.
void agree_set_points(Import& import) {
    const auto controls = [](const Generator& unit) { return unit.in_service && unit.role != GeneratorRole::fixed; };
    std::unordered_map<Id, double> held;
    for (const Generator& generator : import.network.generators) {
        if (controls(generator)) {
            held[generator.bus] = generator.v_set_pu;
        }
    }
    std::vector<Id> overruled;
    for (Generator& generator : import.network.generators) {
        if (controls(generator) && generator.v_set_pu != held[generator.bus]) {
            generator.v_set_pu = held[generator.bus];
            overruled.push_back(generator.id);
        }
    }
    if (!overruled.empty()) {
        import.warnings.push_back({Severity::warning, "set_points_differ",
                                   Text::tr("Generators at one bus have different voltage set-points. As in MATPOWER, "
                                            "that of the last one is used."),
                                   overruled});
    }
}

void choose_sources(Import& import, const std::vector<Row>& bus_rows) {
    Network& network = import.network;
    // The first running generator of each bus, or failing that its first.
    std::vector<Generator*> first(bus_rows.size());
    for (Generator& generator : network.generators) {
        Generator*& chosen = first[network.buses.row_of(generator.bus)];
        if (chosen == nullptr || (!chosen->in_service && generator.in_service)) {
            chosen = &generator;
        }
    }
    const auto make_source = [&](std::size_t bus) {
        first[bus]->role = GeneratorRole::source;
        first[bus]->angle_deg = bus_rows[bus][va];
    };
    const auto first_running = [&](BusType type) -> std::optional<std::size_t> {
        for (std::size_t bus = 0; bus < bus_rows.size(); ++bus) {
            if (bus_rows[bus].whole(bus_type) == type && first[bus] != nullptr && first[bus]->in_service) {
                return bus;
            }
        }
        return std::nullopt;
    };
    for (std::size_t bus = 0; bus < bus_rows.size(); ++bus) {
        if (bus_rows[bus].whole(bus_type) == reference && first[bus] != nullptr) {
            make_source(bus);
        }
    }
    if (first_running(reference) || std::ranges::none_of(network.buses, &Bus::in_service)) {
        return;
    }
    if (const std::optional<std::size_t> bus = first_running(pv)) {
        make_source(*bus);
        import.warnings.push_back({Severity::warning,
                                   "source_chosen",
                                   Text::tr("No reference bus has a running generator. As in MATPOWER, the first PV "
                                            "bus, %1, is the source.")
                                       .arg(network.buses[*bus].number),
                                   {first[*bus]->id}});
    } else if (std::ranges::count(network.generators, GeneratorRole::source, &Generator::role) == 0) {
        throw LineFault{bus_rows.front().line(),
                        Text::tr("The case has no source: it needs a reference bus (type 3) with a generator.")};
    }
}

/// Names are only labels, so a list that does not fit is no reason to refuse the case.
template <class Element>
void read_names(Import& import, const std::string& field, Table<Element>& table) {
    const matlab::Variable* names = import.tables.find(field);
    if (names == nullptr) {
        return;
    }
    const matlab::Matrix& list = names->value;
    const std::size_t stride = list.rows == table.size() ? list.columns : 1;
    if (list.texts.size() != table.size() * stride || names->fault) {
        import.warnings.push_back({.code = "names_unread",
                                   .message = Text::tr("%1 on line %2 was left out: it is not a list of %3 names.")
                                                  .arg(field)
                                                  .arg(std::to_string(names->line))
                                                  .arg(table.size())});
        return;
    }
    for (std::size_t row = 0; row < table.size() && stride > 0; ++row) {
        table[row].name = trimmed(list.texts[row * stride]);
    }
}

/// The first run of comment lines, if it comes before any data.
std::string heading_comment(std::string_view text) {
    std::string comment;
    bool started = false;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        const std::string_view line = trimmed(text.substr(at, end - at));
        at = end + 1;
        if (line.starts_with('%')) {
            started = true;
            comment.append(trimmed(line.substr(std::min(line.find_first_not_of('%'), line.size())))).append("\n");
        } else if (started || !(line.empty() || line.starts_with("function"))) {
            break;
        }
    }
    return std::string(trimmed(comment));
}

void read_properties(Import& import, std::string_view text) {
    Properties& properties = import.network.properties;
    const auto words = [&](const std::string& field, const std::string& otherwise) {
        const matlab::Variable* variable = import.tables.find(field);
        return variable != nullptr && variable->value.texts.size() == 1 ? variable->value.texts[0] : otherwise;
    };
    if (const std::string version = words("version", "2"); version != "1" && version != "2") {
        throw LineFault{import.tables.require("version").line,
                        Text::tr("Only versions 1 and 2 of the MATPOWER format are known, not “%1”.").arg(version)};
    }
    properties.name = words("name", import.tables.function_name());
    properties.data_source = words("data_source", "");
    properties.description = heading_comment(text);
    const matlab::Variable& base = import.tables.require("baseMVA");
    properties.base_mva = base.known().only_number(base.line);
    if (!(properties.base_mva > 0) || std::isinf(properties.base_mva)) {
        throw LineFault{base.line, Text::tr("The base power must be above zero.")};
    }
}

void read_case(Import& import, std::string_view text) {
    read_properties(import, text);
    for (const char* field : {"bus", "gen", "branch"}) {
        import.tables.require(field).known();
    }
    const std::vector<Row> bus_rows = import.tables.rows("bus", vmin);
    read_buses(import, bus_rows);
    for (const Row& row : import.tables.rows("branch", br_status)) {
        read_branch(import, row);
    }
    for (const Row& row : import.tables.rows("gen", pmin)) {
        read_generator(import, row, bus_rows);
    }
    agree_set_points(import);
    choose_sources(import, bus_rows);
    read_market_data(import);
    read_names(import, "bus_name", import.network.buses);
    read_names(import, "branch_name", import.network.branches);
    read_names(import, "gen_name", import.network.generators);
    import.tables.find("areas"); // MATPOWER itself no longer uses it.
    for (const std::string& field : import.tables.unread()) {
        import.warnings.push_back(
            {.code = "not_modelled", .message = Text::tr("%1 is not modelled, and was left out.").arg(field)});
    }
}

} // namespace

LoadedNetwork from_matpower(std::string_view text, const std::string& origin) {
    return with_faults_located(origin, [&] {
        if (trimmed(text).empty()) {
            throw LineFault{1, Text::tr("The file is empty.")};
        }
        return from_matpower(matlab::evaluate_script(text), text, origin);
    });
}

LoadedNetwork from_matpower(matlab::Script script, std::string_view text, const std::string& origin) {
    return with_faults_located(origin, [&] {
        Import import{.tables = Tables(std::move(script))};
        read_case(import, text);
        std::ranges::move(skipped_statement_warnings(import.tables.script(), import.tables.read(), origin),
                          std::back_inserter(import.warnings));
        require_valid(import.network, import.lines, origin);
        return LoadedNetwork{std::move(import.network), std::move(import.warnings)};
    });
}

} // namespace luciole
