#include "core/model/kinds/checks.h"
#include "ui/editing/control_properties.h"
#include "ui/editing/phase_properties.h"
#include "ui/editing/property_lists.h"

namespace luciole::ui {
namespace {

void requirePowerFactor(double factor) {
    if (std::abs(factor) > 1) {
        throw InputError(Text::tr("A power factor cannot be above 1."));
    }
}

double apparentPower(const Network& /*network*/, const Load& load) {
    return std::hypot(load.p_kw, load.q_kvar);
}

/// Negative when leading.
double powerFactor(const Network& network, const Load& load) {
    const double kva = apparentPower(network, load);
    return kva == 0 ? 1 : std::abs(load.p_kw) / (load.q_kvar < 0 ? -kva : kva);
}

void setApparent(Load& load, double kva, double factor) {
    load.p_kw = kva * std::abs(factor) * (load.p_kw < 0 ? -1 : 1);
    load.q_kvar = std::copysign(kva * std::sqrt(1 - factor * factor), factor);
}

void addLoadModel(PropertyBuilder<Load>& list) {
    constexpr int exponential = 3;
    const auto model = [](const Network& network, Id id) {
        const Load& load = network.loads.at(id);
        const bool plain = load.p_exponent == load.q_exponent &&
                           (load.p_exponent == 0 || load.p_exponent == 1 || load.p_exponent == 2);
        return plain ? static_cast<int>(load.p_exponent) : exponential;
    };
    list.add(
            "model", Fields::tr("Model"), Property::Type::choice, Unit::none, model,
            [model](Network& network, Id id, const QVariant& value) {
                if (value.toInt() != model(network, id)) {
                    Load& load = network.loads.at(id);
                    load.p_exponent = value.toInt() == exponential ? 0.9 : value.toInt();
                    load.q_exponent = value.toInt() == exponential ? 2.4 : value.toInt();
                }
            },
            [](const Network&) {
                return QStringList{Fields::tr("Constant power"), Fields::tr("Constant current"),
                                   Fields::tr("Constant impedance"), Fields::tr("Exponential")};
            })
        .help(Fields::tr("How the load changes with voltage"));
    const auto isExponential = [model](const Network& network, Id id) { return model(network, id) == exponential; };
    list.number("p_exponent", Fields::tr("Exponent of P"), Unit::none, &Load::p_exponent).when(isExponential);
    list.number("q_exponent", Fields::tr("Exponent of Q"), Unit::none, &Load::q_exponent).when(isExponential);
}

void addZipShares(PropertyBuilder<Load>& list) {
    list.beginGroup(Fields::tr("Mixed model (ZIP)"));
    list.optionalPart("zip", Fields::tr("Partly impedance and current"), &Load::zip,
                      [](const Load&) { return ZipShares(); })
        .help(Fields::tr("The rest follows the model above."));
    RecordBuilder shares = list.record(&Load::zip);
    shares.number("p_impedance", Fields::tr("P as impedance"), Unit::none, &ZipShares::p_impedance).percent();
    shares.number("p_current", Fields::tr("P as current"), Unit::none, &ZipShares::p_current).percent();
    shares.number("q_impedance", Fields::tr("Q as impedance"), Unit::none, &ZipShares::q_impedance).percent();
    shares.number("q_current", Fields::tr("Q as current"), Unit::none, &ZipShares::q_current).percent();
}

void addElasticity(PropertyBuilder<Load>& list) {
    list.beginGroup(Fields::tr("Response to price"));
    list.optionalPart("elastic", Fields::tr("Bids in the market"), &Load::elasticity,
                      [](const Load& load) { return Elasticity{0, std::max(load.p_kw, 0.0), 5, -0.1}; });
    list.record(&Load::elasticity).number("elastic_min", Fields::tr("Least P"), Unit::kw, &Elasticity::p_min_kw);
    list.record(&Load::elasticity).number("elastic_max", Fields::tr("Most P"), Unit::kw, &Elasticity::p_max_kw);
    list.record(&Load::elasticity)
        .number("benefit_1", Fields::tr("Benefit of P"), Unit::dollar_per_mwh, &Elasticity::linear);
    list.record(&Load::elasticity)
        .number("benefit_2", Fields::tr("Benefit of P²"), Unit::none, &Elasticity::quadratic)
        .help(Fields::tr("In $/h, with P in MW"));
}

template <class Element>
void addCurtailable(PropertyBuilder<Element>& list) {
    list.flag("curtailable", Fields::tr("May be curtailed"), &Element::curtailable)
        .help(Fields::tr("Through time, it is cut back as far as it takes to keep the limits."));
}

template <DgControl Control>
bool controlledBy(const Dg& dg) {
    return dg.control == Control;
}

PropertyList propertiesFor(std::type_identity<Load> /*kind*/) {
    PropertyBuilder<Load> list;
    list.bus();
    addPhases(list);
    list.number("p", Fields::tr("P"), Unit::kw, &Load::p_kw);
    list.number("q", Fields::tr("Q"), Unit::kvar, &Load::q_kvar);
    list.derived("s", Fields::tr("S"), Unit::kva, apparentPower,
                 [](Network& network, Load& load, double kva) { setApparent(load, kva, powerFactor(network, load)); })
        .notNegative()
        .help(Fields::tr("Apparent power. Changing it keeps the power factor."));
    list.derived("power_factor", Fields::tr("Power factor"), Unit::none, powerFactor,
                 [](Network& network, Load& load, double factor) {
                     requirePowerFactor(factor);
                     setApparent(load, apparentPower(network, load), factor);
                 })
        .help(Fields::tr("Negative if leading. Changing it keeps the apparent power."));
    addLoadModel(list);
    list.profile();
    list.nameAndService();
    list.beginGroup(Fields::tr("Through the year"));
    list.choice("sector", Fields::tr("Kind of load"), &Load::sector,
                {Fields::tr("Mixed"), Fields::tr("Residential"), Fields::tr("Commercial"), Fields::tr("Industrial"),
                 Fields::tr("Vehicle charging")})
        .help(Fields::tr("Which built-in year it follows, where the network gives it none."));
    addCurtailable(list);
    addZipShares(list);
    addElasticity(list);
    addPhasingDetails(list, true);
    return list.take();
}

PropertyList propertiesFor(std::type_identity<Dg> /*kind*/) {
    using Builder = PropertyBuilder<Dg>;
    Builder list;
    list.bus();
    addPhases(list);
    list.number("p", Fields::tr("Full output"), Unit::kw, &Dg::p_kw);
    list.derived(
        "output", Fields::tr("Running at"), Unit::percent, [](const Network&, const Dg& dg) { return 100 * dg.output; },
        [](Network&, Dg& dg, double percent) { dg.output = percent / 100; });
    list.choice("kind", Fields::tr("Kind"), &Dg::kind,
                {Fields::tr("Any"), Fields::tr("Photovoltaic"), Fields::tr("Wind")});
    list.choice("control", Fields::tr("Reactive power"), &Dg::control,
                {Fields::tr("Fixed"), Fields::tr("By power factor"), Fields::tr("Holds voltage"),
                 Fields::tr("Induction machine"), Fields::tr("Volt-var curve")});
    addVoltVar(list);
    list.number("q", Fields::tr("Q"), Unit::kvar, &Dg::q_kvar)
        .when(Builder::test(controlledBy<DgControl::fixed>))
        .help(Fields::tr("Negative if absorbed"));
    // A value that is not in use still shows while it is flawed, so that it can be mended.
    list.number("power_factor", Fields::tr("Power factor"), Unit::none, &Dg::power_factor)
        .when(Builder::test([](const Dg& dg) {
            return dg.control == DgControl::power_factor || !checks::is_power_factor(dg.power_factor);
        }))
        .help(Fields::tr("Negative if it absorbs reactive power"));
    list.number("v_set", Fields::tr("Set-point"), Unit::pu, &Dg::v_set_pu).when(Builder::test([](const Dg& dg) {
        return dg.control == DgControl::voltage || dg.v_set_pu <= 0;
    }));
    list.reactiveLimits([](const Dg& dg) {
        return dg.control == DgControl::voltage || !checks::ordered(dg.q_min_kvar, dg.q_max_kvar);
    });
    for (const auto& [key, member] :
         {std::pair{"q0", &Dg::induction_q0}, {"q1", &Dg::induction_q1}, {"q2", &Dg::induction_q2}}) {
        list.number(key, key, Unit::none, member)
            .when(Builder::test(controlledBy<DgControl::induction>))
            .help(Fields::tr("It absorbs q0 + q1 p + q2 p² times its full output, when running at a share p of it."));
    }
    list.profile();
    list.nameAndService();
    list.beginGroup(Fields::tr("Through the year"));
    addCurtailable(list);
    addVoltWatt(list);
    list.beginGroup(Fields::tr("Power curve"));
    const auto isWind =
        Builder::test([](const Dg& dg) { return dg.kind == DgKind::wind || !checks::has_power_curve(dg); });
    list.number("cut_in", Fields::tr("Cut-in speed"), Unit::metre_per_second, &Dg::cut_in_speed).when(isWind);
    list.number("rated_speed", Fields::tr("Rated speed"), Unit::metre_per_second, &Dg::rated_speed).when(isWind);
    list.number("cut_out", Fields::tr("Cut-out speed"), Unit::metre_per_second, &Dg::cut_out_speed).when(isWind);
    addPhasingDetails(list, false);
    return list.take();
}

PropertyList propertiesFor(std::type_identity<Shunt> /*kind*/) {
    PropertyBuilder<Shunt> list;
    list.bus();
    addPhases(list);
    list.number("q", Fields::tr("Size"), Unit::kvar, &Shunt::q_kvar)
        .help(Fields::tr("Supplied at nominal voltage. Negative for a reactor."));
    list.number("p", Fields::tr("Consumes"), Unit::kw, &Shunt::p_kw);
    list.flag("constant_power", Fields::tr("Same kvar at any voltage"), &Shunt::constant_power)
        .help(Fields::tr("Many papers assume so. A real capacitor's output follows the square of the voltage."));
    list.nameAndService();
    addBankSteps(list);
    addPhasingDetails(list, false);
    return list.take();
}

PropertyList propertiesFor(std::type_identity<Regulator> /*kind*/) {
    PropertyBuilder<Regulator> list;
    list.bus();
    addPhases(list);
    list.number("v_set", Fields::tr("Set-point"), Unit::pu, &Regulator::v_set_pu);
    list.reactiveLimits([](const Regulator&) { return true; });
    list.nameAndService();
    addPhasingDetails(list, false);
    return list.take();
}

PropertyList propertiesFor(std::type_identity<Battery> /*kind*/) {
    PropertyBuilder<Battery> list;
    list.bus();
    addPhases(list);
    list.number("p", Fields::tr("Power"), Unit::kw, &Battery::p_kw);
    list.number("energy", Fields::tr("Energy"), Unit::kwh, &Battery::energy_kwh);
    list.choice("duty", Fields::tr("Scheduled to"), &Battery::duty,
                {Fields::tr("Keep the limits"), Fields::tr("Shave the peak"), Fields::tr("Follow prices"),
                 Fields::tr("Cut the losses")})
        .help(Fields::tr("Through time. Whatever it is scheduled for, the limits of the network come first."));
    list.number("output", Fields::tr("Running at"), Unit::none, &Battery::output)
        .percent()
        .help(Fields::tr("At rated values. Negative while it charges."));
    list.number("q", Fields::tr("Q"), Unit::kvar, &Battery::q_kvar).help(Fields::tr("Negative if absorbed"));
    list.nameAndService();
    list.beginGroup(Fields::tr("Charge and efficiency"));
    list.number("efficiency", Fields::tr("Round trip"), Unit::none, &Battery::efficiency).percent();
    list.number("least_charge", Fields::tr("Least charge"), Unit::none, &Battery::least_charge).percent();
    list.number("most_charge", Fields::tr("Most charge"), Unit::none, &Battery::most_charge).percent();
    list.number("first_charge", Fields::tr("First charge"), Unit::none, &Battery::first_charge)
        .percent()
        .help(Fields::tr("A schedule starts and ends with it."));
    addPhasingDetails(list, false);
    return list.take();
}

PropertyList propertiesFor(std::type_identity<Generator> /*kind*/) {
    return generatorProperties();
}

} // namespace

PropertyList equipmentProperties(ElementKind kind) {
    PropertyList list;
    visitKind(kind, [&]<class Element>() {
        if constexpr (!KindList<Bus, Branch, ThreeWinding, Note>::contains<Element>) {
            list = propertiesFor(std::type_identity<Element>());
        }
    });
    return list;
}

} // namespace luciole::ui
