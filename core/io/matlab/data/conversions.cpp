#include "core/io/matlab/data/conversions.h"

#include "core/base/rounding.h"

#include <algorithm>
#include <cmath>

namespace luciole::matlab {

double usual_factor(const Matrix& before, const Matrix& after, std::size_t column) {
    std::vector<double> factors;
    for (std::size_t row = 0; row < before.rows; ++row) {
        if (const double factor = after(row, column) / before(row, column); std::isnormal(factor)) {
            factors.push_back(factor);
        }
    }
    const auto middle = factors.begin() + std::ssize(factors) / 2;
    std::ranges::nth_element(factors, middle);
    return factors.empty() ? 1 : *middle;
}

Conversion conversion_in(double factor, const ScriptBases& bases) {
    const double size = std::abs(factor);
    const auto distance = [size](const Conversion& each) { return std::abs(std::log(size / each.factor)); };
    const auto is_exact = [&](const Conversion& each) { return distance(each) < 1e-6; };
    if (!std::isnormal(size) || is_exact({})) {
        return {};
    }
    std::vector<Conversion> of_powers{{1e-3}, {1e3}};
    if (bases.mva > 0) {
        of_powers.insert(of_powers.begin(), {{1 / bases.mva, "MW"}, {1e-3 / bases.mva, "kW"}, {1e-6 / bases.mva, "W"}});
    }
    Conversion nearest = *std::ranges::min_element(of_powers, {}, distance);
    if (std::ranges::any_of(bases.ohms, [&](double ohms) { return is_exact({1 / ohms}); })) {
        return {size, is_exact(nearest) ? "" : "ohm"};
    }
    // From per unit back to ohms, or between siemens, microsiemens and per unit.
    const auto is_by_base = [&](double ohms) {
        return is_exact({ohms}) || is_exact({1e6 / ohms}) || is_exact({ohms / 1e6});
    };
    if (!is_exact(nearest) && std::ranges::any_of(bases.ohms, is_by_base)) {
        return {size};
    }
    if (bases.mva > 0 && !is_exact(nearest) && (is_exact({1e3 * bases.mva}) || is_exact({1e6 * bases.mva}))) {
        return {size, "pu"};
    }
    // No study makes a load twenty times what it was, and few make it three times.
    const bool is_large = distance({}) > std::log(20.0);
    if (is_exact(nearest) || (is_large && distance(nearest) < std::log(3.1))) {
        return nearest;
    }
    const bool is_decimal = is_exact({std::pow(10.0, std::round(std::log10(size)))});
    return is_large ? Conversion{size, "", !is_decimal} : Conversion();
}

void undo(const Conversion& conversion, Matrix& matrix, std::size_t column) {
    constexpr int digits = 13;
    for (std::size_t cell = column; cell < matrix.cells.size(); cell += matrix.columns) {
        matrix.cells[cell] = tidied(matrix.cells[cell] / conversion.factor, digits);
        if (matrix.is_complex()) {
            matrix.imaginary[cell] = tidied(matrix.imaginary[cell] / conversion.factor, digits);
        }
    }
}

} // namespace luciole::matlab
