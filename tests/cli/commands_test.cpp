#include "core/io/sheets/sheets.h"
#include "core/io/text/file_access.h"
#include "core/study/study.h"
#include "tests/cli/run.h"

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

void expect_keys(const nlohmann::json& object, const std::vector<const char*>& keys) {
    for (const char* key : keys) {
        EXPECT_TRUE(object.contains(key)) << key;
    }
}

TEST(CommandLine, ListsAFlawOnceWhateverTheCommand) {
    for (const char* command : {"flow", "topology", "series", "hosting"}) {
        const Answer answer = run({command, project_file("tests/data/studies/self_loop.m").string(), "--json"});
        ASSERT_EQ(answer.status, 0) << answer.err;
        const nlohmann::json problems = answer.json().at("problems");
        const auto is_flaw = [](const nlohmann::json& problem) { return problem.at("code") == "flawed_data"; };
        EXPECT_EQ(std::count_if(problems.begin(), problems.end(), is_flaw), 1) << command;
    }
}

TEST(CommandLine, FlowGivesItsDocumentedKeys) {
    const nlohmann::json flow = run({"flow", "feeder33", "--json"}).json();
    expect_keys(flow, {"converged", "method", "iterations", "loss_kw", "loss_kvar", "vmin_pu", "vmin_bus",
                       "unserved_kw", "solve_seconds", "problems"});
    expect_keys(flow.at("buses").at(32), {"id", "energized", "vm_pu", "va_deg"});
    expect_keys(flow.at("branches").at(36), {"id", "from", "to", "closed", "p_from_kw", "q_from_kvar", "loss_kw"});
    EXPECT_NEAR(flow.at("loss_kw"), 202.686, 1e-3);
    EXPECT_THAT(run({"flow", "feeder33"}).out, HasSubstr("202.7 kW"));
}

TEST(CommandLine, AltersTheCaseAsAsked) {
    EXPECT_NEAR(loss({"flow", "feeder33", "--scale", "1.3"}), 359.842, 1e-3);
    EXPECT_NEAR(loss({"flow", "feeder33", "--open", "7,9", "--open", "14,32", "--close", "33,34,35,36"}), 139.554,
                1e-3);
    EXPECT_NEAR(loss({"flow", "feeder33", "--add-dg", "30:1192"}), 121.56, 1e-2);
    EXPECT_NEAR(loss({"flow", "feeder33", "--add-capacitor", "7:100", "--add-capacitor", "10:100", "--add-capacitor",
                      "15:100", "--add-capacitor", "24:100", "--add-capacitor", "33:100"}),
                176.787, 1e-3);
}

TEST(CommandLine, ALimitViolationIsAProblemAndNoFailure) {
    const Answer answer = run({"flow", "feeder33", "--vmin", "0.95", "--json"});
    EXPECT_EQ(answer.status, 0);
    const nlohmann::json problem = answer.json().at("problems").at(0);
    expect_keys(problem, {"severity", "code", "message", "branches"});
    EXPECT_EQ(problem.at("buses").at(0), 18);
}

TEST(CommandLine, DivergenceGivesStatusOneAndStillPrintsJson) {
    const Answer answer = run({"flow", "feeder33", "--scale", "5", "--json"});
    EXPECT_EQ(answer.status, 1);
    EXPECT_EQ(answer.json().at("converged"), false);
}

TEST(CommandLine, SavesThePlanItFinds) {
    const ScratchFolder folder;
    const std::string file = (folder.path() / "planned.luciole").string();
    EXPECT_NEAR(loss({"plan", "feeder33", "--dg", "2", "--save", file}), 85.913, 1e-3);
    EXPECT_NEAR(loss({"flow", file}), 85.913, 1e-3);
    EXPECT_NEAR(loss({"plan", "feeder33", "--reconfigure"}), 139.554, 1e-3);
}

TEST(CommandLine, ConvertsByTheEndingOfTheName) {
    const ScratchFolder folder;
    const std::string file = (folder.path() / "feeder.m").string();
    EXPECT_EQ(run({"convert", "feeder69", file}).status, 0);
    EXPECT_NEAR(loss({"flow", file}), 225.220, 1e-3);
}

TEST(CommandLine, WritesAStudysTables) {
    const ScratchFolder folder;
    for (const char* name : {"flow.csv", "flow.xlsx"}) {
        const std::string file = (folder.path() / name).string();
        EXPECT_EQ(run({"flow", "feeder33", "--tables", file}).status, 0);
        std::string cells;
        for (const Sheet& sheet : read_sheets(read_bytes(file), name)) {
            std::ranges::for_each(sheet.rows, [&](const TextRow& row) { cells += row.text() + '\n'; });
        }
        EXPECT_THAT(cells, HasSubstr("202.68"));
    }
}

TEST(CommandLine, ReadsATableAndNeverWritesResultsOverIt) {
    const ScratchFolder folder;
    const std::string file = folder.write("a.csv", "From,To,R,X,P (kW),Q (kvar)\n1,2,1,1,100,0\n").string();
    EXPECT_THAT(run({"flow", file, "--tables", file}).err, HasSubstr("would write over"));
    EXPECT_NEAR(loss({"flow", file, "--kv", "10", "--impedance-unit", "ohm"}), 0.1, 1e-3);
}

TEST(CommandLine, ListsTheCases) {
    EXPECT_THAT(run({"cases"}).out, HasSubstr("algeria59"));
    EXPECT_GE(run({"cases", "--json"}).json().at("cases").size(), 6U);
}

TEST(CommandLine, BadUsageGivesStatusTwoAndTheCause) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> mistakes{
        {{"flow"}, "CASE"},
        {{"flow", "feeder34"}, "feeder34"},
        {{"flow", "feeder33", "--method", "magic"}, "--method: “magic” is not one of"},
        {{"flow", "feeder33", "--open", "38"}, "--open: There is no branch 38"},
        {{"flow", "feeder33", "--open", "3", "--close", "3"}, "both opened and closed"},
        {{"flow", "feeder33", "--add-dg", "99:100"}, "There is no bus 99"},
        {{"flow", "feeder33", "--add-dg", "6:1,000"}, "BUS:KW[:KVAR]"},
        {{"flow", "feeder33", "--scale", "-1"}, "--scale: It must be at least 0"},
        {{"flow", "feeder33", "--scale", "1,5"}, "decimal point"},
        {{"flow", "feeder33", "--vmin", "1.2"}, "--vmin"},
        {{"flow", "feeder33", "--tables", "out.xls"}, ".csv or .xlsx"},
        {{"plan", "feeder33", "--dg", "1.5"}, "whole number"},
        {{"plan", "feeder33", "--colour"}, "--colour"}};
    for (const auto& [arguments, cause] : mistakes) {
        const Answer answer = run(arguments);
        EXPECT_EQ(answer.status, 2) << cause;
        EXPECT_THAT(answer.err, HasSubstr(cause));
        EXPECT_EQ(answer.out, "");
    }
}

TEST(CommandLine, EveryStudyIsACommandWithHelp) {
    for (const Study& study : studies()) {
        const Answer answer = run({study.command, "--help"});
        EXPECT_EQ(answer.status, 0);
        for (const Option& option : study.options) {
            EXPECT_THAT(answer.out, HasSubstr("--" + option.key));
            EXPECT_FALSE(option.help.empty()) << option.key;
        }
    }
}

} // namespace
} // namespace luciole::testing
