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
    explicit Bfgs(Lagrangian& lagrangian) : lagrangian_(lagrangian), controls_(lagrangian.controls()) { forget(); }

    bool descend(Iterate& iterate) {
        if (step(iterate)) {
            return true;
        }
        // What was learnt under other multipliers may mislead, so try once without it, and keep it if that fails.
        std::vector<Vector> learnt = inverse_;
        forget();
        if (step(iterate)) {
            return true;
        }
        inverse_ = std::move(learnt);
        return false;
    }

private:
    void forget() {
        inverse_.assign(controls_.size(), Vector(controls_.size()));
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            inverse_[i][i] = std::pow(lagrangian_.size(controls_[i]), 2);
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
        if (dot(q, s) > 1e-10 * std::sqrt(dot(q, q) * dot(s, s))) {
            learn(s, q);
        }
        return share > 0;
    }

    void learn(const Vector& s, const Vector& q) {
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
    Lagrangian lagrangian(program);
    Bfgs bfgs(lagrangian);
    return lagrangian.minimise(start, monitor, 5000, [&](Iterate& iterate) { return bfgs.descend(iterate); });
}

} // namespace luciole::dispatch
