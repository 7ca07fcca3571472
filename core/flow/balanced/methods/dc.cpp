#include "core/flow/balanced/methods/dc.h"

#include "core/flow/balanced/iteration.h"
#include "core/numerics/sparse.h"

// A branch carries P = (θ_from - θ_to - shift) / (x tap), so the balance of each node is linear: B θ = P.

namespace luciole {

double dc_susceptance(const GridBranch& branch) {
    const double x = branch.z.imag();
    return 1 / ((std::abs(x) < least_impedance_pu ? least_impedance_pu : x) * branch.tap);
}

std::optional<GridState> solve_dc(const Grid& grid) {
    const int size = static_cast<int>(grid.nodes.size());
    std::vector<Complex> injections;
    scheduled_injections(grid, Voltages(size, 1), injections);

    GridState state{.has_reactive_power = false, .vm = std::vector(size, 1.0)};
    std::vector<SparseEntry<double>> entries;
    for (int i = 0; i < size; ++i) {
        const Node& node = grid.nodes[i];
        const double power = injections[i].real() - (node.shunt.real() - node.stub_conductance);
        entries.push_back({i, i, node.is_source() ? 1.0 : 0.0});
        state.va.push_back(node.is_source() ? std::arg(node.v_set) : power);
        state.balance.emplace_back(node.is_source() ? -power : 0);
    }
    const auto add_end = [&](int here, int there, double b, double shift) {
        if (!grid.nodes[here].is_source()) {
            entries.push_back({here, here, b});
            entries.push_back({here, there, -b});
            state.va[here] += b * shift;
        }
    };
    for (const GridBranch& branch : grid.branches) {
        add_end(branch.from, branch.to, dc_susceptance(branch), branch.shift);
        add_end(branch.to, branch.from, dc_susceptance(branch), -branch.shift);
    }

    const SparseRows<double> matrix = assemble(size, entries);
    SparseLu factors(matrix);
    if (!factors.factor(matrix)) {
        return std::nullopt;
    }
    factors.solve(state.va);

    for (const GridBranch& branch : grid.branches) {
        const double power = dc_susceptance(branch) * (state.va[branch.from] - state.va[branch.to] - branch.shift);
        state.branches.push_back({power, -power, 0});
        state.balance[branch.from] += grid.nodes[branch.from].is_source() ? power : 0;
        state.balance[branch.to] -= grid.nodes[branch.to].is_source() ? power : 0;
    }
    return state;
}

} // namespace luciole
