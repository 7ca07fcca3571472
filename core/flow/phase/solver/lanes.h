#pragma once

#include "core/flow/grid_state.h"
#include "core/flow/phase/circuit/phase_grid.h"

#include <array>

// Several cases of one phase grid side by side, one in each lane of the processor's vectors. What is done in one lane
// never touches another, so a case's result does not depend on those beside it.

namespace luciole::phase {

inline constexpr std::size_t most_lanes = 8;
using PerLane = std::array<double, most_lanes>;

/// A complex number in each lane, for each of some items: the real parts of an item, then its imaginary ones.
class LaneArray {
public:
    /// All zero.
    void reset(std::size_t items, std::size_t width) {
        width_ = width;
        lines_.assign((2 * items * width + most_lanes - 1) / most_lanes + 1, {});
    }
    double* data() { return lines_.front().values.data(); }
    const double* data() const { return lines_.front().values.data(); }

    Complex get(std::size_t item, std::size_t lane) const {
        return {data()[2 * item * width_ + lane], data()[(2 * item + 1) * width_ + lane]};
    }
    void set(std::size_t item, std::size_t lane, Complex value) {
        data()[2 * item * width_ + lane] = value.real();
        data()[(2 * item + 1) * width_ + lane] = value.imag();
    }
    void add(std::size_t item, std::size_t lane, Complex value) { set(item, lane, get(item, lane) + value); }

private:
    struct alignas(sizeof(PerLane)) Line {
        PerLane values{};
    };

    std::size_t width_ = 1;
    std::vector<Line> lines_;
};

/// The live phases of a bus, and their limits.
struct Gauge {
    int node = 0; ///< Of the balanced grid.
    int count = 0;
    std::array<int, 3> indices{};
    bool between_phases = false; ///< Its limits are for the voltages between them, since it is not earthed.
    double per_volt = 0;
    double v_min = 0;
    double v_max = unlimited;
};

/// A closed branch, whose loss counts.
struct Meter {
    int block = 0;
    int place = -1;        ///< Among the branches of the balanced grid, if it has a rating.
    double per_rating = 1; ///< Below 1 where a study has raised its rating.
};

/// A phase grid with some of its branches open, and the limits that it is judged by.
struct Circuit {
    const PhaseGrid* grid = nullptr;
    std::vector<int> open; ///< Blocks, in rising order.
    std::vector<Complex> factors;
    std::vector<Complex> strays;    ///< By index: what ties down the nodes that the open branches cut off.
    std::vector<BusNode> bus_nodes; ///< As those of the grid, but for which are supplied.
    bool supplies_every_leg = true;
    std::vector<Gauge> gauges;
    std::vector<int> gauge_of_node; ///< By node of the balanced grid, or -1.
    std::vector<Meter> meters;
};

/// `open` holds places among the branches of `outline`, which has the limits and the phase grid.
Circuit make_circuit(const Network& network, const Grid& outline, std::span<const int> open);

struct Lanes {
    const Circuit* circuit = nullptr;
    std::size_t width = 1;
    bool measures_unbalance = false;
    LaneArray voltages;             ///< By index, with earth last.
    LaneArray currents;             ///< Likewise. All zero between passes.
    LaneArray drawn;                ///< By leg.
    LaneArray tail;                 ///< The factors from the first controlled column on.
    LaneArray stepped;              ///< The matrices of the blocks that controls change.
    std::vector<int> first_stepped; ///< By control.
    std::vector<Leg> added_legs;
    LaneArray added_drawn;
    std::vector<int> woken; ///< The columns before the first loaded one that the added legs need, in rising order.
};

/// How many lanes the processor has. A width is that, or 1.
std::size_t lane_count();

/// Sets what every leg draws in each lane, at these load levels.
void set_loads(Lanes& lanes, const PerLane& scales);

/// Solves for the currents that the legs draw at the present voltages, or for none, in the lanes that are `running`
/// (above zero). Returns the greatest change of a voltage in each, in per unit. Nodes without load are passed over.
PerLane pass(Lanes& lanes, const PerLane& running, bool with_legs);

/// Works out the voltages that `pass` passes over, in those lanes.
void fill_in(Lanes& lanes, const PerLane& wanted);

/// Sums up each lane, with losses in watts. `kept` may be null; else it gets, lane by lane, the lowest and the highest
/// voltage of each gauge, and then the loading of each meter.
void measure(const Lanes& lanes, std::span<FlowSummary> summaries, double* kept);

} // namespace luciole::phase
