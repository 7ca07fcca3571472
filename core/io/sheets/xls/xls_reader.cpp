#include "core/io/sheets/xls/xls_reader.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/sheets/xls/compound_file.h"
#include "core/io/sheets/xls/records.h"
#include "core/io/text/guarded_reader.h"
#include "core/io/text/text_decoding.h"

#include <fmt/format.h>
#include <freexl.h>

#include <cmath>
#include <memory>

namespace luciole {
namespace {

using namespace xls;

std::string text_of(const FreeXL_CellValue& cell) {
    switch (cell.type) {
    case FREEXL_CELL_NULL: return {};
    case FREEXL_CELL_INT: return std::to_string(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        return std::isfinite(cell.value.double_value)
                   ? xlsx::number_text(cell.value.double_value, xlsx::NumberStyle::plain, false)
                   : "#NUM!";
    default: return cell.value.text_value != nullptr ? cell.value.text_value : "";
    }
}

/// Fields that end in a null: for each sheet "sheet" and its name, then for each cell its row, column and text.
std::optional<std::string> cells_by_freexl(const std::string& path) {
    const void* book = nullptr;
    unsigned sheets = 0;
    const int status = freexl_open(path.c_str(), &book);
    const std::unique_ptr<const void, decltype(&freexl_close)> closer(book, freexl_close);
    if (status != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &sheets) != FREEXL_OK) {
        return std::nullopt;
    }
    std::string fields;
    for (unsigned sheet = 0; sheet < sheets; ++sheet) {
        const char* name = nullptr;
        unsigned rows = 0;
        unsigned short columns = 0;
        freexl_get_worksheet_name(book, static_cast<unsigned short>(sheet), &name);
        freexl_select_active_worksheet(book, static_cast<unsigned short>(sheet));
        freexl_worksheet_dimensions(book, &rows, &columns);
        fields += fmt::format("sheet{0}{1}{0}", '\0', name != nullptr ? name : "");
        for (unsigned row = 0; row < rows; ++row) {
            for (unsigned short column = 0; column < columns; ++column) {
                FreeXL_CellValue cell{};
                if (freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK && cell.type != FREEXL_CELL_NULL) {
                    fields += fmt::format("{1}{0}{2}{0}{3}{0}", '\0', row, column, text_of(cell));
                }
            }
        }
    }
    return fields;
}

std::vector<TextRow> rows_of(std::map<CellPlace, std::string> cells, std::size_t& count, const std::string& origin) {
    std::vector<TextRow> rows;
    for (auto& [place, text] : cells) {
        const int line = static_cast<int>(place.first) + 1;
        if (rows.empty() || rows.back().line != line) {
            rows.push_back({line});
        }
        if (count += place.second + 1 - rows.back().cells.size(); count > most_sheet_cells) {
            refuse_too_many_cells(origin);
        }
        rows.back().cells.resize(place.second + 1);
        rows.back().cells.back() = std::move(text);
    }
    return rows;
}

} // namespace

std::vector<Sheet> read_xls(std::string_view bytes, const std::string& origin) {
    const std::optional<std::string> stream = workbook_stream(bytes);
    Records records = stream ? read_records(*stream) : Records();
    const std::optional<std::string> fields =
        stream && !records.has_password ? read_guarded(bytes, cells_by_freexl) : std::nullopt;
    std::vector<Sheet> sheets;
    std::string_view rest = fields ? std::string_view(*fields) : std::string_view();
    const auto next = [&] {
        const std::string_view field = rest.substr(0, rest.find('\0'));
        rest.remove_prefix(std::min(field.size() + 1, rest.size()));
        return field;
    };
    while (!rest.empty() && sheets.size() <= records.sheets.size()) {
        if (const std::string_view first = next(); first == "sheet") {
            const std::string name = valid_utf8(next());
            sheets.push_back({name, fmt::format("{} [{}]", origin, name)});
        } else if (!sheets.empty()) {
            const CellPlace place(parse_number(first).value_or(0), parse_number(next()).value_or(0));
            records.sheets[sheets.size() - 1].cells.emplace(place, valid_utf8(next()));
        }
    }
    if (!fields || sheets.size() != records.sheets.size()) {
        throw InputError(Text::tr("%1 is damaged, has a password, or is not a workbook.").arg(origin));
    }
    std::size_t count = 0;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        sheets[i].rows = rows_of(std::move(records.sheets[i].cells), count, origin);
        sheets[i].hidden = records.sheets[i].hidden;
    }
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    return sheets;
}

} // namespace luciole
