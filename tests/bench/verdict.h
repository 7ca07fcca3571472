#pragma once

#include <benchmark/benchmark.h>

#include <string>

// A benchmark that gives a wrong answer fails, and so does its program. A speed target is only marked as met or
// missed, since times depend on the machine.

namespace luciole::testing {

inline bool any_reference_missed = false;

inline std::string against(bool met, const std::string& figures) {
    return figures + (met ? ": met" : ": MISSED");
}

/// Shows the figures beside the time or, if the answer is not the reference, as an error.
inline void report_against_reference(benchmark::State& state, bool agrees, const std::string& figures) {
    if (agrees) {
        state.SetLabel(figures);
    } else {
        any_reference_missed = true;
        state.SkipWithError(("MISSED its reference: " + figures).c_str());
    }
}

} // namespace luciole::testing
