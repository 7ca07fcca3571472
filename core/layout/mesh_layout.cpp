#include "core/layout/mesh_layout.h"

#include "core/layout/stress.h"
#include "core/layout/track_grid.h"

#include <numeric>

namespace luciole {
namespace {

/// Cells per link of the stress layout, and their size. Links lean towards x, where bars take their wires.
constexpr Point cells_per_link{1.45, 0.7};
constexpr Point cell_size{120, 120};

/// One bus to a cell of the coarse grid.
class Placement {
public:
    Placement(const Graph& graph, std::vector<Point> targets)
        : graph_(graph), targets_(std::move(targets)), cells_(graph.size()) {
        std::vector<int> order(graph.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater{}, [&](int bus) { return graph[bus].size(); });
        for (const int bus : order) {
            put(bus, nearest_free(targets_[bus]));
        }
    }

    /// Moves or swaps buses with those nearby while that shortens and straightens their wires.
    void improve() {
        constexpr int most_passes = 12;
        constexpr int radius = 2;
        constexpr int side = 2 * radius + 1;
        bool improved = true;
        for (int pass = 0; improved && pass < most_passes; ++pass) {
            improved = false;
            for (int bus = 0; bus < static_cast<int>(cells_.size()); ++bus) {
                for (int k = 0; k < side * side; ++k) {
                    improved = try_move(bus, cells_[bus] + Cell{k % side - radius, k / side - radius}) || improved;
                }
            }
        }
    }

    const std::vector<Cell>& cells() const { return cells_; }

private:
    int occupant(Cell cell) { return occupants_[cell] - 1; }

    void put(int bus, Cell cell) {
        occupants_[cell] = bus + 1;
        if (bus >= 0) {
            cells_[bus] = cell;
        }
    }

    static double distance(Cell cell, Point target) { return std::hypot(cell.x - target.x, cell.y - target.y); }

    Cell nearest_free(Point target) {
        const Cell centre{static_cast<int>(std::lround(target.x)), static_cast<int>(std::lround(target.y))};
        std::optional<Cell> best;
        for (int ring = 0; !best; ++ring) {
            for (int y = -ring; y <= ring; ++y) {
                for (int x = -ring; x <= ring; x += std::abs(y) == ring ? 1 : 2 * ring) {
                    const Cell cell = centre + Cell{x, y};
                    if (occupant(cell) < 0 && (!best || distance(cell, target) < distance(*best, target))) {
                        best = cell;
                    }
                }
            }
        }
        return *best;
    }

    double cost(int bus) {
        constexpr double displacement_weight = 0.6;
        constexpr double horizontal_length_weight = 0.7;
        constexpr double same_column_cost = 0.9;
        constexpr double detour_cost = 1.5;
        if (bus < 0) {
            return 0;
        }
        double total = displacement_weight * std::pow(distance(cells_[bus], targets_[bus]), 2);
        for (const int neighbour : graph_[bus]) {
            const Cell gap = cells_[neighbour] - cells_[bus];
            total += horizontal_length_weight * std::abs(gap.x) + std::abs(gap.y) + (gap.x == 0 ? same_column_cost : 0);
            if (gap.y == 0 && std::abs(gap.x) > 1 && occupant(cells_[bus] + Cell{gap.x > 0 ? 1 : -1, 0}) >= 0) {
                total += detour_cost; // It would have to go round a bar.
            }
        }
        return total;
    }

    bool try_move(int bus, Cell target) {
        constexpr double least_gain = 1e-9;
        const Cell origin = cells_[bus];
        const int other = occupant(target);
        if (other == bus) {
            return false;
        }
        const double before = cost(bus) + cost(other);
        put(other, origin);
        put(bus, target);
        if (cost(bus) + cost(other) < before - least_gain) {
            return true;
        }
        put(other, target);
        put(bus, origin);
        return false;
    }

    const Graph& graph_;
    std::vector<Point> targets_;
    std::vector<Cell> cells_;
    TrackGrid<int> occupants_; ///< The bus plus one.
};

/// In cells, with the first source on the left.
std::vector<Point> target_positions(const Network& network, const Graph& graph) {
    std::vector<Point> positions = stress_positions(graph);
    const auto source = std::ranges::find(network.generators, GeneratorRole::source, &Generator::role);
    const bool mirror = source != network.generators.end() && positions[network.buses.row_of(source->bus)].x > 0;
    // Large grids are only a few links across, and must be spread out to give every bus a cell.
    double mean_square_radius = 0;
    for (const Point point : positions) {
        mean_square_radius += (point.x * point.x + point.y * point.y) / static_cast<double>(positions.size());
    }
    constexpr double squared_radius_per_bus = 0.3;
    const double spread = std::max(
        1.0, std::sqrt(squared_radius_per_bus * static_cast<double>(positions.size()) / (mean_square_radius + 1)));
    for (Point& point : positions) {
        point = Point{point.x * cells_per_link.x * (mirror ? -1 : 1), point.y * cells_per_link.y} * spread;
    }
    return positions;
}

} // namespace

void lay_out_mesh(Network& network) {
    constexpr int most_reach_steps = 3;
    Graph graph(network.buses.size());
    for (const Branch& branch : network.branches) {
        const std::size_t from = network.buses.row_of(branch.from);
        const std::size_t to = network.buses.row_of(branch.to);
        if (from != to) {
            graph[from].push_back(static_cast<int>(to));
            graph[to].push_back(static_cast<int>(from));
        }
    }
    Placement placement(graph, target_positions(network, graph));
    placement.improve();

    const std::vector<Cell>& cells = placement.cells();
    for (std::size_t bus = 0; bus < cells.size(); ++bus) {
        const auto on_left =
            std::ranges::count_if(graph[bus], [&](int other) { return cells[other].x < cells[bus].x; });
        const auto on_right =
            std::ranges::count_if(graph[bus], [&](int other) { return cells[other].x > cells[bus].x; });
        const auto wires = std::max({on_left, on_right, (std::ssize(graph[bus]) + 1) / 2});
        const auto reach = static_cast<int>(std::clamp<std::ptrdiff_t>(wires - 1, 1, most_reach_steps));
        network.busbars.put(
            {network.buses[bus].id, {cells[bus].x * cell_size.x, cells[bus].y * cell_size.y}, bar_length_for(reach)});
    }
}

} // namespace luciole
