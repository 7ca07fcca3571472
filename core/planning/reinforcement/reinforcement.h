#pragma once

#include "core/model/claim.h"
#include "core/model/progress.h"
#include "core/planning/reinforcement/measures.h"
#include "core/time/steps/step_trials.h"

namespace luciole::reinforcement {

struct Options {
    std::vector<Kind> allowed{all_kinds.begin(), all_kinds.end()};
    Prices prices;
    std::vector<double> bank_sizes_kvar; ///< If empty, the standard ones for each bus's voltage.
    bool source_has_taps = false;        ///< Whether a source may be set up to 5 % from 1 pu, in steps of 1.25 %.
    double load_growth = 1; ///< The limits must hold with the loads multiplied by this, as well as without.
    double effort = 1;

    bool allows(Kind kind) const { return std::ranges::count(allowed, kind) > 0; }
};

/// What must be brought within limits. All that it refers to must outlive the search.
struct Task {
    const Network& network;
    const StepTimes* times = nullptr; ///< Those of its profiles. With none, it is taken at its rated values.
    const Excuses* excuses = nullptr;
    const Network* previewed = nullptr; ///< The network that news shows the measures on, if not the first.
};

struct Outcome {
    bool feasible = false; ///< If not, these are the measures that came nearest.
    Claim claim = Claim::none_found;
    Measures measures; ///< Each closing of a switch is followed by the opening that ends its loop.
    std::int64_t evaluations = 0;
};

/// The cheapest measures that keep the limits. A feasible outcome has been solved at every step.
Outcome reinforce(const Task& task, const Options& options, const Control& control = {},
                  const ProgressCallback& on_progress = {});

} // namespace luciole::reinforcement
