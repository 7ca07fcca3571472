#include "core/layout/map_places.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/ground.h"
#include "ui/common/wording.h"
#include "ui/diagram/tools/surface.h"
#include "ui/editing/arranging.h"
#include "ui/editing/drawing_edits.h"

#include <numbers>
#include <unordered_set>

namespace luciole::ui {
namespace {

/// A line that is drawn on the map takes its length from it. Moving things afterwards changes no length.
class MapSurface : public Surface {
public:
    explicit MapSurface(const Projection& projection) : projection_(projection) {}

    Point snap(Point point) const override { return point; }
    Busbar newBar(Point point, const Busbar* /*other*/) const override { return {Id::none, point, bar_thickness}; }
    Path pathBetween(const Busbar& from, const Busbar& to) const override { return {from.centre, to.centre}; }

    std::vector<Busbar> bars(const Network& network) const override {
        std::vector<Busbar> bars;
        for (const Point place : map_places(network, projection_).buses) {
            bars.push_back({network.buses[bars.size()].id, place, bar_thickness});
        }
        return bars;
    }

    Point placeAfter(const Network& network, const Busbar& bar) const override {
        constexpr int directions = 8;
        const std::vector<Busbar> all = bars(network);
        for (int attempt = 0;; ++attempt) {
            const double angle = 2 * std::numbers::pi * attempt / directions;
            const int ring = 1 + attempt / directions;
            const Point place = bar.centre + Point{std::cos(angle), std::sin(angle)} * (5 * grid_step * ring);
            if (std::ranges::none_of(
                    all, [&](const Busbar& other) { return distance(other.centre, place) < 2 * grid_step; })) {
                return place;
            }
        }
    }

    Id addBus(Network& network, Point centre) const override {
        const std::vector<Busbar> all = bars(network);
        const auto nearest =
            std::ranges::min_element(all, {}, [&](const Busbar& bar) { return distance(bar.centre, centre); });
        const Id bus = nearest == all.end() ? ui::addBus(network, {}) : addBusBeside(network, nearest->id);
        network.sites.put({bus, projection_.to_ground(centre)});
        return bus;
    }

    Id addBranch(Network& network, BranchStyle style, Id from, Id to) const override {
        const Id branch = ui::addBranch(network, style, from, to);
        measure(network, network.branches.at(branch));
        return branch;
    }

    Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) const override {
        const Id bus = addBusBeside(network, from);
        network.sites.put({bus, projection_.to_ground(centre)});
        addBranch(network, style, from, bus);
        return bus;
    }

    Id insertBus(Network& network, Id line, Point point) const override {
        constexpr double least_share = 0.01;
        Path path = ground_path(network, network.branches.at(line));
        std::ranges::for_each(path, [&](Point& each) { each = projection_.to_sheet(each); });
        double share = 0.5;
        if (const double length = length_of(path); length > 0) {
            path.resize(nearest_segment(path, point) + 2);
            path.back() = nearest_between(path[path.size() - 2], path.back(), point);
            share = std::clamp(length_of(path) / length, least_share, 1 - least_share);
        }
        return ui::insertBus(network, line,
                             make_schematic(network).branches[network.branches.row_of(line)].bounds.centre(), share);
    }

    void move(Network& network, const std::vector<Id>& elements, Point offset, bool /*last*/) const override {
        if (offset == Point()) {
            return;
        }
        const std::vector<Id> buses = among(network.buses, elements);
        const bool allSited = among(network.sites, buses).size() == buses.size();
        const std::vector<Busbar> drawn = allSited ? std::vector<Busbar>() : bars(network);
        const auto shift = [&](Point& place) { place = projection_.to_ground(projection_.to_sheet(place) + offset); };
        for (const Id bus : buses) {
            if (!network.sites.contains(bus)) {
                network.sites.put({bus, projection_.to_ground(drawn[network.buses.row_of(bus)].centre)});
            }
            shift(network.sites.at(bus).place);
        }
        const std::unordered_set<Id> moved(buses.begin(), buses.end());
        for (Route& route : network.routes) {
            if (const Branch& branch = network.branches.at(route.id);
                moved.contains(branch.from) && moved.contains(branch.to)) {
                std::ranges::for_each(route.bends, shift);
            }
        }
    }

    /// It gains a bend.
    void moveSegment(Network& network, Id branch, const Path& /*path*/, std::size_t start, Point point) const override {
        Path bends = network.routes.contains(branch) ? network.routes.at(branch).bends : Path();
        bends.insert(bends.begin() + static_cast<std::ptrdiff_t>(std::min(start, bends.size())),
                     projection_.to_ground(point));
        network.routes.put({branch, std::move(bends)});
    }

    /// A bend that is brought onto its neighbour is taken out.
    void moveCorner(Network& network, Id branch, const Path& path, std::size_t corner, Point point) const override {
        Route* route = network.routes.find(branch);
        if (route == nullptr || corner > route->bends.size()) {
            return;
        }
        route->bends[corner - 1] = projection_.to_ground(point);
        if (std::min(distance(point, path[corner - 1]), distance(point, path[corner + 1])) < bar_thickness) {
            route->bends.erase(route->bends.begin() + static_cast<std::ptrdiff_t>(corner - 1));
        }
        network.routes.erase_if([](const Route& each) { return each.bends.empty(); });
    }

    void reroute(Network& network, const std::vector<Id>& branches) const override {
        std::ranges::for_each(branches, [&](Id branch) { network.routes.erase(branch); });
    }

private:
    static void measure(Network& network, Branch& line) {
        constexpr double metresPerKm = 1000;
        const double metres =
            std::round(metresPerKm * ground_length_km(network, line, network.properties.map_unit).value_or(0));
        if (metres > 0 && !line.conductor.empty()) {
            line.length_km = metres / metresPerKm;
            apply_conductor(network, line, Wording().formatter());
        }
    }

    Projection projection_;
};

} // namespace

std::shared_ptr<const Surface> mapSurface(const Projection& projection) {
    return std::make_shared<MapSurface>(projection);
}

} // namespace luciole::ui
