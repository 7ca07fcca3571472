#include "core/io/workbook/columns.h"

#include "core/base/typed_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace luciole::workbook {
namespace {

/// An empty cell would leave the path to the router.
constexpr std::string_view no_bends = "none";

template <class Pair>
SheetCell pairs_cell(const std::vector<Pair>& pairs) {
    std::string text;
    for (const auto& [first, second] : pairs) {
        text += fmt::format("{}{} {}", text.empty() ? "" : "; ", first, second);
    }
    return to_cell(text);
}

template <class Pair>
void read_pairs(std::string_view cell, std::vector<Pair>& pairs) {
    std::vector<double> values;
    from_cell(cell, values);
    if (values.size() % 2 != 0) {
        throw InputError(Text::tr("Each point needs two numbers."));
    }
    for (std::size_t i = 0; i < values.size(); i += 2) {
        pairs.push_back({values[i], values[i + 1]});
    }
}

} // namespace

SheetCell to_cell(double value) {
    return std::isfinite(value) ? SheetCell(value) : SheetCell(fmt::to_string(value));
}

SheetCell to_cell(const std::vector<double>& values) {
    return values.size() == 1 ? to_cell(values.front()) : to_cell(fmt::format("{}", fmt::join(values, "; ")));
}

SheetCell to_cell(const std::vector<std::pair<double, double>>& pairs) {
    return pairs_cell(pairs);
}

SheetCell to_cell(const std::vector<Point>& points) {
    return points.empty() ? SheetCell(std::string(no_bends)) : pairs_cell(points);
}

SheetCell to_cell(const std::vector<int>& numbers) {
    return to_cell(std::vector<double>(numbers.begin(), numbers.end()));
}

void from_cell(std::string_view cell, double& value) {
    const std::optional<double> number = cell == "inf" ? unlimited : cell == "-inf" ? -unlimited : parse_number(cell);
    if (!number) {
        throw InputError(Text::tr("“%1” is not a number.").arg(std::string(cell)));
    }
    value = *number;
}

void from_cell(std::string_view cell, int& value) {
    const double number = parse_number(cell).value_or(0.5);
    if (number != std::floor(number) || std::abs(number) > std::numeric_limits<int>::max()) {
        throw InputError(Text::tr("“%1” is not a whole number.").arg(std::string(cell)));
    }
    value = static_cast<int>(number);
}

void from_cell(std::string_view cell, bool& value) {
    value = word_index(cell, {"false", "true", "0", "1"}) % 2 == 1;
}

void from_cell(std::string_view cell, std::vector<double>& values) {
    for (const std::string_view item : split(cell, "; ")) {
        if (!item.empty()) {
            from_cell(item, values.emplace_back());
        }
    }
}

void from_cell(std::string_view cell, std::vector<std::pair<double, double>>& pairs) {
    read_pairs(cell, pairs);
}

void from_cell(std::string_view cell, std::vector<Point>& points) {
    read_pairs(cell == no_bends ? "" : cell, points);
}

void from_cell(std::string_view cell, std::vector<int>& numbers) {
    for (const std::string_view item : split(cell, "; ")) {
        if (!item.empty()) {
            from_cell(item, numbers.emplace_back());
        }
    }
}

std::size_t word_index(std::string_view cell, const std::vector<std::string_view>& words) {
    const auto found = std::ranges::find(words, lower_case(trimmed(cell)));
    if (found == words.end()) {
        throw InputError(
            Text::tr("“%1” is not one of: %2.").arg(std::string(cell)).arg(fmt::format("{}", fmt::join(words, ", "))));
    }
    return static_cast<std::size_t>(found - words.begin());
}

} // namespace luciole::workbook
