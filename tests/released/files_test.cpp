#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "core/teaching/marking.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

// The samples of each released format, in tests/data. They are never edited.

namespace luciole::testing {
namespace {

TEST(ReleasedFiles, NativeVersion1IsSavedAgainAsItWasRead) {
    const std::filesystem::path file = project_file("tests/data/version1.luciole");
    const LoadedNetwork loaded = read_network(file);
    EXPECT_TRUE(loaded.warnings.empty());
    EXPECT_EQ(to_native(loaded.network), read_text(file));
}

TEST(ReleasedFiles, WorkbookVersion1HoldsTheSameNetworkButForItsScenarios) {
    Network expected = read_network(project_file("tests/data/version1.luciole")).network;
    expected.scenarios = {};
    expected.branches[2].r = 0.3; // A cell holds 16 digits, and this value has 17.
    const LoadedNetwork loaded = read_network(project_file("tests/data/version1.xlsx"));
    EXPECT_TRUE(loaded.warnings.empty());
    EXPECT_EQ(to_native(loaded.network), to_native(expected));
}

TEST(ReleasedFiles, Version2IsReadWholeFromTheNativeFileAndTheWorkbook) {
    const std::filesystem::path file = project_file("tests/data/version2.luciole");
    Network network = read_network(file).network;
    EXPECT_EQ(to_native(network), read_text(file));
    EXPECT_EQ(network.three_windings.size(), 1U);
    EXPECT_THAT(read_text(file), ::testing::HasSubstr("\"version\": 2"));

    network.backdrops = {}; // A workbook holds no picture.
    const LoadedNetwork workbook = read_network(project_file("tests/data/version2.xlsx"));
    EXPECT_TRUE(workbook.warnings.empty());
    EXPECT_EQ(to_native(workbook.network), to_native(network));
}

TEST(ReleasedFiles, Version2HoldsAThreePhaseNetwork) {
    const std::filesystem::path file = project_file("tests/data/version2-three-phase.luciole");
    const Network network = read_network(file).network;
    EXPECT_TRUE(network.properties.three_phase);
    EXPECT_EQ(to_native(network), read_text(file));
}

TEST(ReleasedFiles, Version2IsWrittenOnlyWhereVersion1CannotHoldTheNetwork) {
    Network network = built_in("feeder33");
    EXPECT_THAT(to_native(network), ::testing::HasSubstr("\"version\": 1"));
    network.branches[3].circuits = 2;
    EXPECT_THAT(to_native(network), ::testing::HasSubstr("\"version\": 2"));
}

TEST(ReleasedFiles, LessonVersion1IsReadWholeAndMarked) {
    const Lesson lesson = read_lesson(read_bytes(project_file("tests/data/version1.lesson")), "version1.lesson");
    EXPECT_EQ(lesson.title, "One capacitor for the peak");
    EXPECT_EQ(lesson.study, "plan --capacitors 1");
    EXPECT_EQ(lesson.may_change.size(), 9U);
    EXPECT_EQ(lesson.checks.size(), 4U);
    EXPECT_THAT(lesson.success, ::testing::StartsWith("Reactive power"));
    EXPECT_THAT(lesson.text, ::testing::HasSubstr("**215 kW**"));

    const Network start = starting_network(lesson, {});
    Network attempt = start;
    attempt.add(Shunt{.bus = bus_id(start, 30), .q_kvar = 1600});
    EXPECT_TRUE(mark(lesson, start, attempt, {0.9166}).passed());
    EXPECT_EQ(mark(lesson, start, attempt, {0.95}).remarks.at(0).english(), "Click bus 18.");
    EXPECT_EQ(mark(lesson, start, start, {0.9166}).remarks.at(0).english(), "Use exactly one capacitor.");
}

} // namespace
} // namespace luciole::testing
