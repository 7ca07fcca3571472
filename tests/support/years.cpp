#include "tests/support/years.h"

#include "core/flow/limits.h"
#include "core/time/time_steps.h"

namespace luciole::testing {

Network with_limits(Network network, double v_min_pu, double v_max_pu) {
    for (Bus& bus : network.buses) {
        bus.v_min_pu = v_min_pu;
        bus.v_max_pu = v_max_pu;
    }
    return network;
}

Network with_coarse_year(Network network, int steps) {
    Profile load{.name = "Load", .step_hours = 8760.0 / steps};
    Profile sun{.name = "Sun", .step_hours = load.step_hours};
    for (int step = 0; step < steps; ++step) {
        load.values.push_back(0.65 + 0.35 * std::cos(1.7 * step));
        sun.values.push_back(std::max(0.0, std::sin(0.9 * step)));
    }
    network.properties.load_profile = network.add(load);
    network.add(sun);
    return network;
}

SeriesResult whole_series(const Network& network) {
    return solve_series(network, {step_times(network), end_time(network)});
}

int steps_outside_limits(const Network& network) {
    return static_cast<int>(std::ranges::count_if(step_times(network), [&](double hour) {
        const Network then = network_at(network, hour);
        const FlowResult flow = solve_flow(then, {.diagnose = false});
        return !flow.converged || !breaches(then, flow).empty();
    }));
}

} // namespace luciole::testing
