#include "ui/editing/arranging.h"

#include "core/layout/box_index.h"
#include "core/layout/insertion.h"
#include "core/layout/router.h"
#include "core/layout/schematic.h"
#include "core/layout/wire_path.h"

#include <unordered_set>

namespace luciole::ui {
namespace {

/// Keeps the wire meeting the bar where it did, by sliding its nearest bend along with it.
void slideWith(const Busbar& bar, Point offset, Point& bend) {
    bend = bend + (bar.vertical ? Point{0, offset.y} : Point{offset.x, 0});
}

/// A leg keeps its bends only if both its ends move, or neither.
void moveHubs(Network& network, const std::unordered_set<Id>& elements, Point offset) {
    for (const ThreeWinding& transformer : network.three_windings) {
        const auto isMoved = [&](Id id) { return elements.contains(id); };
        const bool carried = isMoved(transformer.id) || std::ranges::all_of(transformer.buses(), isMoved);
        if (!carried && std::ranges::none_of(transformer.buses(), isMoved)) {
            continue;
        }
        Hub hub =
            moved(hub_of(network, transformer),
                  carried && (network.hubs.contains(transformer.id) || isMoved(transformer.id)) ? offset : Point());
        for (std::size_t leg = 0; Path* bends : {&hub.first_bends, &hub.second_bends, &hub.third_bends}) {
            if (isMoved(transformer.buses()[leg++]) != carried) {
                bends->clear();
            }
        }
        network.hubs.put(std::move(hub));
    }
}

void forgetWiresAt(Network& network, const std::unordered_set<Id>& buses) {
    network.wires.erase_if([&](const Wire& wire) {
        const Branch& branch = network.branches.at(wire.id);
        return buses.contains(branch.from) || buses.contains(branch.to);
    });
}

} // namespace

void moveElements(Network& network, const std::vector<Id>& elements, Point offset) {
    if (offset == Point{}) {
        return;
    }
    const std::unordered_set<Id> moved(elements.begin(), elements.end());
    for (const Id id : moved) {
        if (Busbar* bar = network.busbars.find(id)) {
            bar->centre = bar->centre + offset;
        } else if (Note* note = network.notes.find(id)) {
            note->position = note->position + offset;
        }
    }
    moveHubs(network, moved, offset);
    for (Wire& wire : network.wires) {
        const Branch& branch = network.branches.at(wire.id);
        const bool fromMoved = moved.contains(branch.from);
        const bool toMoved = moved.contains(branch.to);
        if (fromMoved && toMoved) {
            for (Point& bend : wire.bends) {
                bend = bend + offset;
            }
        } else if ((fromMoved || toMoved) && wire.bends.size() < 2) {
            wire.bends.clear();
        } else if (fromMoved) {
            slideWith(network.busbars.at(branch.from), offset, wire.bends.front());
        } else if (toMoved) {
            slideWith(network.busbars.at(branch.to), offset, wire.bends.back());
        }
    }
    network.wires.erase_if([](const Wire& wire) { return wire.bends.empty(); });
}

void rotateBars(Network& network, const std::vector<Id>& buses) {
    const std::vector<Id> turned = among(network.busbars, buses);
    for (const Id id : turned) {
        Busbar& bar = network.busbars.at(id);
        bar.vertical = !bar.vertical;
    }
    forgetWiresAt(network, {turned.begin(), turned.end()});
    tidy_wires(network, turned);
}

void resizeBar(Network& network, Id bus, bool lowTip, Point point) {
    Busbar& bar = network.busbars.at(bus);
    const double way = lowTip ? -1 : 1;
    Point centre = transposed(bar.centre, !bar.vertical);
    const double fixedTip = centre.y - way * bar.length / 2;
    // Two steps at a time keep both the centre and the wires on the grid.
    const double wanted = way * (transposed(point, !bar.vertical).y - fixedTip);
    bar.length = shortest_bar + 2 * std::max(0.0, snapped((wanted - shortest_bar) / 2));
    centre.y = snapped(fixedTip + way * bar.length / 2);
    bar.centre = transposed(centre, !bar.vertical);
}

void alignBuses(Network& network, const std::vector<Id>& buses, Alignment alignment) {
    std::vector<Id> bars = among(network.busbars, buses);
    if (bars.size() < 2) {
        return;
    }
    const bool swap = alignment == Alignment::row || alignment == Alignment::spreadDown;
    const bool spread = alignment == Alignment::spreadAcross || alignment == Alignment::spreadDown;
    const auto position = [&](Id id) { return transposed(network.busbars.at(id).centre, swap).x; };
    if (spread) {
        std::ranges::stable_sort(bars, {}, position);
    }
    const double first = position(bars.front());
    const double step = spread ? (position(bars.back()) - first) / static_cast<double>(bars.size() - 1) : 0;
    std::unordered_set<Id> moved;
    for (std::size_t i = 0; i < bars.size(); ++i) {
        const double shift = snapped(first + step * static_cast<double>(i)) - position(bars[i]);
        if (shift != 0) {
            Point& centre = network.busbars.at(bars[i]).centre;
            centre = centre + transposed({shift, 0}, swap);
            moved.insert(bars[i]);
        }
    }
    forgetWiresAt(network, moved);
    tidy_wires(network, {moved.begin(), moved.end()});
}

} // namespace luciole::ui
