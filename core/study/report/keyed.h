#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>

// For a study that builds on the options or the report of another. A key that is not there is a fault of the program,
// and throws std::logic_error.

namespace luciole {

/// The place of the option, figure, table or column that has this key.
auto position_of_key(auto& items, std::string_view key) {
    const auto found = std::ranges::find_if(items, [key](const auto& item) { return item.key == key; });
    if (found == items.end()) {
        throw std::logic_error("nothing has the key " + std::string(key));
    }
    return found;
}

auto& item_with_key(auto& items, std::string_view key) {
    return *position_of_key(items, key);
}

} // namespace luciole
