#include "core/flow/phase/circuit/draft.h"

#include "core/flow/phase/circuit/supply.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::phase {
namespace {

void add_source(Draft& draft, const Generator& source) {
    const Phasing& phasing = source.phasing;
    Nodes nodes = phasing.nodes.empty() ? PhaseSet::all().nodes() : phasing.nodes;
    const auto count = static_cast<int>(nodes.size());
    nodes.push_back(phasing.neutral);
    const Primitive primitive = impedance_of(draft.network, source, nodes);
    Source made{draft.add_block(source.id, BlockKind::generator, {&source.bus, 1}, primitive),
                std::vector<Complex>(2 * count)};
    const double volts = source.v_set_pu *
                         (phasing.leg_kv > 0 ? 1000 * phasing.leg_kv : phase_volts(draft.network.buses.at(source.bus)));
    for (int k = 0; k < count; ++k) {
        const Complex emf = std::polar(volts, (source.angle_deg / 180 - 2.0 * k / count) * std::numbers::pi);
        for (int row = 0; row < count; ++row) {
            made.currents[row] += primitive.y(row, k) * emf;
            made.currents[count + row] -= primitive.y(row, k) * emf;
        }
    }
    draft.grid.sources.push_back(std::move(made));
}

void mark_supplied_and_earthed(Draft& draft) {
    DisjointSets fed = fed_nodes(draft.grid, draft.nodes.size(), Draft::earth, {});
    DisjointSets metal(draft.nodes.size());
    for (const auto& [one, other] : draft.metal) {
        metal.join(one, other);
    }
    for (int index = 0; Draft::Node& node : draft.nodes) {
        node.is_supplied = fed.leader(index) == Draft::earth;
        node.is_earthed = metal.leader(index++) == Draft::earth;
    }
}

} // namespace

Draft::Draft(const Network& drafted, const Grid& its_outline)
    : network(drafted), outline(its_outline), usual_(network.buses.size()) {
    constexpr std::size_t usual_pins = 4;
    grid.blocks.reserve(network.branches.size());
    grid.pins.reserve(usual_pins * network.branches.size());
    grid.values.reserve(usual_pins * usual_pins * network.branches.size());
    const GridControls& controls = outline.controls;
    for (const TapControl& tap : controls.taps) {
        grid.controls.push_back({tap.element, -1, tap.least_move, tap.most_move(), tap.raising});
    }
    for (const BankSwitching& bank : controls.banks) {
        grid.controls.push_back({bank.element, -1, bank.least_move, bank.most_move, bank.step.imag() > 0 ? 1 : -1});
    }
}

int Draft::node_at(int bus_row, int number) {
    if (number == earth_node) {
        return earth;
    }
    int& index = number > 0 && number <= usual_nodes ? usual_[bus_row][number - 1] : unusual_[{bus_row, number}];
    if (index == earth) {
        index = static_cast<int>(nodes.size());
        nodes.push_back({bus_row, number});
    }
    return index;
}

std::vector<BusNode> Draft::nodes_at(int bus_row) const {
    std::vector<BusNode> found;
    found.reserve(usual_nodes);
    const auto add = [&](int index) {
        if (index != earth) {
            found.push_back({nodes[index].number, index, nodes[index].is_supplied, nodes[index].is_earthed});
        }
    };
    std::ranges::for_each(usual_[bus_row], add);
    for (auto at = unusual_.lower_bound({bus_row, 0}); at != unusual_.end() && at->first.first == bus_row; ++at) {
        add(at->second);
    }
    return found;
}

int Draft::add_block(Id element, BlockKind kind, std::span<const Id> buses, const Primitive& primitive) {
    const auto index = static_cast<int>(grid.blocks.size());
    const auto first_pin = static_cast<int>(grid.pins.size());
    std::array<int, 3> rows{};
    std::ranges::transform(buses, rows.begin(), [this](Id bus) { return row_of(bus); });
    bool is_rated = false;
    for (const Contact& contact : primitive.contacts) {
        const int node = node_at(rows[contact.terminal], contact.node);
        grid.pins.push_back({contact.is_open ? earth : node, contact.terminal, contact.node,
                             contact.rating > 0 ? 1 / contact.rating : 0, contact.needs_another});
        is_rated = is_rated || contact.rating > 0;
        if (primitive.leaks) {
            leaking.push_back(grid.pins.back().index);
        }
    }
    for (const Joint& joint : primitive.joints) {
        const int one = grid.pins[first_pin + joint.one].index;
        const int other = joint.other < 0 ? earth : grid.pins[first_pin + joint.other].index;
        if (joint.conducts) {
            metal.emplace_back(one, other);
        }
        if (joint.supplies && one != earth && other != earth) {
            grid.feeds.push_back({index, one, other});
        }
    }
    grid.blocks.push_back({element, kind, first_pin, static_cast<int>(primitive.contacts.size()),
                           static_cast<int>(grid.values.size()), primitive.is_line, primitive.end_shunt.order() > 0,
                           primitive.rates_power, is_rated});
    for (const ComplexMatrix* matrix : {&primitive.y, &primitive.end_shunt}) {
        grid.values.insert(grid.values.end(), matrix->values().begin(), matrix->values().end());
    }
    return index;
}

void Draft::add_moves(Id element, const std::function<Primitive(int)>& primitive_at) {
    const auto control = std::ranges::find(grid.controls, element, &SteppedControl::element);
    if (control == grid.controls.end()) {
        return;
    }
    Block& block = grid.blocks.back();
    control->block = static_cast<int>(grid.blocks.size()) - 1;
    block.control = static_cast<int>(control - grid.controls.begin());
    block.least_move = control->least_move;
    grid.values.resize(block.first_value);
    for (int move = control->least_move; move <= control->most_move; ++move) {
        const Primitive moved = primitive_at(move);
        grid.values.insert(grid.values.end(), moved.y.values().begin(), moved.y.values().end());
    }
}

void add_branches_and_sources(Draft& draft) {
    const Network& network = draft.network;
    const auto add = [&](const auto& element, std::span<const Id> buses) {
        draft.add_block(element.id, BlockKind::branch, buses, primitive_of(network, element));
        if (element.taps) {
            draft.add_moves(element.id, [&](int move) { return primitive_of(network, element, move); });
        }
    };
    for (const Branch& branch : network.branches) {
        const auto is_there = [&](Id bus, BranchEnds end) {
            return network.buses.at(bus).in_service || (!branch.closed && branch.opens_at == end);
        };
        if ((branch.closed || branch.opens_at != BranchEnds::both) && is_there(branch.from, BranchEnds::from) &&
            is_there(branch.to, BranchEnds::to)) {
            add(branch, std::array{branch.from, branch.to});
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        if (transformer.in_service) {
            add(transformer, transformer.buses());
        }
    }
    std::vector<Id> held_buses;
    for (const Generator& generator : network.generators) {
        if (generator.role != GeneratorRole::source || !generator.in_service ||
            !network.buses.at(generator.bus).in_service) {
            continue;
        }
        // As in a balanced network, the first source without impedance sets the voltage of its bus.
        if (generator.has_impedance() || !generator.phasing.nodes.empty()) {
            add_source(draft, generator);
        } else if (std::ranges::count(held_buses, generator.bus) == 0) {
            held_buses.push_back(generator.bus);
            add_source(draft, generator);
        }
    }
    mark_supplied_and_earthed(draft);
}

} // namespace luciole::phase
