#pragma once

#include "core/flow/switching.h"
#include "core/study/report.h"

namespace luciole {

/// "switching": a row for each operation, with the load flow after it where `outcomes` has one.
ReportTable switching_table(const Network& network, const std::vector<SwitchOperation>& operations,
                            const std::vector<SwitchingOutcome>& outcomes);

} // namespace luciole
