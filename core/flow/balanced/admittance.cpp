#include "core/flow/balanced/admittance.h"

#include "core/flow/balanced/iteration.h"

namespace luciole {
namespace {

AdmittanceMatrix assemble_admittances(const Grid& grid, bool with_shunts) {
    const int size = static_cast<int>(grid.nodes.size());
    std::vector<SparseEntry<Complex>> entries;
    entries.reserve(grid.nodes.size() + 2 * grid.branches.size());
    for (int i = 0; i < size; ++i) {
        entries.push_back({i, i, with_shunts ? grid.nodes[i].shunt : 0});
    }
    for (const GridBranch& branch : grid.branches) {
        const BranchAdmittance y = branch.admittance();
        entries[branch.from].value += y.ff;
        entries[branch.to].value += y.tt;
        entries.push_back({branch.from, branch.to, y.ft});
        entries.push_back({branch.to, branch.from, y.tf});
    }
    return assemble(size, entries);
}

double larger_part(Complex value) {
    return worse(std::abs(value.real()), std::abs(value.imag()));
}

} // namespace

AdmittanceMatrix admittance_matrix(const Grid& grid) {
    return assemble_admittances(grid, true);
}

AdmittanceMatrix branch_admittance_matrix(const Grid& grid) {
    return assemble_admittances(grid, false);
}

PowerMismatch::PowerMismatch(const Grid& grid)
    : y_(branch_admittance_matrix(grid)), rounding_(grid.nodes.size()), outflows_(grid.nodes.size()) {
    constexpr int rounding_epsilons = 4;
    for (int i = 0; i < y_.size(); ++i) {
        for (int k = y_.starts[i]; k < y_.starts[i + 1]; ++k) {
            rounding_[i] += rounding_epsilons * std::numeric_limits<double>::epsilon() * magnitude(y_.values[k]);
        }
    }
}

double PowerMismatch::evaluate(const Grid& grid, const Voltages& voltages) {
    scheduled_injections(grid, voltages, values_);
    double largest = 0;
    carried_ = 0;
    for (int i = 0; i < y_.size(); ++i) {
        const Node& node = grid.nodes[i];
        Complex current = node.shunt * voltages[i];
        for (int k = y_.starts[i]; k < y_.starts[i + 1]; ++k) {
            current += y_.values[k] * voltages[y_.columns[k]];
        }
        outflows_[i] = voltages[i] * std::conj(current);
        carried_ += larger_part(values_[i]);
        const Complex excess = values_[i] - outflows_[i];
        values_[i] = {node.is_source() ? 0 : excess.real(), node.holds_voltage() ? 0 : excess.imag()};
        largest = worse(largest, larger_part(values_[i]));
    }
    return largest;
}

bool PowerMismatch::within(double tolerance) const {
    constexpr double least_tolerance_factor = 1e-4;
    const double allowed = tolerance * std::clamp(carried_, least_tolerance_factor, 1.0);
    for (std::size_t i = 0; i < values_.size(); ++i) {
        if (!(larger_part(values_[i]) <= allowed + rounding_[i])) {
            return false;
        }
    }
    return true;
}

} // namespace luciole
