#pragma once

#include "ui/document/workspace.h"

class QBoxLayout;

namespace luciole::ui {

/// The report's first table, if it is short and narrow enough for the side panel.
const ReportTable* sideTable(const Report& report);

// What fits a narrow panel, in two parts so that a plot can go between them.

/// The title, the verdict, the errors and warnings, and that table.
void addReportGist(QBoxLayout* column, const Report& report, const Wording& wording);
/// The figures and the notes.
void addReportFigures(QBoxLayout* column, const Report& report, const Wording& wording);

} // namespace luciole::ui
