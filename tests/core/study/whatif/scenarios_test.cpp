#include "core/base/input_error.h"
#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/model/editing/editing.h"
#include "core/model/editing/scenarios.h"
#include "core/study/whatif/scenarios_study.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

/// feeder33 with a scenario that alters, adds and removes.
class Scenarios : public ::testing::Test {
protected:
    Scenarios() {
        variant.branches[6].closed = false;
        variant.branches[32].closed = true;
        variant.branches[0].r *= 2;
        const Id bus = variant.add(Bus{.number = 34, .kv = 12.66});
        variant.busbars.put({bus, {10, 20}});
        variant.add(Branch{.from = bus_id(variant, 18), .to = bus, .r = 0.1, .x = 0.1});
        variant.add(Dg{.bus = bus, .p_kw = 300});
        variant.loads[0].bus = bus;
        remove_elements(variant, {bus_id(variant, 22)});
        network.add(make_scenario(network, variant, "Works"));
    }

    Network under() const { return with_scenario(network, network.scenarios[0]); }

    Network network = open_case("feeder33").network;
    Network variant = network;
};

TEST_F(Scenarios, GiveBackTheVariantTheyWereMadeFrom) {
    EXPECT_EQ(to_native(under()), to_native(variant));
    EXPECT_EQ(describe_changes(network.scenarios[0]).english(), "3 added, 4 altered, 4 removed");
}

TEST_F(Scenarios, SurviveSaving) {
    const std::string text = to_native(network);
    network = from_native(text, "saved");
    EXPECT_EQ(to_native(network), text);
    EXPECT_EQ(to_native(under()), to_native(variant));
}

TEST_F(Scenarios, FollowLaterEditsOfWhatTheyDoNotChange) {
    network.branches[6].r = 5;
    network.add(Bus{.number = 34, .kv = 12.66});
    EXPECT_EQ(under().branches[6].r, 5);
    EXPECT_FALSE(under().branches[6].closed);
    EXPECT_EQ(under().buses.at(under().dgs[0].bus).number, 35);
}

TEST_F(Scenarios, ForgetWhatIsDeleted) {
    remove_elements(network, {bus_id(network, 18), network.branches[6].id});
    EXPECT_EQ(describe_changes(network.scenarios[0]).english(), "2 added, 3 altered, 4 removed");
    EXPECT_EQ(from_native(to_native(network), "saved").scenarios.size(), 1U);
}

TEST_F(Scenarios, AreComparedWithAnyAsTheBaseline) {
    network.scenarios = {};
    const Id light = network.add(Scenario{.name = "Light", .load_scale = 0.9});
    network.add(Scenario{.name = "Peak", .load_scale = 1.3});
    network.add(Scenario{.name = "Too much", .load_scale = 5});
    const Report report = compare_scenarios(network, light);
    const std::vector<Row>& rows = report.tables[0].rows;
    EXPECT_NEAR(std::get<double>(rows[2].cells[3]), 359.842, 1e-3);
    EXPECT_NEAR(std::get<double>(rows[2].cells[4]), 100 * (359.842 / 161.649 - 1), 1e-2);
    EXPECT_TRUE(std::holds_alternative<std::monostate>(rows[3].cells[3]));
    EXPECT_FALSE(report.answered);
    EXPECT_EQ(report.charts[1].series.size(), 3U);
    EXPECT_THROW(find_scenario(network, "Winter"), InputError);
}

} // namespace
} // namespace luciole::testing
