#pragma once

#include "core/model/network.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A lesson is a plain file, described in docs/classroom.md. Its words are the teacher's, and are not translated.

namespace luciole {

/// A number that is found by solving the student's network.
struct Measure {
    std::vector<std::string> study; ///< A command and its flags. Empty for the load flow.
    std::string name;               ///< "loss_kw", "buses[5].price", "dgs".
};

struct Check {
    Measure measure;
    std::string comparison; ///< "<=", ">=" or "=".
    double bound = 0;
    std::string hint;
};

struct Question {
    std::string text;
    Measure measure;
    double tolerance = 0;
    std::string hint;
};

struct Lesson {
    std::string title;
    std::string network; ///< A built-in case, or a file relative to the lesson.
    std::vector<std::string> preparation;
    std::string study; ///< A command with flags, to have ready in the window.
    std::vector<std::string> may_change;
    std::vector<Check> checks;
    std::vector<Question> questions;
    std::string success;
    std::string text; ///< Markdown.
};

/// Throws InputError, naming `origin`, the line and the cause.
Lesson read_lesson(std::string_view bytes, const std::string& origin);

/// The network that the student starts from. `folder` holds the lesson.
Network starting_network(const Lesson& lesson, const std::filesystem::path& folder);

} // namespace luciole
