#pragma once

#include <string>
#include <string_view>

namespace luciole::matlab {

/// The nearest name that MATLAB and Octave allow for a function. They call a file by its name, so that must be one.
std::string function_name(std::string_view wanted);

} // namespace luciole::matlab
