#include "tests/ui/window_test.h"

#include <QProcess>
#include <QStandardPaths>

namespace luciole::testing {
namespace {

using Reports = FeederTest;

TEST_F(Reports, HoldTheNetworkTheStudiesAndHowToRepeatThem) {
    if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {
        GTEST_SKIP() << "pdftotext is not installed";
    }
    workspace().edit("name", [](Network& edited) { edited.properties.name = "<b>North</b> & co"; });
    fill("dg", "2");
    runStudy();
    click(find("apply"));
    chooseNextFile(scratchFile("report"));
    choose("report");
    waitUntil([this] { return !window().reportCommand().busy(); });

    QProcess reader;
    reader.start("pdftotext", {"-layout", scratchFile("report.pdf"), "-"});
    reader.waitForFinished();
    const QString text = QString::fromUtf8(reader.readAllStandardOutput()).simplified();
    for (const char* words : {"<b>North</b> & co", "Before 202.7", "After 85.9", "DG at bus 13", "--dg 2 --seed 1",
                              "Voltage profile", "Branches"}) {
        EXPECT_THAT(text, Says(words));
    }
}

} // namespace
} // namespace luciole::testing
