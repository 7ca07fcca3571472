#include "core/io/matlab/matrix.h"

#include "core/io/text/source_lines.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace luciole::matlab {
namespace {

constexpr double most_cells = 2e7;

using Positions = std::vector<std::size_t>;

void check_size(double rows, double columns, int line) {
    if (!(rows <= most_cells && columns <= most_cells && rows * columns <= most_cells)) {
        throw LineFault{line, Text::tr("This matrix is too large.")};
    }
}

/// The 0-based positions that an index names along a side of length `extent`. None may reach `limit`.
Positions positions(const std::optional<Matrix>& index, std::size_t extent, double limit, int line) {
    Positions named;
    if (!index) {
        named.resize(extent);
        std::iota(named.begin(), named.end(), 0);
        return named;
    }
    if (index->logical && index->rows > 1 && index->columns > 1) {
        throw LineFault{line, Text::tr("A condition used as an index must be one row or one column.")};
    }
    for (std::size_t i = 0; i < index->numeric(line).cells.size(); ++i) {
        if (index->logical && index->cells[i] == 0) {
            continue;
        }
        const double number = index->logical ? static_cast<double>(i + 1) : index->cells[i];
        if (!(number >= 1 && number <= limit) || number != std::floor(number)) {
            throw LineFault{line, Text::tr("The index %1 is not a whole number from 1 to %2.").arg(number).arg(extent)};
        }
        named.push_back(static_cast<std::size_t>(number) - 1);
    }
    return named;
}

struct CellBlock {
    Positions rows;
    Positions columns;
};

CellBlock block_of(const Matrix& matrix, Indices indices, bool may_grow, int line) {
    if (indices.size() == 1 && matrix.rows <= 1) {
        indices.insert(indices.begin(), Matrix::scalar(1));
    } else if (indices.size() == 1 && matrix.columns == 1) {
        indices.emplace_back(Matrix::scalar(1));
    } else if (indices.size() != 2) {
        throw LineFault{line, Text::tr("This matrix needs two indices: a row and a column.")};
    }
    const auto side = [&](const std::optional<Matrix>& index, std::size_t extent) {
        return positions(index, extent, may_grow ? most_cells : static_cast<double>(extent), line);
    };
    CellBlock block{side(indices[0], matrix.rows), side(indices[1], matrix.columns)};
    check_size(static_cast<double>(block.rows.size()), static_cast<double>(block.columns.size()), line);
    return block;
}

Matrix copy_of(const Matrix& matrix, const CellBlock& block) {
    Matrix part{.rows = block.rows.size(), .columns = block.columns.size(), .logical = matrix.logical};
    for (const std::size_t row : block.rows) {
        for (const std::size_t column : block.columns) {
            part.cells.push_back(matrix(row, column));
        }
        if (matrix.lines.size() == matrix.rows) {
            part.lines.push_back(matrix.lines[row]);
        }
    }
    return part;
}

void erase(Matrix& matrix, const Indices& indices, int line) {
    if (indices.size() != 2 || indices[0].has_value() == indices[1].has_value()) {
        throw LineFault{line, Text::tr("Only whole rows or whole columns can be deleted.")};
    }
    CellBlock doomed = block_of(matrix, indices, false, line);
    CellBlock kept = block_of(matrix, Indices(2), false, line);
    const auto side = indices[0] ? &CellBlock::rows : &CellBlock::columns;
    std::ranges::sort(doomed.*side);
    std::erase_if(kept.*side, [&](std::size_t position) { return std::ranges::binary_search(doomed.*side, position); });
    matrix = copy_of(matrix, kept);
}

void grow_to_hold(Matrix& matrix, const CellBlock& block, int line) {
    const std::size_t rows = std::max(matrix.rows, std::ranges::max(block.rows) + 1);
    const std::size_t columns = std::max(matrix.columns, std::ranges::max(block.columns) + 1);
    const auto zeros = [&](std::size_t height, std::size_t width) {
        return Matrix::filled(static_cast<double>(height), static_cast<double>(width), 0, line);
    };
    append_columns(matrix, zeros(matrix.rows, columns - matrix.columns), line);
    append_rows(matrix, zeros(rows - matrix.rows, columns), line);
}

} // namespace

Matrix Matrix::filled(double rows, double columns, double value, int line) {
    check_size(rows, columns, line);
    Matrix matrix{.rows = static_cast<std::size_t>(std::max(rows, 0.0)),
                  .columns = static_cast<std::size_t>(std::max(columns, 0.0))};
    matrix.cells.assign(matrix.rows * matrix.columns, value);
    return matrix;
}

const Matrix& Matrix::numeric(int line) const {
    if (!texts.empty()) {
        throw LineFault{line, Text::tr("There is text where numbers are needed.")};
    }
    if (is_complex()) {
        throw LineFault{line, Text::tr("There are complex numbers where real ones are needed.")};
    }
    return *this;
}

Matrix real_part(Matrix matrix) {
    matrix.imaginary.clear();
    return matrix;
}

Matrix imaginary_part(Matrix matrix) {
    matrix.imaginary.resize(matrix.cells.size());
    matrix.cells = std::exchange(matrix.imaginary, {});
    return matrix;
}

Matrix complex_of(Matrix real, const Matrix& imaginary) {
    const bool is_real = std::ranges::all_of(imaginary.cells, [](double part) { return part == 0; });
    real.imaginary = is_real ? std::vector<double>() : imaginary.cells;
    return real;
}

double Matrix::only_number(int line) const {
    if (!numeric(line).is_scalar()) {
        throw LineFault{line, Text::tr("A single number is needed here.")};
    }
    return cells[0];
}

Matrix select(const Matrix& matrix, const Indices& indices, int line) {
    if (matrix.is_complex()) {
        return complex_of(select(real_part(matrix), indices, line), select(imaginary_part(matrix), indices, line));
    }
    Matrix part = copy_of(matrix.numeric(line), block_of(matrix, indices, false, line));
    if (indices.size() == 1 && !indices[0] && part.rows == 1) { // A(:) is always a column.
        return transposed(part, line);
    }
    return part;
}

void assign(Matrix& matrix, const Indices& indices, const Matrix& value, int line) {
    if (matrix.is_complex() || value.is_complex()) {
        Matrix real = real_part(matrix);
        Matrix imaginary = imaginary_part(matrix);
        assign(real, indices, real_part(value), line);
        assign(imaginary, indices, imaginary_part(value), line);
        matrix = complex_of(std::move(real), imaginary);
        return;
    }
    matrix.numeric(line);
    if (value.numeric(line).rows == 0 && value.columns == 0) {
        erase(matrix, indices, line);
        return;
    }
    if (matrix.cells.empty() && indices.size() == 2 && indices[0] && !indices[1]) { // The first row sets the width.
        matrix = {.columns = value.cells.size()};
    }
    const CellBlock block = block_of(matrix, indices, true, line);
    const std::size_t rows = block.rows.size();
    const std::size_t columns = block.columns.size();
    const bool both_vectors = std::min(rows, columns) <= 1 && std::min(value.rows, value.columns) <= 1;
    if (!value.is_scalar() && (value.cells.size() != rows * columns || (value.rows != rows && !both_vectors))) {
        throw LineFault{line, Text::tr("%1 by %2 values do not fit into %3 by %4 places.")
                                  .arg(value.rows)
                                  .arg(value.columns)
                                  .arg(rows)
                                  .arg(columns)};
    }
    if (rows * columns == 0) {
        return;
    }
    grow_to_hold(matrix, block, line);
    matrix.logical = matrix.logical && value.logical;
    for (std::size_t i = 0; i < rows * columns; ++i) {
        matrix(block.rows[i / columns], block.columns[i % columns]) = value.cells[value.is_scalar() ? 0 : i];
    }
}

Matrix transposed(const Matrix& matrix, int line) {
    if (matrix.is_complex()) {
        return complex_of(transposed(real_part(matrix), line), transposed(imaginary_part(matrix), line));
    }
    Matrix result = matrix;
    std::swap(result.rows, result.columns);
    result.lines.clear();
    if (matrix.rows > 1 && matrix.columns > 1) {
        for (std::size_t i = 0; i < matrix.numeric(line).cells.size(); ++i) {
            result(i % matrix.columns, i / matrix.columns) = matrix.cells[i];
        }
    }
    return result;
}

void append_columns(Matrix& matrix, const Matrix& part, int line) {
    if (part.cells.empty()) {
        return;
    }
    if (matrix.cells.empty()) {
        matrix = part;
        return;
    }
    if (matrix.rows != part.rows) {
        throw LineFault{line, Text::tr("Matrices put side by side must have the same number of rows.")};
    }
    check_size(static_cast<double>(matrix.rows), static_cast<double>(matrix.columns + part.columns), line);
    Matrix joined = transposed(matrix, line);
    append_rows(joined, transposed(part, line), line);
    joined = transposed(joined, line);
    joined.lines = std::move(matrix.lines);
    matrix = std::move(joined);
}

void append_rows(Matrix& matrix, const Matrix& part, int line) {
    if (part.cells.empty()) {
        return;
    }
    if (matrix.cells.empty()) {
        matrix = {.columns = part.columns, .logical = true};
    } else if (matrix.columns != part.columns) {
        throw LineFault{
            line,
            Text::tr("This row has %1 values, and those above it have %2.").arg(part.columns).arg(matrix.columns)};
    } else if (matrix.texts.empty() != part.texts.empty()) {
        throw LineFault{line, Text::tr("Text and numbers are mixed here.")};
    }
    check_size(static_cast<double>(matrix.rows + part.rows), static_cast<double>(matrix.columns), line);
    matrix.lines.resize(matrix.rows, line);
    matrix.rows += part.rows;
    if (matrix.is_complex() || part.is_complex()) {
        matrix.imaginary.resize(matrix.cells.size());
        matrix.imaginary.insert(matrix.imaginary.end(), part.imaginary.begin(), part.imaginary.end());
        matrix.imaginary.resize(matrix.cells.size() + part.cells.size());
    }
    matrix.cells.insert(matrix.cells.end(), part.cells.begin(), part.cells.end());
    matrix.texts.insert(matrix.texts.end(), part.texts.begin(), part.texts.end());
    matrix.lines.insert(matrix.lines.end(), part.lines.begin(), part.lines.end());
    matrix.lines.resize(matrix.rows, line);
    matrix.logical = matrix.logical && part.logical;
}

} // namespace luciole::matlab
