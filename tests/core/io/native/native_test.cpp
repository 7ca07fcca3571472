#include "core/io/native/native.h"

#include "core/io/text/file_access.h"
#include "tests/core/io/faults.h"
#include "tests/support/paths.h"

#include <cmath>

namespace luciole {
namespace {

std::string sample() {
    return read_text(testing::project_file("tests/data/version1.luciole"));
}

std::string fault_with(const std::string& old, const std::string& replacement) {
    return fault_of([&] { from_native(replaced(sample(), old, replacement), "sample"); });
}

TEST(Native, WritesNoNegativeZero) {
    Network network;
    network.add(Note{.position = {10, -0.0}, .text = "a"});
    EXPECT_NE(to_native(network).find("[10, 0]"), std::string::npos);
}

TEST(Native, ReadsReferencesDrawingAndDefaults) {
    const Network network = from_native(sample(), "sample");
    EXPECT_EQ(network.buses[0].name, "Poste \"Été\"");
    EXPECT_EQ(network.buses[1].v_max_pu, unlimited);
    EXPECT_EQ(network.branches[0].from, find_bus(network, 10)->id);
    EXPECT_EQ(network.dgs[0].profile, network.profiles[1].id);
    EXPECT_EQ(network.properties.dg_profile, network.profiles[2].id);
    EXPECT_EQ(network.busbars.at(network.buses[0].id).centre, (Point{0, -20.5}));
    EXPECT_EQ(network.wires.at(network.branches[1].id).bends[1], (Point{150, 60}));
    EXPECT_FALSE(network.wires.contains(network.branches[2].id));
    EXPECT_EQ(network.generators[1].commitment->initial_hours, -5);

    const Branch& plain = network.branches[2];
    EXPECT_EQ(std::tuple(plain.unit, plain.tap, plain.has_switch), std::tuple(ImpedanceUnit::ohm, 1.0, true));
    EXPECT_EQ(std::pair(network.buses[3].v_min_pu, network.buses[3].v_max_pu), std::pair(0.9, 1.1));
}

TEST(Native, KeepsEveryBitOfADouble) {
    Network network;
    Profile profile{.values = {5e-324, 1.7976931348623157e308, 1e15, 123456789012345678.0}};
    for (int i = 1; i < 500; ++i) {
        profile.values.push_back(std::sin(i) * std::pow(10.0, i % 40 - 20));
    }
    network.add(profile);
    EXPECT_EQ(from_native(to_native(network), "text"), network);
}

TEST(Native, HoldsAnEmptyNetwork) {
    EXPECT_EQ(from_native(to_native({}), "text"), Network{});
}

TEST(Native, NamesTheLineAndTheCause) {
    EXPECT_THAT(fault_with("\"version\": 1", "\"version\": 99"), fault_at(3, "newer Luciole"));
    EXPECT_THAT(fault_with("\"luciole\"", "\"other\""), fault_at(1, "not a Luciole network"));
    EXPECT_THAT(fault_with("\"base_mva\": 25", "\"base_mva\": 0"), fault_at(7, "base power"));
    EXPECT_THAT(fault_with("\"dg_profile\": 3", "\"dg_profile\": 4"), fault_at(9, "no profile 4"));
    EXPECT_THAT(fault_with("\"kv\": 60", "\"kV\": 60"), fault_at(22, "“kV” is not a known key"));
    EXPECT_THAT(fault_with("\"kv\": 60", "\"kv\": 60, \"kv\": 6"), fault_at(22, "twice"));
    EXPECT_THAT(fault_with("\"kv\": 60", "\"kv\": \"60\""), fault_at(22, "must be a number"));
    EXPECT_THAT(fault_with("\"kv\": 60", "\"kv\": 1e999"), fault_at(22, "too large"));
    EXPECT_THAT(fault_with("\"kv\": 60,", "\"kv\": 60"), fault_at(22, "not valid JSON"));
    EXPECT_THAT(fault_with("\"number\": 7", "\"number\": 2"), fault_at(24, "listed twice"));
    EXPECT_THAT(fault_with("\"number\": 7", "\"number\": 7.5"), fault_at(24, "whole number"));
    EXPECT_THAT(fault_with("\"from\": 10, ", ""), fault_at(28, "“from” is missing"));
    EXPECT_THAT(fault_with("\"to\": 7", "\"to\": 8"), fault_at(29, "no bus 8"));
    EXPECT_THAT(fault_with("0.975", "-1"), fault_at(28, "tap ratio"));
    EXPECT_THAT(fault_with("\"ampere\"", "\"amps\""), fault_at(29, "kva, ampere"));
    EXPECT_THAT(fault_of([] { from_native(" \n", "text"); }), fault_at(1, "empty"));
    EXPECT_THAT(fault_of([] { from_native(std::string(100000, '['), "text"); }), fault_at(1, "nested"));
}

TEST(Native, RefusesAFileCutAnywhere) {
    const std::string text = sample();
    for (std::size_t length = 1; length + 1 < text.size(); length += 7) {
        EXPECT_THAT(fault_of([&] { from_native(text.substr(0, length), "cut"); }), ::testing::HasSubstr("cut short"));
    }
}

TEST(Native, RefusesTooMuchBeforeReadingIt) {
    EXPECT_THAT(fault_of([] { from_native(std::string(20'000'001, ','), "a"); }),
                ::testing::HasSubstr("20 million values"));
}

} // namespace
} // namespace luciole
