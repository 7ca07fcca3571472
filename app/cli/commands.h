#pragma once

#include <ostream>
#include <stop_token>
#include <string>
#include <vector>

namespace luciole::cli {

enum ExitStatus { answered = 0, no_valid_answer = 1, bad_input = 2 };

struct Terminal {
    std::ostream& out;
    std::ostream& err;
    bool interactive = false; ///< Someone is watching `err`, so long work shows a progress bar.
    std::stop_token interrupt;
};

/// Runs one command line, given without the program's name, and returns its exit status.
int run(const std::vector<std::string>& arguments, const Terminal& terminal);

} // namespace luciole::cli
