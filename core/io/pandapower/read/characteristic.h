#pragma once

#include "core/io/pandapower/read/reading.h"

namespace luciole::pandapower {

/// The curve of that index in the table `characteristic`, at each step of the tap changer and at its position.
std::vector<std::pair<double, double>> values_by_tap(Reading& reading, const Row& user, std::string_view column,
                                                     const TapChanger& taps);

} // namespace luciole::pandapower
