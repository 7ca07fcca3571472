#include "core/model/editing/editing.h"
#include "core/model/source_buses.h"
#include "ui/editing/property_builder.h"
#include "ui/editing/property_lists.h"

#include <unordered_map>
#include <unordered_set>

namespace luciole::ui {
namespace {

/// A voltage level belongs to all the buses that lines join, so they change together.
void setVoltageLevel(Network& network, Bus& start, double kv) {
    std::unordered_multimap<Id, Id> neighbours;
    for (const Branch& branch : network.branches) {
        if (branch.kind == BranchKind::line) {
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

void addNetworkText(PropertyListMaker& list, const char* key, const QString& label, Property::Type type,
                    std::string Properties::* member) {
    list.add(
        key, label, type, Unit::none, [member](const Network& network, Id) { return toQt(network.properties.*member); },
        [member](Network& network, Id, const QVariant& value) {
            network.properties.*member = value.toString().toStdString();
        });
}

/// The limit that every bus without a source has.
void addCommonLimit(PropertyListMaker& list, const char* key, const QString& label, double Bus::* member) {
    constexpr double various = -1;
    const auto forEachLimit = [member](auto& network, const auto& use) {
        const std::unordered_set<Id> sources = source_buses(network);
        for (auto& bus : network.buses) {
            if (!sources.contains(bus.id)) {
                use(bus.*member);
            }
        }
    };
    list.add(
            key, label, Property::Type::number, Unit::pu,
            [=](const Network& network, Id) {
                std::optional<double> common;
                forEachLimit(network, [&](double limit) {
                    common = common.value_or(limit) == limit && std::isfinite(limit) ? limit : various;
                });
                return common ? QVariant(*common) : QVariant();
            },
            [=](Network& network, Id, const QVariant& value) {
                if (value.toDouble() == various) {
                    throw InputError(Text::tr("A number is needed here."));
                }
                forEachLimit(network, [&](double& limit) { limit = value.toDouble(); });
            })
        .blank(various, Fields::tr("each bus's own"))
        .help(Fields::tr("Sets the voltage limit of every bus without a source."));
}

} // namespace

PropertyList busProperties() {
    PropertyBuilder<Bus> list;
    list.derived(
            "number", Fields::tr("Bus"), Unit::none, [](const Network&, const Bus& bus) { return bus.number; },
            [](Network&, Bus& bus, double number) { bus.number = static_cast<int>(number); })
        .whole();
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
    return list.take();
}

PropertyList noteProperties() {
    PropertyBuilder<Note> list;
    list.text("text", Fields::tr("Text"), &Note::text).paragraph();
    return list.take();
}

PropertyList networkProperties() {
    PropertyListMaker list;
    addNetworkText(list, "name", Fields::tr("Name"), Property::Type::text, &Properties::name);
    addCommonLimit(list, "v_min", Fields::tr("Lower limit"), &Bus::v_min_pu);
    addCommonLimit(list, "v_max", Fields::tr("Upper limit"), &Bus::v_max_pu);
    list.add(
            "base", Fields::tr("Base power"), Property::Type::number, Unit::mva,
            [](const Network& network, Id) { return network.properties.base_mva; },
            [](Network& network, Id, const QVariant& value) { set_base_power(network, value.toDouble()); })
        .aboveZero()
        .help(Fields::tr("What per-unit values refer to. Changing it restates them, and changes no result."));
    list.addProfile(
        "load_profile", Fields::tr("Load profile"), Fields::tr("Constant"),
        [](const Network& network, Id) { return network.properties.load_profile; },
        [](Network& network, Id, Id profile) { network.properties.load_profile = profile; });
    list.addProfile(
        "dg_profile", Fields::tr("DG profile"), Fields::tr("Constant"),
        [](const Network& network, Id) { return network.properties.dg_profile; },
        [](Network& network, Id, Id profile) { network.properties.dg_profile = profile; });
    addNetworkText(list, "description", Fields::tr("Description"), Property::Type::paragraph, &Properties::description);
    addNetworkText(list, "source", Fields::tr("Source of the data"), Property::Type::paragraph,
                   &Properties::data_source);
    return list.take();
}

} // namespace luciole::ui
