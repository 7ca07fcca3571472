#include "core/planning/space/evaluator.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/methods/sweep.h"
#include "core/flow/balanced/reactive_limits.h"

#include <ranges>

namespace luciole::planning {
namespace {

/// Less than this is the rounding of a load flow.
constexpr double least_violation = 1e-8;

} // namespace

std::vector<Complex> OperatingPoint::currents() const {
    std::vector<Complex> currents = draws;
    for (int node = 0; node < std::ssize(currents); ++node) {
        currents[node] /= vm(node);
    }
    return currents;
}

void Evaluator::set_switches(const std::vector<int>& open) {
    if (open_ == open) {
        return;
    }
    open_ = open;
    sweeps_ = sweep_.set_grid(space_.grid, open);
    if (sweeps_) {
        return;
    }
    switched_ = space_.grid;
    for (const int place : std::views::reverse(open)) {
        switched_.branches.erase(switched_.branches.begin() + place);
    }
    newton_.reset();
    if (!space_.moves_switches()) {
        // These branches will be solved many times, each from the solution without the plan.
        scratch_ = switched_;
        AcSolution present = solve_ac(space_.network, scratch_, {});
        start_ = present.converged ? std::move(present.voltages) : flat_start(switched_);
    }
}

void Evaluator::add_case(const Plan& plan, const Sizes& sizes, double load_scale) {
    cases_.add_case(load_scale);
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const Variable& variable = space_.variables[i];
        const int node = plan.sites[variable.unit];
        if (space_.units[variable.unit].kind == UnitKind::capacitor && !space_.options.constant_kvar) {
            cases_.add({.node = node, .susceptance = sizes[i]});
        } else {
            cases_.add({.node = node, .supply = space_.supply(variable, sizes[i])});
        }
    }
}

bool Evaluator::solve_generally(Grid& grid, Voltages& voltages) {
    if (space_.moves_switches() && !objection(FlowMethod::sweep, space_.network, grid)) {
        const FeederTree tree = make_feeder_tree(grid);
        const auto sweep = [&](const Grid& held, Voltages& found) {
            found.clear();
            return solve_sweep(SweepKind::current, held, tree, found, {.iterations = 50});
        };
        if (solve_within_limits(grid, voltages, sweep).converged) {
            return true;
        }
        for (Node& node : grid.nodes) {
            node.held_q.reset();
        }
    }
    if (!newton_) {
        newton_.emplace(grid);
    }
    voltages = space_.moves_switches() ? flat_start(grid) : start_;
    const auto newton = [&](const Grid& held, Voltages& found) {
        return newton_->solve(held, found, {.iterations = 15});
    };
    return solve_within_limits(grid, voltages, newton).converged;
}

void Evaluator::solve_cases(bool keep_voltages) {
    const std::size_t nodes = space_.grid.nodes.size();
    const auto count = static_cast<double>(cases_.size());
    summaries_.assign(cases_.size(), {});
    voltages_.resize(keep_voltages ? cases_.size() * nodes : 0);
    if (sweeps_) {
        work_ += static_cast<double>(nodes + 10) * (1 + count / 8);
        sweep_.solve(cases_, summaries_, voltages_);
        return;
    }
    constexpr double newton_work = 12;
    work_ += static_cast<double>(nodes) * count * newton_work;
    Voltages voltages;
    for (std::size_t index = 0; index < cases_.size(); ++index) {
        // A large batch takes too long for a stop to wait on. One case is needed for an answer.
        if (cases_.size() > space_.loadings.size() && stop_.stop_requested()) {
            return;
        }
        scratch_ = switched_;
        cases_.apply(index, scratch_);
        if (solve_generally(scratch_, voltages)) {
            summaries_[index] = summarise(scratch_, voltages);
            if (keep_voltages) {
                std::ranges::copy(voltages, voltages_.begin() + static_cast<std::ptrdiff_t>(index * nodes));
            }
        }
    }
}

void Evaluator::append_excesses(std::size_t index, std::vector<double>& excesses) const {
    const Grid& grid = space_.grid;
    const auto first = voltages_.begin() + static_cast<std::ptrdiff_t>(index * grid.nodes.size());
    const Voltages voltages(first, first + std::ssize(grid.nodes));
    for (std::size_t node = 0; node < voltages.size(); ++node) {
        const double vm = magnitude(voltages[node]);
        excesses.push_back(grid.nodes[node].v_min - vm);
        if (grid.nodes[node].v_max < unlimited) {
            excesses.push_back(vm - grid.nodes[node].v_max);
        }
    }
    for (int place = 0; place < std::ssize(grid.branches); ++place) {
        if (const GridBranch& branch = grid.branches[place];
            branch.rating > 0 && !std::ranges::binary_search(*open_, place)) {
            const EndPowers powers = end_powers(branch, voltages);
            excesses.push_back(
                loading(branch, powers, magnitude(voltages[branch.from]), magnitude(voltages[branch.to])) - 1);
        }
    }
}

void Evaluator::score_each(const Plan& plan, std::span<const Sizes> sizes, std::vector<Score>& scores,
                           std::vector<std::vector<double>>* excesses) {
    set_switches(plan.open);
    cases_.clear();
    for (const Sizes& each : sizes) {
        for (const Loading& loading : space_.loadings) {
            add_case(plan, each, loading.scale);
        }
    }
    solve_cases(excesses != nullptr);
    evaluations_ += std::ssize(sizes);
    const int operations = space_.moves_switches() ? space_.operations(plan.open) : 0;
    scores.clear();
    if (excesses != nullptr) {
        excesses->assign(sizes.size(), {});
        work_ += static_cast<double>(voltages_.size()) / 2;
    }
    for (std::size_t k = 0, index = 0; k < sizes.size(); ++k) {
        Score score{static_cast<double>(std::max(operations - space_.most_operations(), 0)), space_.fixed_cost,
                    operations};
        for (std::size_t i = 0; i < sizes[k].size(); ++i) {
            score.cost += space_.variables[i].cost * sizes[k][i];
        }
        for (const Loading& loading : space_.loadings) {
            const FlowSummary& flow = summaries_[index++];
            score.violation += !flow.converged ? Score::unsolved : loading.limits_hold ? flow.violation() : 0;
            score.cost += flow.converged ? std::real(std::conj(loading.loss_cost) * flow.loss) : 0;
            if (excesses != nullptr && flow.converged && loading.limits_hold) {
                append_excesses(index - 1, (*excesses)[k]);
            }
        }
        score.violation = score.violation < least_violation ? 0 : score.violation;
        scores.push_back(score.solved() ? score : Score{.violation = Score::unsolved, .operations = operations});
    }
}

Score Evaluator::score(const Plan& plan) {
    score_each(plan, {&plan.sizes, 1}, one_score_);
    return one_score_.front();
}

OperatingPoint Evaluator::operating_point(const Plan& plan) {
    set_switches(plan.open);
    cases_.clear();
    add_case(plan, plan.sizes, space_.typical.scale);
    solve_cases(true);
    OperatingPoint point{.voltages = summaries_[0].converged ? voltages_ : Voltages()};
    const Grid& grid = space_.grid;
    point.draws.reserve(grid.nodes.size());
    for (int i = 0; i < std::ssize(grid.nodes); ++i) {
        const Node& node = grid.nodes[i];
        point.draws.push_back(node.demand * space_.typical.scale - node.supply +
                              std::conj(node.shunt) * std::pow(point.vm(i), 2));
    }
    for (const VaryingLoad& load : grid.varying_loads) {
        point.draws[load.node] += load.at(point.vm(load.node)) * space_.typical.scale;
    }
    for (const GridBranch& branch : grid.branches) {
        point.draws[branch.from] -= Complex(0, branch.b / 2);
        point.draws[branch.to] -= Complex(0, branch.b / 2);
    }
    for (const BatchCases::Addition& addition : cases_.additions(0)) {
        point.draws[addition.node] -=
            addition.supply + Complex(0, addition.susceptance * std::pow(point.vm(addition.node), 2));
    }
    if (!sweeps_ && !point.voltages.empty()) {
        const std::vector<Complex> balance = balancing_powers(scratch_, point.voltages);
        for (std::size_t i = 0; i < balance.size(); ++i) {
            point.draws[i] -= grid.nodes[i].is_source() ? 0 : balance[i];
        }
    }
    return point;
}

} // namespace luciole::planning
