#pragma once

#include <string>
#include <string_view>

namespace luciole {

/// A text file's bytes as UTF-8 with \n line ends and no byte-order mark. They may be UTF-8, UTF-16 (with or without
/// a mark), UTF-32 (with one) or, failing those, a code page that is detected, by default Windows-1252. Throws
/// InputError, naming `origin`, if they are not text.
std::string decode_text(std::string_view bytes, const std::string& origin);

/// Little-endian, and without a byte-order mark.
std::string from_utf16(std::string_view bytes);

/// Text that should be UTF-8, with any bytes that are not taken as Windows-1252.
std::string valid_utf8(std::string_view bytes);

} // namespace luciole
