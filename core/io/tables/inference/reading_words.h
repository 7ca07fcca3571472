#pragma once

#include "core/base/open_question.h"
#include "core/io/tables/inference/readings.h"

// Telling the user how tables were read. `given` is what their headings and the flags had said.

namespace luciole::inference {

/// Short phrases for the tables, units and bases that the reading chooses.
std::vector<Text> settings_of(const TableImport& reading, const TableImport& given);
/// Those, and one for each column.
std::vector<Text> choices_of(const TableImport& reading, const TableImport& given);
Problems notes_on(const TableImport& reading, const TableImport& given);
OpenQuestion question_on(const Readings& readings, const TableImport& given);

} // namespace luciole::inference
