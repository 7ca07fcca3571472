#include "core/flow/phase/circuit/factors.h"

#include <algorithm>
#include <queue>
#include <utility>

namespace luciole::phase {
namespace {

using Phasor = std::complex<double>;

class Elimination {
public:
    Elimination(std::span<const BusUse> uses, std::span<const std::pair<int, int>> neighbours)
        : uses_(uses), around_(uses.size()), gone_(uses.size()) {
        for (const auto& [one, other] : neighbours) {
            join(one, other);
        }
    }

    std::vector<int> order() && {
        for (const BusUse use : {BusUse::passive, BusUse::loaded, BusUse::controlled}) {
            strip(use);
        }
        take_the_mesh();
        return std::move(order_);
    }

private:
    static constexpr std::size_t along_a_feeder = 2;

    void join(int one, int other) {
        if (one != other && std::ranges::find(around_[one], other) == around_[one].end()) {
            around_[one].reserve(along_a_feeder + 1);
            around_[other].reserve(along_a_feeder + 1);
            around_[one].push_back(other);
            around_[other].push_back(one);
        }
    }

    void remove(int bus) {
        gone_[bus] = 1;
        order_.push_back(bus);
        const std::vector<int>& others = around_[bus];
        for (const int other : others) {
            std::erase(around_[other], bus);
        }
        for (std::size_t k = 0; k < others.size(); ++k) {
            for (std::size_t later = k + 1; later < others.size(); ++later) {
                join(others[k], others[later]);
            }
        }
    }

    /// Ends go before the buses along a feeder, since they make no fill.
    void strip(BusUse most) {
        std::vector<int> ends;
        std::vector<int> along;
        const auto offer = [&](int bus) {
            if (gone_[bus] == 0 && uses_[bus] <= most && around_[bus].size() <= along_a_feeder) {
                (around_[bus].size() < along_a_feeder ? ends : along).push_back(bus);
            }
        };
        for (int bus = 0; bus < std::ssize(uses_); ++bus) {
            offer(bus);
        }
        // Taking the ends in turn, not depth first, keeps neighbouring columns independent of each other.
        for (std::size_t next_end = 0, next_along = 0; next_end < ends.size() || next_along < along.size();) {
            if (const int bus = next_end < ends.size() ? ends[next_end++] : along[next_along++]; gone_[bus] == 0) {
                remove(bus);
                std::ranges::for_each(around_[bus], offer);
            }
        }
    }

    void take_the_mesh() {
        using Entry = std::pair<std::size_t, int>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
        const auto offer = [&](int bus) { waiting.emplace(around_[bus].size(), bus); };
        for (int bus = 0; bus < std::ssize(uses_); ++bus) {
            if (gone_[bus] == 0) {
                offer(bus);
            }
        }
        while (!waiting.empty()) {
            const auto [degree, bus] = waiting.top();
            waiting.pop();
            if (gone_[bus] == 0 && degree == around_[bus].size()) {
                remove(bus);
                std::ranges::for_each(around_[bus], offer);
            }
        }
    }

    std::span<const BusUse> uses_;
    std::vector<std::vector<int>> around_;
    std::vector<char> gone_;
    std::vector<int> order_;
};

} // namespace

std::vector<int> elimination_order(std::span<const BusUse> uses, std::span<const std::pair<int, int>> neighbours) {
    return Elimination(uses, neighbours).order();
}

// A column has its own entries, and those of each earlier column whose first entry below the diagonal is in its row.
Pattern::Pattern(int size, std::span<const std::pair<int, int>> entries) {
    std::vector<int> first_entry(size, -1);
    std::vector<int> next_entry(entries.size());
    for (int entry = 0; const auto& [one, other] : entries) {
        next_entry[entry] = std::exchange(first_entry[std::min(one, other)], entry);
        ++entry;
    }
    std::vector<int> first_child(size, -1);
    std::vector<int> next_child(size);
    std::vector<int> last_seen_in(size, -1);
    for (int column = 0; column < size; ++column) {
        const auto add = [&](int row) {
            if (std::exchange(last_seen_in[row], column) != column) {
                rows.push_back(row);
            }
        };
        add(column);
        for (int entry = first_entry[column]; entry >= 0; entry = next_entry[entry]) {
            add(std::max(entries[entry].first, entries[entry].second));
        }
        for (int child = first_child[column]; child >= 0; child = next_child[child]) {
            for (int at = starts[child] + 1; at < starts[child + 1]; ++at) {
                add(rows[at]);
            }
        }
        std::sort(rows.begin() + starts[column], rows.end());
        starts.push_back(static_cast<int>(rows.size()));
        if (starts[column + 1] - starts[column] > 1) {
            next_child[column] = std::exchange(first_child[rows[starts[column] + 1]], column);
        }
    }
}

void eliminate(const Pattern& pattern, int first, int last, std::span<Phasor> values, int offset) {
    for (int column = first; column < last; ++column) {
        const int end = pattern.starts[column + 1];
        Phasor& pivot = values[pattern.starts[column] - offset];
        pivot = std::conj(pivot) / std::norm(pivot);
        for (int at = pattern.starts[column] + 1; at < end; ++at) {
            const Phasor multiplier = values[at - offset] * pivot;
            int target = pattern.starts[pattern.rows[at]];
            for (int below = at; below < end; ++below) {
                while (pattern.rows[target] != pattern.rows[below]) {
                    ++target;
                }
                values[target - offset] -= multiplier * values[below - offset];
            }
            values[at - offset] = multiplier;
        }
    }
}

void substitute(const Pattern& pattern, std::span<const Phasor> factors, std::span<Phasor> values) {
    for (int column = 0; column < pattern.size(); ++column) {
        for (int at = pattern.starts[column] + 1; at < pattern.starts[column + 1]; ++at) {
            values[pattern.rows[at]] -= factors[at] * values[column];
        }
    }
    for (int column = pattern.size() - 1; column >= 0; --column) {
        values[column] *= factors[pattern.starts[column]];
        for (int at = pattern.starts[column] + 1; at < pattern.starts[column + 1]; ++at) {
            values[column] -= factors[at] * values[pattern.rows[at]];
        }
    }
}

} // namespace luciole::phase
