#pragma once

#include "core/io/matlab/expression.h"
#include "core/model/problem.h"

namespace luciole::matlab {

/// Whether a statement would be reached if the file were run.
enum class Reach { surely, perhaps, never };

/// A matrix or a number as it stands in the file, before later statements change or replace it.
struct WrittenValue {
    std::string name;
    int line = 1;
    Matrix value;
    Reach reach = Reach::surely;
    int block_line = 0; ///< Where its branch, loop or function starts, unless it is surely reached.
};

struct Script {
    std::string function_name;        ///< Empty if the file has no `function` line.
    std::vector<std::string> outputs; ///< What the function returns.
    Variables variables;
    std::vector<WrittenValue> written;
    std::vector<SkippedStatement> other_scripts; ///< Calls that can set any variable, such as `load` or a script.
    std::vector<LineFault> faulty_tables;        ///< Of matrices that are written in numbers alone, yet wrongly.
    std::vector<LineFault> unknown_tables;       ///< Of matrices of numbers with a cell that cannot be worked out.
    int last_line = 1;
};

/// Works out the variables that a file of data leaves. Nothing is run: no loop is gone through, and nothing is called
/// but the functions of arithmetic.h. A table that is set by a statement which is not understood keeps its value, with
/// a doubt. Any other variable gets a fault. Throws LineFault if the text is not well formed.
Script evaluate_script(std::string_view text);

/// Names the statements that were left out and might have changed any of these variables.
Problems skipped_statement_warnings(const Script& script, const std::vector<std::string>& names,
                                    const std::string& origin);

} // namespace luciole::matlab
