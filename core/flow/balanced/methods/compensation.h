#pragma once

#include "core/flow/balanced/feeder_tree.h"

#include <functional>
#include <memory>

// What extends the methods for trees to loops and to nodes that hold voltage. Lists are by place in the tree.

namespace luciole {

/// Subtracts from `voltages` the drops that these currents, drawn at the nodes, cause in the trees alone. It may
/// overwrite the currents.
using TreeDrops = std::function<void(std::vector<Complex>& currents, std::vector<Complex>& voltages)>;

class Compensation {
public:
    Compensation(const Grid& grid, const FeederTree& tree, TreeDrops drops);
    Compensation(const Compensation&) = delete;
    Compensation& operator=(const Compensation&) = delete;
    ~Compensation();

    /// Turns the voltages of the open trees into those with the ties closed.
    void close_loops(std::vector<Complex>& voltages);
    /// Moves the reactive power at the nodes that hold voltage, in `demands`, towards their set-points, and moves
    /// the voltages with it. Returns the largest error that it found there.
    double hold_voltages(std::vector<Complex>& demands, std::vector<Complex>& voltages);

private:
    struct Matrices;

    const FeederTree& tree_;
    TreeDrops drops_;
    std::vector<int> held_places_;
    std::vector<double> set_points_;
    std::vector<Complex> currents_;
    std::unique_ptr<Matrices> matrices_;
};

} // namespace luciole
