#include "core/dispatch/commitment/commit_methods.h"
#include "core/search/random.h"

#include <numeric>

// A binary swarm chooses the schedule. Each bit has the usual velocity,
//
//     v = v + c1 r1 (own best - x) + c2 r2 (swarm's best - x),
//
// and becomes 1 with probability 1 / (1 + exp(-v)); the schedule is then repaired. Its inertia is 1, since less would
// draw every bit back to an even chance. With the schedule frozen, a continuous swarm chooses each hour's outputs,
// and for profit another then chooses its reserves.

namespace luciole::dispatch {
namespace {

using Values = std::vector<double>;

constexpr double velocity_limit = 6;
constexpr double schedule_share_of_progress = 0.5;

struct Particle {
    Schedule schedule;
    std::vector<Values> velocity;
    Schedule best;
    double best_cost = unlimited;
};

double schedule_cost(CommitSearch& search, const Schedule& schedule) {
    const CommitModel& model = search.model();
    if (!model.options.transitions_only) {
        return search.cost(schedule);
    }
    double cost = model.transition_cost(schedule);
    for (int hour = 0; hour < model.hour_count(); ++hour) {
        const auto [over, under] = model.imbalance(hour, schedule[hour]);
        cost += model.shortfall_cost * (over + under);
    }
    return cost;
}

void move_particle(Particle& particle, const Schedule& swarm_best, const SearchSettings& settings, Random& random) {
    for (std::size_t hour = 0; hour < swarm_best.size(); ++hour) {
        for (std::size_t i = 0; i < swarm_best[hour].size(); ++i) {
            const auto pull = [&](const Schedule& towards) {
                return random.uniform() *
                       (static_cast<int>(towards[hour][i]) - static_cast<int>(particle.schedule[hour][i]));
            };
            double& v = particle.velocity[hour][i];
            v += settings.swarm_own * pull(particle.best);
            v = std::clamp(v + settings.swarm_social * pull(swarm_best), -velocity_limit, velocity_limit);
            particle.schedule[hour][i] = random.chance(1 / (1 + std::exp(-v)));
        }
    }
}

Schedule binary_swarm(CommitSearch& search) {
    const CommitModel& model = search.model();
    const SearchSettings& settings = model.options.search;
    Random random(search.control().seed);
    Schedule swarm_best = repaired(model, Schedule(model.hours.size(), Running(model.units.size(), true)));
    double swarm_best_cost = unlimited;
    std::vector<Particle> swarm(std::max(settings.population, 1),
                                {swarm_best, std::vector(model.hours.size(), Values(model.units.size())), swarm_best});
    for (int iteration = 0; iteration <= settings.iterations && !search.stopped(); ++iteration) {
        for (Particle& particle : swarm) {
            if (search.stopped()) {
                break;
            }
            // The first particle starts with every unit on, the surest way to be feasible.
            if (std::isfinite(swarm_best_cost)) {
                move_particle(particle, swarm_best, settings, random);
                particle.schedule = repaired(model, std::move(particle.schedule));
            }
            if (const double cost = schedule_cost(search, particle.schedule); cost < particle.best_cost) {
                particle.best = particle.schedule;
                particle.best_cost = cost;
            }
            if (particle.best_cost < swarm_best_cost) {
                swarm_best = particle.best;
                swarm_best_cost = particle.best_cost;
            }
        }
        search.report_progress(Text::tr("Choosing the schedule"),
                               schedule_share_of_progress * iteration / std::max(settings.iterations, 1),
                               model.options.transitions_only ? unlimited : swarm_best_cost);
    }
    return swarm_best;
}

/// The values that a position stands for, moved in proportion to their room until their sum is from `least` to `most`.
Values placed(const Position& position, const Values& low, const Values& high, double least, double most) {
    Values values;
    for (std::size_t i = 0; i < position.size(); ++i) {
        values.push_back(std::lerp(low[i], high[i], position[i]));
    }
    const double total = std::accumulate(values.begin(), values.end(), 0.0);
    const double wanted = std::clamp(total, least, most) - total;
    const Values& ends = wanted > 0 ? high : low;
    const double room = std::accumulate(ends.begin(), ends.end(), -total);
    for (std::size_t i = 0; wanted * room > 0 && i < values.size(); ++i) {
        values[i] = std::lerp(values[i], ends[i], std::min(1.0, wanted / room));
    }
    return values;
}

HourDispatch continuous_swarms(const CommitSearch& search, int hour, const Running& running) {
    const CommitModel& model = search.model();
    const std::size_t count = model.units.size();
    const auto best_of = [&](const Values& low, const Values& high, double least, double most, const auto& cost) {
        const SearchProblem problem{.choices = std::vector(count, 0), .evaluate = [&](const Position& at, unsigned) {
                                        return Fitness{0, cost(placed(at, low, high, least, most))};
                                    }};
        const SearchControl control{.seed = search.control().seed + 1 + hour,
                                    .interrupted = [&] { return search.stopped(); }};
        return placed(minimise(Metaheuristic::swarm, problem, model.options.search, control).position, low, high, least,
                      most);
    };
    Values low(count);
    Values high(count);
    for (std::size_t i = 0; i < count; ++i) {
        low[i] = running[i] ? model.units[i].low : 0;
        high[i] = running[i] ? model.units[i].high : 0;
    }
    const CommitHour& asked = model.hours[hour];
    HourDispatch result{.reserve = Values(count)};
    result.p = best_of(low, high, model.for_profit() ? 0 : asked.demand, asked.demand,
                       [&](const Values& p) { return model.running_cost(hour, running, p, result.reserve); });
    if (model.for_profit()) {
        for (std::size_t i = 0; i < count; ++i) {
            high[i] = std::clamp(high[i] - result.p[i], 0.0, asked.reserve);
        }
        result.reserve = best_of(Values(count), high, 0, asked.reserve, [&](const Values& reserve) {
            return model.running_cost(hour, running, result.p, reserve);
        });
    }
    return result;
}

} // namespace

Commitments commit_by_swarm(CommitSearch& search) {
    Commitments result{binary_swarm(search)};
    const int hours = search.model().hour_count();
    for (int hour = 0; hour < hours; ++hour) {
        result.hours.push_back(continuous_swarms(search, hour, result.schedule[hour]));
        search.report_progress(Text::tr("Choosing the outputs"),
                               schedule_share_of_progress + (1 - schedule_share_of_progress) * hour / hours, unlimited);
    }
    return result;
}

} // namespace luciole::dispatch
