#pragma once

#include "ui/editing/property.h"

namespace luciole::ui {

PropertyList networkProperties();
PropertyList busProperties();
PropertyList noteProperties();
PropertyList branchProperties();
PropertyList loadProperties();
PropertyList dgProperties();
PropertyList shuntProperties();
PropertyList regulatorProperties();
PropertyList generatorProperties();

} // namespace luciole::ui
