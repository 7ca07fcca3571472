#include "core/io/files.h"
#include "core/layout/labels.h"
#include "core/layout/layout.h"
#include "core/layout/wire_path.h"
#include "core/model/validation.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

struct Solid {
    Box box;
    Id owner;
};

std::vector<Solid> solids_of(const Network& network, const Schematic& schematic) {
    std::vector<Solid> solids;
    solids.reserve(schematic.bars.size());
    for (const Busbar& bar : schematic.bars) {
        solids.push_back({box_of(bar), bar.id});
    }
    for (const SymbolShape& symbol : schematic.symbols) {
        solids.push_back({symbol.box, symbol.id});
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const BranchShape& shape = schematic.branches[row];
        for (const auto& mark : {shape.transformer, shape.breaker, shape.arrow}) {
            if (mark) {
                solids.push_back({mark->box, network.branches[row].id});
            }
        }
    }
    return solids;
}

/// Every bus's number and every unit's size must find room. Voltages and switch names may give way.
void add_labels(const Network& network, const Schematic& schematic, std::vector<Solid>& solids) {
    std::vector<LabelRequest> requests;
    std::vector<Id> owners;
    const auto request = [&](LabelPlace place, std::size_t row, Id owner, const std::string& text) {
        requests.push_back({place, row, {text_width(text), label_height}});
        owners.push_back(owner);
    };
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        request(LabelPlace::bus_title, row, network.buses[row].id, std::to_string(network.buses[row].number));
    }
    for (std::size_t index = 0; index < schematic.symbols.size(); ++index) {
        if (schematic.symbols[index].kind != SymbolKind::load) {
            request(LabelPlace::symbol, index, schematic.symbols[index].id, "1,000 kW");
        }
    }
    const std::size_t required = requests.size();
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        request(LabelPlace::bus_value, row, network.buses[row].id, "0.950");
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        request(LabelPlace::breaker, row, network.branches[row].id, "S100");
    }
    const auto places = place_labels(schematic, requests);
    for (std::size_t index = 0; index < places.size(); ++index) {
        EXPECT_TRUE(places[index] || index >= required)
            << "no room to label " << describe(network, owners[index]).english();
        if (places[index]) {
            solids.push_back({*places[index], owners[index]});
        }
    }
}

void expect_clear_wires(const Network& network, const Schematic& schematic) {
    std::vector<Solid> segments;
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const Branch& branch = network.branches[row];
        const Path& path = schematic.branches[row].path;
        EXPECT_TRUE(box_of(network.busbars.at(branch.from)).contains(path.front()));
        EXPECT_TRUE(box_of(network.busbars.at(branch.to)).contains(path.back()));
        for (std::size_t end = 1; end < path.size(); ++end) {
            const Box segment = Box::between(path[end - 1], path[end]);
            EXPECT_TRUE(segment.width() == 0 || segment.height() == 0) << "branch " << row + 1 << " slants";
            for (const Busbar& bar : schematic.bars) {
                const bool own = (end == 1 && bar.id == branch.from) || (end + 1 == path.size() && bar.id == branch.to);
                EXPECT_TRUE(own || !segment.grown(1).overlaps(box_of(bar)))
                    << "branch " << row + 1 << " runs through " << describe(network, bar.id).english();
            }
            for (const SymbolShape& symbol : schematic.symbols) {
                EXPECT_FALSE(segment.grown(1).overlaps(symbol.box)) << "branch " << row + 1 << " runs through a symbol";
            }
            for (const Solid& other : segments) {
                const bool parallel = (other.box.height() == 0) == (segment.height() == 0);
                const Box shared = segment.height() == 0
                                       ? Box{segment.left + 1, segment.top - 1, segment.right - 1, segment.top + 1}
                                       : Box{segment.left - 1, segment.top + 1, segment.left + 1, segment.bottom - 1};
                EXPECT_FALSE(parallel && shared.overlaps(other.box))
                    << "branch " << row + 1 << " lies on " << describe(network, other.owner).english();
            }
            segments.push_back({segment, branch.id});
        }
    }
}

void expect_readable(const Network& network) {
    ASSERT_TRUE(validate(network).empty());
    ASSERT_EQ(network.busbars.size(), network.buses.size());
    const Schematic schematic = make_schematic(network);
    std::vector<Solid> solids = solids_of(network, schematic);
    add_labels(network, schematic, solids);
    for (std::size_t i = 0; i < solids.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (solids[i].box.overlaps(solids[j].box)) {
                ADD_FAILURE() << describe(network, solids[i].owner).english() << " overlaps "
                              << describe(network, solids[j].owner).english();
            }
        }
    }
    expect_clear_wires(network, schematic);
}

Network laid_out(Network network) {
    lay_out(network);
    return network;
}

TEST(Layout, LeavesNothingOverlappingOnTheBuiltInCases) {
    for (const BuiltInCase& example : built_in_cases()) {
        SCOPED_TRACE(example.name);
        expect_readable(laid_out(open_case(example.name).network));
    }
}

TEST(Layout, DrawsABranchFromABusToItselfAsALoop) {
    for (const char* name : {"feeder33", "ieee14"}) {
        Network network = open_case(name).network;
        const Table<Busbar> without = laid_out(network).busbars;
        network.add(Branch{.from = network.buses[4].id, .to = network.buses[4].id, .unit = ImpedanceUnit::per_unit});
        lay_out(network);
        EXPECT_EQ(network.busbars, without);
        EXPECT_EQ(make_schematic(network).branches.back().path.size(), 4U);
    }
}

TEST(Layout, LeavesNothingOverlappingOnPublishedCases) {
    for (const std::string name : {"case118zh", "case136ma", "case70da", "case16ci", "case141", "case533mt_hi"}) {
        const std::filesystem::path file = reference_file("public/matpower/" + name + ".m");
        if (!std::filesystem::exists(file)) {
            GTEST_SKIP() << "the published cases are not here";
        }
        SCOPED_TRACE(name);
        expect_readable(laid_out(read_network(file).network));
    }
}

TEST(Layout, LeavesNothingOverlappingOnRandomNetworks) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        expect_readable(
            laid_out(shuffled(random_feeder(20 * static_cast<int>(seed), static_cast<int>(seed), seed), seed)));
        expect_readable(laid_out(random_grid(8 * static_cast<int>(seed), seed)));
    }
}

TEST(Layout, RunsTheMainLineStraight) {
    const Network network = laid_out(open_case("feeder33").network);
    for (int number = 2; number <= 18; ++number) {
        const Point here = network.busbars.at(bus_id(network, number)).centre;
        const Point before = network.busbars.at(bus_id(network, number - 1)).centre;
        EXPECT_EQ(here.y, before.y);
        EXPECT_GT(here.x, before.x);
    }
}

TEST(Layout, KeepsParallelBranchesApartAndDrawsDeadIslands) {
    expect_readable(laid_out(network_of({{1, 2}, {1, 2}, {2, 1}, {2, 3}, {4, 5}})));
    EXPECT_EQ(laid_out({}), Network());
}

TEST(Layout, OfAPartLeavesTheRestWhereItIs) {
    const Network before = laid_out(open_case("feeder33").network);
    Network network = before;
    std::vector<Id> lateral;
    for (int number = 26; number <= 33; ++number) {
        lateral.push_back(bus_id(network, number));
        network.busbars.at(lateral.back()).centre.y += number % 3 * grid_step;
    }
    lay_out_part(network, lateral);
    expect_readable(network);
    EXPECT_EQ(network.busbars.at(lateral[0]).centre.y, network.busbars.at(lateral[1]).centre.y);
    for (int number = 1; number < 26; ++number) {
        EXPECT_EQ(network.busbars.at(bus_id(network, number)), before.busbars.at(bus_id(network, number)));
    }
}

TEST(Layout, CompletesADrawingThatLacksSomeBuses) {
    Network network = laid_out(open_case("feeder33").network);
    network.busbars.erase(bus_id(network, 22));
    complete_drawing(network);
    expect_readable(network);
}

TEST(WirePath, ASegmentDraggedPastItsBarsBendsBackToThem) {
    const Busbar left{Id::none, {0, 0}, shortest_bar};
    const Busbar right{Id::none, {100, 0}, shortest_bar};
    const Path straight = wire_path(left, right, {});
    EXPECT_EQ(wire_path(left, right, with_segment_moved(straight, 0, {50, 10}, left, right)),
              (Path{{0, 10}, {100, 10}}));
    EXPECT_EQ(wire_path(left, right, with_segment_moved(straight, 0, {50, 60}, left, right)),
              (Path{{0, 10}, {20, 10}, {20, 60}, {80, 60}, {80, 10}, {100, 10}}));
}

TEST(Schematic, IsKeptForNewValuesAndNotForAnythingThatMovesASymbol) {
    Network network = open_case("feeder33").network;
    complete_drawing(network);
    const auto alike_after = [&](auto edit) {
        Network edited = network;
        edit(edited);
        return drawn_alike(network, edited);
    };
    EXPECT_TRUE(alike_after([](Network& n) { n.loads[3].p_kw += 1; }));
    EXPECT_TRUE(alike_after([](Network& n) { n.branches[3].closed = false; }));
    EXPECT_FALSE(alike_after([](Network& n) { n.loads[3].bus = n.buses[9].id; }));
    EXPECT_FALSE(alike_after([](Network& n) { n.branches[3].has_switch = false; }));
    EXPECT_FALSE(alike_after([](Network& n) { n.busbars[3].centre.x += 10; }));
    EXPECT_FALSE(alike_after([](Network& n) { n.generators[0].role = GeneratorRole::voltage; }));
    EXPECT_FALSE(alike_after([](Network& n) { n.add(Dg{.bus = n.buses[5].id}); }));
}

} // namespace
} // namespace luciole::testing
