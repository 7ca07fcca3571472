#include "tests/ui/support/driver.h"

#include "core/layout/layout.h"
#include "tests/support/networks.h"
#include "ui/window/preferences.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>
#include <QTest>
#include <iostream>

namespace luciole::testing {
namespace {

/// Calls `act` on the next modal dialog of that type, from within its own event loop.
template <class Dialog>
void onNextDialog(std::function<void(Dialog&)> act) {
    auto* timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, act = std::move(act)] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            act(*dialog);
        }
    });
    timer->start(5);
}

} // namespace

PrivateApplication::PrivateApplication() : argv_{const_cast<char*>("luciole")} {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR", "XDG_CACHE_HOME"}) {
        qputenv(variable, home_.path().string().c_str());
    }
    std::filesystem::permissions(home_.path(), std::filesystem::perms::owner_all);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
        if (!message.startsWith("This plugin does not support")) { // Said for every window shown off screen.
            std::cerr << message.toStdString() << '\n';
        }
    });
    application_.emplace(argc_, argv_.data());
    QApplication::setOrganizationName("luciole");
    QApplication::setApplicationName("luciole");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    applyPreferences();
}

Driver::Driver() : window_(std::make_unique<MainWindow>()) {
    window_->resize(1366, 740);
    window_->show();
    activate();
}

void Driver::activate() {
    window_->activateWindow();
    waitUntil([this] { return window_->isActiveWindow(); });
}

const FlowResult& Driver::flow() {
    settle();
    if (workspace().frame().flow() == nullptr) {
        throw std::runtime_error("the network is not solved");
    }
    return *workspace().frame().flow();
}

Id Driver::bus(int number) {
    return bus_id(network(), number);
}

void Driver::open(const QString& nameOrFile) {
    window_->open(nameOrFile);
    settle();
}

void Driver::show(Network network) {
    complete_drawing(network);
    workspace().document.reset(std::move(network));
    window_->showWorkbench();
    settle();
}

void Driver::settle() {
    waitUntil([this] {
        return window_->files().opening().isEmpty() && !window_->layoutCommand().busy() &&
               !window_->importCommand().busy() && workspace().live.settled();
    });
}

void Driver::waitUntil(const std::function<bool()>& done) {
    const QDeadlineTimer deadline(60'000);
    QTimer wake; // So that waiting for events never outlasts the deadline.
    wake.start(20);
    QApplication::processEvents();
    while (!done()) {
        if (deadline.hasExpired()) {
            throw std::runtime_error("gave up waiting");
        }
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QApplication::processEvents();
}

Point Driver::at(Id element) {
    return diagram().currentPicture().boundsOf(element).centre();
}

Point Driver::switchOf(int branchNumber) {
    return diagram().currentPicture().schematic().branches[branchNumber - 1].breaker.value().box.centre();
}

QPoint Driver::pixelOf(Point point) {
    return diagram().mapTo(window_.get(), diagram().camera().toPixel(point).toPoint());
}

void Driver::moveTo(Point point) {
    QTest::mouseMove(window_->windowHandle(), pixelOf(point));
    settle();
}

void Driver::press(Point point, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    moveTo(point);
    QTest::mousePress(window_->windowHandle(), button, modifiers, pixelOf(point));
}

void Driver::release(Point point, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mouseRelease(window_->windowHandle(), button, modifiers, pixelOf(point));
    settle();
}

void Driver::click(Point point, Qt::KeyboardModifiers modifiers) {
    press(point, modifiers);
    release(point, modifiers);
}

void Driver::drag(Point from, Point to, Qt::MouseButton button) {
    const QPoint end = pixelOf(to);
    press(from, {}, button);
    moveTo((from + to) * 0.5);
    QTest::mouseMove(window_->windowHandle(), end);
    QTest::mouseRelease(window_->windowHandle(), button, {}, end);
    settle();
}

void Driver::click(QWidget* widget, std::optional<QPoint> position) {
    QTest::mouseClick(widget, Qt::LeftButton, {}, position.value_or(widget->rect().center()));
    settle();
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window_->windowHandle(), key, modifiers);
    settle();
}

void Driver::type(const QString& text) {
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, window_->windowHandle(), static_cast<Qt::Key>(letter.toUpper().unicode()),
                            QString(letter), {});
    }
    settle();
}

void Driver::choose(const QString& action) {
    auto* found = window_->findChild<QAction*>(action);
    if (found == nullptr) {
        throw std::runtime_error("no menu has " + action.toStdString());
    }
    found->trigger();
    settle();
}

void Driver::fill(const QString& field, const QString& text) {
    auto* line = find<QLineEdit>(field);
    line->setFocus();
    line->selectAll();
    QTest::keyClick(line, Qt::Key_Backspace);
    line->insert(text);
    QTest::keyClick(line, Qt::Key_Return);
    settle();
}

void Driver::pick(const QString& list, const QString& entry) {
    auto* box = find<QComboBox>(list);
    const int index = box->findText(entry) >= 0 ? box->findText(entry) : box->findText(entry, Qt::MatchContains);
    if (index < 0) {
        throw std::runtime_error("the list has no " + entry.toStdString());
    }
    box->setCurrentIndex(index);
    emit box->activated(index);
    settle();
}

void Driver::showTab(const QString& title) {
    for (QTabBar* bar : window_->findChildren<QTabBar*>()) {
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->isVisible() && bar->isTabVisible(index) && bar->tabText(index).section(" (", 0, 0) == title) {
                click(bar, bar->tabRect(index).center());
                return;
            }
        }
    }
    throw std::runtime_error("there is no tab " + title.toStdString());
}

void Driver::unfold(const QString& title) {
    for (QAbstractButton* heading : window_->findChildren<QAbstractButton*>()) {
        if (heading->isVisible() && heading->text().startsWith(title) && heading->property("role") == "fold") {
            heading->setChecked(true);
        }
    }
    settle();
}

void Driver::runStudy() {
    if (workspace().studies.state() != StudyRunner::State::running) {
        key(Qt::Key_F5);
    }
    waitUntil([this] { return workspace().studies.state() != StudyRunner::State::running; });
    settle();
}

QString Driver::visibleText() {
    QStringList texts;
    for (const QLabel* label : window_->findChildren<QLabel*>()) {
        if (label->isVisible()) {
            texts << label->text();
        }
    }
    return texts.join('\n');
}

QString Driver::dismissMessage() {
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (box == nullptr) {
        return {};
    }
    QString text = box->text();
    box->close();
    QApplication::processEvents();
    return text;
}

void Driver::answerNext(int standardButton) {
    onNextDialog<QMessageBox>(
        [=](QMessageBox& box) { box.button(static_cast<QMessageBox::StandardButton>(standardButton))->click(); });
}

void Driver::chooseNextFile(const QString& file) {
    onNextDialog<QFileDialog>([file](QFileDialog& dialog) {
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file);
        static_cast<QDialog&>(dialog).accept();
    });
}

} // namespace luciole::testing
