#include "core/flow/breakdown.h"
#include "core/model/editing/new_elements.h"
#include "tests/support/networks.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

#include <numbers>

// A utility's equipment, against circuits worked out here in ohms.

namespace luciole::testing {
namespace {

using Phasor = std::complex<double>;

Network fixed_substation() {
    Network network = substation();
    network.properties.controls_act = false;
    return network;
}

Phasor voltage_kv(const Network& network, const FlowResult& flow, int number) {
    const std::size_t row = network.buses.row_of(bus_id(network, number));
    return std::polar(flow.buses[row].vm_pu * network.buses[row].kv, flow.buses[row].va_deg * std::numbers::pi / 180);
}

TEST(Transformers, WithNoLoadOneLosesItsIronLossAndFollowsItsTapsOnEitherSide) {
    Network network = with_load_scaled(fixed_substation(), 0);
    const FlowResult idle = solve_flow(network);
    EXPECT_NEAR(idle.loss_kw, 15, 0.01);
    EXPECT_NEAR(idle.iron_loss_kw, 15, 0.01);
    EXPECT_NEAR(std::hypot(idle.source_kw, idle.source_kvar), 0.002 * 20e3, 0.02);

    network.branches[0].taps->position = 4;
    EXPECT_NEAR(solve_flow(network).buses[1].vm_pu, 1 / 1.05, 2e-4);
    network.branches[0].taps->winding = Winding::second;
    EXPECT_NEAR(solve_flow(network).buses[1].vm_pu, 1.05, 2e-4);
    network.branches[0].nameplate->second_kv = 21;
    EXPECT_NEAR(solve_flow(network).buses[1].vm_pu, 1.05 * 1.05, 2e-4);
}

TEST(Transformers, TheDropIsThatOfTheShortCircuitImpedanceBehindTheSourcesOwn) {
    Network network = fixed_substation();
    network.branches[0].nameplate->no_load_loss_kw = network.branches[0].nameplate->no_load_current_percent = 0;
    network.generators[0].x_ohm = 5;
    const FlowResult flow = solve_flow(network);
    const double r = 100 / 20e3 * 20; // 100 kW of 20 MVA, and 20 ohm is one per unit at 20 kV.
    const Phasor ohms(r, std::sqrt(2.4 * 2.4 - r * r) + 5 * std::pow(20.0 / 63, 2));
    const Phasor v = voltage_kv(network, flow, 2);
    const Phasor mva(flow.branches[1].p_from_kw / 1e3, flow.branches[1].q_from_kvar / 1e3);
    EXPECT_NEAR(std::abs(v + ohms * std::conj(mva / v) - 20.0), 0, 1e-7);
    EXPECT_NEAR(flow.source_kw, 6000 + flow.loss_kw, 1e-4) << "the source's own loss is not the network's";
}

TEST(Transformers, ThreeWindingsDropAsTheirPairsDoAndShowNoStarPoint) {
    Network network;
    network.add(Generator{.bus = network.add(Bus{.number = 1, .kv = 63})});
    ThreeWinding& transformer = network.three_windings.at(add_three_winding(network, bus_id(network, 1)));
    transformer.nameplate.no_load_loss_kw = transformer.nameplate.no_load_current_percent = 0;
    network.add(Load{.bus = transformer.third, .p_kw = 15e3, .p_exponent = 2, .q_exponent = 2});
    const FlowResult flow = solve_flow(network);
    ASSERT_EQ(flow.buses.size(), 3U);
    const double r = 65 / 15e3; // 65 kW at 15 MVA, between the first and the third.
    const double expected = 1 / std::abs(Phasor(1 + r, std::sqrt(0.09 * 0.09 - r * r)));
    EXPECT_NEAR(flow.buses[2].vm_pu, expected, 1e-8);
    EXPECT_NEAR(flow.three_windings[0].loss_kw, 65 * expected * expected, 1e-4);
    EXPECT_NEAR(flow.loss_kw, flow.three_windings[0].loss_kw, 1e-6);

    transformer.third_closed = false;
    EXPECT_EQ(solve_flow(network).unserved_kw, 15e3);
}

TEST(Lines, OneOpenAtAnEndIsALineToABusOfItsOwn) {
    Network open = fixed_substation();
    open.add(Branch{.from = bus_id(open, 2),
                    .to = bus_id(open, 4),
                    .r = 5,
                    .x = 4,
                    .b = 2000,
                    .closed = false,
                    .g = 30,
                    .opens_at = BranchEnds::to});
    Network spelt_out = open;
    spelt_out.branches[3].closed = true;
    spelt_out.branches[3].to = spelt_out.add(Bus{.number = 5, .kv = 20});
    const FlowResult flow = solve_flow(open);
    const FlowResult expected = solve_flow(spelt_out);
    EXPECT_NEAR(flow.loss_kw, expected.loss_kw, 1e-5);
    EXPECT_NEAR(flow.branches[3].q_from_kvar, expected.branches[3].q_from_kvar, 1e-5);
    EXPECT_NEAR(flow.leakage_loss_kw, 30e-6 * 400e3, 1);
    EXPECT_FALSE(flow.branches[3].energized);
    EXPECT_TRUE(analyse_topology(open).radial());
}

TEST(Lines, TwoCircuitsAreTwoLinesButNoLoop) {
    Network doubled = fixed_substation();
    doubled.branches[1].rating = 5000;
    doubled.branches[1].b = 300;
    Network twins = doubled;
    twins.add(twins.branches[1]);
    doubled.branches[1].circuits = 2;
    EXPECT_NEAR(solve_flow(doubled).loss_kw, solve_flow(twins).loss_kw, 1e-5);
    EXPECT_NEAR(*solve_flow(doubled).branches[1].loading_percent, *solve_flow(twins).branches[1].loading_percent, 1e-6);
    EXPECT_TRUE(analyse_topology(doubled).radial());
}

TEST(RealEquipment, EveryMethodThatTakesItAgrees) {
    const Network network = fully_equipped();
    const FlowResult newton = solve_flow(network, {.method = FlowMethod::newton});
    ASSERT_TRUE(newton.converged);
    for (const FlowMethod method : {FlowMethod::sweep, FlowMethod::fast_decoupled, FlowMethod::gauss_seidel}) {
        const FlowResult flow = solve_flow(network, {.method = method});
        ASSERT_TRUE(flow.converged) << method_key(method);
        EXPECT_NEAR(flow.loss_kw, newton.loss_kw, 1e-2) << method_key(method);
    }
    EXPECT_NEAR(newton.source_kw + newton.dgs[0].p_kw, newton.served_kw + newton.loss_kw, 1e-3);
}

TEST(Breakdown, FeedersAndLevelsEachAddUpToTheWhole) {
    for (const Network& network : {built_in("town"), fully_equipped(), with_ties_closed(built_in("feeder33"))}) {
        const FlowResult flow = solve_flow(network);
        const auto expect_whole = [&](const auto& parts) {
            PartTotals sum;
            for (const auto& part : parts) {
                sum.buses += part.totals.buses;
                sum.load_kw += part.totals.load_kw;
                sum.iron_loss_kw += part.totals.iron_loss_kw;
                sum.line_loss_kw += part.totals.line_loss_kw + part.totals.winding_loss_kw;
            }
            EXPECT_EQ(sum.buses, std::ssize(network.buses));
            EXPECT_NEAR(sum.load_kw, flow.served_kw, 1e-6);
            EXPECT_NEAR(sum.loss_kw(), flow.loss_kw, 1e-4);
            EXPECT_NEAR(sum.iron_loss_kw, flow.iron_loss_kw, 1e-6);
        };
        expect_whole(totals_by_feeder(network, flow, analyse_topology(network)));
        expect_whole(totals_by_level(network, flow));
    }
}

} // namespace
} // namespace luciole::testing
