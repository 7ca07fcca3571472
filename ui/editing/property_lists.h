#pragma once

#include "ui/editing/property.h"

namespace luciole::ui {

PropertyList networkProperties();
PropertyList busProperties();
PropertyList noteProperties();
PropertyList branchProperties();
PropertyList threeWindingProperties();
PropertyList transformerTypeProperties();
/// The limits of each of that network's voltage levels.
PropertyList levelProperties(const Network& network);
PropertyList equipmentProperties(ElementKind kind);
PropertyList generatorProperties();

} // namespace luciole::ui
