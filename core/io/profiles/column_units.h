#pragma once

#include "core/io/profiles/profile_table.h"

// What providers and meters say of their columns, outside the headings.

namespace luciole {

/// In lower case: that of the heading, or else what a legend, a preamble or a column of units gives. Empty if none
/// does.
std::string unit_of_column(const ProfileTable& table, std::size_t column);

/// The rating of the plant whose output the table gives, in kW.
std::optional<double> stated_rating_kw(const ProfileTable& table);

} // namespace luciole
