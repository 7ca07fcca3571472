#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace luciole::ui {

/// Edits the network's catalogue of conductors, as one undo step.
class ConductorDialog : public QDialog {
    Q_OBJECT

public:
    ConductorDialog(Workspace& workspace, QWidget* parent);

    void accept() override;

private:
    void addRow(const Conductor& conductor);
    std::vector<Conductor> typedCatalogue() const;

    Workspace& workspace_;
    QTableWidget* table_;
    QLabel* refusal_;
};

} // namespace luciole::ui
