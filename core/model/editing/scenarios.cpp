#include "core/model/editing/scenarios.h"

#include "core/base/input_error.h"
#include "core/model/editing/editing.h"
#include "core/model/flaws.h"
#include "core/model/kinds.h"

#include <array>
#include <unordered_map>

namespace luciole {
namespace {

/// For each electrical kind, what the elements that a scenario adds have become, by their index.
class AddedIds {
public:
    template <class Element>
    std::vector<Id>& of() {
        return ids_[ElectricalKinds::index_of<Element>()];
    }

    /// Replaces each link to an added element with what that has become.
    void resolve(auto& element) {
        for_each_link(element, [&]<class Target>(Id& id, Link<Target> /*link*/) {
            if constexpr (ElectricalKinds::contains<Target>) {
                id = added_index(id) ? of<Target>().at(*added_index(id)) : id;
            }
        });
    }

private:
    std::array<std::vector<Id>, ElectricalKinds::size> ids_;
};

template <class AnyScenario, class Visitor>
void for_each_kind(AnyScenario& scenario, Visitor visit) {
    std::apply([&](auto&... changes) { (visit(changes), ...); }, scenario.changes);
}

/// A number means nothing without its unit, so these fields are kept together.
bool goes_with_a_change(std::string_view name, const Branch& before, const Branch& after) {
    const auto impedance = [](const Branch& branch) {
        return std::tie(branch.unit, branch.r, branch.x, branch.b, branch.g);
    };
    if (name == "g") {
        return impedance(before) != impedance(after) && after.g != 0;
    }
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
    for_each_field<Element>([&](const char* name, auto member, auto /*role*/) {
        if (before.*member != after.*member || goes_with_a_change(name, before, after)) {
            alteration.values.*member = after.*member;
            alteration.fields.emplace_back(name);
        }
    });
    return alteration;
}

template <class Element>
void alter(Element& element, const Alteration<Element>& alteration) {
    for_each_field<Element>([&](const char* name, auto member, auto /*role*/) {
        if (std::ranges::count(alteration.fields, name) > 0) {
            element.*member = alteration.values.*member;
        }
    });
}

} // namespace

Scenario make_scenario(const Network& base, const Network& variant, std::string name) {
    Scenario scenario{.name = std::move(name)};
    std::unordered_map<Id, Id> added_ids;
    for_each_kind(scenario, [&]<class Element>(ElementChanges<Element>& changes) {
        for (const Element& before : base.table<Element>()) {
            if (!variant.table<Element>().contains(before.id)) {
                changes.removed.push_back(before.id);
            }
        }
        for (Element after : variant.table<Element>()) {
            for_each_link(after, [&](Id& id, auto /*link*/) { id = added_ids.contains(id) ? added_ids.at(id) : id; });
            if (const Element* before = base.table<Element>().find(after.id); before == nullptr) {
                if (const Busbar* bar = variant.busbars.find(after.id);
                    bar != nullptr && scenario.busbars.size() == changes.added.size()) {
                    scenario.busbars.push_back({Id::none, bar->centre, bar->length, bar->vertical});
                }
                added_ids.emplace(std::exchange(after.id, Id::none), added_id(changes.added.size()));
                changes.added.push_back(std::move(after));
            } else if (*before != after) {
                changes.altered.push_back(alteration_between(*before, after));
            }
        }
    });
    return scenario;
}

Network with_scenario(const Network& base, const Scenario& scenario) {
    Network network = base;
    AddedIds added;
    std::vector<Id> removed{scenario.id};
    for_each_kind(scenario, [&]<class Element>(const ElementChanges<Element>& changes) {
        for (const Alteration<Element>& alteration : changes.altered) {
            Element& element = network.table<Element>().at(alteration.values.id);
            alter(element, alteration);
            added.resolve(element);
        }
        for (Element element : changes.added) {
            added.resolve(element);
            if constexpr (std::same_as<Element, Bus>) {
                const Bus* namesake = find_bus(network, element.number);
                const bool taken = namesake != nullptr && std::ranges::count(changes.removed, namesake->id) == 0;
                element.number = taken ? next_bus_number(network) : element.number;
            }
            added.of<Element>().push_back(network.add(std::move(element)));
        }
        removed.insert(removed.end(), changes.removed.begin(), changes.removed.end());
    });
    const std::vector<Id>& added_buses = added.of<Bus>();
    for (std::size_t index = 0; index < std::min(scenario.busbars.size(), added_buses.size()); ++index) {
        Busbar bar = scenario.busbars[index];
        bar.id = added_buses[index];
        network.busbars.put(bar);
    }
    remove_elements(network, removed);
    scale_loads(network, scenario.load_scale);
    if (const Text fault = what_an_edit_spoils(base, network); !fault.empty()) {
        throw InputError(Text::tr("Scenario “%1” does not fit the network. %2").arg(scenario.name).arg(fault));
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
    for (Scenario& scenario : network.scenarios) {
        AddedIds survivors;
        // False if it cannot stand any longer. An alteration holds Id::none for the links that it leaves alone.
        const auto mend_links = [&](auto& element) {
            bool stands = true;
            for_each_link(element, [&]<class Target>(Id& id, Link<Target> link) {
                const Id old = id;
                if constexpr (ElectricalKinds::contains<Target>) {
                    id = added_index(id) ? survivors.of<Target>().at(*added_index(id)) : id;
                }
                id = added_index(id) || network.table<Target>().contains(id) ? id : Id::none;
                stands = stands && !(link.required && old != Id::none && id == Id::none);
            });
            return stands;
        };
        for_each_kind(scenario, [&]<class Element>(ElementChanges<Element>& changes) {
            const auto gone = [&](Id id) { return !network.table<Element>().contains(id); };
            std::erase_if(changes.removed, gone);
            for (Alteration<Element>& each : std::exchange(changes.altered, {})) {
                if (!gone(each.values.id) && mend_links(each.values)) {
                    changes.altered.push_back(std::move(each));
                }
            }
            for (Element& each : std::exchange(changes.added, {})) {
                const bool stands = mend_links(each);
                survivors.of<Element>().push_back(stands ? added_id(changes.added.size()) : Id::none);
                if (stands) {
                    changes.added.push_back(std::move(each));
                }
            }
        });
    }
}

} // namespace luciole
