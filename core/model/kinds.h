#pragma once

#include "core/model/kinds/batteries.h"
#include "core/model/kinds/buses_and_branches.h"
#include "core/model/kinds/equipment.h"
#include "core/model/kinds/records.h"
#include "core/model/kinds/transformers.h"

// Walking over kinds, fields and links, for code that treats every kind of element alike.

namespace luciole {

/// What electrical elements may refer to, and is not part of the circuit.
using LibraryKinds = KindList<Profile, Conductor, TransformerType>;

/// Equipment that has a Behaviour: all but loads.
template <class Element>
concept Supplier = Equipment<Element> && !std::same_as<Element, Load>;

/// Calls `visit(key, member, role)` for each field, where the role is a PlainField or a Link.
template <HasFields Record>
constexpr void for_each_field(auto visit) {
    auto field = [&]<class Value, class Role = PlainField>(const char* key, Value Record::* member, Role role = {}) {
        static_assert(std::same_as<Value, Id> == IsLink<Role>, "an Id must be listed as a terminal or a link");
        visit(key, member, role);
    };
    Fields<Record>::list(field);
}

/// Calls `visit(id, link)` for each of the record's terminals and other links. The id can be changed if the record can.
template <class Record>
void for_each_link(Record& record, auto visit) {
    for_each_field<std::remove_const_t<Record>>([&]<class Role>(const char* /*key*/, auto member, Role role) {
        if constexpr (IsLink<Role>) {
            visit(record.*member, role);
        }
    });
}

/// Calls `visit(flaw)` for each flaw of an element that has no fault.
template <class Element>
void for_each_flaw(const Network& network, const Element& element, auto visit) {
    const auto check = [&](Flaw flaw, bool has_it) {
        if (has_it) {
            visit(flaw);
        }
    };
    if constexpr (requires { ElementTraits<Element>::flaws(network, element, check); }) {
        ElementTraits<Element>::flaws(network, element, check);
    }
}

/// Calls `visit(element)` on each electrical element, after those it refers to.
template <class AnyNetwork>
void for_each_electrical(AnyNetwork& network, auto visit) {
    ElectricalKinds::for_each([&]<class Element>() {
        for (auto& element : network.template table<Element>()) {
            visit(element);
        }
    });
}

/// Calls `visit(element)` on the element with this id, if there is one. What borrows its id does not count.
template <class AnyNetwork>
void visit_element(AnyNetwork& network, Id id, auto visit) {
    bool found = false;
    for_each_table(network, [&](auto& table) {
        if constexpr (Described<typename std::remove_cvref_t<decltype(table)>::value_type>) {
            if (auto* element = found ? nullptr : table.find(id)) {
                found = true;
                visit(*element);
            }
        }
    });
}

/// Likewise, if it is a piece of equipment.
template <class AnyNetwork>
void visit_equipment(AnyNetwork& network, Id id, auto visit) {
    visit_element(network, id, [&](auto& element) {
        if constexpr (Equipment<std::remove_cvref_t<decltype(element)>>) {
            visit(element);
        }
    });
}

/// Calls `visit(element, behaviour)` on each piece of equipment but the loads, in service or not.
void for_each_behaviour(const Network& network, auto visit) {
    for_each_equipment(network, [&]<class Element>(const Element& element) {
        if constexpr (Supplier<Element>) {
            visit(element, ElementTraits<Element>::behaviour(element));
        }
    });
}

} // namespace luciole
