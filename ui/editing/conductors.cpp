#include "ui/editing/conductors.h"

#include "core/base/input_error.h"

#include <QCoreApplication>

#include <set>

namespace luciole::ui {
namespace {

enum Typical { lowVoltageBundle = 0, mediumOverhead = 3, highOverhead = 6 };

/// Round figures for aluminium conductors at 20 °C and 50 Hz, named by their cross-section.
std::vector<Conductor> typicalConductors() {
    const auto named = [](const QString& pattern, int squareMillimetres) {
        return pattern.arg(squareMillimetres).toStdString();
    };
    const QString bundle = QCoreApplication::translate("Conductors", "LV bundle %1 mm²");
    const QString overhead = QCoreApplication::translate("Conductors", "Overhead %1 mm²");
    const QString cable = QCoreApplication::translate("Conductors", "Cable %1 mm²");
    return {
        {Id::none, named(bundle, 70), 0.443, 0.08, 0, 210},     {Id::none, named(bundle, 150), 0.206, 0.08, 0, 340},
        {Id::none, named(overhead, 54), 0.603, 0.38, 3, 190},   {Id::none, named(overhead, 148), 0.224, 0.35, 3.3, 360},
        {Id::none, named(cable, 150), 0.206, 0.12, 80, 300},    {Id::none, named(cable, 240), 0.125, 0.11, 95, 410},
        {Id::none, named(overhead, 366), 0.091, 0.39, 2.9, 630}};
}

void makeOf(const Conductor& conductor, Branch& line) {
    line.unit = ImpedanceUnit::ohm;
    line.r = conductor.r_ohm_per_km * line.length_km;
    line.x = conductor.x_ohm_per_km * line.length_km;
    line.b = conductor.b_us_per_km * line.length_km;
    line.rating = conductor.rating_a;
    line.rating_unit = RatingUnit::ampere;
}

const Conductor* named(const Table<Conductor>& catalogue, const std::string& name) {
    const auto found = std::ranges::find(catalogue, name, &Conductor::name);
    return found == catalogue.end() || name.empty() ? nullptr : &*found;
}

} // namespace

std::vector<Conductor> catalogueOf(const Network& network) {
    return network.conductors.empty() ? typicalConductors()
                                      : std::vector(network.conductors.begin(), network.conductors.end());
}

void setCatalogue(Network& network, const std::vector<Conductor>& catalogue) {
    const Table<Conductor> old = network.conductors;
    network.conductors.erase_if(
        [&](const Conductor& entry) { return std::ranges::count(catalogue, entry.id, &Conductor::id) == 0; });
    const Table<Conductor> survivors = network.conductors;
    std::set<std::string> names;
    for (const Conductor& conductor : catalogue) {
        if (conductor.name.empty() || !names.insert(conductor.name).second) {
            throw InputError(Text::tr("Each conductor needs a name of its own."));
        }
        if (survivors.contains(conductor.id)) {
            network.conductors.put(conductor);
        } else {
            network.add(conductor);
        }
    }
    for (Branch& line : network.branches) {
        if (const Conductor* before = named(old, line.conductor)) {
            const Conductor* after = survivors.contains(before->id) ? network.conductors.find(before->id) : nullptr;
            line.conductor = after != nullptr ? after->name : "";
            if (after != nullptr && *after != *before) {
                makeOf(*after, line);
            }
        }
    }
}

void applyConductor(Network& network, Branch& line) {
    if (!line.conductor.empty() && network.conductors.empty()) {
        setCatalogue(network, typicalConductors());
    }
    if (const Conductor* conductor = named(network.conductors, line.conductor)) {
        makeOf(*conductor, line);
    } else {
        line.conductor.clear();
    }
}

void makeTypicalLine(Network& network, Branch& line) {
    const double kv = network.buses.at(line.to).kv;
    if (kv == 0) {
        line.unit = ImpedanceUnit::per_unit;
        line.r = 0.02;
        line.x = 0.06;
        return;
    }
    const Conductor typical = typicalConductors()[kv < 1.1  ? lowVoltageBundle
                                                  : kv < 40 ? mediumOverhead
                                                            : highOverhead];
    line.length_km = kv < 1.1 ? 0.05 : kv < 40 ? 2 : 20;
    line.conductor = typical.name;
    makeOf(typical, line);
    applyConductor(network, line);
}

} // namespace luciole::ui
