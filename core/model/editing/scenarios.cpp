#include "core/model/editing/scenarios.h"

#include "core/base/input_error.h"
#include "core/model/editing/editing.h"
#include "core/model/fields.h"
#include "core/model/validation.h"

#include <array>
#include <unordered_map>

namespace luciole {
namespace {

/// Adapts one function of (name, member) to all the calls that Fields makes.
template <class Function>
struct EveryField {
    Function function;

    void operator()(const char* name, auto member) { function(name, member); }
    void required(const char* name, auto member) { function(name, member); }
    void bus(const char* name, auto member) { function(name, member); }
    void profile(const char* name, auto member) { function(name, member); }
};

template <class Element, class Function>
void for_each_field(Function function) {
    EveryField<Function> field{function};
    Fields<Element>::list(field);
}

template <class AnyScenario, class Visitor>
void for_each_kind(AnyScenario& scenario, Visitor visit) {
    std::apply([&](auto&... changes) { (visit(changes), ...); }, scenario.changes);
}

template <class Element, class Visitor>
void for_each_bus_of(Element& element, Visitor visit) {
    if constexpr (Equipment<Element>) {
        visit(element.bus);
    } else if constexpr (std::same_as<Element, Branch>) {
        visit(element.from);
        visit(element.to);
    }
}

/// A number means nothing without its unit, so these fields are kept together.
bool goes_with_a_change(std::string_view name, const Branch& before, const Branch& after) {
    const auto impedance = [](const Branch& branch) { return std::tie(branch.unit, branch.r, branch.x, branch.b); };
    if (name == "unit" || name == "r" || name == "x" || name == "b") {
        return impedance(before) != impedance(after);
    }
    return name.starts_with("rating") &&
           std::tie(before.rating, before.rating_unit) != std::tie(after.rating, after.rating_unit);
}
bool goes_with_a_change(std::string_view /*name*/, const auto& /*before*/, const auto& /*after*/) {
    return false;
}

template <class Element>
Alteration<Element> alteration_between(const Element& before, const Element& after) {
    Alteration<Element> alteration{.values = {.id = after.id}};
    for_each_field<Element>([&](const char* name, auto member) {
        if (before.*member != after.*member || goes_with_a_change(name, before, after)) {
            alteration.values.*member = after.*member;
            alteration.fields.emplace_back(name);
        }
    });
    return alteration;
}

template <class Element>
void alter(Element& element, const Alteration<Element>& alteration) {
    for_each_field<Element>([&](const char* name, auto member) {
        if (std::ranges::count(alteration.fields, name) > 0) {
            element.*member = alteration.values.*member;
        }
    });
}

} // namespace

Scenario make_scenario(const Network& base, const Network& variant, std::string name) {
    Scenario scenario{.name = std::move(name)};
    std::unordered_map<Id, Id> added_buses;
    for (const Bus& bus : variant.buses) {
        if (!base.buses.contains(bus.id)) {
            if (const Busbar* bar = variant.busbars.find(bus.id);
                bar != nullptr && scenario.busbars.size() == added_buses.size()) {
                scenario.busbars.push_back({Id::none, bar->centre, bar->length, bar->vertical});
            }
            added_buses.emplace(bus.id, added_id(added_buses.size()));
        }
    }
    for_each_kind(scenario, [&]<class Element>(ElementChanges<Element>& changes) {
        for (const Element& before : base.table<Element>()) {
            if (!variant.table<Element>().contains(before.id)) {
                changes.removed.push_back(before.id);
            }
        }
        for (Element after : variant.table<Element>()) {
            for_each_bus_of(after, [&](Id& bus) { bus = added_buses.contains(bus) ? added_buses.at(bus) : bus; });
            if (const Element* before = base.table<Element>().find(after.id); before == nullptr) {
                after.id = Id::none;
                changes.added.push_back(std::move(after));
            } else if (*before != after) {
                changes.altered.push_back(alteration_between(*before, after));
            }
        }
    });
    return scenario;
}

Network with_scenario(Network network, const Scenario& scenario) {
    std::vector<Id> added_buses;
    std::vector<Id> removed{scenario.id};
    const auto resolve = [&](Id& bus) { bus = added_index(bus) ? added_buses.at(*added_index(bus)) : bus; };
    for_each_kind(scenario, [&]<class Element>(const ElementChanges<Element>& changes) {
        for (const Alteration<Element>& alteration : changes.altered) {
            Element& element = network.table<Element>().at(alteration.values.id);
            alter(element, alteration);
            for_each_bus_of(element, resolve);
        }
        for (Element element : changes.added) {
            for_each_bus_of(element, resolve);
            if constexpr (std::same_as<Element, Bus>) {
                const Bus* namesake = find_bus(network, element.number);
                const bool taken = namesake != nullptr && std::ranges::count(changes.removed, namesake->id) == 0;
                element.number = taken ? next_bus_number(network) : element.number;
                added_buses.push_back(network.add(std::move(element)));
            } else {
                network.add(std::move(element));
            }
        }
        removed.insert(removed.end(), changes.removed.begin(), changes.removed.end());
    });
    for (std::size_t index = 0; index < std::min(scenario.busbars.size(), added_buses.size()); ++index) {
        Busbar bar = scenario.busbars[index];
        bar.id = added_buses[index];
        network.busbars.put(bar);
    }
    remove_elements(network, removed);
    scale_loads(network, scenario.load_scale);
    if (const Problems faults = validate(network); !faults.empty()) {
        throw InputError(
            Text::tr("Scenario “%1” does not fit the network. %2").arg(scenario.name).arg(faults.front().message));
    }
    return network;
}

const Scenario& find_scenario(const Network& network, const std::string& name) {
    std::string names;
    for (const Scenario& scenario : network.scenarios) {
        if (scenario.name == name) {
            return scenario;
        }
        names += (names.empty() ? "" : ", ") + scenario.name;
    }
    throw InputError(names.empty() ? Text::tr("The network has no scenarios.")
                                   : Text::tr("There is no scenario “%1”. There are: %2.").arg(name).arg(names));
}

Text describe_changes(const Scenario& scenario) {
    std::array<std::size_t, 3> counts{};
    for_each_kind(scenario, [&](const auto& changes) {
        counts = {counts[0] + changes.added.size(), counts[1] + changes.altered.size(),
                  counts[2] + changes.removed.size()};
    });
    Text all;
    const auto mention = [&](bool wanted, const Text& part) {
        if (wanted) {
            all = all.empty() ? part : Text::tr("%1, %2").arg(all).arg(part);
        }
    };
    mention(scenario.load_scale != 1, Text::tr("load at %1").arg(100 * scenario.load_scale, Unit::percent, 0));
    mention(counts[0] > 0, Text::tr("%1 added").arg(counts[0]));
    mention(counts[1] > 0, Text::tr("%1 altered").arg(counts[1]));
    mention(counts[2] > 0, Text::tr("%1 removed").arg(counts[2]));
    return all.empty() ? Text::tr("no changes") : all;
}

void prune_scenarios(Network& network) {
    const auto at_missing_bus = [&](auto& element) {
        bool missing = false;
        for_each_bus_of(element, [&](Id bus) {
            missing = missing || (bus != Id::none && !added_index(bus) && !network.buses.contains(bus));
        });
        if constexpr (requires { element.profile; }) {
            element.profile = network.profiles.contains(element.profile) ? element.profile : Id::none;
        }
        return missing;
    };
    for (Scenario& scenario : network.scenarios) {
        for_each_kind(scenario, [&]<class Element>(ElementChanges<Element>& changes) {
            const auto gone = [&](Id id) { return !network.table<Element>().contains(id); };
            std::erase_if(changes.removed, gone);
            std::erase_if(changes.altered, [&](Alteration<Element>& each) {
                return gone(each.values.id) || at_missing_bus(each.values);
            });
            std::erase_if(changes.added, at_missing_bus);
        });
    }
}

} // namespace luciole
