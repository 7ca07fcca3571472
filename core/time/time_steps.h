#pragma once

#include "core/model/network.h"
#include "core/time/weather.h"

#include <span>
#include <vector>

// A network through time. Each value of a profile holds until the next, and a profile that ends starts again.

namespace luciole {

/// The hours at which the steps start: whenever any profile in use changes, until the longest ends. Should that make
/// more than a million, they are the longest profile's own. Borrowed weather only cuts longer steps into hours. Empty
/// if no profile is in use.
std::vector<double> step_times(const Network& network);
/// The hour at which the last step ends.
double end_time(const Network& network);

/// Whether a span of that many hours reads better in seconds.
inline bool is_brief(double hours) {
    return hours < 0.25;
}

/// The network with its loads multiplied, and its DGs' `output`, by their profiles at that hour.
Network network_at(Network network, double hour);

/// A daily load, sun, and the speed of a gusty wind, in that order. All are synthetic and last a day.
std::vector<Profile> built_in_profiles();

/// The profiles that the network gives to some load or DG in service. Borrowed weather is not among them.
std::vector<const Profile*> profiles_in_use(const Network& network);

/// How many hours it lasts.
double period_of(const Profile& profile);
double value_at(const Profile& profile, double hour);
/// 1 for Id::none.
double profile_value(const Network& network, Id id, double hour);
double load_factor(const Network& network, const Load& load, double hour);
/// Its `output` at that hour, never below 0. Between its cut-in and rated speeds, the power of a wind unit rises with
/// the cube of the speed.
double dg_output(const Weather& weather, const Dg& dg, double hour);
/// Likewise, from the value of its profile.
double dg_output(const Dg& dg, ProfileKind kind, double value);

/// Gives `now`, a copy of `network`, the loads and outputs of that hour.
void follow_profiles(const Network& network, double hour, Network& now);

/// The network with profiles that run through just these times, an hour for each, and without its drawing. It is
/// quick to copy. No DG may borrow its weather.
Network at_these_times(Network network, std::span<const double> times);

/// The profile that switches a bank, if one does.
const Profile* schedule_of(const Network& network, const Shunt& bank);
int scheduled_position(const BankSteps& steps, const Profile& schedule, double hour);

} // namespace luciole
