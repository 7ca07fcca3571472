#pragma once

#include "core/io/matlab/expression.h"

namespace luciole::matlab {

struct Script {
    std::string function_name;        ///< Empty if the file has no `function` line.
    std::vector<std::string> outputs; ///< What the function returns.
    Variables variables;
    int last_line = 1;
};

/// Works out the variables that a MATPOWER case file leaves. Nothing is run: there are no loops, and no calls but to
/// the functions of arithmetic.h. An assignment that is not understood leaves a Variable with a fault, and any other
/// statement that could change something throws LineFault.
Script evaluate_script(std::string_view text);

} // namespace luciole::matlab
