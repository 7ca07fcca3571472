#include "core/dispatch/costs/clearing.h"
#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/model/reduced_space.h"

// In each island, λ moves until ΣP = demand + loss, while each unit that is not at a limit runs where
//
//     F'(P_i) = λ (1 - ∂loss/∂P_i),      loss = PᵀBP + B₀ᵀP + B₀₀.
//
// The four variants differ in the loss formula: none; B₀₀ alone; all of it, from one load flow; or all of it, from a
// new load flow after each dispatch. The coefficients match the loss and its first and second derivatives at that
// load flow, so those of the slack unit are 0. The formula is held about the load flow's outputs, which is the same.

namespace luciole::dispatch {
namespace {

/// In MW, by unit. Units of different islands have no terms in common.
struct LossFormula {
    Vector base_outputs;         ///< The outputs about which the loss is expanded.
    Vector losses;               ///< By island, at those outputs.
    Vector incremental_losses;   ///< ∂loss/∂P there.
    std::vector<Vector> hessian; ///< Of the loss: 2B. Empty for a loss that does not vary.
    Vector delivery_factors;     ///< By node: what the slack unit gives for one more MW of load there.
};

class EconomicDispatch {
public:
    explicit EconomicDispatch(const AcProgram& program)
        : program_(program), model_(program.model()), space_(program, true), count_(model_.units.size()) {
        for (std::size_t unit = 0; unit < count_; ++unit) {
            const Range range = model_.finite_range(unit);
            ranges_.push_back({range.low * model_.base_mva(), range.high * model_.base_mva()});
        }
    }

    LossFormula no_loss() const {
        return {Vector(count_), Vector(model_.demands.size()), Vector(count_), {}, Vector(model_.nodes(), 1)};
    }

    /// From a load flow at the outputs in `x`, which it completes.
    std::optional<LossFormula> measure(Vector& x, bool varying, const Monitor& monitor) {
        if (!space_.complete(x)) {
            return std::nullopt;
        }
        LossFormula formula = no_loss();
        for (std::size_t island = 0; island < model_.demands.size(); ++island) {
            formula.losses[island] = -model_.demands[island] * model_.base_mva();
        }
        for (std::size_t unit = 0; unit < count_; ++unit) {
            formula.losses[island_of(unit)] += formula.base_outputs[unit] = x[model_.power(unit)] * model_.base_mva();
        }
        if (!varying) {
            return formula;
        }
        constexpr double difference_step = 1e-3; // In per unit, for the Hessian by finite differences.
        formula.delivery_factors = find_incremental_losses(x, formula.incremental_losses);
        formula.hessian.assign(count_, Vector(count_));
        for (std::size_t unit = 0; unit < count_ && !monitor.stopped(); ++unit) {
            Vector perturbed = x;
            perturbed[model_.power(unit)] += difference_step;
            Vector incremental_losses(count_);
            if (!model_.is_slack(unit) && !ranges_[unit].is_fixed() && space_.complete(perturbed) &&
                !find_incremental_losses(perturbed, incremental_losses).empty()) {
                for (std::size_t other = 0; other < count_; ++other) {
                    formula.hessian[unit][other] = (incremental_losses[other] - formula.incremental_losses[other]) /
                                                   (difference_step * model_.base_mva());
                }
            }
        }
        return formula.delivery_factors.empty() ? std::nullopt : std::optional(std::move(formula));
    }

    /// Starts from the voltages of `x`, for the load flow that follows.
    Solution dispatch(const LossFormula& formula, Vector x) const {
        // Far beyond any marginal cost, as the scale makes the usual one 1.
        constexpr double scaled_price_bound = 1e4;
        constexpr int price_halvings = 50;
        constexpr double balance_tolerance_pu = 1e-7;
        Solution solution{OpfEnding::converged, std::move(x), Vector(model_.nodes())};
        for (int island = 0; island < std::ssize(model_.demands); ++island) {
            const double price_bound = scaled_price_bound / (model_.scale * model_.base_mva());
            const auto answer = [&](double price) { return respond(formula, island, price); };
            Response cleared = clear(0, price_bound, price_halvings, answer);
            if (cleared.excess > 0) {
                cleared = clear(-price_bound, 0, price_halvings, answer);
            }
            cleared.outputs[model_.slack_units[island]] -= cleared.excess;
            if (std::abs(cleared.excess) > balance_tolerance_pu * model_.base_mva()) {
                solution.ending = OpfEnding::infeasible;
            }
            for (std::size_t unit = 0; unit < count_; ++unit) {
                if (island_of(unit) == island) {
                    solution.x[model_.power(unit)] = cleared.outputs[unit] / model_.base_mva();
                }
            }
            for (int node = 0; node < model_.nodes(); ++node) {
                if (model_.island_of[node] == island) {
                    solution.multipliers[node] =
                        cleared.price * formula.delivery_factors[node] * model_.scale * model_.base_mva();
                }
            }
        }
        model_.set_levels(solution.x);
        return solution;
    }

private:
    int island_of(std::size_t unit) const { return model_.island_of[model_.units[unit].node]; }

    /// Sets ∂loss/∂P for each unit, and returns LossFormula::delivery_factors.
    Vector find_incremental_losses(const Vector& x, Vector& incremental_losses) const {
        Vector gradient(x.size());
        std::fill_n(gradient.begin() + model_.power(0), count_, 1.0);
        Vector delivery_factors = space_.reduce(program_.jacobian(x), gradient);
        std::copy_n(gradient.begin() + model_.power(0), count_, incremental_losses.begin());
        return delivery_factors;
    }

    /// Solves the coordination equations at one λ, unit by unit, until they settle.
    Response respond(const LossFormula& formula, int island, double price) const {
        constexpr int most_sweeps = 200;
        constexpr double settled_pu = 1e-9;
        Response response{price, -model_.demands[island] * model_.base_mva() - formula.losses[island],
                          formula.base_outputs};
        Vector incremental_losses = formula.incremental_losses;
        const bool varying = !formula.hessian.empty();
        double moved = unlimited;
        for (int sweep = 0; sweep < (varying ? most_sweeps : 1) && moved > settled_pu * model_.base_mva(); ++sweep) {
            moved = 0;
            for (std::size_t unit = 0; unit < count_; ++unit) {
                if (island_of(unit) != island) {
                    continue;
                }
                double& p = response.outputs[unit];
                const double loss_curvature = varying ? std::max(0.0, price * formula.hessian[unit][unit]) : 0;
                const double next =
                    model_.units[unit].curve.output_at(price * (1 - incremental_losses[unit]) + loss_curvature * p,
                                                       ranges_[unit].low, ranges_[unit].high, loss_curvature);
                for (std::size_t other = 0; varying && next != p && other < count_; ++other) {
                    incremental_losses[other] += formula.hessian[unit][other] * (next - p);
                }
                moved = std::max(moved, std::abs(next - std::exchange(p, next)));
            }
        }
        for (std::size_t unit = 0; unit < count_; ++unit) {
            if (island_of(unit) == island) {
                const double p = response.outputs[unit];
                response.excess += p - (p - formula.base_outputs[unit]) *
                                           (formula.incremental_losses[unit] + incremental_losses[unit]) / 2;
            }
        }
        return response;
    }

    const AcProgram& program_;
    const OpfModel& model_;
    ReducedSpace space_;
    std::size_t count_;
    std::vector<Range> ranges_; ///< MW
};

double largest_move(const OpfModel& model, const Vector& before, const Vector& after) {
    double largest = 0;
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        largest = std::max(largest, std::abs(after[model.power(unit)] - before[model.power(unit)]));
    }
    return largest;
}

} // namespace

Solution economic_dispatch(const AcProgram& program, Monitor& monitor) {
    constexpr int most_refreshes = 30;
    constexpr double settled_pu = 1e-5;
    const OpfModel& model = program.model();
    const OpfMethod method = model.options.method;
    EconomicDispatch dispatcher(program);
    Solution solution = dispatcher.dispatch(dispatcher.no_loss(), model.start);
    monitor.record(program.objective(solution.x));
    if (method == OpfMethod::lossless || solution.ending == OpfEnding::infeasible) {
        return solution;
    }
    Vector x = model.start;
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        x[model.power(unit)] = model.units[unit].present;
    }
    for (int refresh = 0; refresh < most_refreshes; ++refresh) {
        std::optional<LossFormula> formula = dispatcher.measure(x, method != OpfMethod::constant_loss, monitor);
        if (!formula && refresh == 0) {
            // The network as it stands has no load flow, but the lossless dispatch may.
            x = solution.x;
            formula = dispatcher.measure(x, method != OpfMethod::constant_loss, monitor);
        }
        if (!formula || monitor.stopped()) {
            break;
        }
        solution = dispatcher.dispatch(*formula, x);
        monitor.record(program.objective(solution.x));
        if (method != OpfMethod::lambda || largest_move(model, x, solution.x) < settled_pu) {
            return solution;
        }
        x = solution.x;
    }
    return {monitor.stopped() ? OpfEnding::stopped : OpfEnding::failed, solution.x};
}

} // namespace luciole::dispatch
