#include "core/base/input_error.h"
#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/whatif/help_map.h"
#include "core/whatif/hosting.h"
#include "core/whatif/nose_curve.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

template <class Result>
Result at_bus(const Network& network, const std::vector<Result>& results, int number) {
    return *std::ranges::find(results, bus_id(network, number), &Result::bus);
}

bool breaks_a_limit(Network network, Id bus, double kw) {
    network.add(Dg{.bus = bus, .p_kw = kw});
    const FlowResult flow = solve_flow(network, {.diagnose = false});
    const auto overloaded = [](const BranchFlow& branch) { return branch.loading_percent > 100; };
    return !flow.converged || flow.vmax_pu > 1.1 || flow.vmin_pu < 0.9 ||
           std::ranges::any_of(flow.branches, overloaded);
}

TEST(Hosting, MatchesTheReferenceOnFeeder33) {
    const Network network = open_case("feeder33").network;
    const std::vector<HostingCapacity> capacities = hosting_capacities(network, {.v_max_pu = 1.05});
    EXPECT_EQ(capacities.size(), 32U);
    for (const auto& [number, kw] : {std::pair{6, 7659.0}, {18, 2086.0}, {33, 3378.0}}) {
        EXPECT_NEAR(at_bus(network, capacities, number).capacity_kw, kw, 1);
        EXPECT_EQ(at_bus(network, capacities, number).limit, HostingLimit::overvoltage);
    }
    EXPECT_GT(at_bus(network, hosting_capacities(network, {-0.95, 1.05}), 18).capacity_kw, 2600);
}

TEST(Hosting, IsTheEdgeOfWhatTheOrdinaryLoadFlowAccepts) {
    for (const bool meshed : {false, true}) {
        Network network = shuffled(random_feeder(30, 3, 5), 5);
        for (Branch& branch : network.branches) {
            branch.closed = branch.closed || meshed;
            branch.rating = 3 * std::abs(total_load(network));
        }
        for (const HostingCapacity& each : hosting_capacities(network)) {
            EXPECT_FALSE(breaks_a_limit(network, each.bus, 0.999 * each.capacity_kw));
            EXPECT_TRUE(breaks_a_limit(network, each.bus, 1.001 * each.capacity_kw));
            EXPECT_EQ(network.branches.contains(each.limiting_element), each.limit == HostingLimit::rating);
        }
    }
}

TEST(Hosting, IsNotZeroJustBecauseAVoltageIsAlreadyLow) {
    const Network network = open_case("feeder30").network;
    EXPECT_GT(at_bus(network, hosting_capacities(network), 27).capacity_kw, 300);
    EXPECT_THROW(hosting_capacities({}), InputError);
}

TEST(HelpMap, FindsTheBestSingleUnits) {
    for (const auto& [name, kind, loss] : {std::tuple{"feeder33", HelpKind::dg, 103.970},
                                           {"feeder69", HelpKind::dg, 83.292},
                                           {"feeder33", HelpKind::capacitor, 143.607},
                                           {"feeder69", HelpKind::capacitor, 152.194}}) {
        EXPECT_NEAR(std::ranges::min(help_map(open_case(name).network, kind).best, {}, &Help::loss_kw).loss_kw, loss,
                    1e-3)
            << name;
    }
}

TEST(HelpMap, ItsCurveAgreesWithTheLoadFlowOnAGrid) {
    Network network = open_case("ieee14").network;
    const HelpMap map = help_map(network, HelpKind::dg, bus_id(network, 14));
    EXPECT_LE(at_bus(network, map.best, 14).loss_kw, std::ranges::min(map.curve, {}, &Help::loss_kw).loss_kw);
    network.add(Dg{.bus = bus_id(network, 14), .p_kw = map.curve.at(7).size});
    EXPECT_NEAR(map.curve[7].loss_kw, solve_flow(network).loss_kw, 1e-3);
}

TEST(NoseCurve, EndsAtTheLargestLoadThatHasASolution) {
    const NoseCurve curve = nose_curve(open_case("feeder33").network);
    EXPECT_TRUE(curve.reached_nose);
    EXPECT_NEAR(curve.scales.back(), 3.622, 1e-3);
    EXPECT_EQ(curve.scales.front(), 0);
    EXPECT_TRUE(
        std::ranges::is_sorted(curve.vm_pu, std::greater{}, [](const std::vector<double>& vm) { return vm[17]; }));
    EXPECT_NEAR(curve.vm_pu[std::ranges::find(curve.scales, 1) - curve.scales.begin()][17], 0.91308, 1e-5);
}

} // namespace
} // namespace luciole::testing
