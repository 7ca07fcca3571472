#include "core/io/tables/table_rows.h"

#include "core/io/source_lines.h"
#include "core/io/tables/headings.h"

#include <cmath>

namespace luciole::tables {
namespace {

using enum ColumnRole;

bool is_blank(std::string_view cell) {
    return cell.find_first_not_of('-') == std::string_view::npos || cell == "—";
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
    }

    void read_into(std::vector<RowValues>& rows) {
        for (const TextRow& row : *table_.rows) {
            row_ = &row;
            if (is_data()) {
                limit_elements(rows.size() + 1, table_.origin);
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
    void fault(ColumnRole role, const Text& cause) { findings_.faults.add(place(), column(role), cause); }

    /// Not a sub-heading, a footnote or a row of totals.
    bool is_data() {
        const auto is_number = [&](std::string_view each) { return numbers_.read(each).has_value(); };
        const bool of_branches = has(from);
        if (of_branches ? is_number(cell(from)) && is_number(cell(to)) : is_number(cell(bus))) {
            return true;
        }
        std::string text;
        std::ranges::for_each(row_->cells, [&](const std::string& each) {
            text.append(text.empty() || each.empty() ? "" : " ").append(each);
        });
        const Words words(text);
        const bool no_impedance = !is_number(cell(r)) && !is_number(cell(x));
        const bool has_ends = of_branches ? !cell(from).empty() && !cell(to).empty() : !cell(bus).empty();
        const bool says_total =
            !words.list.empty() && Words(words.list.front()).any("total totals totaux totale sum somme");
        const bool unnamed_last =
            row_ == &table_.rows->back() && no_impedance && cell(of_branches ? from : bus).empty() && cell(to).empty();
        const bool is_total =
            unnamed_last || (says_total && (!of_branches || !has_ends || row_->spaced || no_impedance));
        const bool is_remark = text.starts_with('#') || (std::ranges::none_of(row_->cells, is_number) &&
                                                         (row_->spaced || !has_ends || text == cell(bus)));
        if (is_remark && !is_total && of_branches) {
            under_ties_ = speaks_of_ties(text);
        }
        if (is_total || is_remark) {
            findings_.note(Severity::note, "row_skipped",
                           place().says(Text::tr("“%1” was taken for a remark or a total, and skipped.").arg(text)));
        }
        return !is_total && !is_remark;
    }

    /// In the model's unit; nothing for a blank or a fault.
    std::optional<double> number(ColumnRole role, bool required = false) {
        const std::string_view text = cell(role);
        if (is_blank(text)) {
            if (required && has(role)) {
                fault(role, Text::tr("“%1” has no value.").arg(entry_of(role).label));
            }
            return std::nullopt;
        }
        const std::optional<double> value = numbers_.read(text);
        const CellUnit* in = unit(role);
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
        if (in == nullptr || text.ends_with('%')) {
            return value;
        }
        const bool of_base = in->per_unit && in->dimension == Dimension::power;
        return *value * in->factor * (of_base ? 1000 * findings_.import.base_mva.value_or(1) : 1);
    }

    BusCell bus_cell(ColumnRole role) {
        BusCell found{std::string(cell(role)), std::nullopt, column(role)};
        const std::optional<double> value = numbers_.read(found.text);
        if (is_blank(found.text)) {
            fault(role, Text::tr("“%1” has no value.").arg(entry_of(role).label));
            found.text.clear();
        } else if (value && *value >= 0 && *value <= 2e9 && *value == std::floor(*value)) {
            found.number = static_cast<int>(*value);
        }
        return found;
    }

    /// Whether the word means closed. `inverted` is for columns whose yes means open.
    static std::optional<bool> state_in(std::string_view text, bool inverted) {
        const Words words(text);
        if (words.list.empty() || text.starts_with('-')) {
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
        const std::optional<bool> state = state_in(cell(role), role == open);
        if (!state && !is_blank(cell(role))) {
            fault(role, Text::tr("“%1” is not a state. Write closed or open, or 1 or 0.").arg(std::string(cell(role))));
        } else if (!state && !blank_is_closed_ && !under_ties_) {
            fault(role, Text::tr("The state is missing. Write closed or open, or 1 or 0."));
        }
        values.listed_as_tie = under_ties_ && !state;
        values.state_given = has(role);
        branch.closed = state.value_or(true);
    }

    Branch branch(RowValues& values) {
        Branch branch{.name = std::string(cell(name))};
        const bool per_km = std::ranges::any_of(
            std::array{r, x, b}, [&](ColumnRole role) { return unit(role) != nullptr && unit(role)->per_km; });
        branch.length_km = unit(length) != nullptr ? number(length, per_km).value_or(0) : 0;
        const auto total = [&](ColumnRole role) {
            return number(role, role != b).value_or(0) *
                   (unit(role) != nullptr && unit(role)->per_km ? branch.length_km : 1);
        };
        branch.r = total(r);
        branch.x = total(x);
        branch.b = total(b);
        if (branch.r < 0) {
            fault(r, Text::tr("A resistance cannot be negative."));
        }
        branch.unit = unit(r) != nullptr && unit(r)->per_unit ? ImpedanceUnit::per_unit : ImpedanceUnit::ohm;
        branch.rating = number(rating).value_or(0);
        if (unit(rating) != nullptr && !unit(rating)->key.ends_with("va")) {
            branch.rating_unit = RatingUnit::ampere;
        }
        if (const double ratio = number(tap).value_or(0); ratio != 0 && ratio != 1) {
            branch.tap = ratio;
            branch.kind = BranchKind::transformer;
        }
        read_state(values, branch);
        return branch;
    }

    std::complex<double> load() {
        const std::optional<double> active = number(p);
        const std::optional<double> reactive = number(q);
        const std::optional<double> apparent = number(s);
        std::optional<double> factor = number(power_factor);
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
        if (has(power_factor) && !(factor && *factor != 0 && std::abs(*factor) <= 1)) {
            fault(power_factor, Text::tr("A power factor must be above 0 and at most 1."));
        } else if (!factor && apparent && has(q)) {
            fault(q, Text::tr("“%1” has no value.").arg(entry_of(q).label));
        }
        const double cosine = factor.value_or(1);
        const double kw = active ? *active : apparent.value_or(0) * std::abs(cosine);
        return {kw, kw * std::sqrt(1 - cosine * cosine) / cosine};
    }

    RowValues values() {
        RowValues values{.place = place()};
        const std::size_t width = table_.columns.size();
        if (row_->cells.size() > width && numbers_.read(row_->cells[width])) {
            findings_.faults.add(place(), width,
                                 Text::tr("This value has no heading. If commas are decimal marks, separate the "
                                          "columns with semicolons or tabs."));
        }
        if (has(from)) {
            values.from = bus_cell(from);
            values.bus = bus_cell(to);
            values.branch = branch(values);
        } else {
            values.bus = bus_cell(bus);
            values.bus_name = cell(name);
            values.bus_type = cell(bus_type);
        }
        values.load = load();
        values.load_left_out = (has(p) || has(s)) && values.load == 0.0;
        values.dg.real(number(dg_p).value_or(0));
        values.dg.imag(number(dg_q).value_or(0));
        values.capacitor_kvar = number(capacitor).value_or(0);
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
};

} // namespace

std::vector<RowValues> read_rows(Findings& findings) {
    if (!check_columns(findings)) {
        findings.faults.throw_if_any();
    }
    std::vector<RowValues> rows;
    for (const ImportedTable& table : findings.import.tables) {
        if (table.used) {
            TableReader(table, findings).read_into(rows);
        }
    }
    return rows;
}

} // namespace luciole::tables
