#include "tests/support/paths.h"

#include <cstdlib>
#include <fstream>
#include <random>

namespace luciole::testing {

std::filesystem::path project_file(const std::string& relative) {
    return std::filesystem::path(LUCIOLE_SOURCE_DIR) / relative;
}

std::filesystem::path reference_file(const std::string& relative) {
    const char* chosen = std::getenv("LUCIOLE_REFERENCE_DATA");
    return (chosen != nullptr ? std::filesystem::path(chosen) : project_file("../shared")) / relative;
}

ScratchFolder::ScratchFolder() {
    std::random_device entropy;
    do {
        path_ = std::filesystem::temp_directory_path() / ("luciole-test-" + std::to_string(entropy()));
    } while (!std::filesystem::create_directory(path_));
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::string& name, const std::string& bytes) const {
    std::filesystem::path file = path_ / name;
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

} // namespace luciole::testing
