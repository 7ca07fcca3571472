#include "core/layout/layout.h"

#include "core/layout/feeder_layout.h"
#include "core/layout/mesh_layout.h"
#include "core/layout/router.h"
#include "core/layout/schematic.h"
#include "core/model/editing/editing.h"
#include "core/model/plain_circuit.h"

namespace luciole {
namespace {

/// A feeder with its ties closed still reads best as a feeder.
bool is_meshed(const Network& network, const Skeleton& skeleton) {
    constexpr int fewest_rings = 3;
    constexpr int several_plants = 3;
    constexpr double rings_per_bus_with_plants = 0.05;
    constexpr double rings_per_bus_without_plants = 0.2;
    const auto plants = std::ranges::count(network.generators, GeneratorRole::voltage, &Generator::role);
    const double rings_per_bus = static_cast<double>(skeleton.rings) / static_cast<double>(network.buses.size());
    return skeleton.rings >= fewest_rings &&
           rings_per_bus > (plants >= several_plants ? rings_per_bus_with_plants : rings_per_bus_without_plants);
}

/// The shift that puts the part where its buses were, or as near as keeps it off the rest of the drawing.
Point free_offset(const Network& network, const Network& part, const std::vector<Id>& buses) {
    constexpr double indent = 4 * grid_step;
    constexpr double room_across = 5 * grid_step;
    constexpr double room_at_ends = 6 * grid_step;
    Network rest = network;
    remove_elements(rest, buses);
    const Schematic others = make_schematic(rest);
    const Schematic own = make_schematic(part);

    Box before;
    Box after;
    for (const Busbar& bar : own.bars) {
        after = after.united(Box::between(bar.centre, bar.centre));
        if (const Busbar* old = network.busbars.find(bar.id)) {
            before = before.united(Box::between(old->centre, old->centre));
        }
    }
    const Point corner =
        before.empty() ? Point{others.bounds.left + indent, others.bounds.bottom} : Point{before.left, before.top};
    const Point wished = snapped(corner - Point{after.left, after.top});
    for (int attempt = 0;; ++attempt) {
        // Alternately below and above, in growing strides.
        const int stride = (attempt + 1) / 2;
        const Point offset = wished + Point{0, (attempt % 2 == 1 ? 1 : -1) * grid_step * stride * (1 + stride)};
        const bool collides = std::ranges::any_of(own.bars, [&](const Busbar& bar) {
            const Box room = Box::around(bar.centre + offset, room_across, bar.length + room_at_ends);
            return others.solids.overlaps(room) || others.lines.overlaps(room);
        });
        if (!collides) {
            return offset;
        }
    }
}

/// Each star point is laid out as a bus, and each leg as a branch.
void lay_out_with_hubs(Network& network, const std::stop_token& stop) {
    Network flat = with_star_buses(network);
    for (std::size_t row = network.branches.size(); row < flat.branches.size(); ++row) {
        flat.branches[row].kind = BranchKind::line;
    }
    lay_out(flat, stop);
    for (std::size_t row = 0; row < network.three_windings.size(); ++row) {
        const auto bends = [&](std::size_t leg) {
            const Wire* wire = flat.wires.find(flat.branches[network.branches.size() + 3 * row + leg].id);
            return wire != nullptr ? wire->bends : Path();
        };
        Hub hub{network.three_windings[row].id, flat.busbars.at(flat.buses[network.buses.size() + row].id).centre,
                bends(0), bends(1), bends(2)};
        std::ranges::reverse(hub.first_bends);
        network.hubs.put(std::move(hub));
    }
    flat.busbars.erase_if([&](const Busbar& bar) { return !network.buses.contains(bar.id); });
    flat.wires.erase_if([&](const Wire& wire) { return !network.branches.contains(wire.id); });
    network.busbars = std::move(flat.busbars);
    network.wires = std::move(flat.wires);
}

} // namespace

void lay_out(Network& network, const std::stop_token& stop) {
    network.busbars = {};
    network.wires = {};
    network.hubs = {};
    if (!network.three_windings.empty()) {
        lay_out_with_hubs(network, stop);
        return;
    }
    if (network.buses.empty()) {
        return;
    }
    const Skeleton skeleton = make_skeleton(network);
    std::vector<Id> unrouted;
    if (is_meshed(network, skeleton)) {
        lay_out_mesh(network);
        std::ranges::transform(network.branches, std::back_inserter(unrouted), &Branch::id);
    } else {
        lay_out_feeder(network, skeleton);
        for (const Skeleton::Link& tie : skeleton.ties) {
            unrouted.push_back(network.branches[tie.branch].id);
        }
    }
    route_wires(network, unrouted, stop);
}

void lay_out_part(Network& network, const std::vector<Id>& buses, const std::stop_token& stop) {
    Network part = extract(network, buses);
    if (part.buses.size() == network.buses.size()) {
        lay_out(network, stop);
        return;
    }
    lay_out(part, stop);
    const Point offset = free_offset(network, part, buses);
    for (Busbar bar : part.busbars) {
        bar.centre = bar.centre + offset;
        network.busbars.put(bar);
    }
    network.wires.erase_if([&](const Wire& wire) { return part.branches.contains(wire.id); });
    for (Wire wire : part.wires) {
        for (Point& bend : wire.bends) {
            bend = bend + offset;
        }
        network.wires.put(std::move(wire));
    }
    for (const Hub& hub : part.hubs) {
        network.hubs.put(moved(hub, offset));
    }
    std::vector<Id> crossing;
    for (const Branch& branch : network.branches) {
        if (part.buses.contains(branch.from) != part.buses.contains(branch.to)) {
            crossing.push_back(branch.id);
        }
    }
    route_wires(network, crossing, stop);
}

void complete_drawing(Network& network, const std::stop_token& stop) {
    std::vector<Id> missing;
    for (const Bus& bus : network.buses) {
        if (!network.busbars.contains(bus.id)) {
            missing.push_back(bus.id);
        }
    }
    if (!missing.empty()) {
        lay_out_part(network, missing, stop);
    }
}

} // namespace luciole
