#include "core/flow/balanced/methods/compensation.h"

#include "core/flow/balanced/iteration.h"

#include <Eigen/LU>

// Loops. With the ties open, each has a voltage e across it. The tie currents solve Z_loop I = e, where column k of
// Z_loop is tie k's own impedance plus the fall in e when one unit of current is drawn at one end of that tie and
// returned at the other. This is exact, so loops do not slow convergence.
//
// Voltage control. Supplying ΔQ at node j injects the current -j ΔQ / conj(U_j), which moves U_i by Z_ij times as
// much, Z being the impedance matrix with the loops closed. The part along U_i gives d|U_i|/dQ_j, and one small
// system then gives every ΔQ. For one node near 1 pu it is ΔQ = (V_set - |V|) / X_path.

namespace luciole {
namespace {

Complex across(const FeederTree::Tie& tie, const std::vector<Complex>& voltages) {
    return tie.from_ratio * voltages[tie.from] - tie.to_ratio * voltages[tie.to];
}

void draw(const FeederTree::Tie& tie, Complex current, std::vector<Complex>& currents) {
    currents[tie.from] += std::conj(tie.from_ratio) * current;
    currents[tie.to] -= std::conj(tie.to_ratio) * current;
}

} // namespace

struct Compensation::Matrices {
    Eigen::PartialPivLU<Eigen::MatrixXcd> loops;
    Eigen::MatrixXcd held_impedance;
};

Compensation::Compensation(const Grid& grid, const FeederTree& tree, TreeDrops drops)
    : tree_(tree), drops_(std::move(drops)), matrices_(std::make_unique<Matrices>()) {
    std::vector<Complex> response;
    const auto clear = [&] {
        currents_.assign(tree.size(), 0);
        response.assign(tree.size(), 0);
    };
    if (const auto ties = std::ssize(tree.ties); ties > 0) {
        Eigen::MatrixXcd impedance(ties, ties);
        for (int k = 0; k < ties; ++k) {
            clear();
            draw(tree.ties[k], 1, currents_);
            drops_(currents_, response);
            for (int i = 0; i < ties; ++i) {
                impedance(i, k) = (i == k ? tree.ties[k].z : 0) - across(tree.ties[i], response);
            }
        }
        matrices_->loops.compute(impedance);
    }

    for (int i = 0; i < std::ssize(grid.nodes); ++i) {
        if (const Node& node = grid.nodes[i]; node.holds_voltage() && !node.is_source()) {
            held_places_.push_back(tree.place_of_node[i]);
            set_points_.push_back(node.v_set.real() / magnitude(tree.ratio[held_places_.back()]));
        }
    }
    const auto held = std::ssize(held_places_);
    matrices_->held_impedance.resize(held, held);
    for (int j = 0; j < held; ++j) {
        clear();
        currents_[held_places_[j]] = -1;
        drops_(currents_, response);
        close_loops(response);
        for (int i = 0; i < held; ++i) {
            matrices_->held_impedance(i, j) = response[held_places_[i]];
        }
    }
}

Compensation::~Compensation() = default;

void Compensation::close_loops(std::vector<Complex>& voltages) {
    if (tree_.ties.empty()) {
        return;
    }
    Eigen::VectorXcd open_voltages(tree_.ties.size());
    for (int k = 0; k < open_voltages.size(); ++k) {
        open_voltages[k] = across(tree_.ties[k], voltages);
    }
    const Eigen::VectorXcd tie_currents = matrices_->loops.solve(open_voltages);
    currents_.assign(voltages.size(), 0);
    for (int k = 0; k < tie_currents.size(); ++k) {
        draw(tree_.ties[k], tie_currents[k], currents_);
    }
    drops_(currents_, voltages);
}

double Compensation::hold_voltages(std::vector<Complex>& demands, std::vector<Complex>& voltages) {
    const auto held = std::ssize(held_places_);
    if (held == 0) {
        return 0;
    }
    const auto current_per_q = [&](int j) { return Complex(0, -1) / std::conj(voltages[held_places_[j]]); };
    Eigen::MatrixXd sensitivity(held, held);
    Eigen::VectorXd errors(held);
    double largest = 0;
    for (int i = 0; i < held; ++i) {
        const Complex voltage = voltages[held_places_[i]];
        errors[i] = set_points_[i] - magnitude(voltage);
        largest = worse(largest, std::abs(errors[i]));
        for (int j = 0; j < held; ++j) {
            sensitivity(i, j) =
                (std::conj(voltage) * matrices_->held_impedance(i, j) * current_per_q(j)).real() / magnitude(voltage);
        }
    }
    const Eigen::VectorXd extra_q = sensitivity.partialPivLu().solve(errors);
    currents_.assign(voltages.size(), 0);
    for (int j = 0; j < held; ++j) {
        demands[held_places_[j]] -= Complex(0, extra_q[j]);
        currents_[held_places_[j]] = -extra_q[j] * current_per_q(j);
    }
    std::vector<Complex> response(voltages.size());
    drops_(currents_, response);
    close_loops(response);
    std::ranges::transform(voltages, response, voltages.begin(), std::plus{});
    return largest;
}

} // namespace luciole
