#pragma once

#include "tests/support/paths.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QApplication>

namespace luciole::testing {

using namespace ui;

/// The application, off screen and with settings and recovery files in a folder of its own.
class PrivateApplication {
public:
    PrivateApplication();

private:
    ScratchFolder home_;
    int argc_ = 1;
    std::array<char*, 1> argv_;
    std::optional<QApplication> application_;
};

/// Works a real window through the events that a mouse and a keyboard would send it.
class Driver {
public:
    Driver();

    MainWindow& window() { return *window_; }
    Workspace& workspace() { return window_->workspace(); }
    const Network& network() { return workspace().network(); }
    DiagramEditor& diagram() { return window_->workbench().diagram(); }
    QUndoStack& undoStack() { return workspace().document.undoStack(); }
    /// Throws if the frame has no converged result.
    const FlowResult& flow();
    Id bus(int number);
    Id branch(int number) { return network().branches[number - 1].id; }

    void open(const QString& nameOrFile);
    /// Lays it out and makes it the document.
    void show(Network network);
    /// Waits until nothing is being opened, laid out or solved.
    void settle();
    /// Throws after a minute.
    static void waitUntil(const std::function<bool()>& done);
    void activate();

    Point at(Id element);
    Point switchOf(int branchNumber);
    QPoint pixelOf(Point point);
    void moveTo(Point point);
    void press(Point point, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void release(Point point, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void click(Point point, Qt::KeyboardModifiers modifiers = {});
    void drag(Point from, Point to, Qt::MouseButton button = Qt::LeftButton);
    void click(QWidget* widget, std::optional<QPoint> position = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString& text);
    /// Chooses the menu entry of that name.
    void choose(const QString& action);

    /// The visible widget of that name. Throws if there is none.
    template <class Widget = QWidget>
    Widget* find(const QString& name = {}) {
        for (Widget* widget : window_->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return widget;
            }
        }
        throw std::runtime_error("nothing visible is called " + name.toStdString());
    }
    /// Types the text into the visible field of that name, and presses Enter.
    void fill(const QString& field, const QString& text);
    /// Picks an entry of the visible list of that name.
    void pick(const QString& list, const QString& entry);
    void showTab(const QString& title);
    void unfold(const QString& title);
    /// Runs the study that is shown, to its end.
    void runStudy();

    /// The text of every visible label, to look for words in.
    QString visibleText();
    /// Closes the message that is showing, and gives its text. Empty if there is none.
    static QString dismissMessage();
    /// Will answer the next question, which blocks its caller.
    static void answerNext(int standardButton);
    /// Will choose this file in the next file dialog.
    static void chooseNextFile(const QString& file);

protected:
    void closeWindow() { window_.reset(); }

private:
    std::unique_ptr<MainWindow> window_;
};

} // namespace luciole::testing
