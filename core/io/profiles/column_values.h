#pragma once

#include "core/io/profiles/profile_reader.h"
#include "core/io/profiles/profile_times.h"

namespace luciole {

/// A value for each step, in the column's own kind of unit. What goes wrong becomes its fault.
ProfileColumn read_column(const ProfileTable& table, const ProfileTimes& times, const Profile& timing,
                          std::size_t column);

/// A provider marks the last days' irradiance as missing until it has measured them. This drops those rows, with a
/// warning.
void drop_unpublished_end(ProfileTable& table);

/// Among whole numbers in the hundreds, "1,200" and "1.200" are over a thousand, and so are their like in other
/// columns.
void find_thousands_mark(ProfileTable& table);

} // namespace luciole
