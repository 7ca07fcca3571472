#include "core/dispatch/opf/model/branch_power.h"

// With series admittance y, charging b, ratio τ, and δ = θf - θt - shift,
//
//     Sf = conj(y + jb/2) vf² / τ² - conj(y) vf vt / τ exp(jδ)
//     St = conj(y + jb/2) vt²      - conj(y) vf vt / τ exp(-jδ)
//
// Each term has the form T = c vf^a vt^b τ^k exp(jsδ). With r the derivatives of log T, which are ±js for the angles
// and a/vf, b/vt and k/τ for the others, ∇T = T r and ∇²T = T (r rᵀ - diag(a/vf², b/vt², k/τ²)).

namespace luciole::dispatch {

BranchPower::BranchPower(const OpfModel& model, std::size_t branch, const Vector& x) {
    const GridBranch& line = model.grid.branches[branch];
    const auto [tap_variable, shift_variable] = model.controls[branch];
    variables_ = {line.from,    line.to,       model.magnitude(line.from), model.magnitude(line.to),
                  tap_variable, shift_variable};
    const double from = x[variables_[2]];
    const double to = x[variables_[3]];
    const double tap = tap_variable < 0 ? line.tap : x[tap_variable];
    const double delta = x[line.from] - x[line.to] - (shift_variable < 0 ? line.shift : x[shift_variable]);
    inverses_ = {0, 0, 1 / from, 1 / to, 1 / tap, 0};

    const Complex series = std::conj(line.series_admittance());
    const Complex own = series + std::conj(line.end_shunt());
    const Complex mutual = -series * (from * to / tap);
    const Complex rotation(std::cos(delta), std::sin(delta));
    own_ = {own * (from * from / (tap * tap)), own * (to * to)};
    mutual_ = {mutual * rotation, mutual * std::conj(rotation)};
}

std::array<BranchPower::Term, 2> BranchPower::terms(int end, bool per_volt) const {
    const Complex angle_rate(0, end == 0 ? 1 : -1);
    std::array<Term, 2> terms{
        Term{own_[end], {}},
        Term{mutual_[end], {angle_rate, -angle_rate, inverses_[2], inverses_[3], -inverses_[4], -angle_rate}},
    };
    terms[0].log_gradient[2 + end] = 2 * inverses_[2 + end];
    terms[0].log_gradient[4] = end == 0 ? -2 * inverses_[4] : 0;
    if (per_volt) {
        for (Term& term : terms) {
            term.value *= inverses_[2 + end];
            term.log_gradient[2 + end] -= inverses_[2 + end];
        }
    }
    return terms;
}

Complex BranchPower::value(int end, bool per_volt) const {
    return (own_[end] + mutual_[end]) * (per_volt ? inverses_[2 + end] : 1);
}

BranchPower::Gradient BranchPower::gradient(int end, bool per_volt) const {
    Gradient sum{};
    for (const Term& term : terms(end, per_volt)) {
        for (int a = 0; a < size; ++a) {
            sum[a] += term.value * term.log_gradient[a];
        }
    }
    return sum;
}

void BranchPower::add_hessian(int end, bool per_volt, Complex weight, Hessian& hessian) const {
    for (const Term& term : terms(end, per_volt)) {
        for (int a = 0; a < size; ++a) {
            const Complex slope = std::conj(weight) * term.value * term.log_gradient[a];
            for (int b = 0; b <= a; ++b) {
                hessian[a][b] += (slope * term.log_gradient[b]).real();
            }
            hessian[a][a] -= slope.real() * inverses_[a];
        }
    }
}

} // namespace luciole::dispatch
