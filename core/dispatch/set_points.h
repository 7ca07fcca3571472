#pragma once

#include "core/dispatch/opf_model.h"

namespace luciole::dispatch {

/// The network with the outputs and set-points under which its load flow gives `x`.
Network with_set_points(const OpfModel& model, const Vector& x);

} // namespace luciole::dispatch
