#include "core/flow/balanced/methods/sweep.h"

#include "core/flow/balanced/methods/tree_passes.h"

#include <array>

namespace luciole {
namespace {

constexpr int sweep_iterations = 2000;

/// The state of one solve, by place in the tree.
class Sweep {
public:
    Sweep(SweepKind kind, const Grid& grid, const FeederTree& tree, const Voltages& start)
        : kind_(kind), grid_(grid), tree_(tree),
          drops_(kind == SweepKind::bibc ? matrix_drops(tree) : swept_drops(tree)),
          compensation_(grid, tree, std::cref(drops_)), no_load_(tree.size()), demands_(tree.size()),
          drawn_(tree.size()) {
        for (int place = 0; place < tree.size(); ++place) {
            const Node& node = grid.nodes[tree.node[place]];
            no_load_[place] = node.is_source() ? node.v_set : no_load_[tree.parent[place]];
            demands_[place] = -node.injection();
        }
        voltages_ = no_load_;
        for (int place = 0; place < tree.size() && !start.empty(); ++place) {
            voltages_[place] = start[tree.node[place]] / tree.ratio[place];
        }
    }

    /// Takes that share of a full step, and returns the size of the full one.
    double iterate(double damping) {
        evaluate_loads();
        next_ = no_load_;
        if (kind_ == SweepKind::tellegen) {
            tellegen_pass(tree_, voltages_, drawn_, next_);
        } else if (kind_ == SweepKind::polynomial) {
            polynomial_pass(tree_, voltages_, drawn_, next_);
        } else {
            for (int place = 0; place < tree_.size(); ++place) {
                drawn_[place] = std::conj(drawn_[place]) * voltages_[place] * (1 / std::norm(voltages_[place]));
            }
            drops_(drawn_, next_);
            compensation_.close_loops(next_);
        }
        const double off_set_point = compensation_.hold_voltages(demands_, next_);
        double change = 0;
        for (int place = 0; place < tree_.size(); ++place) {
            change = worse(change, std::norm(next_[place] - voltages_[place]));
        }
        for (int place = 0; place < tree_.size() && damping < 1; ++place) {
            next_[place] = voltages_[place] + damping * (next_[place] - voltages_[place]);
        }
        voltages_.swap(next_);
        return worse(std::sqrt(change), off_set_point);
    }

    void write(Voltages& voltages) const {
        voltages.resize(grid_.nodes.size());
        for (int place = 0; place < tree_.size(); ++place) {
            voltages[tree_.node[place]] = voltages_[place] * tree_.ratio[place];
        }
    }

private:
    void evaluate_loads() {
        for (int place = 0; place < tree_.size(); ++place) {
            drawn_[place] = demands_[place] + std::conj(tree_.shunt[place]) * std::norm(voltages_[place]);
        }
        for (const VaryingLoad& load : grid_.varying_loads) {
            const int place = tree_.place_of_node[load.node];
            drawn_[place] += load.at(magnitude(voltages_[place] * tree_.ratio[place]));
        }
    }

    SweepKind kind_;
    const Grid& grid_;
    const FeederTree& tree_;
    TreeDrops drops_;
    Compensation compensation_;
    std::vector<Complex> no_load_;
    std::vector<Complex> demands_; ///< At constant power.
    std::vector<Complex> drawn_;
    std::vector<Complex> voltages_;
    std::vector<Complex> next_;
};

} // namespace

Convergence solve_sweep(SweepKind kind, const Grid& grid, const FeederTree& tree, Voltages& voltages,
                        const IterationLimits& limits) {
    // In a heavily loaded mesh full steps overshoot, so a sweep that diverges starts again with shorter ones.
    constexpr double diverged = 10;
    constexpr std::array damping_by_attempt{1.0, 0.3, 0.1};
    Convergence convergence;
    for (const double damping : damping_by_attempt) {
        Sweep sweep(kind, grid, tree, voltages);
        double mismatch = 0;
        while (!convergence.converged && mismatch < diverged &&
               limits.allow(convergence.iterations, sweep_iterations)) {
            mismatch = sweep.iterate(damping);
            limits.record(mismatch);
            convergence = {mismatch < limits.tolerance, convergence.iterations + 1};
        }
        if (mismatch < diverged || tree.ties.empty()) {
            sweep.write(voltages);
            break;
        }
    }
    return convergence;
}

} // namespace luciole
