#pragma once

#include "core/base/dates.h"
#include "core/model/network.h"

#include <functional>

// The year that a study is run over, and the new unit that it asks about.

namespace luciole {

bool spans_a_year(const Profile& profile);

/// Has all that changes with time follow a year: the network's own profiles if one of them spans a year, and built-in
/// years for the rest. A DG of no kind keeps the profile that it has, if any.
void follow_a_year(Network& network);

/// Likewise, only for the photovoltaic and wind units that follow nothing.
void follow_weather(Network& network);

/// Without the steps that begin after so many hours, if its steps are even.
Profile cut_to(Profile profile, double hours);

enum class Technology { pv, wind, firm, load };

/// Turns each of the network's profiles that spans a year, so that hour 0 falls on that day of the year and time.
void start_year_at(Network& network, const Dates& first);

DgKind kind_of_dg(Technology technology);

struct NewUnit {
    Technology technology = Technology::firm;
    double power_factor = 1; ///< Negative for a DG that absorbs reactive power. A load always draws it.
    Sector sector = Sector::mixed;
    Id profile = Id::none;

    bool is_load() const { return technology == Technology::load; }
    /// The kW + j kvar that it supplies for each kW of its output; negative for a load.
    std::complex<double> direction() const;
};

/// It does not follow what the network's other DGs have in common.
Id add_unit(Network& network, const NewUnit& unit, Id bus, double kw);

/// The steps of a time series.
struct StepTimes {
    std::vector<double> starts;
    double end = 0;

    std::size_t size() const { return starts.size(); }
    double hours(std::size_t step) const { return (step + 1 < size() ? starts[step + 1] : end) - starts[step]; }
    double span() const { return starts.empty() ? 0 : end - starts.front(); }
    /// To within a week.
    bool is_about_a_year() const;
};

struct Year {
    /// `follow` gives the network its profiles, as it would if it had the new unit already.
    Year(Network studied, NewUnit asked = {}, const std::function<void(Network&)>& follow = follow_a_year);

    Network network; ///< Without the new unit.
    NewUnit unit;    ///< With its profile in that network.
    StepTimes times;
    std::vector<double> unit_output; ///< By step, as a share of its size.
};

} // namespace luciole
