#include "core/search/search_run.h"

#include "core/base/stopwatch.h"

namespace luciole::search {

Position Run::random_position() {
    Position position(dimensions());
    std::ranges::generate(position, [&] { return random_.uniform(); });
    return position;
}

Population Run::first_population(int least_size) {
    Population population(std::max(settings_.population, least_size));
    for (Member& member : population) {
        member.position = random_position();
    }
    if (!problem_.start.empty()) {
        population.front().position = problem_.start;
    }
    evaluate(population);
    return population;
}

void Run::evaluate(std::span<Member> members) {
    for (Member& member : members) {
        member.fitness = {};
        for (double& coordinate : member.position) {
            coordinate = std::clamp(coordinate, 0.0, 1.0);
        }
    }
    if (settings_.evaluations > 0) {
        members = members.first(std::min<std::size_t>(members.size(), settings_.evaluations - result_.evaluations));
    }
    std::vector<char> done(members.size());
    const auto task = [&](std::size_t index, unsigned worker) {
        if ((index == 0 && result_.evaluations == 0) || !interrupted()) {
            members[index].fitness = problem_.evaluate(members[index].position, worker);
            done[index] = 1;
        }
    };
    constexpr double seconds_worth_sharing = 500e-6;
    const Stopwatch stopwatch;
    const auto count = static_cast<double>(members.size());
    const bool shared = control_.workers != nullptr && seconds_each_ * count > seconds_worth_sharing;
    if (shared) {
        control_.workers->for_each(members.size(), task);
    } else {
        for (std::size_t index = 0; index < members.size(); ++index) {
            task(index, 0);
        }
    }
    if (!members.empty()) {
        seconds_each_ = stopwatch.seconds() / count;
    }
    for (std::size_t index = 0; index < members.size(); ++index) {
        result_.evaluations += done[index];
        if (done[index] != 0 && (result_.history.empty() || members[index].fitness < result_.fitness)) {
            result_.position = members[index].position;
            result_.fitness = members[index].fitness;
            result_.history.push_back({result_.evaluations, result_.fitness});
        }
    }
}

double Run::progress() const {
    return settings_.evaluations > 0
               ? static_cast<double>(result_.evaluations) / static_cast<double>(settings_.evaluations)
               : static_cast<double>(iterations_) / std::max(settings_.iterations, 1);
}

bool Run::next_iteration(const Population& population) {
    if (control_.on_iteration) {
        control_.on_iteration(result_, progress());
    }
    for (std::size_t i = 0; control_.on_member && i < population.size(); ++i) {
        control_.on_member(population[i].position, population[i].fitness);
    }
    if (progress() >= 1 || dimensions() == 0 || interrupted()) {
        return false;
    }
    ++iterations_;
    return true;
}

} // namespace luciole::search
