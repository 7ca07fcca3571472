#pragma once

#include "ui/document/workspace.h"
#include "ui/editing/arranging.h"

// The commands that act on whatever is selected, each as one undo step.

namespace luciole::ui {

/// Opens the selected branches that are closed, and closes those that are open.
void operateSwitches(Workspace& workspace);
void deleteSelection(Workspace& workspace);
void selectEverything(Workspace& workspace);
void rotateSelection(Workspace& workspace);
/// Successive nudges merge into one step.
void nudgeSelection(Workspace& workspace, Point offset);
void alignSelection(Workspace& workspace, Alignment alignment);
void rerouteSelection(Workspace& workspace);

/// Puts the selection on the clipboard, for any window of the program.
void copySelection(Workspace& workspace);
/// Pastes with its top left near `point`. Equipment that was copied alone goes to the selected buses instead.
void paste(Workspace& workspace, std::optional<Point> point);
void duplicateSelection(Workspace& workspace);

} // namespace luciole::ui
