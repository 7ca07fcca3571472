#include "core/base/input_error.h"
#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/core/study/study_runs.h"

namespace luciole::testing {
namespace {

TEST(DispatchStudies, RunWithNoTyping) {
    for (const char* name : {"ieee30", "algeria59"}) {
        for (const char* command : {"opf", "market", "commit"}) {
            const Report report = run(command, built_in(name));
            EXPECT_TRUE(report.answered && !report.charts.empty()) << command << " on " << name;
        }
    }
}

TEST(OpfStudy, GivesTheKeysThatScriptsRead) {
    const Network network = built_in("ieee30");
    const Flags flags{{"rate", "1:80"}, {"rate", "2:40"}, {"rate", "5:40"}, {"branch-limit", "current"}};
    const json result = answer("opf", network, flags);
    EXPECT_EQ(result["converged"], true);
    EXPECT_NEAR(result["cost"].get<double>(), 858.931, 0.01);
    EXPECT_GT(result["emission"].get<double>(), 0.2);
    EXPECT_EQ(result["generators"][5]["bus"], 13);
    EXPECT_EQ(result["buses"][29]["id"], 30);
    EXPECT_GT(result["buses"][29]["price"].get<double>(), result["buses"][0]["price"].get<double>());

    const Report report = run("opf", network, flags);
    EXPECT_THAT(report.marked, ::testing::Contains(network.branches[4].id));
    EXPECT_EQ(report.colouring.value().values.size(), 30U);
    const FlowResult applied = solve_flow(with_changes(network, report.proposal.value()));
    EXPECT_NEAR(applied.loss_kw, result["loss_kw"].get<double>(), 1e-6);
    EXPECT_NEAR(applied.generators[0].q_kvar, 1000 * result["generators"][0]["q_mvar"].get<double>(), 1e-6);
}

TEST(OpfStudy, RefusesOptionsThatDoNotFit) {
    const Network network = built_in("ieee30");
    for (const Flags& flags : std::vector<Flags>{{{"rate", "42:10"}},
                                                 {{"rate", "1.5:10"}},
                                                 {{"rate", "1"}},
                                                 {{"rate", "1:x"}},
                                                 {{"rate", "1:-5"}},
                                                 {{"taps", "true"}},
                                                 {{"method", "dc"}, {"objective", "loss"}},
                                                 {{"method", "lambda"}, {"tap-branches", "11"}},
                                                 {{"tap-branches", "11"}, {"tap-min", "1.2"}}}) {
        EXPECT_THROW(run("opf", network, flags), InputError) << flags.front().second;
    }
    EXPECT_THROW(run("market", network, {{"offer", "3:5"}}), InputError);
    EXPECT_THROW(run("market", network, {{"trade", "1:99:5"}}), InputError);
    EXPECT_THROW(run("front", built_in("algeria59")), InputError);
}

TEST(OpfStudy, ReportsWithoutAnAnswerAreWhole) {
    for (const char* command : {"opf", "market", "front", "opf-methods"}) {
        const json result = answer(command, Network());
        EXPECT_EQ(result["problems"][0]["code"], "no_source") << command;
    }
    const json result = answer("market", built_in("ieee30"), {{"rate", "1:10"}, {"rate", "2:10"}});
    EXPECT_EQ(result["converged"], false);
    EXPECT_TRUE(result.at("operator_surplus").is_null());
    EXPECT_EQ(result["problems"][0]["code"], "infeasible");
}

TEST(MarketStudy, SettlesOffersAndTrades) {
    const Network network = built_in("algeria59");
    const Flags flags{{"offer", "1:6"}, {"markup", "1.2"}, {"trade", "1:22:10"}, {"elastic", "true"}};
    const json result = answer("market", network, flags);
    EXPECT_NEAR(result["generators"][0]["p_mw"].get<double>(), 8, 1e-4) << "priced down to its least output";
    EXPECT_GT(result["cost"].get<double>(), result["fuel_cost"].get<double>());
    EXPECT_NEAR(result["trades"][0]["charge"].get<double>(),
                10 * (result["buses"][21]["price"].get<double>() - result["buses"][0]["price"].get<double>()), 1e-9);
    double payments = 0;
    for (const json& bus : result["buses"]) {
        payments += bus["payment"].get<double>();
    }
    EXPECT_NEAR(payments, result["operator_surplus"].get<double>(), 1e-6);
    const Network applied = with_changes(network, run("market", network, flags).proposal.value());
    EXPECT_EQ(applied.generators[0].cost, network.generators[0].cost) << "offers are not written to the network";
}

TEST(MarketStudy, DcSurplusIsTheRentOfCongestionAlone) {
    const Network network = built_in("ieee30");
    EXPECT_NEAR(answer("market", network, {{"method", "dc"}})["operator_surplus"].get<double>(), 0, 1e-6);
    const Flags flags{{"method", "dc"}, {"rate", "1:80"}};
    const auto cost_at = [&](const char* rating) {
        return answer("market", network, {flags[0], {"rate", rating}})["cost"].get<double>();
    };
    EXPECT_NEAR(answer("market", network, flags)["operator_surplus"].get<double>(),
                80 * (cost_at("1:79.9") - cost_at("1:80.1")) / 0.2, 0.05);
    EXPECT_THAT(run("market", network, flags).marked, ::testing::Contains(network.branches[0].id));
}

TEST(FrontStudy, CostRisesAsEmissionFalls) {
    const Network network = built_in("ieee30");
    const Report report = run("front", network);
    const Series& front = report.charts.at(0).series.at(0);
    ASSERT_EQ(front.proposals.size(), 11U);
    EXPECT_TRUE(std::ranges::is_sorted(front.x) && std::ranges::is_sorted(front.y, std::greater()));
    EXPECT_EQ(report.proposal, front.proposals[5]) << "equal weights minimise the plain sum";
}

TEST(OpfMethodsStudy, JudgesAllByTheSameLoadFlow) {
    const json result = answer("opf-methods", built_in("ieee30"), {{"iterations", "10"}});
    ASSERT_EQ(result["methods"].size(), 12U);
    for (const json& method : result["methods"]) {
        EXPECT_GE(method["gap_percent"].get<double>(), -1e-4) << method["name"];
    }
    EXPECT_EQ(
        answer("opf-methods", built_in("feeder33"), {{"objective", "loss"}, {"iterations", "2"}})["methods"].size(),
        7U);
}

TEST(CommitStudy, GivesTheKeysThatScriptsRead) {
    const Network network = built_in("algeria59");
    const json result = answer("commit", network, {{"objective", "profit"}});
    EXPECT_EQ(result["feasible"], true);
    EXPECT_NEAR(result["profit"].get<double>() + result["fuel_cost"].get<double>() +
                    result["startup_cost"].get<double>(),
                result["revenue"].get<double>(), 1e-6);
    EXPECT_EQ(result["hours"][23]["demand_mw"], 791);
    EXPECT_EQ(result["hours"][23]["p_mw"].size(), 10U);
    const Report report = run("commit", network);
    EXPECT_EQ(report.charts.at(0).series.at(9).style, SeriesStyle::on_off);
    EXPECT_EQ(report.charts.at(1).series.at(9).style, SeriesStyle::stacked);
}

} // namespace
} // namespace luciole::testing
