#pragma once

#include "core/study/report.h"

class QWidget;

// These ask for a .csv or .xlsx file, write it in the user's language and number format, and show any error.

namespace luciole::ui {

class Wording;
class Workspace;

void exportTable(QWidget* parent, const ReportTable& table, const Wording& wording);
/// Every figure and table of the study that is shown, or else of the load flow.
void exportResults(QWidget* parent, const Workspace& workspace);

} // namespace luciole::ui
