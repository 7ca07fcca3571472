#pragma once

#include "core/base/input_error.h"

#include <gmock/gmock.h>

namespace luciole {

/// The message of the InputError that the action throws.
std::string fault_of(const auto& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "nothing was refused";
}

inline std::string replaced(std::string text, const std::string& old, const std::string& replacement) {
    return text.replace(text.find(old), old.size(), replacement);
}

inline auto fault_at(int line, const std::string& cause) {
    return ::testing::AllOf(::testing::HasSubstr(", line " + std::to_string(line) + ": "), ::testing::HasSubstr(cause));
}

} // namespace luciole
