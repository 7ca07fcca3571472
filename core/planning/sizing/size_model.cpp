#include "core/planning/sizing/size_model.h"

#include <numeric>

namespace luciole::planning {
namespace {

/// The P part and the Q part, each multiplied on its own, then added.
double paired(Complex a, Complex b, Complex c = {1, 1}) {
    return a.real() * b.real() * c.real() + a.imag() * b.imag() * c.imag();
}

} // namespace

SizeModel::SizeModel(const PlanSpace& space, Evaluator& evaluator)
    : space_(space), evaluator_(evaluator), gradient_(space.variables.size()),
      hessian_(space.variables.size() * space.variables.size()) {}

void SizeModel::linearise(const Plan& plan) {
    // Starting afresh each time keeps even the last bit of a result from depending on what this thread did before.
    sites_.assign(plan.sites.size(), -1);
    if (origin_ == plan || space_.variables.empty()) {
        return;
    }
    if (!loss_) {
        loss_ = make_loss_model(space_);
    }
    origin_ = plan;
    loss_->linearise(plan.open, evaluator_.operating_point(plan));
}

void SizeModel::move_to(const std::vector<int>& sites) {
    const std::vector<Variable>& variables = space_.variables;
    const std::size_t count = variables.size();
    const double weight = space_.typical.loss_cost.real();
    for (std::size_t i = 0; i < count; ++i) {
        const Variable& moved = variables[i];
        const int node = sites[moved.unit];
        if (node == sites_[moved.unit]) {
            continue;
        }
        double slope = paired(moved.direction, loss_->gradient(node));
        for (std::size_t j = 0; j < count; ++j) {
            const Variable& other = variables[j];
            const auto curvature = [&](int fixed) {
                return paired(moved.direction, other.direction, loss_->curvature(fixed, node));
            };
            const double at_origin = curvature(origin_->sites[other.unit]);
            slope -= at_origin * origin_->sizes[j];
            hessian_[i * count + j] = hessian_[j * count + i] =
                weight * (sites[other.unit] == origin_->sites[other.unit] ? at_origin : curvature(sites[other.unit]));
        }
        gradient_[i] = weight * slope + moved.cost;
    }
    sites_ = sites;
}

const std::vector<double>& SizeModel::hessian(const Plan& plan) {
    move_to(plan.sites);
    return hessian_;
}

double SizeModel::resize(Plan& plan, int rounds) {
    constexpr double least_curvature = 1e-30;
    move_to(plan.sites);
    Sizes& x = plan.sizes;
    const std::size_t count = x.size();
    const auto hessian_times_x = [&](std::size_t i) {
        return std::inner_product(x.begin(), x.end(), &hessian_[i * count], 0.0);
    };
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < count; ++i) {
            const Variable& variable = space_.variables[i];
            const double curvature = std::max(hessian_[i * count + i], least_curvature);
            x[i] = std::clamp(x[i] - (gradient_[i] + hessian_times_x(i)) / curvature, variable.low, variable.high);
        }
    }
    space_.fit(x);
    double cost = 0;
    for (std::size_t i = 0; i < count; ++i) {
        cost += x[i] * (gradient_[i] + hessian_times_x(i) / 2);
    }
    constexpr double work_per_variable = 0.3;
    constexpr double work_per_update = 0.08;
    constexpr double work_per_hessian_term = 0.005;
    evaluator_.add_work(
        static_cast<double>(count) *
        (work_per_variable + rounds * (work_per_update + work_per_hessian_term * static_cast<double>(count))));
    return cost;
}

} // namespace luciole::planning
