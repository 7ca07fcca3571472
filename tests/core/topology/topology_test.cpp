#include "core/topology/forest.h"
#include "core/topology/topology.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole {
namespace {

using ::testing::ElementsAre;
using testing::network_of;
using ::testing::Pair;
using ::testing::UnorderedElementsAre;

TEST(Topology, FindsLinesAtAnyDepth) {
    const Network network = network_of({{1, 2},
                                        {2, 3},
                                        {4, 3},
                                        {4, 5},
                                        {5, 6},
                                        {6, 7},
                                        {8, 2},
                                        {8, 9},
                                        {2, 10},
                                        {10, 11},
                                        {5, 12},
                                        {12, 13},
                                        {12, 14},
                                        {14, 15},
                                        {16, 14},
                                        {16, 17}});
    std::vector<std::pair<int, std::vector<int>>> lines;
    for (FeederLine line : analyse_topology(network).lines) {
        std::ranges::for_each(line.buses, [&](int& bus) { bus = network.buses[bus].number; });
        lines.emplace_back(line.depth, line.buses);
    }
    EXPECT_THAT(lines, UnorderedElementsAre(Pair(0, ElementsAre(1, 2, 3, 4, 5, 6, 7)), Pair(1, ElementsAre(2, 8, 9)),
                                            Pair(1, ElementsAre(2, 10, 11)), Pair(1, ElementsAre(5, 12, 13)),
                                            Pair(2, ElementsAre(12, 14, 15)), Pair(3, ElementsAre(14, 16, 17))));
}

TEST(Topology, GivesKindsAndFeeders) {
    const Topology topology = analyse_topology(network_of({{1, 2}, {2, 3}, {3, 4}, {2, 5}}));
    std::vector<std::pair<BusKind, int>> found;
    found.reserve(topology.buses.size());
    for (const TreeBus& bus : topology.buses) {
        found.emplace_back(bus.kind, bus.feeder);
    }
    EXPECT_THAT(found,
                ElementsAre(Pair(BusKind::source, -1), Pair(BusKind::junction, -1), Pair(BusKind::intermediate, 0),
                            Pair(BusKind::terminal, 0), Pair(BusKind::terminal, 1)));
}

TEST(Topology, TheBranchListedLastClosesALoop) {
    const Topology topology = analyse_topology(network_of({{1, 2}, {2, 3}, {3, 4}, {2, 5}, {5, 4}}));
    ASSERT_EQ(topology.loops.size(), 1U);
    EXPECT_EQ(topology.loops[0].closing_branch, 4);
    EXPECT_THAT(tree_path(topology, 4, 3), ElementsAre(3, 1, 2));
}

TEST(Topology, APathBetweenSourcesIsALoop) {
    const Topology topology = analyse_topology(network_of({{1, 2}, {4, 3}, {2, 3}}, {1, 4}));
    EXPECT_FALSE(topology.radial());
    EXPECT_EQ(topology.buses[2].root, 3);
    EXPECT_THAT(tree_path(topology, 1, 2), ElementsAre(0, 1));
}

TEST(Topology, DeadPartsAreIslandsAndTheirRingsAreNotLoops) {
    Network network = network_of({{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 3}, {1, 6}});
    network.branches[1].closed = false;
    network.buses[5].in_service = false;
    const Topology topology = analyse_topology(network);
    EXPECT_TRUE(topology.radial());
    EXPECT_THAT(topology.order, ElementsAre(0, 1));
    EXPECT_THAT(topology.dead_islands, ElementsAre(ElementsAre(2, 3, 4), ElementsAre(5)));
    EXPECT_TRUE(analyse_topology({}).order.empty());
}

TEST(Topology, TakesAVeryLongLine) {
    std::vector<Edge> edges;
    for (int bus = 1; bus < 200'000; ++bus) {
        edges.push_back({bus, bus - 1});
    }
    EXPECT_EQ(span_forest(200'000, edges, std::vector{0}).order.back(), 199'999);
}

} // namespace
} // namespace luciole
