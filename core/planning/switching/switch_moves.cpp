#include "core/planning/switching/switch_moves.h"

#include <numeric>

namespace luciole::planning {
namespace {

/// Annealing temperatures are in units of the loss divided by the number of ties.
constexpr double last_temperature = 0.002;
constexpr double negligible_squared_current = 1e-20;

std::vector<std::size_t> all_ties(const ExchangeTree& tree) {
    std::vector<std::size_t> ties(tree.ties().size());
    std::iota(ties.begin(), ties.end(), 0);
    return ties;
}

/// By node, whether it is on the way to one that is outside its voltage limits.
std::vector<bool> weak_paths(const Grid& grid, const ExchangeTree& tree, const OperatingPoint& point) {
    std::vector<bool> weak(grid.nodes.size() + 1);
    weak.back() = true;
    for (int node = 0; node < std::ssize(grid.nodes); ++node) {
        if (point.vm(node) < grid.nodes[node].v_min || point.vm(node) > grid.nodes[node].v_max) {
            for (int above = node; !weak[above]; above = tree.parent(above)) {
                weak[above] = true;
            }
        }
    }
    weak.pop_back();
    return weak;
}

} // namespace

const ExchangeTree& SwitchMoves::tree_of(const Plan& plan) {
    if (!last_ || last_->first != plan) {
        last_.emplace(plan,
                      ExchangeTree(context_.space, plan.open, context_.evaluator.operating_point(plan).currents()));
    }
    return last_->second;
}

ExchangeTree SwitchMoves::tree_within_ratings(const Plan& plan, Random& random) {
    ExchangeTree tree = tree_of(plan);
    if (!current_limits_.empty()) {
        // The model's currents are a little off, so each trial scales the limits by a slightly different factor.
        constexpr double least_leeway = 0.985;
        constexpr double most_leeway = 1.015;
        const double leeway = random.uniform(least_leeway, most_leeway);
        std::vector<double> limits = current_limits_;
        std::ranges::for_each(limits, [&](double& limit) { limit *= leeway; });
        tree.limit_currents(std::move(limits));
    }
    return tree;
}

void SwitchMoves::note_overloads(const ExchangeTree& tree, const OperatingPoint& point) {
    const Grid& grid = context_.space.grid;
    for (int node = 0; node < std::ssize(grid.nodes); ++node) {
        if (const int place = tree.branch_above(node); place >= 0 && grid.branches[place].rating > 0) {
            const GridBranch& branch = grid.branches[place];
            const EndPowers powers = end_powers(branch, point.voltages);
            if (const double share = loading(branch, powers, point.vm(branch.from), point.vm(branch.to)); share > 1) {
                current_limits_.resize(grid.branches.size(), unlimited);
                current_limits_[place] = magnitude(powers.from) / point.vm(branch.from) / share;
            }
        }
    }
}

void SwitchMoves::trace(ExchangeTree& tree, std::size_t tie) {
    constexpr double work_per_loop = 0.5;
    constexpr double work_per_node = 0.12;
    tree.trace(tie, loop_);
    context_.evaluator.add_work(work_per_loop +
                                work_per_node * static_cast<double>(loop_.sides[0].size() + loop_.sides[1].size()));
}

bool SwitchMoves::allowed(const ExchangeTree& tree, const Exchange& exchange) const {
    return tree.operations() + exchange.operations <= context_.space.most_operations();
}

/// The error margin of the change of loss that the model predicts: real currents are not fixed, but vary with voltage.
double SwitchMoves::error_margin(const ExchangeTree& tree, const Exchange& exchange) const {
    constexpr double quadratic_term_error = 0.1;
    constexpr double linear_term_error = 0.04;
    const double moved = magnitude(tree.current(exchange.node));
    return quadratic_term_error * loop_.resistance * moved * moved +
           linear_term_error * moved * (magnitude(loop_.drops[0]) + magnitude(loop_.drops[1]));
}

bool SwitchMoves::loop_touches(const std::vector<bool>& nodes) const {
    const auto marked = [&](int node) { return nodes[node]; };
    return std::ranges::any_of(loop_.sides[0], marked) || std::ranges::any_of(loop_.sides[1], marked);
}

void SwitchMoves::mark_loop(std::vector<bool>& nodes) const {
    for (const std::vector<int>& side : loop_.sides) {
        for (const int node : side) {
            nodes[node] = true;
        }
    }
}

/// Each move redraws one loop's open point from the Boltzmann distribution over all its positions.
void SwitchMoves::anneal(ExchangeTree& tree, const std::vector<std::size_t>& ties, double first_temperature, int sweeps,
                         Random& random) {
    constexpr double cutoff_temperatures = 10; // An exchange this many temperatures worse than the best is never drawn.
    constexpr double least_loss = 1e-30;
    double temperature =
        first_temperature * std::max(tree.loss(), least_loss) / static_cast<double>(tree.ties().size());
    const double cooling = std::pow(last_temperature / first_temperature, 1.0 / sweeps);
    for (int sweep = 0; sweep < sweeps && !context_.tracker.expired(); ++sweep, temperature *= cooling) {
        for (const std::size_t tie : ties) {
            trace(tree, tie);
            double least = 0;
            for (const Exchange& exchange : loop_.exchanges) {
                least = allowed(tree, exchange) ? std::min(least, exchange.change) : least;
            }
            const double worst = least + cutoff_temperatures * temperature;
            std::erase_if(loop_.exchanges, [&](const Exchange& exchange) {
                return exchange.change > worst || !allowed(tree, exchange);
            });
            weights_.assign(1, std::exp(least / temperature));
            for (const Exchange& exchange : loop_.exchanges) {
                weights_.push_back(std::exp((least - exchange.change) / temperature));
            }
            if (const std::size_t drawn = random.weighted(weights_); drawn > 0) {
                tree.apply(loop_, loop_.exchanges[drawn - 1]);
            }
        }
    }
}

/// Takes each loop's best exchange in turn, by the model alone, until none lowers the loss.
/// A tie that is not free moves only for a gain beyond the error margin, so as not to undo what load flows have
/// decided.
void SwitchMoves::descend_on_model(ExchangeTree& tree, const std::vector<bool>& free_ties) {
    constexpr double relative_rounding = 1e-12;
    constexpr int most_passes = 100;
    const double noise = relative_rounding * std::abs(tree.loss());
    const std::size_t count = free_ties.size();
    for (std::size_t turn = 0, unmoved = 0; unmoved < count && turn < most_passes * count; ++turn, ++unmoved) {
        if (turn % count == 0 && context_.tracker.expired()) {
            return;
        }
        trace(tree, turn % count);
        const Exchange* best = nullptr;
        for (const Exchange& exchange : loop_.exchanges) {
            if (exchange.change < (best != nullptr ? best->change : -noise) && allowed(tree, exchange)) {
                best = &exchange;
            }
        }
        if (best != nullptr && (free_ties[turn % count] || best->change < -error_margin(tree, *best))) {
            tree.apply(loop_, *best);
            unmoved = 0;
        }
    }
}

void SwitchMoves::anneal_all(Plan& plan, int sweeps, Random& random) {
    constexpr double first_temperature = 1;
    ExchangeTree tree = tree_within_ratings(plan, random);
    const std::vector<bool> free_ties(plan.open.size(), true);
    descend_on_model(tree, free_ties);
    anneal(tree, all_ties(tree), first_temperature, sweeps, random);
    descend_on_model(tree, free_ties);
    plan.open = tree.open();
}

std::vector<bool> SwitchMoves::anneal_region(Plan& plan, Random& random) {
    constexpr int fewest_loops = 2;
    constexpr int loop_count_choices = 14;
    const ExchangeTree& before = tree_of(plan);
    ExchangeTree tree = tree_within_ratings(plan, random);
    std::vector<std::size_t> others = all_ties(tree);
    std::vector<std::size_t> region;
    std::vector<bool> free_ties(others.size());
    std::vector<bool> nodes(context_.space.grid.nodes.size());
    // Under a cap on operations, one part of the network must give some up for another to gain them.
    const bool anywhere = tree.operations() + ExchangeTree::operations_per_exchange > context_.space.most_operations();
    for (const std::size_t size = fewest_loops + random.below(loop_count_choices);
         region.size() < size && !others.empty(); others.pop_back()) {
        std::swap(others[random.below(others.size())], others.back());
        trace(tree, others.back());
        if (region.empty() || anywhere || loop_touches(nodes)) {
            free_ties[region.emplace_back(others.back())] = true;
            mark_loop(nodes);
        }
    }
    // The first temperature is drawn on a logarithmic scale.
    constexpr double least_first_temperature = 0.05;
    constexpr int first_temperature_span = 60;
    constexpr int fewest_sweeps = 3;
    constexpr int sweep_count_choices = 20;
    const double first_temperature = least_first_temperature * std::pow(first_temperature_span, random.uniform());
    anneal(tree, region, first_temperature, fewest_sweeps + random.below(sweep_count_choices), random);
    descend_on_model(tree, free_ties);
    for (int node = 0; node < std::ssize(nodes); ++node) {
        nodes[node] = std::norm(tree.current(node) - before.current(node)) > negligible_squared_current;
    }
    constexpr int nodes_per_unit_of_work = 10;
    context_.evaluator.add_work(static_cast<double>(nodes.size()) / nodes_per_unit_of_work);
    plan.open = tree.open();
    return nodes;
}

void SwitchMoves::repair_violations(ScoredPlan& current, Random& random) {
    constexpr int most_rounds = 8;
    constexpr double least_resistance_factor = 1.05;
    constexpr double most_resistance_factor = 1.6;
    ExchangeTree tree = tree_of(current.plan);
    Plan plan = current.plan;
    const std::vector<bool> free_ties(plan.open.size(), true);
    for (int round = 0; round < most_rounds && !current.score.feasible() && !context_.tracker.expired(); ++round) {
        const OperatingPoint point = context_.evaluator.operating_point(plan);
        if (point.voltages.empty()) {
            return;
        }
        note_overloads(tree, point);
        tree.limit_currents(current_limits_);
        const std::vector<bool> at_fault = weak_paths(context_.space.grid, tree, point);
        const double factor = random.uniform(least_resistance_factor, most_resistance_factor);
        for (int node = 0; node < std::ssize(at_fault); ++node) {
            tree.multiply_resistance(node, at_fault[node] ? factor : 1);
        }
        descend_on_model(tree, free_ties);
        if (tree.open() != plan.open) {
            plan.open = tree.open();
            context_.size_and_keep_if_better(current, plan);
        }
    }
}

/// The exchanges of the loop last traced that are worth a load flow, the most promising first.
std::vector<SwitchMoves::Exchange> SwitchMoves::candidate_exchanges(const ExchangeTree& tree, bool feasible,
                                                                    double error_factor) const {
    constexpr int nearest_on_each_side = 2;
    std::vector<Exchange> kept;
    std::array<int, 2> nearest{nearest_on_each_side, nearest_on_each_side};
    for (const Exchange& exchange : loop_.exchanges) {
        const bool carries_load = std::norm(tree.current(exchange.node)) > negligible_squared_current;
        // The model knows nothing of limits, so while one is broken the nearest positions are tried regardless.
        const bool worth_trying = carries_load ? (!feasible && nearest[exchange.side]-- > 0) ||
                                                     exchange.change < error_factor * error_margin(tree, exchange)
                                               : exchange.operations < 0;
        if (worth_trying && allowed(tree, exchange)) {
            kept.push_back(exchange);
        }
    }
    constexpr std::size_t most_kept = 6;
    std::ranges::stable_sort(kept, {}, &Exchange::change);
    kept.resize(std::min(kept.size(), most_kept));
    return kept;
}

bool SwitchMoves::descend(ScoredPlan& current, std::vector<bool> changed, double error_factor, double work_limit) {
    ExchangeTree tree = tree_of(current.plan);
    const std::size_t nodes = context_.space.grid.nodes.size();
    changed.resize(nodes, true);
    bool improved = false;
    while (std::ranges::count(changed, true) > 0) {
        std::vector<bool> changing(nodes);
        for (std::size_t tie = 0; tie < tree.ties().size(); ++tie) {
            trace(tree, tie);
            if (!loop_touches(changed)) {
                continue;
            }
            for (const Exchange& exchange : candidate_exchanges(tree, current.score.feasible(), error_factor)) {
                if (context_.evaluator.work() > work_limit || context_.tracker.expired()) {
                    return improved;
                }
                if (context_.size_and_keep_if_better(
                        current, {tree.open_after(loop_, exchange), current.plan.sites, current.plan.sizes})) {
                    tree.apply(loop_, exchange);
                    mark_loop(changing);
                    context_.tracker.offer(current);
                    improved = true;
                    break;
                }
            }
        }
        changed = std::move(changing);
    }
    return improved;
}

} // namespace luciole::planning
