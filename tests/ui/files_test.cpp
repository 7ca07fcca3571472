#include "tests/ui/window_test.h"

#include "core/io/native/native.h"
#include "ui/window/banner.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSplitter>
#include <QStandardPaths>
#include <QTimer>

namespace luciole::testing {
namespace {

using Files = FeederTest;

TEST_F(Files, SavingAndReopeningChangesNothing) {
    click(switchOf(33));
    drag(at(bus(25)), at(bus(25)) + Point{60, 0});
    const std::string saved = to_native(network());
    chooseNextFile(scratchFile("mine"));
    choose("save");
    EXPECT_FALSE(window().isWindowModified());
    EXPECT_EQ(recentFiles(), QStringList{scratchFile("mine.luciole")});
    open("ieee14");
    open(scratchFile("mine.luciole"));
    EXPECT_EQ(to_native(network()), saved);
}

TEST_F(Files, ABadFileIsExplainedAndLeavesTheNetworkAlone) {
    click(switchOf(33));
    const Network before = network();
    const std::string whole = to_native(before);
    for (const auto& [name, bytes, cause] : {std::tuple{"cut.luciole", whole.substr(0, whole.size() / 2), "line"},
                                             {"empty.m", "", "empty"},
                                             {"cut.m", "mpc.baseMVA = 10;\nmpc.bus = [\n1 3 0", "line"}}) {
        open(toQt(folder.write(name, bytes).string()));
        const QString message = dismissMessage();
        EXPECT_THAT(message, Says(name));
        EXPECT_THAT(message, Says(cause));
        EXPECT_EQ(network(), before);
    }
    EXPECT_TRUE(undoStack().canUndo());
}

TEST_F(Files, UnsavedWorkIsAskedAbout) {
    click(switchOf(33));
    answerNext(QMessageBox::Cancel);
    EXPECT_FALSE(window().close());
    answerNext(QMessageBox::Cancel);
    open("ieee14");
    EXPECT_EQ(network().buses.size(), 33U);
    answerNext(QMessageBox::Discard);
    EXPECT_TRUE(window().close());
}

TEST_F(Files, AFailedSaveSaysSoAndKeepsTheWorkUnsaved) {
    std::filesystem::create_directory(folder.path() / "stick");
    workspace().document.saveAs(scratchFile("stick/mine.luciole"));
    click(switchOf(33));
    std::filesystem::remove_all(folder.path() / "stick");
    choose("save");
    EXPECT_THAT(dismissMessage(), Says("Nothing was saved"));
    EXPECT_TRUE(window().isWindowModified());
}

TEST_F(Files, WorkComesBackAfterTheProgramIsKilled) {
    click(switchOf(33));
    const std::string unsaved = to_native(network());
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    waitUntil([&] { return !recovery.entryList({"*.luciole"}).isEmpty(); });
    EXPECT_TRUE(Autosave::orphans().empty()) << "a running program's copy is not on offer";

    // A killed program leaves its copy, and no lock that is still held.
    QFile::copy(recovery.filePath(recovery.entryList({"*.luciole"}).front()), recovery.filePath("killed.luciole"));
    Driver next;
    next.window().offerRecovery();
    next.settle();
    next.click(next.find<Banner>()->findChild<QPushButton*>());
    EXPECT_TRUE(to_native(next.network()) == unsaved);
    EXPECT_TRUE(next.window().isWindowModified());
    EXPECT_TRUE(Autosave::orphans().empty());
}

TEST_F(Files, ADroppedFileOpens) {
    write_network(open_case("feeder69").network, folder.path() / "dropped.m");
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(scratchFile("dropped.m"))});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window(), &enter);
    QApplication::sendEvent(&window(), &drop);
    EXPECT_NEAR(flow().loss_kw, 225.220, 1e-3);
    EXPECT_TRUE(workspace().document.file().isEmpty()) << "saving must not overwrite an imported file";
}

TEST_F(Files, ExportProposesANameThatMatlabCanLoad) {
    open("feeder30-wind");
    QString proposed;
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            proposed = QFileInfo(dialog->selectedFiles().value(0)).fileName();
            dialog->reject();
        }
    });
    watcher.start(5);
    choose("export-network");
    EXPECT_EQ(proposed, "feeder30_wind.m");
}

TEST_F(Files, TheArrangementIsRemembered) {
    find<QSplitter>()->setSizes({900, 465});
    choose("heat-map");
    const int side = window().workbench().sideTabs().width();
    window().close();
    Driver next;
    next.open("feeder33");
    EXPECT_EQ(next.window().workbench().sideTabs().width(), side);
    EXPECT_TRUE(next.diagram().appearance().heatMap);
}

TEST_F(Files, TheProgramExportsWithoutADisplay) {
    const auto run = [](const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(variable);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(LUCIOLE_PROGRAM, arguments);
        process.waitForFinished(60'000);
        return process.exitCode();
    };
    for (const auto& [name, opening] : {std::pair{"a.png", "PNG"}, {"a.svg", "<svg"}, {"a.pdf", "%PDF"}}) {
        EXPECT_EQ(run({"feeder33", "--export", scratchFile(name)}), 0);
        QFile file(scratchFile(name));
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        EXPECT_TRUE(file.read(200).contains(opening)) << name;
        EXPECT_GT(file.size(), 5000);
    }
    EXPECT_EQ(run({"ieee30", "--report", scratchFile("report.pdf")}), 0);
    EXPECT_GT(QFileInfo(scratchFile("report.pdf")).size(), 20000);
    EXPECT_EQ(run({"feeder33", "--export", scratchFile("a.doc")}), 2);
    EXPECT_EQ(run({"nothing.m", "--export", scratchFile("b.png")}), 2);
}

} // namespace
} // namespace luciole::testing
