#pragma once

#include "core/base/control.h"
#include "core/study/option.h"
#include "core/teaching/lesson.h"

namespace luciole {

struct Marking {
    std::vector<Text> remarks; ///< What is still wrong.

    bool passed() const { return remarks.empty(); }
};

/// Solves the student's network and holds it, and an answer to each question, against the lesson. Throws InputError
/// for a quantity that the lesson names and no study gives.
Marking mark(const Lesson& lesson, const Network& start, const Network& attempt,
             const std::vector<std::optional<double>>& answers, const Control& control = {});

/// Nothing where the network has no valid result.
std::optional<double> measure(const Measure& what, const Network& start, const Network& attempt,
                              const Control& control = {});

/// From flags as on the command line. Throws InputError.
Settings settings_from(const std::vector<Option>& options, const std::vector<std::string>& flags);

/// Throws InputError unless it is a word that "may change" takes.
void require_changeable(const std::string& word);

} // namespace luciole
