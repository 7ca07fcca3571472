#pragma once

#include "core/base/input_error.h"

namespace luciole {

/// A flag without its dashes, and its value.
using Flag = std::pair<std::string, std::string>;

/// A file that can be read in more than one way. Its faults say which ways, and what each gives.
class OpenQuestion : public InputError {
public:
    OpenQuestion(std::vector<Text> faults, std::vector<Flag> advice)
        : InputError(std::move(faults)), advice_(std::move(advice)) {}

    /// The flags for the likeliest reading. They take the place of any of the same name that were given.
    const std::vector<Flag>& advice() const { return advice_; }

private:
    std::vector<Flag> advice_;
};

/// The word as a POSIX shell must be given it.
std::string shell_quoted(std::string_view word);
/// "--kv 11 --sheets 'Line data'"
std::string flags_text(const std::vector<Flag>& flags);

} // namespace luciole
