#pragma once

#include "ui/editing/property_builder.h"

// The fields of whatever answers to the voltage.

namespace luciole::ui {

void addVoltVar(PropertyBuilder<Dg>& list);
void addVoltWatt(PropertyBuilder<Dg>& list);
void addBankSteps(PropertyBuilder<Shunt>& list);

/// The bus whose voltage a control senses in place of its own.
template <class Element>
PropertyOptions addSensedBus(PropertyBuilder<Element>& list, Id Element::* sensed) {
    constexpr double own = -1;
    return list
        .derived(
            "sensed_bus", Fields::tr("Senses bus"), Unit::none,
            [=](const Network& network, const Element& element) {
                return element.*sensed == Id::none ? own : network.buses.at(element.*sensed).number;
            },
            [=](Network& network, Element& element, double number) {
                element.*sensed = number == own ? Id::none : numberedBus(network, static_cast<int>(number));
            })
        .whole()
        .namingBus()
        .blank(own, Fields::tr("its own"));
}

/// What a tap changer is made of. `windings` names them.
void addTapSteps(RecordBuilder<TapChanger> taps, const QStringList& windings);
/// How it is set.
void addTapControl(RecordBuilder<TapChanger> taps, const QStringList& windings);

} // namespace luciole::ui
