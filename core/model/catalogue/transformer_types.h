#pragma once

#include "core/base/formatter.h"
#include "core/model/network.h"

// Transformers of a type. Until a network has a catalogue of its own, it is offered typical ones, which `words` names
// in the user's language.

namespace luciole {

/// The network's catalogue, or else the typical transformers.
std::vector<TransformerType> transformer_catalogue(const Network& network, const Formatter& words = {});

/// Replaces the catalogue, and updates the transformers of its types. Those of a type that is gone keep their values.
/// Throws InputError unless each has a name of its own.
void set_transformer_catalogue(Network& network, const std::vector<TransformerType>& catalogue);

/// Makes a branch or a three-winding transformer one of the type of that name. It keeps the settings of its tap
/// control. Throws InputError if the type has another number of windings, or does not suit the voltages of the buses.
void set_transformer_type(Network& network, Id transformer, const std::string& name, const Formatter& words = {});

/// An on-load tap changer that holds 1 pu, for a transformer that has none.
TapChanger typical_tap_changer();

/// A step voltage regulator for a line at that voltage, which passes that power: ±10 % in 32 steps.
TransformerType typical_line_regulator(double kv, double kva);

/// A 63/20/10 kV unit, restated for these voltages.
TransformerType typical_three_winding(double first_kv, double second_kv, double third_kv);

void make_of(const TransformerType& type, Branch& transformer);
void make_of(const TransformerType& type, ThreeWinding& transformer);

} // namespace luciole
