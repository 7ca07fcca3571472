#include "core/base/input_error.h"
#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/core/study/study_runs.h"

namespace luciole::testing {
namespace {

TEST(PlacementByOpf, AgreesWithTheLoadFlowWhereNothingElseCanMove) {
    const json result =
        answer("plan", built_in("feeder33"), {{"dg", "1"}, {"evaluator", "opf-loss"}, {"hold-voltages", "true"}});
    EXPECT_EQ(result["exhaustive"], true);
    EXPECT_NEAR(result["base_loss_kw"].get<double>(), 202.686, 1e-3);
    EXPECT_NEAR(result["loss_kw"].get<double>(), 103.970, 1e-3);
    EXPECT_EQ(result["dgs"][0]["bus"], 6);
}

TEST(PlacementByOpf, TheBaselineIsDispatchedToo) {
    const Network network = built_in("ieee30");
    const Flags flags{{"dg", "1"}, {"dg-max-kw", "10000"}, {"candidates", "3,7,19,30"}, {"evaluator", "opf-cost"}};
    const json result = answer("plan", network, flags);
    EXPECT_NEAR(result["base_cost"].get<double>(), 801.213, 0.01);
    double least = unlimited;
    for (const int number : {3, 7, 19, 30}) {
        Network with_dg = network;
        with_dg.add(Dg{.bus = bus_id(network, number), .p_kw = 10000});
        least = std::min(least, solved(with_dg).cost.value());
    }
    EXPECT_NEAR(result["cost"].get<double>(), least, 1e-3);
    const Network applied = with_changes(network, run("plan", network, flags).proposal.value());
    EXPECT_NEAR(fuel_cost(applied, solve_flow(applied).generators).value(), least, 1e-3);
}

TEST(PlacementByOpf, DearEnergyIsNotBought) {
    const json result =
        answer("plan", built_in("ieee30"),
               {{"dg", "1"}, {"candidates", "30"}, {"evaluator", "opf-cost"}, {"dg-energy-price", "9"}});
    EXPECT_TRUE(result["dgs"].empty());
}

TEST(PlacementByOpf, EachMethodKeepsTheCapsOnSizes) {
    const Network network = built_in("ieee14");
    std::vector<double> losses;
    for (const char* method : {"exhaustive", "genetic"}) {
        const json result = answer("plan", network,
                                   {{"dg", "2"},
                                    {"dg-type", "pq"},
                                    {"min-pf", "0.95"},
                                    {"penetration", "10"},
                                    {"evaluator", "opf-loss"},
                                    {"candidates", "4,9,13,14"},
                                    {"algorithm", method}});
        EXPECT_EQ(result["feasible"], true);
        double total_kw = 0;
        for (const json& dg : result["dgs"]) {
            total_kw += dg["p_kw"].get<double>();
            EXPECT_LE(dg["q_kvar"].get<double>(), dg["p_kw"].get<double>() * std::tan(std::acos(0.95)) + 0.01);
        }
        EXPECT_NEAR(total_kw, 0.1 * total_load(network).real(), 0.01);
        losses.push_back(result["loss_kw"]);
    }
    EXPECT_NEAR(losses[0], losses[1], 1e-3);
}

TEST(PlacementByOpf, MovingOneUnitAtATimeFindsTheBestPair) {
    const json result = answer("plan", built_in("feeder33"),
                               {{"dg", "2"},
                                {"evaluator", "opf-loss"},
                                {"hold-voltages", "true"},
                                {"effort", "0.1"},
                                {"candidates", "3,6,9,13,17,21,25,28,30"}});
    EXPECT_EQ(result["exhaustive"], false);
    EXPECT_NEAR(result["loss_kw"].get<double>(), 85.913, 1e-3);
}

TEST(PlacementByOpf, RefusesWhatItCannotJudge) {
    EXPECT_THROW(run("plan", built_in("ieee30"), {{"capacitors", "1"}, {"evaluator", "opf-loss"}}), InputError);
    EXPECT_THROW(run("plan", built_in("feeder33"), {{"dg", "1"}, {"evaluator", "opf-cost"}}), InputError);
}

} // namespace
} // namespace luciole::testing
