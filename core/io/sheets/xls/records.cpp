#include "core/io/sheets/xls/records.h"

#include "core/io/sheets/xls/compound_file.h"
#include "core/io/text/text_decoding.h"

#include <cmath>

namespace luciole::xls {
namespace {

enum RecordType : std::uint16_t {
    formula = 0x0006,
    end_of_part = 0x000A,
    date_mode = 0x0022,
    password = 0x002F,
    sheet_entry = 0x0085,
    packed_numbers = 0x00BD,
    cell_style = 0x00E0,
    number = 0x0203,
    truth_or_error = 0x0205,
    formula_text = 0x0207,
    packed_number = 0x027E,
    number_format = 0x041E,
    start_of_part = 0x0809,
};

using Word = std::uint16_t;

/// Thirty bits of a whole number or of a double, perhaps in hundredths.
double unpacked(std::uint32_t bits) {
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(std::uint64_t{bits & ~3U} << 32);
    return (bits & 1U) != 0 ? value / 100 : value;
}

class RecordReader {
public:
    Records read(std::string_view stream) && {
        for (std::size_t at = 0; at + 4 <= stream.size() && !records_.has_password;) {
            const std::string_view data = stream.substr(at + 4, number_at<Word>(stream, at + 2));
            const Word type = number_at<Word>(stream, at);
            if (type == start_of_part && depth_++ == 0) {
                const auto listed = sheet_starts_.find(at);
                sheet_ = listed != sheet_starts_.end() ? std::optional(listed->second) : std::nullopt;
                is_unicode_ = at > 0 ? is_unicode_ : number_at<Word>(data, 0) >= 0x0600;
            } else if (type == end_of_part) {
                --depth_;
            } else if (depth_ == 1) { // A chart inside a sheet has numbers of its own.
                sheet_ ? read_cell(type, data) : read_global(type, data);
            }
            at += 4 + data.size();
        }
        return std::move(records_);
    }

private:
    /// `data` starts with the number of characters.
    std::string text_in(std::string_view data, std::size_t length_size) const {
        const std::size_t length = length_size == 1 ? number_at<std::uint8_t>(data, 0) : number_at<Word>(data, 0);
        const bool is_wide = is_unicode_ && (number_at<std::uint8_t>(data, length_size) & 1U) != 0;
        data.remove_prefix(std::min(data.size(), length_size + (is_unicode_ ? 1 : 0)));
        return is_wide ? from_utf16(data.substr(0, 2 * length)) : valid_utf8(data.substr(0, length));
    }

    void read_global(Word type, std::string_view data) {
        if (type == password) {
            records_.has_password = true;
        } else if (type == date_mode) {
            from_1904_ = number_at<Word>(data, 0) == 1;
        } else if (type == sheet_entry) {
            sheet_starts_[number_at<std::uint32_t>(data, 0)] = records_.sheets.size();
            records_.sheets.push_back({.hidden = (number_at<std::uint8_t>(data, 4) & 3U) != 0});
        } else if (type == number_format && data.size() > 2) {
            formats_[number_at<Word>(data, 0)] = xlsx::style_of(text_in(data.substr(2), is_unicode_ ? 2 : 1));
        } else if (type == cell_style) {
            const Word format = number_at<Word>(data, 2);
            styles_.push_back(formats_.contains(format) ? formats_[format] : xlsx::built_in_style(format));
        }
    }

    void add_number(CellPlace place, Word style_index, double value, bool even_if_plain) {
        const xlsx::NumberStyle style = style_index < styles_.size() ? styles_[style_index] : xlsx::NumberStyle::plain;
        if (even_if_plain || style != xlsx::NumberStyle::plain) {
            cell(place) = std::isfinite(value) ? xlsx::number_text(value, style, from_1904_) : "#NUM!";
        }
    }

    std::string& cell(CellPlace place) { return records_.sheets[*sheet_].cells[place]; }

    void read_formula(CellPlace place, std::string_view data) {
        enum Result { text, truth, error };
        const auto result = number_at<std::uint8_t>(data, 6);
        last_formula_ = place;
        if (number_at<Word>(data, 12) != 0xFFFF) {
            add_number(place, number_at<Word>(data, 4), number_at<double>(data, 6), true);
        } else if (result == truth) {
            cell(place) = number_at<std::uint8_t>(data, 8) != 0 ? "true" : "false";
        } else if (result == error) {
            cell(place) = "#ERROR!";
        } else if (result != text) {
            // Scripts save every formula with an empty result, which must not pass for an empty cell.
            cell(place) = "=";
        }
    }

    void read_cell(Word type, std::string_view data) {
        CellPlace place{number_at<Word>(data, 0), number_at<Word>(data, 2)};
        if (type == formula) {
            read_formula(place, data);
        } else if (type == formula_text) {
            cell(last_formula_) = text_in(data, 2);
        } else if (type == truth_or_error) {
            cell(place) = number_at<std::uint8_t>(data, 7) != 0   ? "#ERROR!"
                          : number_at<std::uint8_t>(data, 6) != 0 ? "true"
                                                                  : "false";
        } else if (type == number) {
            add_number(place, number_at<Word>(data, 4), number_at<double>(data, 6), false);
        } else if (type == packed_number || type == packed_numbers) {
            for (std::size_t at = 4; at + 6 <= data.size(); at += 6, ++place.second) {
                add_number(place, number_at<Word>(data, at), unpacked(number_at<std::uint32_t>(data, at + 2)), false);
            }
        }
    }

    Records records_;
    std::map<std::size_t, std::size_t> sheet_starts_;
    std::map<Word, xlsx::NumberStyle> formats_;
    std::vector<xlsx::NumberStyle> styles_;
    std::optional<std::size_t> sheet_;
    CellPlace last_formula_;
    int depth_ = 0;
    bool is_unicode_ = true;
    bool from_1904_ = false;
};

} // namespace

Records read_records(std::string_view stream) {
    return RecordReader().read(stream);
}

} // namespace luciole::xls
