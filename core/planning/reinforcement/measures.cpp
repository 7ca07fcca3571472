#include "core/planning/reinforcement/measures.h"

#include "core/flow/controls/controls.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/editing/new_elements.h"
#include "core/model/ground.h"
#include "core/model/names.h"
#include "core/model/phases/equivalents.h"

namespace luciole::reinforcement {
namespace {

void set_tap(const Measure& measure, Network& network) {
    if (Generator* source = network.generators.find(measure.element)) {
        source->v_set_pu = measure.size;
    } else if (!measure.is_set_point) {
        set_position(network, measure.element, measure.size);
    } else if (Branch* branch = network.branches.find(measure.element)) {
        branch->taps->v_set_pu = measure.size;
    } else {
        network.three_windings.at(measure.element).taps->v_set_pu = measure.size;
    }
}

void add_regulator(const Measure& measure, Network& network) {
    make_way_for_a_control(network);
    const bool at_from_end = network.branches.at(measure.element).from == measure.bus;
    network.branches.at(insert_line_regulator(network, measure.element, at_from_end).regulator).taps->v_set_pu =
        measure.size;
}

void restring(const Measure& measure, Network& network) {
    Branch& line = network.branches.at(measure.element);
    if (measure.conductor.empty()) {
        ++line.circuits;
        return;
    }
    line.length_km = measure.size;
    line.conductor = measure.conductor;
    apply_conductor(network, line);
}

Text describe_work_on_branch(const Network& network, const Measure& measure) {
    const Branch& branch = network.branches.at(measure.element);
    const Text pattern = measure.kind == Kind::switching   ? measure.size != 0 ? Text::tr("Close branch %1 (%2–%3)")
                                                                               : Text::tr("Open branch %1 (%2–%3)")
                         : measure.kind == Kind::regulator ? Text::tr("Regulator in branch %1 (%2–%3), set to %4")
                         : measure.conductor.empty()       ? Text::tr("One more circuit beside branch %1 (%2–%3), %4")
                                                           : Text::tr("%5 on branch %1 (%2–%3), %4");
    const Text text = pattern.arg(branch_number(network, branch.id))
                          .arg(bus_label(network.buses.at(branch.from)))
                          .arg(bus_label(network.buses.at(branch.to)));
    return measure.kind == Kind::switching ? with_switch_name(text, branch)
           : measure.kind == Kind::regulator
               ? text.arg(measure.size, Unit::pu)
               : text.arg(measure.size, Unit::km, 2).arg(conductor_name(measure.conductor));
}

} // namespace

const char* kind_key(Kind kind) {
    constexpr std::array keys{"switch", "tap", "capacitor", "regulator", "conductor", "battery"};
    return keys.at(static_cast<std::size_t>(kind));
}

Text kind_name(Kind kind) {
    return std::array{Text::tr("Switching"),       Text::tr("Tap settings"), Text::tr("Capacitor banks"),
                      Text::tr("Line regulators"), Text::tr("Conductors"),   Text::tr("Batteries")}
        .at(static_cast<std::size_t>(kind));
}

double Prices::line(double km, double rating_a) const {
    constexpr double usual_a = 300;
    return line_site + km * line_per_km * (1 + (rating_a > 0 ? rating_a / usual_a : 1)) / 2;
}

double Prices::energy(double kwh) const {
    double annuity = 0;
    for (int year = 1; year <= years; ++year) {
        annuity += std::pow(1 + discount_percent / 100, -year);
    }
    return annuity * energy_per_mwh * kwh / 1e3;
}

void apply(const Measure& measure, Network& network) {
    switch (measure.kind) {
    case Kind::switching: network.branches.at(measure.element).closed = measure.size != 0; break;
    case Kind::tap: set_tap(measure, network); break;
    case Kind::capacitor: network.add(Shunt{.bus = measure.bus, .q_kvar = measure.size}); break;
    case Kind::regulator: add_regulator(measure, network); break;
    case Kind::conductor: restring(measure, network); break;
    case Kind::battery:
        network.add(Battery{
            .bus = measure.bus, .p_kw = measure.size, .energy_kwh = measure.energy_kwh, .output = measure.output});
        break;
    }
}

Network with_measures(Network network, const Measures& measures) {
    for (const Measure& measure : measures) {
        apply(measure, network);
    }
    return network;
}

double cost_of(const Measures& measures) {
    double cost = 0;
    for (const Measure& measure : measures) {
        cost += measure.cost;
    }
    return cost;
}

Text describe(const Network& network, const Measure& measure) {
    switch (measure.kind) {
    case Kind::tap:
        return (measure.is_set_point ? Text::tr("%1: set-point to %2") : Text::tr("%1: tap to position %2"))
            .arg(mention(network, measure.element))
            .arg(measure.size, measure.is_set_point ? Unit::pu : Unit::none);
    case Kind::capacitor:
        return Text::tr("Bank of %1 at bus %2")
            .arg(measure.size, Unit::kvar)
            .arg(bus_label(network.buses.at(measure.bus)));
    case Kind::battery:
        return Text::tr("Battery of %1 and %2 at bus %3")
            .arg(measure.size, Unit::kw)
            .arg(measure.energy_kwh, Unit::kwh)
            .arg(bus_label(network.buses.at(measure.bus)));
    default: return describe_work_on_branch(network, measure);
    }
}

LineLength length_of(const Network& network, const Branch& line) {
    if (line.length_km > 0) {
        return {line.length_km};
    }
    if (const double km = ground_length_km(network, line, network.properties.map_unit).value_or(0); km > 0) {
        return {km};
    }
    const double kv = network.buses.at(line.to).kv;
    if (kv <= 0) {
        return {};
    }
    const ZeroSequence ohms = ohms_of(network, line);
    const double ohm_per_km = is_low_voltage(kv) ? 0.45 : kv < high_voltage_from_kv ? 0.71 : 0.4;
    return {std::round(1e3 * std::hypot(ohms.r_ohm, ohms.x_ohm) / ohm_per_km) / 1e3, true};
}

} // namespace luciole::reinforcement
