#include "core/dispatch/commitment/commitment.h"

#include "core/dispatch/commitment/commit_methods.h"
#include "core/model/validation.h"

namespace luciole {
namespace {

using namespace dispatch;

/// Prices the schedule by the network's own cost curves.
std::vector<CommittedHour> account(const Network& network, const CommitModel& model, const Commitments& found) {
    const std::size_t rows = network.generators.size();
    std::vector<CommittedHour> hours;
    std::vector<int> states(model.units.size());
    for (int hour = 0; hour < model.hour_count(); ++hour) {
        const CommitHour& asked = model.hours[hour];
        CommittedHour done{asked.market, std::vector<bool>(rows), std::vector<double>(rows), std::vector<double>(rows)};
        for (std::size_t i = 0; i < model.units.size(); ++i) {
            const CommitUnit& unit = model.units[i];
            const std::optional<Transition> move = unit.move(states[i], hour, found.schedule[hour][i]);
            if (!move) {
                throw std::logic_error("a schedule breaks a minimum time");
            }
            states[i] = move->state;
            done.startup_cost += move->cost;
            if (found.schedule[hour][i]) {
                const double p = found.hours[hour].p[i];
                const double sold = found.hours[hour].reserve[i];
                done.on[unit.row] = true;
                done.p_mw[unit.row] = p;
                done.reserve_mw[unit.row] = model.for_profit() ? sold : unit.high - p;
                done.fuel_cost += model.expected_fuel(cost_curve(network.generators[unit.row].cost), p, sold);
                done.revenue += model.for_profit() ? asked.market.spot_price * p + asked.reserve_price * sold : 0;
            }
        }
        hours.push_back(std::move(done));
    }
    return hours;
}

/// Why the units that run cannot match that hour, if they cannot.
std::optional<Problem> imbalance_problem(const Network& network, const CommitModel& model, int hour,
                                         const Running& running) {
    const auto [over, under] = model.imbalance(hour, running);
    if (over + under == 0) {
        return std::nullopt;
    }
    const CommitHour& asked = model.hours[hour];
    Problem problem{Severity::error, "infeasible"};
    const double lacking = model.imbalance(hour, Running(running.size(), true)).second;
    for (std::size_t i = 0; i < running.size(); ++i) {
        if (lacking > 0 || running[i] == (over > 0)) {
            problem.elements.push_back(network.generators[model.units[i].row].id);
        }
    }
    if (lacking > 0) {
        problem.message = Text::tr("In hour %1, demand and reserve come to %2, which is %3 more than the capacity of "
                                   "all the units.")
                              .arg(hour + 1)
                              .arg(asked.demand + asked.reserve, Unit::mw)
                              .arg(lacking, Unit::mw);
    } else if (over > 0) {
        problem.message = Text::tr("In hour %1, the least outputs of the units that must run, for reserve or for "
                                   "their minimum up times, exceed demand by %2.")
                              .arg(hour + 1)
                              .arg(over, Unit::mw);
    } else {
        problem.message = Text::tr("In hour %1, demand and reserve are %2 short, because minimum down times or least "
                                   "outputs keep the other units off.")
                              .arg(hour + 1)
                              .arg(under, Unit::mw);
    }
    return problem;
}

void note_units_left_out(const Network& network, const CommitModel& model, Problems& problems) {
    std::vector<Id> left_out;
    for (int row = 0; row < std::ssize(network.generators); ++row) {
        const Generator& generator = network.generators[row];
        if (generator.in_service && network.buses.at(generator.bus).in_service &&
            std::ranges::count(model.units, row, &CommitUnit::row) == 0) {
            left_out.push_back(generator.id);
        }
    }
    if (!left_out.empty()) {
        problems.push_back({Severity::note, "units_left_out",
                            Text::tr("Units left out because their most P is not above zero: %1.").arg(left_out.size()),
                            left_out});
    }
}

void add_problems(const Network& network, const CommitModel& model, const Schedule& schedule, CommitResult& result) {
    constexpr std::size_t most_named = 3;
    std::vector<int> further;
    for (int hour = 0; hour < model.hour_count(); ++hour) {
        std::optional<Problem> problem = imbalance_problem(network, model, hour, schedule[hour]);
        if (problem && result.problems.size() < most_named) {
            result.problems.push_back(std::move(*problem));
        } else if (problem) {
            further.push_back(hour + 1);
        }
    }
    if (!further.empty()) {
        result.problems.push_back(
            {Severity::error, "infeasible", Text::tr("These hours are not met either: %1.").arg(number_list(further))});
    }
    result.feasible = result.problems.empty();
    if (model.synthetic_day) {
        result.problems.push_back({Severity::note, "synthetic_day",
                                   Text::tr("The network has no market day, so a synthetic one is used: its demand "
                                            "peaks at the network's load, and its spot price is 20 % above the "
                                            "marginal cost.")});
    }
    note_units_left_out(network, model, result.problems);
    std::vector<Id> bare;
    for (const CommitUnit& unit : model.units) {
        if (const Generator& generator = network.generators[unit.row]; !generator.commitment) {
            bare.push_back(generator.id);
        }
    }
    if (!bare.empty()) {
        result.problems.push_back({Severity::note, "no_commitment_data",
                                   Text::tr("Units without commitment data: %1. They keep their own limits and "
                                            "start-up costs, and may start or stop in any hour.")
                                       .arg(bare.size()),
                                   bare});
    }
}

} // namespace

CommitResult commit_units(const Network& network, const CommitOptions& options, const Control& control,
                          const ProgressCallback& on_progress) {
    const Stopwatch stopwatch;
    const CommitModel model(network, options);
    CommitSearch search(model, control, on_progress);
    const Commitments found =
        options.method == CommitMethod::swarm ? commit_by_swarm(search) : commit_automatically(search);

    CommitResult result{.synthetic_day = model.synthetic_day, .hours = account(network, model, found)};
    for (const CommittedHour& hour : result.hours) {
        result.fuel_cost += hour.fuel_cost;
        result.startup_cost += hour.startup_cost;
        result.revenue += hour.revenue;
    }
    add_problems(network, model, found.schedule, result);
    if (found.bound && result.feasible) {
        constexpr double reported_optimality_gap = 1e-7;
        result.bound = model.for_profit() ? -*found.bound : *found.bound;
        result.optimal = -result.profit() - *found.bound <= reported_optimality_gap * std::abs(*found.bound);
    }
    if (search.stopped() && !result.optimal) {
        result.problems.push_back(
            {Severity::note, "stopped", Text::tr("It was stopped early, so there may be a better schedule.")});
    }
    result.seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
