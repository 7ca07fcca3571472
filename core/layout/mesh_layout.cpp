#include "core/layout/mesh_layout.h"

#include "core/layout/stress.h"
#include "core/layout/track_grid.h"

#include <numeric>

namespace luciole {
namespace {

/// Seats per link of the stress layout, and their size. Links lean towards x, where bars take their wires.
constexpr Point seats_per_link{1.45, 0.7};
constexpr Point seat_size{120, 120};

/// One bus to a seat of the coarse grid.
class Seating {
public:
    Seating(const Graph& graph, std::vector<Point> wishes)
        : graph_(graph), wishes_(std::move(wishes)), seats_(graph.size()) {
        std::vector<int> order(graph.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater{}, [&](int bus) { return graph[bus].size(); });
        for (const int bus : order) {
            seat(bus, nearest_free(wishes_[bus]));
        }
    }

    /// Moves or swaps buses with those nearby while that shortens and straightens their wires.
    void improve() {
        constexpr int most_passes = 12;
        bool improved = true;
        for (int pass = 0; improved && pass < most_passes; ++pass) {
            improved = false;
            for (int bus = 0; bus < static_cast<int>(seats_.size()); ++bus) {
                for (int k = 0; k < 25; ++k) {
                    improved = try_move(bus, seats_[bus] + Cell{k % 5 - 2, k / 5 - 2}) || improved;
                }
            }
        }
    }

    const std::vector<Cell>& seats() const { return seats_; }

private:
    int sitter(Cell cell) { return sitters_[cell] - 1; }

    void seat(int bus, Cell cell) {
        sitters_[cell] = bus + 1;
        if (bus >= 0) {
            seats_[bus] = cell;
        }
    }

    static double distance(Cell cell, Point wish) { return std::hypot(cell.x - wish.x, cell.y - wish.y); }

    Cell nearest_free(Point wish) {
        const Cell centre{static_cast<int>(std::lround(wish.x)), static_cast<int>(std::lround(wish.y))};
        std::optional<Cell> best;
        for (int ring = 0; !best; ++ring) {
            for (int y = -ring; y <= ring; ++y) {
                for (int x = -ring; x <= ring; x += std::abs(y) == ring ? 1 : 2 * ring) {
                    const Cell cell = centre + Cell{x, y};
                    if (sitter(cell) < 0 && (!best || distance(cell, wish) < distance(*best, wish))) {
                        best = cell;
                    }
                }
            }
        }
        return *best;
    }

    double cost(int bus) {
        if (bus < 0) {
            return 0;
        }
        double total = 0.6 * std::pow(distance(seats_[bus], wishes_[bus]), 2);
        for (const int neighbour : graph_[bus]) {
            const Cell gap = seats_[neighbour] - seats_[bus];
            total += 0.7 * std::abs(gap.x) + std::abs(gap.y) + (gap.x == 0 ? 0.9 : 0);
            if (gap.y == 0 && std::abs(gap.x) > 1 && sitter(seats_[bus] + Cell{gap.x > 0 ? 1 : -1, 0}) >= 0) {
                total += 1.5; // It would have to go round a bar.
            }
        }
        return total;
    }

    bool try_move(int bus, Cell target) {
        const Cell origin = seats_[bus];
        const int other = sitter(target);
        if (other == bus) {
            return false;
        }
        const double before = cost(bus) + cost(other);
        seat(other, origin);
        seat(bus, target);
        if (cost(bus) + cost(other) < before - 1e-9) {
            return true;
        }
        seat(other, target);
        seat(bus, origin);
        return false;
    }

    const Graph& graph_;
    std::vector<Point> wishes_;
    std::vector<Cell> seats_;
    TrackGrid<int> sitters_; ///< The bus plus one.
};

/// In seats, with the first source on the left.
std::vector<Point> wished_positions(const Network& network, const Graph& graph) {
    std::vector<Point> positions = stress_positions(graph);
    const auto source = std::ranges::find(network.generators, GeneratorRole::source, &Generator::role);
    const bool mirror = source != network.generators.end() && positions[network.buses.row_of(source->bus)].x > 0;
    // Large grids are only a few links across, and must be spread out to seat every bus.
    double mean_square_radius = 0;
    for (const Point point : positions) {
        mean_square_radius += (point.x * point.x + point.y * point.y) / static_cast<double>(positions.size());
    }
    const double spread =
        std::max(1.0, std::sqrt(0.3 * static_cast<double>(positions.size()) / (mean_square_radius + 1)));
    for (Point& point : positions) {
        point = Point{point.x * seats_per_link.x * (mirror ? -1 : 1), point.y * seats_per_link.y} * spread;
    }
    return positions;
}

} // namespace

void lay_out_mesh(Network& network) {
    Graph graph(network.buses.size());
    for (const Branch& branch : network.branches) {
        const std::size_t from = network.buses.row_of(branch.from);
        const std::size_t to = network.buses.row_of(branch.to);
        graph[from].push_back(static_cast<int>(to));
        graph[to].push_back(static_cast<int>(from));
    }
    Seating seating(graph, wished_positions(network, graph));
    seating.improve();

    const std::vector<Cell>& seats = seating.seats();
    for (std::size_t bus = 0; bus < seats.size(); ++bus) {
        const auto on_left =
            std::ranges::count_if(graph[bus], [&](int other) { return seats[other].x < seats[bus].x; });
        const auto on_right =
            std::ranges::count_if(graph[bus], [&](int other) { return seats[other].x > seats[bus].x; });
        const auto wires = std::max({on_left, on_right, (std::ssize(graph[bus]) + 1) / 2});
        const auto reach = static_cast<double>(std::clamp<std::ptrdiff_t>(wires - 1, 1, 3));
        network.busbars.put({network.buses[bus].id,
                             {seats[bus].x * seat_size.x, seats[bus].y * seat_size.y},
                             shortest_bar + 2 * grid_step * (reach - 1)});
    }
}

} // namespace luciole
