#include "core/model/ground.h"

#include "core/base/numbers.h"

#include <numbers>

namespace luciole {
namespace {

constexpr double metres_per_km = 1000;

bool could_be_degrees(const Site& site) {
    return std::abs(site.place.x) <= 180 && std::abs(site.place.y) < 90;
}

/// How many times longer or shorter than their stated length the lines are on the ground, typically.
std::optional<double> disagreement(const Network& network, MapUnit unit) {
    std::vector<double> ratios;
    for (const Branch& branch : network.branches) {
        if (const double km = ground_length_km(network, branch, unit).value_or(0); km > 0 && branch.length_km > 0) {
            ratios.push_back(km / branch.length_km);
        }
    }
    if (ratios.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(ratios);
    // A sketch may agree by chance on its middle line, but not on most of them.
    return std::max(1 / quantile(ratios, 0.25), quantile(ratios, 0.75));
}

MapUnit unit_by_look(const Network& network) {
    constexpr double widest_network_deg = 5;
    constexpr double least_projected_metres = 1e4;
    const auto [west, east] = std::ranges::minmax(network.sites, {}, [](const Site& site) { return site.place.x; });
    const auto [south, north] = std::ranges::minmax(network.sites, {}, [](const Site& site) { return site.place.y; });
    const double span = std::max(east.place.x - west.place.x, north.place.y - south.place.y);
    const double distance = std::max(std::abs(west.place.x), std::abs(south.place.y));
    if (std::ranges::all_of(network.sites, could_be_degrees) && span < widest_network_deg && distance > 4 * span) {
        return MapUnit::degree;
    }
    return distance > std::max(least_projected_metres, 2 * span) ? MapUnit::metre : MapUnit::unknown;
}

} // namespace

std::optional<Point> metres_per_unit(MapUnit unit, Point near) {
    constexpr double metres_per_degree = 111195; // On a sphere of the Earth's mean radius.
    constexpr double highest_latitude = 89;
    const double latitude = std::clamp(near.y, -highest_latitude, highest_latitude) * std::numbers::pi / 180;
    switch (unit) {
    case MapUnit::degree: return Point{metres_per_degree * std::cos(latitude), metres_per_degree};
    case MapUnit::metre: return Point{1, 1};
    case MapUnit::kilometre: return Point{metres_per_km, metres_per_km};
    case MapUnit::unknown: break;
    }
    return std::nullopt;
}

std::vector<Point> ground_path(const Network& network, const Branch& branch) {
    const Site* from = network.sites.find(branch.from);
    const Site* to = network.sites.find(branch.to);
    if (from == nullptr || to == nullptr) {
        return {};
    }
    std::vector path{from->place};
    if (const Route* route = network.routes.find(branch.id)) {
        path.insert(path.end(), route->bends.begin(), route->bends.end());
    }
    path.push_back(to->place);
    return path;
}

std::optional<double> ground_length_km(const Network& network, const Branch& branch, MapUnit unit) {
    const std::vector<Point> path = ground_path(network, branch);
    const std::optional<Point> metres = path.empty() ? std::nullopt : metres_per_unit(unit, path.front());
    if (!metres) {
        return std::nullopt;
    }
    double length = 0;
    for (std::size_t end = 1; end < path.size(); ++end) {
        length += std::hypot((path[end].x - path[end - 1].x) * metres->x, (path[end].y - path[end - 1].y) * metres->y);
    }
    return length / metres_per_km;
}

MapUnit likely_map_unit(const Network& network) {
    constexpr double most_disagreement = 1.6;
    if (network.sites.size() < 2) {
        return MapUnit::unknown;
    }
    for (const MapUnit unit : {MapUnit::degree, MapUnit::metre, MapUnit::kilometre}) {
        if ((unit != MapUnit::degree || std::ranges::all_of(network.sites, could_be_degrees)) &&
            disagreement(network, unit).value_or(unlimited) < most_disagreement) {
            return unit;
        }
    }
    return unit_by_look(network);
}

} // namespace luciole
