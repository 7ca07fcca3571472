#include "tests/ui/window_test.h"

int main(int argc, char** argv) {
    ::testing::InitGoogleMock(&argc, argv);
    const luciole::testing::PrivateApplication application;
    return RUN_ALL_TESTS();
}
