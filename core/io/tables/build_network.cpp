#include "core/base/typed_text.h"
#include "core/io/tables/bus_numbers.h"
#include "core/io/tables/bus_types.h"
#include "core/io/tables/supply.h"
#include "core/model/flaws.h"
#include "core/model/ground.h"
#include "core/model/kinds/checks.h"

#include <cmath>
#include <map>

namespace luciole {
namespace {

using namespace tables;

/// What the rows say of the voltage of one bus.
struct BusControl {
    std::optional<BusKind> kind;
    const RowValues* row = nullptr; ///< The one that gives its voltage.
    double angle_deg = 0;
    std::vector<const RowValues*> generators;

    bool holds_voltage() const { return row != nullptr && (kind ? kind != BusKind::load : row->holds_voltage); }
};

/// The unit that the heading of the eastings names.
std::optional<MapUnit> stated_map_unit(const TableImport& import) {
    for (const ImportedTable& table : import.tables) {
        for (const TableColumn& column : table.columns) {
            const std::string heading = table.used && column.role == ColumnRole::east ? lower_case(column.heading) : "";
            for (const std::string_view word : split(heading, " ()[]_")) {
                if (word == "m" || word == "km" || word == "ft") {
                    return word == "m" ? MapUnit::metre : word == "km" ? MapUnit::kilometre : MapUnit::unknown;
                }
            }
        }
    }
    return std::nullopt;
}

class Builder {
public:
    explicit Builder(const TableImport& import) : findings_{import}, rows_(read_rows(findings_)) {
        network_.properties.name = import.name;
        network_.properties.base_mva = import.base_mva.value_or(network_.properties.base_mva);
    }

    LoadedNetwork build() && {
        if (std::ranges::none_of(rows_, [](const RowValues& row) { return row.branch.has_value(); })) {
            findings_.faults.add(Text::tr("The table of branches has no rows."));
        }
        add_buses();
        findings_.faults.throw_if_any();
        std::vector<const RowValues*> branch_rows;
        for (const RowValues& row : rows_) {
            if (row.branch) {
                Branch branch = *row.branch;
                branch.from = bus(row.from).id;
                branch.to = bus(row.bus).id;
                add(std::move(branch), row);
                branch_rows.push_back(&row);
            }
        }
        set_voltages();
        find_transformers(branch_rows);
        read_controls();
        add_equipment();
        open_ties(network_, branch_rows, findings_);
        add_sources();
        add_generators();
        note_unmatched_buses();
        draw();
        findings_.faults.throw_unless_valid(network_);
        findings_.notes.insert(findings_.notes.begin(), findings_.import.inferred.begin(),
                               findings_.import.inferred.end());
        std::ranges::stable_sort(findings_.notes, std::greater(), &Problem::severity);
        std::ranges::move(flaw_warnings(network_), std::back_inserter(findings_.notes));
        return {std::move(network_), std::move(findings_.notes)};
    }

private:
    Bus& bus(const BusCell& cell) { return network_.buses.at(ids_.at(key_of(cell))); }

    Id add(auto element, const RowValues& row) {
        const Id id = network_.add(std::move(element));
        findings_.faults.remember(id, row.place);
        return id;
    }

    void add_buses() {
        for (const auto& [number, first] : number_buses(rows_, findings_)) {
            const auto& [cell, row] = first;
            ids_[key_of(*cell)] = add(Bus{.number = number, .name = cell->number ? "" : cell->text}, *row);
        }
    }

    /// A row's voltage is that of its bus; in a table of branches, also that of a sending bus that has no other.
    void set_voltages() {
        for (const RowValues& row : rows_) {
            bus(row.bus).kv = row.kv.value_or(bus(row.bus).kv);
        }
        for (const RowValues& row : rows_) {
            if (row.branch && row.kv && bus(row.from).kv == 0) {
                bus(row.from).kv = *row.kv;
            }
        }
        const std::optional<double> given = findings_.import.kv;
        if (given &&
            std::ranges::any_of(network_.buses, [&](const Bus& each) { return each.kv != 0 && each.kv != *given; })) {
            findings_.note(
                Severity::warning, "voltage_column",
                Text::tr("Buses whose voltage is in the table keep it, though it is not %1.").arg(*given, Unit::kv));
        }
        for (Bus& each : network_.buses) {
            each.kv = each.kv != 0 ? each.kv : given.value_or(0);
        }
    }

    void find_transformers(const std::vector<const RowValues*>& rows) {
        constexpr double least_ratio = 1.1;
        std::vector<int> numbers;
        std::vector<Id> ids;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            Branch& branch = network_.branches[i];
            const auto [low, high] = std::minmax(network_.buses.at(branch.from).kv, network_.buses.at(branch.to).kv);
            if (low != high && high < least_ratio * low && branch.tap == 1) {
                findings_.faults.add(rows[i]->place,
                                     findings_.with_flag(Text::tr("Its ends are at %1 and %2. These look like results, "
                                                                  "and not nominal voltages: leave their column out.")
                                                             .arg(low, Unit::kv)
                                                             .arg(high, Unit::kv),
                                                         "--columns, --bus-columns"));
                return;
            }
            if (low != high) {
                branch.kind = BranchKind::transformer;
                numbers.push_back(static_cast<int>(i) + 1);
                ids.push_back(branch.id);
            }
        }
        if (!ids.empty()) {
            findings_.note(Severity::note, "transformers",
                           Text::tr("These branches join different voltages, and were taken for transformers, with any "
                                    "ohms on the receiving side: %1.")
                               .arg(number_list(numbers)),
                           ids);
        }
    }

    /// A table of generators has the last word on the voltage, since that of a table of buses may be only a start.
    void read_controls() {
        const std::vector<BusKind> kinds = kinds_of(rows_);
        controls_.resize(network_.buses.size());
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const RowValues& row = rows_[i];
            BusControl& control = controls_[network_.buses.row_of(bus(row.bus).id)];
            control.kind = row.bus_type.empty() ? control.kind : kinds[i];
            if (row.v_set_pu && (row.of_generator || control.row == nullptr)) {
                control.angle_deg = control.row == nullptr ? row.angle_deg : control.angle_deg;
                control.row = &row;
            }
        }
    }

    void add_equipment() {
        std::vector<bool> loaded(network_.buses.size());
        for (const RowValues& row : rows_) {
            Bus& at = bus(row.bus);
            const std::size_t index = network_.buses.row_of(at.id);
            at.name = row.bus_name.empty() ? at.name : row.bus_name;
            if (row.load != 0.0) {
                const Id id = add(Load{.bus = at.id, .p_kw = row.load.real(), .q_kvar = row.load.imag()}, row);
                if (loaded[index]) {
                    findings_.note(
                        Severity::warning, "second_load",
                        row.place.says(
                            Text::tr("Bus %1 already has a load, and this one was added to it.").arg(row.bus.text)),
                        {id});
                }
                loaded[index] = true;
            }
            if (controls_[index].holds_voltage()) {
                if (row.dg != 0.0 || row.of_generator) {
                    controls_[index].generators.push_back(&row);
                }
            } else if (row.dg != 0.0) {
                add(Dg{.bus = at.id, .p_kw = row.dg.real(), .q_kvar = row.dg.imag()}, row);
            }
            if (row.shunt != 0.0) {
                add(Shunt{.bus = at.id, .q_kvar = row.shunt.imag(), .p_kw = row.shunt.real()}, row);
            }
        }
    }

    void add_sources() {
        std::vector<Id> sources;
        for (const std::string& name : findings_.import.sources) {
            if (const auto found = ids_.find(lower_case(name)); found == ids_.end()) {
                findings_.faults.add(Text::tr("There is no bus “%1” to be the source.").arg(name));
            } else if (std::ranges::count(sources, found->second) == 0) {
                sources.push_back(found->second);
            }
        }
        if (findings_.import.sources.empty()) {
            sources = find_sources(
                network_, buses_where([](const BusControl& each) { return each.kind == BusKind::source; }), findings_);
        }
        const double stated = rows_.front().table->bases.source_pu;
        const double stated_pu = stated > 0 ? stated : 1;
        for (const Id at : sources) {
            BusControl& control = controls_[network_.buses.row_of(at)];
            network_.add(Generator{.bus = at,
                                   .v_set_pu = control.row != nullptr ? *control.row->v_set_pu : stated_pu,
                                   .angle_deg = control.angle_deg});
            if (const double pu = network_.generators[network_.generators.size() - 1].v_set_pu; pu != 1) {
                findings_.note(Severity::note, "source",
                               Text::tr("The source holds %1, as the file says.").arg(pu, Unit::pu), {at});
            }
            control = {};
        }
    }

    std::vector<Id> buses_where(const auto& test) const {
        std::vector<Id> buses;
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            if (test(controls_[i])) {
                buses.push_back(network_.buses[i].id);
            }
        }
        return buses;
    }

    void add_generators() {
        for (const Id at : buses_where(std::mem_fn(&BusControl::holds_voltage))) {
            const BusControl& control = controls_[network_.buses.row_of(at)];
            for (const RowValues* row : control.generators.empty() ? std::vector{control.row} : control.generators) {
                // Books write two zeros for no limits.
                const bool limited = row->q_min_kvar.value_or(0) != 0 || row->q_max_kvar.value_or(0) != 0;
                add(Generator{.bus = at,
                              .role = GeneratorRole::voltage,
                              .p_kw = row->dg.real(),
                              .v_set_pu = *control.row->v_set_pu,
                              .q_min_kvar = limited ? row->q_min_kvar.value_or(-unlimited) : -unlimited,
                              .q_max_kvar = limited ? row->q_max_kvar.value_or(unlimited) : unlimited},
                    *row);
            }
        }
        const std::vector<Id> untyped =
            buses_where([](const BusControl& each) { return each.holds_voltage() && !each.kind; });
        if (!untyped.empty()) {
            findings_.note(Severity::note, "voltage_control_inferred",
                           Text::tr("These buses have a generator and a voltage but no type, and were taken to hold "
                                    "that voltage: %1.")
                               .arg(bus_list(network_, untyped)),
                           untyped);
        }
        const std::vector<Id> unset =
            buses_where([](const BusControl& each) { return each.kind == BusKind::voltage && !each.holds_voltage(); });
        if (!unset.empty()) {
            findings_.note(
                Severity::warning, "voltage_control_ignored",
                Text::tr("By their type these buses hold their voltage, but the tables give none, so they do "
                         "not: %1.")
                    .arg(bus_list(network_, unset)),
                unset);
        }
    }

    /// A mistyped number shows as a bus that only one of the tables has.
    void note_unmatched_buses() {
        std::vector<bool> joined(network_.buses.size());
        std::vector<bool> listed(network_.buses.size());
        for_each_bus_cell(rows_, [&](const BusCell& cell, const RowValues& row) {
            (row.branch ? joined : listed)[network_.buses.row_of(bus(cell).id)] = true;
        });
        const auto tell = [&](const std::vector<bool>& found, const Text& pattern) {
            std::vector<int> numbers;
            std::vector<Id> ids;
            for (std::size_t i = 0; i < found.size(); ++i) {
                if (!found[i]) {
                    numbers.push_back(network_.buses[i].number);
                    ids.push_back(network_.buses[i].id);
                }
            }
            if (!ids.empty()) {
                findings_.note(Severity::warning, "unmatched_bus", pattern.arg(number_list(numbers)), ids);
            }
        };
        tell(joined, Text::tr("No branch reaches these buses: %1."));
        for (const Generator& source : network_.generators) {
            listed[network_.buses.row_of(source.bus)] = true;
        }
        if (2 * std::ranges::count(listed, true) > std::ssize(listed) + std::ssize(network_.generators)) {
            tell(listed, Text::tr("The table of buses leaves out these buses: %1."));
        }
    }

    /// Positions come in any unit, so they are scaled to give the median branch a readable length.
    void draw() {
        constexpr double branch_pixels = 100;
        std::map<Id, Point> places;
        for (const RowValues& row : rows_) {
            if (row.position) {
                places[bus(row.bus).id] = *row.position;
            }
        }
        for (const auto& [id, place] : places) {
            if (checks::on_the_sheet(place)) {
                network_.sites.put({id, {place.x, -place.y}});
            }
        }
        network_.properties.map_unit = stated_map_unit(findings_.import).value_or(likely_map_unit(network_));
        std::vector<double> lengths;
        for (const Branch& branch : network_.branches) {
            if (places.contains(branch.from) && places.contains(branch.to) &&
                places[branch.from] != places[branch.to]) {
                const Point from = places[branch.from];
                lengths.push_back(std::hypot(from.x - places[branch.to].x, from.y - places[branch.to].y));
            }
        }
        if (lengths.empty()) {
            return;
        }
        std::ranges::sort(lengths);
        const double scale = branch_pixels / lengths[lengths.size() / 2];
        const Point origin = places.begin()->second;
        for (const auto& [id, place] : places) {
            network_.busbars.put(
                {id, {std::round((place.x - origin.x) * scale), std::round((place.y - origin.y) * scale)}});
        }
    }

    Findings findings_;
    std::vector<RowValues> rows_;
    Network network_;
    std::unordered_map<std::string, Id> ids_;
    std::vector<BusControl> controls_; ///< By the row of the bus.
};

} // namespace

LoadedNetwork build_network(const TableImport& import) {
    return Builder(import).build();
}

} // namespace luciole
