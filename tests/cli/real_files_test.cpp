#include "core/base/typed_text.h"
#include "core/io/sheets/delimited_text.h"
#include "core/io/text/file_access.h"
#include "tests/cli/run.h"

// The small files of tests/data/files, each one of a kind that people have, on the command line.

namespace luciole::testing {
namespace {

/// The arguments of the one line that advises a command, as a shell would part them.
std::vector<std::string> advised_arguments(const std::string& err) {
    std::vector<std::string> arguments;
    int commands = 0;
    for (const std::string_view line : split(err, "\n")) {
        if (!line.starts_with("luciole-cli ")) {
            continue;
        }
        ++commands;
        bool quoted = false;
        for (const char c : line.substr(line.find(' '))) {
            if (c == '\'') {
                quoted = !quoted;
            } else if (c == ' ' && !quoted) {
                arguments.emplace_back();
            } else {
                arguments.back() += c;
            }
        }
    }
    EXPECT_EQ(commands, 1) << err;
    return arguments;
}

nlohmann::json answer_as_advised(std::vector<std::string> arguments) {
    arguments.emplace_back("--json");
    Answer answer = run(arguments);
    if (answer.status == 2) {
        answer = run(advised_arguments(answer.err));
    }
    EXPECT_EQ(answer.status, 0) << answer.err;
    return answer.status == 0 ? answer.json() : nlohmann::json::object();
}

std::string sample(std::string_view name) {
    return project_file("tests/data/files/" + std::string(name)).string();
}

TEST(RealFiles, EachNetworkGivesItsLoadAndLoss) {
    const std::vector<TextRow> rows = split_rows(read_text(sample("expected.csv")), "expected.csv");
    ASSERT_GT(rows.size(), 20U);
    for (const TextRow& row : std::span(rows).subspan(1)) {
        SCOPED_TRACE(row.text());
        std::vector<std::string> arguments{"flow", sample(row.cell(0))};
        for (const std::string_view word : split(row.cell(1), " ")) {
            if (!word.empty()) {
                arguments.push_back(arguments.back() == "--buses" ? sample(word) : std::string(word));
            }
        }
        const nlohmann::json flow = answer_as_advised(arguments);
        EXPECT_NEAR(flow.value("served_kw", 0.0), *parse_number(row.cell(2)), 1e-6);
        EXPECT_NEAR(flow.value("loss_kw", 0.0), *parse_number(row.cell(3)), 1e-3);
    }
}

TEST(RealFiles, NegativeLoadsAreAskedAbout) {
    const std::vector<std::string> arguments{
        "flow", sample("lines.csv"), "--buses", sample("negative_injections.csv"), "--kv", "12.66"};
    const Answer asked = run(arguments);
    EXPECT_EQ(asked.status, 2);
    EXPECT_THAT(asked.err, ::testing::HasSubstr("a load of 2,000 kW and a loss of 30.176 kW"));
    EXPECT_NEAR(answer_as_advised(arguments).value("loss_kw", 0.0), 30.176, 1e-3);
}

TEST(RealFiles, ATypeWithALegendIsNoPower) {
    EXPECT_NEAR(loss({"flow", sample("lines.csv"), "--buses", sample("type_legend.csv"), "--kv", "12.66"}), 30.176,
                1e-3);
}

TEST(RealFiles, AdviceReplacesFlagsAndIsQuotedForAShell) {
    const ScratchFolder folder;
    const std::string file = folder.write("my feeder $1.txt", "1 2 0.5 0.3 600 300\n2 3 0.8 0.5 900 400\n").string();
    const std::vector<std::string> advised = advised_arguments(run({"flow", file, "--scale=2"}).err);
    EXPECT_THAT(advised, ::testing::IsSupersetOf({file.c_str(), "--scale=2", "--kv", "from,to,r,x,p,q"}));
}

TEST(RealFiles, ProvidersProfilesGiveTheirMultipliers) {
    for (const char* name : {"pvgis.csv", "ninja.csv", "ymdh.csv", "empty_unused.csv"}) {
        const Answer answer = run({"series", "feeder33", "--add-dg", "18:500", "--profile", sample(name), "--json"});
        ASSERT_EQ(answer.status, 0) << answer.err;
        EXPECT_NEAR(answer.json().at("energy_loss_kwh"), 528.337, 1e-3) << name;
    }
    for (const char* name : {"clock_back.csv", "clock_forward.csv"}) {
        const Answer answer = run({"series", "feeder33", "--profile", sample(name), "--json"});
        EXPECT_NEAR(answer.json().at("energy_loss_kwh"), 810.745, 1e-3) << name;
        EXPECT_THAT(answer.out, ::testing::HasSubstr("clock_change"));
    }
    const double by_name =
        answer_as_advised({"series", "feeder33", "--profile", sample("unused_profile.csv")}).at("energy_loss_kwh");
    EXPECT_NEAR(by_name, loss({"flow", "feeder33", "--scale", "0.5"}) + loss({"flow", "feeder33", "--scale", "0.7"}),
                1e-3);
}

TEST(RealFiles, UseSaysWhatFollowsAColumn) {
    const auto energy = [](const std::vector<std::string>& more) {
        std::vector<std::string> arguments{"series", "feeder33", "--profile"};
        arguments.insert(arguments.end(), more.begin(), more.end());
        return answer_as_advised(arguments).value("energy_loss_kwh", 0.0);
    };
    EXPECT_NEAR(energy({sample("ninja.csv"), "--add-pv", "18:250", "--use", "electricity=sun/125"}), 528.337, 1e-3);
    EXPECT_NEAR(energy({sample("pvgis.csv"), "--add-pv", "18:500", "--use", "G(i)=sun"}), 528.337, 1e-3);

    const ScratchFolder folder;
    const std::string meter = folder.write("meter.csv", "time,kW\n2024-01-01 00:00,40\n2024-01-01 01:00,80\n").string();
    EXPECT_THAT(run({"series", "feeder33", "--profile", meter}).err, ::testing::HasSubstr("--use kW=load/peak"));
    EXPECT_NEAR(energy({meter}), loss({"flow", "feeder33", "--scale", "0.5"}) + loss({"flow", "feeder33"}), 1e-3);
    EXPECT_THAT(run({"series", "feeder33", "--profile", meter, "--use", "kWh=load"}).err,
                ::testing::HasSubstr("It has: kW."));
}

} // namespace
} // namespace luciole::testing
