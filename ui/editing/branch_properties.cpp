#include "core/model/catalogue/conductors.h"
#include "core/model/editing/new_elements.h"
#include "core/model/per_unit.h"
#include "core/model/phases/wiring.h"
#include "ui/editing/coil_properties.h"
#include "ui/editing/phase_properties.h"
#include "ui/editing/property_lists.h"
#include "ui/editing/transformer_properties.h"

#include <numbers>

namespace luciole::ui {
namespace {

using BranchBuilder = PropertyBuilder<Branch>;

bool isLineWithVoltage(const Network& network, Id id) {
    return network.branches.at(id).kind == BranchKind::line && hasVoltages(network, id);
}

PropertyOptions addImpedancePart(BranchBuilder& list, ImpedanceUnit unit, const char* key, const QString& label,
                                 Unit shown, double BranchImpedance::* part, double Branch::* stored) {
    const bool ohm = unit == ImpedanceUnit::ohm;
    return list
        .derived(
            key, label, shown,
            [=](const Network& network, const Branch& branch) { return impedance_in(unit, network, branch).*part; },
            [=](Network& network, Branch& branch, double value) {
                // A line keeps its ohms, and a transformer its per-unit values, when a voltage level changes.
                const ImpedanceUnit kept = branch.unit;
                convert_impedance(unit, network, branch);
                branch.*stored = value;
                if (stored != &Branch::g) { // A conductor says nothing of it.
                    branch.conductor.clear();
                }
                convert_impedance(isTransformer(branch) || !ohm ? kept : unit, network, branch);
            })
        .when([ohm](const Network& network, Id id) {
            const Branch& branch = network.branches.at(id);
            return !branch.nameplate && !branch.coils && branch.wiring.matrices.empty() &&
                   (!ohm || hasVoltages(network, id));
        });
}

void addImpedance(BranchBuilder& list, ImpedanceUnit unit) {
    const bool ohm = unit == ImpedanceUnit::ohm;
    const auto add = std::bind_front(addImpedancePart, std::ref(list), unit);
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

PropertyOptions addPowerRating(BranchBuilder& list, const char* key, const QString& label) {
    return list
        .derived(
            key, label, Unit::mva,
            [](const Network& network, const Branch& branch) { return circuit_rating_kva(network, branch) / 1e3; },
            [](Network&, Branch& branch, double mva) {
                branch.rating = mva * 1e3;
                branch.rating_unit = RatingUnit::kva;
            })
        .noLimit(0)
        .help(Fields::tr("Typed here, the rating limits apparent power. The impedance stays as it is."));
}

void addRatings(BranchBuilder& list) {
    list.derived(
            "rating_a", Fields::tr("Rating"), Unit::ampere,
            [](const Network& network, const Branch& branch) {
                return circuit_rating_kva(network, branch) / (std::numbers::sqrt3 * network.buses.at(branch.from).kv);
            },
            [](Network&, Branch& branch, double amperes) {
                branch.rating = amperes;
                branch.rating_unit = RatingUnit::ampere;
            })
        .noLimit(0)
        .when([](const Network& network, Id id) {
            return !isTransformer(network.branches.at(id)) && hasVoltages(network, id);
        })
        .help(Fields::tr("Typed here, the rating limits current."));
    addPowerRating(list, "rating_mva", Fields::tr("Rating")).when(BranchBuilder::test([](const Branch& branch) {
        return !isTransformer(branch) && phases_at(branch, true) == PhaseSet::all();
    }));
}

void addEndsAndCircuits(BranchBuilder& list) {
    const QStringList ends{Fields::tr("Both ends"), Fields::tr("The “from” end"), Fields::tr("The “to” end")};
    list.beginGroup(Fields::tr("Ends and circuits"));
    list.add(
            "switches_at", Fields::tr("Switch at"), Property::Type::choice, Unit::none,
            [](const Network& network, Id id) { return static_cast<int>(network.branches.at(id).switches_at); },
            [](Network& network, Id id, const QVariant& value) {
                Branch& branch = network.branches.at(id);
                branch.switches_at = static_cast<BranchEnds>(value.toInt());
                branch.opens_at = branch.switches_at == BranchEnds::both ? branch.opens_at : branch.switches_at;
            },
            [choices = ends](const Network& /*network*/) { return choices; })
        .when(BranchBuilder::test(
            [](const Branch& branch) { return branch.has_switch && branch.kind != BranchKind::bus_switch; }));
    list.choice("opens_at", Fields::tr("Opens at"), &Branch::opens_at, ends)
        .when(BranchBuilder::test([](const Branch& branch) {
            return branch.kind != BranchKind::bus_switch &&
                   (branch.has_switch ? branch.switches_at == BranchEnds::both : !branch.closed);
        }))
        .help(Fields::tr("Open at one end, it stays live from the other."));
    const auto isNamed = [](BranchEnds end) {
        return [end](const Network& network, Id id) {
            return network.branches.at(id).has_switch_at(end) && network.branches.at(id).kind != BranchKind::bus_switch;
        };
    };
    list.text("from_switch", Fields::tr("“From” switch"), &Branch::from_switch_name)
        .when(isNamed(BranchEnds::from))
        .help(Fields::tr("Its name"));
    list.text("to_switch", Fields::tr("“To” switch"), &Branch::to_switch_name)
        .when(isNamed(BranchEnds::to))
        .help(Fields::tr("Its name"));
    list.derived(
            "circuits", Fields::tr("Circuits"), Unit::none,
            [](const Network&, const Branch& branch) { return branch.circuits; },
            [](Network&, Branch& branch, double count) { branch.circuits = static_cast<int>(count); })
        .whole()
        .help(Fields::tr("Alike and in parallel. The impedance and the rating above are those of one."));
    addImpedancePart(list, ImpedanceUnit::ohm, "g_us", Fields::tr("G"), Unit::microsiemens, &BranchImpedance::g,
                     &Branch::g)
        .help(Fields::tr("Total conductance to earth"));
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
    list.flag("closed", Fields::tr("Closed"), &Branch::closed);
    addBranchPhases(list);
    addConductor(list);
    list.addWhen(lacksCoils<Branch>, [&] { addNameplate(list); });
    addImpedance(list, ImpedanceUnit::ohm);
    addRatings(list);
    addPowerRating(list, "may_carry", Fields::tr("May carry")).when(std::not_fn(lacksCoils<Branch>));
    list.text("name", Fields::tr("Name"), &Branch::name);
    list.flag("has_switch", Fields::tr("Has a switch"), &Branch::has_switch);
    list.flag("locked", Fields::tr("Switch is locked"), &Branch::locked)
        .when(BranchBuilder::test([](const Branch& branch) { return branch.has_switch; }))
        .help(Fields::tr("Neither a click nor an optimiser moves a locked switch."));
    addTapChanger(list);
    addPowerRating(list, "loading_limit", Fields::tr("May carry"))
        .when(BranchBuilder::test(isTransformer))
        .when(lacksCoils<Branch>);
    addCoils(list);
    addWiring(list);
    addEndsAndCircuits(list);
    list.beginGroup(Fields::tr("In per unit"));
    addImpedance(list, ImpedanceUnit::per_unit);
    addImpedancePart(list, ImpedanceUnit::per_unit, "g_pu", Fields::tr("G"), Unit::pu, &BranchImpedance::g, &Branch::g)
        .when([](const Network& network, Id id) { return !hasVoltages(network, id); });
    list.beginGroup(Fields::tr("Angle limits"));
    list.number("angle_min", Fields::tr("Least angle"), Unit::degree, &Branch::angle_min_deg).noLimit(-unlimited);
    list.number("angle_max", Fields::tr("Most angle"), Unit::degree, &Branch::angle_max_deg).noLimit(unlimited);
    return list.take();
}

} // namespace luciole::ui
