#include "core/io/sheets/ods_reader.h"

#include "core/base/typed_text.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/sheets/xml_archive.h"
#include "core/io/text/text_decoding.h"

#include <algorithm>
#include <set>

namespace luciole {
namespace {

using namespace xml;

std::string_view attribute_of(Node node, std::string_view name) {
    return node.find_attribute([name](pugi::xml_attribute each) { return local(each.name()) == name; }).value();
}

std::size_t repeats_of(Node node, std::string_view name) {
    constexpr double most = 1e9;
    return static_cast<std::size_t>(std::clamp(parse_number(attribute_of(node, name)).value_or(1), 1.0, most));
}

/// "PT36H30M00S" in days.
std::optional<double> days_in(std::string_view duration) {
    const std::size_t time = duration.find('T');
    if (!duration.starts_with('P') || time == std::string_view::npos) {
        return std::nullopt;
    }
    double days = 0;
    for (std::size_t at = 1, end = 0; (end = duration.find_first_of("DTHMS", at)) != std::string_view::npos;
         at = end + 1) {
        const char unit = duration[end];
        days += parse_number(duration.substr(at, end - at)).value_or(0) / (unit == 'H'   ? 24
                                                                           : unit == 'M' ? 1440
                                                                           : unit == 'S' ? 86'400
                                                                                         : 1);
    }
    return days;
}

class OdsReader {
public:
    OdsReader(XmlArchive& archive, const std::string& origin) : archive_(archive), origin_(origin) {}

    std::vector<Sheet> sheets() {
        const auto content = archive_.open("content.xml");
        std::set<std::string_view> hidden_styles;
        for (const Node style : child(content->root(), "automatic-styles")) {
            if (attribute_of(child(style, "table-properties"), "display") == "false") {
                hidden_styles.insert(attribute_of(style, "name"));
            }
        }
        const Node book = child(child(content->root(), "body"), "spreadsheet");
        if (book.empty()) {
            archive_.refuse_damaged();
        }
        std::vector<Sheet> sheets;
        for (const Node table : book) {
            const std::string name = valid_utf8(attribute_of(table, "name"));
            Sheet sheet{
                name, origin_ + " [" + name + "]", {}, hidden_styles.contains(attribute_of(table, "style-name"))};
            line_ = 1;
            add_rows(table, sheet.rows, 0);
            if (local(table.name()) == "table" && !sheet.rows.empty()) {
                sheets.push_back(std::move(sheet));
            }
        }
        return sheets;
    }

private:
    static constexpr int deepest = 16;

    /// Comments on a cell are not part of it.
    void append_text(Node node, std::string& text, int depth) {
        text += node.value();
        for (const Node part : node) {
            const std::string_view name = local(part.name());
            if (name == "s" || name == "tab" || name == "line-break" || (name == "p" && !text.empty())) {
                text += ' ';
            }
            if (name != "annotation" && depth < deepest) {
                append_text(part, text, depth + 1);
            }
        }
    }

    std::string value_of(Node cell) {
        const std::string_view type = attribute_of(cell, "value-type");
        const std::optional<double> number = parse_number(attribute_of(cell, "value"));
        if (number && (type == "float" || type == "currency" || type == "percentage")) {
            return xlsx::number_text(
                *number, type == "percentage" ? xlsx::NumberStyle::percent : xlsx::NumberStyle::plain, false);
        }
        if (const std::optional<double> days = days_in(attribute_of(cell, "time-value"))) {
            return xlsx::number_text(*days, xlsx::NumberStyle::time, false);
        }
        if (type == "date" || type == "boolean") {
            return valid_utf8(attribute_of(cell, type == "date" ? "date-value" : "boolean-value"));
        }
        std::string text;
        append_text(cell, text, 0);
        // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
        return valid_utf8(text.empty() && type.empty() && cell.first_child().empty() ? attribute_of(cell, "formula")
                                                                                     : text);
    }

    void spend(std::size_t cells, std::size_t characters) {
        if (cells_ += cells; cells_ > most_sheet_cells) {
            refuse_too_many_cells(origin_);
        }
        archive_.spend(characters);
    }

    void add_row(Node cells, std::vector<TextRow>& rows) {
        TextRow row;
        std::size_t column = 0;
        std::size_t characters = 0;
        for (const Node cell : cells) {
            const std::size_t repeats = repeats_of(cell, "number-columns-repeated");
            column += repeats;
            if (const std::string value = value_of(cell); !value.empty()) {
                if (column > most_sheet_columns) {
                    archive_.refuse_damaged();
                }
                spend(column - row.cells.size(), repeats * value.size());
                characters += repeats * value.size();
                row.cells.resize(column - repeats);
                row.cells.resize(column, value);
            }
        }
        const std::size_t repeats = repeats_of(cells, "number-rows-repeated");
        spend((repeats - 1) * row.cells.size(), (repeats - 1) * characters);
        constexpr std::size_t last_line = 1 << 30;
        for (std::size_t copy = 0; copy < repeats && !row.cells.empty(); ++copy) {
            row.line = static_cast<int>(std::min(line_ + copy, last_line));
            rows.push_back(row);
        }
        line_ += repeats;
    }

    /// Rows may stand in groups, and groups in groups.
    void add_rows(Node parent, std::vector<TextRow>& rows, int depth) {
        for (const Node node : parent) {
            const std::string_view name = local(node.name());
            if (name == "table-row") {
                add_row(node, rows);
            } else if ((name == "table-row-group" || name == "table-header-rows" || name == "table-rows") &&
                       depth < deepest) {
                add_rows(node, rows, depth + 1);
            }
        }
    }

    XmlArchive& archive_;
    const std::string& origin_;
    std::size_t cells_ = 0;
    std::size_t line_ = 1;
};

} // namespace

std::vector<Sheet> read_ods(XmlArchive& archive, const std::string& origin) {
    return OdsReader(archive, origin).sheets();
}

} // namespace luciole
