#pragma once

#include "core/io/files.h"

// pandapower's JSON files, of versions 1.4 to 3. Solved without controls, they give its own load flow's answer.

namespace luciole {

bool is_pandapower(std::string_view text);

/// Throws InputError, naming `origin`, the table, the row's index and the cause. Its warnings list all that is not
/// modelled.
LoadedNetwork from_pandapower(std::string_view text, const std::string& origin);

struct PandapowerText {
    std::string text;
    Problems left_out;
};

/// In the form of version 3.
PandapowerText to_pandapower(const Network& network);

} // namespace luciole
