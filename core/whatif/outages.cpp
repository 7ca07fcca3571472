#include "core/whatif/outages.h"

#include "core/base/input_error.h"
#include "core/model/progress_throttle.h"
#include "core/whatif/restoration.h"

namespace luciole {
namespace {

/// Larger is worse.
auto severity_of(const Outage& outage) {
    constexpr double watts_per_kw = 1e3;
    const auto whole_watts = [](double kw) { return std::round(kw * watts_per_kw); };
    return std::tuple(!outage.converged, whole_watts(outage.lost_kw - outage.restored_kw), outage.severity,
                      whole_watts(outage.lost_kw), outage.highest_loading_percent.value_or(0), -outage.vmin_pu);
}

} // namespace

std::vector<Outage> study_outages(const Network& network, const OutageOptions& options, const Control& control,
                                  const ProgressCallback& on_progress) {
    const FlowResult healthy = solve_flow(network, {.stop = control.stop});
    if (!healthy.converged) {
        throw InputError(control.stop.stop_requested()
                             ? Text::tr("Stopped before the network was solved.")
                             : Text::tr("The network has no solution as it stands. A load flow will say why."));
    }
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(network.branches); ++row) {
        if (options.branches.empty() ? healthy.branches[row].energized
                                     : std::ranges::count(options.branches, network.branches[row].id) > 0) {
            rows.push_back(row);
        }
    }
    std::vector<Outage> outages(rows.size());
    Workers workers(rows.size() > 1 ? control.threads : 1);
    std::vector<std::optional<whatif::Restorer>> restorers(workers.size());
    run_with_progress(workers, rows.size(), control.stop, on_progress, Text::tr("Faulting each branch"),
                      [&](std::size_t index, unsigned worker) {
                          if (!restorers[worker]) {
                              restorers[worker].emplace(network, healthy, options.max_operations, control.stop);
                          }
                          Outage outage = restorers[worker]->study(rows[index]);
                          if (!control.stop.stop_requested()) {
                              outages[index] = std::move(outage);
                          }
                      });
    std::erase_if(outages, [](const Outage& outage) { return outage.branch == Id::none; });
    std::ranges::stable_sort(outages, std::greater{}, severity_of);
    return outages;
}

} // namespace luciole
