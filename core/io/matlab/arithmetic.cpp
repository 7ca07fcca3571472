#include "core/io/matlab/arithmetic.h"

#include "core/io/text/source_lines.h"

#include <cmath>
#include <map>
#include <numbers>
#include <numeric>

namespace luciole::matlab {
namespace {

using Binary = double (*)(double, double);

struct Operator {
    int precedence = 0;
    Binary apply = nullptr;
};

template <class Function>
double as_number(double a, double b) {
    return static_cast<double>(Function()(a, b));
}

double power(double a, double b) {
    return std::pow(a, b);
}

const std::map<std::string_view, Operator> operators{
    {"||", {1, as_number<std::logical_or<>>}},
    {"&&", {2, as_number<std::logical_and<>>}},
    {"|", {3, as_number<std::logical_or<>>}},
    {"&", {4, as_number<std::logical_and<>>}},
    {"==", {5, as_number<std::equal_to<>>}},
    {"~=", {5, as_number<std::not_equal_to<>>}},
    {"!=", {5, as_number<std::not_equal_to<>>}},
    {"<", {5, as_number<std::less<>>}},
    {"<=", {5, as_number<std::less_equal<>>}},
    {">", {5, as_number<std::greater<>>}},
    {">=", {5, as_number<std::greater_equal<>>}},
    {":", {range_precedence}},
    {"+", {7, as_number<std::plus<>>}},
    {"-", {7, as_number<std::minus<>>}},
    {"*", {8, as_number<std::multiplies<>>}},
    {".*", {8, as_number<std::multiplies<>>}},
    {"/", {8, as_number<std::divides<>>}},
    {"./", {8, as_number<std::divides<>>}},
    {"^", {power_precedence, power}},
    {".^", {power_precedence, power}},
};

constexpr double degree = std::numbers::pi / 180;
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

const std::map<std::string_view, double> constants{
    {"pi", std::numbers::pi}, {"Inf", unlimited}, {"inf", unlimited}, {"NaN", not_a_number},
    {"nan", not_a_number},    {"true", 1},        {"false", 0},       {"eps", std::numeric_limits<double>::epsilon()},
};

const std::map<std::string_view, double (*)(double)> cell_functions{
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"abs", [](double x) { return std::abs(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"tan", [](double x) { return std::tan(x); }},
    {"asin", [](double x) { return std::asin(x); }},
    {"acos", [](double x) { return std::acos(x); }},
    {"atan", [](double x) { return std::atan(x); }},
    {"sind", [](double x) { return std::sin(x * degree); }},
    {"cosd", [](double x) { return std::cos(x * degree); }},
    {"tand", [](double x) { return std::tan(x * degree); }},
    {"asind", [](double x) { return std::asin(x) / degree; }},
    {"acosd", [](double x) { return std::acos(x) / degree; }},
    {"atand", [](double x) { return std::atan(x) / degree; }},
    {"deg2rad", [](double x) { return x * degree; }},
    {"rad2deg", [](double x) { return x / degree; }},
    {"round", [](double x) { return std::round(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"isinf", [](double x) { return std::isinf(x) ? 1.0 : 0.0; }},
    {"isnan", [](double x) { return std::isnan(x) ? 1.0 : 0.0; }},
};

const std::map<std::string_view, Binary> reductions{
    {"sum", as_number<std::plus<>>},
    {"min", [](double a, double b) { return std::fmin(a, b); }},
    {"max", [](double a, double b) { return std::fmax(a, b); }},
};

/// Cell by cell. A side of length 1 is repeated to match the other.
Matrix combine(Binary apply, const Matrix& left, const Matrix& right, int line) {
    const auto common = [&](std::size_t a, std::size_t b) {
        if (a != b && a != 1 && b != 1) {
            throw LineFault{line, Text::tr("The two sides of an operation differ in size.")};
        }
        return static_cast<double>(a == 1 ? b : a);
    };
    Matrix result = Matrix::filled(common(left.rows, right.rows), common(left.columns, right.columns), 0, line);
    result.lines = left.rows == result.rows && !left.lines.empty() ? left.lines : right.lines;
    result.lines.resize(result.lines.size() == result.rows ? result.rows : 0);
    for (std::size_t row = 0; row < result.rows; ++row) {
        for (std::size_t column = 0; column < result.columns; ++column) {
            result(row, column) =
                apply(left(row % left.rows, column % left.columns), right(row % right.rows, column % right.columns));
        }
    }
    return result;
}

Matrix product(const Matrix& left, const Matrix& right, int line) {
    if (left.columns != right.rows) {
        throw LineFault{line, Text::tr("The two sides of an operation differ in size.")};
    }
    Matrix result = Matrix::filled(static_cast<double>(left.rows), static_cast<double>(right.columns), 0, line);
    for (std::size_t row = 0; row < result.rows; ++row) {
        for (std::size_t inner = 0; inner < left.columns; ++inner) {
            for (std::size_t column = 0; column < result.columns; ++column) {
                result(row, column) += left(row, inner) * right(inner, column);
            }
        }
    }
    return result;
}

/// Sums, products and quotients, from those of the real and imaginary parts.
Matrix apply_to_complex(std::string_view symbol, const Matrix& left, const Matrix& right, int line) {
    const auto apply = [line](std::string_view each, const Matrix& a, const Matrix& b) {
        return apply_operator(each, a, b, line);
    };
    const Matrix a = real_part(left);
    const Matrix b = imaginary_part(left);
    const Matrix c = real_part(right);
    const Matrix d = imaginary_part(right);
    if (symbol == "+" || symbol == "-") {
        return complex_of(apply(symbol, a, c), apply(symbol, b, d));
    }
    if (symbol.ends_with('*')) {
        return complex_of(apply("-", apply(symbol, a, c), apply(symbol, b, d)),
                          apply("+", apply(symbol, a, d), apply(symbol, b, c)));
    }
    if (!symbol.ends_with('/')) {
        throw LineFault{line, Text::tr("There are complex numbers where real ones are needed.")};
    }
    if (!right.is_complex()) {
        return complex_of(apply(symbol, a, c), apply(symbol, b, c));
    }
    const Matrix square = apply("+", apply(".*", c, c), apply(".*", d, d));
    return apply(symbol, apply(".*", left, conjugate(right)), square);
}

Matrix repeated(const Matrix& tile, double down, double across, int line) {
    Matrix result = Matrix::filled(static_cast<double>(tile.rows) * std::floor(down),
                                   static_cast<double>(tile.columns) * std::floor(across), 0, line);
    for (std::size_t i = 0; i < result.cells.size(); ++i) {
        result.cells[i] = tile(i / result.columns % tile.rows, i % result.columns % tile.columns);
    }
    return result;
}

Matrix places_of_nonzeros(const Matrix& vector, int line) {
    Matrix places;
    for (std::size_t i = 0; i < vector.cells.size(); ++i) {
        if (vector.cells[i] != 0) {
            places.cells.push_back(static_cast<double>(i + 1));
        }
    }
    places.rows = places.cells.size();
    places.columns = 1;
    return vector.rows == 1 ? transposed(places, line) : places;
}

std::optional<Matrix> call_with_one(std::string_view name, Matrix x, int line) {
    const auto count = [](std::size_t number) { return Matrix::scalar(static_cast<double>(number)); };
    const bool is_vector = std::min(x.rows, x.columns) == 1;
    if (const auto found = cell_functions.find(name); found != cell_functions.end()) {
        std::ranges::transform(x.cells, x.cells.begin(), found->second);
        x.logical = name.starts_with("is");
        return x;
    }
    if (const auto found = reductions.find(name); found != reductions.end() && is_vector) {
        return Matrix::scalar(std::accumulate(x.cells.begin() + 1, x.cells.end(), x.cells[0], found->second));
    }
    if (name == "find" && is_vector) {
        return places_of_nonzeros(x, line);
    }
    if (name == "size") {
        return Matrix{.rows = 1, .columns = 2, .cells = {static_cast<double>(x.rows), static_cast<double>(x.columns)}};
    }
    if (name == "numel" || name == "length") {
        return count(name == "numel" || x.cells.empty() ? x.cells.size() : std::max(x.rows, x.columns));
    }
    return std::nullopt;
}

std::optional<Matrix> call_with_two(std::string_view name, const Matrix& a, const Matrix& b, int line) {
    if (name == "min" || name == "max") {
        return combine(reductions.at(name), a, b, line);
    }
    if (name == "complex") {
        return apply_operator("+", a, apply_operator("*", b, call_function("i", {}, line), line), line);
    }
    if (name == "zeros" || name == "ones") {
        return Matrix::filled(a.only_number(line), b.only_number(line), name == "ones" ? 1 : 0, line);
    }
    if (name == "size" && (b.only_number(line) == 1 || b.only_number(line) == 2)) {
        return Matrix::scalar(static_cast<double>(b.cells[0] == 1 ? a.rows : a.columns));
    }
    return std::nullopt;
}

} // namespace

int precedence(std::string_view symbol) {
    const auto found = operators.find(symbol);
    return found == operators.end() ? 0 : found->second.precedence;
}

Matrix apply_operator(std::string_view symbol, const Matrix& left, const Matrix& right, int line) {
    if ((symbol == "/" && !right.is_scalar()) || (symbol == "^" && !(left.is_scalar() && right.is_scalar()))) {
        throw LineFault{line, Text::tr("Matrix algebra with “%1” is not supported. To work cell by cell, write “.%1”.")
                                  .arg(std::string(symbol))};
    }
    if (left.is_complex() || right.is_complex()) {
        return apply_to_complex(symbol, left, right, line);
    }
    if (symbol == "*" && !left.is_scalar() && !right.is_scalar()) {
        return product(left.numeric(line), right.numeric(line), line);
    }
    const Operator& operation = operators.at(symbol);
    Matrix result = combine(operation.apply, left.numeric(line), right.numeric(line), line);
    result.logical = operation.precedence < range_precedence;
    return result;
}

Matrix conjugate(Matrix matrix) {
    std::ranges::transform(matrix.imaginary, matrix.imaginary.begin(), std::negate());
    return matrix;
}

Matrix range(double first, double step, double last, int line) {
    constexpr double rounding = 1e-10;
    Matrix steps = Matrix::filled(1, step == 0 ? 0 : std::floor((last - first) / step + rounding) + 1, 0, line);
    for (std::size_t i = 0; i < steps.columns; ++i) {
        steps.cells[i] = first + static_cast<double>(i) * step;
    }
    return steps;
}

Matrix call_function(std::string_view name, const std::vector<Matrix>& arguments, int line) {
    std::optional<Matrix> result;
    if (arguments.empty() && constants.contains(name)) {
        result = Matrix::scalar(constants.at(name));
        result->logical = name == "true" || name == "false";
    } else if (arguments.empty() && (name == "i" || name == "j")) {
        result = complex_of(Matrix::scalar(0), Matrix::scalar(1));
    } else if (arguments.size() == 1 && (name == "real" || name == "imag")) {
        result = name == "real" ? real_part(arguments[0]) : imaginary_part(arguments[0]);
    } else if (arguments.size() == 3 && name == "repmat") {
        result =
            repeated(arguments[0].numeric(line), arguments[1].only_number(line), arguments[2].only_number(line), line);
    } else if (arguments.size() == 1 && (name == "zeros" || name == "ones")) {
        result = call_with_two(name, arguments[0], arguments[0], line);
    } else if (arguments.size() == 1 && arguments[0].texts.empty()) {
        result = call_with_one(name, arguments[0].numeric(line), line);
    } else if (arguments.size() == 2 && arguments[0].texts.empty()) {
        result = call_with_two(name, arguments[0].numeric(line), arguments[1].numeric(line), line);
    }
    if (!result) {
        throw LineFault{line, Text::tr("“%1” has no value here, and is not a function that can be evaluated this way.")
                                  .arg(std::string(name))};
    }
    return std::move(*result);
}

} // namespace luciole::matlab
