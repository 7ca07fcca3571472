#pragma once

#include "core/io/sheets/sheets.h"

namespace luciole {

class XmlArchive;

/// An OpenDocument spreadsheet, with its cells as `read_xlsx` gives them. Throws InputError.
std::vector<Sheet> read_ods(XmlArchive& archive, const std::string& origin);

} // namespace luciole
