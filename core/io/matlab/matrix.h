#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The values of the MATLAB subset and what can be done with them. Whatever takes a `line` throws LineFault there.

namespace luciole::matlab {

/// Numbers or, where `texts` is not empty, one text for each cell.
struct Matrix {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<double> cells; ///< Row by row.
    std::vector<std::string> texts;
    std::vector<int> lines;        ///< Where each row was written, if that is known.
    std::vector<double> imaginary; ///< Of each cell, or empty if all are real.
    bool logical = false;          ///< The result of a comparison, which as an index picks where it is true.

    static Matrix scalar(double value) { return {.rows = 1, .columns = 1, .cells = {value}}; }
    /// Refuses a size that no case needs.
    static Matrix filled(double rows, double columns, double value, int line);

    double operator()(std::size_t row, std::size_t column) const { return cells[row * columns + column]; }
    double& operator()(std::size_t row, std::size_t column) { return cells[row * columns + column]; }
    bool is_scalar() const { return cells.size() == 1; }
    bool is_complex() const { return !imaginary.empty(); }
    /// This matrix, refused if it holds text or complex numbers.
    const Matrix& numeric(int line) const;
    double only_number(int line) const;
};

Matrix real_part(Matrix matrix);
Matrix imaginary_part(Matrix matrix);
/// The two are of one size.
Matrix complex_of(Matrix real, const Matrix& imaginary);

/// What stands between the brackets of A(...): one or two indices, each absent for a bare colon.
using Indices = std::vector<std::optional<Matrix>>;

Matrix select(const Matrix& matrix, const Indices& indices, int line);
/// A(indices) = value. It grows A as needed, and deletes rows or columns if the value is [].
void assign(Matrix& matrix, const Indices& indices, const Matrix& value, int line);

/// Without conjugating.
Matrix transposed(const Matrix& matrix, int line);
/// Puts `part` to the right of `matrix`, or below it.
void append_columns(Matrix& matrix, const Matrix& part, int line);
void append_rows(Matrix& matrix, const Matrix& part, int line);

} // namespace luciole::matlab
