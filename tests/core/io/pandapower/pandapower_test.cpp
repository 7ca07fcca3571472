#include "core/io/pandapower/pandapower.h"

#include "core/base/typed_text.h"
#include "core/flow/controls/controls.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/faults.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"
#include "tests/support/substations.h"

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

std::string small_net() {
    return read_text(project_file("tests/data/small-pandapower.json"));
}

Network through_pandapower(const Network& network) {
    return from_pandapower(to_pandapower(network).text, "a.json").network;
}

TEST(Pandapower, KeepsIndicesNamesRatingsSwitchesAndPlaces) {
    const Network network = from_pandapower(small_net(), "a.json").network;
    EXPECT_EQ(network.buses.at(bus_id(network, 7)).name, "École");
    const Branch& feeder = network.branches[0];
    EXPECT_EQ(feeder.circuits, 2);
    EXPECT_EQ(feeder.rating, 300);
    EXPECT_NEAR(feeder.r, 0.4, 1e-12);
    EXPECT_FALSE(feeder.has_switch);
    const Branch& tie = network.branches[2];
    EXPECT_FALSE(tie.closed);
    EXPECT_EQ(tie.opens_at, BranchEnds::to);
    EXPECT_EQ(tie.to_switch_name, "S 12");
    EXPECT_EQ(network.branches[3].nameplate->no_load_loss_kw, 14);
    EXPECT_EQ(network.branches[3].taps->position, -2);
    EXPECT_EQ(network.sites.at(bus_id(network, 7)).place, (Point{3.02, 36.7}));
    EXPECT_EQ(network.properties.map_unit, MapUnit::degree);
}

TEST(Pandapower, ListsWhatItDoesNotModelAndNamesTheRowAtFault) {
    std::string warnings;
    for (const Problem& problem : from_pandapower(small_net(), "a.json").warnings) {
        warnings += problem.message.english();
    }
    EXPECT_THAT(warnings, HasSubstr("measurement"));
    EXPECT_THAT(
        fault_of([] { from_pandapower(replaced(small_net(), "[\\\"L1\\\",1,7", "[\\\"L1\\\",1,70"), "a.json"); }),
        AllOf(HasSubstr("a.json"), HasSubstr("“line”, index 4"), HasSubstr("70")));
    EXPECT_THAT(fault_of([] { from_pandapower(small_net().substr(0, 900), "a.json"); }), HasSubstr("a.json"));
}

TEST(Pandapower, WhatIsWrittenSolvesAsItsOriginalDid) {
    for (Network network : {built_in("town"), built_in("feeder33"), built_in("ieee14"), fully_equipped()}) {
        const FlowResult expected = solve_flow(network);
        const Network read = through_pandapower(with_controls_held(network, expected));
        const FlowResult flow = solve_flow(read);
        for (std::size_t row = 0; row < network.buses.size(); ++row) {
            EXPECT_NEAR(flow.buses[read.buses.row_of(bus_id(read, network.buses[row].number))].vm_pu,
                        expected.buses[row].vm_pu, 1e-7)
                << network.properties.name << row;
        }
    }
}

TEST(Pandapower, ATieStaysATieAndEverySwitchThatIsAddedIsListed) {
    Network network = substation();
    network.add(Branch{.from = bus_id(network, 2),
                       .to = bus_id(network, 4),
                       .r = 1,
                       .x = 1,
                       .closed = false,
                       .switches_at = BranchEnds::from});
    network.add(Branch{.from = bus_id(network, 4), .to = network.add(Bus{.number = 5, .kv = 20}), .has_switch = false});
    std::string told;
    for (const Problem& problem : to_pandapower(network).left_out) {
        told += problem.message.english();
    }
    EXPECT_THAT(told, AllOf(HasSubstr("one was added"), HasSubstr("written as bus switches")));
    const Branch tie = through_pandapower(network).branches[2];
    EXPECT_TRUE(!tie.closed && tie.switchable());
}

TEST(Pandapower, ATapControlIsWrittenAndActsWhenAskedTo) {
    Network read = through_pandapower(substation());
    EXPECT_FALSE(has_controls(read));
    read.properties.controls_act = true;
    EXPECT_EQ(solve_flow(read).positions.at(0).position, solve_flow(substation()).positions.at(0).position);
}

TEST(Pandapower, EveryReferenceNetworkGivesItsAnswerAlsoAfterEachTrip) {
    const std::filesystem::path folder = reference_file("public/pandapower");
    if (!std::filesystem::exists(folder)) {
        GTEST_SKIP() << "the outside reference data is absent";
    }
    const auto for_each_row = [&](const std::string& file, const auto& use) {
        const std::string text = read_text(folder / file);
        for (const std::string_view line : split(std::string_view(text).substr(text.find('\n')), "\n")) {
            if (!line.empty()) {
                use(split(line, ","));
            }
        }
    };
    for_each_row("expected.csv", [&](const std::vector<std::string_view>& expected) {
        const std::string name(expected[0]);
        const Network original = read_network(folder / (name + ".json")).network;
        for (const Network& network : {original, from_native(to_native(original), "a"), through_pandapower(original)}) {
            const FlowResult flow = solve_flow(network);
            EXPECT_EQ(network.buses.size(), parse_number(expected[1])) << name;
            EXPECT_NEAR(flow.loss_kw, *parse_number(expected[2]), 1e-4 * std::max(flow.loss_kw, 1.0)) << name;
            for_each_row(name + ".solved.csv", [&](const std::vector<std::string_view>& bus) {
                const std::size_t row = network.buses.row_of(bus_id(network, static_cast<int>(*parse_number(bus[0]))));
                EXPECT_NEAR(flow.buses[row].vm_pu, parse_number(bus[1]).value_or(0), 1e-6)
                    << name << ", bus " << bus[0];
            });
        }
    });
}

} // namespace
} // namespace luciole::testing
