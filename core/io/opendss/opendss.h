#pragma once

#include "core/io/files.h"

// OpenDSS scripts. Reading one runs no program and writes no file.

namespace luciole {

/// Whether some line near its start is a command that only such a script has.
bool is_opendss(std::string_view text);

/// `origin` is the path of the script, beside which the files that it names are looked for. Throws InputError, naming
/// the file and the line.
LoadedNetwork from_opendss(std::string_view text, const std::string& origin);

struct OpendssText {
    std::string text; ///< One script, which needs no other file.
    Problems left_out;
};

OpendssText to_opendss(const Network& network);

} // namespace luciole
