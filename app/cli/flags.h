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
    std::map<std::string, std::string> typed_branches;
};

/// The request, or else the exit status after help or a usage error has been printed. Throws InputError for a
/// value that its option does not allow.
std::variant<Request, int> parse_arguments(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

/// Some of the request's settings, with the buses and branches that it names for them.
Settings with_named_elements(Settings settings, const Request& request, const Network& network);

} // namespace luciole::cli
