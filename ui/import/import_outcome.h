#pragma once

#include "core/io/files.h"
#include "ui/document/frame.h"
#include "ui/export/artwork.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace luciole::ui {

/// What the tables would give: the network's figures and diagram and what was inferred, or else the faults.
class ImportOutcome : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ImportOutcome)

public:
    ImportOutcome();

    void showNetwork(const Frame& frame, const Problems& notes);
    void showFaults(const QString& faults);

private:
    class Diagram;

    QLabel* headline_;
    QLabel* figures_;
    QPlainTextEdit* messages_;
    Diagram* diagram_;
};

} // namespace luciole::ui
