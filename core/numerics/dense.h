#pragma once

#include <complex>
#include <vector>

namespace luciole {

/// A small square matrix, row by row.
class ComplexMatrix {
public:
    ComplexMatrix() = default;
    explicit ComplexMatrix(int order) : order_(order), values_(static_cast<std::size_t>(order) * order) {}

    int order() const { return order_; }
    std::complex<double>& operator()(int row, int column) { return values_[row * order_ + column]; }
    std::complex<double> operator()(int row, int column) const { return values_[row * order_ + column]; }
    const std::vector<std::complex<double>>& values() const { return values_; }

    void scale(std::complex<double> factor);
    /// Of a singular one, the result is not finite.
    void invert();
    bool is_finite() const;
    /// Kron's reduction: the others then behave as they do while that one's right-hand side is zero. Its own row and
    /// column become zero.
    void eliminate(int index);

private:
    int order_ = 0;
    std::vector<std::complex<double>> values_;
};

} // namespace luciole
