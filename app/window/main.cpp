#include "ui/window/launch.h"

int main(int argc, char** argv) {
    return luciole::ui::launch(argc, argv);
}
