#pragma once

#include "core/io/text/source_lines.h"

namespace luciole::exchange {

/// The fields of one line, counted from 0. What is not a number where one is needed throws LineFault.
struct Record {
    int line = 1;
    std::vector<std::string> fields;

    /// Fields between commas or spaces, perhaps in quotes. A slash starts a comment.
    static Record of(std::string_view text, int line);

    std::string text(std::size_t field) const { return field < fields.size() ? fields[field] : std::string(); }
    /// `otherwise` is for a field that is empty or left out.
    double number(std::size_t field, double otherwise = 0) const;
    int whole(std::size_t field, int otherwise = 0) const;
};

/// The lines of a text, one by one.
class LineReader {
public:
    explicit LineReader(std::string_view text) : rest_(text) {}

    bool done() const { return rest_.empty(); }
    std::string_view peek() const { return rest_.substr(0, rest_.find('\n')); }
    std::string_view next();
    /// Of the line that was last taken.
    int line() const { return line_; }

private:
    std::string_view rest_;
    int line_ = 0;
};

} // namespace luciole::exchange
