#pragma once

#include "core/flow/grid.h"
#include "core/numerics/sparse.h"

namespace luciole {

/// The bus admittance matrix Y. Its pattern is symmetric and holds the whole diagonal.
using AdmittanceMatrix = SparseRows<Complex>;

AdmittanceMatrix admittance_matrix(const Grid& grid);
/// Y without the nodes' shunts, for solvers that are reused while those change.
AdmittanceMatrix branch_admittance_matrix(const Grid& grid);

/// How far each node is from balance, for the methods that work on Y.
class PowerMismatch {
public:
    explicit PowerMismatch(const Grid& grid);

    /// Of the branches alone.
    const AdmittanceMatrix& admittance() const { return y_; }

    /// Returns the largest mismatch. The grid may differ from the first in its nodes and loads.
    double evaluate(const Grid& grid, const Voltages& voltages);
    /// Scheduled less computed power, with 0 for the parts that a node leaves free.
    const std::vector<Complex>& values() const { return values_; }
    /// What leaves each node through its branches and shunt.
    const std::vector<Complex>& outflows() const { return outflows_; }
    /// The tolerance is tightened for a grid that carries less than its base power, and at each node widened
    /// by what rounding alone leaves there.
    bool within(double tolerance) const;

private:
    AdmittanceMatrix y_;
    std::vector<double> rounding_;
    std::vector<Complex> values_;
    std::vector<Complex> outflows_;
    double carried_ = 0;
};

} // namespace luciole
