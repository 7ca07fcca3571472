#include "core/io/opendss/script/tokens.h"

#include "core/base/typed_text.h"
#include "core/io/text/text_decoding.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <numbers>

namespace luciole::dss {
namespace {

std::optional<double> plain_number(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

/// False if it is no operator, or lacks its operands.
bool operate(const std::string& name, std::vector<double>& stack) {
    constexpr double degree = std::numbers::pi / 180;
    static const std::map<std::string, double (*)(double)> unary{
        {"sqrt", [](double x) { return std::sqrt(x); }},
        {"sqr", [](double x) { return x * x; }},
        {"inv", [](double x) { return 1 / x; }},
        {"ln", [](double x) { return std::log(x); }},
        {"log10", [](double x) { return std::log10(x); }},
        {"exp", [](double x) { return std::exp(x); }},
        {"sin", [](double x) { return std::sin(x * degree); }},
        {"cos", [](double x) { return std::cos(x * degree); }},
        {"tan", [](double x) { return std::tan(x * degree); }},
        {"asin", [](double x) { return std::asin(x) / degree; }},
        {"acos", [](double x) { return std::acos(x) / degree; }},
        {"atan", [](double x) { return std::atan(x) / degree; }}};
    static const std::map<std::string, double (*)(double, double)> binary{
        {"+", [](double y, double x) { return y + x; }},
        {"-", [](double y, double x) { return y - x; }},
        {"*", [](double y, double x) { return y * x; }},
        {"/", [](double y, double x) { return y / x; }},
        {"^", [](double y, double x) { return std::pow(y, x); }},
        {"atan2", [](double y, double x) { return std::atan2(y, x) / degree; }}};
    if (name == "pi") {
        stack.push_back(std::numbers::pi);
    } else if (unary.contains(name) && !stack.empty()) {
        stack.back() = unary.at(name)(stack.back());
    } else if (binary.contains(name) && stack.size() > 1) {
        stack.end()[-2] = binary.at(name)(stack.end()[-2], stack.back());
        stack.pop_back();
    } else if (name == "swap" && stack.size() > 1) {
        std::swap(stack.end()[-2], stack.back());
    } else if ((name == "rollup" || name == "rolldn") && !stack.empty()) {
        std::rotate(stack.begin(), name == "rollup" ? stack.begin() + 1 : stack.end() - 1, stack.end());
    } else {
        return false;
    }
    return true;
}

std::optional<double> reverse_polish(std::string_view text) {
    constexpr std::size_t deepest = 100;
    std::vector<double> stack;
    bool is_sound = true;
    for_each_item(text, [&](std::string_view item, bool /*is_quoted*/) {
        if (const std::optional<double> number = plain_number(item)) {
            stack.push_back(*number);
        } else {
            is_sound = is_sound && stack.size() < deepest && operate(lower_case(item), stack);
        }
    });
    return is_sound && !stack.empty() ? std::optional(stack.back()) : std::nullopt;
}

} // namespace

void Tokens::skip_blanks() {
    while (!rest_.empty() && (rest_.front() == ' ' || rest_.front() == '\t')) {
        rest_.remove_prefix(1);
    }
    if (rest_.starts_with('!') || rest_.starts_with("//")) {
        rest_ = {};
    }
}

Parameter Tokens::word() {
    skip_blanks();
    const char first = rest_.empty() ? ' ' : rest_.front();
    const char closer = first == '('                    ? ')'
                        : first == '['                  ? ']'
                        : first == '{'                  ? '}'
                        : first == '"' || first == '\'' ? first
                                                        : '\0';
    Parameter found{.is_quoted = closer != '\0'};
    if (found.is_quoted) {
        const std::size_t end = std::min(rest_.find(closer, 1), rest_.size());
        found.value = rest_.substr(1, end - 1);
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
    } else {
        std::size_t end = 0;
        for (; end < rest_.size(); ++end) {
            const char letter = rest_[end];
            if (letter == ' ' || letter == '=' || letter == ',' || letter == '\t' || letter == '!' ||
                (letter == '/' && rest_.substr(end).starts_with("//"))) {
                break;
            }
        }
        found.value = rest_.substr(0, end);
        rest_.remove_prefix(end);
    }
    skip_blanks();
    return found;
}

std::optional<Parameter> Tokens::next() {
    Parameter found = word();
    if (rest_.starts_with('=')) {
        rest_.remove_prefix(1);
        const std::string_view name = found.value;
        found = word();
        found.name = name;
    }
    rest_.remove_prefix(rest_.starts_with(',') ? 1 : 0);
    return found.value.empty() ? std::nullopt : std::optional(found);
}

double to_number(std::string_view text, bool is_quoted) {
    std::optional<double> number = plain_number(text);
    number = !number && is_quoted ? reverse_polish(text) : number;
    if (!number || !std::isfinite(*number)) {
        throw Refusal{Text::tr("“%1” is not a number.").arg(excerpt(text))};
    }
    return *number;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t end = std::min(text.size(), longest);
    while (end < text.size() && end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) {
        --end; // Not inside a character.
    }
    return valid_utf8(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

} // namespace luciole::dss
