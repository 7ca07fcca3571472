#pragma once

#include <string>
#include <string_view>

namespace luciole {

/// A text file's bytes as UTF-8 with \n line ends and no byte-order mark. They may be UTF-8, UTF-16 (with or without
/// a mark), UTF-32 (with one) or, failing those, Windows-1252. Throws InputError, naming `origin`, if they are not
/// text.
std::string decode_text(std::string_view bytes, const std::string& origin);

/// Text that should be UTF-8, with any bytes that are not taken as Windows-1252.
std::string valid_utf8(std::string_view bytes);

/// Only A to Z are changed.
std::string lower_case(std::string_view text);

} // namespace luciole
