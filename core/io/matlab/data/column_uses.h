#pragma once

#include "core/io/matlab/script.h"

namespace luciole::matlab {

/// A statement such as "R = linedata(:, 4) / Zbase".
struct ColumnUse {
    std::string name;
    double factor = 1; ///< What the column is multiplied by, as far as that can be worked out.
};

/// By the name of the matrix and the column, from 0. The first of each is kept.
using ColumnUses = std::map<std::pair<std::string, std::size_t>, ColumnUse>;

ColumnUses find_column_uses(std::string_view text, const Script& script);

} // namespace luciole::matlab
