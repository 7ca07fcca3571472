#pragma once

#include "core/base/control.h"
#include "core/planning/economics.h"
#include "core/time/year/largest_fit.h"

// What a plan is worth, as in economics.h, with each step of the year for a load level. Batteries add what they earn by
// buying and selling at the same prices. Profiles that span more or less than a year are scaled to one.

namespace luciole::planning {

struct YearValue {
    YearValue(const YearBase& base, const Economics& chosen);

    /// Of the energy of each kW of the year's unit, less its running costs, over all the years.
    double generation_value() const;
    /// Nothing if it is stopped, or some step of some year has no solution. `planned` follows the year's profiles.
    std::optional<Appraisal> appraise(const Network& planned, double dg_kw, double investment,
                                      const Control& control) const;

    const Year& year;
    const Economics& economics;
    std::vector<double> yearly_hours; ///< That each step stands for.
    std::vector<double> kw_values;    ///< By step: of one kW through it, each year.
    std::size_t peak_step = 0;
    double discounts = 0; ///< Summed over the years.
};

} // namespace luciole::planning
