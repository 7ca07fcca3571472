#include "core/topology/forest.h"

#include "core/topology/disjoint_sets.h"

#include <utility>

namespace luciole {

Forest span_forest(int vertices, std::span<const Edge> edges, std::span<const int> roots) {
    DisjointSets parts(vertices);
    for (const int root : roots) {
        parts.join(roots.front(), root);
    }

    // The tree edges at each vertex, as linked lists with the latest first. End 2e is at `from`, 2e + 1 at `to`.
    Forest forest;
    std::vector<int> first_end(vertices, -1);
    std::vector<int> next_end(2 * edges.size());
    for (int e = 0; e < std::ssize(edges); ++e) {
        const auto [from, to] = edges[e];
        if (from < 0) {
            continue;
        }
        if (parts.join(from, to)) {
            next_end[2 * e] = std::exchange(first_end[from], 2 * e);
            next_end[2 * e + 1] = std::exchange(first_end[to], 2 * e + 1);
        } else {
            forest.chords.push_back(e);
        }
    }
    std::erase_if(forest.chords,
                  [&](int e) { return roots.empty() || parts.leader(edges[e].from) != parts.leader(roots.front()); });

    forest.parent.assign(vertices, -1);
    forest.parent_edge.assign(vertices, -1);
    forest.order.reserve(vertices);
    std::vector<int> pending(roots.rbegin(), roots.rend());
    while (!pending.empty()) {
        const int vertex = pending.back();
        pending.pop_back();
        forest.order.push_back(vertex);
        for (int end = first_end[vertex]; end >= 0; end = next_end[end]) {
            const int e = end / 2;
            if (e != forest.parent_edge[vertex]) {
                const int child = end % 2 == 0 ? edges[e].to : edges[e].from;
                forest.parent[child] = vertex;
                forest.parent_edge[child] = e;
                pending.push_back(child);
            }
        }
    }
    return forest;
}

} // namespace luciole
