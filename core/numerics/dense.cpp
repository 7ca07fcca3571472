#include "core/numerics/dense.h"

#include <Eigen/LU>

#include <algorithm>

namespace luciole {
namespace {

template <int order>
void invert_in_place(std::complex<double>* values, int size) {
    Eigen::Map<Eigen::Matrix<std::complex<double>, order, order>> matrix(values, size, size);
    matrix = matrix.inverse().eval();
}

} // namespace

void ComplexMatrix::scale(std::complex<double> factor) {
    std::ranges::for_each(values_, [factor](std::complex<double>& value) { value *= factor; });
}

void ComplexMatrix::invert() {
    switch (order_) {
    case 1: values_[0] = 1.0 / values_[0]; break;
    case 2: invert_in_place<2>(values_.data(), order_); break;
    case 3: invert_in_place<3>(values_.data(), order_); break;
    default: invert_in_place<Eigen::Dynamic>(values_.data(), order_);
    }
}

bool ComplexMatrix::is_finite() const {
    return std::ranges::all_of(values_, [](std::complex<double> value) { return std::isfinite(std::norm(value)); });
}

void ComplexMatrix::eliminate(int index) {
    ComplexMatrix& matrix = *this;
    const std::complex<double> pivot = matrix(index, index);
    for (int row = 0; row < order_ && pivot != 0.0; ++row) {
        const std::complex<double> factor = matrix(row, index) / pivot;
        for (int column = 0; column < order_ && row != index; ++column) {
            matrix(row, column) -= factor * matrix(index, column);
        }
    }
    for (int other = 0; other < order_; ++other) {
        matrix(index, other) = matrix(other, index) = 0;
    }
}

} // namespace luciole
