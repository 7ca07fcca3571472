#pragma once

#include "ui/editing/readings.h"

namespace luciole::ui {

/// What a three-phase network adds: the values of each phase, of the legs of a service, and of the neutral.
std::vector<Reading> phaseReadings(ElementKind kind);

/// "A", "N" or, in a service, "L1".
QString nodeLetter(int node, bool inService);

} // namespace luciole::ui
