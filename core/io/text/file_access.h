#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Everything here throws InputError, naming the file and the cause.

namespace luciole {

/// The path in UTF-8, on every platform.
std::string path_text(const std::filesystem::path& file);
/// ".m": the file's ending, in lower case.
std::string file_ending(const std::filesystem::path& file);

std::string read_bytes(const std::filesystem::path& file);
/// The file's bytes after `decode_text`.
std::string read_text(const std::filesystem::path& file);

/// Writes a temporary file beside the target, flushes it to disk and renames it, so that a failure or a power cut
/// leaves the old file whole. Keeps its permissions, and writes through a symbolic link.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);

} // namespace luciole
