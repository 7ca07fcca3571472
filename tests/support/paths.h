#pragma once

#include <filesystem>
#include <string>

namespace luciole::testing {

/// A file of the repository, such as "tests/data/version1.luciole".
std::filesystem::path project_file(const std::string& relative);

/// A file of the optional folder of outside reference data: LUCIOLE_REFERENCE_DATA, or else `shared` beside the
/// checkout. Tests skip, with a message, where it does not exist.
std::filesystem::path reference_file(const std::string& relative);

/// A new empty folder, removed with all it holds when this is destroyed.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    const std::filesystem::path& path() const { return path_; }
    /// Creates a file in it and returns its path.
    std::filesystem::path write(const std::string& name, const std::string& bytes) const;

private:
    std::filesystem::path path_;
};

} // namespace luciole::testing
