#pragma once

#include "ui/editing/property.h"

namespace luciole::ui {

PropertyList networkProperties();
PropertyList busProperties();
PropertyList noteProperties();
PropertyList branchProperties();
PropertyList equipmentProperties(ElementKind kind);
PropertyList generatorProperties();

} // namespace luciole::ui
