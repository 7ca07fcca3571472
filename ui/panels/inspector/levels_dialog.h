#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

namespace luciole::ui {

/// Sets the voltage limits of each level. Each value takes effect as it is typed.
class LevelsDialog : public QDialog {
    Q_OBJECT

public:
    LevelsDialog(Workspace& workspace, QWidget* parent);
};

} // namespace luciole::ui
