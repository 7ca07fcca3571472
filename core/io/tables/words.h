#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace luciole::tables {

/// `choices` has spaces between its words.
bool is_among(std::string_view word, std::string_view choices);

/// The words of a cell, in lower case and without accents. "R [Ω/km]" gives r, ohm, per, km.
class Words {
public:
    explicit Words(std::string_view text);

    bool any(std::string_view choices) const;
    bool only(std::string_view choices) const;
    /// Whether a word starts with one of the choices, as "linedata" does with "line".
    bool any_starts(std::string_view choices) const;

    std::vector<std::string> list;
};

} // namespace luciole::tables
