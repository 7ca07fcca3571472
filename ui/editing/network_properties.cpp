#include "core/flow/controls/controls.h"
#include "core/model/editing/editing.h"
#include "core/model/levels.h"
#include "core/model/source_buses.h"
#include "ui/editing/property_builder.h"
#include "ui/editing/property_lists.h"

#include <unordered_set>

namespace luciole::ui {
namespace {

constexpr double various = -1;

PropertyOptions addNetworkText(PropertyListMaker& list, const char* key, const QString& label, Property::Type type,
                               std::string Properties::* member) {
    return list.add(
        key, label, type, Unit::none, [member](const Network& network, Id) { return toQt(network.properties.*member); },
        [member](Network& network, Id, const QVariant& value) {
            network.properties.*member = value.toString().toStdString();
        });
}

/// The limit that every bus without a source has.
void addCommonLimit(PropertyListMaker& list, const char* key, const QString& label, double Bus::* member) {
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

void addYearProperties(PropertyListMaker& list, RecordBuilder<Properties>& own) {
    list.beginGroup(Fields::tr("Year and money"));
    own.number("latitude", Fields::tr("Latitude"), Unit::degree, &Properties::latitude_deg)
        .blank(unlimited, Fields::tr("the map's, or 45"))
        .help(Fields::tr("Of the built-in year. Negative in the south."));
    addNetworkText(list, "start_date", Fields::tr("First date"), Property::Type::text, &Properties::start_date)
        .help(Fields::tr("When the profiles begin, as 2024-07-01 14:00. If empty, on the first of January."));
    list.addProfile(
        "price_profile", Fields::tr("Prices of energy"), Fields::tr("Built in"),
        [](const Network& network, Id) { return network.properties.price_profile; },
        [](Network& network, Id, Id profile) { network.properties.price_profile = profile; });
    addNetworkText(list, "currency", Fields::tr("Currency"), Property::Type::text, &Properties::currency)
        .help(Fields::tr("Only a label: changing it converts nothing."));
}

void addMapProperties(PropertyListMaker& list, RecordBuilder<Properties>& own) {
    list.beginGroup(Fields::tr("Map"));
    own.choice("map_unit", Fields::tr("Coordinates in"), &Properties::map_unit,
               {Fields::tr("No known unit"), Fields::tr("Degrees"), Fields::tr("Metres"), Fields::tr("Kilometres")})
        .when([](const Network& network, Id /*id*/) { return !network.sites.empty() || !network.backdrops.empty(); });
    const auto corner = [&](Point Backdrop::* which) {
        return RecordBuilder<Point>(list, [which](auto& network, Id /*id*/) {
            return network.backdrops.empty() ? nullptr : &(network.backdrops[0].*which);
        });
    };
    corner(&Backdrop::south_west).number("west", Fields::tr("Picture's west edge"), Unit::none, &Point::x);
    corner(&Backdrop::north_east).number("east", Fields::tr("Picture's east edge"), Unit::none, &Point::x);
    corner(&Backdrop::south_west).number("south", Fields::tr("Picture's south edge"), Unit::none, &Point::y);
    corner(&Backdrop::north_east).number("north", Fields::tr("Picture's north edge"), Unit::none, &Point::y);
    RecordBuilder<Backdrop>(
        list, [](auto& network, Id /*id*/) { return network.backdrops.empty() ? nullptr : &network.backdrops[0]; })
        .number("opacity", Fields::tr("Picture's opacity"), Unit::none, &Backdrop::opacity)
        .percent();
}

} // namespace

PropertyList networkProperties() {
    PropertyListMaker list;
    addNetworkText(list, "name", Fields::tr("Name"), Property::Type::text, &Properties::name);
    addCommonLimit(list, "v_min", Fields::tr("Lower limit"), &Bus::v_min_pu);
    addCommonLimit(list, "v_max", Fields::tr("Upper limit"), &Bus::v_max_pu);
    RecordBuilder<Properties> own(list, [](auto& network, Id /*id*/) { return &network.properties; });
    own.flag("controls_act", Fields::tr("Controls act"), &Properties::controls_act)
        .when(
            [](const Network& network, Id /*id*/) { return !network.properties.controls_act || has_controls(network); })
        .help(Fields::tr("Whether tap changers, switched banks and inverters' curves act."));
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
    addYearProperties(list, own);
    addMapProperties(list, own);
    return list.take();
}

PropertyList levelProperties(const Network& network) {
    PropertyListMaker list;
    const std::unordered_set<Id> sources = source_buses(network);
    for (const double kv : voltage_levels(network)) {
        if (std::ranges::all_of(network.buses,
                                [&](const Bus& bus) { return bus.kv != kv || sources.contains(bus.id); })) {
            continue;
        }
        for (const bool upper : {false, true}) {
            const QString label = (upper ? Fields::tr("%1, upper limit") : Fields::tr("%1, lower limit"))
                                      .arg(Wording().text(level_name(kv)));
            list.add(
                    qPrintable(QString(upper ? "v_max_%1" : "v_min_%1").arg(kv)), label, Property::Type::number,
                    Unit::pu,
                    [=](const Network& now, Id /*id*/) {
                        const auto [low, high] = limits_of_level(now, kv);
                        const double limit = (upper ? high : low).value_or(various);
                        return std::isfinite(limit) ? limit : various;
                    },
                    [=](Network& now, Id /*id*/, const QVariant& value) {
                        if (value.toDouble() == various) {
                            throw InputError(Text::tr("A number is needed here."));
                        }
                        const std::optional limit = value.toDouble();
                        set_limits_of_level(now, kv, upper ? std::nullopt : limit, upper ? limit : std::nullopt);
                    })
                .blank(various, Fields::tr("each bus's own"));
        }
    }
    return list.take();
}

} // namespace luciole::ui
