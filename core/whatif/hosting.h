#pragma once

#include "core/base/control.h"
#include "core/model/progress.h"
#include "core/time/year/largest_fit.h"

namespace luciole {

enum class HostingLimit { overvoltage, undervoltage, rating, stability, none };

struct HostingCapacity {
    Id bus = Id::none;
    double capacity_kw = 0;
    HostingLimit limit = HostingLimit::none;
    Id limiting_element = Id::none;   ///< The bus or branch that reaches its limit.
    std::optional<double> worst_hour; ///< Over a year, when it does.
};

struct HostingOptions {
    double power_factor = 1;        ///< Negative if the unit absorbs reactive power.
    std::optional<double> v_max_pu; ///< Instead of each bus's own upper limit.
    std::vector<Id> buses;          ///< Those to try, in rising order. With none, all.
    /// Above 0, only sizes that differ by this share are tried, from near the capacity of a neighbour. That is many
    /// times quicker, and may pass over a smaller size that breaks a limit.
    double size_step = 0;

    bool tries(Id bus) const { return buses.empty() || std::ranges::binary_search(buses, bus); }
};

/// The HostingOptions::size_step at which a large three-phase network takes seconds, not hours. 0 for any other.
double quick_size_step(const Network& network, std::size_t buses_tried);

/// For each supplied bus without a source, the output at which one more DG there first breaks a limit. A limit that
/// is broken already counts once it is broken further. A stop leaves out the buses not finished. Throws InputError
/// if the network has no solution.
std::vector<HostingCapacity> hosting_capacities(const Network& network, const HostingOptions& options = {},
                                                const Control& control = {}, const ProgressCallback& on_progress = {});

/// The same for the year's unit, at every step of it. Batteries and curtailment keep the schedules that they have
/// without it.
std::vector<HostingCapacity> hosting_capacities(const YearBase& base, const Control& control = {},
                                                const ProgressCallback& on_progress = {},
                                                const std::vector<Id>& only = {});

HostingCapacity capacity_from(const YearBase& base, Id bus, const LargestFit& fit);

} // namespace luciole
