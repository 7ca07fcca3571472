#include "core/model/catalogue/conductors.h"

#include "core/model/catalogue/entries.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

namespace luciole {
namespace {

enum TypicalRow { low_voltage_bundle = 0, medium_overhead = 3, high_overhead = 6 };

/// Round figures for aluminium conductors at 20 °C and 50 Hz, named by their cross-section.
std::vector<std::pair<Text, Conductor>> named_typical_conductors() {
    const auto entry = [](const Text& pattern, int mm2, double r, double x, double b, double rating) {
        return std::pair(pattern.arg(mm2), Conductor{Id::none, {}, r, x, b, rating});
    };
    const Text bundle = Text::tr("LV bundle %1 mm²");
    const Text overhead = Text::tr("Overhead %1 mm²");
    const Text cable = Text::tr("Cable %1 mm²");
    return {entry(bundle, 70, 0.443, 0.08, 0, 210),     entry(bundle, 150, 0.206, 0.08, 0, 340),
            entry(overhead, 54, 0.603, 0.38, 3, 190),   entry(overhead, 148, 0.224, 0.35, 3.3, 360),
            entry(cable, 150, 0.206, 0.12, 80, 300),    entry(cable, 240, 0.125, 0.11, 95, 410),
            entry(overhead, 366, 0.091, 0.39, 2.9, 630)};
}

std::vector<Conductor> typical_conductors(const Formatter& words) {
    std::vector<Conductor> conductors;
    for (const auto& [name, conductor] : named_typical_conductors()) {
        conductors.emplace_back(conductor).name = words.text(name);
    }
    return conductors;
}

void make_of(const Network& network, const Conductor& conductor, Branch& line) {
    const bool has_its_matrices = network.properties.three_phase && line.kind != BranchKind::transformer &&
                                  order_of(conductor.matrices) == conductor_count(line.wiring);
    line.wiring.matrices = has_its_matrices ? conductor.matrices : LineMatrices();
    scale(line.wiring.matrices, line.length_km);
    line.zero_sequence = conductor.zero_sequence;
    if (!line.zero_sequence && network.properties.three_phase && !has_its_matrices) {
        line.zero_sequence =
            usual_zero_sequence({conductor.r_ohm_per_km, conductor.x_ohm_per_km, conductor.b_us_per_km});
    }
    if (line.zero_sequence) {
        scale(*line.zero_sequence, line.length_km);
    }
    line.unit = ImpedanceUnit::ohm;
    line.r = conductor.r_ohm_per_km * line.length_km;
    line.x = conductor.x_ohm_per_km * line.length_km;
    line.b = conductor.b_us_per_km * line.length_km;
    line.g = 0;
    line.rating = conductor.rating_a;
    line.rating_unit = RatingUnit::ampere;
}

} // namespace

std::vector<Conductor> catalogue_of(const Network& network, const Formatter& words) {
    return network.conductors.empty() ? typical_conductors(words)
                                      : std::vector(network.conductors.begin(), network.conductors.end());
}

Text conductor_name(const std::string& name) {
    for (const auto& [typical, conductor] : named_typical_conductors()) {
        if (typical.english() == name) {
            return typical;
        }
    }
    return Text::verbatim(name);
}

void set_catalogue(Network& network, const std::vector<Conductor>& catalogue) {
    const auto changed_entry = replace_entries(network, catalogue, Text::tr("Each conductor needs a name of its own."));
    for (Branch& line : network.branches) {
        if (const Conductor* conductor = changed_entry(line.conductor)) {
            make_of(network, *conductor, line);
        }
    }
}

void apply_conductor(Network& network, Branch& line, const Formatter& words) {
    if (!line.conductor.empty() && network.conductors.empty()) {
        set_catalogue(network, typical_conductors(words));
    }
    if (const Conductor* conductor = entry_named(network.conductors, line.conductor)) {
        make_of(network, *conductor, line);
    } else {
        line.conductor.clear();
    }
}

void make_typical_line(Network& network, Branch& line, const Formatter& words) {
    const double kv = network.buses.at(line.to).kv;
    if (kv == 0) {
        constexpr std::complex<double> typical_pu(0.02, 0.06);
        line.unit = ImpedanceUnit::per_unit;
        line.r = typical_pu.real();
        line.x = typical_pu.imag();
        return;
    }
    const auto [row, length_km] = is_low_voltage(kv)          ? std::pair(low_voltage_bundle, 0.05)
                                  : kv < high_voltage_from_kv ? std::pair(medium_overhead, 2.0)
                                                              : std::pair(high_overhead, 20.0);
    const Conductor typical = typical_conductors(words)[row];
    line.length_km = length_km;
    line.conductor = typical.name;
    make_of(network, typical, line);
    apply_conductor(network, line, words);
}

} // namespace luciole
