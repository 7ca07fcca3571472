#pragma once

#include "core/base/quantity.h"

#include <concepts>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace luciole {

/// Words for the user, kept as an English pattern and its arguments so that whoever shows them can translate
/// them and write the numbers the local way:
///
///     Text::tr("Bus %1 is at %2.").arg(bus.number).arg(voltage, Unit::pu)
///
/// The name `tr` is what lets Qt's lupdate collect the patterns, so they must be string literals.
class Text {
public:
    using Argument = std::variant<std::string, std::int64_t, Quantity, Text>;

    Text();
    Text(const Text&);
    Text(Text&&) noexcept;
    Text& operator=(const Text&);
    Text& operator=(Text&&) noexcept;
    ~Text();

    static Text tr(const char* pattern);
    /// Words that are not translated, such as a name the user gave.
    static Text verbatim(std::string words);

    [[nodiscard]] Text arg(std::string words) const;
    [[nodiscard]] Text arg(Text text) const;
    [[nodiscard]] Text arg(double value, Unit unit = Unit::none, int decimals = -1) const;
    template <std::integral Integer>
    [[nodiscard]] Text arg(Integer number) const {
        return with_integer(static_cast<std::int64_t>(number));
    }

    bool empty() const { return *pattern_ == '\0'; }
    const char* pattern() const { return pattern_; }
    const std::vector<Argument>& arguments() const { return arguments_; }
    std::string english() const;

private:
    Text with_integer(std::int64_t number) const;

    const char* pattern_ = "";
    std::vector<Argument> arguments_;
};

/// "3, 7, 12", cut short with an ellipsis after `most` numbers.
std::string number_list(const std::vector<int>& numbers, std::size_t most = 12);

} // namespace luciole
