#include "core/base/input_error.h"
#include "core/io/files.h"
#include "core/study/report_json.h"
#include "core/study/study.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

Network feeder33_with_dg(DgKind kind) {
    Network network = open_case("feeder33").network;
    network.add(Dg{.bus = bus_id(network, 18), .kind = kind, .p_kw = 500});
    return network;
}

Report series_following(const Network& network, const std::filesystem::path& profile = {}) {
    const Study& study = find_study("series");
    Settings settings(study.options);
    if (!profile.empty()) {
        settings.parse("profile", profile.string());
    }
    return study.run(network, settings, {}, {});
}

double first_dg_kw(const Report& report, const Network& network) {
    return nlohmann::json::parse(to_json(report, network)).at("rows").at(0).at("dg_kw");
}

TEST(SeriesProfiles, ASolarFarmIsDarkAtNightAndANoteSaysWhy) {
    const ScratchFolder folder;
    Network network = feeder33_with_dg(DgKind::photovoltaic);
    const Report built_in = series_following(network, folder.write("p.csv", "load\n1\n0.5\n"));
    EXPECT_EQ(first_dg_kw(built_in, network), 0);
    const Problem note = problem_of(built_in.problems, "borrowed_weather");
    EXPECT_THAT(note.message.english(), HasSubstr("follow the built-in sun"));
    EXPECT_THAT(note.elements, ::testing::ElementsAre(network.dgs[0].id));

    network.add(Profile{.name = "Sun", .values = {0.25}});
    const Report own = series_following(network);
    EXPECT_EQ(first_dg_kw(own, network), 125);
    EXPECT_THAT(problem_of(own.problems, "borrowed_weather").message.english(), HasSubstr("the profile “Sun”"));
}

TEST(SeriesProfiles, TheBorrowedSunKeepsTheClockOfTheTable) {
    const ScratchFolder folder;
    Network network = feeder33_with_dg(DgKind::photovoltaic);
    const auto first_output = [&](const std::string& table) {
        return first_dg_kw(series_following(network, folder.write("p.csv", table)), network);
    };
    const double at_noon = first_output("time,load\n12:00,1\n13:00,1\n");
    EXPECT_GT(at_noon, 450);
    EXPECT_EQ(first_output("time,load\n2024-06-01T12:00-07:00,1\n2024-06-01T13:00-07:00,1\n"), at_noon);
    EXPECT_EQ(first_output("date,time,load\n2024-06-01,12:00,1\n2024-06-01,13:00,1\n"), at_noon);
    EXPECT_EQ(first_output("date,load\n45444.5,1\n45444.75,1\n"), at_noon);
    EXPECT_EQ(first_output("time,load\n23:00,1\n00:00,1\n"), 0);

    network.add(Profile{.name = "Sun", .values = {0.25}});
    const Report own = series_following(network, folder.write("p.csv", "time,load\n12:00,1\n13:00,1\n"));
    EXPECT_TRUE(has_problem(own.problems, "sun_out_of_step"));
}

TEST(SeriesProfiles, AFileThatNothingFollowsIsRefused) {
    const std::filesystem::path file = project_file("tests/data/studies/sun_added_dg.csv");
    EXPECT_THAT([&] { series_following(feeder33_with_dg(DgKind::generic), file); },
                ::testing::ThrowsMessage<InputError>(HasSubstr("name it “dg”")));

    Network network = feeder33_with_dg(DgKind::photovoltaic);
    EXPECT_EQ(first_dg_kw(series_following(network, file), network), 0);
    network.dgs[0].in_service = false;
    EXPECT_THROW(series_following(network, file), InputError);
}

} // namespace
} // namespace luciole::testing
