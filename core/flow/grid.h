#pragma once

#include "core/flow/controls/grid_controls.h"
#include "core/model/network.h"

#include <complex>
#include <memory>
#include <optional>
#include <span>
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

/// The impedance, or else the least that a branch between two nodes may have.
inline Complex solvable(Complex z) {
    return magnitude(z) < least_impedance_pu ? Complex(0, least_impedance_pu) : z;
}

enum class NodeKind {
    load,    ///< P and Q are given.
    voltage, ///< P and |V| are given.
    source,  ///< |V| and its angle are given.
};

/// A bus, or several that are joined without impedance; or else a star point, or the inside of a generator.
struct Node {
    int bus = -1;             ///< The row of its first bus, or of the one that it lies behind.
    bool is_internal = false; ///< It is no bus, so it has no limits, and its voltage is not reported.
    NodeKind kind = NodeKind::load;
    Complex demand;              ///< Of its constant-power loads.
    Complex supply;              ///< All that is scheduled: not a source's power, nor the Q of units that hold voltage.
    Complex shunt;               ///< Admittance to earth, without the charging of closed lines.
    double stub_conductance = 0; ///< The part of that which is a loss of the network.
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

/// kW + j kvar, at that voltage.
Complex drawn_by(const Load& load, double vm);

/// The currents entering a branch are I_from = ff V_from + ft V_to and I_to = tf V_from + tt V_to.
struct BranchAdmittance {
    Complex ff, ft, tf, tt;
};

/// What a branch that is cut at one end draws at the other.
struct Stub {
    int node = -1;
    Complex admittance;
};

/// A branch, a leg of a three-winding transformer, or a generator's impedance: a pi section behind an ideal
/// transformer at the `from` end.
struct GridBranch {
    int row = -1; ///< Of a branch; -1 for the others.
    int from = -1;
    int to = -1;
    Complex z; ///< Except in a coupler, a smaller one is raised to j least_impedance_pu.
    double b = 0;
    double tap = 1;
    double shift = 0;  ///< Radians.
    double rating = 0; ///< 0 where there is none.
    bool rating_is_current = false;
    double g = 0;
    Id element = Id::none;
    int winding = -1; ///< Of a leg, from 0.
    BranchEnds opens_at = BranchEnds::both;

    /// A generator's impedance is no part of the network, nor its loss of the network's.
    bool counts_loss() const { return element == Id::none || row >= 0 || winding >= 0; }
    void set_section(const PiSection& section);
    /// What is left of it once it is opened, if anything.
    std::optional<Stub> stub() const;

    // The pi section is made here alone. Solvers take its parts from these functions.
    Complex series_admittance() const { return std::conj(z) / std::norm(z); }
    /// The admittance to earth at each end of the pi section, which at the `from` end is behind the transformer.
    Complex end_shunt() const { return {g / 2, b / 2}; }
    Complex ratio() const { return shift == 0 ? Complex(tap) : std::polar(tap, shift); }
    BranchAdmittance admittance() const;
};

namespace phase {
struct PhaseGrid;
}

struct Grid {
    double base_kva = 0;
    std::vector<Node> nodes; ///< In the order of their buses.
    std::vector<VaryingLoad> varying_loads;
    std::vector<GridBranch> branches;
    std::vector<GridBranch> couplers; ///< Branches without impedance, each inside one node.
    std::vector<int> node_of_bus;     ///< By bus row; -1 for a dead bus.
    std::vector<GridBranch>
        cut_branches; ///< Live from one end. The other is -1, and their stubs are in the nodes' shunts.
    std::vector<int> node_of_generator; ///< By row, for those in service. Empty unless one has an impedance.
    GridControls controls;
    /// Of a three-phase network: what is solved. The rest is then its outline, which names the buses and branches,
    /// holds their limits, and has the nearest balanced impedances to guide a search.
    std::shared_ptr<const phase::PhaseGrid> phases;
};

struct GridOptions {
    bool q_limits = false; ///< Whether generators' reactive limits count in Node::q_min and q_max.
    /// Off, each energized bus is a node and each closed branch a branch. Gauss-Seidel needs it on.
    bool merge_couplers = true;
    bool by_phase = false; ///< Whether the caller can work on a three-phase network, by way of CaseSolver.
};

/// Throws InputError for a three-phase network, saying that what was asked needs a balanced one.
void require_balanced(const Network& network);

/// Throws likewise, unless the options allow for one.
Grid make_grid(const Network& network, const GridOptions& options = {});

/// Reads the equipment again, from a network with the grid's buses and branches.
void read_equipment(Grid& grid, const Network& network, bool q_limits);

/// The node that a piece of equipment works at, or -1 if it is out of service or dead.
template <Equipment Element>
int node_of(const Grid& grid, const Network& network, const Element& element) {
    if constexpr (std::same_as<Element, Generator>) {
        if (!grid.node_of_generator.empty()) {
            return grid.node_of_generator[network.generators.row_of(element.id)];
        }
    }
    return element.in_service ? grid.node_of_bus[network.buses.row_of(element.bus)] : -1;
}

/// Takes out these places of Grid::branches, which are in rising order, leaving their stubs. Its controls must not be
/// used after.
void open_branches(Grid& grid, std::span<const int> open);

/// Multiplies every load.
void scale_demand(Grid& grid, double factor);

} // namespace luciole
