#pragma once

#include "core/base/open_question.h"
#include "tests/core/io/tables/table_cases.h"

namespace luciole::testing {

struct Advised {
    LoadedNetwork loaded;
    std::string advice; ///< Empty if no question was asked.
};

/// Reads the file, and if that brings a question, reads it once more with the advised flags.
inline Advised read_as_advised(const std::filesystem::path& file, TableFlags flags = {}) {
    try {
        return {read_network(file, flags)};
    } catch (const OpenQuestion& question) {
        for (const auto& [key, value] : question.advice()) {
            flags[key] = value;
        }
        return {read_network(file, flags), flags_text(question.advice())};
    }
}

} // namespace luciole::testing
