#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/model/reduced_space.h"
#include "core/numerics/linear_program.h"

// Each pass linearises the objective, the balances and the limits at a solved load flow, finds the best move of the
// controls within ±σ by the simplex method, and solves the load flow again. Limits may be broken at a high cost, so
// every linear program has an answer. A move is kept if it lowers the objective plus that cost. Each control has its
// own σ, which halves when the control turns back and grows while it keeps going; all shrink after a rejected move.

namespace luciole::dispatch {
namespace {

constexpr int most_passes = 2000;
constexpr double slp_feasibility_tolerance = 2e-7;
constexpr int first_penalty = 3;

class SuccessiveLp {
public:
    SuccessiveLp(const AcProgram& program, Vector start, Monitor& monitor)
        : program_(program), model_(program.model()), monitor_(monitor), space_(program, false),
          simplex_(monitor.control().stop), x_(std::move(start)), move_limits_(x_.size()), last_move_(x_.size()) {
        constexpr int first_moves_per_range = 4;
        constexpr double first_unbounded_move = 0.25;
        for (const int k : space_.controls()) {
            const double width = model_.ranges[k].high - model_.ranges[k].low;
            move_limits_[k] = std::isfinite(width) ? width / first_moves_per_range : first_unbounded_move;
        }
        for (const OpfUnit& unit : model_.units) {
            if (unit.level >= 0) {
                move_limits_[unit.level] = unlimited;
            }
        }
        first_move_limits_ = move_limits_;
    }

    Solution run() {
        constexpr double least_relative_gain = 1e-7;
        constexpr double least_gain_while_infeasible = 1e-8;
        constexpr double relative_gain_for_restart = 1e-6;
        constexpr int move_limit_cut_at_restart = 32;
        constexpr double high_penalty = 1e4; // It grows no further once it has reached this.
        constexpr int penalty_growth = 10;
        if (!complete(x_)) {
            return {};
        }
        for (int pass = 0; pass < most_passes; ++pass) {
            const std::optional<LinearSolution> move = simplex_.solve(linearised());
            if (!move || monitor_.stopped()) {
                break;
            }
            const double predicted_gain = penalty_ * program_.violation(x_) - move->objective;
            const bool feasible = program_.violation(x_, slp_feasibility_tolerance) == 0;
            if (predicted_gain > least_relative_gain * (1 + std::abs(program_.objective(x_))) ||
                (!feasible && predicted_gain > least_gain_while_infeasible)) {
                try_move(move->x);
                monitor_.record(program_.objective(x_));
            } else if (feasible && merit(x_) < settled_ - relative_gain_for_restart * (1 + std::abs(merit(x_)))) {
                // The steps may have shrunk short of the optimum.
                settled_ = merit(x_);
                std::ranges::transform(first_move_limits_, move_limits_.begin(),
                                       [](double limit) { return limit / move_limit_cut_at_restart; });
            } else if (feasible) {
                Vector multipliers = move->duals;
                std::ranges::transform(multipliers, multipliers.begin(), std::negate());
                return {OpfEnding::converged, x_, multipliers};
            } else if (penalty_ < high_penalty) {
                penalty_ *= penalty_growth;
                move_limits_ = first_move_limits_;
            } else {
                break;
            }
        }
        return {monitor_.stopped() ? OpfEnding::stopped : OpfEnding::failed, x_};
    }

private:
    bool complete(Vector& x) {
        const bool solved = space_.complete(x);
        model_.set_levels(x);
        return solved;
    }

    double merit(const Vector& x) const { return program_.objective(x) + penalty_ * program_.violation(x); }

    LinearProgram linearised() const {
        LinearProgram lp{.costs = program_.gradient(x_), .entries = program_.jacobian(x_)};
        const auto from = [](double value, Range range) { return Range{range.low - value, range.high - value}; };
        for (int k = 0; k < model_.variables(); ++k) {
            const Range room = from(x_[k], model_.ranges[k]);
            lp.columns.push_back(space_.is_dependent(k)
                                     ? Range()
                                     : Range{room.nearest(-move_limits_[k]), room.nearest(move_limits_[k])});
        }
        const Vector g = program_.constraints(x_);
        for (int row = 0; row < std::ssize(g); ++row) {
            lp.add_row(from(g[row], program_.constraint_ranges()[row]));
            if (row >= program_.balances()) {
                lp.soften(row, penalty_);
            }
        }
        for (int k = model_.nodes(); k < model_.variables(); ++k) {
            if (space_.is_dependent(k)) {
                const int row = lp.add_row(from(x_[k], model_.ranges[k]));
                lp.entries.push_back({row, k, 1});
                lp.soften(row, penalty_);
            }
        }
        return lp;
    }

    void try_move(const Vector& move) {
        constexpr int move_limit_cut = 2;
        constexpr double at_move_limit = 0.99;
        constexpr double move_limit_growth = 1.5;
        Vector next = x_;
        for (std::size_t k = 0; k < next.size(); ++k) {
            next[k] += move[k];
        }
        const bool kept = complete(next) && merit(next) < merit(x_);
        for (const int k : space_.controls()) {
            if (!kept || move[k] * last_move_[k] < 0) {
                move_limits_[k] /= move_limit_cut;
            } else if (std::abs(move[k]) > at_move_limit * move_limits_[k]) {
                move_limits_[k] = std::min(move_limit_growth * move_limits_[k], first_move_limits_[k]);
            }
        }
        if (kept) {
            x_ = std::move(next);
            last_move_ = move;
        }
    }

    const AcProgram& program_;
    const OpfModel& model_;
    Monitor& monitor_;
    ReducedSpace space_;
    Simplex simplex_;
    Vector x_;
    Vector move_limits_; ///< σ, by variable.
    Vector first_move_limits_;
    Vector last_move_;
    double penalty_ = first_penalty;
    double settled_ = unlimited; ///< The merit where the passes last came to rest.
};

} // namespace

Solution successive_lp(const AcProgram& program, const Vector& start, Monitor& monitor) {
    return SuccessiveLp(program, start, monitor).run();
}

} // namespace luciole::dispatch
