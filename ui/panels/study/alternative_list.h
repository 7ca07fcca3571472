#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace luciole::ui {

/// The report's few alternatives that are named in words, such as remedies. Null if it has none.
const ReportTable* alternativesTable(const Report& report);

/// Previews whichever of them is chosen, or else the report's own proposal.
class AlternativeList : public QWidget {
    Q_OBJECT

public:
    AlternativeList(Workspace& workspace, const ReportTable& table, const Changes& own);
};

} // namespace luciole::ui
