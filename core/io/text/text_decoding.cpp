#include "core/io/text/text_decoding.h"

#include "core/base/input_error.h"
#include "core/io/text/code_pages.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>

namespace luciole {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

bool is_character(char32_t code) {
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

void append_utf8(std::string& text, char32_t code) {
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[following] | (code >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        text += static_cast<char>(0x80 | ((code >> shift) & 0x3F));
    }
}

/// The length of the well-formed UTF-8 character that the bytes start with, or 0.
std::size_t utf8_length(std::string_view bytes) {
    const auto first = static_cast<unsigned char>(bytes[0]);
    if (first < 0x80) {
        return 1;
    }
    const std::size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC0 || first > 0xF4 || length > bytes.size()) {
        return 0;
    }
    char32_t code = first & (0x7F >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        code = (code << 6) | (byte & 0x3F);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    return code >= least[length] && is_character(code) ? length : 0;
}

/// Whether well-formed characters beyond ASCII are at least as many as the bytes that belong to none.
bool is_mostly_utf8(std::string_view bytes) {
    std::ptrdiff_t balance = 0;
    while (!bytes.empty()) {
        const std::size_t length = utf8_length(bytes);
        balance += length == 0 ? -1 : length > 1 ? 1 : 0;
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return balance >= 0;
}

/// A stray byte in UTF-8 is taken as Windows-1252 on its own, so that it does not garble the rest.
std::string from_narrow(std::string_view bytes) {
    // Windows-1252 differs from the start of Unicode only from 0x80 to 0x9F.
    constexpr std::u16string_view differing = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    const bool utf8 = is_mostly_utf8(bytes);
    std::string text;
    for (std::size_t kept = 0;; bytes.remove_prefix(std::exchange(kept, 0) + 1)) {
        for (std::size_t length = 0; kept < bytes.size(); kept += length) {
            length = utf8_length(bytes.substr(kept));
            if (length == 0 || (length > 1 && !utf8)) {
                break;
            }
        }
        text += bytes.substr(0, kept);
        if (kept == bytes.size()) {
            return text;
        }
        const auto code = static_cast<unsigned char>(bytes[kept]);
        append_utf8(text, code < 0xA0 ? differing[code - 0x80] : code);
    }
}

struct WideEncoding {
    std::string_view mark; ///< As long as one code unit.
    bool big_endian = false;
};

constexpr WideEncoding utf16_little{"\xFF\xFE"sv, false};
constexpr WideEncoding utf16_big{"\xFE\xFF"sv, true};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
    for (const WideEncoding& encoding :
         {WideEncoding{"\xFF\xFE\0\0"sv, false}, WideEncoding{"\0\0\xFE\xFF"sv, true}, utf16_little, utf16_big}) {
        if (bytes.starts_with(encoding.mark)) {
            return encoding;
        }
    }
    // Unmarked UTF-16 of figures and Latin words has a zero in every other byte.
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample; ++i) {
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) > sample / 4) {
        return zeros[0] > zeros[1] ? utf16_big : utf16_little;
    }
    return std::nullopt;
}

std::string from_wide(std::string_view bytes, const WideEncoding& encoding) {
    const std::size_t width = encoding.mark.size();
    const auto unit_at = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width && at + width <= bytes.size(); ++i) {
            unit = (unit << 8) | static_cast<unsigned char>(bytes[at + (encoding.big_endian ? i : width - 1 - i)]);
        }
        return unit;
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t code = unit_at(at);
        if (code >> 10 == 0xD800 >> 10 && unit_at(at + width) >> 10 == 0xDC00 >> 10) {
            at += width;
            code = 0x10000 + ((code & 0x3FF) << 10) + (unit_at(at) & 0x3FF);
        }
        append_utf8(text, is_character(code) ? code : replacement_character);
    }
    if (bytes.size() % width != 0) {
        append_utf8(text, replacement_character);
    }
    return text;
}

/// \r\n and \r become \n, as does the \r\r\n that comes of converting twice.
void unify_line_ends(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool leads_to_newline =
            text[i] == '\r' && (text.compare(i + 1, 1, "\n") == 0 || text.compare(i + 1, 2, "\r\n") == 0);
        if (!leads_to_newline) {
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
        }
    }
    text.resize(kept);
}

} // namespace

std::string from_utf16(std::string_view bytes) {
    return from_wide(bytes, utf16_little);
}

std::string valid_utf8(std::string_view bytes) {
    return from_narrow(bytes);
}

std::string decode_text(std::string_view bytes, const std::string& origin) {
    constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
    std::string text;
    if (const std::optional<WideEncoding> encoding = wide_encoding(bytes)) {
        text = from_wide(bytes, *encoding);
    } else if (std::accumulate(bytes.begin(), bytes.end(), 0, std::bit_or()) >> 7 == 0) { // Plain ASCII.
        text = bytes;
    } else {
        bytes.remove_prefix(bytes.starts_with(utf8_mark) ? utf8_mark.size() : 0);
        std::optional<std::string> foreign = is_mostly_utf8(bytes) ? std::nullopt : from_other_code_page(bytes);
        text = foreign ? std::move(*foreign) : from_narrow(bytes);
    }
    std::size_t marks = 0;
    while (std::string_view(text).substr(marks).starts_with(utf8_mark)) {
        marks += utf8_mark.size();
    }
    text.erase(0, marks);
    if (text.ends_with('\x1A')) { // The end-of-file mark of DOS.
        text.pop_back();
    }
    if (text.find('\0') != std::string::npos) {
        throw InputError(Text::tr("%1 is not a text file, or is damaged.").arg(origin));
    }
    unify_line_ends(text);
    return text;
}

} // namespace luciole
