#pragma once

#include "core/io/profiles/profile_uses.h"

namespace luciole::testing {

/// Every column, as it is.
inline std::vector<Profile> read_profiles(std::string_view bytes, const std::string& origin) {
    const ProfileSheet sheet = read_profile_sheet(bytes, origin);
    std::vector<Profile> profiles;
    profiles.reserve(sheet.columns.size());
    Problems notes;
    for (std::size_t column = 0; column < sheet.columns.size(); ++column) {
        profiles.push_back(profile_for(sheet, {column, {Followers::wind}}, notes));
    }
    return profiles;
}

} // namespace luciole::testing
