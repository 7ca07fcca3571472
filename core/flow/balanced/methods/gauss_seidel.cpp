#include "core/flow/balanced/methods/gauss_seidel.h"

#include "core/flow/balanced/admittance.h"
#include "core/topology/disjoint_sets.h"

// Each node in turn is moved to the voltage that balances it, given its neighbours' latest:
//
//     V_i ← V_i + α (conj(S_i / V_i) - Σ_j Y_ij V_j) / Y_ii
//
// A node that holds voltage takes the Q it has now, and returns to its magnitude afterwards. The textbook
// acceleration α = 1.6 saves three iterations in four; where it diverges, the method starts again with α = 1.
//
// Nodes joined by a very small impedance pin each other, and alone would creep for millions of iterations. So each
// such group also moves as one, by the same rule applied to the sums of its powers and admittances.

namespace luciole {
namespace {

/// Feeders need tens of thousands of iterations. This allows about a second.
int gauss_seidel_iterations(const Grid& grid) {
    constexpr double most_node_updates = 4e7;
    constexpr double lowest_limit = 1e3;
    constexpr double highest_limit = 3e5;
    return static_cast<int>(
        std::clamp(most_node_updates / static_cast<double>(grid.nodes.size() + 1), lowest_limit, highest_limit));
}

struct StiffMember {
    int node = 0;
    Complex outer_admittance; ///< Its Y_ii, without the branches inside the group.
};
using StiffGroup = std::vector<StiffMember>;

std::vector<StiffGroup> find_stiff_groups(const Grid& grid) {
    constexpr double stiff_impedance_pu = 2e-5;
    DisjointSets joined(grid.nodes.size());
    for (const GridBranch& branch : grid.branches) {
        if (magnitude(branch.z) < stiff_impedance_pu) {
            joined.join(branch.from, branch.to);
        }
    }
    std::vector<Complex> outer(grid.nodes.size());
    for (const GridBranch& branch : grid.branches) {
        if (joined.leader(branch.from) != joined.leader(branch.to)) {
            outer[branch.from] += branch.admittance().ff;
            outer[branch.to] += branch.admittance().tt;
        }
    }
    std::vector<StiffGroup> groups(grid.nodes.size());
    for (int i = 0; i < std::ssize(groups); ++i) {
        groups[joined.leader(i)].push_back({i, outer[i] + grid.nodes[i].shunt});
    }
    std::erase_if(groups, [&](const StiffGroup& group) {
        const auto is_source = [&](const StiffMember& member) { return grid.nodes[member.node].is_source(); };
        return group.size() < 2 || std::ranges::any_of(group, is_source);
    });
    return groups;
}

void move_together(const Grid& grid, const StiffGroup& group, const PowerMismatch& mismatch, Voltages& voltages) {
    Complex excess;
    Complex group_admittance;
    bool held = false;
    for (const auto& [node, outer_admittance] : group) {
        excess += mismatch.values()[node];
        group_admittance += outer_admittance * std::norm(voltages[node]);
        held = held || grid.nodes[node].holds_voltage();
    }
    Complex factor = 1.0 + std::conj(excess) / group_admittance;
    factor /= held ? magnitude(factor) : 1;
    for (const StiffMember& member : group) {
        voltages[member.node] *= factor;
    }
}

void relax(const Grid& grid, const AdmittanceMatrix& y, const std::vector<Complex>& injections, double acceleration,
           Voltages& voltages) {
    for (int i = 0; i < y.size(); ++i) {
        const Node& node = grid.nodes[i];
        if (node.is_source()) {
            continue;
        }
        Complex& voltage = voltages[i];
        Complex own = node.shunt;
        Complex current = node.shunt * voltage;
        for (int k = y.starts[i]; k < y.starts[i + 1]; ++k) {
            current += y.values[k] * voltages[y.columns[k]];
            own += y.columns[k] == i ? y.values[k] : 0;
        }
        Complex power = injections[i];
        if (node.holds_voltage()) {
            power.imag((voltage * std::conj(current)).imag());
        }
        voltage += (std::conj(power / voltage) - current) * (acceleration / own);
        if (node.holds_voltage()) {
            voltage *= node.v_set.real() / magnitude(voltage);
        }
    }
}

} // namespace

Convergence solve_gauss_seidel(const Grid& grid, Voltages& voltages, const IterationLimits& limits) {
    constexpr double textbook_acceleration = 1.6;
    constexpr int divergence_factor = 100;
    impose_set_points(grid, voltages);
    const Voltages start = voltages;
    PowerMismatch mismatch(grid);
    const std::vector<StiffGroup> stiff_groups = find_stiff_groups(grid);
    std::vector<Complex> injections;
    int done = 0;
    for (const double acceleration : {textbook_acceleration, 1.0}) {
        voltages = start;
        const double diverged = divergence_factor * (mismatch.evaluate(grid, voltages) + 1);
        for (double largest = 0; largest < diverged; ++done) {
            if (mismatch.within(limits.tolerance)) {
                return {true, done};
            }
            if (!limits.allow(done, gauss_seidel_iterations(grid))) {
                return {false, done};
            }
            for (const StiffGroup& group : stiff_groups) {
                move_together(grid, group, mismatch, voltages);
            }
            scheduled_injections(grid, voltages, injections);
            relax(grid, mismatch.admittance(), injections, acceleration, voltages);
            largest = mismatch.evaluate(grid, voltages);
            limits.record(largest);
        }
    }
    return {false, done};
}

} // namespace luciole
