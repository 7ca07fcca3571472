#pragma once

#include "ui/editing/property_builder.h"

namespace luciole::ui {

/// The folded sections of a transformer that is described by its windings.
void addCoils(PropertyBuilder<Branch>& list);
void addCoils(PropertyBuilder<ThreeWinding>& list);

} // namespace luciole::ui
