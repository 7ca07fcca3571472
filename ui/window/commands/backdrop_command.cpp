#include "ui/window/commands/backdrop_command.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/editing/backdrop_edits.h"

namespace luciole::ui {

BackdropCommand::BackdropCommand(Workspace& workspace, DiagramView& diagram)
    : QObject(&diagram), workspace_(workspace), diagram_(diagram) {
    connect(&workspace.document, &Document::replaced, this, [this] { reader_.abandon(); });
}

void BackdropCommand::askAndSet() {
    const QString file =
        askFileToOpen(diagram_.window(), tr("Background of the map"), {tr("Pictures (*.png *.jpg *.jpeg)")});
    if (file.isEmpty()) {
        return;
    }
    reader_.abandon();
    reader_.run(
        [file](const std::stop_token& /*stop*/) { return readBackdrop(file); },
        [this](Outcome<BackdropFile>& outcome) {
            try {
                const BackdropFile read = outcome.take();
                if (!workspace_.edit(tr("Set the background"), [&](Network& network) { setBackdrop(network, read); })) {
                    return;
                }
                workspace_.selection.set({});
                diagram_.showMap(true);
                if (!read.placed) {
                    emit workspace_.notice(
                        tr("Fit the picture by its two corner handles, or type its edges in the inspector."));
                }
            } catch (const std::exception& error) {
                showError(diagram_.window(), tr("The picture could not be used."), explain(error));
            }
        });
}

} // namespace luciole::ui
