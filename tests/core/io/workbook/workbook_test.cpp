#include "core/io/workbook/workbook.h"

#include "core/io/native/native.h"
#include "core/io/sheets/xlsx.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/faults.h"
#include "tests/core/io/profiles/read_profiles.h"
#include "tests/support/paths.h"

#include <nlohmann/json.hpp>

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

Network through_workbook(const std::vector<OutputSheet>& sheets) {
    return from_workbook(read_sheets(to_xlsx(sheets), "book.xlsx")).network;
}

/// To the 16 digits of a workbook.
void expect_survives(const Network& network) {
    const std::string before = to_native(network);
    const std::string after = to_native(through_workbook(to_workbook(network)));
    if (before == after) {
        return;
    }
    const auto original = nlohmann::json::parse(before);
    for (const auto& change : nlohmann::json::diff(original, nlohmann::json::parse(after))) {
        ASSERT_TRUE(change.at("op") == "replace" && change.at("value").is_number()) << change;
        const double expected = original.at(nlohmann::json::json_pointer(change.at("path")));
        ASSERT_NEAR(change.at("value").get<double>(), expected, 1e-15 * std::abs(expected)) << change;
    }
}

TEST(Workbook, HoldsEveryFieldAndTheDrawing) {
    Network network = read_network(project_file("tests/data/version1.luciole")).network;
    network.scenarios = {};
    expect_survives(network);
    for (const BuiltInCase& each : built_in_cases()) {
        expect_survives(open_case(each.name).network);
    }
}

TEST(Workbook, HoldsThePublicCases) {
    if (!std::filesystem::exists(reference_file("public"))) {
        GTEST_SKIP() << "no reference data";
    }
    for (const auto& file : std::filesystem::recursive_directory_iterator(reference_file("public"))) {
        if (file.path().extension() == ".m" && file.file_size() < 100'000) {
            SCOPED_TRACE(file.path());
            expect_survives(read_network(file).network);
        }
    }
}

TEST(Workbook, NamesStayText) {
    Network network = open_case("feeder33").network;
    std::size_t row = 0;
    for (const char* name : {"=1+1", "<r><t>x</t></r>", " a\r\n\"b\"\t", " ", "007", "_x0041_", "œ & \x01"}) {
        network.buses[row++].name = name;
    }
    expect_survives(network);
    EXPECT_EQ(to_csv({{"", {{"=1+1", " @a", "a;\"b\"", -1.5}}}}), "\uFEFF'=1+1,' @a,\"a;\"\"b\"\"\",-1.5\r\n");
}

TEST(Workbook, SaysThatScenariosAreLeftOut) {
    Network network = open_case("feeder33").network;
    network.add(Scenario{.name = "Winter"});
    const ScratchFolder folder;
    EXPECT_THAT(write_network(network, folder.path() / "a.xlsx").at(0).message.english(), HasSubstr("scenarios"));
}

TEST(Workbook, FaultsNameTheSheetRowAndColumn) {
    std::vector<OutputSheet> sheets = to_workbook(open_case("feeder33").network);
    auto& rows = std::ranges::find(sheets, "branches", &OutputSheet::name)->rows;
    rows[2][0] = 99.0;
    rows[4][3] = "much";
    EXPECT_THAT(fault_of([&] { through_workbook(sheets); }),
                AllOf(HasSubstr("[branches], row 3, column A: There is no bus 99"), HasSubstr("row 5, column D")));
}

TEST(Workbook, BearsRetypedHeadingsAndAddedColumns) {
    std::vector<OutputSheet> sheets = to_workbook(open_case("feeder33").network);
    auto& headings = std::ranges::find(sheets, "loads", &OutputSheet::name)->rows[0];
    std::ranges::replace(headings, SheetCell("p_kw"), SheetCell("P kW "));
    headings.emplace_back("Remarks");
    const LoadedNetwork loaded = from_workbook(read_sheets(to_xlsx(sheets), "book.xlsx"));
    EXPECT_EQ(total_load(loaded.network).real(), 3715);
    EXPECT_THAT(loaded.warnings.at(0).message.english(), HasSubstr("“Remarks” was not read"));
}

TEST(Workbook, AProfileMayHaveASheetOfNotes) {
    const std::string bytes = to_xlsx({{"Notes", {{"Metered in 2024"}}}, {"Day", {{"load"}, {0.5}, {1.0}}}});
    EXPECT_THAT(read_profiles(bytes, "a").at(0).values, ElementsAre(0.5, 1));
}

TEST(Workbook, RefusesDamageAndExcess) {
    std::string bytes = to_xlsx({{"a", {{"b"}}}});
    EXPECT_THAT(fault_of([&] { read_sheets(bytes.substr(0, bytes.size() / 2), "a"); }), HasSubstr("damaged"));
    // In the archive's directory, the unpacked size ends 18 bytes before the name.
    bytes[bytes.rfind("xl/worksheets/sheet1.xml") - 19] = 0x7F;
    EXPECT_THAT(fault_of([&] { read_sheets(bytes, "a"); }), HasSubstr("512 MB"));
}

TEST(Workbook, OpensWhatLibreOfficeSaved) {
    const Network network = read_network(project_file("tests/data/libreoffice-feeder.xlsx"), {{"kv", "11"}}).network;
    EXPECT_EQ(total_load(network), std::complex(290.0, 145.0)); // Its reactive loads are formulas.
    EXPECT_EQ(network.buses[1].name, "Moulin à eau");
    EXPECT_FALSE(network.branches[2].closed);

    const auto profiles = read_profiles(read_bytes(project_file("tests/data/libreoffice-profile.xlsx")), "profile");
    EXPECT_EQ(profiles.at(0).step_hours, 0.5);
    EXPECT_THAT(profiles.at(0).values, ElementsAre(0.5, 0.75, 1));
}

} // namespace
} // namespace luciole::testing
