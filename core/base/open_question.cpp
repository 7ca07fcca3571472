#include "core/base/open_question.h"

#include <algorithm>

namespace luciole {

std::string shell_quoted(std::string_view word) {
    const auto is_plain = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               std::string_view("-_.,/:=@+%").find(c) != std::string_view::npos;
    };
    if (!word.empty() && !word.starts_with('=') && std::ranges::all_of(word, is_plain)) {
        return std::string(word);
    }
    std::string quoted = "'";
    for (const char c : word) {
        quoted += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
    }
    return quoted + "'";
}

std::string flags_text(const std::vector<Flag>& flags) {
    std::string text;
    for (const auto& [key, value] : flags) {
        // A value that starts with a dash would pass for the next flag.
        text.append(text.empty() ? "--" : " --").append(key).append(value.starts_with('-') ? "=" : " ");
        text += shell_quoted(value);
    }
    return text;
}

} // namespace luciole
