#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace luciole::ui {

/// Previews whichever of them is chosen, or else the report's own proposal.
class AlternativeList : public QWidget {
    Q_OBJECT

public:
    AlternativeList(Workspace& workspace, const ReportTable& table, const Changes& own);
};

} // namespace luciole::ui
