#pragma once

#include "core/planning/space/evaluator.h"

#include <memory>

namespace luciole::planning {

/// The loss as a quadratic in the power supplied at the nodes, about one operating point. It only ranks moves: every
/// plan that is kept is scored by a load flow. Each Complex holds the figure for P and the figure for Q.
class LossModel {
public:
    LossModel() = default;
    LossModel(const LossModel&) = delete;
    LossModel& operator=(const LossModel&) = delete;
    virtual ~LossModel() = default;

    virtual void linearise(const std::vector<int>& open, const OperatingPoint& point) = 0;
    /// The first derivative by the supply at a node.
    virtual Complex gradient(int node) const = 0;
    /// The second derivative by the supplies at two nodes. It is quickest while `fixed` stays among a few.
    virtual Complex curvature(int fixed, int other) = 0;
};

std::unique_ptr<LossModel> make_loss_model(const PlanSpace& space);

} // namespace luciole::planning
