#include "core/planning/sizing/loss_model.h"

#include "core/flow/balanced/feeder_tree.h"
#include "core/search/random.h"

#include <ranges>
#include <unordered_map>

namespace luciole::planning {
namespace {

/// In a tree, supply at a node relieves exactly the branches between it and its source. So the gradient is twice the
/// sum of r I along that path, and the curvature twice the resistance that two paths share.
class TreeModel final : public LossModel {
public:
    explicit TreeModel(const Grid& grid) : grid_(grid) {}

    void linearise(const std::vector<int>& open, const OperatingPoint& point) override {
        if (open != open_) {
            open_ = open;
            forest_ = span_grid(grid_, open);
            shared_.clear();
        }
        drops_ = point.currents();
        for (const int node : std::views::reverse(forest_.order)) {
            if (forest_.parent[node] >= 0) {
                drops_[forest_.parent[node]] += drops_[node];
            }
        }
        resistances_.resize(drops_.size());
        per_volt_.resize(drops_.size());
        for (const int node : forest_.order) {
            const int parent = forest_.parent[node];
            const double r = parent < 0 ? 0 : grid_.branches[forest_.parent_edge[node]].z.real();
            drops_[node] = parent < 0 ? 0 : drops_[parent] + r * drops_[node];
            resistances_[node] = parent < 0 ? 0 : resistances_[parent] + r;
            per_volt_[node] = 1 / point.vm(node);
        }
    }

    Complex gradient(int node) const override { return -2 * per_volt_[node] * drops_[node]; }

    Complex curvature(int fixed, int other) override {
        const double r = fixed == other ? resistances_[fixed] : shared_with(fixed)[other];
        return Complex(2, 2) * (r * per_volt_[fixed] * per_volt_[other]);
    }

private:
    const std::vector<double>& shared_with(int fixed) {
        constexpr std::size_t most_kept = 1'000'000;
        if (const auto found = shared_.find(fixed); found != shared_.end()) {
            return found->second;
        }
        if (shared_.size() * resistances_.size() > most_kept) {
            shared_.clear();
        }
        std::vector<double>& shared = shared_[fixed] = std::vector(resistances_.size(), 0.0);
        for (int node = fixed; node >= 0; node = forest_.parent[node]) {
            shared[node] = resistances_[node];
        }
        for (const int node : forest_.order) {
            if (shared[node] == 0 && forest_.parent[node] >= 0) {
                shared[node] = shared[forest_.parent[node]];
            }
        }
        return shared;
    }

    const Grid& grid_;
    std::optional<std::vector<int>> open_;
    Forest forest_;
    std::vector<Complex> drops_;
    std::vector<double> resistances_;
    std::vector<double> per_volt_;
    std::unordered_map<int, std::vector<double>> shared_;
};

/// How power supplied at nodes spreads over the branches, in inverse proportion to their impedances, on its way to
/// the nodes that absorb it: flows = A supplies.
class DistributionFactors {
public:
    DistributionFactors(const Grid& grid, bool (Node::*absorbs)() const) : grid_(grid), absorbs_(absorbs) {
        std::vector<SparseEntry<double>> entries;
        entries.reserve(grid.nodes.size() + 4 * grid.branches.size());
        for (int node = 0; node < std::ssize(grid.nodes); ++node) {
            entries.push_back({node, node, absorbs_at(node) ? 1.0 : 0.0});
        }
        for (const GridBranch& branch : grid.branches) {
            const double y = admittances_.emplace_back(1 / std::max(magnitude(branch.z), least_impedance_pu));
            for (const auto& [here, there] : {std::pair(branch.from, branch.to), std::pair(branch.to, branch.from)}) {
                if (!absorbs_at(here)) {
                    entries.push_back({here, here, y});
                    entries.push_back({here, there, -y});
                }
            }
        }
        const SparseRows<double> laplacian = assemble(static_cast<int>(grid.nodes.size()), entries);
        factors_.emplace(laplacian).factor(laplacian);
    }

    std::vector<double> flows(std::vector<double> supplies) {
        solve(supplies);
        std::vector<double> flows = admittances_;
        for (std::size_t k = 0; k < flows.size(); ++k) {
            flows[k] *= supplies[grid_.branches[k].from] - supplies[grid_.branches[k].to];
        }
        return flows;
    }

    /// Aᵀ times a value for each branch.
    std::vector<double> transposed_times(const std::vector<double>& values) {
        std::vector<double> sums(grid_.nodes.size());
        for (std::size_t k = 0; k < values.size(); ++k) {
            sums[grid_.branches[k].from] += admittances_[k] * values[k];
            sums[grid_.branches[k].to] -= admittances_[k] * values[k];
        }
        solve(sums);
        return sums;
    }

    /// The derivative of the sum of r flow² by each supply.
    std::vector<double> loss_gradient(std::vector<double> flows) {
        for (std::size_t k = 0; k < flows.size(); ++k) {
            flows[k] *= 2 * resistance(k);
        }
        return transposed_times(flows);
    }

    /// The diagonal of the Hessian 2 Aᵀ r A. It is exact with one solve, or probe, for each branch. In a large grid
    /// several branches share a probe, with random signs so that their cross terms average out.
    std::vector<double> hessian_diagonal() {
        constexpr int most_probes_times_nodes = 500'000;
        constexpr int fewest_probes = 32;
        const std::size_t branches = admittances_.size();
        const std::size_t probes =
            std::min(branches, std::max<std::size_t>(most_probes_times_nodes / grid_.nodes.size(), fewest_probes));
        Random random(0);
        std::vector<double> diagonal(grid_.nodes.size());
        for (std::size_t probe = 0; probe < probes; ++probe) {
            std::vector<double> values(branches);
            for (std::size_t k = probe; k < branches; k += probes) {
                values[k] = std::sqrt(2 * resistance(k)) * (random.chance(0.5) ? 1 : -1);
            }
            std::ranges::transform(diagonal, transposed_times(values), diagonal.begin(),
                                   [](double sum, double x) { return sum + x * x; });
        }
        return diagonal;
    }

private:
    bool absorbs_at(int node) const { return (grid_.nodes[node].*absorbs_)(); }
    double resistance(std::size_t branch) const { return std::max(grid_.branches[branch].z.real(), 0.0); }

    void solve(std::vector<double>& values) {
        for (int node = 0; node < std::ssize(values); ++node) {
            values[node] = absorbs_at(node) ? 0 : values[node];
        }
        factors_->solve(values);
    }

    const Grid& grid_;
    bool (Node::*absorbs_)() const;
    std::vector<double> admittances_;
    std::optional<SparseLu> factors_;
};

/// For any grid whose switches stay put. Sources absorb active power, and every node that holds its voltage absorbs
/// reactive power.
class MeshModel final : public LossModel {
public:
    explicit MeshModel(const Grid& grid)
        : grid_(grid),
          distributions_{DistributionFactors(grid, &Node::is_source), DistributionFactors(grid, &Node::holds_voltage)},
          diagonal_{distributions_[0].hessian_diagonal(), distributions_[1].hessian_diagonal()} {}

    void linearise(const std::vector<int>& /*open*/, const OperatingPoint& point) override {
        Pair values;
        const auto add = [&](Complex value) {
            values[0].push_back(value.real());
            values[1].push_back(value.imag());
        };
        if (point.voltages.empty() || grid_.phases) {
            std::ranges::for_each(point.draws, [&](Complex draw) { add(-draw); });
            gradient_ = gradient_for(values);
            return;
        }
        for (const GridBranch& branch : grid_.branches) {
            const EndPowers powers = end_powers(branch, point.voltages);
            add((powers.from - powers.to) / (2 * point.vm(branch.from) * point.vm(branch.to)));
        }
        gradient_ = {distributions_[0].loss_gradient(values[0]), distributions_[1].loss_gradient(values[1])};
    }

    Complex gradient(int node) const override { return {gradient_[0][node], gradient_[1][node]}; }

    Complex curvature(int fixed, int other) override {
        constexpr std::size_t most_kept = 500'000;
        if (fixed != other && !columns_.contains(fixed)) {
            if (columns_.size() * grid_.nodes.size() > most_kept) {
                columns_.clear();
            }
            std::vector<double> supply(grid_.nodes.size());
            supply[fixed] = 1;
            columns_[fixed] = gradient_for({supply, supply});
        }
        const Pair& column = fixed == other ? diagonal_ : columns_[fixed];
        return {column[0][other], column[1][other]};
    }

private:
    using Pair = std::array<std::vector<double>, 2>; ///< For P and for Q.

    Pair gradient_for(const Pair& supplies) {
        return {distributions_[0].loss_gradient(distributions_[0].flows(supplies[0])),
                distributions_[1].loss_gradient(distributions_[1].flows(supplies[1]))};
    }

    const Grid& grid_;
    std::array<DistributionFactors, 2> distributions_;
    Pair diagonal_;
    Pair gradient_;
    std::unordered_map<int, Pair> columns_;
};

} // namespace

std::unique_ptr<LossModel> make_loss_model(const PlanSpace& space) {
    const bool holds_voltages = std::ranges::count(space.grid.nodes, NodeKind::voltage, &Node::kind) > 0;
    if (space.moves_switches() || space.variables.empty() || !(space.has_fixed_loops || holds_voltages)) {
        return std::make_unique<TreeModel>(space.grid);
    }
    return std::make_unique<MeshModel>(space.grid);
}

} // namespace luciole::planning
