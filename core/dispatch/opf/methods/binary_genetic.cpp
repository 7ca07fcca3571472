#include "core/dispatch/opf/methods/binary_genetic.h"

#include "core/search/random.h"

#include <cmath>

// Each coordinate is twelve bits of a Gray code, so that neighbouring values differ by one bit. Parents are drawn by
// roulette, with a fitness that falls in a line from the best rank to the worst. A child takes the bits before one
// cut from one parent and the rest from the other, and then each bit may flip. The best few pass on unchanged.

namespace luciole::dispatch {
namespace {

constexpr int bits_each = 12;
constexpr unsigned largest_code = (1U << bits_each) - 1;

using Bits = std::vector<bool>;

struct Member {
    Bits bits;
    Fitness fitness;
};

Position decoded(const Bits& bits) {
    Position position;
    for (std::size_t first = 0; first < bits.size(); first += bits_each) {
        unsigned code = 0;
        for (int k = 0; k < bits_each; ++k) {
            code = 2 * code + ((code & 1U) ^ static_cast<unsigned>(bits[first + k]));
        }
        position.push_back(static_cast<double>(code) / largest_code);
    }
    return position;
}

Bits encoded(const Position& position) {
    Bits bits;
    for (const double coordinate : position) {
        const auto code = static_cast<unsigned>(std::lround(coordinate * largest_code));
        for (int k = bits_each - 1; k >= 0; --k) {
            bits.push_back((((code ^ (code >> 1)) >> k) & 1U) != 0);
        }
    }
    return bits;
}

/// The parents are in order, the best first. The elite come first among the children.
std::vector<Member> breed(const std::vector<Member>& parents, std::size_t elite, const SearchSettings& settings,
                          Random& random) {
    std::vector<double> roulette_weights;
    for (std::size_t rank = parents.size(); rank > 0; --rank) {
        roulette_weights.push_back(static_cast<double>(rank));
    }
    std::vector<Member> children(parents.begin(), parents.begin() + static_cast<std::ptrdiff_t>(elite));
    while (children.size() < parents.size()) {
        Bits bits = parents[random.weighted(roulette_weights)].bits;
        const Bits& other = parents[random.weighted(roulette_weights)].bits;
        const std::size_t cut = random.chance(settings.genetic_crossover) ? random.below(bits.size()) : bits.size();
        for (std::size_t k = 0; k < bits.size(); ++k) {
            bits[k] = (k < cut ? bits[k] : other[k]) != random.chance(settings.genetic_mutation / bits_each);
        }
        children.push_back({std::move(bits)});
    }
    return children;
}

} // namespace

SearchResult binary_genetic(const SearchProblem& problem, const SearchSettings& settings,
                            const SearchControl& control) {
    Random random(control.seed);
    std::vector<Member> members(std::max(settings.population, 2));
    for (Member& member : members) {
        Position position(problem.choices.size());
        std::ranges::generate(position, [&] { return random.uniform(); });
        member.bits = encoded(&member == members.data() && !problem.start.empty() ? problem.start : position);
    }
    const auto elite = std::clamp<std::size_t>(
        static_cast<std::size_t>(std::ceil(settings.genetic_elite * static_cast<double>(members.size()))), 1,
        members.size() - 1);
    const auto interrupted = [&] { return control.interrupted && control.interrupted(); };
    Workers alone(1);
    Workers& workers = control.workers != nullptr ? *control.workers : alone;
    SearchResult result;
    for (int generation = 0;; ++generation) {
        const std::size_t known = generation == 0 ? 0 : elite;
        workers.for_each(members.size() - known, [&](std::size_t index, unsigned worker) {
            if (Member& member = members[known + index]; index == 0 || !interrupted()) {
                member.fitness = problem.evaluate(decoded(member.bits), worker);
            }
        });
        result.evaluations += static_cast<std::int64_t>(members.size() - known);
        std::ranges::stable_sort(members, {}, &Member::fitness);
        result.position = decoded(members.front().bits);
        result.fitness = members.front().fitness;
        if (control.on_iteration) {
            control.on_iteration(result, static_cast<double>(generation) / std::max(settings.iterations, 1));
        }
        if (generation >= settings.iterations || problem.choices.empty() || interrupted()) {
            return result;
        }
        members = breed(members, elite, settings, random);
    }
}

} // namespace luciole::dispatch
