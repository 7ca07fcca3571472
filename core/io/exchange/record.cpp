#include "core/io/exchange/record.h"

#include "core/base/typed_text.h"

#include <cmath>

namespace luciole::exchange {

Record Record::of(std::string_view text, int line) {
    constexpr std::size_t most_fields = 200;
    Record record{line};
    for (text = trimmed(text); !text.empty() && !text.starts_with('/') && record.fields.size() < most_fields;) {
        const bool is_quoted = text.starts_with('\'') || text.starts_with('"');
        const std::size_t end = std::min(is_quoted ? text.find(text[0], 1) : text.find_first_of(", \t/"), text.size());
        record.fields.emplace_back(trimmed(is_quoted ? text.substr(1, end - 1) : text.substr(0, end)));
        text = trimmed(text.substr(std::min(end + (is_quoted ? 1 : 0), text.size())));
        text = trimmed(text.substr(text.starts_with(',') ? 1 : 0));
    }
    return record;
}

double Record::number(std::size_t field, double otherwise) const {
    constexpr double largest = 1e15;
    if (field >= fields.size() || fields[field].empty()) {
        return otherwise;
    }
    const std::optional<double> value = parse_number(fields[field]);
    if (!value || std::abs(*value) > largest) {
        throw LineFault{line, Text::tr("“%1” in field %2 is not a number.").arg(fields[field]).arg(field + 1)};
    }
    return *value;
}

int Record::whole(std::size_t field, int otherwise) const {
    constexpr double largest = 1e9;
    const double value = number(field, otherwise);
    if (value != std::floor(value) || std::abs(value) > largest) {
        throw LineFault{line, Text::tr("“%1” in field %2 is not a whole number.").arg(fields[field]).arg(field + 1)};
    }
    return static_cast<int>(value);
}

std::string_view LineReader::next() {
    const std::string_view taken = peek();
    rest_.remove_prefix(std::min(taken.size() + 1, rest_.size()));
    ++line_;
    return taken;
}

} // namespace luciole::exchange
