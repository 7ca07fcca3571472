#include "ui/editing/drawing_edits.h"

#include "core/layout/insertion.h"
#include "core/layout/router.h"
#include "core/layout/wire_path.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/topology/topology.h"
#include "ui/common/wording.h"

namespace luciole::ui {
namespace {

Id addBusLike(Network& network, const Bus& model, Point centre, bool vertical) {
    const Id id = add_bus_like(network, model);
    network.busbars.put({id, centre, shortest_bar, vertical});
    return id;
}

void drawBeside(Network& network, Id bus, Id neighbour) {
    const Busbar beside = network.busbars.at(neighbour);
    network.busbars.put({bus, beside.centre}); // Or it would stand at the origin, and be in the way there.
    network.busbars.put({bus, placeAfter(make_schematic(network), beside), shortest_bar, beside.vertical});
}

} // namespace

Id addBus(Network& network, Point centre) {
    if (network.busbars.empty()) {
        const Id first = addBusLike(network, {.kv = typical_medium_kv}, centre, true);
        add_source(network, first);
        return first;
    }
    const Busbar nearest =
        std::ranges::min(network.busbars, {}, [&](const Busbar& bar) { return manhattan(bar.centre, centre); });
    return addBusLike(network, network.buses.at(nearest.id), centre, nearest.vertical);
}

Id addBranch(Network& network, BranchStyle style, Id from, Id to) {
    const Id branch = add_branch(network, style, from, to, Wording().formatter());
    route_wires(network, {branch});
    return branch;
}

Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) {
    const Id bus = addBusLike(network, network.buses.at(from), centre, network.busbars.at(from).vertical);
    addBranch(network, style, from, bus);
    tidy_wires(network, {bus});
    return bus;
}

Id addBusBeside(Network& network, Id neighbour) {
    const Id bus = add_bus_like(network, network.buses.at(neighbour));
    drawBeside(network, bus, neighbour);
    return bus;
}

Id addThreeWinding(Network& network, Id bus) {
    const Busbar bar = network.busbars.at(bus);
    const Schematic schematic = make_schematic(network);
    const auto at = [&](int lane, Point step) {
        return bar.centre + transposed(Point{step.x, step.y + 4 * lane} * grid_step, !bar.vertical);
    };
    int lane = 0;
    for (int attempt = 1;; lane = alternating_offset(attempt++)) {
        const Box room = Box::between(at(lane, {3, -7}), at(lane, {15, 7}));
        if (!schematic.solids.overlaps(room) && !schematic.lines.overlaps(room)) {
            break;
        }
    }
    const ThreeWinding transformer = network.three_windings.at(add_three_winding(network, bus));
    // It leaves the bar beside its middle, where another branch is likely to.
    const Path aside = lane == 0 ? Path() : Path{at(lane, {2, 0}), at(0, {2, lane > 0 ? 1.0 : -1.0})};
    network.hubs.put({transformer.id, at(lane, {6, 0}), aside});
    network.busbars.put({transformer.second, at(lane, {12, -4}), shortest_bar, bar.vertical});
    network.busbars.put({transformer.third, at(lane, {12, 4}), shortest_bar, bar.vertical});
    return transformer.id;
}

Id addLineRegulator(Network& network, Id line) {
    const Network before = network;
    const std::size_t from = network.buses.row_of(network.branches.at(line).from);
    const bool fedAtTo = analyse_topology(network).buses[from].parent_branch + 1 == branch_number(network, line);
    const Id regulator = insert_line_regulator(network, line, !fedAtTo).regulator;
    network.branches.at(regulator).name = Wording().formatter().text(Text::tr("Line regulator"));
    draw_inserted_buses(network, before);
    return regulator;
}

Id insertBus(Network& network, Id line, Point point, double share) {
    const Branch& whole = network.branches.at(line);
    const Wire* wire = network.wires.find(line);
    const Path path =
        wire_path(network.busbars.at(whole.from), network.busbars.at(whole.to), wire != nullptr ? wire->bends : Path());
    const std::size_t cut = nearest_segment(path, point) + 1;
    const auto segment = [&](std::size_t end) { return Box::between(path[end - 1], path[end]); };
    const Point centre = segment(cut).nearest_to(snapped(point));

    const auto [bus, secondPart] = split_line(network, line, share);
    network.busbars.put({bus, centre, shortest_bar, segment(cut).height() == 0});
    Path before(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(cut));
    Path after(path.begin() + static_cast<std::ptrdiff_t>(cut), path.end());
    before.push_back(centre);
    after.insert(after.begin(), centre);
    network.wires.put({line, bends_of(before)});
    network.wires.put({secondPart, bends_of(after)});
    return bus;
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
