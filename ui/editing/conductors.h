#pragma once

#include "core/model/network.h"

namespace luciole::ui {

/// The network's catalogue or, until it has one, typical conductors.
std::vector<Conductor> catalogueOf(const Network& network);

/// Replaces the catalogue, and updates the lines made of its conductors. An entry that keeps its id may have been
/// renamed. Lines of a conductor that is gone keep their values.
void setCatalogue(Network& network, const std::vector<Conductor>& catalogue);

/// Works out the line's impedance and rating from its conductor and length, if it has a conductor.
void applyConductor(Network& network, Branch& line);

/// Makes the line a typical length of a conductor that suits its voltage.
void makeTypicalLine(Network& network, Branch& line);

} // namespace luciole::ui
