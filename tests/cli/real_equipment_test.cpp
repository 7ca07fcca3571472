#include "tests/cli/run.h"

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

TEST(RealEquipment, ControlsCanBeTurnedOffAndOn) {
    const nlohmann::json acting = run({"flow", "town", "--json"}).json();
    EXPECT_EQ(acting.at("taps").at(0).at("name"), "Main transformer");
    EXPECT_EQ(acting.at("taps").at(0).at("step"), 2);
    EXPECT_NEAR(acting.at("taps").at(0).at("ratio"), 1.03, 1e-12);
    EXPECT_EQ(run({"flow", "town", "--controls", "off", "--json"}).json().at("taps").at(0).at("step"), 0);
    EXPECT_EQ(run({"series", "town", "--controls", "off", "--summary", "--json"}).json().at("control_operations"), 0);
    EXPECT_GT(run({"series", "town", "--summary", "--json"}).json().at("control_operations"), 0);
}

TEST(RealEquipment, ABusMayBeNamedWhereverItMayBeNumbered) {
    const nlohmann::json buses = run({"flow", "town", "--json"}).json().at("buses");
    const auto farm = std::find_if(buses.begin(), buses.end(),
                                   [](const nlohmann::json& bus) { return bus.at("name") == "Solar farm"; });
    const std::string number = farm->at("id").dump();
    EXPECT_EQ(loss({"flow", "town", "--add-dg", "Solar farm:500"}),
              loss({"flow", "town", "--add-dg", number + ":500"}));
    EXPECT_TRUE(run({"series", "town", "--watch", "Solar farm,2", "--json"})
                    .json()
                    .at("rows")
                    .at(0)
                    .contains("v" + number + "_pu"));
    EXPECT_THAT(run({"series", "town", "--watch", "Nowhere"}).err,
                HasSubstr("--watch: There is no bus named “Nowhere”."));
}

TEST(RealEquipment, LimitsAreSetForOneLevel) {
    EXPECT_THAT(run({"flow", "town", "--limits", "0.4:1:1.1"}).out, HasSubstr("below"));
    EXPECT_THAT(run({"flow", "town", "--limits", "11:0.9:1.1"}).err, HasSubstr("No bus is at 11 kV."));
}

} // namespace
} // namespace luciole::testing
