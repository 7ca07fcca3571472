#include "core/model/catalogue/vector_group.h"

#include "core/base/typed_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace luciole {
namespace {

constexpr int hours_on_the_clock = 12;
constexpr double degrees_per_hour = 30;

} // namespace

std::optional<VectorGroup> parse_vector_group(std::string_view text, std::size_t windings) {
    const std::string lower = lower_case(trimmed(text));
    VectorGroup group;
    for (std::string_view rest = lower; !rest.empty();) {
        if (rest.find_first_of("dyza") != 0) {
            return std::nullopt;
        }
        const bool earthed = rest.size() > 1 && rest[1] == 'n' && rest[0] != 'd';
        std::string& connection = group.connections.emplace_back(rest.substr(0, earthed ? 2 : 1));
        rest.remove_prefix(connection.size());
        if (group.connections.size() == 1) {
            std::ranges::for_each(connection, [](char& letter) { letter = static_cast<char>(letter - 'a' + 'A'); });
            continue;
        }
        unsigned hour = 0;
        const char* end = std::from_chars(rest.data(), rest.data() + rest.size(), hour).ptr;
        if (hour >= hours_on_the_clock) {
            return std::nullopt;
        }
        group.shifts_deg.push_back(end == rest.data() ? std::nullopt : std::optional(hour * degrees_per_hour));
        rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    }
    return group.connections.size() == windings ? std::optional(group) : std::nullopt;
}

std::string vector_group_text(std::string_view text, std::span<const double> shifts_deg) {
    const std::optional<VectorGroup> group = parse_vector_group(text, shifts_deg.size() + 1);
    if (!group) {
        return std::string(text);
    }
    std::string words = group->connections.front();
    for (std::size_t later = 0; later < shifts_deg.size(); ++later) {
        const double hours = std::fmod(shifts_deg[later] / degrees_per_hour, hours_on_the_clock);
        words += group->connections[later + 1];
        if (hours == std::round(hours)) {
            words += std::to_string((static_cast<int>(hours) + hours_on_the_clock) % hours_on_the_clock);
        }
    }
    return words;
}

} // namespace luciole
