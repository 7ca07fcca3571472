#include "core/base/input_error.h"
#include "core/study/report_json.h"
#include "core/study/study.h"
#include "tests/core/planning/plan_cases.h"
#include "tests/core/study/study_runs.h"

#include <nlohmann/json.hpp>

namespace luciole::testing {
namespace {

Report run_on_feeder33(const std::string& command, const Flags& flags) {
    return run(command, built_in("feeder33"), flags);
}

nlohmann::json json_of(const Report& report) {
    return nlohmann::json::parse(to_json(report, built_in("feeder33")));
}

TEST(PlanStudy, GivesThePlanAsATableAProposalAndJson) {
    const Report report = run_on_feeder33(
        "plan",
        {{"dg", "1"}, {"capacitors", "1"}, {"reconfigure", "true"}, {"max-operations", "2"}, {"candidates", "25,30"}});
    EXPECT_EQ(report.tables.front().rows.size(), 4);
    const nlohmann::json json = json_of(report);
    for (const char* key : {"feasible", "exhaustive", "base_loss_kw", "vmin_pu", "evaluations", "solve_seconds"}) {
        EXPECT_FALSE(json.at(key).is_null()) << key;
    }
    Network rebuilt = built_in("feeder33");
    for (Branch& branch : rebuilt.branches) {
        branch.closed = true;
    }
    for (const int number : json["open_branches"]) {
        rebuilt.branches[number - 1].closed = false;
    }
    const nlohmann::json& dg = json["dgs"].at(0);
    const nlohmann::json& bank = json["capacitors"].at(0);
    rebuilt.add(Dg{.bus = bus_id(rebuilt, dg["bus"]), .p_kw = dg["p_kw"], .q_kvar = dg["q_kvar"]});
    rebuilt.add(Shunt{.bus = bus_id(rebuilt, bank["bus"]), .q_kvar = bank["kvar"]});
    EXPECT_EQ(rebuilt, with_changes(built_in("feeder33"), *report.proposal));
    EXPECT_EQ(solve_flow(rebuilt).loss_kw, json["loss_kw"]);
}

TEST(PlanStudy, ShowsTheEconomicsAndTheFront) {
    const Report report = run_on_feeder33("plan", {{"dg-sizes", "200,400"}, {"objective", "npv"}, {"front", "true"}});
    const nlohmann::json json = json_of(report);
    EXPECT_EQ(json["breakdown"].back()["present_value"], json["npv"]);
    EXPECT_EQ(json["dg_outputs"].size(), 2);
    ASSERT_EQ(report.charts.size(), 2);
    EXPECT_EQ(report.charts[1].series[0].proposals.size(), json["front"].size());
}

TEST(PlanStudy, RefusesAnEmptyOrInconsistentProblem) {
    EXPECT_THROW(run_on_feeder33("plan", {}), InputError);
    EXPECT_THROW(run_on_feeder33("compare", {}), InputError);
    EXPECT_THROW(run_on_feeder33("plan", {{"dg", "1"}, {"objective", "npv"}, {"level-loads", "1,2"}}), InputError);
}

TEST(CompareStudy, GivesStatisticsBandsAndBoxes) {
    const Report report = run_on_feeder33(
        "compare", {{"dg", "1"}, {"algorithms", "tabu,swarm,auto"}, {"runs", "4"}, {"evaluations", "300"}});
    const nlohmann::json rows = json_of(report)["algorithms"];
    ASSERT_EQ(rows.size(), 3);
    EXPECT_EQ(rows[0]["name"], "tabu");
    EXPECT_LE(rows[0]["best"], rows[0]["mean"]);
    EXPECT_LE(rows[0]["mean"], rows[0]["worst"]);
    EXPECT_EQ(rows[2]["success_rate"], 1);
    ASSERT_EQ(report.charts.size(), 2);
    EXPECT_EQ(report.charts[0].series[0].y.back(), rows[0]["median"]);
    EXPECT_EQ(report.charts[1].series[1].y.size(), 4);
}

} // namespace
} // namespace luciole::testing
