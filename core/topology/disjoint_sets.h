#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace luciole {

/// Groups of the numbers below a size, each led by its lowest member.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t size) : leaders_(size) { std::iota(leaders_.begin(), leaders_.end(), 0); }

    int leader(int member) {
        while (leaders_[member] != member) {
            member = leaders_[member] = leaders_[leaders_[member]];
        }
        return member;
    }

    /// False if the two were already together.
    bool join(int a, int b) {
        a = leader(a);
        b = leader(b);
        leaders_[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<int> leaders_;
};

} // namespace luciole
