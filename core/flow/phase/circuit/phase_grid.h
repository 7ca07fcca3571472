#pragma once

#include "core/flow/grid.h"
#include "core/flow/phase/circuit/factors.h"
#include "core/flow/phase/circuit/load_law.h"

// A three-phase network as its solver sees it: in volts, amperes and siemens, with its nodes in the order in which
// they are eliminated. The index after the last node stands for earth, and for every node that nothing can reach.

namespace luciole::phase {

/// A node as the network knows it.
struct BusNode {
    int number = 0;
    int index = 0;
    bool is_supplied = false; ///< A source feeds it, and not only by induction or through a load.
    bool is_earthed = false;  ///< Metal leads from it to earth, by way of a winding or a source.
};

/// A conductor of a block.
struct Pin {
    int index = 0;
    int terminal = 0;
    int number = 0;
    double per_rating = 0;      ///< 0 where it has none.
    bool needs_another = false; ///< As for a Contact.
};

enum class BlockKind { branch, shunt, generator };

/// The admittance matrix of one element.
struct Block {
    Id element = Id::none;
    BlockKind kind = BlockKind::branch;
    int first_pin = 0;
    int pins = 0;
    int first_value =
        0; ///< Of a line, its series matrix and then any shunt one. Otherwise the whole, at its least move.
    bool is_line = false;
    bool has_end_shunt = false;
    bool rates_power = false;
    bool is_rated = false;
    int control = -1; ///< Its place among the moves, if its matrix depends on one.
    int least_move = 0;
};

/// What a load or a unit draws between two nodes.
struct Leg {
    int one = 0;
    int other = 0;
    int law = 0;
    bool is_load = false; ///< A case's load level multiplies it.
    double per_volt = 0;  ///< One over its rated voltage.
    double per_kva = 0;   ///< Its rated admittance for each kVA of the whole unit.
    Complex drawn;        ///< kW + j kvar of the whole unit, times that.
    Complex embedded;     ///< What stands for it in the matrix.
};

/// The legs of one piece of equipment.
struct LegRange {
    Id element = Id::none;
    int first_leg = 0;
    int legs = 0;
};

/// Units on the same legs that hold the mean voltage across them.
struct Holder {
    std::vector<Id> elements;
    double v_set = 1;
    double q_min_kvar = 0;
    double q_max_kvar = 0;
};

struct Source {
    int block = 0;
    std::vector<Complex> currents; ///< What it injects at each pin of that block.
};

/// Two nodes that a block feeds from each other.
struct Feed {
    int block = 0;
    int one = 0;
    int other = 0;
};

/// What a control measures on one phase.
struct Probe {
    int one = 0; ///< The voltage between these two nodes,
    int other = 0;
    int block = -1; ///< and the current that enters this block,
    int pin = 0;    ///< at this one of its pins.
};

/// A tap changer or a bank that acts.
struct SteppedControl {
    Id element = Id::none;
    int block = -1; ///< -1 for a dead one.
    int least_move = 0;
    int most_move = 0;
    int raising = 1;                  ///< The way that it steps to raise the voltage.
    int rank = 0;                     ///< Among those without a delay, the lowest acts first.
    std::vector<Probe> probes;        ///< With none, it cannot act.
    std::vector<Probe> remote_probes; ///< If any, it senses their voltage instead.
    double per_volt = 0;
    std::optional<TapChanger> taps; ///< It has one of these two.
    std::optional<BankSteps> steps;
};

/// The first two laws of every grid.
inline constexpr int constant_power_law = 0;
inline constexpr int constant_impedance_law = 1;

struct PhaseGrid {
    int size() const { return pattern.size(); }
    int earth() const { return size(); }
    std::span<const BusNode> nodes_of(int bus_row) const {
        return std::span(bus_nodes).subspan(first_bus_node[bus_row],
                                            first_bus_node[bus_row + 1] - first_bus_node[bus_row]);
    }
    std::span<const Pin> pins_of(const Block& block) const {
        return std::span(pins).subspan(block.first_pin, block.pins);
    }
    const Complex* values_of(const Block& block, int move = 0) const {
        return &values[block.first_value + (move - block.least_move) * block.pins * block.pins];
    }
    /// Null if it has no live leg.
    const LegRange* unit_of(Id element) const;
    /// -1 if it has none.
    int block_of(Id element) const;

    std::vector<BusNode> bus_nodes; ///< By bus row, and then by number.
    std::vector<int> first_bus_node;
    std::vector<double> per_base_volt; ///< By index.
    std::vector<Complex> strays;       ///< By index: what ties down a node that would float.
    Pattern pattern;
    int first_loaded = 0;     ///< The nodes before it draw nothing, and no control looks at them.
    int first_controlled = 0; ///< No control changes the columns before it.

    std::vector<Block> blocks;
    std::vector<std::pair<Id, int>> blocks_by_element;
    std::vector<Pin> pins;
    std::vector<Complex> values;
    std::vector<Feed> feeds;
    std::vector<Source> sources;
    std::vector<LoadLaw> laws;
    std::vector<Leg> legs;
    std::vector<LegRange> units; ///< In order of id.
    std::vector<Holder> holders;
    std::vector<SteppedControl> controls;        ///< In the order of the balanced grid's moves.
    std::vector<std::pair<Id, double>> stranded; ///< Equipment at a live bus, and the share of it that has no supply.
    bool may_jump = false;                       ///< Some law does.

    std::vector<Complex> factors; ///< Up to `first_controlled`, and after that without the blocks that controls change.
    Voltages unloaded;            ///< By index.
};

/// `outline` is the network's balanced grid, with its couplers left as branches.
PhaseGrid make_phase_grid(const Network& network, const Grid& outline, bool q_limits);

/// The legs of equipment that names no nodes, as pairs of places among the nodes of its bus, where -1 is earth.
std::vector<std::pair<int, int>> usual_legs(std::span<const BusNode> nodes, Connection connection = Connection::wye);

/// Adds a block's matrix to values that begin at the place `offset` of the pattern.
void stamp(const PhaseGrid& grid, const Block& block, int move, std::span<Complex> values, int offset = 0);
/// The matrix without the blocks that controls change, nor those in `open`, which is in rising order.
std::vector<Complex> fixed_matrix(const PhaseGrid& grid, std::span<const int> open = {});
/// Adds the blocks that controls change.
void stamp_controls(const PhaseGrid& grid, std::span<const int> open, std::span<const int> moves,
                    std::span<Complex> values, int offset = 0);

/// The current that enters a block at one of its pins. `voltage(index)` gives that of a node.
Complex current_into(const PhaseGrid& grid, const Block& block, int pin, int move, auto voltage) {
    const std::span<const Pin> pins = grid.pins_of(block);
    const Complex* y = grid.values_of(block, block.control >= 0 ? move : 0);
    Complex current;
    if (!block.is_line) {
        for (int k = 0; k < block.pins; ++k) {
            current += y[pin * block.pins + k] * voltage(pins[k].index);
        }
        return current;
    }
    const int count = block.pins / 2;
    const int row = pin % count;
    const int here = pin - row;
    for (int k = 0; k < count; ++k) {
        const Complex near = voltage(pins[here + k].index);
        current += y[row * count + k] * (near - voltage(pins[count - here + k].index));
        current += block.has_end_shunt ? y[(count + row) * count + k] * near : 0;
    }
    return current;
}

/// The current that a leg draws with that voltage across it, where `drawn` stands for its own.
inline Complex leg_current(const PhaseGrid& grid, const Leg& leg, Complex drawn, Complex across) {
    const auto [p, q] = grid.laws[leg.law].at(magnitude(across) * leg.per_volt);
    return Complex(drawn.real() * p, -drawn.imag() * q) * across;
}

} // namespace luciole::phase
