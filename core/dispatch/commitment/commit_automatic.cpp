#include "core/dispatch/commitment/commit_methods.h"

#include <numeric>

// The relaxation gives a bound and some schedules. Each is improved by rescheduling a small group of units by dynamic
// programming, with the others fixed and every hour dispatched exactly. Where the joint states of all the units are few
// enough, they are scheduled together, which is exact.

namespace luciole::dispatch {
namespace {

constexpr double most_exact_states = 1.6e7; ///< Over all hours, at four bytes each.
constexpr double most_group_states = 1e6;
constexpr double work_allowed = 4e8;

bool reschedule(CommitSearch& search, std::span<const int> group, Schedule& schedule) {
    constexpr double least_relative_gain = 1e-11;
    const CommitModel& model = search.model();
    Schedule changed = schedule;
    const auto cost = [&](int hour, unsigned bits) {
        Running running = schedule[hour];
        for (std::size_t member = 0; member < group.size(); ++member) {
            running[group[member]] = ((bits >> member) & 1U) != 0;
        }
        return search.stopped() ? 0 : search.hour_cost(hour, running);
    };
    schedule_group(model, group, cost, changed);
    search.add_work(joint_states(model, group) * model.hour_count() * static_cast<double>(group.size()));
    if (changed == schedule) {
        return false;
    }
    const double before = search.cost(schedule);
    if (search.cost(changed) >= before - least_relative_gain * std::abs(before)) {
        return false;
    }
    schedule = std::move(changed);
    return true;
}

/// Steps to the next set of as many units, in dictionary order.
bool next_group(std::vector<int>& group, int units) {
    for (auto place = std::ssize(group) - 1; place >= 0; --place) {
        if (group[place] < units - (std::ssize(group) - place)) {
            std::iota(group.begin() + place, group.end(), group[place] + 1);
            return true;
        }
    }
    return false;
}

/// Tries ever larger groups, and goes back to single units after any gain. Those are always tried; larger groups
/// only until the search has done `work`.
void improve(CommitSearch& search, Schedule& schedule, int largest_group, double work) {
    const CommitModel& model = search.model();
    const auto units = static_cast<int>(model.units.size());
    for (int size = 1; size <= std::min(largest_group, units);) {
        std::vector<int> group(size);
        std::iota(group.begin(), group.end(), 0);
        bool gained = false;
        for (bool more = true; more && !search.stopped() && (size == 1 || search.work() < work);
             more = next_group(group, units)) {
            if ((size == 1 || joint_states(model, group) * model.hour_count() <= most_group_states) &&
                reschedule(search, group, schedule)) {
                gained = true;
                search.report_progress(Text::tr("Improving the schedule"), {}, search.cost(schedule));
            }
        }
        size = gained ? 1 : size + 1;
    }
}

} // namespace

Commitments commit_automatically(CommitSearch& search) {
    constexpr int largest_group_in_each_schedule = 2;
    constexpr int largest_group_in_best_schedule = 4;
    const CommitModel& model = search.model();
    Relaxation relaxation = relax(search);
    Schedule best = relaxation.schedules.front();
    const auto is_proven = [&] {
        return search.cost(best) - relaxation.bound <= optimality_gap * std::abs(relaxation.bound);
    };

    std::vector<int> all(model.units.size());
    std::iota(all.begin(), all.end(), 0);
    const bool exhaustive = joint_states(model, all) * model.hour_count() <= most_exact_states;
    const double spent = search.work();
    if (exhaustive && !is_proven()) {
        reschedule(search, all, best);
    }
    for (Schedule& schedule : relaxation.schedules) {
        if (!exhaustive && !is_proven() && search.work() < spent + work_allowed) {
            improve(search, schedule, largest_group_in_each_schedule, spent + work_allowed);
            best = search.cost(schedule) < search.cost(best) ? schedule : best;
        }
    }
    if (!exhaustive && !is_proven()) {
        improve(search, best, largest_group_in_best_schedule, spent + work_allowed);
    }
    Commitments result{best, search.dispatch(best), {}, exhaustive && !search.stopped()};
    if (result.exhaustive || std::isfinite(relaxation.bound)) {
        result.bound = result.exhaustive ? search.cost(best) : std::min(relaxation.bound, search.cost(best));
    }
    return result;
}

} // namespace luciole::dispatch
