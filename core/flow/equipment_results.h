#pragma once

#include "core/flow/flow.h"
#include "core/model/kinds.h"

// Where each piece of equipment has its power in a FlowResult.

namespace luciole {

/// Calls `visit(element, power)` on each piece of equipment. The power can be changed if the result can.
void for_each_power(const Network& network, auto& result, auto visit) {
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (Equipment<Element>) {
            for (std::size_t row = 0; row < table.size(); ++row) {
                visit(table[row], ElementTraits<Element>::powers(result)[row]);
            }
        }
    });
}

/// Calls `visit(element, control, power)` on each piece of equipment that is set to hold a voltage, in service or not.
void for_each_voltage_control(const Network& network, const FlowResult& result, auto visit) {
    for_each_power(network, result, [&]<class Element>(const Element& element, const Power& power) {
        if constexpr (Supplier<Element>) {
            if (const std::optional<VoltageControl> control = ElementTraits<Element>::behaviour(element).control) {
                visit(element, *control, power);
            }
        }
    });
}

/// Nothing for an id that is not equipment.
inline std::optional<Power> power_of(const Network& network, const FlowResult& result, Id equipment) {
    std::optional<Power> power;
    visit_equipment(network, equipment, [&]<class Element>(const Element& /*element*/) {
        power = ElementTraits<Element>::powers(result)[network.table<Element>().row_of(equipment)];
    });
    return power;
}

} // namespace luciole
