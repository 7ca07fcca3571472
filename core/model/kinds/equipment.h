#pragma once

#include "core/model/kinds/controls.h"
#include "core/model/kinds/transformers.h"

// The kinds that stand at one bus.

namespace luciole {

/// The pattern, with the number of the element's bus as %1.
Text at_its_bus(const Text& pattern, const Network& network, const Equipment auto& element) {
    return pattern.arg(bus_label(network.buses.at(element.bus)));
}

/// An optimal power flow sets `v_set_pu`, so whatever holds a voltage has members of these names. No solver is given
/// crossed limits: a study that would keep them refuses to start.
VoltageControl voltage_control_of(const Equipment auto& unit) {
    return checks::ordered(unit.q_min_kvar, unit.q_max_kvar)
               ? VoltageControl{unit.v_set_pu, unit.q_min_kvar, unit.q_max_kvar}
               : VoltageControl{unit.v_set_pu};
}

constexpr auto file_words(Sector /*type*/) {
    return std::array{"mixed", "residential", "commercial", "industrial", "vehicle_charging"};
}

template <>
struct ElementTraits<Load> {
    static constexpr const char* key = "loads";

    static Text plural() { return Text::tr("Loads"); }
    static Text name(const Network& network, const Load& load) {
        return at_its_bus(Text::tr("Load at bus %1"), network, load);
    }
    static auto& powers(auto& result) { return result.loads; }
    static Load typical(const TypicalSizes& sizes) { return {.p_kw = sizes.load_kw, .q_kvar = 0.4 * sizes.load_kw}; }

    static constexpr void fields(auto& field) {
        field("bus", &Load::bus, as::terminal);
        field("name", &Load::name);
        field("in_service", &Load::in_service);
        field("p_kw", &Load::p_kw);
        field("q_kvar", &Load::q_kvar);
        field("p_exponent", &Load::p_exponent);
        field("q_exponent", &Load::q_exponent);
        field("profile", &Load::profile, as::optional_link<Profile>);
        field("elasticity", &Load::elasticity);
        field("zip", &Load::zip, as::since_version_2);
        field("sector", &Load::sector, as::since_version_2);
        field("curtailable", &Load::curtailable, as::since_version_2);
        field("phasing", &Load::phasing, as::since_version_2);
    }

    static Text fault(const Network& network, const Load& load) {
        const ZipShares zip = load.zip.value_or(ZipShares());
        if (!checks::all_finite({load.p_kw, load.q_kvar, load.p_exponent, load.q_exponent, zip.p_impedance,
                                 zip.p_current, zip.q_impedance, zip.q_current}) ||
            (load.elasticity && !checks::all_numbers({load.elasticity->p_min_kw, load.elasticity->p_max_kw}))) {
            return checks::not_a_number();
        }
        return checks::profile_fault(network, load.profile, false);
    }

    static void flaws(const Network& /*network*/, const Load& load, const auto& check) {
        check(Flaw::crossed_elastic_limits,
              load.elasticity && !checks::ordered(load.elasticity->p_min_kw, load.elasticity->p_max_kw));
    }
};

/// Calls `visit(kva, p_exponent, q_exponent)` for each part of a load that follows a law of its own.
void for_each_part(const Load& load, auto visit) {
    std::complex<double> rest(load.p_kw, load.q_kvar);
    if (const std::optional<ZipShares>& zip = load.zip) {
        const std::complex impedance(load.p_kw * zip->p_impedance, load.q_kvar * zip->q_impedance);
        const std::complex current(load.p_kw * zip->p_current, load.q_kvar * zip->q_current);
        visit(impedance, 2.0, 2.0);
        visit(current, 1.0, 1.0);
        rest -= impedance + current;
    }
    visit(rest, load.p_exponent, load.q_exponent);
}

constexpr auto file_words(GeneratorRole /*type*/) {
    return std::array{"source", "voltage", "fixed"};
}

template <>
struct ElementTraits<Generator> {
    static constexpr const char* key = "generators";
    static constexpr const char* word = "generator";
    static constexpr bool gives_active_power = true;

    static Text plural() { return Text::tr("Sources and generators"); }
    static Text name(const Network& network, const Generator& generator) {
        const bool source = generator.role == GeneratorRole::source;
        return at_its_bus(source ? Text::tr("Source at bus %1") : Text::tr("Generator at bus %1"), network, generator);
    }
    static auto& powers(auto& result) { return result.generators; }
    static Generator typical(const TypicalSizes& sizes) {
        return {.role = GeneratorRole::voltage,
                .p_kw = sizes.unit_kw,
                .p_min_kw = 0,
                .p_max_kw = 2 * sizes.unit_kw,
                .q_min_kvar = -sizes.unit_kw,
                .q_max_kvar = sizes.unit_kw};
    }

    static constexpr void fields(auto& field) {
        field("bus", &Generator::bus, as::terminal);
        field("role", &Generator::role, as::required);
        field("name", &Generator::name);
        field("in_service", &Generator::in_service);
        field("p_kw", &Generator::p_kw);
        field("q_kvar", &Generator::q_kvar);
        field("v_set_pu", &Generator::v_set_pu);
        field("angle_deg", &Generator::angle_deg);
        field("p_min_kw", &Generator::p_min_kw);
        field("p_max_kw", &Generator::p_max_kw);
        field("q_min_kvar", &Generator::q_min_kvar);
        field("q_max_kvar", &Generator::q_max_kvar);
        field("cost", &Generator::cost);
        field("emission", &Generator::emission);
        field("commitment", &Generator::commitment);
        field("r_ohm", &Generator::r_ohm, as::since_version_2);
        field("x_ohm", &Generator::x_ohm, as::since_version_2);
        field("zero_sequence", &Generator::zero_sequence, as::since_version_2);
        field("phasing", &Generator::phasing, as::since_version_2);
    }

    static Text fault(const Network& network, const Generator& generator) {
        const Commitment rules = generator.commitment.value_or(Commitment());
        if (!checks::all_finite(
                {generator.p_kw, generator.q_kvar, generator.angle_deg, generator.r_ohm, generator.x_ohm}) ||
            !checks::all_numbers(
                {generator.p_min_kw, generator.p_max_kw, rules.p_min_kw, rules.p_max_kw, rules.cooling_hours})) {
            return checks::not_a_number();
        }
        Text fault = generator.has_impedance() ? checks::missing_voltage_fault(network, {generator.bus}) : Text();
        fault = fault.empty() ? checks::zero_sequence_fault(generator.zero_sequence) : fault;
        return fault.empty() ? checks::voltage_control_fault(generator, generator.role != GeneratorRole::fixed) : fault;
    }

    static void flaws(const Network& /*network*/, const Generator& generator, const auto& check) {
        check(Flaw::crossed_active_limits, !checks::ordered(generator.p_min_kw, generator.p_max_kw));
        if (const std::optional<Commitment>& rules = generator.commitment) {
            const double most_kw = rules->p_max_kw != 0 ? rules->p_max_kw : std::max(generator.p_max_kw, 0.0);
            check(Flaw::crossed_commitment_limits, !checks::ordered(rules->p_min_kw, most_kw));
            check(Flaw::commitment_times,
                  rules->cooling_hours <= 0 || rules->min_up_hours < 0 || rules->min_down_hours < 0);
        }
        check(Flaw::two_cost_curves, checks::has_two_forms(generator.cost));
        check(Flaw::cost_points, checks::has_bad_points(generator.cost));
        checks::voltage_control_flaws(generator, check);
    }

    static Behaviour behaviour(const Generator& generator) {
        if (generator.role == GeneratorRole::fixed) {
            return {.supply_kva = {generator.p_kw, generator.q_kvar}};
        }
        VoltageControl control = voltage_control_of(generator);
        control.always_limited = false;
        control.is_source = generator.role == GeneratorRole::source;
        control.angle_deg = generator.angle_deg;
        return {.supply_kva = generator.p_kw, .control = control};
    }
};

/// kW + j kvar supplied at that share of full output. Q is 0 where it depends on the voltage.
inline std::complex<double> scheduled_power(const Dg& dg, double output) {
    const double p = dg.p_kw * output;
    switch (dg.control) {
    case DgControl::fixed: return {p, dg.q_kvar * output};
    case DgControl::power_factor: return {p, p * std::sqrt(1 - dg.power_factor * dg.power_factor) / dg.power_factor};
    case DgControl::induction:
        return {p, -dg.p_kw * (dg.induction_q0 + (dg.induction_q1 + dg.induction_q2 * output) * output)};
    case DgControl::voltage:
    case DgControl::volt_var: break;
    }
    return p;
}

constexpr auto file_words(DgKind /*type*/) {
    return std::array{"generic", "photovoltaic", "wind"};
}
constexpr auto file_words(DgControl /*type*/) {
    return std::array{"fixed", "power_factor", "voltage", "induction", "volt_var"};
}

constexpr int file_version(DgControl control) {
    return control == DgControl::volt_var ? 2 : 1;
}

inline bool has_curves(const Dg& dg) {
    return dg.control == DgControl::volt_var || dg.volt_watt;
}

template <>
struct ElementTraits<Dg> {
    static constexpr const char* key = "dgs";
    static constexpr const char* word = "dg";
    static constexpr bool gives_active_power = true;

    static Text plural() { return Text::tr("DGs"); }
    static Text name(const Network& network, const Dg& dg) { return at_its_bus(Text::tr("DG at bus %1"), network, dg); }
    static auto& powers(auto& result) { return result.dgs; }
    static Dg typical(const TypicalSizes& sizes) { return {.p_kw = sizes.unit_kw}; }

    static constexpr void fields(auto& field) {
        field("bus", &Dg::bus, as::terminal);
        field("name", &Dg::name);
        field("in_service", &Dg::in_service);
        field("kind", &Dg::kind);
        field("control", &Dg::control);
        field("p_kw", &Dg::p_kw);
        field("output", &Dg::output);
        field("q_kvar", &Dg::q_kvar);
        field("power_factor", &Dg::power_factor);
        field("v_set_pu", &Dg::v_set_pu);
        field("q_min_kvar", &Dg::q_min_kvar);
        field("q_max_kvar", &Dg::q_max_kvar);
        field("induction_q0", &Dg::induction_q0);
        field("induction_q1", &Dg::induction_q1);
        field("induction_q2", &Dg::induction_q2);
        field("cut_in_speed", &Dg::cut_in_speed);
        field("rated_speed", &Dg::rated_speed);
        field("cut_out_speed", &Dg::cut_out_speed);
        field("profile", &Dg::profile, as::optional_link<Profile>);
        field("volt_var", &Dg::volt_var, as::since_version_2);
        field("volt_watt", &Dg::volt_watt, as::since_version_2);
        field("curtailable", &Dg::curtailable, as::since_version_2);
        field("phasing", &Dg::phasing, as::since_version_2);
    }

    static Text fault(const Network& network, const Dg& dg) {
        if (!checks::all_finite({dg.p_kw, dg.q_kvar, dg.output, dg.induction_q0, dg.induction_q1, dg.induction_q2}) ||
            !checks::all_numbers({dg.power_factor, dg.cut_in_speed, dg.rated_speed, dg.cut_out_speed})) {
            return checks::not_a_number();
        }
        if (dg.p_kw < 0 || dg.output < 0) {
            return Text::tr("its output cannot be negative");
        }
        if (dg.control == DgControl::power_factor && !checks::is_power_factor(dg.power_factor)) {
            return checks::not_a_power_factor();
        }
        if (Text fault = checks::curves_fault(dg.volt_var, dg.volt_watt); !fault.empty()) {
            return fault;
        }
        const Text fault = checks::profile_fault(network, dg.profile, dg.kind == DgKind::wind);
        return fault.empty() ? checks::voltage_control_fault(dg, dg.control == DgControl::voltage) : fault;
    }

    static void flaws(const Network& /*network*/, const Dg& dg, const auto& check) {
        check(Flaw::unused_power_factor, !checks::is_power_factor(dg.power_factor));
        check(Flaw::power_curve, !checks::has_power_curve(dg));
        checks::voltage_control_flaws(dg, check);
    }

    static Behaviour behaviour(const Dg& dg) {
        return {.supply_kva = scheduled_power(dg, dg.output),
                .control = dg.control == DgControl::voltage ? std::optional(voltage_control_of(dg)) : std::nullopt};
    }
};

template <>
struct ElementTraits<Shunt> {
    static constexpr const char* key = "shunts";
    static constexpr const char* word = "shunt";
    static constexpr bool gives_active_power = false;

    static Text plural() { return Text::tr("Capacitors and shunts"); }
    static Text name(const Network& network, const Shunt& shunt) {
        const bool capacitor = shunt.q_kvar >= 0 && shunt.p_kw == 0;
        return at_its_bus(capacitor ? Text::tr("Capacitor at bus %1") : Text::tr("Shunt at bus %1"), network, shunt);
    }
    static auto& powers(auto& result) { return result.shunts; }
    static Shunt typical(const TypicalSizes& sizes) { return {.q_kvar = sizes.capacitor_kvar}; }

    static constexpr void fields(auto& field) {
        field("bus", &Shunt::bus, as::terminal);
        field("name", &Shunt::name);
        field("in_service", &Shunt::in_service);
        field("q_kvar", &Shunt::q_kvar);
        field("p_kw", &Shunt::p_kw);
        field("constant_power", &Shunt::constant_power);
        field("steps", &Shunt::steps, as::since_version_2);
        field("watched", &Shunt::watched, Link<Branch>{.version = 2});
        field("phasing", &Shunt::phasing, as::since_version_2);
        field("watched_end", &Shunt::watched_end, as::since_version_2);
        field("sensed_bus", &Shunt::sensed_bus, Link<Bus>{.version = 2});
        field("schedule", &Shunt::schedule, Link<Profile>{.version = 2});
    }

    static Text fault(const Network& network, const Shunt& shunt) {
        if (!network.properties.three_phase && (shunt.sensed_bus != Id::none || shunt.watched_end != BranchEnds::both ||
                                                (shunt.steps && shunt.steps->control == BankControl::current))) {
            return checks::only_in_three_phases();
        }
        if (!checks::all_finite({shunt.p_kw, shunt.q_kvar})) {
            return checks::not_a_number();
        }
        if (shunt.steps && shunt.constant_power && shunt.steps->control != BankControl::manual) {
            return Text::tr("a bank that switches itself cannot give the same kvar at any voltage");
        }
        return shunt.steps ? checks::steps_fault(*shunt.steps) : Text();
    }

    static Behaviour behaviour(const Shunt& shunt) {
        const double share = shunt.steps ? static_cast<double>(shunt.steps->position) / shunt.steps->count : 1;
        const double kw = share * shunt.p_kw;
        const double kvar = share * shunt.q_kvar;
        return shunt.constant_power ? Behaviour{.supply_kva = {-kw, kvar}} : Behaviour{.shunt_kva = {kw, kvar}};
    }
};

template <>
struct ElementTraits<Regulator> {
    static constexpr const char* key = "regulators";
    static constexpr const char* word = "regulator";
    static constexpr bool gives_active_power = false;

    static Text plural() { return Text::tr("STATCOMs"); }
    static Text name(const Network& network, const Regulator& regulator) {
        return at_its_bus(Text::tr("Regulator at bus %1"), network, regulator);
    }
    static auto& powers(auto& result) { return result.regulators; }
    static Regulator typical(const TypicalSizes& sizes) {
        return {.q_min_kvar = -2 * sizes.unit_kw, .q_max_kvar = 2 * sizes.unit_kw};
    }

    static constexpr void fields(auto& field) {
        field("bus", &Regulator::bus, as::terminal);
        field("name", &Regulator::name);
        field("in_service", &Regulator::in_service);
        field("v_set_pu", &Regulator::v_set_pu);
        field("q_min_kvar", &Regulator::q_min_kvar);
        field("q_max_kvar", &Regulator::q_max_kvar);
        field("phasing", &Regulator::phasing, as::since_version_2);
    }

    static Text fault(const Network& /*network*/, const Regulator& regulator) {
        return checks::voltage_control_fault(regulator, true);
    }

    static void flaws(const Network& /*network*/, const Regulator& regulator, const auto& check) {
        checks::voltage_control_flaws(regulator, check);
    }

    static Behaviour behaviour(const Regulator& regulator) { return {.control = voltage_control_of(regulator)}; }
};

} // namespace luciole
