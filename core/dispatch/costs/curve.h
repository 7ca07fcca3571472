#pragma once

#include "core/model/market_data.h"

#include <cstddef>

namespace luciole::dispatch {

inline constexpr double kw_per_mw = 1000;

/// What a unit costs or emits in an hour, with P in MW: a smooth part, plus a piecewise-linear one whose end
/// segments go on without limit.
struct Curve {
    std::vector<double> polynomial;
    double d = 0; ///< The smooth part is the polynomial plus d exp(e P).
    double e = 0;
    std::vector<std::pair<double, double>> corners; ///< None, or at least two.

    double operator()(double p) const;
    double slope(double p) const;
    /// The smooth part's derivative of that order.
    double smooth(double p, int order = 0) const;
    /// Of the segment that starts at this corner.
    double segment_slope(std::size_t corner) const;

    /// The output P from `low` to `high`, both finite, that minimises curve(P) - price P + extra_curvature P² / 2.
    /// Any curve but a parabola must be convex.
    double output_at(double price, double low, double high, double extra_curvature = 0) const;
};

Curve cost_curve(const Cost& cost);
Curve emission_curve(const Emission& emission);

/// cost_weight F + emission_weight E, without the corners of F that lie above its convex hull.
Curve blend(const Cost& cost, double cost_weight, const Emission& emission = {}, double emission_weight = 0);

/// Whether a corner lies above the convex hull by more than the rounding of the data, so that `blend` changes the cost.
bool is_nonconvex(const Cost& cost);

} // namespace luciole::dispatch
