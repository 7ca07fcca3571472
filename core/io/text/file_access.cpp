#include "core/io/text/file_access.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/text/text_decoding.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace luciole {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t largest_file_mb = 256;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void throw_error(int number) {
    throw std::system_error(number, std::generic_category());
}

File open(const fs::path& file, const std::string& mode) {
#ifdef _WIN32
    File opened(_wfopen(file.c_str(), fs::path(mode).c_str()));
#else
    File opened(std::fopen(file.c_str(), mode.c_str()));
#endif
    if (!opened) {
        throw_error(errno);
    }
    return opened;
}

bool flush_to_disk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL); // Some file systems cannot.
#endif
}

/// Unlike fs::canonical, this also follows a link to a file that is not there yet.
fs::path behind_links(fs::path file) {
    constexpr int most_links = 40;
    for (int links = 0; fs::is_symlink(file); ++links) {
        if (links == most_links) {
            throw_error(ELOOP);
        }
        file = file.parent_path() / fs::read_symlink(file);
    }
    return file;
}

void replace(const fs::path& target, std::string_view bytes) {
    const fs::file_status old = fs::status(target);
    if (fs::exists(old)) {
        if (!fs::is_regular_file(old)) {
            throw_error(fs::is_directory(old) ? EISDIR : EINVAL);
        }
        open(target, "r+b"); // Renaming would replace even a file that the user may not write.
    }
    const fs::path temporary = target.parent_path() / (".luciole-" + std::to_string(std::random_device()()) + ".tmp");
    File file = open(temporary, "wbx");
    std::error_code ignored;
    try {
        if (fs::exists(old)) {
            fs::permissions(temporary, old.permissions(), ignored);
        }
        if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() || !flush_to_disk(file.get()) ||
            std::fclose(file.release()) != 0) {
            throw_error(errno);
        }
        fs::rename(temporary, target);
    } catch (const std::system_error&) {
        file.reset();
        fs::remove(temporary, ignored);
        throw;
    }
}

Text cause(const std::error_code& code) {
    if (code == std::errc::no_such_file_or_directory) {
        return Text::tr("there is no such file or folder");
    }
    if (code == std::errc::permission_denied) {
        return Text::tr("permission is denied");
    }
    if (code == std::errc::no_space_on_device) {
        return Text::tr("the disk is full");
    }
    return code == std::errc::is_a_directory ? Text::tr("it is a folder") : Text::verbatim(code.message());
}

} // namespace

std::string path_text(const fs::path& file) {
    const std::u8string text = file.u8string();
    return {text.begin(), text.end()};
}

std::string file_ending(const fs::path& file) {
    return lower_case(path_text(file.extension()));
}

std::string read_bytes(const fs::path& file) {
    try {
        const std::uintmax_t size = fs::file_size(file);
        if (size > largest_file_mb << 20) {
            throw InputError(
                Text::tr("%1 is larger than %2 MB, the most that is read.").arg(path_text(file)).arg(largest_file_mb));
        }
        const File opened = open(file, "rb");
        std::string bytes(size, '\0');
        if (std::fread(bytes.data(), 1, bytes.size(), opened.get()) != bytes.size()) {
            throw_error(EIO);
        }
        return bytes;
    } catch (const std::system_error& error) {
        throw InputError(Text::tr("%1 cannot be read: %2.").arg(path_text(file)).arg(cause(error.code())));
    }
}

std::string read_text(const fs::path& file) {
    return decode_text(read_bytes(file), path_text(file));
}

void write_atomically(const fs::path& file, std::string_view bytes) {
    try {
        replace(behind_links(file), bytes);
    } catch (const std::system_error& error) {
        throw InputError(Text::tr("%1 cannot be written: %2.").arg(path_text(file)).arg(cause(error.code())));
    }
}

} // namespace luciole
