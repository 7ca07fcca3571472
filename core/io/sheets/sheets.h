#pragma once

#include "core/io/sheets/delimited_text.h"
#include "core/model/problem.h"

#include <filesystem>
#include <variant>

// Grids of cells, in and out of text files and workbooks. Everything here throws InputError.

namespace luciole {

struct Sheet {
    std::string name;   ///< Empty for a text file.
    std::string origin; ///< How messages name it: "feeder.csv" or "feeder.xlsx [Lines]".
    std::vector<TextRow> rows;
    bool hidden = false;

    // A matrix of MATLAB is one table, with these in place of headings.
    bool is_matrix = false;
    std::vector<std::string> remarks;          ///< The comments above it.
    std::vector<std::string> column_names;     ///< What the statements call its columns.
    std::vector<std::string> column_units;     ///< As the statements that convert them show.
    std::vector<std::size_t> rescaled_columns; ///< Those that statements multiply, for a reason that is not known.
    Problems warnings;                         ///< For when it is read.
    std::vector<std::string> settings; ///< The numbers that are set beside it, as "Vbase = 11", the nearest first.
};

/// The sheets of a workbook (.xlsx, .xls or .ods) that are not empty, or the one sheet of any other bytes.
std::vector<Sheet> read_sheets(std::string_view bytes, const std::string& origin);

/// "A" for column 0, "AA" for 26.
std::string column_letters(std::size_t column);

using SheetCell = std::variant<std::monostate, bool, double, std::string>;

struct OutputSheet {
    std::string name;
    std::vector<std::vector<SheetCell>> rows; ///< The first holds the headings.
};

/// UTF-8 with a byte-order mark, commas between cells and decimal points. Several sheets follow one another under
/// their names. Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string to_csv(const std::vector<OutputSheet>& sheets);

/// Refuses a name that `write_sheets` would.
void require_sheet_ending(const std::filesystem::path& file);

/// Writes .csv or .xlsx, as the file's ending says, whole or not at all.
void write_sheets(const std::vector<OutputSheet>& sheets, const std::filesystem::path& file);

} // namespace luciole
