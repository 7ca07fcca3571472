#include "core/io/text/guarded_reader.h"

#include "core/base/input_error.h"
#include "core/io/text/file_access.h"

#include <array>
#include <cerrno>
#include <fstream>
#include <random>

#ifndef _WIN32
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace luciole {
namespace {

using GuardedRead = std::function<std::optional<std::string>(const std::string&)>;

/// A copy in a folder that only the user can enter.
class TemporaryCopy {
public:
    explicit TemporaryCopy(std::string_view bytes) {
        namespace fs = std::filesystem;
        std::error_code error;
        const fs::path folder = fs::temp_directory_path(error) / ("luciole-" + std::to_string(std::random_device()()));
        if (error || !fs::create_directory(folder, error)) {
            throw InputError(Text::tr("A temporary copy cannot be made in %1.").arg(path_text(folder.parent_path())));
        }
        folder_ = folder;
        fs::permissions(folder_, fs::perms::owner_all, error);
        std::ofstream(path(), std::ios::binary) << bytes;
    }
    TemporaryCopy(const TemporaryCopy&) = delete;
    TemporaryCopy& operator=(const TemporaryCopy&) = delete;
    ~TemporaryCopy() {
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    std::string path() const { return (folder_ / "copy").string(); }

private:
    std::filesystem::path folder_;
};

#ifndef _WIN32

void limit_child(std::size_t file_size) {
    constexpr rlim_t megabyte = 1 << 20;
    // An alarm ends a child that waits for ever, as well as one that loops.
    std::signal(SIGALRM, SIG_DFL);
    alarm(static_cast<unsigned>(10 + 4 * file_size / megabyte));
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    if (rlim_t pages = 0; std::ifstream("/proc/self/statm") >> pages) {
        const rlim_t most = pages * static_cast<rlim_t>(sysconf(_SC_PAGESIZE)) + 512 * megabyte + 40 * file_size;
        const rlimit memory{most, most};
        setrlimit(RLIMIT_AS, &memory);
    }
    // The libraries print their complaints.
    const int nowhere = ::open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

[[noreturn]] void be_child(int output, std::size_t file_size, const std::string& path, const GuardedRead& read) {
    limit_child(file_size);
    std::optional<std::string> result;
    try {
        result = read(path);
    } catch (...) {
        _exit(1);
    }
    for (std::size_t sent = 0; result && sent < result->size();) {
        const ssize_t count = write(output, result->data() + sent, result->size() - sent);
        if (count < 0 && errno != EINTR) {
            _exit(1);
        }
        sent += count > 0 ? static_cast<std::size_t>(count) : 0;
    }
    _exit(result ? 0 : 1);
}

std::optional<std::string> read_in_child(std::size_t file_size, const std::string& path, const GuardedRead& read) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) {
        return read(path);
    }
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        be_child(ends[1], file_size, path, read);
    }
    close(ends[1]);
    std::string result;
    std::array<char, 1 << 16> buffer{};
    for (ssize_t count = 0;
         (count = ::read(ends[0], buffer.data(), buffer.size())) != 0 && (count > 0 || errno == EINTR);) {
        result.append(buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0);
    }
    close(ends[0]);
    if (child < 0) {
        return read(path);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return WIFEXITED(status) && WEXITSTATUS(status) == 0 ? std::optional(std::move(result)) : std::nullopt;
}

#endif

} // namespace

std::optional<std::string> read_guarded(std::string_view bytes, const GuardedRead& read) {
    const TemporaryCopy copy(bytes);
#ifdef _WIN32
    return read(copy.path());
#else
    return read_in_child(bytes.size(), copy.path(), read);
#endif
}

} // namespace luciole
