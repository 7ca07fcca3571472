#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace luciole {

/// Text that is not Unicode, as UTF-8. None where it reads well as Windows-1252, or no other code page fits.
std::optional<std::string> from_other_code_page(std::string_view bytes);

} // namespace luciole
