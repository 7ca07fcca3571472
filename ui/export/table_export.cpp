#include "ui/export/table_export.h"

#include "core/study/flow/flow_study.h"
#include "core/study/report/report_sheets.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/document/workspace.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

struct TableExport {
    Q_DECLARE_TR_FUNCTIONS(TableExport)
};

void exportSheets(QWidget* parent, const QString& name, const std::vector<OutputSheet>& sheets) {
    saveThroughDialog(parent, TableExport::tr("Export table"), name,
                      {TableExport::tr("Workbook (*.xlsx)"), TableExport::tr("Comma-separated values (*.csv)")},
                      [&](const QString& file) { write_sheets(sheets, toPath(file)); });
}

} // namespace

void exportTable(QWidget* parent, const ReportTable& table, const Wording& wording) {
    exportSheets(parent, wording.text(table.title), {to_sheet(table, wording.formatter())});
}

void exportResults(QWidget* parent, const Workspace& workspace) {
    const StudyRecord* record = workspace.studies.record();
    const Frame& frame = workspace.frame();
    if (record == nullptr && frame.flow() == nullptr) {
        showError(parent, TableExport::tr("There are no results to export."),
                  TableExport::tr("The network is not solved."));
        return;
    }
    const Report report = record != nullptr ? record->report : flow_report(*frame.network, *frame.flow());
    const Formatter formatter = workspace.wording().formatter();
    exportSheets(parent, workspace.document.title() + " - " + toQt(formatter.text(report.title)),
                 to_sheets(report, formatter));
}

} // namespace luciole::ui
