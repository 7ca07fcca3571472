#pragma once

#include "core/numerics/range.h"
#include "core/numerics/sparse.h"

#include <optional>
#include <stop_token>

namespace luciole {

/// Minimise costs · x, with x and each row of the matrix times x within a range.
struct LinearProgram {
    Vector costs;
    std::vector<Range> columns;
    std::vector<Range> rows;
    Entries entries;

    int add_column(double cost, Range range);
    int add_row(Range range);
    /// Lets the row leave its range, at this cost for each unit.
    void soften(int row, double cost);
};

struct LinearSolution {
    Vector x;
    Vector duals; ///< What the optimum gains as each row's range rises.
    double objective = 0;
};

/// The simplex method, by Clp. A program of the same shape as the last starts from its basis.
class Simplex {
public:
    explicit Simplex(std::stop_token stop) : stop_(std::move(stop)) {}

    /// Nothing if there is no optimum, or it is stopped.
    std::optional<LinearSolution> solve(const LinearProgram& program);

private:
    std::stop_token stop_;
    std::vector<unsigned char> basis_;
};

} // namespace luciole
