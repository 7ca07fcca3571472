#pragma once

#include "ui/diagram/appearance.h"
#include "ui/document/workspace.h"

namespace luciole::ui {

/// Asks where the PDF report goes, and writes it in the background.
class ReportCommand : public QObject {
    Q_OBJECT

public:
    ReportCommand(Workspace& workspace, QWidget& window) : workspace_(workspace), window_(window) {}

    void run(const Appearance& appearance);
    bool busy() const { return writer_.busy(); }

private:
    Workspace& workspace_;
    QWidget& window_;
    Background writer_;
};

} // namespace luciole::ui
