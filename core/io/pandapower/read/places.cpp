#include "core/io/pandapower/read/reading.h"
#include "core/model/ground.h"
#include "core/model/kinds/checks.h"

#include <charconv>
#include <numeric>

namespace luciole::pandapower {
namespace {

std::optional<Point> place_at(const JsonValue* x, const JsonValue* y) {
    const Point point{number_in(x).value_or(std::nan("")), number_in(y).value_or(std::nan(""))};
    return checks::on_the_sheet(point) ? std::optional(point) : std::nullopt;
}

/// The one point of a pair of numbers, or those of a list of pairs. Empty if any is no point.
std::vector<Point> points_in(const JsonValue& wrapped) {
    const std::vector<JsonValue>& items = unwrapped(wrapped).items;
    if (const std::optional<Point> point = items.size() >= 2 ? place_at(items.data(), &items[1]) : std::nullopt) {
        return {*point};
    }
    std::vector<Point> points;
    for (const JsonValue& item : items) {
        const std::vector<Point> one = points_in(item);
        if (one.empty()) {
            return {};
        }
        points.insert(points.end(), one.begin(), one.end());
    }
    return points;
}

/// GeoJSON of plain pairs, spelt as pandapower spells it. Empty for anything else. A large file has thousands of such
/// cells, and the JSON parser would spend a fifth of the reading on them.
std::vector<Point> plain_points(std::string_view text) {
    constexpr std::string_view start = R"({"coordinates": [)";
    const auto skip = [&](std::string_view expected) {
        const bool found = text.starts_with(expected);
        text.remove_prefix(found ? expected.size() : 0);
        return found;
    };
    const auto read = [&](double& number) {
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        text.remove_prefix(static_cast<std::size_t>(end - text.data()));
        return error == std::errc();
    };
    std::vector<Point> points;
    const bool is_line = skip(start) && skip("[");
    do {
        Point& point = points.emplace_back();
        if (!read(point.x) || !skip(", ") || !read(point.y) || !skip("]") || !checks::on_the_sheet(point)) {
            return {};
        }
    } while (is_line && skip(", ["));
    return text == (is_line ? R"(], "type": "LineString"})" : R"(, "type": "Point"})") ? points : std::vector<Point>();
}

/// From a cell of GeoJSON, or of plain coordinates.
std::vector<Point> points_of(Reading& reading, const Row& row, const char* column) {
    const JsonValue* cell = row.cell(column);
    if (cell == nullptr) {
        return {};
    }
    if (std::vector<Point> points = plain_points(cell->string); !points.empty()) {
        return points;
    }
    const JsonValue shape = object_in(*cell, reading.file.origin());
    const JsonValue* coordinates = shape.kind == JsonValue::Kind::object ? shape.find("coordinates") : &shape;
    std::vector<Point> points = coordinates != nullptr ? points_in(*coordinates) : std::vector<Point>();
    if (points.empty() && unwrapped(*cell).string != "null" && shape.kind != JsonValue::Kind::list) {
        reading.tell(Severity::warning, Text::tr("Positions that could not be read, and were left out: %1."));
    }
    return points;
}

double squared_gap(Point a, Point b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/// A route may be listed from either end, and may give a bus its only place.
void add_route(Network& network, Id line, std::vector<Point> points) {
    if (line == Id::none || points.size() < 2) {
        return;
    }
    const Branch& branch = network.branches.at(line);
    const auto gap = [&](Id bus, Point point) {
        return network.sites.contains(bus) ? squared_gap(network.sites.at(bus).place, point) : 0;
    };
    if (gap(branch.from, points.back()) + gap(branch.to, points.front()) <
        gap(branch.from, points.front()) + gap(branch.to, points.back())) {
        std::ranges::reverse(points);
    }
    for (const auto& [bus, point] : {std::pair(branch.from, points.front()), {branch.to, points.back()}}) {
        if (!network.sites.contains(bus)) {
            network.sites.put({bus, point});
        }
    }
    const auto first = points.begin() + (gap(branch.from, points.front()) == 0 ? 1 : 0);
    const auto last = points.end() - (gap(branch.to, points.back()) == 0 ? 1 : 0);
    if (first < last) {
        network.routes.put({line, {first, last}});
    }
}

} // namespace

void read_places(Reading& reading) {
    Network& network = reading.network;
    for (const Row& row : reading.file.table("bus_geodata").rows()) {
        const std::optional<Point> place = place_at(row.cell("x"), row.cell("y"));
        if (const Id bus = reading.find("bus", row.index()); bus != Id::none && place) {
            network.sites.put({bus, *place});
        }
    }
    for (const Row& row : reading.file.table("bus").rows()) {
        // A busbar may be a line of its own.
        if (const std::vector<Point> points = points_of(reading, row, "geo"); !points.empty()) {
            network.sites.put(
                {reading.find("bus", row.index()),
                 {std::midpoint(points.front().x, points.back().x), std::midpoint(points.front().y, points.back().y)}});
        }
    }
    for (const auto& [table, column] : {std::pair{"line_geodata", "coords"}, {"line", "geo"}}) {
        for (const Row& row : reading.file.table(table).rows()) {
            add_route(network, reading.find("line", row.index()), points_of(reading, row, column));
        }
    }
    network.properties.map_unit = likely_map_unit(network);
}

} // namespace luciole::pandapower
