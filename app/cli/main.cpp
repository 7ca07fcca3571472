#include "app/cli/commands.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <iostream>
#include <thread>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace {

std::atomic<bool> interrupted = false;

/// The first Ctrl-C asks the study for its best answer so far; a second one ends the program.
extern "C" void on_interrupt(int /*signal*/) {
    interrupted = true;
    std::signal(SIGINT, SIG_DFL);
}

/// A signal handler may not touch a stop source, so a thread passes the request on.
void relay_interrupt(const std::stop_token& finished, std::stop_source& study) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any pause;
    while (!finished.stop_requested() && !interrupted) {
        pause.wait_for(lock, finished, std::chrono::milliseconds(20), [] { return false; });
    }
    study.request_stop();
}

} // namespace

int main(int argc, char** argv) {
    try {
        const bool interactive = isatty(2) != 0;
        std::stop_source study;
        std::jthread relay;
        if (interactive) {
            std::signal(SIGINT, on_interrupt);
            relay = std::jthread([&study](const std::stop_token& finished) { relay_interrupt(finished, study); });
        }
        return luciole::cli::run({argv + 1, argv + argc}, {std::cout, std::cerr, interactive, study.get_token()});
    } catch (const std::exception& error) {
        std::cerr << "luciole-cli: " << error.what() << '\n';
        return luciole::cli::no_valid_answer;
    }
}
