#pragma once

#include "core/base/formatter.h"
#include "core/model/kinds.h"

// Adding elements with values that suit their surroundings, so that the network solves at once. Each function returns
// the new id, or throws InputError with the reason why it cannot be done. None of them draws anything.

namespace luciole {

/// With the next number, and the voltage and limits of `model`.
Id add_bus_like(Network& network, const Bus& model);

enum class BranchStyle { line, transformer, tie, bus_switch };

/// A bus that nothing is joined to yet takes the voltage that the branch implies. `words` names typical conductors.
Id add_branch(Network& network, BranchStyle style, Id from, Id to, const Formatter& words = {});
/// Moves one end of a branch to another bus, and forgets its wire and its route.
void reconnect(Network& network, Id branch, bool from_end, Id bus);

struct SplitLine {
    Id bus = Id::none;
    Id second_part = Id::none; ///< From the new bus on. The first part keeps the line's id and name.
};

/// Cuts a line in two at a new bus, `share` of the way from its `from` end.
SplitLine split_line(Network& network, Id line, double share = 0.5);

struct InsertedRegulator {
    Id bus = Id::none; ///< Between the regulator and the line.
    Id regulator = Id::none;
};

/// Puts a step voltage regulator between a line and its bus at that end.
InsertedRegulator insert_line_regulator(Network& network, Id line, bool at_from_end);

/// With two new buses, at the two usual voltages below that of `bus`.
Id add_three_winding(Network& network, Id bus);

Id add_source(Network& network, Id bus);

TypicalSizes typical_sizes(const Network& network, const Bus& bus);

template <Equipment Element>
Id add_typical(Network& network, Id bus) {
    Element element = ElementTraits<Element>::typical(typical_sizes(network, network.buses.at(bus)));
    element.bus = bus;
    return network.add(std::move(element));
}

} // namespace luciole
