#include "core/layout/feeder_layout.h"

#include "core/layout/labels.h"
#include "core/layout/lanes.h"
#include "core/layout/symbol_places.h"

#include <map>
#include <string>

namespace luciole {
namespace {

constexpr double riser_distance = 30;
constexpr double transformer_room = 40;
constexpr double lane_pitch = 100;

class FeederDrawing {
public:
    FeederDrawing(Network& network, const Skeleton& skeleton)
        : network_(network), skeleton_(skeleton), slots_(assign_lanes(skeleton)), rank_(slots_.size()),
          fan_(slots_.size()), reach_(slots_.size(), 1) {}

    void run() {
        rank_laterals();
        make_room_for_ties();
        place_bars();
        draw_wires();
        turn_if_tall();
    }

private:
    int lane_step(int bus) const { return slots_[bus].lane - slots_[skeleton_.parent[bus]].lane; }

    /// Laterals that leave one bus the same way nest: the nearest has rank 1 and the outermost riser.
    void rank_laterals() {
        for (const int parent : skeleton_.order) {
            std::map<std::pair<int, bool>, std::vector<int>> fans;
            for (const int child : skeleton_.children[parent]) {
                if (lane_step(child) != 0) {
                    fans[{slots_[child].column, lane_step(child) > 0}].push_back(child);
                }
            }
            for (auto& [way, laterals] : fans) {
                std::ranges::sort(laterals, {}, [&](int child) { return std::abs(lane_step(child)); });
                const int count = static_cast<int>(laterals.size());
                for (int i = 0; i < count; ++i) {
                    rank_[laterals[i]] = i + 1;
                    fan_[laterals[i]] = count;
                }
                reach_[parent] = std::max(reach_[parent], count);
            }
        }
    }

    void make_room_for_ties() {
        constexpr int wires_per_step = 4; // One on each side of each end of the bar.
        std::vector<int> ties(slots_.size());
        for (const Skeleton::Link& tie : skeleton_.ties) {
            for (const int bus : {tie.from, tie.to}) {
                const int wires = ++ties[bus] + static_cast<int>(skeleton_.children[bus].size()) + 1;
                reach_[bus] = std::max(reach_[bus], (wires + 2) / wires_per_step);
            }
        }
    }

    /// The x of each column: a gap is as wide as the most crowded place in it needs.
    std::map<int, double> column_positions() const {
        constexpr double room_per_fan_step = 30.0;
        constexpr int symbols_per_fan_step = 4; // One on each side of each end of the bar.
        constexpr double least_number_room = 30.0;
        constexpr int number_margin = 10;
        constexpr double twin_room = 3 * grid_step;
        std::vector<int> equipment(slots_.size());
        for_each_equipment(network_, [&](const auto& element) { ++equipment[network_.buses.row_of(element.bus)]; });
        const auto fan_room = [&](int bus) {
            return room_per_fan_step * std::min(widest_fan, (equipment[bus] + 1) / symbols_per_fan_step);
        };

        // Branches in parallel stagger their switches and transformers along the gap.
        std::vector<int> twins(slots_.size());
        for (const Skeleton::Link& tie : skeleton_.ties) {
            twins[tie.to] += skeleton_.parent[tie.to] == tie.from ? 1 : 0;
            twins[tie.from] += skeleton_.parent[tie.from] == tie.to ? 1 : 0;
        }

        std::map<int, double> gaps;
        for (const int bus : skeleton_.order) {
            const int parent = skeleton_.parent[bus];
            if (parent < 0) {
                continue;
            }
            const double number = text_width(std::to_string(network_.buses[bus].number));
            const bool transformer = network_.branches[skeleton_.parent_branch[bus]].kind == BranchKind::transformer;
            const double gap = riser_distance + grid_step * std::max(0, fan_[bus] - 1) + fan_room(bus) +
                               fan_room(parent) + std::max(least_number_room, snapped(number + number_margin)) +
                               (transformer ? transformer_room : 0) * (1 + twins[bus]) + twin_room * twins[bus];
            gaps[slots_[bus].column] = std::max(gaps[slots_[bus].column], gap);
        }
        std::map<int, double> positions{{0, 0}};
        for (const int way : {1, -1}) {
            for (int column = way; gaps.contains(column); column += way) {
                positions[column] = positions[column - way] + way * gaps[column];
            }
        }
        return positions;
    }

    std::vector<double> lane_positions() const {
        constexpr int most_ties_given_room = 6;
        std::vector<int> reach(static_cast<std::size_t>(std::ranges::max(slots_, {}, &Slot::lane).lane) + 1, 1);
        std::vector<int> ties_below(reach.size());
        for (std::size_t bus = 0; bus < slots_.size(); ++bus) {
            reach[slots_[bus].lane] = std::max(reach[slots_[bus].lane], reach_[bus]);
        }
        for (const Skeleton::Link& tie : skeleton_.ties) {
            ++ties_below[(slots_[tie.from].lane + slots_[tie.to].lane) / 2];
        }
        std::vector<double> positions(reach.size());
        for (std::size_t lane = 1; lane < reach.size(); ++lane) {
            const int tracks =
                std::min(ties_below[lane - 1], most_ties_given_room) / 2 - (ties_below[lane - 1] == 0 ? 1 : 0);
            positions[lane] =
                positions[lane - 1] + lane_pitch + grid_step * (reach[lane - 1] + reach[lane] - 2 + tracks);
        }
        return positions;
    }

    void place_bars() {
        const std::map<int, double> x = column_positions();
        const std::vector<double> y = lane_positions();
        for (std::size_t bus = 0; bus < slots_.size(); ++bus) {
            network_.busbars.put(
                {network_.buses[bus].id, {x.at(slots_[bus].column), y[slots_[bus].lane]}, bar_length_for(reach_[bus])});
        }
    }

    void draw_wires() {
        std::vector<Wire> wires;
        for (const int bus : skeleton_.order) {
            if (rank_[bus] == 0) {
                continue;
            }
            const Point start = network_.busbars[skeleton_.parent[bus]].centre;
            const Point end = network_.busbars[bus].centre;
            const double x =
                start.x + std::copysign(riser_distance + grid_step * (fan_[bus] - rank_[bus]), end.x - start.x);
            const Branch& branch = network_.branches[skeleton_.parent_branch[bus]];
            Wire wire{branch.id, {{x, start.y + std::copysign(grid_step * rank_[bus], end.y - start.y)}, {x, end.y}}};
            if (branch.from == network_.buses[bus].id) {
                std::ranges::reverse(wire.bends);
            }
            wires.push_back(std::move(wire));
        }
        std::ranges::sort(wires, {}, &Wire::id);
        for (Wire& wire : wires) {
            network_.wires.put(std::move(wire));
        }
    }

    /// A network of many short feeders fits a screen better with its lanes running down.
    void turn_if_tall() {
        constexpr double tallest_upright = 1600;
        constexpr double most_height_over_width = 1.3;
        Box bounds;
        for (const Busbar& bar : network_.busbars) {
            bounds = bounds.united(box_of(bar));
        }
        if (bounds.height() < std::max(tallest_upright, most_height_over_width * bounds.width())) {
            return;
        }
        const auto turned = [](Point point) { return transposed(point, true); };
        for (Busbar& bar : network_.busbars) {
            bar = {bar.id, turned(bar.centre), bar.length, false};
        }
        for (Wire& wire : network_.wires) {
            std::ranges::transform(wire.bends, wire.bends.begin(), turned);
        }
    }

    Network& network_;
    const Skeleton& skeleton_;
    std::vector<Slot> slots_;
    std::vector<int> rank_;  ///< For the first bus of a lateral, its place in its fan; else 0.
    std::vector<int> fan_;   ///< The size of that fan.
    std::vector<int> reach_; ///< Grid steps that a bar needs on each side of its centre.
};

} // namespace

void lay_out_feeder(Network& network, const Skeleton& skeleton) {
    FeederDrawing(network, skeleton).run();
}

} // namespace luciole
