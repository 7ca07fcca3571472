#pragma once

#include "ui/document/workspace.h"

class QBoxLayout;

namespace luciole::ui {

/// The report's first table, if it is short and narrow enough for the side panel.
const ReportTable* sideTable(const Report& report);

/// Adds what fits a narrow panel: the verdict, that table, the figures and the worst problems.
void addReportSummary(QBoxLayout* column, const Report& report, Workspace& workspace);

} // namespace luciole::ui
