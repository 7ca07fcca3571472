#include "core/layout/map.h"

#include "core/base/numbers.h"
#include "core/layout/map_places.h"
#include "core/layout/symbol_places.h"

namespace luciole {
namespace {

double size_kva(const auto& unit) {
    if constexpr (requires { unit.p_kw + unit.q_kvar; }) {
        return std::hypot(unit.p_kw, unit.q_kvar);
    } else {
        return unlimited;
    }
}

/// A unit must be a fair share of the total, and not merely the largest of many alike.
double least_notable(std::vector<double> sizes) {
    constexpr std::size_t most_shown = 12;
    constexpr double least_share = 0.02;
    std::erase(sizes, unlimited);
    std::ranges::sort(sizes, std::greater());
    return std::max({least_share * sum(sizes), sizes.size() > most_shown ? 2 * sizes[most_shown] : 0,
                     std::numeric_limits<double>::min()});
}

class MapMaker {
public:
    MapMaker(const Network& network, const Projection& projection, const std::vector<Id>& prominent)
        : network_(network), projection_(projection), prominent_(prominent), places_(map_places(network, projection)),
          map_{.solids = BoxIndex(2 * network.buses.size()),
               .lines = BoxIndex(4 * network.branches.size()),
               .map_spacing = places_.spacing,
               .map_room = places_.longest_lines} {}

    Schematic run() {
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            add_solid(
                box_of(map_.bars.emplace_back(Busbar{network_.buses[row].id, places_.buses[row], bar_thickness})));
        }
        map_.notes.resize(network_.notes.size());
        std::ranges::for_each(network_.branches, [&](const Branch& branch) { add_wire(branch); });
        std::ranges::for_each(network_.three_windings, [&](const ThreeWinding& transformer) { add_hub(transformer); });
        for (std::size_t row = 0; row < network_.branches.size(); ++row) {
            add_marks(network_.branches[row], map_.branches[row]);
        }
        add_symbols();
        if (const Box ground = ground_bounds(network_); !ground.empty()) {
            map_.bounds = map_.bounds.united(Box::between(projection_.to_sheet({ground.left, ground.top}),
                                                          projection_.to_sheet({ground.right, ground.bottom})));
        }
        return std::move(map_);
    }

private:
    Point place_of(Id bus) const { return places_.buses[network_.buses.row_of(bus)]; }
    bool is_roomy(std::size_t bus_row) const {
        return std::min(places_.spacing, places_.longest_lines[bus_row]) >= roomy_map_spacing;
    }
    bool is_prominent(Id id) const { return std::ranges::binary_search(prominent_, id); }

    void add_solid(const Box& box) {
        map_.solids.insert(box);
        map_.bounds = map_.bounds.united(box);
    }

    /// A slanting line is indexed in short pieces. Labels stand near its ends, so the middle of a long one is left out.
    void index_line(const Path& path, Id owner) {
        constexpr double piece = 7;
        constexpr double most_from_each_end = 12;
        for (std::size_t end = 1; end < path.size(); ++end) {
            const double pieces = std::ceil(distance(path[end - 1], path[end]) / piece);
            const Point step = (path[end] - path[end - 1]) * (1 / std::max(pieces, 1.0));
            for (int count = 0; count < std::min(pieces / 2, most_from_each_end); ++count) {
                map_.lines.insert(
                    Box::between(path[end - 1] + step * count, path[end - 1] + step * (count + 1)).grown(1), owner);
                map_.lines.insert(Box::between(path[end] - step * count, path[end] - step * (count + 1)).grown(1),
                                  owner);
            }
        }
    }

    void add_wire(const Branch& branch) {
        BranchShape& shape = map_.branches.emplace_back();
        shape.path = {place_of(branch.from)};
        if (const Route* route = network_.routes.find(branch.id)) {
            std::ranges::transform(route->bends, std::back_inserter(shape.path),
                                   [&](Point bend) { return projection_.to_sheet(bend); });
        }
        shape.path.push_back(place_of(branch.to));
        for (const Point point : shape.path) {
            shape.bounds = shape.bounds.united(Box::between(point, point).grown(grid_step));
        }
        map_.bounds = map_.bounds.united(shape.bounds);
        index_line(shape.path, branch.id);
    }

    void add_hub(const ThreeWinding& transformer) {
        constexpr double size = 26;
        const Point centre =
            (place_of(transformer.first) + place_of(transformer.second) + place_of(transformer.third)) * (1.0 / 3);
        HubShape& hub = map_.hubs.emplace_back(HubShape{Box::around(centre, size, size)});
        for (std::size_t leg = 0; leg < hub.legs.size(); ++leg) {
            index_line(hub.legs[leg] = {centre, place_of(transformer.buses()[leg])}, transformer.id);
        }
        add_solid(hub.box);
    }

    void add_marks(const Branch& branch, BranchShape& shape) {
        constexpr double transformer_size = 20;
        constexpr double breaker_size = 10;
        constexpr double breaker_inset = 14;
        constexpr double room_for_breakers = 48;
        constexpr double room_for_arrow = 30;
        const double length = length_of(shape.path);
        const auto add = [&](std::optional<Mark>& mark, double along, double size) {
            mark = mark_along(shape.path, along, size);
            add_solid(mark->box);
        };
        if (branch.kind == BranchKind::transformer && length >= transformer_size) {
            add(shape.transformer, length / 2, std::min(length - breaker_size, transformer_size + 4));
        }
        const bool in_full = places_.spacing >= roomy_map_spacing &&
                             length >= room_for_breakers + (shape.transformer ? transformer_size : 0);
        if (!branch.closed || is_prominent(branch.id) || (branch.has_switch && in_full) ||
            (branch.kind == BranchKind::bus_switch && length >= room_for_arrow)) {
            const auto [at_from, at_to] = end_breakers(branch);
            const double inset = std::min(breaker_inset, length / 2);
            const bool first_at_to = at_to && (!at_from || (!in_full && branch.opens_at == BranchEnds::to));
            add(shape.breaker,
                first_at_to                    ? length - inset
                : at_from || shape.transformer ? inset
                                               : length / 2 - (in_full ? breaker_size : 0),
                breaker_size);
            if (at_from && at_to && in_full) {
                add(shape.second_breaker, length - inset, breaker_size);
            }
        }
        if (const Mark arrow = mark_along(shape.path, length / 2 + (in_full ? breaker_size / 2 : 0), breaker_size);
            length >= room_for_arrow && !map_.solids.overlaps(arrow.box)) {
            shape.arrow = arrow;
        }
        if (network_.properties.three_phase && branch.kind == BranchKind::line && length >= room_for_breakers) {
            const Mark phases = mark_along(shape.path, length / 2 - breaker_size - 2, breaker_size);
            shape.phases = map_.solids.overlaps(phases.box) ? std::nullopt : std::optional(phases);
        }
    }

    /// Besides the required ones and those that have room, it shows the few units that stand out by their size.
    void add_symbols() {
        std::vector<double> sizes;
        for_each_equipment(network_, [&]<class Element>(const Element& element) {
            map_.symbols.push_back({element.id, kind_of(element), network_.buses.row_of(element.bus)});
            sizes.push_back(std::same_as<Element, Load> ? 0 : size_kva(element));
        });
        const double notable = least_notable(sizes);
        const auto rank = [&](std::size_t index) {
            const SymbolShape& symbol = map_.symbols[index];
            return symbol.kind == SymbolKind::source || is_prominent(symbol.id) ? 0
                   : sizes[index] >= notable                                    ? 1
                   : symbol.kind != SymbolKind::load                            ? 2
                                                                                : 3;
        };
        for (int turn = 0; turn <= 3; ++turn) {
            for (std::size_t index = 0; index < sizes.size(); ++index) {
                if (rank(index) == turn && (turn <= 1 || is_roomy(map_.symbols[index].bus_row))) {
                    place_symbol(map_.symbols[index], turn == 0);
                }
            }
        }
    }

    /// Straight above, below or beside its bus, clear of lines if it can be.
    void place_symbol(SymbolShape& symbol, bool required) {
        const bool load = symbol.kind == SymbolKind::load;
        const double size = load                                ? 8
                            : symbol.kind == SymbolKind::source ? (places_.spacing < roomy_map_spacing / 4 ? 13 : 26)
                            : symbol.kind == SymbolKind::shunt  ? 16
                                                                : 20;
        const Point bus = places_.buses[symbol.bus_row];
        const double up = load || symbol.kind == SymbolKind::shunt ? 1 : -1;
        enum Clear { of_everything, of_solids, of_nothing };
        for (const Clear clear : {of_everything, of_solids, of_nothing}) {
            for (const double stem : {10.0, 22.0}) {
                for (const Point way : {Point{0, up}, {1, 0}, {-1, 0}, {0, -up}}) {
                    const Box box = Box::around(bus + way * (stem + size / 2), size, size);
                    if (clear == of_nothing ? required
                                            : !map_.solids.overlaps(box.grown(solid_clearance)) &&
                                                  (clear == of_solids ? !load : !map_.lines.overlaps(box))) {
                        symbol.stem = {bus, bus, bus + way * stem, bus + way * stem};
                        symbol.heading = way;
                        add_solid(symbol.box = box);
                        map_.lines.insert(Box::between(bus, bus + way * stem).grown(1), symbol.id);
                        return;
                    }
                }
            }
        }
    }

    const Network& network_;
    const Projection& projection_;
    const std::vector<Id>& prominent_;
    MapPlaces places_;
    Schematic map_;
};

} // namespace

Schematic make_map(const Network& network, const Projection& projection, const std::vector<Id>& prominent) {
    return MapMaker(network, projection, prominent).run();
}

bool mapped_alike(const Network& a, const Network& b) {
    const auto state = [](const Branch& branch) { return std::pair(branch.closed, branch.opens_at); };
    return a.sites == b.sites && a.routes == b.routes && drawn_alike(a, b) &&
           std::ranges::equal(a.branches, b.branches, {}, state, state);
}

Mark mark_along(const Path& path, double along, double size) {
    std::size_t end = 1;
    for (; end + 1 < path.size() && along > distance(path[end - 1], path[end]); ++end) {
        along -= distance(path[end - 1], path[end]);
    }
    const double length = distance(path[end - 1], path[end]);
    const Point heading = length > 0 ? (path[end] - path[end - 1]) * (1 / length) : Point{1, 0};
    return {Box::around(path[end - 1] + heading * along, size, size), heading};
}

} // namespace luciole
