#pragma once

#include "core/io/opendss/script/script_files.h"
#include "core/io/opendss/script/tokens.h"
#include "core/model/phase_data.h"

namespace luciole::dss {

/// "b.3.1".
struct BusName {
    std::string bus; ///< In lower case. Empty if none has been given.
    Nodes nodes;

    /// Those not listed are 1, 2 and so on up to the number of phases, and then earth.
    Nodes conductors(int phases, int count) const;
};

/// The value of a property, read as the property needs. All of these throw Refusal.
class Value {
public:
    Value(const Parameter& parameter, ScriptFiles& script)
        : files(script), text_(parameter.value), is_quoted_(parameter.is_quoted) {}

    std::string_view text() const { return text_; }
    std::string word() const;
    double number() const { return to_number(text_, is_quoted_); }
    int count(int least, int most) const;
    bool flag() const;
    Connection connection() const;
    /// The metres in that unit of length, or 0 for none.
    double metres() const;
    BusName bus() const;
    /// Written out, or else in the file that it names.
    std::vector<double> numbers() const;
    std::vector<Value> items() const;
    /// The lower triangle of a matrix of that order.
    std::vector<double> triangle(int order) const;

    ScriptFiles& files;

private:
    std::string_view text_;
    bool is_quoted_;
};

/// One column, from 0, of a text file that has a row on each line.
std::vector<double> read_column(ScriptFiles& files, std::string_view name, std::size_t column,
                                bool has_heading = false);
/// A file of raw floating-point numbers, of 4 or 8 bytes each.
std::vector<double> read_floats(ScriptFiles& files, std::string_view name, std::size_t bytes_each);

} // namespace luciole::dss
