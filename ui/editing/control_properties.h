#pragma once

#include "ui/editing/property_builder.h"

// The fields of whatever answers to the voltage.

namespace luciole::ui {

void addVoltVar(PropertyBuilder<Dg>& list);
void addVoltWatt(PropertyBuilder<Dg>& list);
void addBankSteps(PropertyBuilder<Shunt>& list);

/// What a tap changer is made of. `windings` names them.
void addTapSteps(RecordBuilder<TapChanger> taps, const QStringList& windings);
/// How it is set.
void addTapControl(RecordBuilder<TapChanger> taps, const QStringList& windings);

} // namespace luciole::ui
