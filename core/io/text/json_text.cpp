#include "core/io/text/json_text.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/text/source_lines.h"

#include <nlohmann/json.hpp>

namespace luciole {
namespace {

using Json = nlohmann::json;
using Kind = JsonValue::Kind;

struct Position {
    int line = 1;
    int token_line = 1; ///< Of the last character that was not blank: the parser reads one past a number.
};

/// Tells how far the parser has read, which the parser itself does only on an error.
struct CountingIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    std::string_view::const_iterator at;
    Position* position;

    reference operator*() const { return *at; }
    CountingIterator& operator++() {
        if (*at == '\n') {
            ++position->line;
        } else if (*at != ' ' && *at != '\t' && *at != '\r') {
            position->token_line = position->line;
        }
        ++at;
        return *this;
    }
    bool operator==(const CountingIterator&) const = default;
};

class TreeBuilder final : public Json::json_sax_t {
public:
    TreeBuilder(std::string_view text, const Position& position) : size_(text.size()), position_(position) {}

    JsonValue take_root() { return std::move(open_.front().items.front()); }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add({.kind = Kind::boolean, .number = value ? 1.0 : 0.0}); }
    bool number_integer(number_integer_t value) override { return add_number(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add_number(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& text) override {
        // The parser swaps the point for the first byte of the locale's mark, and so misreads where that has several.
        const auto mark = std::ranges::find_if(text, [](char c) { return (c & 0x80) != 0; });
        if (mark == text.end()) {
            return add_number(value);
        }
        std::string digits = text;
        digits[static_cast<std::size_t>(mark - text.begin())] = '.';
        const std::optional<double> number = parse_number(digits);
        if (!number) {
            throw LineFault{position_.token_line, Text::tr("A number is too large.")};
        }
        return add_number(*number);
    }
    bool string(string_t& value) override { return add({.kind = Kind::string, .string = value}); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Kind::object); }
    bool start_array(std::size_t /*size*/) override { return open(Kind::list); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool key(string_t& name) override {
        key_ = name;
        return true;
    }

    bool parse_error(std::size_t read, const std::string& token, const Json::exception& error) override {
        constexpr int number_overflow = 406;
        constexpr std::size_t shown = 20;
        if (error.id == number_overflow) {
            throw LineFault{position_.token_line, Text::tr("A number is too large.")};
        }
        if (read > size_) {
            throw LineFault{position_.token_line, Text::tr("The file ends too early: it has been cut short.")};
        }
        // The parser's token starts at the last string or number, and spells out control characters.
        std::string near = token.substr(token.size() - std::min(token.size(), shown));
        near.erase(0, near.rfind('>') + 1);
        std::erase_if(near, [](char c) { return (c & 0x80) != 0; });
        near.erase(0, near.find_first_not_of(' '));
        throw LineFault{position_.token_line,
                        Text::tr("This is not valid JSON near “%1”: check the commas, quotes and brackets.").arg(near)};
    }

private:
    static constexpr std::size_t deepest = 32;
    static constexpr std::size_t most_reserved = 32;

    JsonValue placed(JsonValue value) {
        value.line = position_.token_line;
        value.key = std::exchange(key_, {});
        return value;
    }
    bool add(JsonValue value) {
        open_.back().items.push_back(placed(std::move(value)));
        return true;
    }
    bool add_number(double number) { return add({.kind = Kind::number, .number = number}); }
    bool open(Kind kind) {
        if (open_.size() > deepest) {
            throw LineFault{position_.token_line, Text::tr("Brackets are nested too deeply.")};
        }
        // The rows of a table are alike.
        const std::size_t expected = open_.back().items.empty() ? 0 : open_.back().items.back().items.size();
        open_.push_back(placed({.kind = kind}));
        open_.back().items.reserve(std::min(expected, most_reserved));
        return true;
    }
    bool close() {
        open_[open_.size() - 2].items.push_back(std::move(open_.back()));
        open_.pop_back();
        return true;
    }

    std::size_t size_;
    const Position& position_;
    std::string key_;
    std::vector<JsonValue> open_{1}; ///< The first holds the root.
};

/// Counts by the punctuation alone, so that too large a file is refused before any of it is stored.
void limit_size(std::string_view text, const std::string& origin) {
    constexpr std::size_t most_millions = 20;
    constexpr std::ptrdiff_t element_depth = 3; // In a list of the root.
    constexpr std::size_t too_short_to_matter = 4'000'000;
    if (text.size() < too_short_to_matter) {
        return;
    }
    std::size_t values = 1;
    std::size_t elements = 0;
    std::ptrdiff_t depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quoted || c == '"') {
            quoted = quoted != (c == '"');
            at += c == '\\' ? 1 : 0;
        } else if (c == '[' || c == '{') {
            ++values;
            ++depth;
            elements += depth == element_depth ? 1 : 0;
        } else {
            values += c == ',' ? 1 : 0;
            depth -= c == ']' || c == '}' ? 1 : 0;
        }
    }
    limit_elements(elements, origin);
    if (values > most_millions * 1'000'000) {
        throw InputError(
            Text::tr("%1 has more than %2 million values, the most that is read.").arg(origin).arg(most_millions));
    }
}

} // namespace

const JsonValue* JsonValue::find(std::string_view member) const {
    const auto found = std::ranges::find(items, member, &JsonValue::key);
    return found == items.end() ? nullptr : &*found;
}

JsonValue parse_json(std::string_view text, const std::string& origin) {
    limit_size(text, origin);
    Position position;
    TreeBuilder builder(text, position);
    Json::sax_parse(CountingIterator{text.begin(), &position}, CountingIterator{text.end(), &position}, &builder);
    return builder.take_root();
}

std::string json_quoted(const std::string& text) {
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace luciole
