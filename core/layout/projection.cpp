#include "core/layout/projection.h"

#include "core/model/ground.h"

namespace luciole {

std::optional<double> Projection::metres() const {
    const std::optional<Point> in_a_unit = metres_per_unit(unit, origin);
    return in_a_unit ? std::optional(in_a_unit->y / scale.y) : std::nullopt;
}

Box ground_bounds(const Network& network) {
    Box bounds;
    const auto take_in = [&](Point point) { bounds = bounds.united(Box::between(point, point)); };
    for (const Site& site : network.sites) {
        take_in(site.place);
    }
    for (const Route& route : network.routes) {
        std::ranges::for_each(route.bends, take_in);
    }
    for (const Backdrop& backdrop : network.backdrops) {
        const Box picture = Box::between(backdrop.south_west, backdrop.north_east);
        if (network.sites.size() < 2 || 2 * bounds.width() > picture.width() ||
            2 * bounds.height() > picture.height()) {
            bounds = bounds.united(picture);
        }
    }
    return bounds;
}

Projection fitted_projection(const Network& network, Point size) {
    constexpr double span_of_one_site = 1000;
    const Box ground = ground_bounds(network);
    const Box bounds = ground.empty() ? Box::between({}, {}) : ground;
    const MapUnit unit = network.properties.map_unit;
    const Point metres = metres_per_unit(unit, bounds.centre()).value_or(Point{1, 1});
    const double metres_in_a_step = std::max(bounds.width() * metres.x / size.x, bounds.height() * metres.y / size.y);
    return {bounds.centre(),
            metres * (std::isnormal(metres_in_a_step) ? 1 / metres_in_a_step : size.x / span_of_one_site), unit};
}

} // namespace luciole
