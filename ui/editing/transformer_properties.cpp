#include "ui/editing/transformer_properties.h"

#include "core/model/catalogue/transformer_types.h"
#include "core/model/catalogue/transformers.h"
#include "core/model/catalogue/vector_group.h"
#include "ui/editing/coil_properties.h"
#include "ui/editing/control_properties.h"
#include "ui/editing/property_lists.h"

namespace luciole::ui {
namespace {

using TransformerBuilder = PropertyBuilder<Branch>;

bool hasNameplate(const Branch& branch) {
    return isTransformer(branch) && !branch.coils && (branch.rating > 0 || branch.nameplate);
}

bool mayHaveWholeNameplate(const Network& network, Id id) {
    return hasNameplate(network.branches.at(id)) && hasVoltages(network, id);
}

QStringList threeWindingNames() {
    return {Fields::tr("First winding"), Fields::tr("Second winding"), Fields::tr("Third winding")};
}

template <class Transformer>
void forgetType(Network& network, Id id) {
    network.table<Transformer>().at(id).transformer_type.clear();
}

/// Only types with its number of windings are offered.
template <class Transformer>
PropertyOptions addType(PropertyBuilder<Transformer>& list) {
    const auto names = [](const Network& network) {
        QStringList all{Fields::tr("Own values")};
        for (const TransformerType& type : transformer_catalogue(network, Wording().formatter())) {
            if (type.tertiary.has_value() == std::same_as<Transformer, ThreeWinding>) {
                all << toQt(type.name);
            }
        }
        return all;
    };
    return list.add(
        "transformer_type", Fields::tr("Type"), Property::Type::choice, Unit::none,
        [names](const Network& network, Id id) {
            const std::string& name = network.table<Transformer>().at(id).transformer_type;
            return name.empty() ? 0 : std::max(0, static_cast<int>(names(network).indexOf(toQt(name), 1)));
        },
        [names](Network& network, Id id, const QVariant& value) {
            if (value.toInt() == 0) {
                forgetType<Transformer>(network, id);
            } else {
                set_transformer_type(network, id, names(network).at(value.toInt()).toStdString(),
                                     Wording().formatter());
            }
        },
        names);
}

/// Sets the shifts that it gives. An empty one gives none.
void takeVectorGroup(const std::string& typed, std::initializer_list<double*> shiftsDeg) {
    const std::optional<VectorGroup> group = parse_vector_group(typed, shiftsDeg.size() + 1);
    if (!group && !typed.empty()) {
        throw InputError(Text::tr("“%1” is not a vector group such as %2.")
                             .arg(typed)
                             .arg(shiftsDeg.size() == 1 ? "Dyn11" : "YNyn0d11"));
    }
    for (std::size_t later = 0; double* shift : shiftsDeg) {
        *shift = group ? group->shifts_deg[later++].value_or(*shift) : *shift;
    }
}

template <class Element>
PropertyOptions addVectorGroup(PropertyBuilder<Element>& list, auto get, auto set) {
    return list
        .add(
            "vector_group", Fields::tr("Vector group"), Property::Type::text, Unit::none,
            [get](const Network& network, Id id) { return toQt(get(network.table<Element>().at(id))); },
            [set](Network& network, Id id, const QVariant& value) {
                set(network, network.table<Element>().at(id), value.toString().trimmed().toStdString());
            })
        .help(Fields::tr("Such as Dyn11. Its hours set the phase shift."));
}

PropertyOptions addNameplateValue(TransformerBuilder& list, const char* key, const QString& label, Unit unit,
                                  double Nameplate::* value) {
    return list
        .derived(
            key, label, unit,
            [value](const Network& network, const Branch& branch) { return nameplate_of(network, branch).*value; },
            [value](Network& network, Branch& branch, double typed) {
                Nameplate nameplate = nameplate_of(network, branch);
                nameplate.*value = typed;
                set_nameplate(network, branch, nameplate);
            })
        .when(TransformerBuilder::test(hasNameplate));
}

void addPlate(RecordBuilder<Nameplate> plate) {
    plate.number("rated_power", Fields::tr("Rated power"), Unit::kva, &Nameplate::rated_kva);
    plate.number("first_kv", Fields::tr("First winding"), Unit::kv, &Nameplate::first_kv);
    plate.number("second_kv", Fields::tr("Second winding"), Unit::kv, &Nameplate::second_kv);
    plate.number("short_circuit", Fields::tr("Short-circuit voltage"), Unit::percent, &Nameplate::short_circuit_percent)
        .aboveZero()
        .help(Fields::tr("Between the first two windings, at the smaller of their ratings"));
    plate.number("load_losses", Fields::tr("Load losses"), Unit::kw, &Nameplate::load_losses_kw).notNegative();
    plate.number("no_load_loss", Fields::tr("No-load loss"), Unit::kw, &Nameplate::no_load_loss_kw).notNegative();
    plate.number("no_load_current", Fields::tr("No-load current"), Unit::percent, &Nameplate::no_load_current_percent)
        .notNegative();
}

void addTertiary(RecordBuilder<Tertiary> more) {
    more.number("third_kv", Fields::tr("Third winding"), Unit::kv, &Tertiary::third_kv);
    more.number("second_kva", Fields::tr("Second's power"), Unit::kva, &Tertiary::second_kva);
    more.number("third_kva", Fields::tr("Third's power"), Unit::kva, &Tertiary::third_kva);
    more.number("short_circuit_13", Fields::tr("Short circuit, 1–3"), Unit::percent,
                &Tertiary::short_circuit_13_percent)
        .aboveZero();
    more.number("load_losses_13", Fields::tr("Load losses, 1–3"), Unit::kw, &Tertiary::load_losses_13_kw).notNegative();
    more.number("short_circuit_23", Fields::tr("Short circuit, 2–3"), Unit::percent,
                &Tertiary::short_circuit_23_percent)
        .aboveZero();
    more.number("load_losses_23", Fields::tr("Load losses, 2–3"), Unit::kw, &Tertiary::load_losses_23_kw).notNegative();
}

template <class Element>
PropertyOptions addHasTaps(PropertyBuilder<Element>& list) {
    return list.optionalPart("has_taps", Fields::tr("Has a tap changer"), &Element::taps,
                             [](const Element&) { return typical_tap_changer(); });
}

void addThreeWindingPlate(PropertyBuilder<ThreeWinding>& list) {
    addPlate(list.record(&ThreeWinding::nameplate, forgetType<ThreeWinding>));
    addTertiary(list.record(&ThreeWinding::tertiary, forgetType<ThreeWinding>));
    addVectorGroup(
        list,
        [](const ThreeWinding& transformer) {
            return vector_group_text(transformer.nameplate.vector_group,
                                     std::array{transformer.second_shift_deg, transformer.third_shift_deg});
        },
        [](Network& /*network*/, ThreeWinding& transformer, const std::string& typed) {
            takeVectorGroup(transformer.nameplate.vector_group = typed,
                            {&transformer.second_shift_deg, &transformer.third_shift_deg});
            transformer.transformer_type.clear();
        });
    list.number("second_shift", Fields::tr("Second's shift"), Unit::degree, &ThreeWinding::second_shift_deg);
    list.number("third_shift", Fields::tr("Third's shift"), Unit::degree, &ThreeWinding::third_shift_deg);
    list.choice("magnetised", Fields::tr("No-load loss in"), &ThreeWinding::magnetised, threeWindingNames());
}

} // namespace

void addNameplate(TransformerBuilder& list) {
    addType(list).when([](const Network& network, Id id) {
        return isTransformer(network.branches.at(id)) && hasVoltages(network, id);
    });
    list.derived(
            "rated_power", Fields::tr("Rated power"), Unit::kva,
            [](const Network& network, const Branch& branch) { return nameplate_of(network, branch).rated_kva; },
            set_rated_power)
        .blank(0, Fields::tr("not stated"))
        .notNegative()
        .when(TransformerBuilder::test(isTransformer))
        .help(Fields::tr("Changing it keeps the short-circuit voltage, so the impedance follows."));
    addNameplateValue(list, "short_circuit", Fields::tr("Short-circuit voltage"), Unit::percent,
                      &Nameplate::short_circuit_percent)
        .aboveZero();
    addNameplateValue(list, "load_losses", Fields::tr("Load losses"), Unit::kw, &Nameplate::load_losses_kw)
        .notNegative()
        .help(Fields::tr("Copper losses at rated power"));
    list.number("tap", Fields::tr("Tap ratio"), Unit::pu, &Branch::tap)
        .when(TransformerBuilder::test(
            [](const Branch& branch) { return isTransformer(branch) && (!branch.taps || branch.tap != 1); }))
        .help(Fields::tr("On the “from” side. Below 1 raises the voltage of the other side."));
    list.number("shift", Fields::tr("Phase shift"), Unit::degree, &Branch::shift_deg)
        .when(TransformerBuilder::test(isTransformer));
}

void addTapChanger(TransformerBuilder& list) {
    const QStringList sides{Fields::tr("The “from” side"), Fields::tr("The “to” side")};
    list.beginGroup(Fields::tr("Tap changer"));
    addHasTaps(list).when(TransformerBuilder::test(isTransformer));
    addTapControl(list.record(&Branch::taps), sides);
    addSensedBus(list, &Branch::sensed_bus).when(TransformerBuilder::test([](const Branch& branch) {
        return branch.coils && branch.taps && branch.taps->automatic;
    }));
    addTapSteps(list.record(&Branch::taps, forgetType<Branch>), sides);

    list.beginGroup(Fields::tr("Windings and core"));
    addNameplateValue(list, "first_kv", Fields::tr("“From” winding"), Unit::kv, &Nameplate::first_kv)
        .when(mayHaveWholeNameplate);
    addNameplateValue(list, "second_kv", Fields::tr("“To” winding"), Unit::kv, &Nameplate::second_kv)
        .when(mayHaveWholeNameplate);
    addVectorGroup(
        list,
        [](const Branch& branch) {
            return branch.nameplate ? vector_group_text(branch.nameplate->vector_group, std::array{branch.shift_deg})
                                    : "";
        },
        [](Network& network, Branch& branch, const std::string& typed) {
            Nameplate nameplate = nameplate_of(network, branch);
            takeVectorGroup(nameplate.vector_group = typed, {&branch.shift_deg});
            set_nameplate(network, branch, nameplate);
        })
        .when(mayHaveWholeNameplate);
    addNameplateValue(list, "no_load_loss", Fields::tr("No-load loss"), Unit::kw, &Nameplate::no_load_loss_kw)
        .notNegative()
        .when(mayHaveWholeNameplate);
    addNameplateValue(list, "no_load_current", Fields::tr("No-load current"), Unit::percent,
                      &Nameplate::no_load_current_percent)
        .notNegative()
        .when(mayHaveWholeNameplate);
}

PropertyList threeWindingProperties() {
    PropertyBuilder<ThreeWinding> list;
    const auto addBus = [&](const char* key, const QString& label, Id ThreeWinding::* bus) {
        list.addBus(
            key, label, [bus](const Network& network, Id id) { return network.three_windings.at(id).*bus; },
            [bus](Network& network, Id id, Id target) {
                network.three_windings.at(id).*bus = target;
                if (Hub* hub = network.hubs.find(id)) {
                    *hub = {id, hub->centre};
                }
            });
    };
    addBus("first", Fields::tr("First bus"), &ThreeWinding::first);
    addBus("second", Fields::tr("Second bus"), &ThreeWinding::second);
    addBus("third", Fields::tr("Third bus"), &ThreeWinding::third);
    addType(list).when(lacksCoils<ThreeWinding>);
    list.nameAndService();
    list.flag("first_closed", Fields::tr("First winding is closed"), &ThreeWinding::first_closed);
    list.flag("second_closed", Fields::tr("Second winding is closed"), &ThreeWinding::second_closed);
    list.flag("third_closed", Fields::tr("Third winding is closed"), &ThreeWinding::third_closed);

    list.beginGroup(Fields::tr("Tap changer"));
    addHasTaps(list);
    addTapControl(list.record(&ThreeWinding::taps), threeWindingNames());
    addTapSteps(list.record(&ThreeWinding::taps, forgetType<ThreeWinding>), threeWindingNames());
    list.flag("taps_at_star_point", Fields::tr("At the star point"), &ThreeWinding::taps_at_star_point)
        .when(PropertyBuilder<ThreeWinding>::test(
            [](const ThreeWinding& transformer) { return transformer.taps.has_value(); }));

    addCoils(list);
    list.beginGroup(Fields::tr("Nameplate"));
    list.addWhen(lacksCoils<ThreeWinding>, [&] { addThreeWindingPlate(list); });
    return list.take();
}

PropertyList transformerTypeProperties() {
    PropertyBuilder<TransformerType> list;
    list.text("name", Fields::tr("Name"), &TransformerType::name);
    addPlate(list.record(&TransformerType::nameplate));
    addVectorGroup(
        list, [](const TransformerType& type) { return type.nameplate.vector_group; },
        [](Network& /*network*/, TransformerType& type, const std::string& typed) {
            double unused = 0;
            takeVectorGroup(type.nameplate.vector_group = typed,
                            type.tertiary ? std::initializer_list{&unused, &unused} : std::initializer_list{&unused});
        });
    addHasTaps(list);
    addTapSteps(list.record(&TransformerType::taps), threeWindingNames());
    list.record(&TransformerType::taps).flag("automatic", Fields::tr("Regulates on load"), &TapChanger::automatic);
    list.optionalPart("has_tertiary", Fields::tr("Has a third winding"), &TransformerType::tertiary,
                      [](const TransformerType& type) {
                          const Nameplate& plate = type.nameplate;
                          const double percent = plate.short_circuit_percent;
                          const double thirdLosses = plate.load_losses_kw / 2;
                          return Tertiary{plate.rated_kva,
                                          plate.rated_kva / 2,
                                          plate.second_kv / 2,
                                          percent,
                                          thirdLosses,
                                          percent / 2,
                                          std::min(thirdLosses, percent * plate.rated_kva / 400)};
                      });
    addTertiary(list.record(&TransformerType::tertiary));
    return list.take();
}

} // namespace luciole::ui
