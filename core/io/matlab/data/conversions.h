#pragma once

#include "core/io/matlab/matrix.h"

// Telling a script's changes of unit from its changes to the data.

namespace luciole::matlab {

struct ScriptBases {
    double mva = 0;           ///< 0 if the script sets none.
    std::vector<double> ohms; ///< Its base impedances.
};

struct Conversion {
    double factor = 1;
    std::string unit;      ///< That of the column before it, where the bases show it.
    bool is_guess = false; ///< Only its size says that it is a change of unit.
};

/// What most cells of a column were multiplied by between the two. A few may have been changed otherwise.
double usual_factor(const Matrix& before, const Matrix& after, std::size_t column);

/// The part of a factor that changes the unit. What is left, such as 1.5 for a heavy load, changes the data.
Conversion conversion_in(double factor, const ScriptBases& bases);

void undo(const Conversion& conversion, Matrix& matrix, std::size_t column);

} // namespace luciole::matlab
