#pragma once

#include "core/base/text.h"
#include "core/model/id.h"

#include <string>
#include <vector>

namespace luciole {

enum class Severity {
    note,    ///< Worth knowing, and nothing is wrong.
    warning, ///< The answer stands, but something needs attention.
    error,   ///< There is no valid answer.
};

/// Something the user should know about a network or a result, and where to look.
struct Problem {
    Severity severity = Severity::warning;
    std::string code; ///< Stable, in snake_case, for programs.
    Text message;
    std::vector<Id> elements; ///< The worst first.
};

using Problems = std::vector<Problem>;

} // namespace luciole
