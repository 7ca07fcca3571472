#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/flow/balanced/iteration.h"
#include "core/flow/balanced/methods/dc.h"
#include "core/numerics/linear_program.h"

#include <set>

// Each cost curve is cut into segments, P = Pmin + Σ p_k, and Σ slope_k p_k is minimised by the simplex method under
// the DC balances and the limits on MW flows and angles. Unless their number is given, the segments around each
// output are then cut finer and the program solved again, which leads to the optimum and prices of the true curves.
// Limits may be broken at a very high cost, so an infeasible case yields the point that breaks them least.

namespace luciole::dispatch {
namespace {

constexpr double violation_cost = 1e5;
constexpr int first_segments = 8;
constexpr int most_refinements = 12;

using Cuts = std::set<double>;

bool is_curved(const Curve& curve) {
    return curve.d != 0 || (curve.polynomial.size() > 2 &&
                            std::any_of(curve.polynomial.begin() + 2, curve.polynomial.end(), std::identity()));
}

void cut(Cuts& cuts, double low, double high, int segments) {
    for (int k = 1; k < segments; ++k) {
        cuts.insert(std::lerp(low, high, static_cast<double>(k) / segments));
    }
}

Cuts first_cuts(const OpfModel& model, std::size_t unit) {
    const Range range = model.finite_range(unit);
    const Curve& curve = model.units[unit].curve;
    Cuts cuts{range.low, range.high};
    for (const auto& corner : curve.corners) {
        cuts.insert(range.nearest(corner.first / model.base_mva()));
    }
    if (is_curved(curve)) {
        cut(cuts, range.low, range.high, model.options.segments > 0 ? model.options.segments : first_segments);
    }
    return cuts;
}

/// Cuts the segments that touch the output, unless they are already fine.
bool refine(Cuts& cuts, double output) {
    constexpr double finest_segment = 1e-5;
    constexpr double touching_distance = 1e-8;
    bool refined = false;
    const Vector points(cuts.begin(), cuts.end());
    for (std::size_t k = 1; k < points.size(); ++k) {
        if (points[k - 1] - touching_distance <= output && output <= points[k] + touching_distance &&
            points[k] - points[k - 1] > finest_segment) {
            cut(cuts, points[k - 1], points[k], first_segments);
            refined = true;
        }
    }
    return refined;
}

/// Its first columns are the model's variables, and its first rows the balances.
LinearProgram network_program(const OpfModel& model) {
    LinearProgram lp;
    for (int k = 0; k < model.variables(); ++k) {
        lp.add_column(0, k < model.nodes() ? model.ranges[k] : Range{model.start[k], model.start[k]});
    }
    std::vector<Complex> injections;
    scheduled_injections(model.grid, Voltages(model.nodes(), 1), injections);
    for (int i = 0; i < model.nodes(); ++i) {
        const double demand = (model.grid.nodes[i].shunt - injections[i]).real();
        lp.add_row({demand, demand});
    }
    const auto limit = [&](Range range, std::initializer_list<std::pair<int, double>> terms) {
        if (std::isfinite(range.low) || std::isfinite(range.high)) {
            const int row = lp.add_row(range);
            for (const auto& [column, factor] : terms) {
                lp.entries.push_back({row, column, factor});
            }
            lp.soften(row, violation_cost);
        }
    };
    for (const GridBranch& branch : model.grid.branches) {
        const int flow = lp.add_column(0, {});
        const int law = lp.add_row({branch.shift, branch.shift});
        lp.entries.insert(lp.entries.end(), {{law, branch.from, 1},
                                             {law, branch.to, -1},
                                             {law, flow, -1 / dc_susceptance(branch)},
                                             {branch.from, flow, -1},
                                             {branch.to, flow, 1}});
        limit(branch.rating > 0 ? Range{-branch.rating, branch.rating} : Range(), {{flow, 1}});
        limit(model.angle_range(branch), {{branch.from, 1}, {branch.to, -1}});
    }
    return lp;
}

void add_unit(LinearProgram& lp, const OpfModel& model, std::size_t unit, const Cuts& cuts) {
    const int output = model.power(unit);
    const int sum = lp.add_row({*cuts.begin(), *cuts.begin()});
    lp.columns[output] = {};
    lp.entries.push_back({model.units[unit].node, output, 1});
    lp.entries.push_back({sum, output, 1});
    const auto cost = [&](double p) { return model.scale * model.units[unit].curve(p * model.base_mva()); };
    for (auto left = cuts.begin(), right = std::next(left); right != cuts.end(); left = right++) {
        const double slope = (cost(*right) - cost(*left)) / (*right - *left);
        // No segment may cost as much as breaking a limit.
        lp.entries.push_back({sum, lp.add_column(std::min(slope, violation_cost / 2), {0, *right - *left}), -1});
    }
    if (model.is_slack(unit)) {
        lp.soften(sum, violation_cost);
    }
}

} // namespace

Solution dc_opf(const OpfModel& model, Monitor& monitor) {
    constexpr double feasibility_tolerance = 1e-7;
    const LinearProgram network = network_program(model);
    std::vector<Cuts> cuts;
    cuts.reserve(model.units.size());
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        cuts.push_back(first_cuts(model, unit));
    }
    for (int round = 0;; ++round) {
        LinearProgram lp = network;
        for (std::size_t unit = 0; unit < cuts.size(); ++unit) {
            add_unit(lp, model, unit, cuts[unit]);
        }
        const std::optional<LinearSolution> found = Simplex(monitor.control().stop).solve(lp);
        if (!found) {
            return {monitor.stopped() ? OpfEnding::stopped : OpfEnding::failed};
        }
        Vector x(found->x.begin(), found->x.begin() + model.variables());
        for (std::size_t column = 0; column < lp.costs.size(); ++column) {
            if (lp.costs[column] == violation_cost && found->x[column] > feasibility_tolerance) {
                return {OpfEnding::infeasible, std::move(x)};
            }
        }
        bool refined = false;
        double objective = 0;
        for (std::size_t unit = 0; unit < cuts.size(); ++unit) {
            const Curve& curve = model.units[unit].curve;
            objective += model.scale * curve(x[model.power(unit)] * model.base_mva());
            refined |= model.options.segments == 0 && is_curved(curve) && refine(cuts[unit], x[model.power(unit)]);
        }
        monitor.record(objective);
        if (!refined || round == most_refinements) {
            return {OpfEnding::converged, std::move(x), found->duals};
        }
    }
}

} // namespace luciole::dispatch
