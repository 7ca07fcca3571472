#include "core/base/rounding.h"
#include "core/base/typed_text.h"
#include "core/io/pandapower/read/reading.h"

namespace luciole::pandapower {
namespace {

using Kva = std::complex<double>;

template <class Element>
Element at_its_bus(const Reading& reading, const Row& row) {
    return {.name = row.text("name"), .bus = reading.bus(row), .in_service = row.flag("in_service", true)};
}

Kva stated_power(const Row& row) {
    return {row.kilo("p_mw"), row.kilo_or("q_mvar", 0)};
}

Kva three_phases(const Row& row) {
    Kva sum;
    for (const std::string phase : {"a", "b", "c"}) {
        sum += Kva(row.kilo_or("p_" + phase + "_mw", 0), row.kilo_or("q_" + phase + "_mvar", 0));
    }
    return sum;
}

Id add_load(Reading& reading, const Row& row, Kva kva, std::optional<ZipShares> zip = {}) {
    auto load = at_its_bus<Load>(reading, row);
    const double scaling = row.number_or("scaling", 1);
    load.p_kw = tidied(kva.real() * scaling);
    load.q_kvar = tidied(kva.imag() * scaling);
    load.zip = zip;
    const Id id = reading.add(row, std::move(load));
    if (scaling != 1) {
        reading.tell(Severity::note, Text::tr("Loads whose “scaling” was multiplied into their power: %1."));
    }
    return id;
}

/// A unit that draws active power is a load.
Id add_unit(Reading& reading, const Row& row, Kva supplied) {
    const double scaling = row.number_or("scaling", 1);
    if (supplied.real() < 0 || scaling < 0) {
        return add_load(reading, row, -supplied);
    }
    auto dg = at_its_bus<Dg>(reading, row);
    const std::string type = lower_case(row.text("type"));
    dg.kind = type.starts_with("pv") || type.starts_with("solar") || type.starts_with("photo") ? DgKind::photovoltaic
              : type.starts_with("wp") || type.starts_with("wind")                             ? DgKind::wind
                                                                                               : DgKind::generic;
    dg.p_kw = supplied.real();
    dg.q_kvar = supplied.imag();
    dg.output = scaling;
    return reading.add(row, std::move(dg));
}

void read_load(Reading& reading, const Row& row) {
    const auto share = [&](const char* own, const char* common) {
        return row.number_or(own, row.number_or(common, 0)) / 100;
    };
    const ZipShares zip{share("const_z_p_percent", "const_z_percent"), share("const_i_p_percent", "const_i_percent"),
                        share("const_z_q_percent", "const_z_percent"), share("const_i_q_percent", "const_i_percent")};
    add_load(reading, row, stated_power(row), zip == ZipShares() ? std::nullopt : std::optional(zip));
}

void read_motor(Reading& reading, const Row& row) {
    const double kw =
        row.kilo("pn_mech_mw") * row.number_or("loading_percent", 100) / row.number_or("efficiency_percent", 100);
    reading.tell(Severity::note, Text::tr("Motors read as loads of constant power: %1."),
                 add_load(reading, row, {kw, kw * std::tan(std::acos(row.number("cos_phi")))}));
}

void read_storage(Reading& reading, const Row& row) {
    const Kva drawn = stated_power(row);
    reading.tell(Severity::note, Text::tr("Storage units read at their present power, without their charge: %1."),
                 drawn.real() < 0 ? add_unit(reading, row, -drawn) : add_load(reading, row, drawn));
}

Text unbalanced_remark() {
    return Text::tr("Loads and generators given by phase, which were added up and solved as balanced: %1.");
}

void read_generator(Reading& reading, const Row& row, const std::string& table) {
    auto generator = at_its_bus<Generator>(reading, row);
    const bool is_grid = table == "ext_grid";
    generator.role = is_grid || row.flag("slack", false) ? GeneratorRole::source : GeneratorRole::voltage;
    generator.p_kw = is_grid ? 0 : tidied(row.kilo("p_mw") * row.number_or("scaling", 1));
    generator.v_set_pu = row.number("vm_pu");
    generator.angle_deg = is_grid ? row.number_or("va_degree", 0) : 0;
    generator.p_min_kw = row.kilo_or("min_p_mw", -unlimited);
    generator.p_max_kw = row.kilo_or("max_p_mw", unlimited);
    generator.q_min_kvar = row.kilo_or("min_q_mvar", -unlimited);
    generator.q_max_kvar = row.kilo_or("max_q_mvar", unlimited);
    reading.add(table, row, std::move(generator));
}

void read_cost(Reading& reading, const Row& row) {
    const std::string table = row.text("et");
    if (const Id id = table == "gen" || table == "ext_grid" ? reading.find(table, row.whole("element")) : Id::none;
        id != Id::none) {
        reading.network.generators.at(id).cost.polynomial = {
            row.number_or("cp0_eur", 0), row.number_or("cp1_eur_per_mw", 0), row.number_or("cp2_eur_per_mw2", 0)};
    } else {
        reading.tell(Severity::note,
                     Text::tr("Costs of anything but generators and external grids were not read: %1."));
    }
}

/// What it consumes at its own voltage, at the step that it stands at.
Kva tabulated_shunt(Reading& reading, const Row& row) {
    for (const Row& step : reading.file.table("shunt_characteristic_table").rows()) {
        if (step.number("id_characteristic") == row.number("id_characteristic_table") &&
            step.number("step") == row.number("step")) {
            reading.tell(Severity::warning, Text::tr("Shunts whose table of steps was fixed at the present one: %1."));
            return {step.kilo_or("p_mw", 0), step.kilo("q_mvar")};
        }
    }
    row.refuse(Text::tr("Table “%1” has no row for its step.").arg(std::string("shunt_characteristic_table")));
}

void read_shunt(Reading& reading, const Row& row) {
    constexpr double most_steps = 1000;
    auto shunt = at_its_bus<Shunt>(reading, row);
    const double step = row.number_or("step", 1);
    const double count = std::max({row.number_or("max_step", 1), step, 1.0});
    Kva consumed(row.kilo_or("p_mw", 0), row.kilo("q_mvar"));
    if (row.flag("step_dependency_table", false)) {
        consumed = tabulated_shunt(reading, row);
    } else if (step >= 0 && step == std::floor(step) && count == std::floor(count) && count <= most_steps &&
               (count > 1 || step == 0)) {
        shunt.steps = BankSteps{.count = static_cast<int>(count), .position = static_cast<int>(step)};
        consumed *= count;
    } else {
        consumed *= step;
    }
    consumed *= std::pow(reading.kv(shunt.bus) / row.number_or("vn_kv", reading.kv(shunt.bus)), 2);
    shunt.p_kw = tidied(consumed.real());
    shunt.q_kvar = -tidied(consumed.imag());
    reading.add(row, std::move(shunt));
}

void read_ward(Reading& reading, const Row& row) {
    const Kva constant(row.kilo("ps_mw"), row.kilo("qs_mvar"));
    const Id load = constant != 0.0 ? add_load(reading, row, constant) : Id::none;
    auto shunt = at_its_bus<Shunt>(reading, row);
    shunt.p_kw = row.kilo("pz_mw");
    shunt.q_kvar = -row.kilo("qz_mvar");
    if (shunt.p_kw != 0 || shunt.q_kvar != 0) {
        reading.add(row, std::move(shunt));
    }
    reading.tell(
        Severity::note,
        Text::tr("Ward equivalents read as a load, a shunt and, if extended, a generator behind an impedance: %1."),
        load);
}

void read_extended_ward(Reading& reading, const Row& row) {
    read_ward(reading, row);
    auto generator = at_its_bus<Generator>(reading, row);
    generator.role = GeneratorRole::voltage;
    generator.v_set_pu = row.number("vm_pu");
    generator.p_min_kw = generator.p_max_kw = 0;
    generator.r_ohm = row.number("r_ohm");
    generator.x_ohm = row.number("x_ohm");
    reading.add(row, std::move(generator));
}

} // namespace

void read_equipment(Reading& reading) {
    const auto each = [&](const char* table, auto read) {
        for (const Row& row : reading.file.table(table).rows()) {
            read(reading, row);
        }
    };
    for (const char* name : {"load", "sgen", "storage"}) {
        for (const Frame& table = reading.file.table(name); const Row& row : table.rows()) {
            if ((table.has("q_mvar") && row.cell("q_mvar") == nullptr) ||
                (table.has("scaling") && row.cell("scaling") == nullptr)) {
                reading.tell(Severity::warning,
                             Text::tr("Rows with an empty “q_mvar” or “scaling”, which were read as 0 and 1: %1."));
            }
        }
    }
    each("ext_grid", [](Reading& to, const Row& row) { read_generator(to, row, "ext_grid"); });
    each("gen", [](Reading& to, const Row& row) { read_generator(to, row, "gen"); });
    each("poly_cost", read_cost);
    each("load", read_load);
    each("asymmetric_load", [](Reading& to, const Row& row) {
        to.tell(Severity::warning, unbalanced_remark(), add_load(to, row, three_phases(row)));
    });
    each("motor", read_motor);
    each("sgen", [](Reading& to, const Row& row) { add_unit(to, row, stated_power(row)); });
    each("asymmetric_sgen", [](Reading& to, const Row& row) {
        to.tell(Severity::warning, unbalanced_remark(), add_unit(to, row, three_phases(row)));
    });
    each("storage", read_storage);
    each("shunt", read_shunt);
    each("ward", read_ward);
    each("xward", read_extended_ward);
}

} // namespace luciole::pandapower
