#include "core/flow/controls/controls.h"
#include "core/time/series.h"
#include "core/time/time_steps.h"
#include "tests/support/networks.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

TEST(ControlledSeries, EachStepStartsWhereTheLastLeftItsTapsAndBanks) {
    for (Network network : {substation(), fully_equipped()}) {
        Profile profile;
        for (int step = 0; step < 150; ++step) {
            profile.values.push_back(0.9 + 0.7 * std::sin(step / 7.0) + 0.1 * std::sin(step));
        }
        network.properties.load_profile = network.add(profile);
        const SeriesOptions options{step_times(network), end_time(network)};
        const SeriesResult series = solve_series(network, options, {.threads = 2});
        ASSERT_FALSE(series.controls.empty());

        Network carried = network;
        double operations = 0;
        int remembered = 0;
        for (std::size_t step = 0; step < options.times.size(); ++step) {
            const FlowResult flow = solve_flow(network_at(carried, options.times[step]));
            operations += step > 0 ? std::abs(flow.positions[0].position - carried.branches[0].taps->position) : 0;
            remembered +=
                solve_flow(network_at(network, options.times[step])).positions[0].position != flow.positions[0].position
                    ? 1
                    : 0;
            for (const StepPosition& rest : flow.positions) {
                set_position(carried, rest.element, rest.position);
            }
            ASSERT_EQ(series.controls[0].positions[step], flow.positions[0].position) << step;
            ASSERT_NEAR(series.steps[step].loss_kw, flow.loss_kw, 1e-4 * flow.loss_kw) << step;
        }
        EXPECT_EQ(series.controls[0].operations, operations);
        EXPECT_GT(remembered, 10) << "the profile does not tell a kept state from a fresh start";
    }
}

} // namespace
} // namespace luciole::testing
