#include "core/layout/insertion.h"
#include "core/layout/router.h"
#include "core/layout/wire_path.h"
#include "ui/diagram/tools/surface.h"
#include "ui/editing/arranging.h"
#include "ui/editing/drawing_edits.h"

namespace luciole::ui {
namespace {

class SchematicSurface : public Surface {
public:
    Point snap(Point point) const override { return snapped(point); }

    Busbar newBar(Point point, const Busbar* other) const override {
        Busbar fresh{Id::none, snapped(point), shortest_bar, other == nullptr || other->vertical};
        if (other != nullptr) { // Nearly in line is meant to be in line.
            const Point gap = transposed(fresh.centre - other->centre, !fresh.vertical);
            fresh.centre =
                fresh.centre - transposed({0, std::abs(gap.y) <= 2 * grid_step ? gap.y : 0}, !fresh.vertical);
        }
        return fresh;
    }

    Path pathBetween(const Busbar& from, const Busbar& to) const override { return wire_path(from, to, {}); }

    std::vector<Busbar> bars(const Network& network) const override {
        std::vector<Busbar> bars;
        std::ranges::transform(network.buses, std::back_inserter(bars),
                               [&](const Bus& bus) { return network.busbars.at(bus.id); });
        return bars;
    }

    Point placeAfter(const Network& network, const Busbar& bar) const override {
        return ui::placeAfter(make_schematic(network), bar);
    }

    Id addBus(Network& network, Point centre) const override { return ui::addBus(network, centre); }

    Id addBranch(Network& network, BranchStyle style, Id from, Id to) const override {
        return ui::addBranch(network, style, from, to);
    }

    Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) const override {
        return ui::extendFrom(network, style, from, centre);
    }

    Id insertBus(Network& network, Id line, Point point) const override { return ui::insertBus(network, line, point); }

    void move(Network& network, const std::vector<Id>& elements, Point offset, bool last) const override {
        moveElements(network, elements, offset);
        if (last && offset != Point()) {
            tidy_wires(network, among(network.buses, elements));
        }
    }

    void moveSegment(Network& network, Id branch, const Path& path, std::size_t start, Point point) const override {
        const Branch& moved = network.branches.at(branch);
        const Path bends = with_segment_moved(path, start, snapped(point), network.busbars.at(moved.from),
                                              network.busbars.at(moved.to));
        if (bends != bends_of(path)) {
            network.wires.put({branch, bends});
        }
    }

    void moveCorner(Network& network, Id branch, const Path& path, std::size_t corner, Point point) const override {
        network.wires.put({branch, with_corner_moved(path, corner, snapped(point))});
    }

    void reroute(Network& network, const std::vector<Id>& branches) const override { route_wires(network, branches); }
};

} // namespace

std::shared_ptr<const Surface> schematicSurface() {
    return std::make_shared<SchematicSurface>();
}

} // namespace luciole::ui
