#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/transformers.h"
#include "core/model/editing/new_elements.h"
#include "core/model/per_unit.h"
#include "ui/editing/property_builder.h"
#include "ui/editing/property_lists.h"

#include <numbers>

namespace luciole::ui {
namespace {

using BranchBuilder = PropertyBuilder<Branch>;

bool isTransformer(const Branch& branch) {
    return branch.kind == BranchKind::transformer;
}
bool hasNameplate(const Branch& branch) {
    return isTransformer(branch) && branch.rating > 0;
}

bool hasVoltages(const Network& network, Id id) {
    const Branch& branch = network.branches.at(id);
    return network.buses.at(branch.from).kv > 0 && network.buses.at(branch.to).kv > 0;
}

bool isLineWithVoltage(const Network& network, Id id) {
    return !isTransformer(network.branches.at(id)) && hasVoltages(network, id);
}

void addImpedance(BranchBuilder& list, ImpedanceUnit unit) {
    const bool ohm = unit == ImpedanceUnit::ohm;
    const auto add = [&](const char* key, const QString& label, Unit shown, double BranchImpedance::* part,
                         double Branch::* stored) {
        return list
            .derived(
                key, label, shown,
                [=](const Network& network, const Branch& branch) { return impedance_in(unit, network, branch).*part; },
                [=](Network& network, Branch& branch, double value) {
                    // A line keeps its ohms, and a transformer its per-unit values, when a voltage level changes.
                    const ImpedanceUnit kept = branch.unit;
                    convert_impedance(unit, network, branch);
                    branch.*stored = value;
                    branch.conductor.clear();
                    convert_impedance(isTransformer(branch) || !ohm ? kept : unit, network, branch);
                })
            .when([ohm](const Network& network, Id id) { return !ohm || hasVoltages(network, id); });
    };
    add(ohm ? "r_ohm" : "r_pu", Fields::tr("R"), ohm ? Unit::ohm : Unit::pu, &BranchImpedance::r, &Branch::r)
        .notNegative()
        .help(Fields::tr("Series resistance"));
    add(ohm ? "x_ohm" : "x_pu", Fields::tr("X"), ohm ? Unit::ohm : Unit::pu, &BranchImpedance::x, &Branch::x)
        .help(Fields::tr("Series reactance"));
    add(ohm ? "b_us" : "b_pu", Fields::tr("B"), ohm ? Unit::microsiemens : Unit::pu, &BranchImpedance::b, &Branch::b)
        .help(Fields::tr("Total charging susceptance"));
}

void addConductor(BranchBuilder& list) {
    list.add(
            "conductor", Fields::tr("Conductor"), Property::Type::choice, Unit::none,
            [](const Network& network, Id id) {
                const auto found =
                    std::ranges::find(network.conductors, network.branches.at(id).conductor, &Conductor::name);
                return found == network.conductors.end() ? 0 : static_cast<int>(found - network.conductors.begin()) + 1;
            },
            [](Network& network, Id id, const QVariant& value) {
                Branch& line = network.branches.at(id);
                line.conductor =
                    value.toInt() == 0 ? "" : catalogue_of(network, Wording().formatter()).at(value.toUInt() - 1).name;
                line.length_km = line.length_km > 0 || line.conductor.empty() ? line.length_km : 1;
                apply_conductor(network, line, Wording().formatter());
            },
            [](const Network& network) {
                QStringList names{Fields::tr("Own values")};
                for (const Conductor& conductor : catalogue_of(network, Wording().formatter())) {
                    names << toQt(conductor.name);
                }
                return names;
            })
        .when(isLineWithVoltage);
    list.derived(
            "length", Fields::tr("Length"), Unit::km, [](const Network&, const Branch& line) { return line.length_km; },
            [](Network& network, Branch& line, double km) {
                if (km == 0 && !line.conductor.empty()) {
                    throw InputError(Text::tr("A line made of a conductor needs a length above zero."));
                }
                line.length_km = km;
                apply_conductor(network, line, Wording().formatter());
            })
        .blank(0, Fields::tr("not stated"))
        .when(isLineWithVoltage)
        .help(Fields::tr("With a conductor, the impedance follows the length."));
}

PropertyOptions addNameplateValue(BranchBuilder& list, const char* key, const QString& label, Unit unit,
                                  double Nameplate::* value) {
    return list.derived(
        key, label, unit,
        [value](const Network& network, const Branch& branch) { return nameplate_of(network, branch).*value; },
        [value](Network& network, Branch& branch, double typed) {
            Nameplate nameplate = nameplate_of(network, branch);
            nameplate.*value = typed;
            set_nameplate(network, branch, nameplate);
        });
}

void addNameplate(BranchBuilder& list) {
    list.derived("rated_power", Fields::tr("Rated power"), Unit::kva, rating_kva, set_rated_power)
        .blank(0, Fields::tr("not stated"))
        .notNegative()
        .when(BranchBuilder::test(isTransformer))
        .help(Fields::tr("Changing it keeps the short-circuit voltage, so the impedance follows."));
    addNameplateValue(list, "short_circuit", Fields::tr("Short-circuit voltage"), Unit::percent,
                      &Nameplate::short_circuit_percent)
        .aboveZero()
        .when(BranchBuilder::test(hasNameplate));
    addNameplateValue(list, "load_losses", Fields::tr("Load losses"), Unit::kw, &Nameplate::load_losses_kw)
        .notNegative()
        .when(BranchBuilder::test(hasNameplate))
        .help(Fields::tr("Copper losses at rated power"));
    list.number("tap", Fields::tr("Tap ratio"), Unit::pu, &Branch::tap)
        .when(BranchBuilder::test(isTransformer))
        .help(Fields::tr("On the “from” side. Below 1 raises the voltage of the other side."));
    list.number("shift", Fields::tr("Phase shift"), Unit::degree, &Branch::shift_deg)
        .when(BranchBuilder::test(isTransformer));
}

void addRatings(BranchBuilder& list) {
    list.derived(
            "rating_a", Fields::tr("Rating"), Unit::ampere,
            [](const Network& network, const Branch& branch) {
                return rating_kva(network, branch) / (std::numbers::sqrt3 * network.buses.at(branch.from).kv);
            },
            [](Network&, Branch& branch, double amperes) {
                branch.rating = amperes;
                branch.rating_unit = RatingUnit::ampere;
            })
        .noLimit(0)
        .when(isLineWithVoltage)
        .help(Fields::tr("Typed here, the rating limits current."));
    list.derived(
            "rating_mva", Fields::tr("Rating"), Unit::mva,
            [](const Network& network, const Branch& branch) { return rating_kva(network, branch) / 1e3; },
            [](Network&, Branch& branch, double mva) {
                branch.rating = mva * 1e3;
                branch.rating_unit = RatingUnit::kva;
            })
        .noLimit(0)
        .help(Fields::tr("Typed here, the rating limits apparent power. The impedance stays as it is."));
}

} // namespace

PropertyList branchProperties() {
    BranchBuilder list;
    list.addBus(
        "from", Fields::tr("From bus"), [](const Network& network, Id id) { return network.branches.at(id).from; },
        [](Network& network, Id id, Id bus) { reconnect(network, id, true, bus); });
    list.addBus(
        "to", Fields::tr("To bus"), [](const Network& network, Id id) { return network.branches.at(id).to; },
        [](Network& network, Id id, Id bus) { reconnect(network, id, false, bus); });
    list.flag("closed", Fields::tr("Closed"), &Branch::closed).help(Fields::tr("An open branch is cut at both ends."));
    addConductor(list);
    addNameplate(list);
    addImpedance(list, ImpedanceUnit::ohm);
    addRatings(list);
    list.text("name", Fields::tr("Name"), &Branch::name);
    list.flag("has_switch", Fields::tr("Has a switch"), &Branch::has_switch);
    list.flag("locked", Fields::tr("Switch is locked"), &Branch::locked)
        .when(BranchBuilder::test([](const Branch& branch) { return branch.has_switch; }))
        .help(Fields::tr("Neither a click nor an optimiser moves a locked switch."));
    list.beginGroup(Fields::tr("In per unit"));
    addImpedance(list, ImpedanceUnit::per_unit);
    list.beginGroup(Fields::tr("Angle limits"));
    list.number("angle_min", Fields::tr("Least angle"), Unit::degree, &Branch::angle_min_deg).noLimit(-unlimited);
    list.number("angle_max", Fields::tr("Most angle"), Unit::degree, &Branch::angle_max_deg).noLimit(unlimited);
    return list.take();
}

} // namespace luciole::ui
