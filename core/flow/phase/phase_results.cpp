#include "core/flow/controls/controls.h"
#include "core/flow/equipment_results.h"
#include "core/flow/limits.h"
#include "core/flow/phase/circuit/primitives.h"
#include "core/flow/phase/phase_flow.h"
#include "core/model/phases/equivalents.h"

#include <map>
#include <numbers>

namespace luciole::phase {
namespace {

double degrees_of(Complex phasor) {
    return std::atan2(phasor.imag(), phasor.real()) * 180 / std::numbers::pi;
}

Power power_of(Complex volt_amperes) {
    return {volt_amperes.real() / 1000, volt_amperes.imag() / 1000};
}

Power total_of(const std::vector<ConductorFlow>& conductors) {
    Power total;
    for (const ConductorFlow& each : conductors) {
        total = {total.p_kw + each.power.p_kw, total.q_kvar + each.power.q_kvar};
    }
    return total;
}

/// Gathers the currents of one terminal by node.
class Terminal {
public:
    void add(int number, Complex voltage, Complex current) {
        const auto found = std::ranges::find(entries_, number, &Entry::number);
        if (found != entries_.end()) {
            found->current += current;
        } else if (number > 0) {
            entries_.push_back({number, voltage, current});
        }
    }

    /// It is then empty again.
    std::vector<ConductorFlow> take() {
        std::vector<ConductorFlow> flows;
        flows.reserve(entries_.size());
        std::ranges::sort(entries_, {}, &Entry::number);
        for (const auto& [number, voltage, current] : entries_) {
            flows.push_back({number, magnitude(current), degrees_of(current), power_of(voltage * std::conj(current))});
        }
        entries_.clear();
        return flows;
    }

private:
    struct Entry {
        int number = 0;
        Complex voltage;
        Complex current;
    };

    std::vector<Entry> entries_;
};

class SolutionWriter {
public:
    SolutionWriter(const Network& network, const Grid& outline, const LaneGroup& solved, FlowResult& result)
        : network_(network), outline_(outline), lanes_(solved.lanes()), lane_(solved.lane(0)),
          circuit_(*lanes_.circuit), grid_(*circuit_.grid), result_(result),
          kept_(2 * circuit_.gauges.size() + circuit_.meters.size()) {}

    void write() {
        FlowSummary summary;
        measure(lanes_, {&summary, 1}, kept_.data());
        result_.converged = true;
        result_.loss_kw = summary.loss.real() / 1000;
        result_.loss_kvar = summary.loss.imag() / 1000;
        write_nodes();
        for (std::size_t index = 0; index < circuit_.gauges.size(); ++index) {
            write_gauge(circuit_.gauges[index], kept_[2 * index], kept_[2 * index + 1]);
        }
        result_.phases.branches.resize(network_.branches.size());
        for (std::size_t index = 2 * circuit_.gauges.size(); const Meter& meter : circuit_.meters) {
            const double loading = kept_[index++];
            write_branch(grid_.blocks[meter.block], meter.place >= 0 ? std::optional(100 * loading) : std::nullopt);
        }
        share_held_power();
        for_each_power(network_, result_,
                       [this](const auto& element, Power& power) { write_equipment(element, power); });
        std::ranges::sort(result_.phases.equipment, {}, &std::pair<Id, std::vector<ConductorFlow>>::first);
        result_.positions = step_positions(network_, outline_);
    }

private:
    Complex voltage(int index) const { return lanes_.voltages.get(index, 0); }
    Complex current(const Block& block, int pin) const {
        return current_into(grid_, block, pin, block.control >= 0 ? lane_.stepping.moves()[block.control] : 0,
                            [this](int index) { return voltage(index); });
    }

    void write_nodes() {
        result_.phases.buses.resize(network_.buses.size());
        for (int row = 0; BusPhases& bus : result_.phases.buses) {
            bus.nodes.reserve(grid_.nodes_of(row).size());
            for (const BusNode& node : grid_.nodes_of(row++)) {
                const Complex phasor = voltage(node.index);
                const double volts = magnitude(phasor);
                bus.nodes.push_back({node.number, false, volts, volts > 0 ? volts * grid_.per_base_volt[node.index] : 0,
                                     degrees_of(phasor)});
            }
        }
    }

    void write_gauge(const Gauge& gauge, double lowest, double highest) {
        const int row = outline_.nodes[gauge.node].bus;
        const Id id = network_.buses[row].id;
        BusPhases& bus = result_.phases.buses[row];
        bus.earthed = !gauge.between_phases;
        bus.lowest_pu = lowest;
        bus.highest_pu = highest;
        BusFlow& flow = result_.buses[row] = {true, furthest_from_nominal(lowest, highest)};
        for (std::size_t place = bus.nodes.size(); place-- > 0;) {
            NodeVoltage& node = bus.nodes[place];
            node.is_live_phase = std::count(gauge.indices.begin(), gauge.indices.begin() + gauge.count,
                                            grid_.nodes_of(row)[place].index) > 0;
            flow.va_deg = node.is_live_phase ? node.va_deg : flow.va_deg;
            if (node.is_live_phase && (result_.vmin_bus == Id::none || node.vm_pu < result_.vmin_pu)) {
                result_.vmin_pu = node.vm_pu;
                result_.vmin_bus = id;
            }
            if (node.is_live_phase && node.vm_pu > result_.vmax_pu) {
                result_.vmax_pu = node.vm_pu;
                result_.vmax_bus = id;
            }
        }
        if (gauge.count == 3) {
            const Complex turn(-0.5, std::numbers::sqrt3 / 2);
            const auto sequence = [&](int next, int last) {
                return magnitude(voltage(gauge.indices[0]) + turn * voltage(gauge.indices[next]) +
                                 std::conj(turn) * voltage(gauge.indices[last]));
            };
            // The phases of a bus may be numbered the other way round.
            bus.unbalance_percent =
                100 * std::min(sequence(1, 2), sequence(2, 1)) / std::max(sequence(1, 2), sequence(2, 1));
            if (result_.phases.most_unbalanced_bus == Id::none ||
                *bus.unbalance_percent > result_.phases.most_unbalance_percent) {
                result_.phases.most_unbalance_percent = *bus.unbalance_percent;
                result_.phases.most_unbalanced_bus = id;
            }
        }
    }

    /// The part of a transformer's loss that is in its core, at the voltage that it has.
    double iron_loss_kw(const auto& transformer, const Nameplate* plate, const Block& block, Id bus) const {
        if (const std::optional<Coils>& coils = transformer.coils) {
            const std::span<const Pin> pins = grid_.pins_of(block);
            const std::optional<TapChanger>& taps = transformer.taps;
            const int move = block.control >= 0 ? lane_.stepping.moves()[block.control] : 0;
            const double tap =
                taps && taps->winding == Winding::second ? tap_factor(*taps, taps->position + move).real() : 1;
            const double volts = coil_volts(*coils, coils->windings[1]) * coils->windings[1].tap * tap;
            double mean_square = 0;
            for (int phase = 0; phase < coils->phases; ++phase) {
                const auto [start, end] = coil_ends(*coils, 1, phase);
                mean_square +=
                    std::norm(voltage(pins[start].index) - voltage(pins[end].index)) / (volts * volts * coils->phases);
            }
            return coils->no_load_loss_percent / 100 * coils->windings[0].kva * mean_square;
        }
        const std::size_t row = network_.buses.row_of(bus);
        return plate != nullptr ? plate->no_load_loss_kw *
                                      std::pow(result_.buses[row].vm_pu * network_.buses[row].kv / plate->second_kv, 2)
                                : 0;
    }

    void write_branch(const Block& block, std::optional<double> loading_percent) {
        for (int place = 0; const Pin& pin : grid_.pins_of(block)) {
            terminals_[pin.terminal].add(pin.number, voltage(pin.index), pin.number > 0 ? current(block, place) : 0);
            ++place;
        }
        if (const ThreeWinding* transformer = network_.three_windings.find(block.element)) {
            ThreeWindingFlow& flow = result_.three_windings[network_.three_windings.row_of(block.element)];
            for (std::size_t winding = 0; Terminal& terminal : terminals_) {
                flow.windings[winding] = total_of(terminal.take());
                flow.loss_kw += flow.windings[winding++].p_kw;
            }
            flow.loading_percent = loading_percent;
            flow.iron_loss_kw =
                std::min(iron_loss_kw(*transformer, &transformer->nameplate, block, transformer->second), flow.loss_kw);
            result_.iron_loss_kw += flow.iron_loss_kw;
            return;
        }
        const std::size_t row = network_.branches.row_of(block.element);
        const Branch& branch = network_.branches[row];
        const BranchPhases& phases = result_.phases.branches[row] = {terminals_[0].take(), terminals_[1].take()};
        const Power from = total_of(phases.from);
        const Power to = total_of(phases.to);
        BranchFlow& flow = result_.branches[row];
        flow = {flow.energized,          from.p_kw, from.q_kvar,    to.p_kw, to.q_kvar, from.p_kw + to.p_kw,
                from.q_kvar + to.q_kvar, 0.0,       loading_percent};
        for (const ConductorFlow& conductor : phases.from) {
            flow.current_a = std::max(*flow.current_a, conductor.amperes);
        }
        if (block.has_end_shunt) {
            const Power shunt = end_shunt_power(block);
            flow.loss_kvar -= shunt.q_kvar;
            result_.leakage_loss_kw += flow.shunt_loss_kw = branch.g != 0 ? shunt.p_kw : 0;
        } else if (branch.kind == BranchKind::transformer) {
            const double iron_kw =
                iron_loss_kw(branch, branch.nameplate ? &*branch.nameplate : nullptr, block, branch.to);
            result_.iron_loss_kw += flow.shunt_loss_kw =
                std::min(iron_kw * branch.circuits, std::max(flow.loss_kw, 0.0));
        }
    }

    Power end_shunt_power(const Block& line) const {
        const std::span<const Pin> pins = grid_.pins_of(line);
        const int count = line.pins / 2;
        const Complex* shunt = grid_.values_of(line) + count * count;
        Complex power;
        for (const int end : {0, count}) {
            for (int entry = 0; entry < count * count; ++entry) {
                power += voltage(pins[end + entry / count].index) *
                         std::conj(shunt[entry] * voltage(pins[end + entry % count].index));
            }
        }
        return power_of(power);
    }

    /// Units that hold a voltage together share in proportion to their ranges, or equally if one has no limit.
    void share_held_power() {
        for (std::size_t index = 0; index < lane_.holdings.size(); ++index) {
            const std::vector<Id>& elements = grid_.holders[index].elements;
            std::vector<VoltageControl> ranges;
            double least = 0;
            double most = 0;
            for (const Id element : elements) {
                visit_equipment(network_, element, [&]<class Element>(const Element& unit) {
                    if constexpr (Supplier<Element>) {
                        ranges.push_back(*ElementTraits<Element>::behaviour(unit).control);
                    }
                });
                least += ranges.back().q_min_kvar;
                most += ranges.back().q_max_kvar;
            }
            const double kvar = lane_.holdings[index].kvar;
            for (std::size_t k = 0; k < elements.size(); ++k) {
                held_kvar_[elements[k]] =
                    std::isfinite(most - least) && most > least
                        ? std::lerp(ranges[k].q_min_kvar, ranges[k].q_max_kvar, (kvar - least) / (most - least))
                        : kvar / static_cast<double>(elements.size());
            }
        }
    }

    template <class Element>
    void write_equipment(const Element& element, Power& power) {
        const double sign = Supplier<Element> ? -1 : 1;
        Terminal& terminal = terminals_[0];
        const int block = std::same_as<Element, Load> ? -1 : grid_.block_of(element.id);
        const LegRange* unit = grid_.unit_of(element.id);
        if (block >= 0) {
            const auto source = std::ranges::find(grid_.sources, block, &Source::block);
            for (int place = 0; const Pin& pin : grid_.pins_of(grid_.blocks[block])) {
                const Complex injected = source != grid_.sources.end() ? source->currents[place] : 0;
                terminal.add(pin.number, voltage(pin.index), injected - current(grid_.blocks[block], place++));
            }
        } else if (unit != nullptr) {
            const std::span<const BusNode> nodes = grid_.nodes_of(static_cast<int>(network_.buses.row_of(element.bus)));
            const auto held = held_kvar_.find(element.id);
            for (int index = unit->first_leg; index < unit->first_leg + unit->legs; ++index) {
                const Leg& leg = grid_.legs[index];
                const Complex drawn =
                    lanes_.drawn.get(index, 0) - Complex(0, held != held_kvar_.end() ? held->second * leg.per_kva : 0);
                const Complex amperes = sign * leg_current(grid_, leg, drawn, voltage(leg.one) - voltage(leg.other));
                for (const auto& [node, way] : {std::pair(leg.one, 1.0), {leg.other, -1.0}}) {
                    if (node != grid_.earth()) {
                        terminal.add(std::ranges::find(nodes, node, &BusNode::index)->number, voltage(node),
                                     way * amperes);
                    }
                }
            }
        } else {
            return;
        }
        power = total_of(result_.phases.equipment.emplace_back(element.id, terminal.take()).second);
        if constexpr (std::same_as<Element, Load>) {
            result_.served_kw += power.p_kw;
        } else if constexpr (std::same_as<Element, Generator>) {
            result_.source_kw += element.role == GeneratorRole::source ? power.p_kw : 0;
            result_.source_kvar += element.role == GeneratorRole::source ? power.q_kvar : 0;
        }
    }

    const Network& network_;
    const Grid& outline_;
    const Lanes& lanes_;
    const LaneGroup::Lane& lane_;
    const Circuit& circuit_;
    const PhaseGrid& grid_;
    FlowResult& result_;
    std::vector<double> kept_;
    std::array<Terminal, 3> terminals_;
    std::map<Id, double> held_kvar_;
};

} // namespace

void write_supply(const Network& network, const Grid& outline, const Circuit& circuit, FlowResult& result) {
    const PhaseGrid& grid = *circuit.grid;
    for (int row = 0; BusFlow& bus : result.buses) {
        // A bus of neutrals alone is live, though it has no phase to judge.
        bus.energized = bus.energized && std::ranges::any_of(grid.nodes_of(row), &BusNode::is_supplied);
        bus.vm_pu = bus.energized && circuit.gauge_of_node[outline.node_of_bus[row]] < 0 ? 1 : 0;
        ++row;
    }
    for (std::size_t row = 0; const Branch& branch : network.branches) {
        const auto is_live = [&](Id bus) { return result.buses[network.buses.row_of(bus)].energized; };
        result.branches[row++].energized = branch.closed && is_live(branch.from) && is_live(branch.to);
    }
    for (const auto& [element, share] : grid.stranded) {
        const Load* load = network.loads.find(element);
        result.unserved_kw += load != nullptr ? share * load->p_kw : 0;
    }
}

void write_solution(const Network& network, const Grid& outline, const LaneGroup& solved, FlowResult& result) {
    SolutionWriter(network, outline, solved, result).write();
}

} // namespace luciole::phase
