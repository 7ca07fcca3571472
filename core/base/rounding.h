#pragma once

namespace luciole {

/// The value rounded to so many significant digits, which takes the noise of a change of unit off it.
double tidied(double value, int digits = 15);

} // namespace luciole
