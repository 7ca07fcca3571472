#include "core/layout/skeleton.h"

#include <numeric>
#include <set>

namespace luciole {
namespace {

class Groups {
public:
    explicit Groups(std::size_t size) : leader_(size) { std::iota(leader_.begin(), leader_.end(), 0); }

    /// False if they were already together.
    bool join(int a, int b) {
        a = leader_of(a);
        b = leader_of(b);
        leader_[a] = b;
        return a != b;
    }

private:
    int leader_of(int member) {
        while (leader_[member] != member) {
            member = leader_[member] = leader_[leader_[member]];
        }
        return member;
    }

    std::vector<int> leader_;
};

using Neighbours = std::vector<std::vector<std::pair<int, int>>>; // (bus, branch)

void grow_tree(int root, const Neighbours& neighbours, std::vector<bool>& reached, Skeleton& skeleton) {
    if (reached[root]) {
        return;
    }
    reached[root] = true;
    skeleton.roots.push_back(root);
    skeleton.order.push_back(root);
    for (std::size_t next = skeleton.order.size() - 1; next < skeleton.order.size(); ++next) {
        const int bus = skeleton.order[next];
        for (const auto& [child, branch] : neighbours[bus]) {
            if (!reached[child]) {
                reached[child] = true;
                skeleton.parent[child] = bus;
                skeleton.parent_branch[child] = branch;
                skeleton.children[bus].push_back(child);
                skeleton.order.push_back(child);
            }
        }
    }
}

} // namespace

Skeleton make_skeleton(const Network& network) {
    const std::size_t size = network.buses.size();
    Skeleton skeleton{.parent = std::vector(size, -1),
                      .parent_branch = std::vector(size, -1),
                      .children = std::vector<std::vector<int>>(size),
                      .depth_below = std::vector(size, 1)};
    const auto row = [&](Id bus) { return static_cast<int>(network.buses.row_of(bus)); };

    // Sources start out joined, so that each tree holds at most one.
    Groups groups(size);
    std::vector<int> starts;
    for (const Generator& generator : network.generators) {
        if (generator.role == GeneratorRole::source) {
            starts.push_back(row(generator.bus));
            groups.join(starts.back(), starts.front());
        }
    }

    Neighbours neighbours(size);
    std::set<std::pair<int, int>> joined;
    for (const bool closed : {true, false}) {
        for (int index = 0; index < static_cast<int>(network.branches.size()); ++index) {
            const Branch& branch = network.branches[index];
            if (branch.closed != closed || branch.from == branch.to) {
                continue;
            }
            const int from = row(branch.from);
            const int to = row(branch.to);
            const bool parallel = !joined.insert(std::minmax(from, to)).second;
            if (groups.join(from, to)) {
                neighbours[from].emplace_back(to, index);
                neighbours[to].emplace_back(from, index);
            } else {
                skeleton.ties.push_back({index, from, to});
                skeleton.rings += closed && !parallel ? 1 : 0;
            }
        }
    }

    for (int bus = 0; bus < static_cast<int>(size); ++bus) {
        if (neighbours[bus].size() <= 1) {
            starts.push_back(bus);
        }
    }
    std::vector<bool> reached(size);
    for (const int start : starts) {
        grow_tree(start, neighbours, reached, skeleton);
    }
    for (auto bus = skeleton.order.rbegin(); bus != skeleton.order.rend(); ++bus) {
        std::vector<int>& children = skeleton.children[*bus];
        std::ranges::stable_sort(children, std::greater{}, [&](int child) { return skeleton.depth_below[child]; });
        skeleton.depth_below[*bus] = children.empty() ? 1 : skeleton.depth_below[children.front()] + 1;
    }
    return skeleton;
}

} // namespace luciole
