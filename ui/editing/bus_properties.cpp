#include "ui/editing/property_builder.h"
#include "ui/editing/property_lists.h"

#include <span>
#include <unordered_map>
#include <unordered_set>

namespace luciole::ui {
namespace {

/// A voltage level belongs to all the buses that lines join, so they change together.
void setVoltageLevel(Network& network, Bus& start, double kv) {
    std::unordered_multimap<Id, Id> neighbours;
    for (const Branch& branch : network.branches) {
        if (branch.kind != BranchKind::transformer) {
            neighbours.insert({{branch.from, branch.to}, {branch.to, branch.from}});
        }
    }
    const double old = start.kv;
    std::unordered_set<Id> level{start.id};
    for (std::vector<Id> pending{start.id}; !pending.empty();) {
        const auto [first, last] = neighbours.equal_range(pending.back());
        pending.pop_back();
        for (auto link = first; link != last; ++link) {
            if (network.buses.at(link->second).kv == old && level.insert(link->second).second) {
                pending.push_back(link->second);
            }
        }
    }
    for (const Id id : level) {
        network.buses.at(id).kv = kv;
    }
    // Windings follow, so that a transformer still suits its buses.
    const auto follow = [&](auto& transformer, Id bus, double& ratedKv) {
        if (level.contains(bus) && old > 0 && kv > 0) {
            ratedKv *= kv / old;
            transformer.transformer_type.clear();
        }
    };
    const auto followCoils = [&](auto& transformer, const auto& buses) {
        for (Coil& coil : transformer.coils ? std::span(transformer.coils->windings) : std::span<Coil>()) {
            follow(transformer, buses[coil.terminal], coil.kv);
        }
    };
    for_each_equipment(network, [&](auto& element) {
        element.phasing.leg_kv *= level.contains(element.bus) && old > 0 && kv > 0 ? kv / old : 1;
    });
    for (Branch& branch : network.branches) {
        followCoils(branch, std::array{branch.from, branch.to});
        if (branch.nameplate) {
            follow(branch, branch.from, branch.nameplate->first_kv);
            follow(branch, branch.to, branch.nameplate->second_kv);
        }
    }
    for (ThreeWinding& transformer : network.three_windings) {
        followCoils(transformer, transformer.buses());
        follow(transformer, transformer.first, transformer.nameplate.first_kv);
        follow(transformer, transformer.second, transformer.nameplate.second_kv);
        follow(transformer, transformer.third, transformer.tertiary.third_kv);
    }
}

/// The bus's loads together. Setting it alters the first, or makes one.
void addBusLoad(PropertyBuilder<Bus>& list, const char* key, const QString& label, Unit unit, double Load::* member) {
    const auto total = [member](const Network& network, const Bus& bus) {
        double sum = 0;
        for (const Load& load : network.loads) {
            sum += load.bus == bus.id && load.in_service ? load.*member : 0;
        }
        return sum;
    };
    list.derived(key, label, unit, total, [member, total](Network& network, Bus& bus, double value) {
        const double others = total(network, bus);
        const auto first = std::ranges::find_if(
            network.loads, [&](const Load& load) { return load.bus == bus.id && load.in_service; });
        if (first != network.loads.end()) {
            (*first).*member = value - (others - (*first).*member);
        } else if (value != 0) {
            network.loads.at(network.add(Load{.bus = bus.id})).*member = value;
        }
    });
}

void addCoordinate(PropertyBuilder<Bus>& list, const char* key, const QString& label, double Point::* axis) {
    list.derived(
            key, label, Unit::none,
            [axis](const Network& network, const Bus& bus) {
                return network.sites.contains(bus.id) ? network.sites.at(bus.id).place.*axis : unlimited;
            },
            [axis](Network& network, Bus& bus, double value) {
                if (value == unlimited) {
                    network.sites.erase(bus.id);
                    return;
                }
                Site site = network.sites.contains(bus.id)
                                ? network.sites.at(bus.id)
                                : Site{bus.id, network.sites.empty() ? Point() : network.sites[0].place};
                site.place.*axis = value;
                network.sites.put(site);
            })
        .blank(unlimited, Fields::tr("not stated"))
        .help(Fields::tr("In the unit that the network's inspector names. In degrees, east is the longitude."));
}

} // namespace

PropertyList busProperties() {
    PropertyBuilder<Bus> list;
    list.derived(
            "number", Fields::tr("Bus"), Unit::none, [](const Network&, const Bus& bus) { return bus.number; },
            [](Network&, Bus& bus, double number) { bus.number = static_cast<int>(number); })
        .whole()
        .when(PropertyBuilder<Bus>::test([](const Bus& bus) { return !bus.goes_by_name || bus.name.empty(); }));
    list.text("name", Fields::tr("Name"), &Bus::name);
    addBusLoad(list, "p", Fields::tr("Load P"), Unit::kw, &Load::p_kw);
    addBusLoad(list, "q", Fields::tr("Load Q"), Unit::kvar, &Load::q_kvar);
    list.derived(
            "kv", Fields::tr("Nominal"), Unit::kv, [](const Network&, const Bus& bus) { return bus.kv; },
            setVoltageLevel)
        .blank(0, Fields::tr("not stated"))
        .help(Fields::tr("The line-to-line voltage. Buses joined by lines change together."));
    list.number("v_min", Fields::tr("Lower limit"), Unit::pu, &Bus::v_min_pu);
    list.number("v_max", Fields::tr("Upper limit"), Unit::pu, &Bus::v_max_pu).noLimit(unlimited);
    list.flag("in_service", Fields::tr("In service"), &Bus::in_service);
    list.beginGroup(Fields::tr("On the map"));
    addCoordinate(list, "east", Fields::tr("East"), &Point::x);
    addCoordinate(list, "north", Fields::tr("North"), &Point::y);
    return list.take();
}

PropertyList noteProperties() {
    PropertyBuilder<Note> list;
    list.text("text", Fields::tr("Text"), &Note::text).paragraph();
    return list.take();
}

} // namespace luciole::ui
