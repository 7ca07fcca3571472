#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

#ifndef _WIN32

#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

#include <thread>

namespace luciole::testing {
namespace {

TEST(KilledSave, LeavesTheOldFileOrTheNewOne) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder.path() / "work.luciole";
    const std::array texts{to_native(random_feeder(2000, 10, 1)), to_native(random_feeder(3000, 10, 2))};
    write_atomically(file, texts[0]);
    for (int round = 0; round < 40; ++round) {
        const pid_t saver = fork();
        ASSERT_GE(saver, 0);
        if (saver == 0) {
            for (std::size_t save = 0; save < 1000; ++save) {
                write_atomically(file, texts[save % 2]);
            }
            _exit(0);
        }
        std::this_thread::sleep_for(std::chrono::microseconds(370 * round));
        kill(saver, SIGKILL);
        waitpid(saver, nullptr, 0);
        ASSERT_EQ(std::ranges::count(texts, read_bytes(file)), 1) << "round " << round;
    }
}

} // namespace
} // namespace luciole::testing

#endif
