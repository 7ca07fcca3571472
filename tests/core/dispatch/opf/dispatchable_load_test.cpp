#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/support/paths.h"

namespace luciole::testing {
namespace {

Network with_dispatchable_load() {
    return read_network(project_file("tests/data/studies/disp3.m")).network;
}

TEST(DispatchableLoad, IsServedAsInMatpower) {
    const OpfResult result = solved(with_dispatchable_load());
    EXPECT_NEAR(result.generators[1].p_kw, -43'430, 5);
    EXPECT_NEAR(result.cost.value(), -3050.47, 0.01);
    EXPECT_NEAR(result.prices[1].value(), 38.72, 0.01);
}

TEST(DispatchableLoad, KeepsItsPowerFactorUnderEveryMethod) {
    const Network network = with_dispatchable_load();
    for (const OpfOptions& options : with_each_method({.search = {.population = 10, .iterations = 5}})) {
        const OpfResult result = solve_opf(network, options, {.threads = 1});
        const Generator load = with_changes(network, result.changes).generators[1];
        EXPECT_LT(load.p_kw, 0) << opf_method_key(options);
        EXPECT_NEAR(load.q_kvar, 0.75 * load.p_kw, 1e-6) << opf_method_key(options);
    }
}

TEST(DispatchableLoad, KeepsItAtABusThatHoldsVoltageAndWhenLeading) {
    Network network = with_dispatchable_load();
    network.generators[1].role = GeneratorRole::voltage;
    EXPECT_NEAR(solved(network).cost.value(), -3050.47, 0.01);

    network.generators[1].q_min_kvar = 0;
    network.generators[1].q_max_kvar = 8000;
    network.add(Regulator{.bus = network.buses[1].id, .q_min_kvar = -5000, .q_max_kvar = 5000});
    const Power load = solved(network).generators[1];
    EXPECT_NEAR(load.q_kvar, -0.1 * load.p_kw, 1e-6);
}

} // namespace
} // namespace luciole::testing
