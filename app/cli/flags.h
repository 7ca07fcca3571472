#pragma once

#include "core/io/files.h"
#include "core/study/option.h"

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <variant>
#include <vector>

namespace luciole::cli {

/// What the command line asks for.
struct Request {
    std::string command;
    std::string case_name;
    std::string output; ///< The file of `convert` or of --save.
    std::string tables; ///< The file of --tables.
    TableFlags table_flags;
    bool json = false;
    unsigned threads = 0;
    std::uint64_t seed = 1;
    std::optional<Settings> adjustments;
    std::optional<Settings> study_settings;
    std::map<std::string, std::string> typed_buses; ///< By option. Names can be looked up only once the case is open.
};

/// The request, or else the exit status after help or a usage error has been printed. Throws InputError for a
/// value that its option does not allow.
std::variant<Request, int> parse_arguments(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

/// Those of the request, with the buses that it names.
Settings study_settings_for(const Request& request, const Network& network);

} // namespace luciole::cli
