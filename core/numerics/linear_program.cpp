#include "core/numerics/linear_program.h"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

#include <cmath>

namespace luciole {
namespace {

class StopHandler final : public ClpEventHandler {
public:
    explicit StopHandler(std::stop_token stop) : stop_(std::move(stop)) {}

    /// To Clp, -1 means carry on.
    int event(Event which) override { return which == endOfIteration && stop_.stop_requested() ? 0 : -1; }
    ClpEventHandler* clone() const override { return new StopHandler(*this); }

private:
    std::stop_token stop_;
};

Vector ends(const std::vector<Range>& ranges, double Range::* end) {
    Vector values;
    for (const Range& range : ranges) {
        values.push_back(std::clamp(range.*end, -COIN_DBL_MAX, COIN_DBL_MAX));
    }
    return values;
}

} // namespace

int LinearProgram::add_column(double cost, Range range) {
    costs.push_back(cost);
    columns.push_back(range);
    return static_cast<int>(columns.size()) - 1;
}

int LinearProgram::add_row(Range range) {
    rows.push_back(range);
    return static_cast<int>(rows.size()) - 1;
}

void LinearProgram::soften(int row, double cost) {
    if (std::isfinite(rows[row].high)) {
        entries.push_back({row, add_column(cost, {.low = 0}), -1});
    }
    if (std::isfinite(rows[row].low)) {
        entries.push_back({row, add_column(cost, {.low = 0}), 1});
    }
}

std::optional<LinearSolution> Simplex::solve(const LinearProgram& program) {
    const auto columns = static_cast<int>(program.columns.size());
    const auto rows = static_cast<int>(program.rows.size());
    Entries transposed = program.entries;
    for (SparseEntry<double>& entry : transposed) {
        std::swap(entry.row, entry.column);
    }
    const SparseRows<double> by_column = assemble(std::max(columns, rows), transposed);
    const std::vector<CoinBigIndex> starts(by_column.starts.begin(), by_column.starts.end());

    ClpSimplex clp;
    clp.setLogLevel(0);
    clp.loadProblem(columns, rows, starts.data(), by_column.columns.data(), by_column.values.data(),
                    ends(program.columns, &Range::low).data(), ends(program.columns, &Range::high).data(),
                    program.costs.data(), ends(program.rows, &Range::low).data(),
                    ends(program.rows, &Range::high).data());
    constexpr double simplex_tolerance = 1e-9;
    clp.setPrimalTolerance(simplex_tolerance);
    clp.setDualTolerance(simplex_tolerance);
    const StopHandler handler(stop_);
    clp.passInEventHandler(&handler);
    if (std::ssize(basis_) == columns + rows) {
        clp.copyinStatus(basis_.data());
    }
    clp.dual();
    if (!clp.isProvenOptimal() && !stop_.stop_requested()) {
        clp.allSlackBasis(true);
        clp.primal();
    }
    if (!clp.isProvenOptimal()) {
        return std::nullopt;
    }
    basis_.assign(clp.statusArray(), clp.statusArray() + columns + rows);
    return LinearSolution{{clp.primalColumnSolution(), clp.primalColumnSolution() + columns},
                          {clp.dualRowSolution(), clp.dualRowSolution() + rows},
                          clp.objectiveValue()};
}

} // namespace luciole
