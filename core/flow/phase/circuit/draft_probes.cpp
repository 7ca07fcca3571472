#include "core/flow/controls/controls.h"
#include "core/flow/controls/settling.h"
#include "core/flow/phase/circuit/draft.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::phase {
namespace {

/// To earth, on each phase of the block at that terminal.
std::vector<Probe> terminal_probes(const PhaseGrid& grid, int block, int terminal) {
    std::vector<Probe> probes;
    for (int place = 0; const Pin& pin : grid.pins_of(grid.blocks[block])) {
        const bool is_new = std::ranges::count(probes, pin.index, &Probe::one) == 0;
        if (pin.terminal == terminal && is_phase(pin.number) && is_new) {
            probes.push_back({pin.index, Draft::earth, block, place});
        }
        ++place;
    }
    return probes;
}

/// On the nodes 1, 2 and 3 in turn if the control names a phase, and otherwise on those that the bus has.
std::vector<Probe> bus_probes(const Draft& draft, Id bus, SensedPhase sensed, bool between_phases) {
    std::vector<BusNode> nodes = draft.nodes_at(draft.row_of(bus));
    std::erase_if(nodes, [](const BusNode& node) { return !is_phase(node.number) || !node.is_supplied; });
    const auto named = std::ranges::find(nodes, static_cast<int>(sensed) + 1, &BusNode::number);
    std::vector<Probe> probes;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        if (named == nodes.end() || named->number == nodes[k].number) {
            probes.push_back({nodes[k].index,
                              between_phases && nodes.size() > 1 ? nodes[(k + 1) % nodes.size()].index : Draft::earth});
        }
    }
    return probes;
}

void add_tap_probes(const Draft& draft, const auto& transformer, SteppedControl& control) {
    control.taps = transformer.taps;
    const int regulated = static_cast<int>(transformer.taps->regulated);
    if (!transformer.coils) {
        control.probes = terminal_probes(draft.grid, control.block, regulated);
        control.per_volt = 1 / phase_volts(draft.network.buses.at(regulated_bus(transformer)));
        return;
    }
    const Coils& coils = *transformer.coils;
    const std::span<const Pin> pins = draft.grid.pins_of(draft.grid.blocks[control.block]);
    for (int phase = 0; phase < coils.phases; ++phase) {
        const auto [start, end] = coil_ends(coils, regulated, phase);
        control.probes.push_back({pins[start].index, pins[end].index, control.block, start});
    }
    control.per_volt = 1 / coil_volts(coils, coils.windings[regulated]);
    if constexpr (requires { transformer.sensed_bus; }) {
        if (transformer.sensed_bus != Id::none) {
            control.remote_probes = bus_probes(draft, transformer.sensed_bus, transformer.taps->sensed_phase,
                                               is_phase(pins[coil_ends(coils, regulated, 0).second].number));
            control.block = control.remote_probes.empty() ? -1 : control.block;
        }
    }
}

int block_named(const PhaseGrid& grid, Id element) {
    const auto found = std::ranges::find(grid.blocks, element, &Block::element);
    return found == grid.blocks.end() ? -1 : static_cast<int>(found - grid.blocks.begin());
}

/// `turn` says which branch it measures, if it does not name the end itself.
void add_bank_probes(const Draft& draft, const Shunt& bank, const ControlOrder::Turn& turn, SteppedControl& control) {
    const Network& network = draft.network;
    control.steps = bank.steps;
    const bool names_its_end = bank.watched != Id::none && bank.watched_end != BranchEnds::both;
    const bool at_from_end = names_its_end ? bank.watched_end == BranchEnds::from : turn.measured_at_from;
    Id sensed_bus = bank.bus;
    if (names_its_end || turn.measured >= 0) {
        const Id watched = names_its_end ? bank.watched : draft.outline.branches[turn.measured].element;
        const int winding = names_its_end ? -1 : draft.outline.branches[turn.measured].winding;
        if (const int block = block_named(draft.grid, watched); block >= 0) {
            control.probes = terminal_probes(draft.grid, block, winding >= 0 ? winding : at_from_end ? 0 : 1);
        }
        sensed_bus = !names_its_end ? sensed_bus
                     : at_from_end  ? network.branches.at(watched).from
                                    : network.branches.at(watched).to;
    } else if (bank.steps->control == BankControl::voltage) {
        control.probes = terminal_probes(draft.grid, control.block, 0);
    }
    const bool is_delta = bank.phasing.connection != Connection::wye && bank.steps->control == BankControl::voltage;
    if (bank.sensed_bus != Id::none || (!names_its_end && turn.measured >= 0)) {
        sensed_bus = bank.sensed_bus != Id::none ? bank.sensed_bus : sensed_bus;
        control.remote_probes = bus_probes(draft, sensed_bus, bank.steps->sensed_phase, is_delta);
    } else if (const std::size_t count = control.probes.size(); is_delta && count > 1) {
        for (std::size_t k = 0; k < count; ++k) {
            control.probes[k].other = control.probes[(k + 1) % count].one;
        }
    }
    control.per_volt = 1 / (phase_volts(network.buses.at(sensed_bus)) * (is_delta ? std::numbers::sqrt3 : 1));
}

} // namespace

void add_probes(Draft& draft) {
    const Network& network = draft.network;
    const ControlOrder order(draft.outline);
    for (std::size_t index = 0; SteppedControl& control : draft.grid.controls) {
        const ControlOrder::Turn& turn = order.turn(index++);
        control.rank = turn.rank;
        const int block = control.block;
        if (block < 0) {
            continue;
        }
        if (const Branch* branch = network.branches.find(control.element)) {
            add_tap_probes(draft, *branch, control);
        } else if (const ThreeWinding* transformer = network.three_windings.find(control.element)) {
            add_tap_probes(draft, *transformer, control);
        } else {
            add_bank_probes(draft, network.shunts.at(control.element), turn, control);
        }
        const auto is_dead = [&](const Probe& probe) {
            const auto is_live = [&](int index) { return index != Draft::earth && draft.nodes[index].is_supplied; };
            return !is_live(probe.one) && !is_live(probe.other);
        };
        // One that cannot act keeps its block, so that the matrix is whole, and has nothing to look at.
        if (control.block < 0 || std::ranges::all_of(control.probes, is_dead) ||
            (control.taps && control.taps->delay_s == 0 && turn.rank < 0)) {
            control.probes.clear();
        }
        control.block = block;
    }
}

} // namespace luciole::phase
