#pragma once

#include "ui/document/workspace.h"

#include <QListWidget>

namespace luciole::ui {

QIcon iconOf(Severity severity);

/// What is wrong with the network shown, and what its file could not bring in. A click goes to the elements.
class ProblemsPanel : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workspace& workspace);

    /// Not counting notes.
    std::size_t problemCount() const {
        return problems_.size() -
               static_cast<std::size_t>(std::ranges::count(problems_, Severity::note, &Problem::severity));
    }

signals:
    void refreshed();

private:
    void refresh();

    Workspace& workspace_;
    Problems problems_;
};

} // namespace luciole::ui
