#pragma once

#include "ui/document/workspace.h"

namespace luciole::ui {

/// Lays the diagram out afresh in the background, as one undo step.
class LayoutCommand : public QObject {
    Q_OBJECT

public:
    explicit LayoutCommand(Workspace& workspace);

    void layOutAll();
    void layOutSelection();
    bool busy() const { return worker_.busy(); }

signals:
    void allLaidOut();

private:
    /// With no buses, everything.
    void start(const std::vector<Id>& buses);

    Workspace& workspace_;
    Background worker_;
};

} // namespace luciole::ui
