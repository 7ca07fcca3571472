#include "core/base/input_error.h"
#include "core/flow/limits.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

Network applied(const Network& network, const Report& report) {
    return with_changes(network, report.proposal.value());
}

TEST(RealEquipment, EveryStudyAnswersOrSaysWhyItCannot) {
    Network network = fully_equipped();
    network.generators[0].cost.polynomial = {0, 50};
    const std::map<std::string, Flags> flags{{"plan", {{"capacitors", "1"}, {"reconfigure", "true"}}},
                                             {"fault", {{"branch", "2"}}}};
    std::vector<std::string> refused;
    for (const Study& study : studies()) {
        if (study.command == "opf-methods" || study.command == "compare") {
            continue; // They only repeat "opf" and "plan", many times.
        }
        try {
            EXPECT_TRUE(
                run(study.command, network, flags.contains(study.command) ? flags.at(study.command) : Flags()).answered)
                << study.command;
        } catch (const InputError&) {
            refused.push_back(study.command);
        }
    }
    EXPECT_THAT(refused, ::testing::UnorderedElementsAre("scenarios", "front", "balance"))
        << "for want of their own data";
}

TEST(RealEquipment, HostingIsWhereALoadFlowWithTheControlsActingFirstBreaksALimit) {
    const Network network = substation();
    const json bus = answer("hosting", network).at("buses").back();
    const auto is_broken_at = [&](double share) {
        Network with = network;
        with.add(Dg{.bus = bus_id(network, bus.at("id")), .p_kw = share * bus.at("capacity_kw").get<double>()});
        return !breaches(with, solve_flow(with)).empty();
    };
    EXPECT_FALSE(is_broken_at(0.998));
    EXPECT_TRUE(is_broken_at(1.002));
}

TEST(RealEquipment, HostingStopsAtABreachThatTheNextTapStepWouldHide) {
    for (const double v_max : {1.04, 1.045, 1.05, 1.055, 1.06}) {
        Network network = with_load_scaled(substation(), 0.3);
        network.branches[0].nameplate->load_losses_kw = 1500; // So that the export moves the tap.
        network.branches[1].r = network.branches[2].r = 0.5;
        network.buses[3].v_max_pu = v_max;
        const double capacity = answer("hosting", network).at("buses").back().at("capacity_kw");
        const Id dg = network.add(Dg{.bus = bus_id(network, 4)});
        for (int step = 1; step < 100; ++step) {
            network.dgs.at(dg).p_kw = capacity * step / 100;
            ASSERT_THAT(breaches(network, solve_flow(network)), ::testing::IsEmpty()) << v_max << ": " << step;
        }
    }
}

TEST(RealEquipment, AGeneratorsLimitsApplyBehindItsImpedance) {
    Network network = substation();
    network.add(Generator{.bus = bus_id(network, 4),
                          .role = GeneratorRole::voltage,
                          .p_min_kw = 0,
                          .p_max_kw = 0,
                          .r_ohm = 1,
                          .x_ohm = 8});
    EXPECT_TRUE(run("opf", network, {{"objective", "loss"}, {"hold-voltages", "true"}}).answered);
}

TEST(RealEquipment, MessagesGiveABranchsNameWithItsNumber) {
    Network network = substation();
    network.branches[0].rating = 5000;
    EXPECT_THAT(message_of(run("flow", network), "branch_overloaded"), ::testing::HasSubstr("Main (branch 1) carries"));
}

TEST(RealEquipment, ADispatchStillHoldsOnceTheControlsAreLetGo) {
    Network network = fully_equipped();
    network.add(Generator{.bus = bus_id(network, 4),
                          .role = GeneratorRole::fixed,
                          .p_min_kw = 0,
                          .p_max_kw = 4000,
                          .q_min_kvar = 0,
                          .q_max_kvar = 0});
    const Report report = run("opf", network, {{"objective", "loss"}, {"hold-voltages", "true"}});
    EXPECT_THAT(report.assumptions, ::testing::Contains("controls_held"));
    const Network dispatched = applied(network, report);
    EXPECT_EQ(dispatched.dgs, network.dgs);
    EXPECT_TRUE(dispatched.properties.controls_act);
    const double claimed = json::parse(to_json(report, network)).at("loss_kw");
    EXPECT_NEAR(solve_flow(dispatched).loss_kw, claimed, 1e-3 * claimed);
}

TEST(RealEquipment, ReconfigurationMovesOnlyRealSwitches) {
    const Network network = built_in("town");
    const Network planned = applied(network, run("plan", network, {{"reconfigure", "true"}}));
    EXPECT_LT(solve_flow(planned).loss_kw, solve_flow(network).loss_kw);
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        EXPECT_TRUE(planned.branches[row].closed == network.branches[row].closed || network.branches[row].has_switch);
    }
}

TEST(RealEquipment, AFeedersProfileIsATreeByDistanceForEachLevel) {
    const Network network = built_in("town");
    const Chart chart = run("flow", network).charts.at(0);
    EXPECT_EQ(chart.x_unit, Unit::km);
    const Series& medium = *std::ranges::find_if(chart.series, [](const Series& series) {
        return series.role == SeriesRole::result && series.label.english() == "20 kV";
    });
    const auto third = std::ranges::find(medium.elements, bus_id(network, 4)) - medium.elements.begin();
    EXPECT_DOUBLE_EQ(medium.x.at(third), network.branches[1].length_km + network.branches[2].length_km);
    EXPECT_EQ(run("flow", built_in("ieee14")).charts.at(0).categories.size(), 14U);
}

} // namespace
} // namespace luciole::testing
