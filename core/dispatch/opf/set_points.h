#pragma once

#include "core/dispatch/opf/model/opf_model.h"

namespace luciole::dispatch {

/// The network with the outputs and set-points under which its load flow gives `x`.
Network with_set_points(const OpfModel& model, const Vector& x);

/// Gives the buses the voltages of `x` as their second start, for a load flow too hard for a flat one.
void set_start_voltages(const OpfModel& model, const Vector& x, Network& network);

} // namespace luciole::dispatch
