#pragma once

#include "core/io/profiles/profile_reader.h"

// What follows each column of a table of profiles, and what its values are divided by.

namespace luciole {

/// From the widest to the narrowest, which is the order they are applied in.
enum class Followers { loads, dgs, sun, wind, prices, loads_at_bus, dgs_at_bus };

struct FollowTarget {
    Followers followers = Followers::loads;
    int bus = 0;

    auto operator<=>(const FollowTarget&) const = default;
};

/// How a use was come by.
enum class UseBasis {
    named,    ///< The column is called "load", "dg 18" or the like.
    given,    ///< By the user.
    inferred, ///< The file leaves little doubt.
    guessed,  ///< It is only the likeliest: the user must be asked.
};

struct ProfileUse {
    std::size_t column = 0;
    FollowTarget target;
    std::optional<double> divisor; ///< With none and no `by_peak`, the values are multipliers, irradiances or speeds.
    bool by_peak = false;
    UseBasis basis = UseBasis::given;
};

/// At most one for each column. Two may have one target only if both are `named`.
std::vector<ProfileUse> likely_uses(const ProfileSheet& sheet);

/// That of the column as the file suggests it: the plant's rating, or the peak of a power.
ProfileUse use_with_likely_divisor(const ProfileSheet& sheet, std::size_t index, FollowTarget target);

/// Reads COLUMN=ROLE[/DIVISOR]. Throws InputError.
ProfileUse parse_use(const ProfileSheet& sheet, std::string_view typed);
std::string use_text(const ProfileSheet& sheet, const ProfileUse& use);

/// The multipliers, or wind speeds, without an id. Adds to `notes` how they were come by. Throws InputError if the
/// column has a fault or does not suit the use.
Profile profile_for(const ProfileSheet& sheet, const ProfileUse& use, Problems& notes);

} // namespace luciole
