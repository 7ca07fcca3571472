#pragma once

#include "core/model/network.h"

#include <variant>
#include <vector>

namespace luciole {

/// Makes `value` the element with this id, or removes that element if there is no value.
template <class Element>
struct Replacement {
    Id id = Id::none;
    std::optional<Element> value;

    bool operator==(const Replacement&) const = default;
};

/// Only declared, to name the type below.
template <class... Elements>
std::variant<Properties, Replacement<Elements>...> change_to_any(const std::tuple<Table<Elements> Network::*...>&);

/// New properties, or a Replacement for any of the network's tables.
using Change = decltype(change_to_any(Network::tables));

/// A hand edit and an optimiser's plan are both this. To make one, copy the network, alter the copy, and take
/// the `difference`.
using Changes = std::vector<Change>;

Changes difference(const Network& before, const Network& after);

/// Applies the changes in order, and returns those that undo them.
Changes apply_changes(Network& network, const Changes& changes);
Network with_changes(Network network, const Changes& changes);

/// Whether they leave the network itself alone, so that every result still holds: scenarios count as drawing.
bool only_drawing(const Changes& changes);
/// The elements that they add, alter or remove, each once, in order of id.
std::vector<Id> changed_ids(const Changes& changes);

} // namespace luciole
