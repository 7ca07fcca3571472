#pragma once

#include "core/model/elements.h"

#include <string_view>

namespace luciole {

/// Reads the bytes of a text file or a workbook, or pasted text: a table with one row for each step. Each column of
/// values becomes a profile, named by its heading (or unnamed), without an id. Steps are hours unless columns of times
/// say otherwise, and the first is at hour 0. Throws InputError, naming `origin`, the line and the cause.
std::vector<Profile> read_profiles(std::string_view bytes, const std::string& origin);
/// The time of day, in hours, at which such a table starts: 0 unless it gives dates or times of day.
double read_start_hour(std::string_view bytes, const std::string& origin);

} // namespace luciole
