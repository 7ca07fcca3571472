#include "ui/window/commands/layout_command.h"

#include "core/layout/layout.h"
#include "ui/editing/arranging.h"

namespace luciole::ui {

LayoutCommand::LayoutCommand(Workspace& workspace) : workspace_(workspace) {
    connect(&workspace.document, &Document::changed, this, [this] { worker_.abandon(); });
}

void LayoutCommand::layOutAll() {
    start({});
}

void LayoutCommand::layOutSelection() {
    const std::vector<Id> buses = among(workspace_.network().buses, workspace_.selection.ids());
    if (buses.size() < 2) {
        emit workspace_.notice(tr("First select the buses to lay out."));
    } else {
        start(buses);
    }
}

void LayoutCommand::start(const std::vector<Id>& buses) {
    worker_.abandon();
    worker_.run(
        [before = workspace_.document.snapshot(), buses](const std::stop_token& stop) {
            Network after = *before;
            if (buses.empty()) {
                lay_out(after, stop);
            } else {
                lay_out_part(after, buses, stop);
            }
            return difference(*before, after);
        },
        [this, all = buses.empty()](Outcome<Changes>& outcome) {
            try {
                workspace_.edit(tr("Automatic layout"),
                                [&](Network& network) { apply_changes(network, outcome.take()); });
                if (all) {
                    emit allLaidOut();
                }
            } catch (const std::exception& error) {
                emit workspace_.notice(explain(error));
            }
        });
}

} // namespace luciole::ui
