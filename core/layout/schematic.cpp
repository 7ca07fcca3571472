#include "core/layout/schematic.h"

#include "core/base/typed_text.h"
#include "core/layout/labels.h"
#include "core/layout/symbol_places.h"
#include "core/layout/wire_path.h"

#include <unordered_map>

namespace luciole {
namespace {

void add_wires(const Network& network, const std::vector<bool>& left_out, Schematic& schematic) {
    std::unordered_map<std::uint64_t, int> plain_wires_between;
    schematic.branches.resize(network.branches.size());
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        if (!left_out.empty() && left_out[row]) {
            continue;
        }
        const Branch& branch = network.branches[row];
        const std::size_t from = network.buses.row_of(branch.from);
        const std::size_t to = network.buses.row_of(branch.to);
        BranchShape& shape = schematic.branches[row];
        if (const Wire* wire = network.wires.find(branch.id); wire != nullptr && !wire->bends.empty()) {
            shape.path = wire_path(schematic.bars[from], schematic.bars[to], wire->bends);
        } else {
            const int twins = plain_wires_between[std::uint64_t{std::min(from, to)} << 32U | std::max(from, to)]++;
            shape.path = wire_path(schematic.bars[from], schematic.bars[to], {}, twins);
        }
        for (const Point point : shape.path) {
            shape.bounds = shape.bounds.united(Box::between(point, point).grown(grid_step));
        }
        schematic.lines.insert(shape.path, branch.id);
        schematic.bounds = schematic.bounds.united(shape.bounds);
    }
}

void add_hubs(const Network& network, Schematic& schematic) {
    constexpr double symbol_size = 30;
    for (const ThreeWinding& transformer : network.three_windings) {
        const Hub hub = hub_of(network, transformer);
        HubShape& shape = schematic.hubs.emplace_back(HubShape{Box::around(hub.centre, symbol_size, symbol_size)});
        for (std::size_t leg = 0; const Path* bends : {&hub.first_bends, &hub.second_bends, &hub.third_bends}) {
            const Busbar& bar = schematic.bars[network.buses.row_of(transformer.buses()[leg])];
            schematic.lines.insert(shape.legs[leg++] =
                                       wire_path({Id::none, hub.centre, grid_step, bar.vertical}, bar, *bends),
                                   transformer.id);
        }
        schematic.solids.insert(shape.box, transformer.id);
        schematic.bounds = schematic.bounds.united(shape.box);
    }
}

/// Finds room for the marks of one wire, on its longest segments first.
class MarkPlacer {
public:
    MarkPlacer(Schematic& schematic, bool marks_phases) : schematic_(schematic), marks_phases_(marks_phases) {}

    void place_equipment(const Branch& branch, BranchShape& shape) {
        constexpr Point transformer_size{28, 18};
        constexpr Point breaker_size{12, 12};
        constexpr double breaker_shift = -8;
        start(branch, shape);
        if (branch.kind == BranchKind::transformer) {
            shape.transformer = place(transformer_size, 0, true);
        }
        const auto [at_from, at_to] = end_breakers(branch);
        if (at_from || at_to) {
            shape.breaker = place_at_end(breaker_size, shape.path, at_from);
        } else if (branch.has_switch || !branch.closed) {
            shape.breaker = place(breaker_size, breaker_shift, true);
        }
        if (at_from && at_to) {
            shape.second_breaker = place_at_end(breaker_size, shape.path, false);
        }
    }

    void place_arrow(const Branch& branch, BranchShape& shape) {
        constexpr Point arrow_size{10, 10};
        constexpr Point phases_size{12, 12};
        constexpr double shift_beside_another = 9;
        start(branch, shape);
        if (marks_phases_ && branch.kind == BranchKind::line) {
            shape.phases = place(phases_size, -shift_beside_another, false);
        }
        shape.arrow = place(arrow_size, shape.breaker || shape.phases ? shift_beside_another : 0, false);
    }

private:
    using Segment = std::pair<Point, Point>;

    void start(const Branch& branch, const BranchShape& shape) {
        owner_ = branch.id;
        segments_.clear();
        for (std::size_t i = 1; i < shape.path.size(); ++i) {
            segments_.emplace_back(shape.path[i - 1], shape.path[i]);
        }
        std::ranges::sort(segments_, std::greater{}, [](const Segment& each) {
            return std::tuple(manhattan(each.first, each.second), each.first.x, each.first.y);
        });
    }

    /// At the first free place on the way in from that end, or else anywhere.
    std::optional<Mark> place_at_end(Point size, const Path& path, bool at_from) {
        constexpr double step_length = 4;
        constexpr int most_steps = 12;
        for (std::size_t passed = 1; passed < path.size(); ++passed) {
            const std::size_t end = at_from ? passed : path.size() - passed;
            const Segment segment(path[end - 1], path[end]);
            const double slack = (manhattan(segment.first, segment.second) - size.x) / 2;
            for (int steps = 0; steps < most_steps && steps * step_length <= 2 * slack; ++steps) {
                const Mark mark = mark_at(segment, size, (at_from ? -1 : 1) * (slack - steps * step_length));
                if (!schematic_.solids.overlaps(mark.box.grown(solid_clearance)) &&
                    !schematic_.lines.overlaps(mark.box, owner_)) {
                    schematic_.solids.insert(mark.box, owner_);
                    return mark;
                }
            }
        }
        return place(size, 0, true);
    }

    /// `size` is along and across the wire; `shift` is the favourite distance past a segment's middle.
    std::optional<Mark> place(Point size, double shift, bool required) {
        std::optional<Mark> mark = search(size, shift, true);
        if (!mark && required) {
            mark = search(size, shift, false).value_or(mark_at(segments_.front(), size, shift));
        }
        if (mark) {
            schematic_.solids.insert(mark->box, owner_);
        }
        return mark;
    }

    std::optional<Mark> search(Point size, double shift, bool clear_of_wires) const {
        constexpr int most_tries = 40;
        constexpr double end_margin = 3;
        constexpr double step_length = 4.0;
        for (const Segment& segment : segments_) {
            const double slack = (manhattan(segment.first, segment.second) - size.x) / 2 - end_margin;
            for (int attempt = 0; attempt < most_tries; ++attempt) {
                const int steps = -alternating_offset(attempt);
                const double offset = shift + step_length * steps;
                if (step_length * std::abs(steps) > slack + std::abs(shift)) {
                    break;
                }
                const Mark mark = mark_at(segment, size, offset);
                if (std::abs(offset) <= slack && !schematic_.solids.overlaps(mark.box.grown(solid_clearance)) &&
                    !(clear_of_wires && schematic_.lines.overlaps(mark.box, owner_))) {
                    return mark;
                }
            }
        }
        return std::nullopt;
    }

    static Mark mark_at(const Segment& segment, Point size, double offset) {
        const double length = manhattan(segment.first, segment.second);
        const Point heading = length > 0 ? (segment.second - segment.first) * (1 / length) : Point{1, 0};
        const Point extent = transposed(size, std::abs(heading.y) > 0.5);
        return {Box::around((segment.first + segment.second) * 0.5 + heading * offset, extent.x, extent.y), heading};
    }

    Schematic& schematic_;
    bool marks_phases_;
    Id owner_ = Id::none;
    std::vector<Segment> segments_;
};

Box box_of(const Note& note) {
    constexpr double padding = 6;
    constexpr double line_height = 17;
    constexpr double least_width = 4 * grid_step;
    constexpr double text_scale = 1.1;
    Point size{least_width, 0};
    for (const std::string_view line : split(note.text, "\n")) {
        size = {std::max(size.x, text_width(line) * text_scale), size.y + line_height};
    }
    return Box::between(note.position, note.position + size + Point{2 * padding, 2 * padding});
}

} // namespace

Schematic make_schematic(const Network& network, const std::vector<bool>& left_out) {
    const std::size_t size = network.buses.size() + network.branches.size();
    Schematic schematic{.solids = BoxIndex(2 * size), .lines = BoxIndex(2 * size)};
    const auto add_solid = [&](const Box& box, Id owner) {
        schematic.solids.insert(box, owner);
        schematic.bounds = schematic.bounds.united(box);
    };
    for (const Bus& bus : network.buses) {
        const Busbar* bar = network.busbars.find(bus.id);
        add_solid(box_of(schematic.bars.emplace_back(bar != nullptr ? *bar : Busbar{.id = bus.id})), bus.id);
    }
    for (const Note& note : network.notes) {
        add_solid(schematic.notes.emplace_back(box_of(note)), note.id);
    }
    add_wires(network, left_out, schematic);
    add_hubs(network, schematic);
    place_symbols(network, schematic);
    MarkPlacer marks(schematic, network.properties.three_phase);
    // Arrows can be done without, so they get only the room that is left.
    for (const auto place : {&MarkPlacer::place_equipment, &MarkPlacer::place_arrow}) {
        for (std::size_t row = 0; row < network.branches.size(); ++row) {
            if (!schematic.branches[row].path.empty()) {
                (marks.*place)(network.branches[row], schematic.branches[row]);
            }
        }
    }
    return schematic;
}

std::pair<bool, bool> end_breakers(const Branch& branch) {
    if (branch.kind == BranchKind::bus_switch ||
        (branch.switches_at == BranchEnds::both && branch.opens_at == BranchEnds::both)) {
        return {false, false};
    }
    const auto has_one = [&](BranchEnds end) {
        return branch.has_switch_at(end) || (!branch.closed && branch.opens_at == end);
    };
    return {has_one(BranchEnds::from), has_one(BranchEnds::to)};
}

Hub hub_of(const Network& network, const ThreeWinding& transformer) {
    if (const Hub* own = network.hubs.find(transformer.id)) {
        return *own;
    }
    Point sum;
    for (const Id bus : transformer.buses()) {
        sum = sum + (network.busbars.contains(bus) ? network.busbars.at(bus).centre : Point());
    }
    return {transformer.id, snapped(sum * (1.0 / 3))};
}

bool drawn_alike(const Network& a, const Network& b) {
    const auto wire = [](const Branch& branch) {
        return std::tuple(branch.id, branch.from, branch.to, branch.kind, branch.has_switch || !branch.closed,
                          end_breakers(branch));
    };
    const auto legs = [](const ThreeWinding& transformer) { return std::pair(transformer.id, transformer.buses()); };
    const auto symbols = [](const Network& network) {
        std::vector<std::tuple<Id, Id, SymbolKind>> list;
        for_each_equipment(network,
                           [&](const auto& element) { list.emplace_back(element.id, element.bus, kind_of(element)); });
        return list;
    };
    return a.properties.three_phase == b.properties.three_phase && a.busbars == b.busbars && a.wires == b.wires &&
           a.notes == b.notes && a.hubs == b.hubs &&
           std::ranges::equal(a.three_windings, b.three_windings, {}, legs, legs) &&
           std::ranges::equal(a.buses, b.buses, {}, &Bus::id, &Bus::id) &&
           std::ranges::equal(a.branches, b.branches, {}, wire, wire) && symbols(a) == symbols(b);
}

} // namespace luciole
