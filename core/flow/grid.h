#pragma once

#include "core/model/network.h"

#include <complex>
#include <optional>
#include <vector>

// The energized part of a network, in per unit and with dense indices. It is all that solvers see.

namespace luciole {

using Complex = std::complex<double>;
/// One for each node.
using Voltages = std::vector<Complex>;

/// Several times faster than std::abs, which guards against overflow.
inline double magnitude(Complex value) {
    return std::sqrt(std::norm(value));
}

/// A smaller impedance drops too little voltage to tell from rounding.
inline constexpr double least_impedance_pu = 1e-8;

enum class NodeKind {
    load,    ///< P and Q are given.
    voltage, ///< P and |V| are given.
    source,  ///< |V| and its angle are given.
};

/// A bus, or several that are joined without impedance.
struct Node {
    int bus = -1; ///< The row of its first bus.
    NodeKind kind = NodeKind::load;
    Complex demand; ///< Of its constant-power loads.
    Complex supply; ///< All that is scheduled: not a source's power, nor the Q of units that hold voltage.
    Complex shunt;  ///< Admittance to earth, without line charging.
    Complex v_set = 1;
    double q_min = -unlimited; ///< Of the units that hold its voltage, together.
    double q_max = unlimited;
    std::optional<double> held_q; ///< What those units give while they have let the voltage go.
    double v_min = 0;             ///< A source's own bus has no limits.
    double v_max = unlimited;

    bool is_source() const { return kind == NodeKind::source; }
    bool holds_voltage() const { return is_source() || (kind == NodeKind::voltage && !held_q); }
    Complex injection() const { return supply - demand + Complex(0, held_q.value_or(0)); }
};

/// A load that depends on voltage.
struct VaryingLoad {
    int node = -1;
    Complex nominal;
    double p_exponent = 0;
    double q_exponent = 0;

    Complex at(double vm) const;
};

/// The currents entering a branch are I_from = ff V_from + ft V_to and I_to = tf V_from + tt V_to.
struct BranchAdmittance {
    Complex ff, ft, tf, tt;
};

/// A closed branch: a pi section behind an ideal transformer at the `from` end.
struct GridBranch {
    int row = -1;
    int from = -1;
    int to = -1;
    Complex z; ///< Except in a coupler, a smaller one is raised to j least_impedance_pu.
    double b = 0;
    double tap = 1;
    double shift = 0;  ///< Radians.
    double rating = 0; ///< 0 where there is none.
    bool rating_is_current = false;

    // The pi section is made here alone. Solvers take its parts from these functions.
    Complex series_admittance() const { return std::conj(z) / std::norm(z); }
    /// The admittance to earth at each end of the pi section, which at the `from` end is behind the transformer.
    Complex end_shunt() const { return {0, b / 2}; }
    Complex ratio() const { return shift == 0 ? Complex(tap) : std::polar(tap, shift); }
    BranchAdmittance admittance() const;
};

struct Grid {
    double base_kva = 0;
    std::vector<Node> nodes; ///< In the order of their buses.
    std::vector<VaryingLoad> varying_loads;
    std::vector<GridBranch> branches;
    std::vector<GridBranch> couplers; ///< Branches without impedance, each inside one node.
    std::vector<int> node_of_bus;     ///< By bus row; -1 for a dead bus.
};

struct GridOptions {
    bool q_limits = false; ///< Whether generators' reactive limits count in Node::q_min and q_max.
    /// Off, each energized bus is a node and each closed branch a branch. Gauss-Seidel needs it on.
    bool merge_couplers = true;
};

Grid make_grid(const Network& network, const GridOptions& options = {});

/// Reads the equipment again, from a network with the grid's buses and branches.
void read_equipment(Grid& grid, const Network& network, bool q_limits);

/// The node that a piece of equipment works at, or -1 if it is out of service or dead.
template <Equipment Element>
int node_of(const Grid& grid, const Network& network, const Element& element) {
    return element.in_service ? grid.node_of_bus[network.buses.row_of(element.bus)] : -1;
}

/// Multiplies every load.
void scale_demand(Grid& grid, double factor);

} // namespace luciole
