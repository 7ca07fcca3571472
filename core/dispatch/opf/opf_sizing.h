#pragma once

#include "core/dispatch/opf/opf.h"
#include "core/model/sizing.h"

namespace luciole {

/// One interior-point OPF in which the sizes of the parts are variables too. Their energy costs `energy_price`, in
/// $/MWh, unless the loss is minimised. The objective is in $/h or kW. Throws InputError as `solve_opf` does.
Operation size_by_opf(const Network& network, const SizingProblem& problem, const OpfOptions& options,
                      double energy_price, const Control& control = {});

} // namespace luciole
