#pragma once

#include "core/io/matlab/matrix.h"

// The operators and functions of the MATLAB subset. They throw LineFault at `line`.

namespace luciole::matlab {

/// How tightly the range operator binds, on the scale of `precedence`.
inline constexpr int range_precedence = 6;
inline constexpr int power_precedence = 9;

/// Higher binds tighter. 0 for a symbol that is not a binary operator.
int precedence(std::string_view symbol);

Matrix apply_operator(std::string_view symbol, const Matrix& left, const Matrix& right, int line);
Matrix conjugate(Matrix matrix);
Matrix range(double first, double step, double last, int line);

/// A function, or with no arguments a constant such as pi.
Matrix call_function(std::string_view name, const std::vector<Matrix>& arguments, int line);

} // namespace luciole::matlab
