#pragma once

#include "core/model/drawing.h"
#include "core/model/elements.h"
#include "core/model/properties.h"
#include "core/model/scenario.h"
#include "core/model/table.h"

#include <complex>
#include <concepts>
#include <tuple>

namespace luciole {

/// A power network and its drawing. It is a plain value: copy it, compare it, hand it to another thread.
struct Network {
    Properties properties;
    Table<Bus> buses;
    Table<Branch> branches;
    Table<Load> loads;
    Table<Generator> generators;
    Table<Dg> dgs;
    Table<Shunt> shunts;
    Table<Regulator> regulators;
    Table<Profile> profiles;
    Table<Conductor> conductors;
    Table<Busbar> busbars;
    Table<Wire> wires;
    Table<Note> notes;
    Table<Scenario> scenarios;
    Table<ThreeWinding> three_windings;
    Table<TransformerType> transformer_types;
    Table<Hub> hubs;
    Table<Site> sites;
    Table<Route> routes;
    Table<Backdrop> backdrops;
    Table<Battery> batteries;

    /// Every table, for code that treats them all alike.
    static constexpr std::tuple tables{&Network::buses,
                                       &Network::branches,
                                       &Network::loads,
                                       &Network::generators,
                                       &Network::dgs,
                                       &Network::shunts,
                                       &Network::regulators,
                                       &Network::profiles,
                                       &Network::conductors,
                                       &Network::busbars,
                                       &Network::wires,
                                       &Network::notes,
                                       &Network::scenarios,
                                       &Network::three_windings,
                                       &Network::transformer_types,
                                       &Network::hubs,
                                       &Network::sites,
                                       &Network::routes,
                                       &Network::backdrops,
                                       &Network::batteries};

    template <class Element>
    Table<Element>& table() {
        return this->*std::get<Table<Element> Network::*>(tables);
    }
    template <class Element>
    const Table<Element>& table() const {
        return this->*std::get<Table<Element> Network::*>(tables);
    }

    /// Appends the element under a new id, which it returns. What borrows an id, as a busbar does, is `put` instead.
    template <class Element>
    Id add(Element element) {
        const Id id = element.id = unused_id();
        table<Element>().put(std::move(element));
        return id;
    }

    /// Greater than every id in use.
    Id unused_id() const;

    bool operator==(const Network&) const = default;
};

/// Whatever stands at one bus, such as a load, a generator or a shunt.
template <class Element>
concept Equipment = std::same_as<decltype(Element::bus), Id>;

/// Calls `visit(table)` on each table of a network, constant or not.
template <class AnyNetwork, class Visitor>
void for_each_table(AnyNetwork& network, Visitor visit) {
    std::apply([&](auto... member) { (visit(network.*member), ...); }, Network::tables);
}

/// Calls `visit(element)` on each piece of equipment.
template <class AnyNetwork, class Visitor>
void for_each_equipment(AnyNetwork& network, Visitor visit) {
    for_each_table(network, [&](auto& table) {
        if constexpr (Equipment<typename std::remove_cvref_t<decltype(table)>::value_type>) {
            for (auto& element : table) {
                visit(element);
            }
        }
    });
}

/// The bus with the user's number, or null. Takes time in proportion to the number of buses.
const Bus* find_bus(const Network& network, int number);
/// The 1-based row by which users know a branch.
int branch_number(const Network& network, Id branch);
/// The bus that a piece of equipment stands at; Id::none for anything else.
Id bus_of(const Network& network, Id equipment);

/// What the loads in service draw at nominal voltage, as kW + j kvar.
std::complex<double> total_load(const Network& network);
/// Whether its powers read better in MW than in kW.
bool is_grid_sized(const Network& network);

} // namespace luciole
