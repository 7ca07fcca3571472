#include "core/base/text.h"

#include "core/base/formatter.h"

namespace luciole {

Text::Text() = default;
Text::Text(const Text&) = default;
Text::Text(Text&&) noexcept = default;
Text& Text::operator=(const Text&) = default;
Text& Text::operator=(Text&&) noexcept = default;
Text::~Text() = default;

Text Text::tr(const char* pattern) {
    Text text;
    text.pattern_ = pattern;
    return text;
}

Text Text::verbatim(std::string words) {
    Text text;
    text.pattern_ = "%1";
    text.arguments_.emplace_back(std::move(words));
    return text;
}

Text Text::arg(std::string words) const {
    Text longer = *this;
    longer.arguments_.emplace_back(std::move(words));
    return longer;
}

Text Text::arg(Text text) const {
    Text longer = *this;
    longer.arguments_.emplace_back(std::move(text));
    return longer;
}

Text Text::arg(double value, Unit unit, int decimals) const {
    Text longer = *this;
    longer.arguments_.emplace_back(Quantity{value, unit, decimals});
    return longer;
}

Text Text::with_integer(std::int64_t number) const {
    Text longer = *this;
    longer.arguments_.emplace_back(number);
    return longer;
}

std::string Text::english() const {
    return Formatter{}.text(*this);
}

std::string number_list(const std::vector<int>& numbers, std::size_t most) {
    std::string list;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i == most) {
            return list + ", …";
        }
        list += (i == 0 ? "" : ", ") + std::to_string(numbers[i]);
    }
    return list;
}

} // namespace luciole
