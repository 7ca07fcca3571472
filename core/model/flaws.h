#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

// A flaw is wrong data that a load flow can do without. A file that has one still opens, so that the user can mend it.
// Code that reads such data must first refuse it, with `refuse_flaws`, or pass it over.

namespace luciole {

enum class Flaw {
    crossed_voltage_limits,
    negative_voltage_limit,
    self_loop,
    negative_rating,
    rating_without_voltage,
    negative_length,
    crossed_angle_limits,
    crossed_active_limits,
    crossed_reactive_limits,
    unused_set_point, ///< Not above zero, on a unit that is not holding voltage.
    unused_power_factor,
    two_cost_curves,
    cost_points,
    crossed_commitment_limits,
    commitment_times,
    crossed_elastic_limits,
    power_curve,
    negative_conductor,
};

struct FlawedElement {
    Id element = Id::none;
    Flaw flaw = Flaw::self_loop;

    auto operator<=>(const FlawedElement&) const = default;
};

/// The code of the problems that tell of flaws.
inline constexpr const char* flawed_data = "flawed_data";

inline bool is_flaw_warning(const Problem& problem) {
    return problem.code == flawed_data && problem.severity == Severity::warning;
}

/// "the lower voltage limit is above the upper one"
Text flaw_cause(Flaw flaw);

/// A warning for each kind of flaw that the network has.
Problems flaw_warnings(const Network& network);

/// The flaws of those kinds in the elements that are in service.
std::vector<FlawedElement> flaws_in_service(const Network& network, std::initializer_list<Flaw> kinds);

/// Those in the cost curves of the generators in service.
std::vector<FlawedElement> flawed_costs(const Network& network);

/// The crossed reactive limits that a load flow would have to keep.
std::vector<FlawedElement> flaws_in_enforced_limits(const Network& network, bool q_limits);

/// An error for each kind of flaw, which says that the data is needed.
Problems flaw_errors(const Network& network, const std::vector<FlawedElement>& flaws);

/// Throws InputError with `flaw_errors`, if there are any.
void refuse_flaws(const Network& network, const std::vector<FlawedElement>& flaws);

/// For a study that keeps the network within its voltage limits and ratings.
void refuse_flawed_limits(const Network& network);

/// The first fault of `after`, or else its first flaw that `before` does not have. Empty if the edit may stand.
Text what_an_edit_spoils(const Network& before, const Network& after);

} // namespace luciole
