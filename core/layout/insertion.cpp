#include "core/layout/insertion.h"

#include "core/layout/box_index.h"
#include "core/layout/router.h"
#include "core/layout/schematic.h"
#include "core/layout/wire_path.h"

#include <unordered_set>

namespace luciole {
namespace {

bool runs_through(const Path& path, const Branch& branch, const BoxIndex& bars) {
    for (std::size_t end = 1; end < path.size(); ++end) {
        Box segment = Box::between(path[end - 1], path[end]);
        // Leave out the stretches that rightly touch the wire's own bars.
        const Point inset = segment.width() > segment.height() ? Point{8, 0} : Point{0, 8};
        if (end == 1 || end + 1 == path.size()) {
            if (segment.width() + segment.height() <= 16) {
                continue;
            }
            segment =
                Box::between(Point{segment.left, segment.top} + inset, Point{segment.right, segment.bottom} - inset);
        }
        if (bars.overlaps(segment.grown(1), end == 1 ? branch.from : end + 1 == path.size() ? branch.to : Id::none)) {
            return true;
        }
    }
    return false;
}

/// Moves by `offset` all that lies beyond `origin` in that direction.
void make_room(Network& network, Point origin, Point offset) {
    const auto push = [=](Point& point) {
        if ((point.x - origin.x) * offset.x + (point.y - origin.y) * offset.y > 0) {
            point = point + offset;
        }
    };
    std::ranges::for_each(network.busbars, push, &Busbar::centre);
    std::ranges::for_each(network.notes, push, &Note::position);
    for (Wire& wire : network.wires) {
        std::ranges::for_each(wire.bends, push);
    }
    for (Hub& hub : network.hubs) {
        push(hub.centre);
        for (Path* bends : {&hub.first_bends, &hub.second_bends, &hub.third_bends}) {
            std::ranges::for_each(*bends, push);
        }
    }
}

} // namespace

void tidy_wires(Network& network, const std::vector<Id>& buses) {
    const std::unordered_set<Id> concerned(buses.begin(), buses.end());
    BoxIndex all_bars(network.busbars.size());
    BoxIndex concerned_bars(buses.size());
    for (const Busbar& bar : network.busbars) {
        all_bars.insert(box_of(bar).grown(3), bar.id);
        if (concerned.contains(bar.id)) {
            concerned_bars.insert(box_of(bar).grown(3), bar.id);
        }
    }
    std::vector<Id> untidy;
    for (const Branch& branch : network.branches) {
        const Wire* wire = network.wires.find(branch.id);
        const Path path = wire_path(network.busbars.at(branch.from), network.busbars.at(branch.to),
                                    wire != nullptr ? wire->bends : Path());
        const bool attached = concerned.contains(branch.from) || concerned.contains(branch.to);
        const bool alongside = concerned.contains(branch.from) && concerned.contains(branch.to) && path.size() == 2;
        if ((attached && wire == nullptr && !alongside) ||
            runs_through(path, branch, attached ? all_bars : concerned_bars)) {
            untidy.push_back(branch.id);
        }
    }
    route_wires(network, untidy);
}

void draw_inserted_buses(Network& network, const Network& before) {
    constexpr double room = 9 * grid_step;
    std::vector<Id> inserted;
    for (const Branch& old : before.branches) {
        const Branch& line = network.branches.at(old.id);
        const bool at_from = !before.buses.contains(line.from);
        if (!at_from && before.buses.contains(line.to)) {
            continue;
        }
        const Busbar supply = network.busbars.at(at_from ? old.from : old.to);
        const Wire* wire = network.wires.find(line.id);
        Path path =
            wire_path(network.busbars.at(old.from), network.busbars.at(old.to), wire != nullptr ? wire->bends : Path());
        if (!at_from) {
            std::ranges::reverse(path);
        }
        const auto across = [&](Point point) { return transposed(point, !supply.vertical); };
        const Point way = across({across(path[1] - path[0]).x < 0 ? -1.0 : 1.0, 0});
        make_room(network, supply.centre, way * room);
        const Point start = across({across(supply.centre).x, across(path[0]).y});
        network.busbars.put(
            {inserted.emplace_back(at_from ? line.from : line.to), start + way * room, shortest_bar, supply.vertical});
    }
    tidy_wires(network, inserted);
}

} // namespace luciole
