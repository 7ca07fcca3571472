#include "core/planning/connection/nearby_buses.h"

#include "core/model/ground.h"

#include <queue>

namespace luciole::connection {
namespace {

using reinforcement::LineLength;

/// By bus row, by Dijkstra's method.
std::vector<LineLength> distances_along_lines(const Network& network, std::size_t start) {
    std::vector<std::vector<std::pair<std::size_t, LineLength>>> neighbours(network.buses.size());
    for (const Branch& branch : network.branches) {
        if (branch.kind != BranchKind::transformer) {
            const LineLength length =
                branch.kind == BranchKind::line ? reinforcement::length_of(network, branch) : LineLength();
            neighbours[network.buses.row_of(branch.from)].emplace_back(network.buses.row_of(branch.to), length);
            neighbours[network.buses.row_of(branch.to)].emplace_back(network.buses.row_of(branch.from), length);
        }
    }
    std::vector distances(network.buses.size(), LineLength{unlimited});
    distances[start] = {};
    std::priority_queue<std::pair<double, std::size_t>> nearest;
    for (nearest.emplace(0, start); !nearest.empty();) {
        const std::size_t row = nearest.top().second;
        nearest.pop();
        for (const auto& [other, length] : neighbours[row]) {
            if (const double km = distances[row].km + length.km; km < distances[other].km) {
                distances[other] = {km, distances[row].is_estimated || length.is_estimated};
                nearest.emplace(-km, other);
            }
        }
    }
    return distances;
}

} // namespace

std::vector<NearbyBus> buses_near(const Network& network, Id bus) {
    const std::vector<LineLength> along = distances_along_lines(network, network.buses.row_of(bus));
    const Site* here = network.sites.find(bus);
    const std::optional<Point> metres =
        here != nullptr ? metres_per_unit(network.properties.map_unit, here->place) : std::nullopt;
    std::vector<NearbyBus> nearby;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const Bus& other = network.buses[row];
        LineLength distance = along[row];
        if (const Site* there = network.sites.find(other.id); there != nullptr && metres) {
            const Point gap{there->place.x - here->place.x, there->place.y - here->place.y};
            distance = {std::hypot(gap.x * metres->x, gap.y * metres->y) / 1e3};
        }
        if (other.id != bus && other.kv == network.buses.at(bus).kv && other.kv > 0 && std::isfinite(distance.km)) {
            nearby.push_back({other.id, distance});
        }
    }
    std::ranges::stable_sort(nearby, {}, [](const NearbyBus& each) { return each.distance.km; });
    return nearby;
}

} // namespace luciole::connection
