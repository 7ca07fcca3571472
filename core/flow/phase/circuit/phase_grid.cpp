#include "core/flow/phase/circuit/phase_grid.h"

#include "core/model/phases/wiring.h"

namespace luciole::phase {

const LegRange* PhaseGrid::unit_of(Id element) const {
    const auto found = std::ranges::lower_bound(units, element, {}, &LegRange::element);
    return found != units.end() && found->element == element ? &*found : nullptr;
}

int PhaseGrid::block_of(Id element) const {
    const auto found = std::ranges::lower_bound(blocks_by_element, element, {}, &std::pair<Id, int>::first);
    return found != blocks_by_element.end() && found->first == element ? found->second : -1;
}

std::vector<std::pair<int, int>> usual_legs(std::span<const BusNode> nodes, Connection connection) {
    std::vector<std::pair<int, int>> legs;
    int neutral = -1;
    bool is_earthed = false;
    for (int place = 0; const BusNode& node : nodes) {
        if (is_phase(node.number) && node.is_supplied) {
            legs.emplace_back(place, -1);
            is_earthed = is_earthed || node.is_earthed;
        }
        neutral = node.number == usual_neutral_node && node.is_earthed ? place : neutral;
        ++place;
    }
    const bool is_delta = legs.size() > 1 && (connection != Connection::wye || !is_earthed);
    for (std::size_t k = 0; k < legs.size(); ++k) {
        legs[k].second = is_delta ? legs[(k + 1) % legs.size()].first : neutral;
    }
    if (is_delta && (legs.size() == 2 || connection == Connection::open_delta)) {
        legs.pop_back();
    }
    return legs;
}

void stamp(const PhaseGrid& grid, const Block& block, int move, std::span<Complex> values, int offset) {
    const std::span<const Pin> pins = grid.pins_of(block);
    const Complex* y = grid.values_of(block, move);
    const int count = block.is_line ? block.pins / 2 : block.pins;
    for (int row = 0; row < block.pins; ++row) {
        for (int column = 0; column < block.pins && pins[row].index != grid.earth(); ++column) {
            if (pins[column].index > pins[row].index) {
                continue;
            }
            const bool at_one_end = (row < count) == (column < count);
            const int at = (row < count ? row : row - count) * count + (column < count ? column : column - count);
            const Complex value = !at_one_end ? -y[at] : block.has_end_shunt ? y[at] + y[count * count + at] : y[at];
            values[grid.pattern.place(pins[row].index, pins[column].index) - offset] += value;
        }
    }
}

std::vector<Complex> fixed_matrix(const PhaseGrid& grid, std::span<const int> open) {
    std::vector<Complex> values(grid.pattern.rows.size());
    for (int index = 0; const Block& block : grid.blocks) {
        if (!std::ranges::binary_search(open, index++) && block.control < 0) {
            stamp(grid, block, 0, values);
        }
    }
    const auto add = [&](int one, int other, Complex value) {
        if (std::max(one, other) != grid.earth()) {
            values[grid.pattern.place(one, other)] += value;
        }
    };
    for (const Leg& leg : grid.legs) {
        if (leg.embedded != 0.0) {
            add(leg.one, leg.one, leg.embedded);
            add(leg.other, leg.other, leg.embedded);
            add(leg.one, leg.other, -leg.embedded);
        }
    }
    for (int node = 0; node < grid.size(); ++node) {
        values[grid.pattern.starts[node]] += grid.strays[node];
    }
    return values;
}

void stamp_controls(const PhaseGrid& grid, std::span<const int> open, std::span<const int> moves,
                    std::span<Complex> values, int offset) {
    for (std::size_t index = 0; index < grid.controls.size(); ++index) {
        const int block = grid.controls[index].block;
        if (block >= 0 && !std::ranges::binary_search(open, block)) {
            stamp(grid, grid.blocks[block], moves[index], values, offset);
        }
    }
}

} // namespace luciole::phase
