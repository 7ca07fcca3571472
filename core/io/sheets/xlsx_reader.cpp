#include "core/base/typed_text.h"
#include "core/io/sheets/xlsx.h"
#include "core/io/sheets/xlsx_cells.h"
#include "core/io/sheets/xml_archive.h"
#include "core/io/text/text_decoding.h"

#include <algorithm>
#include <map>
#include <utility>

namespace luciole {
namespace {

using namespace xml;

/// Of a string, plain or in runs of several fonts.
std::string text_of(Node string) {
    std::string text;
    for (const Node part : string) {
        const std::string_view name = local(part.name());
        text += name == "t" ? part.child_value() : name == "r" ? child(part, "t").child_value() : "";
    }
    const bool is_ascii = std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
    return xlsx::unescaped(is_ascii ? text : valid_utf8(text));
}

class XlsxReader {
public:
    XlsxReader(XmlArchive& archive, const std::string& origin) : archive_(archive), origin_(origin) {}

    std::vector<Sheet> sheets() {
        std::map<std::string, std::string> parts;
        const auto links = archive_.open("xl/_rels/workbook.xml.rels");
        for (const Node link : links->root()) {
            const std::string target = link.attribute("Target").value();
            const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
            const std::string_view type = link.attribute("Type").value();
            if (type.ends_with("/sharedStrings")) {
                read_strings(archive_.open(path)->root());
            } else if (type.ends_with("/styles")) {
                read_styles(archive_.open(path)->root());
            } else if (type.ends_with("/worksheet")) {
                parts[link.attribute("Id").value()] = path;
            }
        }
        const auto book = archive_.open("xl/workbook.xml");
        from_1904_ = child(book->root(), "workbookPr").attribute("date1904").as_bool();
        std::vector<Sheet> sheets;
        for (const Node entry : child(book->root(), "sheets")) {
            const auto id = entry.find_attribute([](pugi::xml_attribute each) { return local(each.name()) == "id"; });
            const auto part = parts.find(id.value());
            if (part != parts.end()) {
                const bool hidden = std::string_view(entry.attribute("state").as_string("visible")) != "visible";
                const std::string name = valid_utf8(entry.attribute("name").value());
                sheets.push_back(
                    {name, origin_ + " [" + name + "]", rows_of(archive_.open(part->second)->root()), hidden});
            }
        }
        std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
        return sheets;
    }

private:
    void read_strings(Node list) {
        strings_.clear();
        for (const Node string : list) {
            strings_.push_back(text_of(string));
        }
    }

    void read_styles(Node styles) {
        std::map<int, xlsx::NumberStyle> custom;
        for (const Node format : child(styles, "numFmts")) {
            custom[format.attribute("numFmtId").as_int()] = xlsx::style_of(format.attribute("formatCode").value());
        }
        for (const Node style : child(styles, "cellXfs")) {
            const int id = style.attribute("numFmtId").as_int();
            styles_.push_back(custom.contains(id) ? custom[id] : xlsx::built_in_style(id));
        }
    }

    std::string value_of(Node cell) {
        const std::string_view type = cell.attribute("t").as_string("n");
        const std::string_view value = child(cell, "v").child_value();
        if (type == "inlineStr") {
            return text_of(child(cell, "is"));
        }
        if (value.empty()) {
            // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
            const Node formula = child(cell, "f");
            return formula.empty() || type == "str" ? "" : "=" + valid_utf8(formula.child_value());
        }
        if (type == "s") {
            const std::size_t index = child(cell, "v").text().as_uint();
            if (index >= strings_.size()) {
                archive_.refuse_damaged();
            }
            archive_.spend(strings_[index].size());
            return strings_[index];
        }
        if (type == "b") {
            return value == "1" || value == "true" ? "true" : "false";
        }
        const std::optional<double> number = type == "n" ? parse_number(value) : std::nullopt;
        const std::size_t style = cell.attribute("s").as_uint();
        return number ? xlsx::number_text(*number, style < styles_.size() ? styles_[style] : xlsx::NumberStyle::plain,
                                          from_1904_)
                      : xlsx::unescaped(valid_utf8(value));
    }

    /// The 1-based column of a cell such as "AB12", which may leave it to be counted.
    std::size_t column_of(Node cell, std::size_t previous) const {
        std::size_t column = 0;
        for (const char* c = cell.attribute("r").value(); *c >= 'A' && *c <= 'Z' && column <= most_sheet_columns; ++c) {
            column = 26 * column + static_cast<std::size_t>(*c - 'A' + 1);
        }
        column = column == 0 ? previous + 1 : column;
        if (column <= previous || column > most_sheet_columns) {
            archive_.refuse_damaged();
        }
        return column;
    }

    std::vector<TextRow> rows_of(Node sheet) {
        constexpr int last_line = 1 << 30;
        std::vector<TextRow> rows;
        int line = 0;
        for (const Node cells : child(sheet, "sheetData")) {
            line = std::clamp(cells.attribute("r").as_int(line + 1), 1, last_line);
            TextRow row{line};
            std::size_t column = 0;
            for (const Node cell : cells) {
                column = column_of(cell, column);
                if (std::string value = value_of(cell); !value.empty()) {
                    row.cells.resize(column);
                    row.cells.back() = std::move(value);
                }
            }
            cells_ += row.cells.size();
            if (cells_ > most_sheet_cells) {
                refuse_too_many_cells(origin_);
            }
            if (!row.cells.empty()) {
                rows.push_back(std::move(row));
            }
        }
        return rows;
    }

    XmlArchive& archive_;
    const std::string& origin_;
    std::size_t cells_ = 0;
    std::vector<std::string> strings_;
    std::vector<xlsx::NumberStyle> styles_;
    bool from_1904_ = false;
};

} // namespace

std::vector<Sheet> read_xlsx(XmlArchive& archive, const std::string& origin) {
    return XlsxReader(archive, origin).sheets();
}

} // namespace luciole
