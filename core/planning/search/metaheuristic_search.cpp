#include "core/planning/search/methods.h"
#include "core/planning/space/evaluator.h"
#include "core/planning/switching/exchange_tree.h"

#include <deque>

// A plan as a point of the unit cube: a coordinate for each tie, then for each new unit's site, then for each size.
//
// The ties are read in turn, each choosing the open point of its loop in the tree that the earlier ones left: 0.5
// keeps the tie, and the two halves of the range run up the two sides. So every point is a tree, and every tree a
// point.

namespace luciole::planning {
namespace {

class Decoder {
public:
    Decoder(const PlanSpace& space, std::stop_token stop)
        : space_(space), evaluator_(space, std::move(stop)), first_plan_(space.first_plan()),
          first_tree_(space, space.nearest_tree, nominal_currents(space)), tree_(first_tree_) {}

    /// The coordinates, and a start that leaves the network as it is.
    SearchProblem layout() {
        SearchProblem problem;
        for (std::size_t tie = 0; tie < first_plan_.open.size(); ++tie) {
            first_tree_.trace(tie, loop_);
            // Odd, so that the middle choice is the tie; and enough to reach each branch of the longer side.
            problem.choices.push_back(2 * static_cast<int>(std::max(count_on(0), count_on(1))) + 1);
            problem.start.push_back(0.5);
        }
        const auto candidates = static_cast<int>(space_.candidates.size());
        for (std::size_t unit = 0; unit < space_.new_units; ++unit) {
            problem.choices.push_back(candidates);
            problem.start.push_back(0.5);
        }
        for (std::size_t i = 0; i < space_.variables.size(); ++i) {
            if (const Variable& variable = space_.variables[i]; variable.high > variable.low) {
                problem.choices.push_back(steps_of(variable));
                problem.start.push_back((first_plan_.sizes[i] - variable.low) / (variable.high - variable.low));
            }
        }
        return problem;
    }

    ScoredPlan decode(const Position& position) {
        ScoredPlan decoded{first_plan_};
        Plan& plan = decoded.plan;
        auto coordinate = position.begin();
        if (space_.moves_switches()) {
            tree_ = first_tree_;
            for (std::size_t tie = 0; tie < plan.open.size(); ++tie) {
                move_open_point(tie, *coordinate++);
            }
            plan.open = tree_.open();
        }
        std::fill_n(plan.sites.begin(), space_.new_units, -1);
        const auto candidates = static_cast<int>(space_.candidates.size());
        for (std::size_t unit = 0; unit < space_.new_units; ++unit) {
            int place = choice_at(*coordinate++, candidates);
            while (space_.taken(plan, unit, space_.candidates[place])) {
                place = (place + 1) % candidates;
            }
            plan.sites[unit] = space_.candidates[place];
        }
        for (std::size_t i = 0; i < plan.sizes.size(); ++i) {
            if (const Variable& variable = space_.variables[i]; variable.high > variable.low) {
                const double x = *coordinate++;
                const int steps = steps_of(variable);
                plan.sizes[i] =
                    steps > 0 ? choice_at(x, steps) * variable.step : std::lerp(variable.low, variable.high, x);
            }
        }
        space_.fit(plan.sizes);
        space_.round_down(plan.sizes);
        decoded.score = evaluator_.score(plan);
        return decoded;
    }

    Fitness fitness(const Position& position) {
        const Score score = decode(position).score;
        // Among plans with no solution, the tree with less loss at nominal voltage is nearer to having one.
        return {score.violation, score.solved() ? score.cost : tree_.loss()};
    }

private:
    static std::vector<Complex> nominal_currents(const PlanSpace& space) {
        std::vector<Complex> currents;
        currents.reserve(space.grid.nodes.size());
        for (const Node& node : space.grid.nodes) {
            currents.push_back(-node.injection());
        }
        return currents;
    }

    /// How many sizes the catalogue offers; 0 if there are too many to tell from a continuous range.
    static int steps_of(const Variable& variable) {
        constexpr int most_discrete_steps = 1000;
        const bool few = variable.step > 0 && variable.high < most_discrete_steps * variable.step;
        return few ? static_cast<int>(std::round(variable.high / variable.step)) + 1 : 0;
    }

    std::ptrdiff_t count_on(int side) const {
        return std::ranges::count(loop_.exchanges, side, &ExchangeTree::Exchange::side);
    }

    void move_open_point(std::size_t tie, double coordinate) {
        tree_.trace(tie, loop_);
        const int side = coordinate < 0.5 ? 0 : 1;
        const std::ptrdiff_t count = count_on(side);
        const std::ptrdiff_t steps = std::lround(std::abs(2 * coordinate - 1) * (static_cast<double>(count) + 0.5));
        if (std::min(steps, count) > 0) {
            const ExchangeTree::Exchange& exchange = loop_.exchanges[side * count_on(0) + std::min(steps, count) - 1];
            if (tree_.operations() + exchange.operations <= space_.most_operations()) {
                tree_.apply(loop_, exchange);
            }
        }
    }

    const PlanSpace& space_;
    Evaluator evaluator_;
    Plan first_plan_;
    ExchangeTree first_tree_;
    ExchangeTree tree_;
    ExchangeTree::Loop loop_;
};

} // namespace

Found search_by(Metaheuristic method, const SearchSettings& settings, const PlanSpace& space, Tracker& tracker,
                Workers* workers) {
    std::deque<Decoder> decoders;
    for (unsigned worker = 0; worker < (workers != nullptr ? workers->size() : 1); ++worker) {
        decoders.emplace_back(space, tracker.control().stop);
    }
    SearchProblem problem = decoders.front().layout();
    problem.evaluate = [&](const Position& position, unsigned worker) {
        tracker.count(1);
        return decoders[worker].fitness(position);
    };
    Found found{.ending = PlanEnding::spent};
    std::size_t improvements = 0;
    const auto keep_best = [&](const SearchResult& result, double fraction) {
        tracker.advance(metaheuristic_name(method), fraction);
        if (std::exchange(improvements, result.history.size()) != result.history.size()) {
            found.best = decoders.front().decode(result.position);
            tracker.offer(found.best);
        }
    };
    SearchResult result = minimise(method, problem, settings,
                                   {tracker.control().seed, workers, [&] { return tracker.expired(); }, keep_best});
    found.evaluations = result.evaluations;
    found.history = std::move(result.history);
    return found;
}

} // namespace luciole::planning
