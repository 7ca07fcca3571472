#pragma once

namespace luciole::ui {

/// The whole of the `luciole` program. Returns its exit status: 0 done, 1 exported without a solution, 2 bad input.
int launch(int argc, char** argv);

} // namespace luciole::ui
