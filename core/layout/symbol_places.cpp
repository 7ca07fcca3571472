#include "core/layout/symbol_places.h"

namespace luciole {
namespace {

constexpr double neck = 9;
constexpr double fan_pitch = 26;

double size_of(SymbolKind kind) {
    switch (kind) {
    case SymbolKind::source: return 26;
    case SymbolKind::load: return 8;
    case SymbolKind::shunt: return 16;
    default: return 20;
    }
}

/// Tries places for one symbol, best first. It works as if the bar were vertical, with y running along it.
class PlaceSearch {
public:
    PlaceSearch(const Schematic& schematic, SymbolShape& symbol)
        : schematic_(schematic), symbol_(symbol), bar_(schematic.bars[symbol.bus_row]), swap_(!bar_.vertical),
          centre_(transposed(bar_.centre, swap_)), size_(size_of(symbol.kind)) {}

    void run(bool fed_from_behind) {
        // Loads hang below, and what supplies power stands above.
        const double favourite = symbol_.kind == SymbolKind::load ? 1 : -1;
        if (symbol_.kind == SymbolKind::source && !fed_from_behind && on_side(-1, 0, 2 * grid_step)) {
            return;
        }
        if (swap_ && (along_side(favourite) || along_side(-favourite))) {
            return;
        }
        for (int fan = 0; fan <= widest_fan; ++fan) {
            for (const double end : {favourite, -favourite}) {
                if (at_end(end, fan * fan_pitch) || (fan > 0 && at_end(end, -fan * fan_pitch))) {
                    return;
                }
            }
        }
        at_end(favourite, 0);
    }

private:
    bool along_side(double side) {
        constexpr double most_steps = 200.0;
        constexpr double side_stem_length = neck + 8;
        const int steps = static_cast<int>(std::min(2 * reach_of(bar_) / grid_step, most_steps));
        for (int step = 0; step <= steps; ++step) {
            if (on_side(side, reach_of(bar_) - step * grid_step, side_stem_length)) {
                return true;
            }
        }
        return false;
    }

    bool on_side(double side, double along, double distance) {
        const Point foot{centre_.x + side * bar_thickness / 2, centre_.y + along};
        return propose({foot, foot, foot, {centre_.x + side * distance, foot.y}}, {side, 0});
    }

    bool at_end(double end, double aside) {
        constexpr double load_neck = neck - 2;
        const Point foot{centre_.x, centre_.y + end * bar_.length / 2};
        const Point fork{foot.x, foot.y + end * neck / 2};
        const Point tip{foot.x + aside, foot.y + end * (symbol_.kind == SymbolKind::load ? load_neck : neck)};
        return propose({foot, fork, {tip.x, fork.y}, tip}, {0, end});
    }

    bool propose(const std::array<Point, 4>& stem, Point heading) {
        std::ranges::transform(stem, symbol_.stem.begin(), [&](Point point) { return transposed(point, swap_); });
        symbol_.heading = transposed(heading, swap_);
        symbol_.box = Box::around(symbol_.stem.back() + symbol_.heading * (size_ / 2), size_, size_);
        // The stems of one bus are indexed under it, since they may share a fork.
        return !schematic_.solids.overlaps(symbol_.box.grown(solid_clearance)) &&
               !schematic_.lines.overlaps(symbol_.box.grown(solid_clearance)) &&
               !schematic_.lines.overlaps(Box::between(symbol_.stem[1], symbol_.stem[3]).grown(solid_clearance),
                                          bar_.id);
    }

    const Schematic& schematic_;
    SymbolShape& symbol_;
    const Busbar& bar_;
    bool swap_;
    Point centre_;
    double size_;
};

/// By bus row: whether a neighbour lies to the left of a vertical bar, or above a horizontal one.
std::vector<bool> neighbours_behind(const Network& network, const Schematic& schematic) {
    std::vector<bool> behind(schematic.bars.size());
    const auto note = [&](std::size_t row, std::size_t other) {
        const Busbar& bar = schematic.bars[row];
        behind[row] = behind[row] || transposed(schematic.bars[other].centre - bar.centre, !bar.vertical).x < 0;
    };
    for (const Branch& branch : network.branches) {
        const std::size_t from = network.buses.row_of(branch.from);
        const std::size_t to = network.buses.row_of(branch.to);
        note(from, to);
        note(to, from);
    }
    return behind;
}

} // namespace

void place_symbols(const Network& network, Schematic& schematic) {
    constexpr double half_stem_width = 0.5;
    const std::vector<bool> behind = neighbours_behind(network, schematic);
    for_each_equipment(network, [&](const auto& element) {
        SymbolShape symbol{.id = element.id, .kind = kind_of(element), .bus_row = network.buses.row_of(element.bus)};
        PlaceSearch(schematic, symbol).run(behind[symbol.bus_row]);
        schematic.solids.insert(symbol.box, symbol.id);
        schematic.lines.insert(Box::between(symbol.stem[0], symbol.stem[3]).grown(half_stem_width), element.bus);
        schematic.bounds = schematic.bounds.united(symbol.box);
        schematic.symbols.push_back(symbol);
    });
}

} // namespace luciole
