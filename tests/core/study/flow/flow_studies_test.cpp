#include "core/base/input_error.h"
#include "core/io/files.h"
#include "core/study/report_json.h"
#include "core/study/study.h"
#include "core/time/time_steps.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace luciole::testing {
namespace {

Network feeder33() {
    return open_case("feeder33").network;
}

TEST(FlowStudy, GivesTheKeysThatScriptsRead) {
    const json result = answer("flow", feeder33(), {{"method", "fast-decoupled"}});
    EXPECT_EQ(result["method"], "fast-decoupled");
    EXPECT_NEAR(result["loss_kw"].get<double>(), 202.686, 1e-3);
    EXPECT_EQ(result["vmin_bus"], 18);
    EXPECT_EQ(result["buses"][17]["vm_pu"], result["vmin_pu"]);
    EXPECT_NEAR(result["branches"][0]["p_from_kw"].get<double>(), 3917.686, 1e-3);
    EXPECT_EQ(result["branches"][32]["closed"], false);
}

TEST(FlowStudy, GivesNoNumbersWithoutASolution) {
    Network network = network_of({{1, 2}});
    network.loads[0].p_kw = 1e6;
    EXPECT_FALSE(run("flow", network).answered);
    const json result = answer("flow", network);
    EXPECT_TRUE(result["loss_kw"].is_null() && result["buses"][1]["vm_pu"].is_null());
    EXPECT_EQ(result["problems"][0]["buses"], json({2}));
}

TEST(FlowStudies, TakeAnEmptyNetwork) {
    for (const char* command : {"flow", "methods", "topology", "series"}) {
        EXPECT_TRUE(run(command, {}).answered) << command;
    }
}

TEST(TopologyStudy, DescribesFeeder33) {
    const json result = answer("topology", feeder33());
    EXPECT_EQ(result["radial"], true);
    EXPECT_EQ(result["terminal"], json({18, 22, 25, 33}));
    EXPECT_EQ(result["junction"], json({2, 3, 6}));
    EXPECT_EQ(result["lines"][0]["buses"].size(), 18U);
    EXPECT_EQ(result["lines"][2], json({{"depth", 1}, {"buses", {3, 23, 24, 25}}}));
}

TEST(MethodsStudy, PlotsThoseThatApplyAndExplainsTheRest) {
    const Network network = open_case("ieee14").network;
    const Chart chart = run("methods", network).charts.at(0);
    EXPECT_TRUE(chart.logarithmic);
    EXPECT_EQ(chart.series.size(), 5U);
    EXPECT_THAT(answer("methods", network)["methods"][1]["remark"].get<std::string>(), ::testing::HasSubstr("7 loops"));
}

TEST(SeriesStudy, FollowsAFile) {
    const ScratchFolder folder;
    const Flags flags{{"profile", folder.write("p.csv", "time (h),Load,price\n0,0.9,3\n2,1,4\n4,1.3,5\n").string()}};
    const json result = answer("series", feeder33(), flags);
    EXPECT_EQ(result["steps"], 3);
    EXPECT_NEAR(result["energy_loss_kwh"].get<double>(), 2 * (161.649 + 202.686 + 359.842), 5e-3);
    EXPECT_NEAR(result["rows"][2]["vmin_pu"].get<double>(), 0.88391, 1e-5);
    EXPECT_EQ(result["hours_outside_limits"], 2);
    EXPECT_EQ(result["problems"].back()["code"], "unused_column");
    EXPECT_EQ(step_times(with_changes(feeder33(), run("series", feeder33(), flags).proposal.value())).size(), 3U);

    EXPECT_THROW(run("series", feeder33(), {{"profile", folder.write("q.csv", "price\n1").string()}}), InputError);
}

TEST(SeriesStudy, GivesOneBusItsOwnColumn) {
    const ScratchFolder folder;
    const json result =
        answer("series", feeder33(), {{"profile", folder.write("p.csv", "load 24,load\n2,0.5").string()}});
    EXPECT_NEAR(result["rows"][0]["load_kw"].get<double>(), 0.5 * (3715 - 420) + 2 * 420, 1e-9);
}

TEST(SeriesStudy, ReportsStepsThatFail) {
    const ScratchFolder folder;
    const Flags flags{{"profile", folder.write("p.csv", "load\n1\n5\n").string()}};
    EXPECT_FALSE(run("series", feeder33(), flags).answered);
    const json result = answer("series", feeder33(), flags);
    EXPECT_NEAR(result["energy_loss_kwh"].get<double>(), 202.686, 1e-3);
    EXPECT_TRUE(result["rows"][1]["loss_kw"].is_null());
    EXPECT_THAT(result["problems"][1]["message"].get<std::string>(),
                ::testing::StartsWith("At 1 h: The network is over"));
}

TEST(SeriesStudy, ShowsTheWindScenariosSideBySide) {
    const Network network = open_case("feeder30-wind").network;
    const Report report = run("series", network);
    EXPECT_FALSE(report.proposal);
    const Chart& at_turbine = report.charts.at(0);
    ASSERT_EQ(at_turbine.series.size(), 3U);
    EXPECT_TRUE(at_turbine.x_is_time);
    EXPECT_NEAR(std::ranges::min(at_turbine.series[1].y), 0.9474, 5e-5);
    EXPECT_NEAR(std::ranges::max(at_turbine.series[1].y), 0.9837, 5e-5);
    EXPECT_THAT(at_turbine.series[2].y, ::testing::Each(::testing::DoubleNear(0.965, 1e-9)));
    EXPECT_NEAR(answer("series", network)["scenarios"][0]["mean_loss_kw"].get<double>(), 87.443, 1e-3);
    EXPECT_FALSE(answer("series", network, {{"summary", "true"}}).contains("rows"));
}

} // namespace
} // namespace luciole::testing
