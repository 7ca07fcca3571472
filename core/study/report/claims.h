#pragma once

#include "core/study/report.h"

// The one place where a search's verdict is worded, so that no study says more than its Claim allows.

namespace luciole {

enum class Sought {
    plan,
    cheapest_plan,
    cure,
    site,
    switching,
    dispatch,
    schedule,
    survey, ///< A figure for each bus, branch, step or method. It claims nothing unless it is stopped or finds none.
};

/// Sets the report's claim and its verdict, which ends with the `grounds` for it.
void state_claim(Report& report, Claim claim, Sought sought, const Text& grounds = {});

/// Adds a note of what the result rests on.
void assume(Report& report, const std::string& code, Text message, std::vector<Id> elements = {});
void note_dead_buses(Report& report, const Network& network);
/// In a three-phase network, says how a new unit is connected.
void note_unit_phases(Report& report, const Network& network);
/// Says so if closed branches have no rating, and so could not be found overloaded.
void note_missing_ratings(Report& report, const Network& network);

} // namespace luciole
