#include "core/base/overloaded.h"
#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "core/io/workbook/workbook.h"
#include "core/study/report/report_sheets.h"
#include "core/study/report_json.h"
#include "core/study/study.h"
#include "tests/core/io/profiles/read_profiles.h"
#include "tests/support/foreign_locale.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <map>

// The window takes the user's locale, and so may any program that uses the core.

namespace luciole::testing {
namespace {

/// Our own reader takes a decimal comma, so it cannot tell whether others would.
void expect_openpyxl_reads(const std::filesystem::path& file, const std::vector<OutputSheet>& sheets) {
    const std::string cells_file = file.string() + ".json";
    const std::string command = "/usr/bin/python3 '" + project_file("tests/support/read_workbook.py").string() + "' '" +
                                file.string() + "' > '" + cells_file + "'";
    // NOLINTNEXTLINE(bugprone-command-processor): the other reader is a program.
    ASSERT_EQ(std::system(command.c_str()), 0) << command;
    const auto book = nlohmann::json::parse(read_bytes(cells_file));
    ASSERT_EQ(book.size(), sheets.size());
    for (const OutputSheet& sheet : sheets) {
        for (std::size_t r = 0; r < sheet.rows.size(); ++r) {
            for (std::size_t c = 0; c < sheet.rows[r].size(); ++c) {
                const auto cell = [&] { return book.at(sheet.name).at(r).at(c); };
                std::visit(
                    Overloaded{[](std::monostate) {}, [&](bool yes) { EXPECT_EQ(cell(), yes); },
                               [&](double x) { EXPECT_NEAR(cell().get<double>(), x, 1e-15 * std::abs(x)); },
                               [&](const std::string& text) { EXPECT_TRUE(text.empty() || cell() == text) << text; }},
                    sheet.rows[r][c]);
            }
        }
    }
}

Report report_to_export(const Network& network) {
    const Study& study = find_study("flow");
    return study.run(network, Settings(study.options), {}, {});
}

TEST(DecimalComma, WorkbooksAreReadByAnotherProgram) {
    const ForeignLocale french;
    const ScratchFolder folder;
    const Network network = read_network(project_file("tests/data/version1.luciole")).network;
    write_network(network, folder.path() / "network.xlsx");
    expect_openpyxl_reads(folder.path() / "network.xlsx", to_workbook(network));

    const std::vector<OutputSheet> results = to_sheets(report_to_export(open_case("feeder33").network), {});
    write_sheets(results, folder.path() / "results.xlsx");
    expect_openpyxl_reads(folder.path() / "results.xlsx", results);
    EXPECT_STREQ(std::localeconv()->decimal_point, ",") << "the program keeps its locale";
}

/// What each writer writes and each reader reads.
std::map<std::string, std::string> through_every_format(const Report& report) {
    const ScratchFolder folder;
    const Network network = read_network(project_file("tests/data/version1.luciole")).network;
    std::map<std::string, std::string> outcome;
    for (const std::string name : {"a.luciole", "a.m", "a.xlsx"}) {
        write_network(network, folder.path() / name);
        outcome["reading " + name] = to_native(read_network(folder.path() / name).network);
        outcome[name] = name.ends_with(".xlsx") ? "" : read_bytes(folder.path() / name); // A workbook is dated.
    }
    write_sheets(to_sheets(report, {}), folder.path() / "a.csv");
    outcome["a.csv"] = read_bytes(folder.path() / "a.csv");
    outcome["json"] = to_json(report, open_case("feeder33").network);

    const auto table = folder.write("b.csv", "From,To,R (ohm),X (ohm),P (kW),Q (kvar)\n1,2,0.5,0.25,1200.5,60.5\n");
    Network imported = read_network(table, {{"kv", "12.66"}}).network;
    imported.add(read_profiles("hour,load\n0,0.5\n0.25,1.5\n", "c.csv").at(0));
    imported.add(read_profiles(read_bytes(project_file("tests/data/libreoffice-profile.xlsx")), "d.xlsx").at(0));
    outcome["tables"] = to_native(imported);
    return outcome;
}

TEST(DecimalComma, ChangesNothingThatIsWrittenOrRead) {
    const Report report = report_to_export(open_case("feeder33").network);
    const auto usual = through_every_format(report);
    const ForeignLocale french;
    EXPECT_EQ(through_every_format(report), usual);
}

TEST(DecimalMarkOfTwoBytes, ChangesNothingThatIsWrittenOrRead) {
#ifndef NDEBUG
    GTEST_SKIP() << "under such a locale, the JSON library fails an assertion of its own";
#endif
    const Report report = report_to_export(open_case("feeder33").network);
    const auto usual = through_every_format(report);
    const ForeignLocale pashto("ps_AF");
    EXPECT_EQ(through_every_format(report), usual);
}

} // namespace
} // namespace luciole::testing
