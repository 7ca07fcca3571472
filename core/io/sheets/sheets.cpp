#include "core/io/sheets/sheets.h"

#include "core/base/input_error.h"
#include "core/base/overloaded.h"
#include "core/base/typed_text.h"
#include "core/io/sheets/ods_reader.h"
#include "core/io/sheets/xls/xls_reader.h"
#include "core/io/sheets/xlsx.h"
#include "core/io/sheets/xml_archive.h"
#include "core/io/text/file_access.h"
#include "core/io/text/text_decoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace luciole {
namespace {

std::string csv_text(std::string text) {
    if (trimmed(text).find_first_of("=+-@") == 0) {
        text.insert(text.begin(), '\'');
    }
    // Whichever separator the spreadsheet assumes, the text must stay in one cell.
    if (text.find_first_of(",;\t\r\n\"") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char c : text) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

std::string csv_cell(const SheetCell& cell) {
    return std::visit(
        Overloaded{[](std::monostate) { return std::string(); },
                   [](bool yes) { return std::string(yes ? "TRUE" : "FALSE"); },
                   [](double number) { return std::isfinite(number) ? fmt::format("{:.15g}", number) : ""; },
                   [](const std::string& text) { return csv_text(text); }},
        cell);
}

} // namespace

std::vector<Sheet> read_sheets(std::string_view bytes, const std::string& origin) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        return read_xls(bytes, origin);
    }
    if (bytes.starts_with("PK\x03\x04")) {
        XmlArchive archive(bytes, origin);
        return archive.has("content.xml") ? read_ods(archive, origin) : read_xlsx(archive, origin);
    }
    std::vector<Sheet> sheets;
    sheets.push_back({.origin = origin, .rows = split_rows(decode_text(bytes, origin), origin)});
    return sheets;
}

std::string column_letters(std::size_t column) {
    return (column < 26 ? std::string() : column_letters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

std::string to_csv(const std::vector<OutputSheet>& sheets) {
    std::string text = "\uFEFF";
    for (const OutputSheet& sheet : sheets) {
        if (sheets.size() > 1) {
            text.append(&sheet == sheets.data() ? "" : "\r\n").append(csv_text(sheet.name)).append("\r\n");
        }
        for (const auto& row : sheet.rows) {
            for (const SheetCell& cell : row) {
                text.append(&cell == row.data() ? 0 : 1, ',');
                text += csv_cell(cell);
            }
            text += "\r\n";
        }
    }
    return text;
}

void require_sheet_ending(const std::filesystem::path& file) {
    const std::string ending = file_ending(file);
    if (ending != ".csv" && ending != ".xlsx") {
        throw InputError(Text::tr("%1 cannot be written: its name must end in .csv or .xlsx.").arg(path_text(file)));
    }
}

void write_sheets(const std::vector<OutputSheet>& sheets, const std::filesystem::path& file) {
    require_sheet_ending(file);
    write_atomically(file, file_ending(file) == ".csv" ? to_csv(sheets) : to_xlsx(sheets));
}

} // namespace luciole
