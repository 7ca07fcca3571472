#include "core/io/matlab/data/matrix_sheets.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/matlab/data/column_uses.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/tables/stated_bases.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace luciole::matlab {
namespace {

constexpr std::size_t most_matrices = 200;

bool is_comment(std::string_view line) {
    return line.starts_with('%') || line.starts_with('#');
}

bool is_table(const Matrix& matrix) {
    return matrix.texts.empty() && matrix.columns > 1 &&
           (matrix.rows > 1 || (matrix.columns >= 4 && matrix.columns <= 13));
}

bool is_vector(const Matrix& matrix) {
    return matrix.texts.empty() && std::min(matrix.rows, matrix.columns) == 1 && matrix.cells.size() > 1;
}

std::string cell_text(const Matrix& matrix, std::size_t row, std::size_t column) {
    const double real = matrix(row, column);
    const double imaginary = matrix.is_complex() ? matrix.imaginary[row * matrix.columns + column] : 0;
    if (!std::isfinite(real) || !std::isfinite(imaginary)) {
        return {}; // Scripts write NaN for what is unknown, and Inf for no limit.
    }
    return imaginary != 0 ? fmt::format("{}{:+}j", real, imaginary)
                          : xlsx::number_text(real + 0.0, xlsx::NumberStyle::plain, false);
}

/// The one factor by which a column was multiplied, if it was.
std::optional<double> factor_between(const Matrix& written, const Matrix& final, std::size_t column) {
    std::optional<double> factor;
    for (std::size_t row = 0; row < written.rows; ++row) {
        const double before = written(row, column);
        factor = factor || before == 0 ? factor : final(row, column) / before;
        if (!(std::abs(final(row, column) - factor.value_or(1) * before) <= 1e-9 * std::abs(final(row, column)))) {
            return std::nullopt;
        }
    }
    return factor;
}

class SheetMaker {
public:
    SheetMaker(const Script& script, std::string_view text, const std::string& origin)
        : script_(script), origin_(origin), lines_(split(text, "\n")), uses_(find_column_uses(text, script)) {
        for (const WrittenValue& written : script.written) {
            if (written.value.is_scalar() && written.value.texts.empty()) {
                const std::string setting = setting_of(written);
                StatedBases bases;
                bases.read(setting);
                if ((!bases.empty() || lower_case(last_part(written.name)).starts_with("zb")) &&
                    bases_.size() < most_matrices) {
                    bases_.emplace_back(&written, setting);
                }
            } else if (written.value.texts.empty() && matrices_.size() < most_matrices) {
                matrices_.push_back(&written);
            }
        }
    }

    std::vector<Sheet> sheets() {
        std::vector<Sheet> sheets;
        std::map<std::pair<int, std::size_t>, std::vector<const WrittenValue*>> by_length;
        for (const WrittenValue* written : matrices_) {
            const Matrix& value = written->value;
            if (is_table(value)) {
                sheets.push_back(sheet_of(*written));
            }
            if (is_vector(value) || value.columns == 2) {
                by_length[{written->block_line, is_vector(value) ? value.cells.size() : value.rows}].push_back(written);
            }
        }
        for (const auto& [length, vectors] : by_length) {
            if (vectors.size() > 1 && std::ranges::any_of(vectors, is_vector, &WrittenValue::value)) {
                std::erase_if(sheets, [&](const Sheet& sheet) {
                    return std::ranges::any_of(vectors, [&](const WrittenValue* each) {
                        return is_vector(each->value) && name_of(*each) == sheet.name;
                    });
                });
                sheets.push_back(joined(vectors));
            }
        }
        std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
        return sheets;
    }

private:
    static std::string last_part(const std::string& name) { return name.substr(name.rfind('.') + 1); }

    std::string_view line(int number) const {
        return number >= 1 && std::cmp_less_equal(number, lines_.size()) ? lines_[static_cast<std::size_t>(number) - 1]
                                                                         : "";
    }

    /// "Sbase = 1000 kVA", where the comment beside it names the unit.
    std::string setting_of(const WrittenValue& written) const {
        constexpr std::size_t longest = 200;
        const std::string_view whole = line(written.line).substr(0, longest);
        const std::string comment = lower_case(whole.substr(std::min(whole.find('%'), whole.size())));
        const double value = written.value.cells[0];
        std::string unit;
        for (const char* each : {"kv", "kva", "mva"}) {
            unit = comment.find(each) != std::string::npos && std::ranges::count(whole, '=') == 1 ? each : unit;
        }
        // "12.66e3 % 12.66 kV" is in volts all the same.
        const bool is_converted = value >= (unit == "kv" ? 1200 : unit == "mva" ? 1e4 : 1e6);
        return fmt::format("{} = {:.12g} {}", last_part(written.name), value, is_converted ? "" : unit);
    }

    /// Those of its own branch of an `if` come first, and then those that stand nearest above it.
    std::vector<std::pair<const WrittenValue*, std::string>> bases_for(const WrittenValue& matrix) const {
        auto bases = bases_;
        const auto is_beside = [&](const auto& base) { return base.first->block_line == matrix.block_line; };
        std::erase_if(bases, [&](const auto& base) {
            const auto overrules = [&](const auto& other) {
                return is_beside(other) && other.first->name == base.first->name;
            };
            return !is_beside(base) && (base.first->reach == Reach::never || std::ranges::any_of(bases_, overrules));
        });
        std::ranges::stable_sort(bases, {}, [&](const auto& base) {
            return std::pair(base.first->line > matrix.line, std::abs(base.first->line - matrix.line));
        });
        return bases;
    }

    /// The comments right above it, and those that open it.
    std::vector<std::string> remarks_on(const WrittenValue& written) const {
        constexpr int most_lines = 30;
        constexpr std::size_t longest = 400;
        std::vector<std::string> remarks;
        const auto add = [&](std::string_view text) {
            const std::size_t mark = text.find_first_of("%#");
            const std::string_view words = text.substr(std::min(text.find_first_not_of("%# \t", mark), text.size()));
            // Rows of data are often commented out.
            if (mark != std::string_view::npos &&
                words.find_first_not_of("0123456789.,;+-eE[] \t") != std::string_view::npos) {
                remarks.emplace_back(text.substr(mark, longest));
            }
        };
        int top = written.line;
        while (top > 1 && top > written.line - most_lines &&
               (line(top - 1).empty() || is_comment(line(top - 1)) || line(top - 1).starts_with("global") ||
                line(top - 1).starts_with("case"))) {
            --top;
        }
        const int first_row = written.value.lines.empty() ? written.line : written.value.lines.front();
        for (int number = top; number < std::min(first_row, written.line + most_lines); ++number) {
            add(line(number));
        }
        return remarks;
    }

    std::string name_of(const WrittenValue& written) const {
        const bool is_shared = std::ranges::count(matrices_, written.name, &WrittenValue::name) > 1;
        return is_shared ? fmt::format("{}@{}", written.name, written.line) : written.name;
    }

    /// The unit that a column is in, if multiplying by this factor brings it to per unit.
    std::string unit_converted_by(double factor, const Sheet& sheet, const WrittenValue& matrix) const {
        StatedBases stated;
        std::ranges::for_each(sheet.settings, [&](const std::string& setting) { stated.read(setting); });
        const auto divides_by = [factor](double divisor) { return std::abs(factor * divisor - 1) < 1e-6; };
        const double kv = stated.kv.empty() ? 0 : stated.kv[0].value;
        const double mva = stated.mva.empty() ? 0 : stated.mva[0].value;
        bool by_impedance = divides_by(kv * kv / mva);
        for (const auto& [base, setting] : bases_for(matrix)) {
            by_impedance = by_impedance || (lower_case(setting).starts_with("zb") && divides_by(base->value.cells[0]));
        }
        const bool by_power = divides_by(mva) || divides_by(1e3 * mva) || divides_by(1e6 * mva);
        if (divides_by(1) || by_impedance == by_power) {
            return {};
        }
        return by_impedance ? "ohm" : divides_by(mva) ? "MW" : divides_by(1e3 * mva) ? "kW" : "W";
    }

    /// What later statements make of the matrix, but for changes of unit: its comments and flags speak of it as
    /// written.
    Matrix final_value(const WrittenValue& written, Sheet& sheet) const {
        const auto variable = script_.variables.find(written.name);
        if (variable == script_.variables.end() || variable->second.line != written.line || variable->second.fault ||
            variable->second.value.columns != written.value.columns || !variable->second.value.texts.empty()) {
            return written.value;
        }
        Matrix final = variable->second.value;
        for (std::size_t c = 0; final.rows == written.value.rows && !final.is_complex() && c < final.columns; ++c) {
            const double factor = factor_between(written.value, final, c).value_or(1);
            const std::string unit = unit_converted_by(factor, sheet, written);
            // No study makes a load or a line twenty times what it was.
            if (!unit.empty() || std::abs(std::log(factor)) > 3) {
                sheet.column_units[c] = unit;
                for (std::size_t row = 0; row < final.rows; ++row) {
                    final(row, c) = written.value(row, c);
                }
            } else if (factor != 1) {
                sheet.rescaled_columns.push_back(c);
            }
        }
        return final;
    }

    Sheet empty_sheet(const WrittenValue& written, const std::string& name) const {
        Sheet sheet{.name = name,
                    .origin = origin_ + " [" + name + "]",
                    .hidden = written.reach == Reach::never,
                    .is_matrix = true};
        for (const auto& [base, setting] : bases_for(written)) {
            sheet.settings.push_back(setting);
        }
        return sheet;
    }

    static void fill(Sheet& sheet, const Matrix& matrix, int line) {
        for (std::size_t row = 0; row < matrix.rows; ++row) {
            TextRow cells{row < matrix.lines.size() ? matrix.lines[row] : line};
            for (std::size_t column = 0; column < matrix.columns; ++column) {
                cells.cells.push_back(cell_text(matrix, row, column));
            }
            // Rows of zeros keep the places of numbers that are not used.
            if (std::ranges::count(cells.cells, "0") < std::ssize(cells.cells)) {
                sheet.rows.push_back(std::move(cells));
            }
        }
        tidy_rows(sheet.rows);
    }

    Sheet sheet_of(const WrittenValue& written) const {
        Sheet sheet = empty_sheet(written, name_of(written));
        sheet.remarks = remarks_on(written);
        sheet.column_names.resize(written.value.columns);
        sheet.column_units.resize(written.value.columns);
        for (std::size_t c = 0; c < written.value.columns; ++c) {
            if (const auto use = uses_.find({written.name, c}); use != uses_.end()) {
                sheet.column_names[c] = use->second.name;
                sheet.column_units[c] = unit_converted_by(use->second.factor, sheet, written);
            }
        }
        Matrix value = final_value(written, sheet);
        constexpr std::size_t most_quantities = 8;
        if (value.rows > 1 && value.rows <= most_quantities &&
            value.columns > 3 * most_quantities) { // A quantity to a row.
            value = transposed(value, written.line);
            sheet.column_names.clear();
            sheet.column_units.clear();
            sheet.rescaled_columns.clear();
        }
        fill(sheet, value, written.line);
        sheet.warnings = skipped_statement_warnings(script_, {written.name}, origin_);
        return sheet;
    }

    Sheet joined(const std::vector<const WrittenValue*>& vectors) const {
        Sheet sheet = empty_sheet(*vectors[0], name_of(*vectors[0]) + "+" + last_part(vectors[1]->name));
        std::vector<std::string> names;
        Matrix all;
        for (const WrittenValue* each : vectors) {
            const Matrix& value = each->value;
            append_columns(all, value.rows == 1 ? transposed(value, each->line) : value, each->line);
            sheet.column_names.resize(all.columns, is_vector(value) ? last_part(each->name) : "");
            names.push_back(each->name);
            std::ranges::move(remarks_on(*each), std::back_inserter(sheet.remarks));
        }
        fill(sheet, all, vectors[0]->line);
        sheet.warnings = skipped_statement_warnings(script_, names, origin_);
        return sheet;
    }

    const Script& script_;
    const std::string& origin_;
    std::vector<std::string_view> lines_;
    ColumnUses uses_;
    std::vector<const WrittenValue*> matrices_;
    std::vector<std::pair<const WrittenValue*, std::string>> bases_;
};

} // namespace

bool is_bare_numbers(std::string_view text) {
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\n[", at)) != std::string_view::npos;
         at = text.find('\n', at)) {
        if (!is_comment(text.substr(at))) {
            return text.find_first_of("0123456789.-", at) == at && text.find('=', at) >= text.find_first_of("\n%", at);
        }
    }
    return false;
}

std::vector<Sheet> sheets_of(const Script& script, std::string_view text, const std::string& origin) {
    std::vector<Sheet> sheets;
    try {
        sheets = SheetMaker(script, text, origin).sheets();
    } catch (const LineFault& fault) {
        throw InputError(located(origin, fault));
    }
    // A matrix with a slip in it must not be passed over for another, or for none.
    if (!script.faulty_tables.empty()) {
        throw InputError(located(origin, script.faulty_tables.front()));
    }
    if (sheets.empty()) {
        throw InputError(
            Text::tr("%1 has no matrix of numbers. If it loads its data from other files, open those.").arg(origin));
    }
    return sheets;
}

} // namespace luciole::matlab
