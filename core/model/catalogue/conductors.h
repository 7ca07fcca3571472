#pragma once

#include "core/base/formatter.h"
#include "core/model/network.h"

// Lines that are made of a conductor. Until a network has a catalogue of its own, it is offered typical conductors,
// which `words` names in the user's language.

namespace luciole {

/// The network's catalogue, or else the typical conductors.
std::vector<Conductor> catalogue_of(const Network& network, const Formatter& words = {});
/// Replaces the catalogue, and updates the lines made of its conductors. An entry that keeps its id may have been
/// renamed. Lines of a conductor that is gone keep their values. Throws InputError unless each has a name of its own.
void set_catalogue(Network& network, const std::vector<Conductor>& catalogue);

/// The name of a typical conductor can be translated.
Text conductor_name(const std::string& name);

/// Works out the line's impedance and rating from its conductor and length, if it has a conductor.
void apply_conductor(Network& network, Branch& line, const Formatter& words = {});
/// Makes the line a typical length of a conductor that suits its voltage.
void make_typical_line(Network& network, Branch& line, const Formatter& words = {});

} // namespace luciole
