#include "core/dispatch/commitment/commit_methods.h"

// Dynamic programming over the joint states of a few units. Within an hour the units move one after another, so the
// work grows with the number of joint states times the number of units, not times the number of joint moves.

namespace luciole::dispatch {
namespace {

struct Label {
    double cost = unlimited;
    int origin = 0; ///< The joint state an hour before.
};

/// The unit's state is the digit of the joint state that has the place value `stride`.
void move_unit(const CommitUnit& unit, int hour, int stride, const std::vector<Label>& from, std::vector<Label>& to) {
    std::ranges::fill(to, Label());
    const int period = stride * unit.states();
    for (int state = 0; state < unit.states(); ++state) {
        for (const bool on : {true, false}) {
            const std::optional<Transition> move = unit.move(state, hour, on);
            for (int high = 0; move && high < std::ssize(from); high += period) {
                for (int rest = high; rest < high + stride; ++rest) {
                    const Label& before = from[rest + state * stride];
                    if (Label& after = to[rest + move->state * stride]; before.cost + move->cost < after.cost) {
                        after = {before.cost + move->cost, before.origin};
                    }
                }
            }
        }
    }
}

/// For each joint state, a bit for each unit that runs.
std::vector<unsigned> running_bits(const CommitModel& model, std::span<const int> group) {
    std::vector<unsigned> bits{0};
    for (std::size_t member = 0; member < group.size(); ++member) {
        const CommitUnit& unit = model.units[group[member]];
        std::vector<unsigned> longer;
        for (int state = 0; state < unit.states(); ++state) {
            for (const unsigned earlier : bits) {
                longer.push_back(earlier | (static_cast<unsigned>(unit.is_on(state)) << member));
            }
        }
        bits = std::move(longer);
    }
    return bits;
}

} // namespace

double joint_states(const CommitModel& model, std::span<const int> group) {
    double states = 1;
    for (const int unit : group) {
        states *= model.units[unit].states();
    }
    return states;
}

double schedule_group(const CommitModel& model, std::span<const int> group, const GroupCost& cost, Schedule& schedule) {
    const std::vector<unsigned> bits = running_bits(model, group);
    std::vector<Label> labels(bits.size());
    std::vector<Label> scratch(bits.size());
    std::vector<std::vector<int>> origins(model.hours.size(), std::vector<int>(bits.size()));
    std::vector<double> costs(std::size_t{1} << group.size());
    labels.front().cost = 0;
    for (int hour = 0; hour < model.hour_count(); ++hour) {
        int stride = 1;
        for (const int unit : group) {
            move_unit(model.units[unit], hour, stride, labels, scratch);
            labels.swap(scratch);
            stride *= model.units[unit].states();
        }
        for (unsigned running = 0; running < costs.size(); ++running) {
            costs[running] = cost(hour, running);
        }
        for (int state = 0; state < std::ssize(labels); ++state) {
            labels[state].cost += costs[bits[state]];
            origins[hour][state] = std::exchange(labels[state].origin, state);
        }
    }
    const Label best = std::ranges::min(labels, {}, &Label::cost);
    for (int hour = model.hour_count() - 1, state = best.origin; hour >= 0; state = origins[hour--][state]) {
        for (std::size_t member = 0; member < group.size(); ++member) {
            schedule[hour][group[member]] = ((bits[state] >> member) & 1U) != 0;
        }
    }
    return best.cost;
}

} // namespace luciole::dispatch
