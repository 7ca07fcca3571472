#include "core/base/input_error.h"
#include "core/model/editing/editing.h"
#include "core/model/validation.h"
#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/support/paths.h"

#include <future>
#include <latch>

namespace luciole::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

constexpr std::array exact_methods{OpfMethod::interior_point, OpfMethod::quasi_newton, OpfMethod::newton,
                                   OpfMethod::successive_lp};

TEST(Opf, MethodsAgreeOnAnAwkwardGrid) {
    const Network network = awkward_grid();
    ASSERT_EQ(told(validate(network)), "");
    for (const OpfObjective objective : {OpfObjective::cost, OpfObjective::loss}) {
        OpfOptions options{.objective = objective};
        const double best = checked_objective(network, options, solved(network, options)).value();
        for (const OpfMethod method : exact_methods) {
            options.method = method;
            const OpfResult result = solved(network, options);
            EXPECT_NEAR(checked_objective(network, options, result).value(), best, 1e-3 * best);
            EXPECT_TRUE(has_problem(result.problems, "dead_island"));
            EXPECT_FALSE(result.prices[31]);
            EXPECT_EQ(result.prices[30], result.prices[11]);
        }
    }
}

TEST(Opf, EveryMethodAnswersOnAnAwkwardGridAndOnAFeeder) {
    Network feeder = built_in("feeder33");
    feeder.generators[0].cost.polynomial = {0, 50};
    for (const Network& network : {awkward_grid(), feeder}) {
        const double best = solved(network).cost.value();
        for (const OpfOptions& options : with_each_method({.search = {.population = 20, .iterations = 25}})) {
            const OpfResult result = solve_opf(network, options);
            EXPECT_TRUE(result.answered()) << opf_method_key(options) << ": " << told(result.problems);
            EXPECT_NEAR(result.flow_cost.value_or(0), best, 0.1 * best) << opf_method_key(options);
            EXPECT_EQ(told(validate(with_changes(network, result.changes))), "");
        }
    }
}

TEST(Opf, PriceIsTheCostOfOneMoreMegawatt) {
    const Network network = awkward_grid();
    for (const OpfMethod method : {OpfMethod::interior_point, OpfMethod::newton, OpfMethod::dc, OpfMethod::lambda}) {
        const auto cost_with = [&](double kw) {
            Network loaded = network;
            loaded.add(Load{.bus = network.buses[25].id, .p_kw = kw});
            return solve_opf(loaded, {.method = method}).cost.value();
        };
        EXPECT_NEAR(solve_opf(network, {.method = method}).prices[25].value(), (cost_with(50) - cost_with(-50)) * 10,
                    2e-3);
    }
}

TEST(Opf, OrderAndNumbersDoNotMatter) {
    const Network network = random_grid(60, 3);
    const double cost = solved(network).cost.value();
    EXPECT_NEAR(solved(shuffled(network, 4)).cost.value(), cost, 1e-6 * cost);
}

TEST(Opf, LossNeedsNoCostsAndSetPointsCanBeKept) {
    const Network feeder = built_in("feeder33");
    EXPECT_NEAR(solved(feeder, {.objective = OpfObjective::loss, .hold_voltages = true}).loss_kw, 202.686, 1e-3);
    const OpfResult raised = solved(feeder, {.objective = OpfObjective::loss});
    EXPECT_NEAR(raised.flow.buses[0].vm_pu, feeder.buses[0].v_max_pu, 1e-6);
    EXPECT_FALSE(raised.cost);
}

TEST(Opf, MissingDataNamesTheGenerator) {
    Network network = built_in("ieee30");
    network.generators[3].cost = {};
    network.generators[4].emission.reset();
    EXPECT_THAT([&] { solve_opf(network); }, ::testing::ThrowsMessage<InputError>(HasSubstr("Generator at bus 8")));
    EXPECT_THAT([&] { solve_opf(network, {.cost_weight = 0}); },
                ::testing::ThrowsMessage<InputError>(HasSubstr("Generator at bus 11")));
    network.generators[3].p_min_kw = network.generators[3].p_max_kw;
    EXPECT_TRUE(solved(network).cost) << "a unit that cannot move needs no cost";
}

TEST(Opf, TapsAndShiftsLowerTheCost) {
    const Network network = built_in("ieee30");
    OpfOptions options{.ratings_kva = {{network.branches[0].id, 90e3}}};
    const double plain = solved(network, options).cost.value();
    options.taps = {network.branches[10].id, network.branches[35].id};
    const double tapped = solved(network, options).cost.value();
    options.shifts = {network.branches[0].id};
    const double shifted = solved(network, options).cost.value();
    EXPECT_LT(tapped, plain - 0.01);
    EXPECT_LT(shifted, tapped - 1);
    for (const OpfMethod method : exact_methods) {
        options.method = method;
        EXPECT_NEAR(solved(network, options).cost.value(), shifted, 0.1);
    }
}

TEST(Opf, ARatedCouplerLimitsItsFlow) {
    Network network = built_in("ieee30");
    const Id behind = network.add(Bus{.number = 31});
    network.generators[1].bus = behind;
    network.add(Branch{.from = behind, .to = bus_id(network, 2), .unit = ImpedanceUnit::per_unit, .rating = 30e3});
    EXPECT_NEAR(solved(network).flow.branches.back().loading_percent.value(), 100, 1e-3);
}

TEST(Opf, InfeasibilityNamesTheLimitsInConflict) {
    const Network network = built_in("ieee30");
    for (const OpfMethod method :
         {OpfMethod::interior_point, OpfMethod::newton, OpfMethod::successive_lp, OpfMethod::dc}) {
        // The source's two lines now carry 10 MW each, and the other units cannot make up the rest.
        const OpfResult result =
            solve_opf(network, {.method = method,
                                .ratings_kva = {{network.branches[0].id, 10e3}, {network.branches[1].id, 10e3}}});
        ASSERT_EQ(result.ending, OpfEnding::infeasible);
        EXPECT_EQ(result.problems.front().code, "infeasible");
        EXPECT_THAT(result.problems.front().elements, Contains(network.generators[3].id));
        EXPECT_THAT(result.problems.front().elements, Contains(network.branches[0].id));
    }
}

TEST(Opf, TooMuchLoadIsInfeasibleByEveryMethod) {
    Network network = built_in("ieee30");
    scale_loads(network, 1.7);
    for (const OpfOptions& options : with_each_method({.search = {.population = 4, .iterations = 1}})) {
        const OpfResult result = solve_opf(network, options);
        EXPECT_EQ(result.ending, OpfEnding::infeasible) << opf_method_key(options);
        EXPECT_THAT(result.problems.front().elements, Contains(network.generators[0].id)) << opf_method_key(options);
    }
}

TEST(Opf, ACollapseGivesItsCauseAndNoNumbers) {
    Network network = built_in("feeder33");
    scale_loads(network, 5);
    const OpfResult result = solve_opf(network, {.objective = OpfObjective::loss, .hold_voltages = true});
    EXPECT_FALSE(result.answered());
    EXPECT_TRUE(result.generators.empty());
    EXPECT_TRUE(has_problem(result.problems, "overload")) << told(result.problems);
}

TEST(Opf, SetPointsWithoutALoadFlowAreNoObstacle) {
    Network network = built_in("ieee30");
    network.generators[1].p_max_kw = network.generators[4].p_max_kw = network.generators[4].p_kw = 5e6;
    network.generators[0].p_min_kw = -unlimited;
    ASSERT_FALSE(solve_flow(network, {.diagnose = false}).converged);
    for (const OpfMethod method : exact_methods) {
        EXPECT_NEAR(solved(network, {.method = method}).cost.value_or(0), 801.213, 0.08);
    }
}

TEST(Opf, DeadAndOneBusNetworks) {
    EXPECT_TRUE(has_problem(solve_opf(Network()).problems, "no_source"));
    Network network;
    const Id bus = network.add(Bus{.number = 1});
    network.add(Load{.bus = bus, .p_kw = 3000});
    network.add(Generator{.bus = bus, .cost = {.polynomial = {0, 10, 1}}});
    network.add(Generator{.bus = bus, .role = GeneratorRole::voltage, .cost = {.polynomial = {0, 10, 2}}});
    for (const OpfOptions& options : with_each_method({.search = {.iterations = 30}})) {
        EXPECT_NEAR(solve_opf(network, options).cost.value_or(0), 36, 0.01) << opf_method_key(options);
    }
}

TEST(Opf, EndlessArbitrageIsNoAnswer) {
    Network network = network_of({{1, 2}, {2, 3}}, {1, 3});
    network.generators[0].cost.polynomial = {0, 10};
    network.generators[1].cost.polynomial = {0, 20};
    EXPECT_TRUE(has_problem(solve_opf(network, {.method = OpfMethod::dc}).problems, "unbounded"));
}

TEST(Opf, WarnsOfACostThatIsNotConvex) {
    Network network = built_in("ieee30");
    network.generators[1].cost = {.points = {{20, 40}, {50, 200}, {80, 230}}};
    EXPECT_TRUE(has_problem(solved(network).problems, "cost_not_convex"));
}

TEST(EconomicDispatch, EachVariantTreatsLossItsOwnWay) {
    const Network network = built_in("ieee30");
    EXPECT_NEAR(solve_opf(network, {.method = OpfMethod::constant_loss}).loss_kw, 5627.68, 0.01);
    const OpfResult fixed = solve_opf(network, {.method = OpfMethod::lambda_fixed});
    EXPECT_NEAR(fixed.loss_kw, fixed.flow.loss_kw, 0.02 * fixed.loss_kw);
    EXPECT_NE(fixed.loss_kw, fixed.flow.loss_kw);
    // Where no other limit binds, the coordination equations are those of an OPF with the voltages kept.
    EXPECT_NEAR(solved(network, {.method = OpfMethod::lambda}).cost.value(),
                solved(network, {.hold_voltages = true}).cost.value(), 1e-4);
}

TEST(DcOpf, FewSegmentsPutOutputsOnTheirCorners) {
    const Network network = built_in("ieee30");
    const OpfResult result = solve_opf(network, {.method = OpfMethod::dc, .segments = 3});
    int between_corners = 0;
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        const Generator& unit = network.generators[row];
        const double thirds = 3 * (result.generators[row].p_kw - unit.p_min_kw) / (unit.p_max_kw - unit.p_min_kw);
        between_corners += std::abs(thirds - std::round(thirds)) > 1e-6 ? 1 : 0;
    }
    EXPECT_LE(between_corners, 2) << "one unit for the balance, and one for the rating of line 1";
    EXPECT_GT(result.cost, 767.7);
}

TEST(OpfControl, SearchesDoNotDependOnThreads) {
    const Network network = built_in("ieee30");
    for (const OpfMethod method : {OpfMethod::binary_genetic, OpfMethod::metaheuristic}) {
        const OpfOptions options{.method = method, .search = {.iterations = 10}};
        EXPECT_EQ(solve_opf(network, options, {.threads = 1}).changes,
                  solve_opf(network, options, {.threads = 3}).changes);
    }
}

TEST(OpfControl, StopEndsEveryMethodAtItsFirstNews) {
    const Network network = built_in("ieee30");
    for (const OpfOptions& options : with_each_method({})) {
        std::stop_source stop;
        const OpfResult result =
            solve_opf(network, options, {.stop = stop.get_token()}, [&](const Progress&) { stop.request_stop(); });
        if (options.method != OpfMethod::lossless) {
            EXPECT_EQ(result.ending, OpfEnding::stopped) << opf_method_key(options);
        }
        EXPECT_LE(result.history.size(), 2U) << opf_method_key(options);
    }
}

TEST(OpfControl, StopEndsTheWaitForAnotherStudy) {
    const Network network = built_in("ieee30");
    std::latch inside(1);
    std::latch may_go_on(1);
    std::once_flag once;
    auto first = std::async(std::launch::async, [&] {
        return solve_opf(network, {}, {}, [&](const Progress&) {
            std::call_once(once, [&] { inside.count_down(); });
            may_go_on.wait();
        });
    });
    inside.wait();
    std::stop_source stop;
    auto second = std::async(std::launch::async, [&] { return solve_opf(network, {}, {.stop = stop.get_token()}); });
    EXPECT_EQ(second.wait_for(std::chrono::milliseconds(30)), std::future_status::timeout);
    stop.request_stop();
    EXPECT_EQ(second.get().ending, OpfEnding::stopped);
    may_go_on.count_down();
    EXPECT_NEAR(first.get().cost.value(), 801.213, 0.01);
}

TEST(OpfControl, StudiesAtOnceGiveWhatTheyGiveAlone) {
    const std::array networks{built_in("ieee30"), built_in("algeria59"), built_in("ieee14")};
    std::vector<std::future<OpfResult>> running;
    running.reserve(networks.size());
    for (const Network& network : networks) {
        running.push_back(std::async(std::launch::async, [&] { return solve_opf(network); }));
    }
    for (std::size_t k = 0; k < networks.size(); ++k) {
        EXPECT_EQ(running[k].get().changes, solve_opf(networks[k]).changes);
    }
}

TEST(OpfControl, PrintsNothingAndReadsNoOptionsFile) {
    const ScratchFolder folder;
    folder.write("ipopt.opt", "max_iter 1\nprint_level 5\n");
    const std::filesystem::path home = std::filesystem::current_path();
    std::filesystem::current_path(folder.path());
    ::testing::internal::CaptureStdout();
    const OpfResult result = solve_opf(built_in("ieee30"));
    solve_opf(built_in("ieee30"), {.method = OpfMethod::dc});
    EXPECT_EQ(::testing::internal::GetCapturedStdout(), "");
    std::filesystem::current_path(home);
    EXPECT_EQ(result.ending, OpfEnding::converged);
}

} // namespace
} // namespace luciole::testing
