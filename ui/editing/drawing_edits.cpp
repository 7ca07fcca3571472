#include "ui/editing/drawing_edits.h"

#include "core/layout/wire_path.h"
#include "core/model/catalogue/voltage_levels.h"
#include "ui/common/wording.h"

namespace luciole::ui {
namespace {

Id addBusLike(Network& network, const Bus& model, Point centre, bool vertical) {
    const Id id = add_bus_like(network, model);
    network.busbars.put({id, centre, shortest_bar, vertical});
    return id;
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
    return add_branch(network, style, from, to, Wording().formatter());
}

Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) {
    const Id bus = addBusLike(network, network.buses.at(from), centre, network.busbars.at(from).vertical);
    addBranch(network, style, from, bus);
    return bus;
}

Id insertBus(Network& network, Id line, Point point) {
    const Branch& whole = network.branches.at(line);
    const Wire* wire = network.wires.find(line);
    const Path path =
        wire_path(network.busbars.at(whole.from), network.busbars.at(whole.to), wire != nullptr ? wire->bends : Path());
    std::size_t cut = 1;
    const auto segment = [&](std::size_t end) { return Box::between(path[end - 1], path[end]); };
    for (std::size_t end = 2; end < path.size(); ++end) {
        cut = segment(end).distance_to(point) < segment(cut).distance_to(point) ? end : cut;
    }
    const Point centre = segment(cut).nearest_to(snapped(point));

    const auto [bus, secondPart] = split_line(network, line);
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
