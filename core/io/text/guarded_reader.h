#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace luciole {

/// The libraries that read binary files trust them: a damaged one can make them crash, loop or ask for gigabytes. So
/// `read` is called in a child process, where there is such a thing, with time and memory in proportion to the file.
/// It is given the path of a copy of the bytes. Returns what it returns; nothing if it returned nothing or was ended.
std::optional<std::string> read_guarded(std::string_view bytes,
                                        const std::function<std::optional<std::string>(const std::string& path)>& read);

} // namespace luciole
