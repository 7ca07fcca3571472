#include "core/flow/balanced/grid_solver.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/methods/sweep.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/diagnosis/diagnosis.h"

namespace luciole {
namespace {

/// Enough to come within about 0.001 % of the heaviest load that has a solution.
constexpr int case_newton_iterations = 12;

} // namespace

GridSolver::GridSolver(const Network& network, const Grid& grid, Persistence persistence, Voltages solution)
    : network_(network), grid_(grid), persistence_(persistence), start_(std::move(solution)) {}

void GridSolver::open_branches(const std::vector<int>& open) {
    if (open != open_) {
        open_ = open;
        fits_batch_.reset();
        switched_.reset();
        newton_.reset();
    }
}

void GridSolver::solve(const GridCases& cases, bool keep_voltages, const std::stop_token& stop) {
    const std::size_t nodes = grid_.nodes.size();
    summaries_.assign(cases.size(), {});
    all_voltages_.resize(keep_voltages ? cases.size() * nodes : 0);
    if (!fits_batch_) {
        fits_batch_ = batch_.set_grid(grid_, open_);
    }
    batched_ = *fits_batch_ && !cases.has_varying_loads();
    if (batched_) {
        batch_.solve(cases, summaries_, all_voltages_);
        if (persistence_ == Persistence::screening) {
            return;
        }
    }
    for (std::size_t index = 0; index < cases.size(); ++index) {
        if (summaries_[index].converged || stop.stop_requested()) {
            continue;
        }
        grid_of(cases, index);
        if (solve_alone(stop)) {
            summaries_[index] = summarise(case_grid_, case_voltages_);
            if (keep_voltages) {
                std::ranges::copy(case_voltages_, all_voltages_.begin() + static_cast<std::ptrdiff_t>(index * nodes));
            }
        }
    }
}

std::span<const Complex> GridSolver::voltages(std::size_t index) const {
    return std::span(all_voltages_).subspan(index * grid_.nodes.size(), grid_.nodes.size());
}

const Grid& GridSolver::grid_of(const GridCases& cases, std::size_t index) {
    case_grid_ = switched_grid();
    cases.apply(index, case_grid_);
    return case_grid_;
}

/// Solves `case_grid_` into `case_voltages_`.
bool GridSolver::solve_alone(const std::stop_token& stop) {
    if ((!batched_ && (!open_.empty() || (is_nearly_radial(case_grid_) && !is_plain_feeder(case_grid_))) &&
         by_compensated_sweep()) ||
        by_newton(stop)) {
        return true;
    }
    if (persistence_ != Persistence::thorough) {
        return false;
    }
    AcSolution solution = solve_ac(network_, case_grid_, {.stop = stop});
    // On a plain feeder the sweep has already come down from no load, and a year may have thousands of such cases.
    if (!solution.converged && !is_plain_feeder(case_grid_)) {
        solution = solve_by_continuation(case_grid_, {.stop = stop});
    }
    case_voltages_ = std::move(solution.voltages);
    return solution.converged;
}

bool GridSolver::by_compensated_sweep() {
    if (why_inapplicable(FlowMethod::sweep, network_, case_grid_)) {
        return false;
    }
    const FeederTree tree = make_feeder_tree(case_grid_);
    const auto sweep = [&](const Grid& held, Voltages& found) {
        found.clear();
        return solve_sweep(SweepKind::current, held, tree, found, {.iterations = quick_sweep_iterations});
    };
    if (solve_within_limits(case_grid_, case_voltages_, sweep).converged) {
        return true;
    }
    release_reactive_limits(case_grid_);
    return false;
}

bool GridSolver::by_newton(const std::stop_token& stop) {
    if (open_.empty() && start_.empty()) {
        Grid own = grid_;
        AcSolution solution = solve_ac(network_, own, {.stop = stop});
        if (stop.stop_requested()) {
            return false;
        }
        start_ = solution.converged ? std::move(solution.voltages) : flat_start(grid_);
    }
    if (!newton_) {
        newton_.emplace(case_grid_);
    }
    case_voltages_ = open_.empty() ? start_ : flat_start(case_grid_);
    const auto newton = [&](const Grid& held, Voltages& found) {
        return newton_->solve(held, found, {.iterations = case_newton_iterations});
    };
    return solve_within_limits(case_grid_, case_voltages_, newton).converged &&
           newton_->is_operable(case_grid_, case_voltages_);
}

const Grid& GridSolver::switched_grid() {
    if (open_.empty()) {
        return grid_;
    }
    if (!switched_) {
        switched_ = grid_;
        luciole::open_branches(*switched_, open_);
    }
    return *switched_;
}

} // namespace luciole
