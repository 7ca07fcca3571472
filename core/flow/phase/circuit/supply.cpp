#include "core/flow/phase/circuit/supply.h"

namespace luciole::phase {

DisjointSets fed_nodes(const PhaseGrid& grid, std::size_t nodes, int earth, std::span<const int> open) {
    DisjointSets fed(nodes);
    for (const Source& source : grid.sources) {
        const std::span<const Pin> pins = grid.pins_of(grid.blocks[source.block]);
        std::ranges::for_each(pins.first(pins.size() / 2), [&](const Pin& pin) { fed.join(earth, pin.index); });
    }
    const auto is_excited = [&](std::span<const Pin> pins) {
        const Pin* first_fed = nullptr;
        return std::ranges::any_of(pins, [&](const Pin& pin) {
            if (pin.index == earth || fed.leader(pin.index) != fed.leader(earth)) {
                return false;
            }
            first_fed = first_fed != nullptr ? first_fed : &pin;
            return !pin.needs_another || first_fed->index != pin.index;
        });
    };
    // A transformer with a winding between phases passes nothing on until a winding of it is excited.
    const auto is_passed = [&](const Feed& feed) {
        const std::span<const Pin> pins = grid.pins_of(grid.blocks[feed.block]);
        const bool passes = std::ranges::none_of(pins, &Pin::needs_another) || is_excited(pins);
        if (passes) {
            fed.join(feed.one, feed.other);
        }
        return passes;
    };
    std::vector<Feed> waiting;
    std::ranges::copy_if(grid.feeds, std::back_inserter(waiting), [&](const Feed& feed) {
        return !std::ranges::binary_search(open, feed.block) && feed.one != earth && !is_passed(feed);
    });
    for (bool has_spread = true; has_spread;) {
        has_spread = std::erase_if(waiting, is_passed) > 0;
    }
    return fed;
}

} // namespace luciole::phase
