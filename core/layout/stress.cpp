#include "core/layout/stress.h"

#include "core/layout/shapes.h"

#include <random>

// Stress is the sum over pairs of (|x_i - x_j| - d_ij)² / d_ij², with d the number of links between them. It is
// lowered one pair at a time, in random order, by a step that shrinks exponentially. A large graph keeps only the
// pairs that are near each other or include one of a few well-spread pivots.

namespace luciole {
namespace {

struct Term {
    int i;
    int j;
    float distance;
    bool j_moves;
};

std::vector<int> distances_from(const Graph& graph, int start) {
    constexpr int island_gap = 3;
    std::vector<int> distance(graph.size(), -1);
    std::vector<int> queue{start};
    distance[start] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const int neighbour : graph[queue[next]]) {
            if (distance[neighbour] < 0) {
                distance[neighbour] = distance[queue[next]] + 1;
                queue.push_back(neighbour);
            }
        }
    }
    // Separate islands are kept at arm's length.
    std::ranges::replace(distance, -1, distance[queue.back()] / 2 + island_gap);
    return distance;
}

std::vector<Term> all_pairs(const Graph& graph) {
    std::vector<Term> terms;
    for (int i = 0; i < static_cast<int>(graph.size()); ++i) {
        const std::vector<int> distance = distances_from(graph, i);
        for (int j = 0; j < i; ++j) {
            terms.push_back({i, j, static_cast<float>(distance[j]), true});
        }
    }
    return terms;
}

std::vector<Term> near_and_pivot_pairs(const Graph& graph) {
    constexpr int pivots = 40;
    constexpr float sibling_distance = 1.7F; // Between two neighbours of one node.
    const int size = static_cast<int>(graph.size());
    std::vector<Term> terms;
    for (int i = 0; i < size; ++i) {
        for (std::size_t k = 0; k < graph[i].size(); ++k) {
            terms.push_back({i, graph[i][k], 1, true});
            if (k > 0) {
                terms.push_back({graph[i][k - 1], graph[i][k], sibling_distance, true});
            }
        }
    }
    std::vector<int> nearest(graph.size(), size);
    for (int count = 0, pivot = 0; count < pivots; ++count) {
        const std::vector<int> distance = distances_from(graph, pivot);
        for (int i = 0; i < size; ++i) {
            nearest[i] = std::min(nearest[i], distance[i]);
            if (i != pivot) {
                terms.push_back({i, pivot, static_cast<float>(distance[i]), nearest[i] == 0});
            }
        }
        pivot = static_cast<int>(std::ranges::max_element(nearest) - nearest.begin());
    }
    return terms;
}

void turn_widest_to_x(std::vector<Point>& positions) {
    Point mean;
    for (const Point point : positions) {
        mean = mean + point * (1.0 / static_cast<double>(positions.size()));
    }
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (Point& point : positions) {
        point = point - mean;
        xx += point.x * point.x;
        yy += point.y * point.y;
        xy += point.x * point.y;
    }
    const double angle = std::atan2(2 * xy, xx - yy) / 2;
    for (Point& point : positions) {
        point = {point.x * std::cos(angle) + point.y * std::sin(angle),
                 point.y * std::cos(angle) - point.x * std::sin(angle)};
    }
}

} // namespace

std::vector<Point> stress_positions(const Graph& graph) {
    constexpr std::size_t largest_dense = 600;
    constexpr int passes = 30;
    constexpr double last_step = 0.05;
    constexpr double least_length = 1e-6;
    constexpr int start_resolution = 10000;
    std::vector<Term> terms = graph.size() <= largest_dense ? all_pairs(graph) : near_and_pivot_pairs(graph);

    std::minstd_rand random(1); // Its raw output, unlike std::shuffle's, is the same everywhere.
    std::vector<Point> positions(graph.size());
    for (Point& point : positions) {
        point.x = static_cast<double>(random() % start_resolution) / start_resolution;
        point.y = static_cast<double>(random() % start_resolution) / start_resolution;
    }
    for (std::size_t i = terms.size(); i > 1; --i) {
        std::swap(terms[i - 1], terms[random() % i]);
    }
    const double longest = terms.empty() ? 1 : std::ranges::max(terms, {}, &Term::distance).distance;
    const double first_step = longest * longest;
    for (int pass = 0; pass < passes; ++pass) {
        const double step = first_step * std::pow(last_step / first_step, pass / (passes - 1.0));
        for (const Term& term : terms) {
            const Point gap = positions[term.i] - positions[term.j];
            const double length = std::max(least_length, std::sqrt(gap.x * gap.x + gap.y * gap.y));
            const double share = std::min(1.0, step / (term.distance * term.distance));
            const Point move = gap * (share * (length - term.distance) / (2 * length));
            positions[term.i] = positions[term.i] - move;
            if (term.j_moves) {
                positions[term.j] = positions[term.j] + move;
            }
        }
        std::rotate(terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(random() % (terms.size() + 1)),
                    terms.end());
    }
    turn_widest_to_x(positions);
    return positions;
}

} // namespace luciole
