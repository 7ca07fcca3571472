#include "tests/ui/window_test.h"

#include "tests/support/networks.h"
#include "tests/support/years.h"

#include <QProcess>
#include <QStandardPaths>

namespace luciole::testing {
namespace {

class Reports : public FeederTest {
protected:
    void SetUp() override {
        FeederTest::SetUp();
        if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {
            GTEST_SKIP() << "pdftotext is not installed";
        }
    }

    QString reportText() {
        chooseNextFile(scratchFile("report"));
        choose("report");
        waitUntil([this] { return !window().reportCommand().busy(); });
        QProcess reader;
        reader.start("pdftotext", {"-layout", scratchFile("report.pdf"), "-"});
        reader.waitForFinished();
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified();
    }
};

TEST_F(Reports, HoldTheNetworkTheStudiesAndHowToRepeatThem) {
    workspace().edit("name", [](Network& edited) { edited.properties.name = "<b>North</b> & co"; });
    fill("dg", "2");
    runStudy();
    click(find("apply"));
    const QString text = reportText();
    for (const char* words : {"<b>North</b> & co", "Before 202.7", "After 85.9", "DG at bus 13", "--dg 2 --seed 1",
                              "Voltage profile", "Branches"}) {
        EXPECT_THAT(text, Says(words));
    }
}

TEST_F(Reports, NameTheRemedyThatARefusedUnitWasBuiltWith) {
    show(with_limits(built_in("feeder33"), 0.9, 1.05));
    workspace().selection.set({bus(18)});
    choose("study-connect");
    fill("kw", "2000");
    StudyRunner& studies = workspace().studies;
    waitUntil([&] { return studies.state() == StudyRunner::State::finished; });
    const Row remedy = alternativesTable(studies.record()->report)->rows.front();
    studies.propose(*remedy.proposal);
    settle();
    click(find("apply"));
    EXPECT_THAT(visibleText(), Says("built with this remedy: Close branch 36"));
    const QString built = reportText();
    EXPECT_THAT(built, Says("built with this remedy: Close branch 36"));
    EXPECT_FALSE(built.contains("since been undone"));
    undoStack().undo();
    settle();
    QFile::remove(scratchFile("report.pdf"));
    EXPECT_THAT(reportText(), Says("since been undone"));
}

} // namespace
} // namespace luciole::testing
