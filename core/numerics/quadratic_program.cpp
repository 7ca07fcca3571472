#include "core/numerics/quadratic_program.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

#include <array>
#include <numeric>
#include <optional>

// The dual active-set method of Goldfarb and Idnani: start from the free minimum and take in one violated constraint
// at a time, letting go of any whose multiplier would turn negative. With H = L Lᵀ and z = Lᵀ d, each step is a
// projection. The soft rows share one more variable t >= 0, which bounds their summed excess: the rows violated at d
// give the constraint (sum of those rows) <= t, so only a few of very many rows are ever held.

namespace luciole {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr double penalty = 1e5;
constexpr double tolerance = 1e-10;

/// normal·(d, t) <= bound, exceeded by `excess`.
struct Violated {
    VectorXd normal;
    double excess = tolerance;
};

std::optional<Violated> worst_violated(const QuadraticProgram& program, const std::vector<double>& d, double t) {
    const auto n = static_cast<Eigen::Index>(d.size());
    Violated worst;
    const auto consider = [&](double excess) {
        if (excess > worst.excess) {
            worst = {VectorXd::Zero(n + 1), excess};
            return true;
        }
        return false;
    };
    const auto row_of = [&](const QuadraticProgram::Rows& rows, std::size_t row) {
        return Eigen::Map<const VectorXd>(&rows.coefficients[row * d.size()], n);
    };
    for (Eigen::Index i = 0; i <= n; ++i) {
        if (consider(i < n ? program.low[i] - d[i] : -t)) {
            worst.normal[i] = -1;
        }
        if (i < n && consider(d[i] - program.high[i])) {
            worst.normal[i] = 1;
        }
    }
    for (std::size_t row = 0; row < program.hard.offsets.size(); ++row) {
        if (consider(program.hard.value(row, d))) {
            worst.normal.head(n) = row_of(program.hard, row);
        }
    }
    if (worst.normal.size() == 0 && consider(program.soft.excess(d) - t)) {
        worst.normal[n] = -1;
        for (std::size_t row = 0; row < program.soft.offsets.size(); ++row) {
            if (program.soft.value(row, d) > 0) {
                worst.normal.head(n) += row_of(program.soft, row);
            }
        }
    }
    return worst.normal.size() == 0 ? std::nullopt : std::optional(std::move(worst));
}

class ActiveSet {
public:
    explicit ActiveSet(Eigen::Index size) : normals_(size, size), multipliers_(size) {}

    /// Moves z onto the constraint and makes it active. False if rounding has made that impossible.
    bool add_constraint(const VectorXd& normal, double excess, VectorXd& z) {
        // Of the angle between the normal and the span of the active ones.
        constexpr double least_squared_sine = 1e-20;
        for (double multiplier = 0;;) {
            VectorXd coefficients(count_);
            if (count_ > 0) {
                coefficients = normals_.leftCols(count_).householderQr().solve(normal);
            }
            const VectorXd orthogonal = normal - normals_.leftCols(count_) * coefficients;
            const bool independent =
                count_ < z.size() && orthogonal.squaredNorm() > least_squared_sine * normal.squaredNorm();
            double step = independent ? excess / orthogonal.squaredNorm() : std::numeric_limits<double>::infinity();
            Eigen::Index released = -1;
            for (Eigen::Index j = 0; j < count_; ++j) {
                if (coefficients[j] > 0 && multipliers_[j] / coefficients[j] < step) {
                    step = multipliers_[j] / coefficients[j];
                    released = j;
                }
            }
            if (!std::isfinite(step)) {
                return false;
            }
            if (independent) {
                z -= step * orthogonal;
                excess -= step * orthogonal.squaredNorm();
            }
            multipliers_.head(count_) -= step * coefficients;
            multiplier += step;
            if (released < 0) {
                normals_.col(count_) = normal;
                multipliers_[count_++] = multiplier;
                return true;
            }
            normals_.col(released) = normals_.col(--count_);
            multipliers_[released] = multipliers_[count_];
        }
    }

private:
    MatrixXd normals_;
    VectorXd multipliers_;
    Eigen::Index count_ = 0;
};

} // namespace

double QuadraticProgram::Rows::value(std::size_t row, const std::vector<double>& d) const {
    return std::inner_product(d.begin(), d.end(), &coefficients[row * d.size()], offsets[row]);
}

double QuadraticProgram::Rows::excess(const std::vector<double>& d) const {
    double sum = 0;
    for (std::size_t row = 0; row < offsets.size(); ++row) {
        sum += std::max(value(row, d), 0.0);
    }
    return sum;
}

double QuadraticProgram::objective(const std::vector<double>& d) const {
    double sum = 0;
    for (std::size_t i = 0; i < d.size(); ++i) {
        sum += d[i] * (gradient[i] + std::inner_product(d.begin(), d.end(), &hessian[i * d.size()], 0.0) / 2);
    }
    return sum;
}

std::vector<double> QuadraticProgram::solve() const {
    constexpr double least_scale = 1e-100;
    constexpr std::array ridges{1e-8, 1e-6, 1e-4, 1e-2, 1.0, 1e2}; // Added to the diagonal in turn, until H factors.
    constexpr int base_rounds = 100;
    constexpr int rounds_per_variable = 20;
    const auto n = static_cast<Eigen::Index>(gradient.size());
    MatrixXd h = MatrixXd::Zero(n + 1, n + 1);
    VectorXd z(n + 1);
    h.topLeftCorner(n, n) = Eigen::Map<const MatrixXd>(hessian.data(), n, n);
    z.head(n) = -Eigen::Map<const VectorXd>(gradient.data(), n);
    const double scale = std::max((z.head(n).cwiseAbs() + h.diagonal().head(n).cwiseAbs()).maxCoeff(), least_scale);
    h /= scale;
    z /= scale;
    h(n, n) = penalty;
    z[n] = soft.offsets.empty() ? 0 : -penalty;
    Eigen::LLT<MatrixXd> factors;
    for (const double ridge : ridges) {
        h.diagonal().array() += ridge;
        if (factors.compute(h).info() == Eigen::Success) {
            break;
        }
    }
    factors.matrixL().solveInPlace(z);

    std::vector<double> d(n);
    ActiveSet active(n + 1);
    for (Eigen::Index rounds = 0; rounds < base_rounds + rounds_per_variable * n; ++rounds) {
        const VectorXd point = factors.matrixU().solve(z);
        std::copy_n(point.data(), n, d.begin());
        const std::optional<Violated> violated = worst_violated(*this, d, point[n]);
        if (!violated || !active.add_constraint(factors.matrixL().solve(violated->normal), violated->excess, z)) {
            break;
        }
    }
    for (Eigen::Index i = 0; i < n; ++i) {
        d[i] = std::isfinite(d[i]) ? std::clamp(d[i], low[i], high[i]) : 0;
    }
    return d;
}

} // namespace luciole
