#include "core/study/needs/held_controls.h"

#include "core/flow/controls/controls.h"
#include "core/model/kinds.h"
#include "core/study/report/claims.h"

#include <cmath>

namespace luciole {
namespace {

/// The network with the controls that it had before they were held, at the positions that they were held at.
Network released(Network network, const Network& original) {
    network.properties.controls_act = true;
    for (const Dg& dg : original.dgs) {
        if (has_curves(dg)) {
            network.dgs.put(dg);
        }
    }
    return network;
}

/// The taps, banks and inverters that a flow has elsewhere than they were held.
std::vector<Id> moved_controls(const Network& held, const Network& settled) {
    constexpr double share_of_rating = 1e-4;
    std::vector<Id> moved;
    const auto compare = [&](const auto& element) {
        if (stated_position(held, element.id) != stated_position(settled, element.id)) {
            moved.push_back(element.id);
        }
    };
    std::ranges::for_each(held.branches, compare);
    std::ranges::for_each(held.three_windings, compare);
    std::ranges::for_each(held.shunts, compare);
    for (const Dg& dg : held.dgs) {
        const Dg& now = settled.dgs.at(dg.id);
        if (std::hypot(now.p_kw - dg.p_kw, now.q_kvar - dg.q_kvar) >
            share_of_rating * std::hypot(dg.p_kw, dg.q_kvar) + 1e-3) {
            moved.push_back(dg.id);
        }
    }
    return moved;
}

} // namespace

Study holding_controls(Study study, bool (*applies)(const Settings&)) {
    study.run = [applies, run = std::move(study.run)](const Network& network, const Settings& settings,
                                                      const Control& control, const ProgressCallback& progress) {
        constexpr int most_runs = 4;
        if (!has_controls(network) || (applies != nullptr && !applies(settings))) {
            return run(network, settings, control, progress);
        }
        const FlowOptions quiet{.diagnose = false, .stop = control.stop};
        Network held = with_controls_held(network, solve_flow(network, quiet));
        for (int runs = 1;; ++runs) {
            Report report = run(held, settings, control, progress);
            std::vector<Id> moved;
            if (report.proposal) {
                Network proposed = held;
                apply_changes(proposed, *report.proposal);
                proposed = released(std::move(proposed), network);
                report.proposal = difference(network, proposed);
                if (const FlowResult flow = solve_flow(proposed, quiet); flow.converged) {
                    Network settled = with_controls_held(network, flow);
                    moved = moved_controls(held, settled);
                    held = std::move(settled);
                }
            }
            if (!moved.empty() && runs < most_runs && !control.stop.stop_requested()) {
                continue;
            }
            assume(report, "controls_held",
                   Text::tr("Tap changers, banks and inverters were held where their controls leave them, and were not "
                            "optimised."));
            if (!moved.empty()) {
                report.problems.push_back(
                    {Severity::warning, "controls_would_move",
                     Text::tr("Under this dispatch some controls would move again, so the network would settle a "
                              "little away from these figures. Lock them to keep it exact."),
                     moved});
            }
            return report;
        }
    };
    return study;
}

} // namespace luciole
