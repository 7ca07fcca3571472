#include "core/flow/controls/control_problems.h"

#include "core/flow/diagnosis/offenders.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/model/names.h"

namespace luciole {

Problem hunting_problem(const Network& network, const std::vector<Id>& hunting) {
    constexpr std::size_t most_named = 5;
    Text names = mention(network, hunting.front());
    for (std::size_t index = 1; index < std::min(hunting.size(), most_named); ++index) {
        names = Text::tr("%1, %2").arg(names).arg(mention(network, hunting[index]));
    }
    const Text pattern =
        network.dgs.contains(hunting.back())
            ? Text::tr("These controls hunt, and never come to rest: %1. Make their curves less steep.")
        : hunting.size() == 1
            ? Text::tr("%1 hunts: one step carries it across its whole band, so it never comes to rest. It is "
                       "shown at the nearer position. Widen its band.")
            : Text::tr("These controls hunt, and never come to rest: %1. They are shown where they come "
                       "nearest. Widen their bands, or bring their set-points together.");
    return {Severity::warning, flow_code::hunting, pattern.arg(names), hunting};
}

Problems control_problems(const Network& network, const Grid& grid, const ControlOrder& order, const Settling& settled,
                          const Voltages& voltages) {
    std::vector<RestingControl> resting;
    resting.reserve(grid.controls.stepped());
    for (std::size_t index = 0; index < grid.controls.stepped(); ++index) {
        resting.push_back({grid.controls.element(index), order.turn(index).rank < 0,
                           index < grid.controls.taps.size() ? std::abs(deviation(grid, order, index, voltages)) : 0});
    }
    return control_problems(network, resting, settled.hunting());
}

Problems control_problems(const Network& network, std::span<const RestingControl> controls,
                          const std::vector<Id>& hunting) {
    Problems problems;
    if (!hunting.empty()) {
        problems.push_back(hunting_problem(network, hunting));
    }
    Offenders at_end;
    Offenders idle;
    for (const auto& [element, is_idle, outside_pu] : controls) {
        if (is_idle) {
            idle.add(element, 0, 0);
        } else if (outside_pu > 0 && std::ranges::count(hunting, element) == 0) {
            at_end.add(element, outside_pu, outside_pu);
        }
    }
    at_end.report(
        problems, Severity::warning, "tap_limit_reached",
        Text::tr("%1 is at the end of its taps, and still %2 outside its band."),
        Text::tr("%3 tap changers are at the end of their range. %1 is the furthest outside its band, by %2."),
        naming(network, Unit::pu));
    idle.report(
        problems, Severity::note, "control_idle",
        Text::tr("%1 stays where it is: it is fed from the side that it regulates, or has no live branch to watch."),
        Text::tr("%3 controls stay where they are, being fed from the side that they regulate or having no live branch "
                 "to watch. One is %1."),
        naming(network, Unit::none));
    return problems;
}

} // namespace luciole
