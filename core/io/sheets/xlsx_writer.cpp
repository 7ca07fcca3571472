#include "core/base/input_error.h"
#include "core/base/overloaded.h"
#include "core/io/sheets/xlsx.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/text/classic_locale.h"
#include "core/io/text/file_access.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <random>

namespace luciole {
namespace {

namespace fs = std::filesystem;

void check(lxw_error error) {
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED || error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE) {
        throw InputError(
            Text::tr("A workbook holds at most 1,048,576 rows to a sheet and 32,767 characters to a cell."));
    }
    if (error != LXW_NO_ERROR) {
        throw InputError(Text::tr("The workbook could not be put together in the folder for temporary files."));
    }
}

/// libxlsxwriter can only write to a file.
struct TemporaryFolder {
    fs::path path;

    TemporaryFolder() {
        std::error_code error;
        path = fs::temp_directory_path(error) / ("luciole-" + std::to_string(std::random_device()()));
        check(!error && fs::create_directory(path, error) ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        fs::permissions(path, fs::perms::owner_all, error);
    }
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
    }
};

/// A sheet's name is short, unique and free of some characters. Null leaves the library to number the sheet.
lxw_worksheet* write_sheet(lxw_workbook* book, std::string name) {
    std::ranges::replace_if(
        name, [](char c) { return std::string_view("[]:*?/\\\n").find(c) != std::string::npos; }, ' ');
    while (lxw_utf8_strlen(name.c_str()) > LXW_SHEETNAME_MAX || (!name.empty() && name.back() == ' ')) {
        while (name.size() > 1 && (name.back() & 0xC0) == 0x80) {
            name.pop_back();
        }
        name.pop_back();
    }
    const bool allowed = !name.empty() && workbook_validate_sheet_name(book, name.c_str()) == LXW_NO_ERROR;
    lxw_worksheet* sheet = workbook_add_worksheet(book, allowed ? name.c_str() : nullptr);
    check(sheet != nullptr ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    return sheet;
}

void fit_columns(lxw_worksheet* target, const OutputSheet& sheet) {
    constexpr std::size_t sampled_rows = 100;
    constexpr std::size_t narrowest = 10;
    constexpr std::size_t widest = 60;
    std::vector<std::size_t> widths;
    for (std::size_t r = 0; r < std::min(sheet.rows.size(), sampled_rows); ++r) {
        widths.resize(std::max(widths.size(), sheet.rows[r].size()), narrowest);
        for (std::size_t c = 0; c < sheet.rows[r].size(); ++c) {
            if (const auto* text = std::get_if<std::string>(&sheet.rows[r][c])) {
                widths[c] = std::clamp(text->size(), widths[c], widest);
            }
        }
    }
    for (std::size_t c = 0; c < widths.size(); ++c) {
        const auto column = static_cast<lxw_col_t>(c);
        check(worksheet_set_column(target, column, column, static_cast<double>(widths[c] + 2), nullptr));
    }
}

void fill(lxw_worksheet* target, const OutputSheet& sheet, lxw_format* heading) {
    fit_columns(target, sheet);
    worksheet_freeze_panes(target, 1, 0);
    for (lxw_row_t r = 0; r < sheet.rows.size(); ++r) {
        lxw_format* format = r == 0 ? heading : nullptr;
        lxw_col_t c = 0;
        const Overloaded write{
            [](std::monostate) { return LXW_NO_ERROR; },
            [&](bool yes) { return worksheet_write_boolean(target, r, c, yes ? 1 : 0, format); },
            [&](double x) { return std::isfinite(x) ? worksheet_write_number(target, r, c, x, format) : LXW_NO_ERROR; },
            [&](const std::string& text) {
                return worksheet_write_string(target, r, c, xlsx::escaped(text).c_str(), format);
            }};
        for (const SheetCell& cell : sheet.rows[r]) {
            check(std::visit(write, cell));
            ++c;
        }
    }
}

} // namespace

std::string to_xlsx(const std::vector<OutputSheet>& sheets) {
    const ClassicLocale decimal_point; // libxlsxwriter writes its numbers with printf.
    const TemporaryFolder folder;
    const fs::path file = folder.path / "book.xlsx";
    lxw_workbook_options options{.constant_memory = LXW_TRUE};
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book(workbook_new_opt(path_text(file).c_str(), &options),
                                                                  workbook_close);
    check(book ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    lxw_format* heading = workbook_add_format(book.get());
    format_set_bold(heading);
    for (const OutputSheet& sheet : sheets) {
        fill(write_sheet(book.get(), sheet.name), sheet, heading);
    }
    check(workbook_close(book.release()));
    return read_bytes(file);
}

} // namespace luciole
