#pragma once

#include "core/base/text.h"
#include "core/model/changes.h"

#include <functional>
#include <optional>

namespace luciole {

/// News from a running study.
struct Progress {
    std::optional<double> fraction; ///< From 0 to 1, where the end can be foreseen.
    Text stage;
    std::int64_t evaluations = 0;
    std::optional<Quantity> best;   ///< The best value so far of what is being optimised.
    std::optional<Changes> preview; ///< The plan that has that value, when it is a new one.
    /// Each (evaluations, value) at which `best` improved since the last news, for a search that outruns its news.
    std::vector<std::pair<std::int64_t, double>> improvements;
};

/// Called from any thread, by one at a time, and at most some tens of times a second. May be empty.
using ProgressCallback = std::function<void(const Progress&)>;

} // namespace luciole
