#include "core/model/changes.h"
#include "core/model/editing/editing.h"
#include "core/model/per_unit.h"
#include "core/model/validation.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

Network chain() {
    return network_of({{1, 2}, {2, 3}, {3, 4}});
}

TEST(Changes, LeadFromOneNetworkToAnotherAndBack) {
    const Network before = chain();
    Network after = before;
    remove_elements(after, {bus_id(after, 2)});
    after.add(Dg{.bus = bus_id(after, 4), .p_kw = 10});
    after.properties.name = "other";

    Network network = before;
    const Changes undo = apply_changes(network, difference(before, after));
    EXPECT_EQ(network, after);
    apply_changes(network, undo);
    EXPECT_EQ(network, before);
}

TEST(Changes, KnowWhenOnlyTheDrawingMoves) {
    Network after = chain();
    after.busbars.put({.id = bus_id(after, 1)});
    EXPECT_TRUE(only_drawing(difference(chain(), after)));
    after.branches[0].closed = false;
    EXPECT_FALSE(only_drawing(difference(chain(), after)));
}

TEST(Editing, ABusTakesItsBranchesAndEquipmentAlong) {
    Network network = chain();
    remove_elements(network, {bus_id(network, 3)});
    EXPECT_EQ(network.branches.size(), 1U);
    EXPECT_EQ(network.loads.size(), 2U);
    EXPECT_TRUE(validate(network).empty());
}

TEST(Editing, AMergedPartKeepsItsOhmsAndGetsFreeNumbers) {
    Network source = chain();
    convert_impedance(ImpedanceUnit::per_unit, source, source.branches[2]);
    Network target = chain();
    target.properties.base_mva = 100;
    merge(target, extract(source, {source.branches[2].id}), {});

    ASSERT_TRUE(validate(target).empty());
    EXPECT_EQ(target.buses[5].number, 6);
    EXPECT_NEAR(impedance_in(ImpedanceUnit::ohm, target, target.branches[3]).r, 0.4, 1e-12);
}

TEST(PerUnit, ConvertsOhmsMicrosiemensAndAmperes) {
    Network network = chain();
    network.properties.base_mva = 10;
    Branch& line = network.branches[0];
    line.b = 100;
    line.rating = 200;
    line.rating_unit = RatingUnit::ampere;
    EXPECT_NEAR(impedance_in(ImpedanceUnit::per_unit, network, line).r, 0.4 / 12.1, 1e-15);
    EXPECT_NEAR(impedance_in(ImpedanceUnit::per_unit, network, line).b, 100e-6 * 12.1, 1e-15);
    EXPECT_NEAR(rating_kva(network, line), 3810.51, 0.01);
}

TEST(Validation, NamesTheElementAndTheCause) {
    const auto fault = [](auto spoil) {
        Network network = chain();
        spoil(network);
        const Problems problems = validate(network);
        return problems.empty() ? "" : problems.front().message.english();
    };
    EXPECT_THAT(fault([](Network& n) { n.buses[2].number = 2; }),
                HasSubstr("Bus 2: another bus already has this number"));
    EXPECT_THAT(fault([](Network& n) { n.branches[1].to = n.branches[1].from; }), HasSubstr("Line 2: both its ends"));
    EXPECT_THAT(fault([](Network& n) { n.buses[3].kv = 0; }), HasSubstr("Line 3: an impedance in ohms needs"));
    EXPECT_THAT(fault([](Network& n) { n.loads[0].p_kw = NAN; }), HasSubstr("Load at bus 2: one of its values"));
    EXPECT_THAT(fault([](Network& n) { n.properties.base_mva = 0; }), HasSubstr("base power"));
}

} // namespace
} // namespace luciole::testing
