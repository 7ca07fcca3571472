#include "core/io/text/code_pages.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <cstdint>
#include <memory>

namespace luciole {
namespace {

bool is_high(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

bool is_latin_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Western words have an accent here and there. In Windows-1252 other scripts give runs of them, and the languages of
/// central Europe give signs such as ³ and ¿ inside words.
bool reads_as_western(std::string_view bytes) {
    constexpr std::string_view no_letters =
        "\x81\x8D\x8F\x90\x9D\x9F\xA3\xA5\xAF\xB3\xB9\xBE\xBF\xD0\xDD\xDE\xF0\xFD\xFE";
    for (std::size_t at = 1; at + 1 < bytes.size(); ++at) {
        const bool is_run = is_high(bytes[at - 1]) && is_high(bytes[at]) && is_high(bytes[at + 1]) &&
                            bytes.substr(at - 1, 3).find('\xA0') == std::string_view::npos &&
                            bytes[at] != bytes[at - 1];
        const bool in_word = is_latin_letter(bytes[at + 1]) && (is_latin_letter(bytes[at - 1]) || bytes[at] != '\xBF');
        if (is_run || (in_word && no_letters.find(bytes[at]) != std::string_view::npos)) {
            return false;
        }
    }
    return true;
}

/// Columns of figures would drown the few words that tell the language.
std::string foreign_words(std::string_view bytes) {
    constexpr std::size_t enough = 20'000;
    constexpr std::string_view separators = " \t\r\n,;\"";
    std::string words;
    for (std::size_t at = 0; at < bytes.size() && words.size() < enough;) {
        const std::string_view word = bytes.substr(at, bytes.find_first_of(separators, at) - at);
        if (std::ranges::any_of(word, is_high)) {
            words.append(word.substr(0, enough)).append(" ");
        }
        at += word.size() + 1;
    }
    return words;
}

std::string detected_code_page(const std::string& words) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    // The detector wants more than a few headings before it commits itself.
    constexpr std::size_t wanted = 2000;
    for (std::size_t given = 0; given < wanted; given += words.size()) {
        uchardet_handle_data(detector.get(), words.data(), words.size());
    }
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

std::optional<std::string> converted(std::string_view bytes, const std::string& code_page) {
    iconv_t converter = iconv_open("UTF-8", code_page.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string source(bytes);
    std::string text(bytes.size() + 3 * static_cast<std::size_t>(std::ranges::count_if(bytes, is_high)), '\0');
    char* in = source.data();
    char* out = text.data();
    std::size_t in_left = source.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv(converter, nullptr, nullptr, &out, &out_left); // Some hold a letter back, in case an accent follows.
    iconv_close(converter);
    text.resize(text.size() - out_left);
    return in_left == 0 ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace

std::optional<std::string> from_other_code_page(std::string_view bytes) {
    const std::string words = foreign_words(bytes);
    if (reads_as_western(' ' + words)) {
        return std::nullopt;
    }
    const std::string code_page = detected_code_page(words);
    const bool is_western = code_page == "WINDOWS-1252" || code_page == "ISO-8859-1" || code_page == "ISO-8859-15";
    return code_page.empty() || is_western ? std::nullopt : converted(bytes, code_page);
}

} // namespace luciole
