#include "core/base/rounding.h"
#include "core/io/pandapower/write/writing.h"
#include "core/model/kinds.h"

namespace luciole::pandapower {
namespace {

void add_at_bus(Writing& writing, const char* table, const Equipment auto& element, const Json& values) {
    Json row{
        {"name", name_or_null(element.name)}, {"bus", writing.number(element.bus)}, {"in_service", element.in_service}};
    row.update(values);
    writing.add(table, std::move(row));
}

void add_static(Writing& writing, const Equipment auto& element, std::complex<double> kva, double scaling,
                const Json& type) {
    add_at_bus(writing, "sgen", element,
               {{"p_mw", mega(kva.real())},
                {"q_mvar", mega(kva.imag())},
                {"sn_mva", nullptr},
                {"scaling", scaling},
                {"type", type},
                {"current_source", true},
                {"reactive_capability_curve", false}});
}

void write_unit(Writing& writing, const Load& load) {
    const ZipShares zip = load.zip.value_or(ZipShares());
    // The shares of impedance and current that have the value and the first two slopes of V^n at 1 pu. For 0, 1 and 2
    // that is exact.
    const auto percents = [](double impedance, double current, double n) {
        const double rest = 1 - impedance - current;
        return std::pair(tidied(100 * (impedance + rest * n * (n - 1) / 2)) + 0.0,
                         tidied(100 * (current + rest * n * (2 - n))) + 0.0);
    };
    const auto is_whole_law = [](double n) { return n == 0 || n == 1 || n == 2; };
    const auto [p_impedance, p_current] = percents(zip.p_impedance, zip.p_current, load.p_exponent);
    const auto [q_impedance, q_current] = percents(zip.q_impedance, zip.q_current, load.q_exponent);
    add_at_bus(writing, "load", load,
               {{"p_mw", mega(load.p_kw)},
                {"q_mvar", mega(load.q_kvar)},
                {"const_z_p_percent", p_impedance},
                {"const_i_p_percent", p_current},
                {"const_z_q_percent", q_impedance},
                {"const_i_q_percent", q_current},
                {"sn_mva", nullptr},
                {"scaling", 1.0},
                {"type", "wye"}});
    if (!is_whole_law(load.p_exponent) || !is_whole_law(load.q_exponent)) {
        writing.tell(
            Severity::warning,
            Text::tr("Exponential loads were written as the nearest mix of constant impedance, current and power."),
            load.id);
    }
    if (load.elasticity) {
        writing.tell(Severity::warning, Text::tr("Bids, emissions and commitment data were left out."), load.id);
    }
}

void add_holder(Writing& writing, const Equipment auto& unit, double kw, Json more) {
    more.update({{"p_mw", mega(kw)},
                 {"vm_pu", unit.v_set_pu},
                 {"sn_mva", nullptr},
                 {"min_q_mvar", mega(unit.q_min_kvar)},
                 {"max_q_mvar", mega(unit.q_max_kvar)},
                 {"scaling", 1.0},
                 {"slack", false},
                 {"slack_weight", 0.0},
                 {"reactive_capability_curve", false},
                 {"type", nullptr}});
    add_at_bus(writing, "gen", unit, more);
}

void write_cost(Writing& writing, const Generator& generator, const char* table) {
    std::vector<double> terms = generator.cost.polynomial;
    if (terms.size() > 3 || !generator.cost.points.empty() ||
        (generator.role == GeneratorRole::fixed && !terms.empty())) {
        writing.tell(Severity::warning,
                     Text::tr("Costs that are no quadratic, or belong to a generator of fixed output, were left out."),
                     generator.id);
    } else if (!terms.empty()) {
        terms.resize(3);
        writing.add("poly_cost", {{"element", writing.next_index(table) - 1},
                                  {"et", table},
                                  {"cp0_eur", terms[0]},
                                  {"cp1_eur_per_mw", terms[1]},
                                  {"cp2_eur_per_mw2", terms[2]},
                                  {"cq0_eur", 0.0},
                                  {"cq1_eur_per_mvar", 0.0},
                                  {"cq2_eur_per_mvar2", 0.0}});
    }
    if (generator.emission || generator.commitment) {
        writing.tell(Severity::warning, Text::tr("Bids, emissions and commitment data were left out."), generator.id);
    }
}

void write_unit(Writing& writing, const Generator& generator) {
    Json limits{{"min_p_mw", mega(generator.p_min_kw)}, {"max_p_mw", mega(generator.p_max_kw)}};
    if (generator.has_impedance()) {
        add_at_bus(writing, "xward", generator,
                   {{"ps_mw", 0.0},
                    {"qs_mvar", 0.0},
                    {"pz_mw", 0.0},
                    {"qz_mvar", 0.0},
                    {"r_ohm", generator.r_ohm},
                    {"x_ohm", generator.x_ohm},
                    {"vm_pu", generator.v_set_pu},
                    {"slack_weight", 0.0}});
        return;
    }
    if (generator.role == GeneratorRole::source) {
        limits.update({{"vm_pu", generator.v_set_pu},
                       {"va_degree", generator.angle_deg},
                       {"slack_weight", 1.0},
                       {"min_q_mvar", mega(generator.q_min_kvar)},
                       {"max_q_mvar", mega(generator.q_max_kvar)}});
        add_at_bus(writing, "ext_grid", generator, limits);
    } else if (generator.role == GeneratorRole::voltage) {
        add_holder(writing, generator, generator.p_kw, limits);
    } else {
        add_static(writing, generator, {generator.p_kw, generator.q_kvar}, 1, nullptr);
    }
    write_cost(writing, generator, generator.role == GeneratorRole::source ? "ext_grid" : "gen");
}

void write_voltage_holder(Writing& writing, const Equipment auto& unit, double kw) {
    add_holder(writing, unit, kw, {{"min_p_mw", mega(kw)}, {"max_p_mw", mega(kw)}});
    writing.tell(Severity::warning,
                 Text::tr("DGs and STATCOMs that hold voltage were written as generators, which keep to their reactive "
                          "limits in pandapower only when it is told to enforce them."),
                 unit.id);
}

void write_unit(Writing& writing, const Dg& dg) {
    const Json type = dg.kind == DgKind::photovoltaic ? Json("PV") : dg.kind == DgKind::wind ? Json("WP") : Json();
    if (dg.control == DgControl::voltage) {
        write_voltage_holder(writing, dg, dg.p_kw * dg.output);
    } else if (dg.control == DgControl::induction) {
        add_static(writing, dg, scheduled_power(dg, dg.output), 1, type);
    } else {
        add_static(writing, dg, scheduled_power(dg, 1), dg.output, type);
    }
    if (has_curves(dg)) {
        writing.tell(Severity::warning, Text::tr("Volt-var and volt-watt curves were left out."), dg.id);
    }
}

void write_unit(Writing& writing, const Shunt& shunt) {
    const BankSteps steps = shunt.steps.value_or(BankSteps{.count = 1, .position = 1});
    if (shunt.constant_power) {
        add_static(writing, shunt, ElementTraits<Shunt>::behaviour(shunt).supply_kva, 1, nullptr);
        writing.tell(Severity::note, Text::tr("Capacitors of constant kvar were written as static generators."),
                     shunt.id);
        return;
    }
    add_at_bus(writing, "shunt", shunt,
               {{"q_mvar", mega(-shunt.q_kvar / steps.count)},
                {"p_mw", mega(shunt.p_kw / steps.count)},
                {"vn_kv", writing.kv(shunt.bus)},
                {"step", steps.position},
                {"max_step", steps.count},
                {"id_characteristic_table", nullptr},
                {"step_dependency_table", false}});
    if (steps.control != BankControl::manual) {
        writing.tell(Severity::warning, Text::tr("The controls of capacitor banks were left out."), shunt.id);
    }
}

void write_unit(Writing& writing, const Battery& battery) {
    add_static(writing, battery, battery.p_kw * battery.output, 1, nullptr);
    writing.tell(Severity::warning, Text::tr("Batteries were written as generators, at their present power."),
                 battery.id);
}

void write_unit(Writing& writing, const Regulator& regulator) {
    write_voltage_holder(writing, regulator, 0);
}

} // namespace

void write_equipment(Writing& writing) {
    for_each_equipment(writing.network, [&](const auto& element) { write_unit(writing, element); });
}

} // namespace luciole::pandapower
