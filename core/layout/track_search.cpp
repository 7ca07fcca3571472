#include "core/layout/track_search.h"

#include "core/layout/wire_path.h"

#include <queue>

namespace luciole {
namespace {

enum Flag : std::uint8_t {
    horizontal_wire = 1,
    vertical_wire = 2,
    solid = 4,    ///< A bar or a symbol.
    near_bar = 8, ///< Only for wires on their way to the bar.
    reserved = 16 ///< Wanted for a label, a mark or equipment yet to come.
};

constexpr int step_cost = 4;
constexpr int bend_cost = 22;
constexpr int crossing_cost = 26;
constexpr int reserved_cost = 16;
constexpr int near_bar_cost = 30;
constexpr int alongside_cost = 3;
constexpr int sharing_cost = 300;
constexpr int greedy_step_estimate = 8;
constexpr double most_port_steps = 500.0;

constexpr std::array<Cell, 4> directions{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

bool is_horizontal(int direction) {
    return direction % 2 == 0;
}

/// The cells of a bar at which a wire can meet it.
struct Ports {
    explicit Ports(const Busbar& bar)
        : centre(Cell::at(bar.centre)), vertical(bar.vertical),
          reach(static_cast<int>(std::min(reach_of(bar) / grid_step, most_port_steps))) {}

    Cell at(int offset) const { return centre + (vertical ? Cell{0, offset} : Cell{offset, 0}); }
    /// The steps still to go along x and along y.
    Cell gap_from(Cell cell) const {
        const Cell gap = centre - cell;
        return {std::max(0, std::abs(gap.x) - (vertical ? 0 : reach)),
                std::max(0, std::abs(gap.y) - (vertical ? reach : 0))};
    }
    bool met_by(int direction) const { return is_horizontal(direction) == vertical; }

    Cell centre;
    bool vertical;
    int reach;
};

} // namespace

class TrackSearch::Attempt {
public:
    Attempt(TrackSearch& search, const Busbar& from, const Busbar& to, bool greedy)
        : flags_(search.flags_), region_(search.region_), from_(from), to_(to),
          step_estimate_(greedy ? greedy_step_estimate : step_cost) {}

    Path run(std::size_t budget) {
        for (int offset = -from_.reach; offset <= from_.reach; ++offset) {
            for (int direction = 0; direction < 4; ++direction) {
                if (from_.met_by(direction)) {
                    advance(from_.at(offset), direction, std::abs(offset), start);
                }
            }
        }
        for (; !open_.empty() && budget > 0; --budget) {
            const State state = open_.top();
            open_.pop();
            if (visits_[state.cell][state.direction].cost != state.cost) {
                continue;
            }
            if (to_.gap_from(state.cell) == Cell{}) {
                return trace_back(state);
            }
            const auto came = static_cast<std::int8_t>(state.direction);
            advance(state.cell, came, state.cost, came);
            const bool on_wire = (flags_[state.cell] & (horizontal_wire | vertical_wire)) != 0;
            const int turned = state.cost + bend_cost + (on_wire ? sharing_cost : 0) +
                               ((flags_[state.cell] & near_bar) != 0 ? near_bar_cost : 0);
            advance(state.cell, (came + 1) % 4, turned, came);
            advance(state.cell, (came + 3) % 4, turned, came);
        }
        return {};
    }

private:
    static constexpr std::int8_t start = -1;

    struct Visit {
        int cost = 0; ///< 0 until it is reached.
        std::int8_t came = start;
    };
    struct State {
        int estimate;
        int cost;
        Cell cell;
        int direction;

        bool operator<(const State& other) const {
            return estimate != other.estimate ? estimate > other.estimate : cost < other.cost;
        }
    };

    void advance(Cell origin, int direction, int cost, std::int8_t came) {
        const Cell cell = origin + directions[direction];
        const Cell gap = to_.gap_from(cell);
        const bool arrived = gap == Cell{};
        if (arrived ? !to_.met_by(direction) : (flags_[cell] & solid) != 0 || !region_.contains(cell.point())) {
            return;
        }
        const Cell off_centre = cell - to_.centre;
        cost += step_cost + (arrived ? std::abs(off_centre.x + off_centre.y) : cell_cost(cell, direction));
        Visit& visit = visits_[cell][direction];
        if (visit.cost == 0 || cost < visit.cost) {
            visit = {cost, came};
            const bool must_turn = (is_horizontal(direction) ? gap.y : gap.x) != 0;
            open_.push({cost + step_estimate_ * (gap.x + gap.y) + (must_turn ? bend_cost : 0), cost, cell, direction});
        }
    }

    int cell_cost(Cell cell, int direction) {
        const std::uint8_t here = flags_[cell];
        const std::uint8_t same = is_horizontal(direction) ? horizontal_wire : vertical_wire;
        const Cell aside = directions[(direction + 1) % 4];
        const auto leads_to = [&](const Ports& ports) {
            const Cell gap = ports.gap_from(cell);
            return ports.met_by(direction) && (ports.vertical ? gap == Cell{1, 0} : gap == Cell{0, 1});
        };
        int cost = 0;
        if ((here & (horizontal_wire | vertical_wire)) != 0) {
            cost += (here & same) != 0 ? sharing_cost : crossing_cost;
        }
        if ((here & near_bar) != 0 && !leads_to(from_) && !leads_to(to_)) {
            cost += near_bar_cost;
        }
        if (((flags_[cell + aside] | flags_[cell - aside]) & same) != 0) {
            cost += alongside_cost;
        }
        return cost + ((here & reserved) != 0 ? reserved_cost : 0);
    }

    Path trace_back(const State& goal) {
        Path path{goal.cell.point()};
        Cell cell = goal.cell;
        for (int direction = goal.direction; direction != start;) {
            const int came = visits_[cell][direction].came; // NOLINT(bugprone-signed-char-misuse): a small number.
            cell = cell - directions[direction];
            path.push_back(cell.point());
            direction = came;
        }
        std::ranges::reverse(path);
        return simplified(path);
    }

    TrackGrid<std::uint8_t>& flags_;
    Box region_;
    Ports from_;
    Ports to_;
    /// The estimated cost of each step to go. Above `step_cost`, this is weighted A*: quicker, but not optimal.
    int step_estimate_;
    TrackGrid<std::array<Visit, 4>> visits_;
    std::priority_queue<State> open_;
};

TrackSearch::TrackSearch(const Schematic& schematic, const Box& region) : region_(region) {
    constexpr double bar_margin = 5;
    constexpr double near_bar_margin = 8;
    constexpr double symbol_margin = 4;
    constexpr double stem_margin = 5;
    constexpr double transformer_margin = 3;
    // Room for the symbols and labels at the ends of a bar, its title, and the label of a symbol.
    constexpr double end_half_width = 12;
    constexpr double room_above = 32;
    constexpr double room_below = 30;
    constexpr double title_width = 24;
    constexpr double title_height = 8;
    constexpr double label_distance = 10;
    constexpr double label_room_width = 56;
    constexpr double label_room_height = 16;
    for (const Busbar& bar : schematic.bars) {
        const Box box = box_of(bar);
        mark(box.grown(bar_margin), solid);
        mark(box.grown(near_bar_margin), near_bar);
        if (bar.vertical) {
            const double x = bar.centre.x;
            mark({x - end_half_width, box.top - room_above, x + end_half_width, box.bottom + room_below}, reserved);
            mark({x - title_width, box.top - title_height, x, box.top}, reserved);
        }
    }
    for (const SymbolShape& symbol : schematic.symbols) {
        mark(symbol.box.grown(symbol_margin), solid);
        mark(Box::between(symbol.stem.front(), symbol.stem.back()).grown(stem_margin), solid);
        if (symbol.kind != SymbolKind::load) {
            const Point outwards{0, symbol.heading.y < 0 ? -1.0 : 1.0};
            mark(Box::around(symbol.box.centre() + outwards * (symbol.box.height() / 2 + label_distance),
                             label_room_width, label_room_height),
                 reserved);
        }
    }
    for (const Box& note : schematic.notes) {
        mark(note, reserved);
    }
    for (const BranchShape& branch : schematic.branches) {
        occupy(branch.path);
        if (branch.transformer) {
            mark(branch.transformer->box.grown(transformer_margin), reserved);
        }
        if (branch.breaker) {
            mark(branch.breaker->box, reserved);
        }
    }
}

void TrackSearch::mark(const Box& box, std::uint8_t flags) {
    if (!box.overlaps(region_)) {
        return;
    }
    const auto first = [](double a, double b) { return static_cast<int>(std::ceil(std::max(a, b) / grid_step)); };
    const auto last = [](double a, double b) { return static_cast<int>(std::floor(std::min(a, b) / grid_step)); };
    const Cell low{first(box.left, region_.left), first(box.top, region_.top)};
    const Cell high{last(box.right, region_.right), last(box.bottom, region_.bottom)};
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            flags_[{x, y}] |= flags;
        }
    }
}

void TrackSearch::occupy(const Path& path) {
    constexpr double wire_margin = 4.9; // Just under half a grid step, so that a wire takes one track.
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Box segment = Box::between(path[i - 1], path[i]);
        mark(segment.grown(wire_margin), segment.width() > segment.height() ? horizontal_wire : vertical_wire);
    }
}

Path TrackSearch::find(const Busbar& from, const Busbar& to, std::size_t budget) {
    constexpr int detour_steps = 20;
    constexpr int greedy_work_per_step = 4;
    constexpr int plain_work_per_cell = 2;
    // Plain A* looks at the whole area between the bars; the greedy search at little more than its path.
    const double steps = manhattan(from.centre, to.centre) / grid_step + detour_steps;
    if (steps * greedy_work_per_step > static_cast<double>(budget)) {
        return {};
    }
    Path path;
    if (steps * steps * plain_work_per_cell < static_cast<double>(budget)) {
        path = Attempt(*this, from, to, false).run(budget);
    }
    return path.empty() ? Attempt(*this, from, to, true).run(budget) : path;
}

} // namespace luciole
