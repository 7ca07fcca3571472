#include "core/io/tables/headings.h"
#include "core/io/tables/table_import.h"

namespace luciole {
namespace {

constexpr double mile_km = 1.609344;
constexpr double foot_km = 0.0003048;

constexpr CellUnit units[]{
    {"ohm", "Ω", Dimension::impedance},
    {"mohm", "mΩ", Dimension::impedance, 1e-3},
    {"ohm/km", "Ω/km", Dimension::impedance, 1, false, true},
    {"mohm/m", "mΩ/m", Dimension::impedance, 1, false, true},
    {"mohm/km", "mΩ/km", Dimension::impedance, 1e-3, false, true},
    {"ohm/m", "Ω/m", Dimension::impedance, 1e3, false, true},
    {"ohm/mi", "Ω/mi", Dimension::impedance, 1 / mile_km, false, true},
    {"ohm/kft", "Ω/kft", Dimension::impedance, 1e-3 / foot_km, false, true},
    {"pu", "pu", Dimension::impedance, 1, true},
    {"%", "%", Dimension::impedance, 0.01, true},
    {"us", "µS", Dimension::susceptance},
    {"s", "S", Dimension::susceptance, 1e6},
    {"us/km", "µS/km", Dimension::susceptance, 1, false, true},
    {"s/km", "S/km", Dimension::susceptance, 1e6, false, true},
    {"pu", "pu", Dimension::susceptance, 1, true},
    {"kw", "kW", Dimension::power},
    {"mw", "MW", Dimension::power, 1e3},
    {"w", "W", Dimension::power, 1e-3},
    {"pu", "pu", Dimension::power, 1, true},
    {"a", "A", Dimension::rating},
    {"ka", "kA", Dimension::rating, 1e3},
    {"kva", "kVA", Dimension::rating},
    {"mva", "MVA", Dimension::rating, 1e3},
    {"km", "km", Dimension::length},
    {"m", "m", Dimension::length, 1e-3},
    {"mi", "mi", Dimension::length, mile_km},
    {"ft", "ft", Dimension::length, foot_km},
    {"kft", "kft", Dimension::length, 1e3 * foot_km},
    {"kv", "kV", Dimension::voltage},
    {"v", "V", Dimension::voltage, 1e-3},
};

} // namespace

const std::vector<RoleEntry>& column_roles() {
    using enum ColumnRole;
    static const std::vector<RoleEntry> roles{
        {ignored, "-", Text::tr("Not read")},
        {label, "row", Text::tr("Row number")},
        {from, "from", Text::tr("Sending bus")},
        {to, "to", Text::tr("Receiving bus")},
        {bus, "bus", Text::tr("Bus")},
        {name, "name", Text::tr("Name")},
        {r, "r", Text::tr("Resistance"), Dimension::impedance},
        {x, "x", Text::tr("Reactance"), Dimension::impedance},
        {b, "b", Text::tr("Susceptance"), Dimension::susceptance},
        {b_half, "b-half", Text::tr("Half susceptance"), Dimension::susceptance},
        {g_series, "g-series", Text::tr("Series conductance (pu)")},
        {b_series, "b-series", Text::tr("Series susceptance (pu)")},
        {length, "length", Text::tr("Length"), Dimension::length},
        {rating, "rating", Text::tr("Rating"), Dimension::rating},
        {tap, "tap", Text::tr("Tap ratio")},
        {shift, "shift", Text::tr("Phase shift")},
        {closed, "closed", Text::tr("State (1 is closed)")},
        {open, "open", Text::tr("State (1 is open)")},
        {p, "p", Text::tr("Active load"), Dimension::power},
        {q, "q", Text::tr("Reactive load"), Dimension::power},
        {s, "s", Text::tr("Apparent load"), Dimension::power},
        {power_factor, "pf", Text::tr("Power factor")},
        {tan_phi, "tan", Text::tr("Ratio of reactive to active load")},
        {p_net, "p-net", Text::tr("Active injection"), Dimension::power},
        {q_net, "q-net", Text::tr("Reactive injection"), Dimension::power},
        {dg_p, "dg", Text::tr("Active generation"), Dimension::power},
        {dg_q, "dg-q", Text::tr("Reactive generation"), Dimension::power},
        {q_min, "q-min", Text::tr("Least reactive generation"), Dimension::power},
        {q_max, "q-max", Text::tr("Most reactive generation"), Dimension::power},
        {capacitor, "capacitor", Text::tr("Capacitor"), Dimension::power},
        {shunt_p, "shunt-p", Text::tr("Active power of a shunt"), Dimension::power},
        {kv, "kv", Text::tr("Nominal voltage"), Dimension::voltage},
        {v_set, "v-set", Text::tr("Set voltage (pu)")},
        {angle, "angle", Text::tr("Voltage angle")},
        {bus_type, "type", Text::tr("Bus type")},
        {east, "east", Text::tr("Position x")},
        {north, "north", Text::tr("Position y")},
    };
    return roles;
}

const RoleEntry& entry_of(ColumnRole role) {
    return column_roles()[static_cast<std::size_t>(role)];
}

std::vector<const CellUnit*> units_of(Dimension dimension) {
    std::vector<const CellUnit*> found;
    for (const CellUnit& unit : units) {
        if (unit.dimension == dimension) {
            found.push_back(&unit);
        }
    }
    return found;
}

bool gives_load(ColumnRole role) {
    return role == ColumnRole::p || role == ColumnRole::s || role == ColumnRole::p_net;
}

std::string unit_symbol(const CellUnit& unit, ColumnRole role) {
    using enum ColumnRole;
    std::string symbol(unit.symbol);
    if (symbol.ends_with('W') && role != p && role != dg_p && role != p_net && role != shunt_p) {
        symbol.pop_back();
        symbol += role == s ? "VA" : "var";
    }
    return symbol;
}

std::string unit_flag(Dimension dimension) {
    constexpr const char* names[]{"", "impedance", "susceptance", "power", "rating", "length", "voltage"};
    return std::string(names[static_cast<int>(dimension)]) + "-unit";
}

const CellUnit* find_unit(Dimension dimension, std::string_view key) {
    const auto found = std::ranges::find_if(
        units, [&](const CellUnit& unit) { return unit.dimension == dimension && unit.key == key; });
    return found == std::end(units) ? nullptr : found;
}

std::optional<std::size_t> ImportedTable::find(ColumnRole role) const {
    const auto found = std::ranges::find(columns, role, &TableColumn::role);
    return found == columns.end() ? std::nullopt : std::optional<std::size_t>(found - columns.begin());
}

bool ImportedTable::has_loads() const {
    return std::ranges::any_of(columns, gives_load, &TableColumn::role);
}

bool lists_transformers(const ImportedTable& table) {
    const tables::Words words(table.sheet + ' ' + (table.remarks.empty() ? "" : table.remarks.back()));
    return words.any_starts("transfo trafo xfmr") && !words.any_starts("line branch lign tap");
}

std::size_t ImportedTable::file_column(std::size_t column) const {
    if (column < file_columns.size()) {
        return file_columns[column];
    }
    return file_columns.empty() ? column : file_columns.back() + 1 + column - file_columns.size();
}

} // namespace luciole
