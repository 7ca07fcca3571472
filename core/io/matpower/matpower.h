#pragma once

#include "core/io/files.h"
#include "core/io/matlab/script.h"

namespace luciole {

/// Reads a MATPOWER case, of version 1 or 2, without running it. Throws InputError, naming `origin`, the line and
/// the cause.
LoadedNetwork from_matpower(std::string_view text, const std::string& origin);
/// The same, of a script that has been evaluated. `text` gives the description.
LoadedNetwork from_matpower(matlab::Script script, std::string_view text, const std::string& origin);

/// Of several cases in one script, keeps the one that the flag `sheets` names, and takes that flag out. Without it,
/// warns of those that are not read. Throws InputError.
Problems choose_case(TableFlags& flags, matlab::Script& script);

/// Whether the script is meant as a case. One that has only some of a case's tables or columns is left to be read as
/// plain tables.
bool is_matpower(const matlab::Script& script);

struct MatpowerText {
    std::string text;
    Problems losses; ///< What the network holds and the text does not.
};

/// A version 2 case, whose function is named as nearly after `file_stem` as MATLAB allows.
MatpowerText to_matpower(const Network& network, const std::string& file_stem);

/// Writes such a case with the voltages of its load flow, from which MATPOWER starts. Returns the losses, and a warning
/// if there is no solution or MATLAB cannot call a file of that name.
Problems write_matpower(const Network& network, const std::filesystem::path& file);

} // namespace luciole
