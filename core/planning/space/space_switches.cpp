#include "core/base/input_error.h"
#include "core/model/phases/wiring.h"
#include "core/planning/space/plan_space.h"
#include "core/planning/switching/switching_sequence.h"
#include "core/topology/topology.h"

namespace luciole::planning {
namespace {

std::vector<char> movable_rows(const Network& network, const PlanOptions& options) {
    std::vector<char> movable;
    for (const Branch& branch : network.branches) {
        movable.push_back(options.reconfigure && branch.switchable() ? 1 : 0);
    }
    for (const int number : options.locked) {
        if (number < 1 || std::cmp_greater(number, movable.size())) {
            throw InputError(Text::tr("There is no branch %1 to lock.").arg(number));
        }
        movable[number - 1] = 0;
    }
    if (network.properties.three_phase) {
        // Phases that part and meet again, as in a bank, make a ring of buses that is no loop to be opened.
        const Topology topology = analyse_topology(network);
        for (const int companion : topology.companions) {
            const auto row_of = [&](Id bus) { return static_cast<int>(network.buses.row_of(bus)); };
            movable[companion] = 0;
            for (const int row : tree_path(topology, row_of(network.branches[companion].from),
                                           row_of(network.branches[companion].to))) {
                movable[row] = 0;
            }
        }
        for (int row = 0; const int leader : bank_leaders(network)) {
            if (leader != row) {
                movable[row] = movable[leader] = 0;
            }
            ++row;
        }
    }
    return movable;
}

Grid grid_to_plan(const Network& network, const PlanOptions& options, const std::vector<char>& movable) {
    Network closed = network;
    for (std::size_t row = 0; row < movable.size(); ++row) {
        closed.branches[row].closed = closed.branches[row].closed || movable[row] != 0;
    }
    for (Dg& dg : closed.dgs) {
        dg.output = options.adjusts(dg) ? 0 : dg.output;
    }
    Grid grid = make_grid(closed, {.merge_couplers = false, .by_phase = true});
    const auto sources = std::ranges::count(grid.nodes, NodeKind::source, &Node::kind);
    const bool sweeps = std::ssize(grid.branches) + sources == std::ssize(grid.nodes) &&
                        std::ranges::count(grid.nodes, NodeKind::voltage, &Node::kind) == 0;
    // Newton's method needs buses that are joined without impedance to be one node.
    return options.reconfigure || sweeps || grid.phases ? grid : make_grid(closed);
}

} // namespace

void add_switches(PlanSpace& space) {
    const std::vector<char> movable = movable_rows(space.network, space.options);
    Grid& grid = space.grid =
        grid_to_plan(space.hours != nullptr ? idle(space.network) : space.network, space.options, movable);
    if (grid.nodes.empty()) {
        throw InputError(Text::tr("The network has no source in service, so there is nothing to plan."));
    }
    for (Node& node : grid.nodes) {
        // No plan can move a voltage that is held whatever it takes. The final check still reports it.
        if (node.holds_voltage() && node.q_min == -unlimited && node.q_max == unlimited) {
            node.v_min = 0;
            node.v_max = unlimited;
        }
    }
    std::vector<int> ranks;
    for (const GridBranch& branch : grid.branches) {
        space.movable.push_back(branch.row >= 0 && movable[branch.row] != 0 ? 1 : 0);
        space.closed_now.push_back(branch.row < 0 || space.network.branches[branch.row].closed ? 1 : 0);
        ranks.push_back(space.movable.back() == 0 ? 0 : space.closed_now.back() != 0 ? 1 : 2);
    }
    for (const int branch : branches_beyond_tree(grid, ranks)) {
        if (space.movable[branch] != 0) {
            space.nearest_tree.push_back(branch);
        } else {
            space.has_fixed_loops = true;
        }
    }
    if (const int needed = space.operations(space.nearest_tree); needed > space.most_operations()) {
        throw InputError(Text::tr("Making the network radial with every bus supplied takes %1 switch operations, and "
                                  "only %2 are allowed.")
                             .arg(needed)
                             .arg(space.most_operations()));
    }
}

} // namespace luciole::planning
