#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace luciole {

/// A JSON value that remembers where it was written, so that a fault in its meaning can name the line.
struct JsonValue {
    enum class Kind { null, boolean, number, string, list, object };

    Kind kind = Kind::null;
    int line = 1;
    std::string key;   ///< Its name, in an object.
    double number = 0; ///< 1 or 0 for a boolean.
    std::string string;
    std::vector<JsonValue> items; ///< Of a list or an object, in the order written.

    /// The member of an object that has this key, or null.
    const JsonValue* find(std::string_view member) const;
};

/// Throws LineFault, or InputError, naming `origin`, if there is too much.
JsonValue parse_json(std::string_view text, const std::string& origin);

/// The text as a JSON string, in its quotes.
std::string json_quoted(const std::string& text);

} // namespace luciole
