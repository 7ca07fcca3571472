#pragma once

#include "core/dispatch/opf/opf.h"
#include "core/study/flow/flow_values.h"
#include "core/study/report.h"

namespace luciole {

/// Its first table is the small one of outputs; those with the keys "generators" and "buses" have a row for each row
/// of the network's, if the method reached a point.
Report opf_report(const Network& network, const OpfOptions& options, const OpfResult& result);

/// Outputs, prices, voltages, angles, branch loadings, cost curves and convergence, as far as the result has them.
std::vector<Chart> opf_charts(const Network& network, const OpfOptions& options, const OpfResult& result);

/// The objective after each iteration.
Series convergence_series(Text label, const OpfResult& result);

/// Says so where a dispatch counts on a source's voltage being moved, which is often not the user's to move.
void note_moved_sources(Report& report, const Network& before, const Network& after);

} // namespace luciole
