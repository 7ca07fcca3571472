#include "ui/window/commands/report_command.h"

#include "ui/common/file_dialogs.h"
#include "ui/report/pdf_report.h"
#include "ui/window/commands/file_commands.h"

#include <QFileInfo>

namespace luciole::ui {

void ReportCommand::run(const Appearance& appearance) {
    const Document& document = workspace_.document;
    saveThroughDialog(
        &window_, tr("PDF report"), document.title(), {tr("PDF document (*.pdf)")}, [&](const QString& file) {
            if (!workspace_.live.settled()) {
                throw InputError(Text::tr("The network is still being solved. Try again in a moment."));
            }
            const QString unsaved = document.title() + (isBuiltIn(document.title()) ? "" : ".luciole");
            const QString name = document.file().isEmpty() ? unsaved : QFileInfo(document.file()).fileName();
            const PdfReport report(document.title(), name.contains(' ') ? '"' + name + '"' : name, workspace_.frame(),
                                   workspace_.live.conditions(), appearance, workspace_.studies.history(),
                                   document.importWarnings());
            writer_.run(
                [report, file](const std::stop_token& /*stop*/) {
                    report.write(file);
                    return true;
                },
                [this, file](Outcome<bool>& outcome) {
                    if (saveOrExplain(&window_, file, [&](const QString& /*file*/) { outcome.take(); })) {
                        emit workspace_.notice(tr("The report is in %1.").arg(file));
                    }
                });
        });
}

} // namespace luciole::ui
