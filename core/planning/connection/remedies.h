#pragma once

#include "core/planning/connection/connection.h"
#include "core/planning/reinforcement/reinforcement.h"

namespace luciole::connection {

/// With it, the size that was asked for has been solved at every step, and keeps the limits.
struct Remedy {
    std::string kind; ///< "curtailment", "power_factor", "volt_var", "other_bus", or that of a measure.
    Text description;
    Scheme scheme;
    double cost = 0;   ///< The investment, and the present value of the energy curtailed.
    double max_kw = 0; ///< Curtailment and a battery are sized for what was asked, and claim no more.
    double energy_loss_kwh = 0;
    bool rests_on_estimated_lengths = false;
};

/// For a connection that was refused: the cheapest that was found of each kind, in order of cost. A stop leaves out
/// those not yet verified.
std::vector<Remedy> find_remedies(const YearBase& base, const Answer& refusal, Id bus, double kw,
                                  const reinforcement::Options& options, const Control& control = {},
                                  const ProgressCallback& on_progress = {});

} // namespace luciole::connection
