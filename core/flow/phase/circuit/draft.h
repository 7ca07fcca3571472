#pragma once

#include "core/flow/phase/circuit/phase_grid.h"
#include "core/flow/phase/circuit/primitives.h"
#include "core/topology/disjoint_sets.h"

#include <functional>
#include <map>

// A phase grid on its way to being made. Until its nodes are numbered for elimination, an index is a node's place in
// the draft, and earth is the first.

namespace luciole::phase {

class Draft {
public:
    static constexpr int earth = 0;

    struct Node {
        int bus = -1;
        int number = 0; ///< Negative inside a generator.
        bool is_supplied = false;
        bool is_earthed = false;
    };

    Draft(const Network& drafted, const Grid& its_outline);

    /// It is added if it is new.
    int node_at(int bus_row, int number);
    /// By number, without those inside generators.
    std::vector<BusNode> nodes_at(int bus_row) const;
    int row_of(Id bus) const { return static_cast<int>(network.buses.row_of(bus)); }

    /// Returns its place among the blocks.
    int add_block(Id element, BlockKind kind, std::span<const Id> buses, const Primitive& primitive);
    /// Gives the last block a matrix for each move of the control, if the element has one.
    void add_moves(Id element, const std::function<Primitive(int move)>& primitive_at);

    const Network& network;
    const Grid& outline;
    PhaseGrid grid;
    std::vector<Node> nodes{{}};
    std::vector<std::pair<int, int>> metal; ///< The pairs of nodes that conduct.
    std::vector<int> leaking;               ///< Nodes that have some admittance to earth.

private:
    static constexpr int usual_nodes = 4;
    std::vector<std::array<int, usual_nodes>> usual_; ///< By bus: its nodes 1 to 4, or earth where it lacks one.
    std::map<std::pair<int, int>, int> unusual_;
};

// The steps that fill a draft, in order.
void add_branches_and_sources(Draft& draft);
void add_equipment(Draft& draft, bool q_limits);
void add_probes(Draft& draft);

} // namespace luciole::phase
