#include "core/planning/year/representative_steps.h"

#include "core/base/numbers.h"
#include "core/numerics/linear_program.h"
#include "core/time/time_steps.h"

#include <map>

// Loss is very nearly a polynomial in the load, the output of the new unit and the other profiles: quadratic, with a
// little of the third and fourth degrees in the first two. So it is enough that the chosen steps give each of those
// monomials the sum that all the steps give it. That is a linear programme in the weights, and a basic solution has no
// more steps than there are monomials (Carathéodory).

namespace luciole::planning {
namespace {

using Feature = std::vector<double>; ///< By step.

/// Scaled to run from -1 to 1, or empty if it is constant.
Feature centred(Feature values) {
    const auto [least, most] = std::ranges::minmax(values);
    for (double& value : values) {
        value = (2 * value - least - most) / (most - least);
    }
    return least < most ? std::move(values) : Feature();
}

/// The load, the unit's output, the other DGs, and the few largest groups of loads but one, which the first implies.
std::vector<Feature> features_of(const Year& year, const Timeline& timeline) {
    constexpr std::size_t most_groups = 3;
    std::vector<Feature> features{{}, year.unit_output, {}};
    for (const StepCases::Totals& totals : timeline.totals()) {
        features[0].push_back(totals.load);
        features[2].push_back(totals.dg);
    }
    std::map<Id, double> kw_by_profile;
    for (const Load& load : year.network.loads) {
        kw_by_profile[load.profile != Id::none ? load.profile : year.network.properties.load_profile] +=
            std::abs(load.p_kw);
    }
    std::vector<std::pair<Id, double>> groups(kw_by_profile.begin(), kw_by_profile.end());
    std::ranges::stable_sort(groups, std::greater(), &std::pair<Id, double>::second);
    for (std::size_t group = 1; group < std::min(groups.size(), most_groups + 1); ++group) {
        std::ranges::transform(year.times.starts, std::back_inserter(features.emplace_back()),
                               [&](double hour) { return profile_value(year.network, groups[group].first, hour); });
    }
    std::ranges::transform(features, features.begin(), centred);
    return features;
}

/// Each as the features that it multiplies.
std::vector<std::vector<std::size_t>> monomials_of(const std::vector<Feature>& features) {
    constexpr std::size_t highest_degree = 4;
    std::vector<std::vector<std::size_t>> monomials(1);
    for (std::size_t shorter = 0; shorter < monomials.size(); ++shorter) {
        const std::vector<std::size_t> factors = monomials[shorter];
        const std::size_t end = factors.size() < 2 ? features.size() : factors.size() < highest_degree ? 2 : 0;
        for (std::size_t next = factors.empty() ? 0 : factors.back(); next < end; ++next) {
            if (!features[next].empty()) {
                monomials.emplace_back(factors).push_back(next);
            }
        }
    }
    return monomials;
}

std::vector<WeightedStep> evenly_spread(std::span<const double> weights, std::size_t stride) {
    std::vector<WeightedStep> steps;
    for (std::size_t first = 0; first < weights.size(); first += stride) {
        steps.push_back({first, sum(weights.subspan(first, std::min(stride, weights.size() - first)))});
    }
    return steps;
}

} // namespace

std::vector<WeightedStep> representative_steps(const Year& year, const Timeline& timeline,
                                               std::span<const double> weights, const std::stop_token& stop) {
    constexpr std::size_t few_steps = 24;
    constexpr double slack = 1e-7; // Features that repeat each other must not make it infeasible by rounding.
    const double total = sum(weights);
    if (weights.size() <= few_steps || total <= 0) {
        return evenly_spread(weights, weights.size() <= few_steps ? 1 : weights.size());
    }
    const std::vector<Feature> features = features_of(year, timeline);
    LinearProgram program;
    for (std::size_t step = 0; step < weights.size(); ++step) {
        // Steps near the middle of the cloud have the least of what is not matched.
        const auto squared = [&](const Feature& feature) {
            return feature.empty() ? 0 : feature[step] * feature[step];
        };
        program.add_column(std::pow(squared(features[0]) + squared(features[1]), 3), {.low = 0});
    }
    for (const std::vector<std::size_t>& factors : monomials_of(features)) {
        double mean = 0;
        for (std::size_t step = 0; step < weights.size(); ++step) {
            double value = 1;
            for (const std::size_t factor : factors) {
                value *= features[factor][step];
            }
            program.entries.push_back({static_cast<int>(program.rows.size()), static_cast<int>(step), value});
            mean += value * weights[step] / total;
        }
        program.add_row({mean - slack, mean + slack});
    }
    const std::optional<LinearSolution> solution = Simplex(stop).solve(program);
    if (!solution) {
        return evenly_spread(weights,
                             weights.size() / few_steps / 2 * 2 + 1); // An odd stride takes in every hour of the day.
    }
    std::vector<WeightedStep> steps;
    for (std::size_t step = 0; step < weights.size(); ++step) {
        if (solution->x[step] > slack) {
            steps.push_back({step, solution->x[step] * total});
        }
    }
    return steps;
}

} // namespace luciole::planning
