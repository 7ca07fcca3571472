#include "core/base/numbers.h"
#include "core/dispatch/opf/methods/lagrangian.h"

#include <numeric>

// BFGS on the controls, with a load flow at each point. It steps along d = -H ∇F, where H stands for the inverse of
// the second derivatives. With s the step and q the change of gradient,
//
//     H += (1 + qᵀHq / qᵀs) s sᵀ / qᵀs - (H q sᵀ + s qᵀH) / qᵀs
//
// which is the inverse of M += q qᵀ / qᵀs - M s sᵀM / sᵀMs. The Wolfe line search keeps qᵀs positive.

namespace luciole::dispatch {
namespace {

class Bfgs {
public:
    explicit Bfgs(Lagrangian& lagrangian) : lagrangian_(lagrangian), controls_(lagrangian.controls()) {
        reset_inverse();
    }

    bool descend(Iterate& iterate) {
        if (step(iterate)) {
            return true;
        }
        // An H built under other multipliers may mislead, so try once with a fresh one. If that fails too, restore it.
        std::vector<Vector> saved = inverse_;
        reset_inverse();
        if (step(iterate)) {
            return true;
        }
        inverse_ = std::move(saved);
        return false;
    }

private:
    void reset_inverse() {
        inverse_.assign(controls_.size(), Vector(controls_.size()));
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            inverse_[i][i] = std::pow(lagrangian_.variable_scale(controls_[i]), 2);
        }
    }

    Vector of_controls(const Vector& values) const {
        Vector picked;
        for (const int variable : controls_) {
            picked.push_back(values[variable]);
        }
        return picked;
    }

    bool step(Iterate& iterate) {
        constexpr double least_cosine = 1e-10; // Between q and s, so that an update keeps H positive definite.
        const Vector gradient = of_controls(iterate.gradient);
        Vector direction(iterate.x.size());
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            direction[controls_[i]] = -dot(inverse_[i], gradient);
        }
        const double share = lagrangian_.line_search(iterate, direction);
        Vector s = of_controls(direction);
        Vector q = of_controls(iterate.gradient);
        for (std::size_t i = 0; i < s.size(); ++i) {
            s[i] *= share;
            q[i] -= gradient[i];
        }
        if (dot(q, s) > least_cosine * std::sqrt(dot(q, q) * dot(s, s))) {
            update_inverse(s, q);
        }
        return share > 0;
    }

    void update_inverse(const Vector& s, const Vector& q) {
        Vector hq;
        for (const Vector& row : inverse_) {
            hq.push_back(dot(row, q));
        }
        const double qs = dot(q, s);
        const double growth = 1 + dot(q, hq) / qs;
        for (std::size_t i = 0; i < s.size(); ++i) {
            for (std::size_t j = 0; j < s.size(); ++j) {
                inverse_[i][j] += (growth * s[i] * s[j] - hq[i] * s[j] - s[i] * hq[j]) / qs;
            }
        }
    }

    Lagrangian& lagrangian_;
    const std::vector<int>& controls_;
    std::vector<Vector> inverse_;
};

} // namespace

Solution quasi_newton(const AcProgram& program, const Vector& start, Monitor& monitor) {
    constexpr int most_steps = 5000;
    Lagrangian lagrangian(program);
    Bfgs bfgs(lagrangian);
    return lagrangian.minimise(start, monitor, most_steps, [&](Iterate& iterate) { return bfgs.descend(iterate); });
}

} // namespace luciole::dispatch
