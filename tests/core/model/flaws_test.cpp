#include "core/model/flaws.h"

#include "core/base/input_error.h"
#include "core/model/editing/new_elements.h"
#include "core/model/editing/scenarios.h"
#include "core/model/validation.h"
#include "tests/support/flawed_networks.h"

#include <gmock/gmock.h>

#include <set>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Flaws, AreWarningsThatNameTheElementAndStillErrorsOfValidate) {
    EXPECT_TRUE(validate(sound_network()).empty());
    std::set<Flaw> seen;
    for (const auto& [flaw, network, element] : flawed_networks()) {
        const std::string sentence = describe(network, element).english() + ": " + flaw_cause(flaw).english() + ".";
        SCOPED_TRACE(sentence);
        seen.insert(flaw);
        EXPECT_TRUE(find_faults(network).empty());
        const Problems warnings = flaw_warnings(network);
        ASSERT_EQ(warnings.size(), 1U);
        EXPECT_TRUE(is_flaw_warning(warnings[0]));
        EXPECT_THAT(warnings[0].message.english(), HasSubstr(sentence));
        EXPECT_THAT(warnings[0].elements, ElementsAre(element));

        const Problems errors = validate(network);
        ASSERT_EQ(errors.size(), 1U);
        EXPECT_EQ(std::tuple(errors[0].severity, errors[0].code, errors[0].message.english()),
                  std::tuple(Severity::error, std::string("invalid_data"), sentence));
    }
    EXPECT_EQ(seen.size(), static_cast<std::size_t>(Flaw::negative_conductor) + 1);
}

TEST(Flaws, OfOneKindMakeOneProblem) {
    Network network = sound_network();
    std::ranges::for_each(network.buses, [](Bus& bus) { bus.v_max_pu = 0.5; });
    const Problems warnings = flaw_warnings(network);
    ASSERT_EQ(warnings.size(), 1U);
    EXPECT_EQ(warnings[0].elements.size(), 4U);
    EXPECT_THAT(warnings[0].message.english(), HasSubstr("Others with the same flaw: 3."));
}

TEST(Flaws, AnEditMayKeepOrMendOneButNotMakeOne) {
    const Network sound = sound_network();
    for (const auto& [flaw, network, element] : flawed_networks()) {
        SCOPED_TRACE(flaw_cause(flaw).english());
        EXPECT_THAT(what_an_edit_spoils(sound, network).english(), HasSubstr(flaw_cause(flaw).english()));
        EXPECT_TRUE(what_an_edit_spoils(network, sound).empty());
        Network edited = network;
        edited.loads[1].p_kw = 7;
        add_bus_like(edited, Bus(edited.buses[1]));
        EXPECT_TRUE(what_an_edit_spoils(network, edited).empty());
        edited.buses[2].v_min_pu = 1.3;
        EXPECT_THAT(what_an_edit_spoils(network, edited).english(), HasSubstr("Bus 3: the lower voltage"));
    }
}

TEST(Flaws, OfTheNetworkDoNotSpoilItsScenarios) {
    const Network flawed = flawed_networks().front().network;
    EXPECT_NO_THROW(with_scenario(flawed, Scenario{.load_scale = 2}));
    EXPECT_THROW(with_scenario(sound_network(), make_scenario(sound_network(), flawed, "Crossed")), InputError);
}

TEST(Flaws, BecomeFaultsWhereTheLoadFlowUsesTheValue) {
    Network network = sound_network();
    network.regulators[0].v_set_pu = 0;
    network.dgs[0].power_factor = 0;
    network.dgs[0].control = DgControl::power_factor;
    network.generators[1].p_max_kw = NAN;
    EXPECT_EQ(find_faults(network).size(), 3U);
}

} // namespace
} // namespace luciole::testing
