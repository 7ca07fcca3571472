#pragma once

#include "core/io/matlab/data/conversions.h"
#include "core/io/matlab/script.h"

namespace luciole::matlab {

bool is_comment(std::string_view line);
/// "bus" of "data.bus".
std::string last_part(const std::string& name);

/// What stands around the matrices of a script: their comments, and the variables that set bases.
class MatrixContext {
public:
    /// Both must outlive it.
    MatrixContext(const Script& script, std::string_view text);

    /// Empty if there is none of that number.
    std::string_view line(int number) const;
    /// The comments right above it, and those that open it.
    std::vector<std::string> remarks_on(const WrittenValue& matrix) const;
    /// Such as "Sbase = 1000 kva". Those of its own branch of an `if` come first, then those nearest above it.
    std::vector<std::string> settings_for(const WrittenValue& matrix) const;
    ScriptBases bases_of(const WrittenValue& matrix) const;

private:
    struct Base {
        const WrittenValue* variable;
        std::string setting;
    };

    std::string setting_of(const WrittenValue& scalar) const;
    std::vector<Base> bases_for(const WrittenValue& matrix) const;

    std::vector<std::string_view> lines_;
    std::vector<Base> bases_;
};

} // namespace luciole::matlab
