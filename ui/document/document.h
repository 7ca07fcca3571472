#pragma once

#include "core/model/changes.h"
#include "core/model/problem.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace luciole::ui {

using NetworkPtr = std::shared_ptr<const Network>;

/// The network being edited. Nothing else changes it, and every change is one named step of the undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    /// Alters a copy of the network. It may throw InputError to refuse.
    using Edit = std::function<void(Network&)>;

    Document();
    ~Document() override;

    const Network& network() const { return *network_; }
    /// Stays as it is through later edits, so a worker thread can read it.
    NetworkPtr snapshot() const { return network_; }

    /// Starts again on another network, with nothing to undo. `file` is empty unless saving may overwrite it.
    void reset(Network network, const QString& file = {}, Problems importWarnings = {});

    /// Returns why it was refused, in which case nothing has changed; else an empty string. Consecutive edits with
    /// the same non-zero `series` merge into one step. An edit that goes back to an `earlier` state may bring back
    /// its flaws.
    QString edit(const QString& name, const Edit& edit, int series = 0, const Network* earlier = nullptr);

    /// Shows the edit as made to the network that the drag began with. The whole drag is one step when it ends.
    QString drag(const Edit& edit);
    void finishDrag(const QString& name);
    void cancelDrag();
    bool dragging() const { return beforeDrag_ != nullptr; }

    QUndoStack& undoStack() { return undoStack_; }
    bool modified() const { return !undoStack_.isClean(); }
    const QString& file() const { return file_; }
    /// The file's name, or else the network's.
    QString title() const;
    const Problems& importWarnings() const { return importWarnings_; }
    /// Throws InputError, leaving any old file whole.
    void saveAs(const QString& file);

signals:
    /// `electrical` is false when only the drawing changed.
    void changed(bool electrical);
    /// Comes before `changed` when the network is another one, whose ids mean other things.
    void replaced();
    /// The file, or whether there is unsaved work.
    void statusChanged();

private:
    class Step;

    void show(NetworkPtr network, bool electrical);

    NetworkPtr network_ = std::make_shared<Network>();
    NetworkPtr beforeDrag_;
    QString file_;
    Problems importWarnings_;
    QUndoStack undoStack_;
};

} // namespace luciole::ui
