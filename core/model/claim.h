#pragma once

namespace luciole {

/// How much a search has shown about its answer.
enum class Claim {
    proved_best,   ///< No answer within the options given is better.
    best_found,    ///< The search ran to its end, and a better answer may exist.
    stopped_early, ///< By the user or the time limit.
    none_found,    ///< No answer that keeps the limits was found, which does not always show that there is none.
};

} // namespace luciole
