#include "core/planning/space/evaluator.h"

#include "core/flow/limits.h"

namespace luciole::planning {
namespace {

// What solving costs, in the measure of Evaluator::work. They were fitted to timings.
constexpr double batch_overhead_nodes = 10; ///< Setting a batch up costs as much as this many nodes.
constexpr double cases_for_one_sweep = 8;
constexpr double newton_work_per_node = 12;
constexpr double excess_work_per_node = 0.5;

} // namespace

std::vector<Complex> OperatingPoint::currents() const {
    std::vector<Complex> currents = draws;
    for (int node = 0; node < std::ssize(currents); ++node) {
        currents[node] /= vm(node);
    }
    return currents;
}

void Evaluator::add_case(const Plan& plan, const Sizes& sizes, const Loading& loading) {
    if (space_.steps) {
        space_.steps->add_case(cases_, loading.hour, {}, loading.scale);
    } else {
        cases_.add_case(loading.scale);
    }
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const Variable& variable = space_.variables[i];
        const int node = plan.sites[variable.unit];
        const bool is_bank = space_.units[variable.unit].kind == UnitKind::capacitor;
        if (is_bank && !space_.options.constant_kvar) {
            cases_.add({.node = node, .susceptance = sizes[i]});
        } else {
            cases_.add({.node = node,
                        .supply = space_.supply(variable, is_bank ? sizes[i] : sizes[i] * loading.output),
                        .inverter = space_.units[variable.unit].inverter,
                        .element = space_.units[variable.unit].existing.id});
        }
    }
}

void Evaluator::solve_cases(const Plan& plan, bool keep_voltages) {
    solver_.open_branches(plan.open);
    // A large batch takes too long for a stop to wait on. One plan is needed for an answer.
    solver_.solve(cases_, keep_voltages, cases_.size() > space_.loadings.size() ? stop_ : std::stop_token());
    const auto nodes = static_cast<double>(space_.grid.nodes.size());
    const auto count = static_cast<double>(solver_.load_flows());
    work_ += solver_.batched() ? (nodes + batch_overhead_nodes) * (1 + count / cases_for_one_sweep)
                               : nodes * count * newton_work_per_node;
}

void Evaluator::score_each(const Plan& plan, std::span<const Sizes> sizes, std::vector<Score>& scores,
                           std::vector<std::vector<double>>* excesses) {
    cases_.clear();
    for (const Sizes& each : sizes) {
        for (const Loading& loading : space_.loadings) {
            add_case(plan, each, loading);
        }
    }
    solve_cases(plan, excesses != nullptr);
    evaluations_ += std::ssize(sizes);
    const int operations = space_.moves_switches() ? space_.operations(plan.open) : 0;
    scores.clear();
    if (excesses != nullptr) {
        excesses->assign(sizes.size(), {});
        work_ += excess_work_per_node * static_cast<double>(cases_.size() * space_.grid.nodes.size());
    }
    for (std::size_t k = 0, index = 0; k < sizes.size(); ++k) {
        Score score{static_cast<double>(std::max(operations - space_.most_operations(), 0)), space_.fixed_cost,
                    operations};
        for (std::size_t i = 0; i < sizes[k].size(); ++i) {
            score.cost += space_.variables[i].cost * sizes[k][i];
        }
        for (const Loading& loading : space_.loadings) {
            const FlowSummary& flow = solver_.summary(index++);
            score.violation += !flow.converged ? Score::unsolved : loading.limits_hold ? flow.violation() : 0;
            score.cost += flow.converged ? std::real(std::conj(loading.loss_cost) * flow.loss) : 0;
            if (excesses != nullptr && flow.converged && loading.limits_hold) {
                solver_.for_each_excess(index - 1, [&](BreachKind /*kind*/, int /*index*/, double excess) {
                    (*excesses)[k].push_back(excess);
                });
            }
        }
        score.violation = is_broken_for_search(score.violation) ? score.violation : 0;
        scores.push_back(score.solved() ? score : Score{.violation = Score::unsolved, .operations = operations});
    }
}

Score Evaluator::score(const Plan& plan) {
    score_each(plan, {&plan.sizes, 1}, one_score_);
    return one_score_.front();
}

OperatingPoint Evaluator::operating_point(const Plan& plan) {
    cases_.clear();
    add_case(plan, plan.sizes, space_.typical);
    solve_cases(plan, true);
    OperatingPoint point;
    const Grid& grid = space_.grid;
    for (int node = 0; node < std::ssize(grid.nodes) && solver_.summary(0).converged; ++node) {
        point.voltages.push_back(grid.phases ? solver_.vm(0, node) : solver_.voltages(0)[node]);
    }
    point.draws.reserve(grid.nodes.size());
    for (int i = 0; i < std::ssize(grid.nodes); ++i) {
        const Node& node = grid.nodes[i];
        point.draws.push_back(node.demand * cases_.load_scale(0) - node.supply +
                              std::conj(node.shunt) * std::pow(point.vm(i), 2));
    }
    for (const VaryingLoad& load : grid.varying_loads) {
        point.draws[load.node] += load.at(point.vm(load.node)) * cases_.load_scale(0);
    }
    for (const GridBranch& branch : grid.branches) {
        point.draws[branch.from] += std::conj(branch.end_shunt());
        point.draws[branch.to] += std::conj(branch.end_shunt());
    }
    for (const GridCases::Addition& addition : cases_.additions(0)) {
        point.draws[addition.node] -=
            addition.supply + Complex(0, addition.susceptance * std::pow(point.vm(addition.node), 2));
    }
    if (!grid.phases && !solver_.batched() && !point.voltages.empty()) {
        const std::vector<Complex> balance = balancing_powers(solver_.grid_of(cases_, 0), point.voltages);
        for (std::size_t i = 0; i < balance.size(); ++i) {
            point.draws[i] -= grid.nodes[i].is_source() ? 0 : balance[i];
        }
    }
    return point;
}

} // namespace luciole::planning
