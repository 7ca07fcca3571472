#include "core/base/input_error.h"
#include "core/flow/controls/controls.h"
#include "core/flow/grid.h"
#include "core/flow/phase/circuit/phase_grid.h"
#include "core/model/per_unit.h"
#include "core/topology/connections.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {
namespace {

bool is_coupler(const GridBranch& branch) {
    return magnitude(branch.z) < least_impedance_pu && branch.tap == 1 && branch.shift == 0 &&
           branch.end_shunt() == 0.0;
}

/// Until `number_nodes`, the ends of branches are vertices: the bus rows, and after them the internal nodes.
class GridMaker {
public:
    GridMaker(const Network& network, const GridOptions& options)
        : network_(network), options_(options), edges_(closed_edges(network)), merged_(network.buses.size()) {
        ElectricalKinds::for_each([]<class Element>() {
            static_assert(Equipment<Element> || KindList<Bus, Branch, ThreeWinding>::contains<Element>,
                          "analyse_topology, make_grid, make_schematic and plain_circuit must be told of this kind");
        });
    }

    Grid make() && {
        grid_.base_kva = base_kva(network_);
        find_energized_buses();
        add_branches();
        std::ranges::for_each(network_.three_windings, [this](const ThreeWinding& each) { add_star(each); });
        add_generator_impedances();
        number_nodes();
        read_equipment(grid_, network_, options_.q_limits);
        read_controls(grid_, network_);
        return std::move(grid_);
    }

private:
    int row_of(Id bus) const { return static_cast<int>(network_.buses.row_of(bus)); }

    void find_energized_buses() {
        energized_.resize(network_.buses.size());
        const std::vector<int> sources = live_source_rows(network_);
        if (sources.empty()) {
            return;
        }
        DisjointSets islands(energized_.size());
        for (const int source : sources) {
            islands.join(sources.front(), source);
        }
        const auto join = [&](const Edge& edge) {
            if (edge.from >= 0) {
                islands.join(edge.from, edge.to);
            }
        };
        std::ranges::for_each(edges_, join);
        std::ranges::for_each(winding_edges(network_), join);
        const int supplied = islands.leader(sources.front());
        for (int row = 0; row < std::ssize(energized_); ++row) {
            energized_[row] = islands.leader(row) == supplied;
        }
    }

    GridBranch per_unit_branch(int row, Edge ends) const {
        const Branch& branch = network_.branches[row];
        GridBranch made{.row = row,
                        .from = ends.from,
                        .to = ends.to,
                        .rating = rating_kva(network_, branch) / grid_.base_kva,
                        .rating_is_current = branch.rating_unit == RatingUnit::ampere,
                        .element = branch.id,
                        .opens_at = branch.opens_at};
        made.set_section(pi_section(network_, branch));
        return made;
    }

    /// A bank can measure the flow only in a branch that keeps both its nodes.
    bool is_watched(Id branch) const { return std::ranges::count(network_.shunts, branch, &Shunt::watched) > 0; }

    void add_closed(GridBranch branch) {
        branch.z = solvable(branch.z);
        grid_.branches.push_back(branch);
    }

    void add_branches() {
        grid_.branches.reserve(edges_.size());
        for (int row = 0; row < std::ssize(edges_); ++row) {
            const Branch& stated = network_.branches[row];
            if (edges_[row].from >= 0 && energized_[edges_[row].from]) {
                const GridBranch branch = per_unit_branch(row, edges_[row]);
                if (options_.merge_couplers && !stated.taps && is_coupler(branch) && !is_watched(stated.id)) {
                    merged_.join(branch.from, branch.to);
                    grid_.couplers.push_back(branch);
                } else {
                    add_closed(branch);
                }
            } else if (!stated.closed && stated.opens_at != BranchEnds::both && stated.from != stated.to) {
                const Edge ends =
                    stated.opens_at == BranchEnds::to ? Edge{row_of(stated.from), -1} : Edge{-1, row_of(stated.to)};
                if (energized_[std::max(ends.from, ends.to)]) {
                    grid_.cut_branches.push_back(per_unit_branch(row, ends));
                }
            }
        }
    }

    int add_internal_node(int behind_row) {
        internal_nodes_.push_back({.bus = behind_row, .is_internal = true});
        return static_cast<int>(energized_.size() + internal_nodes_.size()) - 1;
    }

    void add_star(const ThreeWinding& transformer) {
        std::array<int, 3> rows{};
        std::ranges::transform(
            transformer.buses(), connected_windings(network_, transformer), rows.begin(),
            [&](Id bus, bool connected) { return connected && energized_[row_of(bus)] ? row_of(bus) : -1; });
        if (std::ranges::max(rows) < 0) {
            return;
        }
        const int star = add_internal_node(*std::ranges::find_if(rows, [](int row) { return row >= 0; }));
        const std::array<PiSection, 3> sections = star_legs(network_, transformer);
        for (int winding = 0; winding < std::ssize(rows); ++winding) {
            GridBranch leg{.from = winding == 0 ? rows[0] : star,
                           .to = winding == 0 ? star : rows[winding],
                           .rating = winding_ratings_kva(transformer)[winding] / grid_.base_kva,
                           .element = transformer.id,
                           .winding = winding,
                           .opens_at = winding == 0 ? BranchEnds::from : BranchEnds::to};
            leg.set_section(sections[winding]);
            rows[winding] >= 0 ? add_closed(leg) : grid_.cut_branches.push_back(leg);
        }
    }

    void add_generator_impedances() {
        if (std::ranges::none_of(network_.generators, &Generator::has_impedance)) {
            return;
        }
        for (const Generator& generator : network_.generators) {
            const int row = row_of(generator.bus);
            int& vertex = grid_.node_of_generator.emplace_back(generator.in_service && energized_[row] ? row : -1);
            if (vertex >= 0 && generator.has_impedance()) {
                vertex = add_internal_node(row);
                const Complex ohms(generator.r_ohm, generator.x_ohm);
                add_closed({.from = vertex,
                            .to = row,
                            .z = ohms / base_ohm(network_, network_.buses[row]),
                            .element = generator.id});
            }
        }
    }

    void number_nodes() {
        const std::vector<int> held = held_source_rows(network_);
        const auto buses = static_cast<int>(energized_.size());
        grid_.nodes.reserve(energized_.size() + internal_nodes_.size());
        grid_.node_of_bus.assign(buses, -1);
        for (int row = 0; row < buses; ++row) {
            if (!energized_[row]) {
                continue;
            }
            if (merged_.leader(row) == row) {
                grid_.node_of_bus[row] = static_cast<int>(grid_.nodes.size());
                grid_.nodes.push_back({.bus = row});
            }
            Node& node = grid_.nodes[grid_.node_of_bus[row] = grid_.node_of_bus[merged_.leader(row)]];
            if (!std::ranges::binary_search(held, row)) {
                node.v_min = std::max(node.v_min, network_.buses[row].v_min_pu);
                node.v_max = std::min(node.v_max, network_.buses[row].v_max_pu);
            }
        }
        const auto first_internal = static_cast<int>(grid_.nodes.size());
        grid_.nodes.insert(grid_.nodes.end(), internal_nodes_.begin(), internal_nodes_.end());
        const auto number = [&](int& vertex) {
            vertex = vertex < 0 ? vertex : vertex < buses ? grid_.node_of_bus[vertex] : first_internal + vertex - buses;
        };
        for (auto* branches : {&grid_.branches, &grid_.couplers, &grid_.cut_branches}) {
            for (GridBranch& branch : *branches) {
                number(branch.from);
                number(branch.to);
            }
        }
        std::ranges::for_each(grid_.node_of_generator, number);
    }

    const Network& network_;
    const GridOptions& options_;
    std::vector<Edge> edges_;
    std::vector<bool> energized_;
    DisjointSets merged_;
    std::vector<Node> internal_nodes_;
    Grid grid_;
};

} // namespace

void require_balanced(const Network& network) {
    if (network.properties.three_phase) {
        throw InputError(Text::tr("This needs a balanced network, and this one is three-phase. Make it balanced first "
                                  "(--balanced), which says what is lost."));
    }
}

Grid make_grid(const Network& network, const GridOptions& options) {
    if (!options.by_phase) {
        require_balanced(network);
    }
    if (!network.properties.three_phase) {
        return GridMaker(network, options).make();
    }
    Grid outline = GridMaker(network, {.q_limits = options.q_limits, .merge_couplers = false}).make();
    outline.phases = std::make_shared<phase::PhaseGrid>(phase::make_phase_grid(network, outline, options.q_limits));
    return outline;
}

} // namespace luciole
