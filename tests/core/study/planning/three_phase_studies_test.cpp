#include "core/base/input_error.h"
#include "core/flow/limits.h"
#include "core/io/opendss/opendss.h"
#include "core/planning/balancing/phase_balance.h"
#include "core/whatif/hosting.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/scripts.h"
#include "tests/support/years.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

/// It keeps these limits as it stands.
Network roomy_village() {
    return with_limits(built_in("village"), 0.9, 1.07);
}

bool takes(Network network, Id bus, double kw) {
    network.add(Dg{.bus = bus, .p_kw = kw});
    const FlowResult flow = solve_flow(network);
    return flow.converged && breaches(network, flow).empty();
}

TEST(ThreePhaseStudies, TheBestSingleMoveIsThatOfBruteForce) {
    const Network village = roomy_village();
    const Topology topology = analyse_topology(village);
    double least_kw = unlimited;
    for (const Tapping& tapping : find_tappings(village, topology)) {
        for (const Nodes& nodes : tapping.others) {
            Network moved = village;
            retap(moved, topology, tapping, nodes);
            least_kw = std::min(least_kw, solve_flow(moved).loss_kw);
        }
    }
    const PhaseBalance found = balance_phases(village, {.most_moves = 1});
    EXPECT_NEAR(solve_flow(with_changes(village, found.changes)).loss_kw, least_kw, 1e-6);
    EXPECT_LT(least_kw, 0.9 * found.before.loss_kw);
}

TEST(ThreePhaseStudies, EachPlanLosesWhatItClaimsAndStaysRadial) {
    const Network village = roomy_village();
    for (const auto& [command, flags] : {std::pair{"plan", Flags{{"dg", "1"}}},
                                         {"plan", {{"capacitors", "1"}}},
                                         {"plan", {{"reconfigure", "1"}}},
                                         {"balance", {}}}) {
        const Report report = run(command, village, flags);
        const Network planned = with_changes(village, report.proposal.value_or(Changes()));
        const FlowResult flow = solve_flow(planned);
        EXPECT_NEAR(json::parse(to_json(report, village)).at("loss_kw").get<double>(), flow.loss_kw, 1e-6) << command;
        EXPECT_LE(flow.loss_kw, solve_flow(village).loss_kw);
        EXPECT_TRUE(analyse_topology(planned).radial() && breaches(planned, flow).empty() && flow.unserved_kw == 0);
    }
}

TEST(ThreePhaseStudies, AHostingCapacityFitsAndTheNextSizeDoesNot) {
    const Network village = roomy_village();
    for (const double step : {0.0, 0.05}) {
        const HostingOptions options{.buses = step > 0 ? std::vector<Id>() : std::vector{named(village, "21")},
                                     .size_step = step};
        const std::vector<HostingCapacity> capacities = hosting_capacities(village, options);
        EXPECT_EQ(capacities.size(), step > 0 ? village.buses.size() : 1);
        for (const HostingCapacity& each : capacities) {
            EXPECT_TRUE(takes(village, each.bus, each.capacity_kw));
            EXPECT_FALSE(takes(village, each.bus, each.capacity_kw * (1 + std::max(step, 1e-3))));
        }
    }
}

TEST(ThreePhaseStudies, ASeriesWithoutControlsIsOneLoadFlowForEachStep) {
    Network village = roomy_village();
    for (Branch& branch : village.branches) {
        branch.taps.reset();
    }
    village.dgs = {};
    const std::vector factors{0.3, 1.0, 0.6};
    double kwh = 0;
    std::ranges::for_each(factors,
                          [&](double factor) { kwh += solve_flow(with_load_scaled(village, factor)).loss_kw; });
    village.properties.load_profile = village.add(Profile{.name = "Day", .values = factors});
    EXPECT_NEAR(answer("series", village).at("energy_loss_kwh").get<double>(), kwh, 1e-4);
}

TEST(ThreePhaseStudies, ABankFollowsItsClockAlsoAfterATripThroughAScript) {
    const auto feeder = [](const std::string& more) {
        return from_script("New Line.l bus1=source bus2=end r1=2 x1=3\nNew LoadShape.flat npts=6 interval=8 mult=[1 1 "
                           "1 1 1 1]\n"
                           "New Load.a bus1=end kv=12.47 kw=900 kvar=600 daily=flat\n"
                           "New Capacitor.c bus1=end conn=delta kv=13.2 kvar=600\n" +
                           more)
            .network;
    };
    const double kwh = 16 * solve_flow(feeder("")).loss_kw + 32 * solve_flow(feeder("Disable Capacitor.c")).loss_kw;
    const Network clocked = feeder("New CapControl.c capacitor=c element=Line.l type=time onsetting=7 offsetting=15");
    for (const Network& network : {clocked, from_opendss(to_opendss(clocked).text, "a.dss").network}) {
        EXPECT_NEAR(answer("series", network).at("energy_loss_kwh").get<double>(), kwh, 1e-3);
    }
}

TEST(ThreePhaseStudies, ATieRestoresAllThreePhases) {
    const Network village = roomy_village();
    const json fault =
        answer("fault", village, {{"branch", std::to_string(branch_number(village, named(village, "sectionaliser")))}});
    EXPECT_EQ(fault.at("close"), json::array({branch_number(village, named(village, "tie"))}));
    EXPECT_NEAR(fault.at("restored_kw").get<double>(), 270, 1e-6);
}

TEST(ThreePhaseStudies, ThoseThatNeedTheOtherKindOfNetworkSaySo) {
    for (const Study& study : studies()) {
        if (study.needs != NetworkNeed::any) {
            const bool balanced = study.needs == NetworkNeed::balanced;
            EXPECT_THAT(
                [&] { run(study.command, built_in(balanced ? "village" : "feeder33")); },
                ::testing::ThrowsMessage<InputError>(::testing::HasSubstr(balanced ? "--balanced" : "--three-phase")));
        }
    }
}

} // namespace
} // namespace luciole::testing
