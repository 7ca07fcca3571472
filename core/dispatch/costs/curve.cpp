#include "core/dispatch/costs/curve.h"

#include <algorithm>
#include <cmath>

namespace luciole::dispatch {
namespace {

using Corner = std::pair<double, double>;

double slope_between(const Corner& left, const Corner& right) {
    return (right.second - left.second) / (right.first - left.first);
}

std::size_t segment_at(const std::vector<Corner>& corners, double p) {
    std::size_t corner = 0;
    while (corner + 2 < corners.size() && corners[corner + 1].first <= p) {
        ++corner;
    }
    return corner;
}

std::vector<Corner> lower_hull(const std::vector<Corner>& corners) {
    std::vector<Corner> hull;
    for (const Corner& corner : corners) {
        while (hull.size() > 1 &&
               slope_between(hull[hull.size() - 2], hull.back()) >= slope_between(hull.back(), corner)) {
            hull.pop_back();
        }
        hull.push_back(corner);
    }
    return hull;
}

} // namespace

double Curve::smooth(double p, int order) const {
    double sum = 0;
    for (int power = static_cast<int>(polynomial.size()) - 1; power >= order; --power) {
        double coefficient = polynomial[power];
        for (int k = 0; k < order; ++k) {
            coefficient *= power - k;
        }
        sum = sum * p + coefficient;
    }
    return d == 0 ? sum : sum + d * std::pow(e, order) * std::exp(e * p);
}

double Curve::segment_slope(std::size_t corner) const {
    return slope_between(corners[corner], corners[corner + 1]);
}

double Curve::operator()(double p) const {
    if (corners.empty()) {
        return smooth(p);
    }
    const std::size_t corner = segment_at(corners, p);
    return smooth(p) + corners[corner].second + segment_slope(corner) * (p - corners[corner].first);
}

double Curve::slope(double p) const {
    return smooth(p, 1) + (corners.empty() ? 0 : segment_slope(segment_at(corners, p)));
}

double Curve::output_at(double price, double low, double high, double extra_curvature) const {
    if (corners.empty() && d == 0 && polynomial.size() <= 3) {
        const double gain = price - (polynomial.size() > 1 ? polynomial[1] : 0);
        const double curvature = extra_curvature + (polynomial.size() > 2 ? 2 * polynomial[2] : 0);
        if (curvature > 0) {
            return std::clamp(gain / curvature, low, high);
        }
        return gain > curvature * (low + high) / 2 ? high : low;
    }
    if (polynomial.empty() && d == 0 && extra_curvature == 0 && !corners.empty()) {
        std::size_t corner = 0;
        while (corner + 1 < corners.size() && segment_slope(corner) < price) {
            ++corner;
        }
        if (corner + 1 == corners.size()) {
            return high;
        }
        return corner == 0 ? low : std::clamp(corners[corner].first, low, high);
    }
    constexpr int halvings = 50;
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (low + high) / 2;
        (slope(middle) + extra_curvature * middle < price ? low : high) = middle;
    }
    return (low + high) / 2;
}

Curve cost_curve(const Cost& cost) {
    if (cost.points.size() == 1) {
        return {.polynomial = {cost.points.front().second}};
    }
    return {.polynomial = cost.polynomial, .corners = cost.points};
}

Curve emission_curve(const Emission& emission) {
    return {.polynomial = {emission.a, emission.b, emission.c}, .d = emission.d, .e = emission.e};
}

Curve blend(const Cost& cost, double cost_weight, const Emission& emission, double emission_weight) {
    Curve curve = cost_weight == 0 ? Curve() : cost_curve(cost);
    curve.corners = lower_hull(curve.corners);
    for (Corner& corner : curve.corners) {
        corner.second *= cost_weight;
    }
    for (double& coefficient : curve.polynomial) {
        coefficient *= cost_weight;
    }
    if (emission_weight != 0) {
        curve.polynomial.resize(std::max<std::size_t>(curve.polynomial.size(), 3));
        curve.polynomial[0] += emission_weight * emission.a;
        curve.polynomial[1] += emission_weight * emission.b;
        curve.polynomial[2] += emission_weight * emission.c;
        curve.d = emission_weight * emission.d;
        curve.e = emission.e;
    }
    return curve;
}

bool is_nonconvex(const Cost& cost) {
    constexpr double relative_rounding = 1e-5;
    const Curve hull = blend(cost, 1);
    return std::ranges::any_of(cost.points, [&](const Corner& corner) {
        return corner.second - hull(corner.first) > relative_rounding * (1 + std::abs(corner.second));
    });
}

} // namespace luciole::dispatch
