#include "core/layout/lanes.h"

#include <cstdlib>
#include <limits>
#include <ranges>

// A line and all that hangs from it has an outline: the top and bottom lane it uses in each column. Its laterals are
// added from the far end back, each just outside the outline so far, above or below. A lateral's riser therefore
// only passes lanes whose lines start further out, and crosses nothing.

namespace luciole {
namespace {

struct Span {
    int top = 0;
    int bottom = 0;
};
using Outline = std::vector<Span>;

/// The lane offset that puts `inner`, begun at `column`, just clear of `outer` on that side (-1 or 1).
int clearance(const Outline& outer, const Outline& inner, std::size_t column, int side) {
    int offset = 1;
    // One column more than it needs, or it would seem to run on into the next lateral.
    for (std::size_t i = 0; i <= inner.size() && column + i < outer.size(); ++i) {
        const Span& there = outer[column + i];
        const Span& here = inner[std::min(i, inner.size() - 1)];
        offset = std::max(offset, 1 + (side > 0 ? there.bottom - here.top : here.bottom - there.top));
    }
    return side * offset;
}

Span extent(const Outline& outline) {
    Span all;
    for (const Span& span : outline) {
        all = {std::min(all.top, span.top), std::max(all.bottom, span.bottom)};
    }
    return all;
}

class Packer {
public:
    explicit Packer(const Skeleton& skeleton)
        : skeleton_(skeleton), children_(skeleton.children), left_children_(children_.size()), side_(children_.size()),
          offset_(children_.size()), outlines_(children_.size()), slots_(children_.size()) {}

    std::vector<Slot> run() {
        pack();
        if (open_wings()) {
            std::ranges::fill(side_, 0);
            pack();
        }
        constexpr std::size_t largest_refined = 700;
        if (slots_.size() <= largest_refined) {
            refine();
        }
        return slots_;
    }

private:
    /// Hands about half of a root's feeders to a wing on its left, where the drawing would otherwise be too tall.
    bool open_wings() {
        constexpr int fewest_lanes = 8;
        constexpr int most_columns_per_lane = 2;
        std::vector<int> leaves(children_.size());
        for (const int bus : std::views::reverse(skeleton_.order)) {
            leaves[bus] = std::max(leaves[bus], 1);
            if (skeleton_.parent[bus] >= 0) {
                leaves[skeleton_.parent[bus]] += leaves[bus];
            }
        }
        bool opened = false;
        for (const int root : skeleton_.roots) {
            if (height_ < fewest_lanes || most_columns_per_lane * height_ < skeleton_.depth_below[root] ||
                children_[root].size() < 2) {
                continue;
            }
            int imbalance = 0;
            for (const int child : std::exchange(children_[root], {})) {
                (imbalance > 0 ? left_children_ : children_)[root].push_back(child);
                imbalance += imbalance > 0 ? -leaves[child] : leaves[child];
            }
            opened = true;
        }
        return opened;
    }

    /// Flips laterals to their other side, alone or with their own laterals, while that helps.
    void refine() {
        constexpr double least_gain = 1e-9;
        double best = cost();
        for (bool improved = true; improved;) {
            improved = false;
            for (const int bus : skeleton_.order) {
                for (const bool mirror : {false, true}) {
                    if (side_[bus] == 0) {
                        continue;
                    }
                    flip(bus, mirror);
                    pack();
                    if (const double tried = cost(); tried < best - least_gain) {
                        best = tried;
                        improved = true;
                    } else {
                        flip(bus, mirror);
                    }
                }
            }
        }
        pack();
    }

    void flip(int head, bool mirror) {
        for (std::vector<int> pending{head}; !pending.empty();) {
            const int bus = pending.back();
            pending.pop_back();
            side_[bus] = -side_[bus];
            if (mirror) {
                pending.insert(pending.end(), children_[bus].begin(), children_[bus].end());
            }
        }
    }

    double cost() const {
        constexpr double height_weight = 3.0;
        constexpr double riser_weight = 0.3;
        constexpr double far_tie_weight = 2.0;
        double total = height_weight * height_;
        for (const int offset : offset_) {
            total += riser_weight * std::abs(offset);
        }
        for (const Skeleton::Link& tie : skeleton_.ties) {
            const int lanes = std::abs(slots_[tie.from].lane - slots_[tie.to].lane);
            total += lanes <= 1 ? lanes : far_tie_weight * lanes; // Further than the next lane, it has lines to cross.
        }
        return total;
    }

    /// The outline of a line, given the children of its first bus.
    Outline pack_line(const std::vector<int>& first_children) {
        std::vector<const std::vector<int>*> forks{&first_children};
        while (!forks.back()->empty()) {
            forks.push_back(&children_[forks.back()->front()]);
        }
        Outline outline(forks.size());
        Span all;
        for (std::size_t column = forks.size(); column-- > 0;) {
            for (std::size_t i = 1; i < forks[column]->size(); ++i) {
                attach((*forks[column])[i], column + 1, outline, all);
            }
        }
        return outline;
    }

    void attach(int lateral, std::size_t column, Outline& outline, Span& all) {
        // For each lane added to the outline, against 1 for each lane of riser.
        constexpr int widening_weight = 2;
        const Outline& inner = outlines_[lateral];
        const Span size = extent(inner);
        if (side_[lateral] == 0) {
            const int above = clearance(outline, inner, column, -1);
            const int below = clearance(outline, inner, column, 1);
            const int cost_above = widening_weight * std::max(0, all.top - (above + size.top)) - above;
            const int cost_below = widening_weight * std::max(0, below + size.bottom - all.bottom) + below;
            side_[lateral] = cost_above <= cost_below ? -1 : 1;
        }
        const int offset = offset_[lateral] = clearance(outline, inner, column, side_[lateral]);
        for (std::size_t i = 0; i < inner.size(); ++i) {
            Span& span = outline[column + i];
            span = {std::min(span.top, offset + inner[i].top), std::max(span.bottom, offset + inner[i].bottom)};
        }
        all = {std::min(all.top, offset + size.top), std::max(all.bottom, offset + size.bottom)};
    }

    bool starts_lateral(int bus) const {
        const int parent = skeleton_.parent[bus];
        const auto leads = [bus](const std::vector<int>& children) { return !children.empty() && children[0] == bus; };
        return parent >= 0 && !leads(children_[parent]) && !leads(left_children_[parent]);
    }

    void pack() {
        std::ranges::fill(offset_, 0);
        for (const int bus : std::views::reverse(skeleton_.order)) {
            if (starts_lateral(bus)) {
                outlines_[bus] = pack_line(children_[bus]);
            }
        }
        height_ = 0;
        for (const int root : skeleton_.roots) {
            const Span right = extent(pack_line(children_[root]));
            const Span left = extent(pack_line(left_children_[root]));
            slots_[root] = {0, height_ - std::min(left.top, right.top)};
            height_ = slots_[root].lane + std::max(left.bottom, right.bottom) + 1;
        }
        for (const int bus : skeleton_.order) {
            const Slot here = slots_[bus];
            for (const int child : children_[bus]) {
                slots_[child] = {here.column + (here.column < 0 ? -1 : 1), here.lane + offset_[child]};
            }
            for (const int child : left_children_[bus]) {
                slots_[child] = {-1, here.lane + offset_[child]};
            }
        }
    }

    const Skeleton& skeleton_;
    std::vector<std::vector<int>> children_;
    std::vector<std::vector<int>> left_children_;
    std::vector<int> side_; ///< For the first bus of a lateral: -1 above its parent, 1 below, 0 undecided.
    std::vector<int> offset_;
    std::vector<Outline> outlines_;
    std::vector<Slot> slots_;
    int height_ = 0;
};

} // namespace

std::vector<Slot> assign_lanes(const Skeleton& skeleton) {
    return Packer(skeleton).run();
}

} // namespace luciole
