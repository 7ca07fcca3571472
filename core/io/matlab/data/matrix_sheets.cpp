#include "core/io/matlab/data/matrix_sheets.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/matlab/data/column_uses.h"
#include "core/io/matlab/data/conversions.h"
#include "core/io/matlab/data/matrix_context.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/tables/headings.h"

#include <fmt/format.h>

#include <cmath>

namespace luciole::matlab {
namespace {

constexpr std::size_t most_matrices = 200;

bool is_table(const WrittenValue& written) {
    const Matrix& matrix = written.value;
    const bool is_one_unit = tables::Words(last_part(written.name)).any_starts("dg gen cap cb") && matrix.columns <= 3;
    const bool is_one_row = matrix.texts.empty() && (is_one_unit || (matrix.columns >= 4 && matrix.columns <= 13));
    return matrix.columns > (matrix.texts.empty() ? 1 : 2) && (matrix.rows > 1 || is_one_row);
}

bool is_vector(const Matrix& matrix) {
    return matrix.texts.empty() && std::min(matrix.rows, matrix.columns) == 1 && matrix.cells.size() > 1;
}

std::string cell_text(const Matrix& matrix, std::size_t row, std::size_t column) {
    if (!matrix.texts.empty()) {
        return matrix.texts[row * matrix.columns + column];
    }
    const double real = matrix(row, column);
    const double imaginary = matrix.is_complex() ? matrix.imaginary[row * matrix.columns + column] : 0;
    if (!std::isfinite(real) || !std::isfinite(imaginary)) {
        return {}; // Scripts write NaN for what is unknown, and Inf for no limit.
    }
    return imaginary != 0 ? fmt::format("{}{:+}j", real, imaginary)
                          : xlsx::number_text(real + 0.0, xlsx::NumberStyle::plain, false);
}

class SheetMaker {
public:
    SheetMaker(const Script& script, std::string_view text, const std::string& origin)
        : script_(script), origin_(origin), context_(script, text), uses_(find_column_uses(text, script)) {
        for (const WrittenValue& written : script.written) {
            if (!written.value.is_scalar() && matrices_.size() < most_matrices) {
                matrices_.push_back(&written);
            }
        }
        // Of two that have one name, the later is what the file leaves.
        const std::vector all = matrices_;
        std::ranges::stable_partition(matrices_, [&](const WrittenValue* each) {
            return std::ranges::none_of(all, [&](const WrittenValue* other) {
                return other->name == each->name && other->line > each->line && other->reach == Reach::surely;
            });
        });
    }

    std::vector<Sheet> sheets() {
        std::vector<Sheet> sheets;
        std::map<std::pair<int, std::size_t>, std::vector<const WrittenValue*>> by_length;
        for (const WrittenValue* written : matrices_) {
            const Matrix& value = written->value;
            if (is_table(*written)) {
                sheets.push_back(sheet_of(*written));
            }
            if (is_vector(value) || (value.columns == 2 && value.texts.empty())) {
                by_length[{written->block_line, is_vector(value) ? value.cells.size() : value.rows}].push_back(written);
            }
        }
        for (const auto& [length, vectors] : by_length) {
            // A pair of numbers is as likely a row as a column.
            const bool are_columns = length.second > 2 ? std::ranges::any_of(vectors, is_vector, &WrittenValue::value)
                                                       : std::ranges::all_of(vectors, is_vector, &WrittenValue::value);
            if (vectors.size() > 1 && are_columns) {
                std::erase_if(sheets, [&](const Sheet& sheet) {
                    return std::ranges::any_of(vectors, [&](const WrittenValue* each) {
                        return is_vector(each->value) && name_of(*each) == sheet.name;
                    });
                });
                sheets.push_back(joined(vectors));
            }
        }
        std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
        const Problems unread = unread_data();
        for (Sheet& sheet : sheets) {
            sheet.warnings.insert(sheet.warnings.begin(), unread.begin(), unread.end());
        }
        return sheets;
    }

private:
    /// What bears on the network, whichever tables it is read from.
    Problems unread_data() const {
        constexpr std::size_t most_told = 5;
        Problems all;
        for (const LineFault& fault : script_.unknown_tables) {
            warn(all, fault.line, Text::tr("%1 So this matrix was not read.").arg(fault.cause));
        }
        for (const WrittenValue& written : script_.written) {
            const tables::Words name(last_part(written.name));
            const bool lists_buses = written.reach != Reach::never && written.value.texts.empty() &&
                                     std::min(written.value.rows, written.value.columns) == 1 &&
                                     name.only("slack swing pv slackbus swingbus pvbus bus buses") &&
                                     name.any_starts("slack swing pv");
            if (lists_buses && written.value.cells.back() > 1) {
                warn(all, written.line,
                     Text::tr("“%1” may give the types of buses. It was not read.").arg(written.name));
            }
        }
        all.resize(std::min(all.size(), most_told));
        return all;
    }

    std::string name_of(const WrittenValue& written) const {
        const bool is_shared = std::ranges::count(matrices_, written.name, &WrittenValue::name) > 1;
        return is_shared ? fmt::format("{}@{}", written.name, written.line) : written.name;
    }

    void warn(Problems& warnings, int line, const Text& message) const {
        warnings.push_back({Severity::warning, "statement_skipped", located(origin_, {line, message})});
    }

    /// What later statements make of the matrix, but for changes of unit: its comments and flags speak of it as
    /// written.
    Matrix final_value(const WrittenValue& written, Sheet& sheet, std::optional<std::size_t> beside = {}) const {
        // A vector that is put beside others, as the column after so many, stands upright.
        const auto upright = [&](const Matrix& matrix) {
            return beside && matrix.rows == 1 ? transposed(matrix, written.line) : matrix;
        };
        const std::size_t first_column = beside.value_or(0);
        if (!is_live(written)) {
            return upright(written.value);
        }
        const ScriptBases bases = context_.bases_of(written);
        const Matrix before = upright(written.value);
        Matrix final = upright(script_.variables.at(written.name).value);
        for (std::size_t c = 0; final.rows >= before.rows && final.columns == before.columns && c < final.columns;
             ++c) {
            const double factor = usual_factor(before, final, c);
            const Conversion conversion = conversion_in(factor, bases);
            if (conversion.factor != 1) {
                sheet.column_units[first_column + c] = conversion.unit;
                undo(conversion, final, c);
            } else if (factor != 1) {
                sheet.rescaled_columns.push_back(first_column + c);
            }
            if (conversion.is_guess) {
                warn(sheet.warnings, written.line,
                     Text::tr("Column %1 is later multiplied by %2. That was taken for a change of unit, and left out.")
                         .arg(c + 1)
                         .arg(factor));
            } else if (conversion.factor != 1 && std::abs(std::abs(factor) / conversion.factor - 1) > 1e-6) {
                warn(sheet.warnings, written.line,
                     Text::tr("Column %1 is later multiplied by %2. That was taken for a change of unit, and for a "
                              "factor of %3, which was applied.")
                         .arg(c + 1)
                         .arg(factor)
                         .arg(factor / conversion.factor));
            }
        }
        return final;
    }

    /// Whether it is still the value of its variable at the end, in the same columns.
    bool is_live(const WrittenValue& written) const {
        const auto variable = script_.variables.find(written.name);
        return variable != script_.variables.end() && variable->second.line == written.line &&
               !variable->second.fault && variable->second.value.columns == written.value.columns &&
               variable->second.value.texts.empty();
    }

    /// A script may take a copy of a column and change that, as in "P = 1.5 * bus(:, 2)".
    void check_copy(const ColumnUse& use, double factor, const WrittenValue& written, std::size_t column,
                    Sheet& sheet) const {
        const auto copy = script_.variables.find(use.name);
        if (!is_live(written) || copy == script_.variables.end() || copy->second.value.is_complex()) {
            return;
        }
        const Matrix& table = script_.variables.at(written.name).value;
        const std::vector<double>& cells = copy->second.value.cells;
        for (std::size_t row = 0; cells.size() == table.rows && row < table.rows; ++row) {
            if (std::abs(cells[row] - factor * table(row, column)) > 1e-9 * std::abs(cells[row]) &&
                !copy->second.doubt && gives_load(tables::read_heading(last_part(use.name)).role)) {
                warn(sheet.warnings, copy->second.line,
                     Text::tr("“%1” is a changed copy of column %2 of “%3”. The matrix was read without that change.")
                         .arg(use.name)
                         .arg(column + 1)
                         .arg(written.name));
                return;
            }
        }
    }

    Sheet empty_sheet(const WrittenValue& written, const std::string& name) const {
        Sheet sheet{.name = name,
                    .origin = origin_ + " [" + name + "]",
                    .hidden = written.reach == Reach::never,
                    .is_matrix = true};
        sheet.settings = context_.settings_for(written);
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

    /// A quantity to a row: the first holds bus numbers, and the first column does not.
    static bool lies_on_its_side(const Matrix& matrix) {
        constexpr std::size_t most_quantities = 8;
        const auto is_whole = [](double value) { return value == std::floor(value); };
        bool starts_whole = true;
        for (std::size_t row = 0; row < matrix.rows; ++row) {
            starts_whole = starts_whole && is_whole(matrix(row, 0));
        }
        return matrix.rows > 1 && matrix.rows <= most_quantities && matrix.columns > matrix.rows &&
               std::all_of(matrix.cells.begin(), matrix.cells.begin() + static_cast<std::ptrdiff_t>(matrix.columns),
                           is_whole) &&
               (!starts_whole || matrix.columns > 3 * most_quantities);
    }

    /// Whether the later matrix is made of this one and more rows, as "all = [main; laterals]" is.
    static bool is_part_of(const WrittenValue& part, const WrittenValue& whole) {
        return whole.line > part.line && whole.name != part.name && whole.value.columns == part.value.columns &&
               whole.value.rows > part.value.rows && !whole.value.lines.empty() && !part.value.lines.empty() &&
               std::ranges::count(whole.value.lines, part.value.lines[0]) > 0;
    }

    Sheet sheet_of(const WrittenValue& written) const {
        Sheet sheet = empty_sheet(written, name_of(written));
        sheet.remarks = context_.remarks_on(written);
        for (const WrittenValue* other : matrices_) {
            sheet.hidden = sheet.hidden || is_part_of(written, *other);
            sheet.remarks =
                sheet.remarks.empty() && is_part_of(*other, written) ? context_.remarks_on(*other) : sheet.remarks;
        }
        sheet.warnings = skipped_statement_warnings(script_, {written.name}, origin_);
        if (!written.value.texts.empty()) {
            fill(sheet, written.value, written.line);
            // A list of cells may start with headings of its own.
            sheet.is_matrix =
                sheet.rows.empty() || std::ranges::any_of(sheet.rows[0].cells, [](const std::string& cell) {
                    return parse_number(cell).has_value();
                });
            return sheet;
        }
        sheet.column_names.resize(written.value.columns);
        sheet.column_units.resize(written.value.columns);
        for (std::size_t c = 0; c < written.value.columns; ++c) {
            if (const auto use = uses_.find({written.name, c}); use != uses_.end()) {
                sheet.column_names[c] = last_part(use->second.name);
                const Conversion conversion = conversion_in(use->second.factor, context_.bases_of(written));
                sheet.column_units[c] = conversion.unit;
                check_copy(use->second, conversion.factor, written, c, sheet);
            }
        }
        Matrix value = final_value(written, sheet);
        if (lies_on_its_side(value)) {
            value = transposed(value, written.line);
            sheet.column_names.clear();
            sheet.column_units.clear();
            sheet.rescaled_columns.clear();
        }
        fill(sheet, value, written.line);
        return sheet;
    }

    Sheet joined(const std::vector<const WrittenValue*>& vectors) const {
        Sheet sheet = empty_sheet(*vectors[0], name_of(*vectors[0]) + "+" + last_part(vectors[1]->name));
        std::vector<std::string> names;
        Matrix all;
        for (const WrittenValue* each : vectors) {
            const Matrix& value = each->value;
            sheet.column_units.resize(all.columns + (is_vector(value) ? 1 : value.columns));
            append_columns(all, final_value(*each, sheet, all.columns), each->line);
            sheet.column_names.resize(all.columns, is_vector(value) ? last_part(each->name) : "");
            names.push_back(each->name);
            std::ranges::move(context_.remarks_on(*each), std::back_inserter(sheet.remarks));
            if (const std::string_view own = context_.line(each->line); own.find('%') != std::string_view::npos) {
                sheet.remarks.emplace_back(own.substr(own.find('%'), 200));
            }
        }
        fill(sheet, all, vectors[0]->line);
        std::ranges::move(skipped_statement_warnings(script_, names, origin_), std::back_inserter(sheet.warnings));
        return sheet;
    }

    const Script& script_;
    const std::string& origin_;
    MatrixContext context_;
    ColumnUses uses_;
    std::vector<const WrittenValue*> matrices_;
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
    std::vector<Sheet> sheets = with_faults_located(origin, [&] { return SheetMaker(script, text, origin).sheets(); });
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
