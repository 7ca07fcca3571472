#include "core/planning/switching/switch_moves.h"

#include <numeric>

namespace luciole::planning {
namespace {

/// Temperatures are shares of the loss for each tie.
constexpr double coldest = 0.002;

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
        last_.emplace(plan, ExchangeTree(bench_.space, plan.open, bench_.evaluator.operating_point(plan).currents()));
    }
    return last_->second;
}

ExchangeTree SwitchMoves::tree_within_ratings(const Plan& plan, Random& random) {
    ExchangeTree tree = tree_of(plan);
    if (!current_limits_.empty()) {
        // The model's currents are a little off, so each trial draws the line in a slightly different place.
        const double leeway = random.uniform(0.985, 1.015);
        std::vector<double> limits = current_limits_;
        std::ranges::for_each(limits, [&](double& limit) { limit *= leeway; });
        tree.limit_currents(std::move(limits));
    }
    return tree;
}

void SwitchMoves::note_overloads(const ExchangeTree& tree, const OperatingPoint& point) {
    const Grid& grid = bench_.space.grid;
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
    tree.trace(tie, loop_);
    bench_.evaluator.add_work(0.5 + 0.12 * static_cast<double>(loop_.sides[0].size() + loop_.sides[1].size()));
}

bool SwitchMoves::allowed(const ExchangeTree& tree, const Exchange& exchange) const {
    return tree.operations() + exchange.operations <= bench_.space.most_operations();
}

/// The model is wrong by about this much, because real currents vary with voltage.
double SwitchMoves::error_of(const ExchangeTree& tree, const Exchange& exchange) const {
    const double moved = magnitude(tree.current(exchange.node));
    return 0.1 * loop_.resistance * moved * moved +
           0.04 * moved * (magnitude(loop_.drops[0]) + magnitude(loop_.drops[1]));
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
void SwitchMoves::anneal(ExchangeTree& tree, const std::vector<std::size_t>& ties, double hottest, int sweeps,
                         Random& random) {
    constexpr double negligible = 10; // Temperatures above the best.
    double temperature = hottest * std::max(tree.loss(), 1e-30) / static_cast<double>(tree.ties().size());
    const double cooling = std::pow(coldest / hottest, 1.0 / sweeps);
    for (int sweep = 0; sweep < sweeps && !bench_.tracker.expired(); ++sweep, temperature *= cooling) {
        for (const std::size_t tie : ties) {
            trace(tree, tie);
            double least = 0;
            for (const Exchange& exchange : loop_.exchanges) {
                least = allowed(tree, exchange) ? std::min(least, exchange.change) : least;
            }
            const double worst = least + negligible * temperature;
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

/// Descends on the model. A tie that is not free moves only for a gain beyond the model's error, so that what load
/// flows have decided is not undone.
void SwitchMoves::settle(ExchangeTree& tree, const std::vector<bool>& free_ties) {
    const double noise = 1e-12 * std::abs(tree.loss());
    const std::size_t count = free_ties.size();
    for (std::size_t turn = 0, unmoved = 0; unmoved < count && turn < 100 * count; ++turn, ++unmoved) {
        if (turn % count == 0 && bench_.tracker.expired()) {
            return;
        }
        trace(tree, turn % count);
        const Exchange* best = nullptr;
        for (const Exchange& exchange : loop_.exchanges) {
            if (exchange.change < (best != nullptr ? best->change : -noise) && allowed(tree, exchange)) {
                best = &exchange;
            }
        }
        if (best != nullptr && (free_ties[turn % count] || best->change < -error_of(tree, *best))) {
            tree.apply(loop_, *best);
            unmoved = 0;
        }
    }
}

void SwitchMoves::anneal_all(Plan& plan, int sweeps, Random& random) {
    ExchangeTree tree = tree_within_ratings(plan, random);
    const std::vector<bool> free_ties(plan.open.size(), true);
    settle(tree, free_ties);
    anneal(tree, all_ties(tree), 1, sweeps, random);
    settle(tree, free_ties);
    plan.open = tree.open();
}

std::vector<bool> SwitchMoves::anneal_region(Plan& plan, Random& random) {
    const ExchangeTree& before = tree_of(plan);
    ExchangeTree tree = tree_within_ratings(plan, random);
    std::vector<std::size_t> others = all_ties(tree);
    std::vector<std::size_t> region;
    std::vector<bool> free_ties(others.size());
    std::vector<bool> nodes(bench_.space.grid.nodes.size());
    // Under a cap on operations, one part of the network must give some up for another to gain them.
    const bool anywhere = tree.operations() + 2 > bench_.space.most_operations();
    for (const std::size_t size = 2 + random.below(14); region.size() < size && !others.empty(); others.pop_back()) {
        std::swap(others[random.below(others.size())], others.back());
        trace(tree, others.back());
        if (region.empty() || anywhere || loop_touches(nodes)) {
            free_ties[region.emplace_back(others.back())] = true;
            mark_loop(nodes);
        }
    }
    const double hottest = 0.05 * std::pow(60, random.uniform());
    anneal(tree, region, hottest, 3 + random.below(20), random);
    settle(tree, free_ties);
    for (int node = 0; node < std::ssize(nodes); ++node) {
        nodes[node] = std::norm(tree.current(node) - before.current(node)) > 1e-20;
    }
    bench_.evaluator.add_work(static_cast<double>(nodes.size()) / 10);
    plan.open = tree.open();
    return nodes;
}

void SwitchMoves::relieve(ScoredPlan& current, Random& random) {
    ExchangeTree tree = tree_of(current.plan);
    Plan plan = current.plan;
    const std::vector<bool> free_ties(plan.open.size(), true);
    for (int round = 0; round < 8 && !current.score.feasible() && !bench_.tracker.expired(); ++round) {
        const OperatingPoint point = bench_.evaluator.operating_point(plan);
        if (point.voltages.empty()) {
            return;
        }
        note_overloads(tree, point);
        tree.limit_currents(current_limits_);
        const std::vector<bool> at_fault = weak_paths(bench_.space.grid, tree, point);
        const double factor = random.uniform(1.05, 1.6);
        for (int node = 0; node < std::ssize(at_fault); ++node) {
            tree.multiply_resistance(node, at_fault[node] ? factor : 1);
        }
        settle(tree, free_ties);
        if (tree.open() != plan.open) {
            plan.open = tree.open();
            bench_.challenge(current, plan);
        }
    }
}

std::vector<SwitchMoves::Exchange> SwitchMoves::doubtful_exchanges(const ExchangeTree& tree, bool feasible,
                                                                   double doubt) const {
    std::vector<Exchange> kept;
    std::array<int, 2> nearest{2, 2};
    for (const Exchange& exchange : loop_.exchanges) {
        const bool carries_load = std::norm(tree.current(exchange.node)) > 1e-20;
        // The model knows nothing of limits, so while one is broken the nearest positions are tried regardless.
        const bool worth_trying = carries_load ? (!feasible && nearest[exchange.side]-- > 0) ||
                                                     exchange.change < doubt * error_of(tree, exchange)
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

bool SwitchMoves::descend(ScoredPlan& current, std::vector<bool> changed, double doubt, double work_limit) {
    ExchangeTree tree = tree_of(current.plan);
    const std::size_t nodes = bench_.space.grid.nodes.size();
    changed.resize(nodes, true);
    bool improved = false;
    while (std::ranges::count(changed, true) > 0) {
        std::vector<bool> changing(nodes);
        for (std::size_t tie = 0; tie < tree.ties().size(); ++tie) {
            trace(tree, tie);
            if (!loop_touches(changed)) {
                continue;
            }
            for (const Exchange& exchange : doubtful_exchanges(tree, current.score.feasible(), doubt)) {
                if (bench_.evaluator.work() > work_limit || bench_.tracker.expired()) {
                    return improved;
                }
                if (bench_.challenge(current,
                                     {tree.open_after(loop_, exchange), current.plan.sites, current.plan.sizes})) {
                    tree.apply(loop_, exchange);
                    mark_loop(changing);
                    bench_.tracker.offer(current);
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
