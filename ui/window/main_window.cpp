#include "ui/window/main_window.h"

#include "core/io/formats.h"
#include "core/layout/layout.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/learn/lesson_files.h"
#include "ui/window/banner.h"
#include "ui/window/menus/menus.h"
#include "ui/window/start_page.h"
#include "ui/window/workbench.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace luciole::ui {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.hasUrls() ? data.urls().value(0).toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow() : hint_(new ElidedLabel("muted")), status_(makeLabel({}, "muted")) {
    Theme::instance(); // Widgets measure themselves in its font.
    setAcceptDrops(true);
    setWindowIcon(themedIcon("luciole"));
    hint_->setObjectName("hint");
    hint_->setContentsMargins(10, 0, 0, 0);
    status_->setContentsMargins(12, 0, 10, 0);
    statusBar()->addWidget(hint_, 1);
    statusBar()->addPermanentWidget(status_);
    statusBar()->setSizeGripEnabled(false);
    build();
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray())) {
        resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    }

    rebuild_.setSingleShot(true);
    connect(&rebuild_, &QTimer::timeout, this, &MainWindow::build);
    connect(&workspace_.document, &Document::statusChanged, this, &MainWindow::showTitle);
    connect(&workspace_.document, &Document::changed, this, &MainWindow::showTitle);
    connect(&workspace_.live, &LiveFlow::frameChanged, this, &MainWindow::showStatus);
    connect(&workspace_.scenarios, &ScenarioEditor::changed, this, &MainWindow::showStatus);
    connect(&files_, &FileCommands::openingChanged, this, &MainWindow::showStatus);
    connect(&files_, &FileCommands::opened, this, [this] {
        showWorkbench();
        workbench_->diagram().setTool(workspace_.network().buses.empty() ? ToolKind::line : ToolKind::select);
    });
    connect(&files_, &FileCommands::warned, this, [this](const QString& message) { banner_->offer(message); });
    connect(&workspace_, &Workspace::remarked, this, [this](const QString& message) { banner_->offer(message); });
    connect(
        &autosave_, &Autosave::failed, this,
        [this](const QString& reason) {
            banner_->offer(tr("The recovery copy of your work could not be written: %1").arg(reason));
        },
        Qt::SingleShotConnection);
}

MainWindow::~MainWindow() {
    // The views refer to the workspace, which as a member would go first.
    delete menuBar();
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    workspace_.live.disconnect(this);
    workspace_.document.disconnect(this);
}

MainWindow* MainWindow::openAnother() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::build() {
    const bool working = workbench_ != nullptr && pages_->currentWidget() == workbench_;
    if (workbench_ != nullptr) {
        workbench_->saveArrangement();
        workspace_.refreshWording();
        delete menuBar();
        delete takeCentralWidget();
    }
    auto* central = new QWidget;
    QBoxLayout* column = makeColumn(central, {}, 0);
    column->addWidget(banner_ = new Banner);
    column->addWidget(pages_ = new QStackedWidget, 1);
    pages_->addWidget(startPage_ = new StartPage);
    pages_->addWidget(workbench_ = new Workbench(workspace_));
    setCentralWidget(central);
    addMenus(*this);

    connect(startPage_, &StartPage::newRequested, &files_, &FileCommands::startNew);
    connect(startPage_, &StartPage::browseRequested, this, &MainWindow::askAndOpen);
    connect(startPage_, &StartPage::importRequested, &importCommand_, &ImportCommand::askAndImport);
    connect(startPage_, &StartPage::openRequested, this, &MainWindow::open);
    connect(&workbench_->diagram(), &DiagramEditor::hintChanged, hint_, [this] { showStatus(); });
    connect(startPage_, &StartPage::lessonRequested, this, &MainWindow::openLesson);
    connect(workbench_, &Workbench::lessonRequested, this, &MainWindow::openLesson);
    connect(&layoutCommand_, &LayoutCommand::allLaidOut, &workbench_->diagram(), &DiagramView::zoomToFit);
    if (working) {
        showWorkbench();
    }
    showTitle();
    showStatus();
}

void MainWindow::open(const QString& nameOrFile) {
    if (nameOrFile.endsWith(".lesson", Qt::CaseInsensitive)) {
        openLesson(nameOrFile);
    } else if (!isBuiltIn(nameOrFile) && QFileInfo(nameOrFile).isFile() &&
               !nameOrFile.endsWith(".luciole", Qt::CaseInsensitive)) {
        importCommand_.importFile(nameOrFile);
    } else {
        files_.open(nameOrFile);
    }
}

void MainWindow::askAndOpen() {
    const QString endings = toQt(std::string(case_endings) + ' ' + std::string(table_endings));
    const QString file = askFileToOpen(this, tr("Open"), {tr("Networks (%1)").arg(endings), tr("All files (*)")});
    if (!file.isEmpty()) {
        open(file);
    }
}

void MainWindow::openLesson(const QString& file) {
    if (workspace_.lesson() && workspace_.document.file().isEmpty()) {
        workspace_.document.undoStack().setClean(); // An exercise that was never saved is not work to ask about.
    }
    const auto lesson = std::make_shared<Lesson>();
    files_.load(
        QFileInfo(file).fileName(),
        [lesson, file](const std::stop_token& stop) {
            *lesson = readLessonFile(file);
            LoadedNetwork loaded{starting_network(*lesson, toPath(QFileInfo(file).path()))};
            complete_drawing(loaded.network, stop);
            return loaded;
        },
        [this, lesson, file] { workspace_.setLesson(OpenLesson{file, *lesson, workspace_.document.snapshot()}); });
}

void MainWindow::showStartPage() {
    pages_->setCurrentWidget(startPage_);
    startPage_->setFocus();
    showStatus();
}

void MainWindow::showWorkbench() {
    if (pages_->currentWidget() != workbench_) {
        pages_->setCurrentWidget(workbench_);
        workbench_->setFocus();
        showStatus();
    }
}

void MainWindow::offerRecovery() {
    const std::vector<Orphan> orphans = Autosave::orphans();
    if (orphans.empty()) {
        return;
    }
    const Orphan& newest = orphans.front();
    banner_->offer(
        tr("Luciole did not close properly. It kept your unsaved work on “%1” from %2.")
            .arg(newest.title, QLocale().toString(newest.saved, QLocale::ShortFormat)),
        {{tr("Restore"), [this, newest] { files_.restore(newest, autosave_); }}, {tr("Discard"), [this, newest] {
                                                                                      newest.discard();
                                                                                      offerRecovery();
                                                                                  }}});
}

void MainWindow::showTitle() {
    setWindowTitle(workspace_.document.title().simplified().replace("[*]", "[*][*]") + "[*] — Luciole");
    setWindowModified(workspace_.document.modified());
}

void MainWindow::showStatus() {
    const bool working = pages_->currentWidget() == workbench_;
    const Frame& frame = workspace_.frame();
    QStringList parts;
    if (!files_.opening().isEmpty()) {
        parts << tr("Opening %1…").arg(files_.opening());
    } else if (working && !frame.network->buses.empty()) {
        if (workspace_.scenarios.recording()) {
            parts << tr("Recording “%1”").arg(workspace_.scenarios.recordedName());
        }
        if (!frame.proposed.empty()) {
            parts << tr("Preview");
        }
        if (frame.flow() != nullptr && frame.flow()->vmin_bus != Id::none) {
            parts << workspace_.wording().text(method_name(frame.flow()->method));
        } else {
            parts << (frame.solution ? tr("Not solved") : tr("Solving…"));
        }
    }
    status_->setText(parts.join(" · "));
    hint_->setText(working ? workbench_->diagram().hint() : QString());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    if (event->isAccepted()) {
        QSettings().setValue("window/geometry", saveGeometry());
        workbench_->saveArrangement();
    }
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange) {
        rebuild_.start();
    }
    QMainWindow::changeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    open(droppedFile(*event->mimeData()));
    event->acceptProposedAction();
}

} // namespace luciole::ui
