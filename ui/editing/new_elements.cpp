#include "ui/editing/new_elements.h"

#include "core/base/input_error.h"
#include "core/layout/wire_path.h"
#include "core/model/editing/editing.h"
#include "core/model/per_unit.h"
#include "ui/editing/conductors.h"

namespace luciole::ui {
namespace {

constexpr double highVoltageKv = 63;
constexpr double mediumVoltageKv = 20;
constexpr double lowVoltageKv = 0.4;

bool isLowVoltage(const Bus& bus) {
    return bus.kv > 0 && bus.kv < 1.1;
}

/// The nearest of 1, 2 and 5 times a power of ten.
double roundSize(double size) {
    const double decade = std::pow(10, std::floor(std::log10(size)));
    const double digit = size / decade;
    return decade * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
}

bool hasBranch(const Network& network, Id bus) {
    return std::ranges::any_of(network.branches,
                               [&](const Branch& each) { return each.from == bus || each.to == bus; });
}

bool hasSource(const Network& network, Id bus) {
    return std::ranges::any_of(network.generators, [&](const Generator& each) {
        return each.bus == bus && each.role == GeneratorRole::source;
    });
}

double typicalLoadKw(const Network& network, const Bus& bus) {
    std::vector<double> others;
    for (const Load& load : network.loads) {
        if (load.p_kw > 0 && network.buses.at(load.bus).kv == bus.kv) {
            others.push_back(load.p_kw);
        }
    }
    if (!others.empty()) {
        std::ranges::sort(others);
        return roundSize(others[others.size() / 2]);
    }
    if (bus.kv == 0) {
        return roundSize(0.05 * base_kva(network));
    }
    return isLowVoltage(bus) ? 20 : roundSize(std::clamp(1.25 * bus.kv * bus.kv, 50.0, 50e3));
}

/// Large enough to make a visible difference, and small enough to help.
double typicalUnitKw(const Network& network, const Bus& bus) {
    const double load = typicalLoadKw(network, bus);
    return isLowVoltage(bus) ? load : roundSize(std::clamp(0.12 * total_load(network).real(), load, 10 * load));
}

void makeTypicalTransformer(const Network& network, Branch& branch) {
    const Bus& from = network.buses.at(branch.from);
    const Bus& to = network.buses.at(branch.to);
    const Bus& secondary = from.kv < to.kv ? from : to;
    const bool distribution = isLowVoltage(secondary);
    branch.kind = BranchKind::transformer;
    branch.unit = ImpedanceUnit::per_unit;
    branch.rating = distribution ? 630 : secondary.kv > 40 || secondary.kv == 0 ? 100e3 : 20e3;
    const double impedance = distribution ? 0.04 : 0.12;
    const double resistance = distribution ? 0.01 : 0.005;
    branch.r = resistance * base_kva(network) / branch.rating;
    branch.x = std::sqrt(impedance * impedance - resistance * resistance) * base_kva(network) / branch.rating;
}

/// A bus that nothing is joined to yet takes the voltage that its first branch implies.
void settleVoltages(Network& network, BranchStyle style, Bus& from, Bus& to) {
    const bool fromIsFree = !hasBranch(network, from.id);
    const bool toIsFree = !hasBranch(network, to.id);
    if (style != BranchStyle::transformer) {
        if (toIsFree && !hasSource(network, to.id)) {
            to.kv = from.kv;
        } else if (fromIsFree) {
            from.kv = to.kv;
        }
    } else if (from.kv == to.kv && from.kv > 0) {
        if (fromIsFree && hasSource(network, from.id) && from.kv == mediumVoltageKv) {
            from.kv = highVoltageKv; // Straight after the source, it is the substation's transformer.
        } else if (toIsFree && !isLowVoltage(from)) {
            to.kv = from.kv > 40 ? mediumVoltageKv : lowVoltageKv;
        }
    }
}

void requireOneVoltage(const Bus& from, const Bus& to) {
    if (from.kv != to.kv) {
        throw InputError(Text::tr("Bus %1 is at %2 and bus %3 at %4: only a transformer can join them.")
                             .arg(from.number)
                             .arg(from.kv, Unit::kv)
                             .arg(to.number)
                             .arg(to.kv, Unit::kv));
    }
}

Id addBusLike(Network& network, const Bus& model, Point centre, bool vertical) {
    const bool pinned = model.v_min_pu == model.v_max_pu; // As the source buses of published feeders are.
    Bus bus{.number = next_bus_number(network), .kv = model.kv};
    if (!pinned) {
        bus.v_min_pu = model.v_min_pu;
        bus.v_max_pu = model.v_max_pu;
    }
    const Id id = network.add(bus);
    network.busbars.put({id, centre, shortest_bar, vertical});
    return id;
}

} // namespace

Id addBus(Network& network, Point centre) {
    if (network.busbars.empty()) {
        const Id first = addBusLike(network, {.kv = mediumVoltageKv}, centre, true);
        addEquipment(network, SymbolKind::source, first);
        return first;
    }
    const Busbar nearest =
        std::ranges::min(network.busbars, {}, [&](const Busbar& bar) { return manhattan(bar.centre, centre); });
    return addBusLike(network, network.buses.at(nearest.id), centre, nearest.vertical);
}

Id addBranch(Network& network, BranchStyle style, Id from, Id to) {
    if (from == to) {
        throw InputError(Text::tr("A branch needs two different buses."));
    }
    settleVoltages(network, style, network.buses.at(from), network.buses.at(to));
    const bool tie = style == BranchStyle::tie;
    Branch branch{.from = from, .to = to, .closed = !tie, .has_switch = style != BranchStyle::transformer};
    if (style == BranchStyle::transformer) {
        makeTypicalTransformer(network, branch);
    } else {
        requireOneVoltage(network.buses.at(from), network.buses.at(to));
        makeTypicalLine(network, branch);
    }
    return network.add(branch);
}

Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) {
    const Id bus = addBusLike(network, network.buses.at(from), centre, network.busbars.at(from).vertical);
    addBranch(network, style, from, bus);
    return bus;
}

Id insertBus(Network& network, Id line, Point point) {
    Branch first = network.branches.at(line);
    if (first.kind == BranchKind::transformer) {
        throw InputError(Text::tr("A bus can be inserted into a line, but not into a transformer."));
    }
    const Wire* wire = network.wires.find(line);
    const Path path =
        wire_path(network.busbars.at(first.from), network.busbars.at(first.to), wire != nullptr ? wire->bends : Path());
    std::size_t cut = 1;
    const auto segment = [&](std::size_t end) { return Box::between(path[end - 1], path[end]); };
    for (std::size_t end = 2; end < path.size(); ++end) {
        cut = segment(end).distance_to(point) < segment(cut).distance_to(point) ? end : cut;
    }
    const Point centre = segment(cut).nearest_to(snapped(point));
    const Id bus = addBusLike(network, network.buses.at(first.to), centre, segment(cut).height() == 0);

    for (double* shared : {&first.r, &first.x, &first.b, &first.length_km}) {
        *shared /= 2;
    }
    Branch second = first;
    second.name.clear();
    second.from = first.to = bus;
    second.closed = true;
    second.tap = 1;
    second.shift_deg = 0;
    network.branches.put(first);

    Path before(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(cut));
    Path after(path.begin() + static_cast<std::ptrdiff_t>(cut), path.end());
    before.push_back(centre);
    after.insert(after.begin(), centre);
    network.wires.put({line, bends_of(before)});
    network.wires.put({network.add(second), bends_of(after)});
    return bus;
}

Id addEquipment(Network& network, SymbolKind kind, Id bus) {
    const double load = typicalLoadKw(network, network.buses.at(bus));
    const double unit = typicalUnitKw(network, network.buses.at(bus));
    switch (kind) {
    case SymbolKind::load: return network.add(Load{.bus = bus, .p_kw = load, .q_kvar = 0.4 * load});
    case SymbolKind::dg: return network.add(Dg{.bus = bus, .p_kw = unit});
    case SymbolKind::shunt: return network.add(Shunt{.bus = bus, .q_kvar = roundSize(0.4 * unit)});
    case SymbolKind::regulator:
        return network.add(Regulator{.bus = bus, .q_min_kvar = -2 * unit, .q_max_kvar = 2 * unit});
    case SymbolKind::generator:
        return network.add(Generator{.bus = bus,
                                     .role = GeneratorRole::voltage,
                                     .p_kw = unit,
                                     .p_min_kw = 0,
                                     .p_max_kw = 2 * unit,
                                     .q_min_kvar = -unit,
                                     .q_max_kvar = unit});
    case SymbolKind::source: break;
    }
    if (hasSource(network, bus)) {
        throw InputError(Text::tr("Bus %1 already has a source.").arg(network.buses.at(bus).number));
    }
    return network.add(Generator{.bus = bus});
}

void reconnect(Network& network, Id branch, bool fromEnd, Id bus) {
    Branch& moved = network.branches.at(branch);
    Id& end = fromEnd ? moved.from : moved.to;
    if (end == bus) {
        return;
    }
    end = bus;
    if (moved.kind == BranchKind::line) {
        requireOneVoltage(network.buses.at(moved.from), network.buses.at(moved.to));
    }
    network.wires.erase(branch);
}

void moveEquipment(Network& network, Id equipment, Id bus) {
    for_each_equipment(network, [&](auto& element) { element.bus = element.id == equipment ? bus : element.bus; });
}

Point placeAfter(const Schematic& schematic, const Busbar& bar) {
    for (int attempt = 0;; ++attempt) {
        const int lanes = (attempt + 1) / 2;
        const Point step{10 * grid_step, (attempt % 2 == 1 ? lanes : -lanes) * 10 * grid_step};
        const Point centre = bar.centre + transposed(step, !bar.vertical);
        const Box room = Box::around(centre, 6 * grid_step, 6 * grid_step);
        if (!schematic.solids.overlaps(room) && !schematic.lines.overlaps(room)) {
            return centre;
        }
    }
}

} // namespace luciole::ui
