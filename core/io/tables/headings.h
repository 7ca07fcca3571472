#pragma once

#include "core/io/tables/table_import.h"
#include "core/io/tables/words.h"

// The English and French that tables are written in.

namespace luciole::tables {

/// What one heading says, whatever stands beside it.
TableColumn read_heading(const std::string& heading);
/// Splitting at spaces parts "From bus" and "R ohm" in two. This joins them again.
std::vector<std::string> rejoined(const std::vector<std::string>& words);
/// Whether the heading names a unit, even one that suits no role, such as "ohm x 10^-3".
bool names_unit(const std::string& heading);
/// Null if the heading names no unit that suits the role.
const CellUnit* unit_for(ColumnRole role, const std::string& heading);

struct CellMeasure {
    std::string_view figures;
    const CellUnit* unit = nullptr;
};

/// Parts a cell such as "100 kW". Without a unit that suits the role, it is all figures.
CellMeasure measure_in(std::string_view cell, ColumnRole role);

bool speaks_of_total(std::string_view text);
/// Whether a title or a sub-heading announces tie lines.
bool speaks_of_ties(std::string_view title);

} // namespace luciole::tables
