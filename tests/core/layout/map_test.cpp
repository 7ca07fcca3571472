#include "core/layout/map.h"

#include "core/layout/layout.h"
#include "tests/support/networks.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

TEST(Map, IsTrueToScaleWithNorthAtTheTopEvenInDegrees) {
    Network network = network_of({{1, 2}, {1, 3}});
    network.properties.map_unit = MapUnit::degree;
    network.sites.put({bus_id(network, 1), {10, 60}});
    network.sites.put({bus_id(network, 2), {10.02, 60}}); // As far east as the other is north.
    network.sites.put({bus_id(network, 3), {10, 60.01}});
    const Projection projection = fitted_projection(network, {800, 400});
    const Schematic map = make_map(network, projection);
    const Point east = map.bars[1].centre - map.bars[0].centre;
    const Point north = map.bars[2].centre - map.bars[0].centre;
    EXPECT_NEAR(north.y, -400, 1e-6);
    EXPECT_NEAR(east.x, 400, 0.2);
    EXPECT_NEAR(400 * *projection.metres(), 1112, 1);
    EXPECT_NEAR(projection.to_ground(map.bars[1].centre).x, 10.02, 1e-12);
}

TEST(Map, PartsBusesThatShareASiteOrHaveNoneAndFollowsRoutes) {
    Network network = fully_equipped();
    lay_out(network);
    const Projection projection = fitted_projection(network, {800, 400});
    const Schematic map = make_map(network, projection);
    for (const Busbar& bar : map.bars) {
        EXPECT_EQ(std::ranges::count_if(map.bars,
                                        [&](const Busbar& other) { return distance(other.centre, bar.centre) < 10; }),
                  1);
    }
    EXPECT_TRUE(map.branches[0].transformer);
    EXPECT_EQ(map.branches[3].path.at(1), projection.to_sheet({501e3, 4501e3}));
    EXPECT_LT(distance(map.branches[3].second_breaker->box.centre(), map.bars[3].centre), 20)
        << "the tie is open at bus 4";
}

TEST(Map, ACrowdedOneKeepsItsSourcesOpenPointsAndWhatIsProposed) {
    const Network network = built_in("town");
    const Id proposed = network.loads[7].id;
    const Schematic map = make_map(network, fitted_projection(network, {300, 200}), {proposed});
    for (const SymbolShape& symbol : map.symbols) {
        if (symbol.kind == SymbolKind::source || symbol.kind == SymbolKind::load) {
            EXPECT_EQ(symbol.box.empty(), symbol.kind == SymbolKind::load && symbol.id != proposed);
        }
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        EXPECT_EQ(map.branches[row].breaker.has_value(), !network.branches[row].closed);
    }
}

} // namespace
} // namespace luciole::testing
