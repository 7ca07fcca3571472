#pragma once

#include "ui/document/workspace.h"
#include "ui/editing/arranging.h"

// The commands that act on whatever is selected, each as one undo step.

namespace luciole::ui {

/// Opens the selected branches that are closed, and closes those that are open. With an `end`, only the switch there
/// moves.
void operateSwitches(Workspace& workspace, BranchEnds end = BranchEnds::both);
void deleteSelection(Workspace& workspace);
void selectEverything(Workspace& workspace);
void rotateSelection(Workspace& workspace);
void alignSelection(Workspace& workspace, Alignment alignment);

/// Puts the selection on the clipboard, for any window of the program.
void copySelection(Workspace& workspace);
/// Pastes with its top left near `point`. Equipment that was copied alone goes to the selected buses instead.
void paste(Workspace& workspace, std::optional<Point> point);
void duplicateSelection(Workspace& workspace);

} // namespace luciole::ui
