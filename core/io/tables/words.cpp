#include "core/io/tables/words.h"

#include "core/base/typed_text.h"

#include <algorithm>

namespace luciole::tables {
namespace {

/// Chinese has no spaces to find its words by.
constexpr std::pair<std::string_view, std::string_view> chinese_terms[]{
    {"首端", "from"}, {"起始", "from"}, {"末端", "to"},  {"终止", "to"},   {"节点", "bus"},
    {"电阻", "r"},    {"电抗", "x"},    {"有功", "p"},   {"无功", "q"},    {"发电", "gen"},
    {"出力", "gen"},  {"类型", "type"}, {"变比", "tap"}, {"平衡", "slack"}};

std::string folded(std::string_view text) {
    // A lone combining accent is how macOS spells é.
    constexpr std::pair<std::string_view, std::string_view> spellings[]{
        {"é", "e"},     {"è", "e"},     {"ê", "e"},     {"É", "e"},       {"È", "e"},          {"à", "a"},
        {"À", "a"},     {"â", "a"},     {"î", "i"},     {"ô", "o"},       {"í", "i"},          {"û", "u"},
        {"ç", "c"},     {"œ", "oe"},    {"Œ", "oe"},    {"mΩ", " mohm "}, {"\u03A9", " ohm "}, {"\u2126", " ohm "},
        {"ω", " ohm "}, {"µ", "u"},     {"μ", "u"},     {"φ", " phi"},    {"ϕ", " phi"},       {"\u0301", ""},
        {"\u0300", ""}, {"\u0302", ""}, {"/", " per "}, {"%", " % "},     {"#", " no "},       {"m\u2126", " mohm "}};
    std::string plain;
    while (!text.empty()) {
        const auto* term = std::ranges::find_if(chinese_terms, [&](const auto& each) {
            return static_cast<unsigned char>(text[0]) >= 0x80 && text.starts_with(each.first);
        });
        if (term != std::end(chinese_terms)) {
            plain.append(" ").append(term->second).append(" ");
            text.remove_prefix(term->first.size());
            continue;
        }
        const auto* spelling = std::ranges::find_if(
            spellings, [&](const auto& each) { return text[0] == each.first[0] && text.starts_with(each.first); });
        if (spelling != std::end(spellings)) {
            plain += spelling->second;
            text.remove_prefix(spelling->first.size());
            continue;
        }
        const char c = text.front();
        // Any other Latin letter with a mark keeps its word whole.
        if ((c == '\xC3' || c == '\xC4' || c == '\xC5') && text.size() > 1 && !text.starts_with("×")) {
            plain += 'u';
            text.remove_prefix(2);
            continue;
        }
        const bool kept = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : kept ? c : ' ';
        text.remove_prefix(1);
    }
    return plain;
}

/// "k W" is not in watts.
bool is_split_unit(std::string_view first, std::string_view second) {
    return (is_among(first, "k m") && is_among(second, "w va var v ohm ohms")) ||
           (is_among(first, "kv mv") && is_among(second, "a ar")) || (is_among(first, "kva mva") && second == "r");
}

} // namespace

bool is_among(std::string_view word, std::string_view choices) {
    for (std::size_t at = 0; !word.empty() && (at = choices.find(word, at)) != std::string_view::npos; ++at) {
        const std::size_t end = at + word.size();
        if ((at == 0 || choices[at - 1] == ' ') && (end == choices.size() || choices[end] == ' ')) {
            return true;
        }
    }
    return false;
}

Words::Words(std::string_view text) {
    constexpr std::size_t longest = 200;
    const std::string plain = folded(text.substr(0, longest));
    for (const std::string_view word : split(plain, " ")) {
        if (!list.empty() && ((list.back() == "p" && word == "u") || (list.back() == "per" && word == "unit"))) {
            list.back() = "pu";
        } else if (!list.empty() && (is_split_unit(list.back(), word) ||
                                     (list.size() > 1 && list.back() == "x" && word.starts_with("10")))) {
            list.back() += word;
        } else if (!word.empty()) {
            list.emplace_back(word);
        }
    }
}

bool Words::any(std::string_view choices) const {
    return std::ranges::any_of(list, [&](const std::string& word) { return is_among(word, choices); });
}

bool Words::only(std::string_view choices) const {
    return std::ranges::all_of(list, [&](const std::string& word) { return is_among(word, choices); });
}

bool Words::any_starts(std::string_view choices) const {
    return std::ranges::any_of(split(choices, " "), [&](std::string_view start) {
        return std::ranges::any_of(list, [&](const std::string& word) { return word.starts_with(start); });
    });
}

} // namespace luciole::tables
