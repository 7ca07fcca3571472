#pragma once

#include "ui/document/workspace.h"

namespace luciole::ui {

/// Makes a balanced network three-phase, or the reverse, and tells the user what that assumed or lost.
void convertPhases(Workspace& workspace);
/// "Make three-phase" or "Make balanced".
QString conversionName(const Network& network);

} // namespace luciole::ui
