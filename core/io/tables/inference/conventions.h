#pragma once

#include "core/io/tables/inference/role_doubts.h"

namespace luciole::inference {

/// An order of columns that many files have.
struct Convention {
    TableKind kind;
    std::vector<ColumnRole> roles;
    Doubt doubt = 0;          ///< Of a table that has just these columns. Below zero.
    std::string matrix_names; ///< How the names start of matrices that follow it, if a book has made one usual.
    bool may_go_on = false;   ///< Further columns hold results.
};

const std::vector<Convention>& conventions();

/// Whether some convention has `next` right after `last`. `ignored` stands for the start of the row.
bool usually_follows(TableKind kind, ColumnRole last, ColumnRole next);

} // namespace luciole::inference
