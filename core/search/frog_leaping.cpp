#include "core/search/search_run.h"

#include <utility>

// Shuffled frog leaping. The frogs are ranked and dealt into groups. In each group the worst frog leaps a random
// fraction of the way to the group's best, no further than `frog_step` in any coordinate. If that does not improve
// it, it leaps towards the best of all; failing that, it is drawn afresh. After a few leaps the groups are dealt again.

namespace luciole::search {
namespace {

enum class Leap { to_group_best, to_overall_best, anywhere };

Position leap(Run& run, Leap kind, const Population& group) {
    if (kind == Leap::anywhere) {
        return run.random_position();
    }
    const Position& target = kind == Leap::to_group_best ? group.front().position : run.best().position;
    const double most = run.settings().frog_step;
    Position x = group.back().position;
    for (std::size_t d = 0; d < x.size(); ++d) {
        x[d] += std::clamp(run.random().uniform() * (target[d] - x[d]), -most, most);
    }
    return x;
}

/// The groups leap side by side, so that their trials can be evaluated together.
void replace_worst(Run& run, std::vector<Population>& groups) {
    std::vector<Population*> waiting;
    for (Population& group : groups) {
        rank(group);
        waiting.push_back(&group);
    }
    for (const Leap kind : {Leap::to_group_best, Leap::to_overall_best, Leap::anywhere}) {
        Population trials;
        for (const Population* group : waiting) {
            trials.push_back({leap(run, kind, *group)});
        }
        run.evaluate(trials);
        for (std::size_t i = 0; i < trials.size(); ++i) {
            if (kind == Leap::anywhere || trials[i].fitness < waiting[i]->back().fitness) {
                std::exchange(waiting[i], nullptr)->back() = std::move(trials[i]);
            }
        }
        std::erase(waiting, nullptr);
    }
}

} // namespace

void frog_leaping(Run& run) {
    Population frogs = run.first_population(2);
    const std::size_t count = std::clamp<std::size_t>(run.settings().frog_groups, 1, frogs.size() / 2);
    while (run.next_iteration(frogs)) {
        rank(frogs);
        std::vector<Population> groups(count);
        for (std::size_t i = 0; i < frogs.size(); ++i) {
            groups[i % count].push_back(std::move(frogs[i]));
        }
        for (int leaps = 0; leaps < std::max(run.settings().frog_leaps, 1); ++leaps) {
            replace_worst(run, groups);
        }
        frogs.clear();
        for (Population& group : groups) {
            std::ranges::move(group, std::back_inserter(frogs));
        }
    }
}

} // namespace luciole::search
