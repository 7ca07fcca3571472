#pragma once

#include "core/model/progress.h"
#include "core/planning/connection/scheme.h"
#include "core/time/series.h"

// Whether a new unit can connect. It may break no limit at any step, nor take one that is broken anyway any further.

namespace luciole::connection {

struct Answer {
    bool accepted = false;
    LargestFit largest;
    /// That at which it breaks a limit most or, if it breaks none, comes nearest to the one that bounds its size.
    std::size_t worst_step = 0;
    std::optional<Breach> breach;          ///< If it is refused: at that step, unless that has no solution.
    std::vector<std::size_t> broken_steps; ///< Those that it makes worse, the worst first.

    Network network; ///< The year's, with the unit as it was asked for.
    Id unit = Id::none;
    SeriesResult series; ///< Of that network. It watches the bus whose voltage binds, or else the unit's.
    Id watched = Id::none;
    double energy_kwh = 0;            ///< That the unit would give or take, were it never curtailed.
    std::vector<double> curtailed_kw; ///< By step: the least that keeps the limits.
    double others_curtailed_kwh = 0;  ///< What equipment that is curtailable already gives up for it.
    bool curtailment_suffices = true;
    double curtailed_loss_kwh = 0; ///< The network's loss with that curtailment.
    /// The greatest change of any voltage when it trips at a critical step, before any tap or bank moves.
    std::optional<double> voltage_step_pu;
};

/// Throws InputError if the bus is not supplied, or it is stopped.
Answer ask(const YearBase& base, Id bus, double kw, const Control& control = {},
           const ProgressCallback& on_progress = {});

double energy_of(std::span<const double> kw, const StepTimes& times);

} // namespace luciole::connection
