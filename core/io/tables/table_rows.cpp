#include "core/io/tables/table_rows.h"

#include "core/base/typed_text.h"
#include "core/io/tables/bus_numbers.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/row_kinds.h"
#include "core/io/text/source_lines.h"

#include <cmath>

namespace luciole::tables {
namespace {

using enum ColumnRole;

bool is_blank(std::string_view cell) {
    return cell.find_first_not_of('-') == std::string_view::npos || cell == "—";
}

bool is_closed_initial(std::string_view cell) {
    return cell == "C" || cell == "c" || cell == "F" || cell == "f";
}

class TableReader {
public:
    TableReader(const ImportedTable& table, Findings& findings)
        : table_(table), findings_(findings), numbers_(*table.rows), under_ties_(table.of_ties) {
        for (const RoleEntry& entry : column_roles()) {
            columns_.push_back(table.find(entry.role).value_or(SIZE_MAX));
        }
        // A column that marks only the open branches leaves the others blank.
        blank_is_closed_ = table.has(open) || std::ranges::none_of(*table.rows, [&](const TextRow& row) {
                               return state_in(row.cell(column(closed)), false) == true;
                           });
        // Beside C for closed or F for fermé, O is open; elsewhere it may be oui.
        initials_ = std::ranges::any_of(
            *table.rows, [&](const TextRow& row) { return is_closed_initial(row.cell(column(closed))); });
        blank_is_closed_ = blank_is_closed_ && !initials_;
        percent_factors_ = has(power_factor) && Words(table.columns[column(power_factor)].heading).any("% percent");
    }

    void read_into(std::vector<RowValues>& rows, const RowSorter& sorter) {
        for (const TextRow& row : *table_.rows) {
            row_ = &row;
            if (is_data(sorter)) {
                rows.push_back(values());
            }
        }
    }

private:
    std::size_t column(ColumnRole role) const { return columns_[static_cast<std::size_t>(role)]; }
    bool has(ColumnRole role) const { return column(role) != SIZE_MAX; }
    std::string_view cell(ColumnRole role) const { return row_->cell(column(role)); }
    const CellUnit* unit(ColumnRole role) const { return has(role) ? table_.columns[column(role)].unit : nullptr; }
    RowPlace place() const { return {&table_.origin, row_->line}; }
    void fault(ColumnRole role, const Text& cause) {
        findings_.faults.add(place(), table_.file_column(column(role)), cause);
    }

    bool is_data(const RowSorter& sorter) {
        const RowKind kind = sorter.kind_of(table_, *row_, numbers_);
        if (kind == RowKind::remark && has(from)) {
            under_ties_ = table_.of_ties || speaks_of_ties(row_->text());
        }
        if (kind != RowKind::data) {
            findings_.note(
                Severity::note, "row_skipped",
                place().says(Text::tr("“%1” was taken for a remark or a total, and skipped.").arg(row_->text())));
        }
        return kind == RowKind::data;
    }

    /// A cell's own unit counts where it converts to the column's by a factor alone.
    CellMeasure measure(ColumnRole role) const {
        const CellUnit* in = unit(role);
        const CellMeasure found = in != nullptr ? measure_in(cell(role), role) : CellMeasure();
        const bool converts =
            found.unit != nullptr && (found.unit == in || (role != rating && found.unit->per_unit == in->per_unit &&
                                                           found.unit->per_km == in->per_km));
        return converts ? found : CellMeasure{cell(role), in};
    }

    /// In the model's unit; nothing for a blank or a fault.
    std::optional<double> number(ColumnRole role, bool required = false) {
        const auto [text, in] = measure(role);
        if (is_blank(text)) {
            if (required && has(role)) {
                fault(role, Text::tr("“%1” has no value.").arg(entry_of(role).label));
            }
            return std::nullopt;
        }
        const std::optional<double> value = numbers_.read(text);
        const bool in_percent = in != nullptr && in->key == "%";
        if (!value || (text.ends_with('%') && role != power_factor && !in_percent)) {
            fault(role, Text::tr("“%1” is not a number.").arg(std::string(text)));
            return std::nullopt;
        }
        if (!numbers_.decimal_mark() && text.size() > 4 && text[text.size() - 4] == ',' && std::abs(*value) >= 1 &&
            std::abs(*value) < 1000) {
            fault(role, Text::tr("The comma in “%1” may mark decimals or thousands. Remove it, or add a decimal.")
                            .arg(std::string(text)));
        }
        if (role == power_factor && percent_factors_ && !text.ends_with('%') && std::abs(*value) > 1) {
            return *value / 100;
        }
        if (in == nullptr || text.ends_with('%')) {
            return value;
        }
        const bool of_base = in->per_unit && in->dimension == Dimension::power;
        return *value * in->factor * (of_base ? 1000 * findings_.import.base_mva.value_or(1) : 1);
    }

    BusCell bus_cell(ColumnRole role) {
        BusCell found{std::string(cell(role)), std::nullopt, table_.file_column(column(role))};
        const std::optional<double> value = numbers_.read(found.text);
        if (is_blank(found.text)) {
            fault(role, Text::tr("“%1” has no value.").arg(entry_of(role).label));
            found.text.clear();
        } else if (value && found.text.find_first_of("eE%") == std::string::npos && *value >= 0 && *value <= 2e9 &&
                   *value == std::floor(*value)) {
            found.number = static_cast<int>(*value);
        }
        return found;
    }

    /// Whether the word means closed. `inverted` is for columns whose yes means open.
    static std::optional<bool> state_in(std::string_view text, bool inverted) {
        const Words words(text);
        // Words of another script leave only stray letters.
        const bool is_foreign = text.size() > 4 && std::ranges::all_of(words.list, [](const std::string& word) {
                                    return word.size() == 1 && word[0] >= 'a';
                                });
        if (words.list.empty() || is_foreign || text.starts_with('-')) {
            return std::nullopt;
        }
        const bool zero = words.only("0 00");
        if (zero || words.only("false faux non n") || (words.only("no") && (inverted || text != "NO"))) {
            return inverted;
        }
        if ((words.list.front() == "1" && words.only("1 0 00")) || words.only("true vrai yes oui y") ||
            (inverted && words.only("x"))) {
            return !inverted;
        }
        if (words.any("open opened ouvert ouverte off out hors tie bouclage") || text == "NO" || text == "N.O." ||
            text == "N/O") {
            return false;
        }
        const bool says_closed =
            words.only("closed close ferme fermee on in en service nc nf n c per normally normalement "
                       "line ligne sectionalizing sectionalising switch");
        return says_closed ? std::optional(true) : std::nullopt;
    }

    void read_state(RowValues& values, Branch& branch) {
        const ColumnRole role = has(closed) ? closed : open;
        const bool is_initial = initials_ && (is_closed_initial(cell(role)) || cell(role) == "O" || cell(role) == "o");
        const std::optional<bool> state =
            is_initial ? is_closed_initial(cell(role)) : state_in(cell(role), role == open);
        if (!state && !is_blank(cell(role))) {
            fault(role, Text::tr("“%1” is not a state. Write closed or open, or 1 or 0.").arg(std::string(cell(role))));
        } else if (!state && !blank_is_closed_ && !under_ties_) {
            fault(role, Text::tr("The state is missing. Write closed or open, or 1 or 0."));
        }
        values.listed_as_tie = under_ties_ && !state;
        values.state_given = gives_states_;
        branch.closed = state.value_or(true);
    }

    Branch branch(RowValues& values) {
        Branch branch{.name = std::string(cell(name))};
        const bool per_km = std::ranges::any_of(
            std::array{r, x, b, b_half}, [&](ColumnRole role) { return unit(role) != nullptr && unit(role)->per_km; });
        branch.length_km = unit(length) != nullptr ? number(length, per_km).value_or(0) : 0;
        const auto total = [&](ColumnRole role) {
            return number(role, role == r || role == x).value_or(0) *
                   (unit(role) != nullptr && unit(role)->per_km ? branch.length_km : 1);
        };
        branch.r = total(r);
        branch.x = total(x);
        branch.b = total(b) + 2 * total(b_half);
        if (has(g_series)) {
            const std::complex admittance(number(g_series, true).value_or(1),
                                          -std::abs(number(b_series, true).value_or(1)));
            if (admittance == 0.0) {
                fault(b_series, Text::tr("A branch needs an admittance."));
            }
            branch.r = (1.0 / admittance).real();
            branch.x = (1.0 / admittance).imag();
        }
        if (branch.r < 0) {
            fault(r, Text::tr("A resistance cannot be negative."));
        }
        const bool per_unit = has(g_series) || std::ranges::any_of(std::array{r, x}, [&](ColumnRole role) {
                                  return unit(role) != nullptr && unit(role)->per_unit;
                              });
        branch.unit = per_unit ? ImpedanceUnit::per_unit : ImpedanceUnit::ohm;
        branch.rating = number(rating).value_or(0);
        if (unit(rating) != nullptr && !unit(rating)->key.ends_with("va")) {
            branch.rating_unit = RatingUnit::ampere;
        }
        if (const double ratio = number(tap).value_or(0); ratio != 0 && ratio != 1) {
            branch.tap = ratio;
            branch.kind = BranchKind::transformer;
        }
        if (branch.shift_deg = number(shift).value_or(0); branch.shift_deg != 0) {
            branch.kind = BranchKind::transformer;
        }
        read_state(values, branch);
        return branch;
    }

    /// Of this row, where it gives one, directly or as tan φ.
    std::optional<double> own_power_factor() {
        const std::optional<double> factor = number(power_factor);
        const std::optional<double> tangent = number(tan_phi);
        return factor || !tangent ? factor : std::copysign(1 / std::hypot(1, *tangent), *tangent);
    }

    double reactive_part(double kw, std::optional<double> factor) {
        if ((has(power_factor) || has(tan_phi)) && !(factor && *factor != 0 && std::abs(*factor) <= 1)) {
            fault(has(power_factor) ? power_factor : tan_phi,
                  Text::tr("A power factor must be above 0 and at most 1."));
        }
        const double cosine = factor.value_or(1);
        return kw * std::sqrt(1 - cosine * cosine) / cosine;
    }

    /// In a table without loads, a power factor is that of the DG.
    std::complex<double> generation() {
        const double kw = number(dg_p).value_or(0);
        const std::optional<double> kvar = number(dg_q);
        const bool by_factor = kw != 0 && !kvar && !has(p) && !has(s);
        return {kw, by_factor ? reactive_part(kw, own_power_factor().value_or(1)) : kvar.value_or(0)};
    }

    std::complex<double> load() {
        const std::optional<double> active = number(p);
        const std::optional<double> reactive = number(q);
        const std::optional<double> apparent = number(s);
        std::optional<double> factor = has(p) || has(s) ? own_power_factor() : std::nullopt;
        if (active.value_or(0) != 0 && !reactive && !apparent && !factor && gives_reactive_loads_) {
            findings_.note(Severity::warning, "no_reactive_load",
                           place().says(Text::tr(
                               "The load has no reactive power, unlike others. Is a cell missing from the row?")));
        }
        if ((active && reactive) || (active.value_or(0) == 0 && apparent.value_or(0) == 0)) {
            return {active.value_or(0), reactive.value_or(0)};
        }
        if (apparent && (active || reactive)) {
            const double known = active ? *active : *reactive;
            if (std::abs(known) > *apparent) {
                fault(s, Text::tr("The apparent power is less than one of its parts."));
            }
            const double other = std::sqrt(*apparent * *apparent - known * known);
            return active ? std::complex(known, other) : std::complex(other, known);
        }
        factor = factor ? factor : findings_.import.power_factor;
        if (!factor && apparent && has(q) && !has(power_factor)) {
            fault(q, Text::tr("“%1” has no value.").arg(entry_of(q).label));
        }
        const double kw = active ? *active : apparent.value_or(0) * std::abs(factor.value_or(1));
        return {kw, reactive_part(kw, factor)};
    }

    /// A bus that gives active power has a generator, and one that takes it has a load.
    void read_injection(RowValues& values) {
        const std::complex injected(number(p_net).value_or(0), number(q_net).value_or(0));
        (injected.real() > 0 ? values.dg : values.load) += injected.real() > 0 ? injected : 0.0 - injected;
    }

    void read_voltage_control(RowValues& values) {
        constexpr double furthest_pu = 0.5;
        values.of_generator = has(dg_p) && !table_.has_loads();
        values.v_set_pu = number(v_set);
        if (values.v_set_pu == 0.0) {
            values.v_set_pu.reset();
        } else if (std::abs(values.v_set_pu.value_or(1) - 1) > furthest_pu) {
            fault(v_set, Text::tr("A set voltage is in per unit, near 1."));
        }
        // With no types, a bus that gives its power and its voltage, and no reactive power, holds that voltage.
        const bool leaves_reactive = has(dg_q) ? is_blank(cell(dg_q)) : values.v_set_pu != 1.0;
        // So does a row of a table of generators, unless it gives that power beside a mere start of 1 pu.
        const bool is_fixed = number(dg_q).value_or(0) != 0 && values.v_set_pu == 1.0 && !has(q_min) && !has(q_max);
        values.holds_voltage =
            values.of_generator ? !is_fixed : !has(bus_type) && number(dg_p).value_or(0) != 0 && leaves_reactive;
        values.angle_deg = number(angle).value_or(0);
        values.q_min_kvar = number(q_min);
        values.q_max_kvar = number(q_max);
    }

    RowValues values() {
        RowValues values{.place = place(), .table = &table_};
        const std::size_t width = table_.columns.size();
        if (row_->cells.size() > width && numbers_.read(row_->cells[width])) {
            findings_.faults.add(place(), table_.file_column(width),
                                 Text::tr("This value has no heading. If commas are decimal marks, separate the "
                                          "columns with semicolons or tabs."));
        }
        if (has(from)) {
            values.from = bus_cell(from);
            values.bus = bus_cell(to);
            values.branch = branch(values);
        } else {
            values.bus = has(bus) ? bus_cell(bus) : BusCell();
            read_voltage_control(values);
            values.bus_name = cell(name);
            values.bus_type = cell(bus_type);
        }
        values.load = load();
        values.dg = generation();
        read_injection(values);
        values.load_left_out = table_.has_loads() && values.load == 0.0;
        if (values.branch && values.load != 0.0 && !is_blank(cell(bus)) &&
            lower_case(cell(bus)) != lower_case(cell(to))) {
            fault(bus,
                  findings_.with_flag(Text::tr("The load may be at this bus or at the receiving one."), "--columns"));
        }
        values.shunt = {number(shunt_p).value_or(0), number(capacitor).value_or(0)};
        if (values.shunt.imag() < 0) {
            findings_.note(Severity::warning, "negative_capacitor",
                           place().says(Text::tr("The capacitor is negative, so it absorbs reactive power.")));
        }
        values.kv = number(kv);
        const std::optional<double> across = number(east);
        if (const std::optional<double> up = number(north); across && up) {
            values.position = {*across, -*up};
        }
        return values;
    }

    const ImportedTable& table_;
    Findings& findings_;
    NumberReader numbers_;
    std::vector<std::size_t> columns_; ///< By role.
    const TextRow* row_ = nullptr;
    bool under_ties_;
    bool blank_is_closed_ = false;
    bool gives_states_ = is_filled(table_, closed) || is_filled(table_, open);
    bool gives_reactive_loads_ = is_filled(table_, q);
    bool initials_ = false;
    bool percent_factors_ = false;
};

} // namespace

std::vector<RowValues> read_rows(Findings& findings) {
    std::size_t count = 0;
    for (const ImportedTable& table : findings.import.tables) {
        count += table.used ? table.rows->size() : 0;
        limit_elements(count, table.origin);
    }
    if (!check_columns(findings)) {
        findings.faults.throw_if_any();
    }
    const RowSorter sorter(findings.import);
    std::vector<RowValues> rows;
    rows.reserve(count);
    for (const ImportedTable& table : findings.import.tables) {
        if (table.used) {
            TableReader(table, findings).read_into(rows, sorter);
        }
    }
    place_in_bus_order(rows, findings);
    return rows;
}

} // namespace luciole::tables
