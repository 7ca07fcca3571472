#pragma once

#include "core/base/text.h"

#include <optional>
#include <string_view>

// The words of one line of a script.

namespace luciole::dss {

/// What is wrong with the line in hand. Whoever catches it knows the place.
struct Refusal {
    Text cause; ///< A whole sentence.
};

/// "name=value", or a value alone.
struct Parameter {
    std::string_view name;
    std::string_view value;
    bool is_quoted = false;
};

class Tokens {
public:
    explicit Tokens(std::string_view line) : rest_(line) {}

    /// Nothing at the end of the line, at a comment, and at an empty value.
    std::optional<Parameter> next();

private:
    Parameter word();
    void skip_blanks();

    std::string_view rest_;
};

/// Calls `visit(item)` for each item of a list, which blanks, commas or bars part. Quotes may hold an item together.
void for_each_item(std::string_view list, auto visit) {
    constexpr std::string_view openers = "\"'([{";
    constexpr std::string_view closers = "\"')]}";
    const auto parts = [](char letter) { return letter == ' ' || letter == ',' || letter == '\t' || letter == '|'; };
    for (std::size_t at = 0; at < list.size(); ++at) {
        if (parts(list[at])) {
            continue;
        }
        const std::size_t quote = list[at] >= '0' && list[at] <= '9' ? std::string_view::npos : openers.find(list[at]);
        const std::size_t start = quote == std::string_view::npos ? at : ++at;
        while (at < list.size() && (quote == std::string_view::npos ? !parts(list[at]) : list[at] != closers[quote])) {
            ++at;
        }
        visit(list.substr(start, at - start), quote != std::string_view::npos);
    }
}

/// A finite number with a decimal point. One that was quoted is in reverse Polish notation. Throws Refusal.
double to_number(std::string_view text, bool is_quoted);

/// As it is quoted in a message: cut short if it is long.
std::string excerpt(std::string_view text);

} // namespace luciole::dss
