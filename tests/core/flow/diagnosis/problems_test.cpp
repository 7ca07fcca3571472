#include "tests/core/flow/flow_checks.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

std::string message_of(const Network& network, const std::string& code) {
    return problem_of(solve_flow(network).problems, code).message.english();
}

TEST(FlowProblems, ASoundFeederHasNone) {
    Network network = random_feeder(40, 3, 1);
    network.buses[0].v_max_pu = 0.95;
    network.generators[0].p_max_kw = network.generators[0].q_max_kvar = 1;
    EXPECT_THAT(solve_flow(network).problems, IsEmpty());
}

TEST(FlowProblems, AreGroupedWithTheWorstFirst) {
    Network network = with_load_scaled(network_of({{1, 2}, {2, 3}, {3, 4}}), 50);
    network.branches[0].rating = 18000;
    network.branches[2].rating = 100;
    network.branches[2].rating_unit = RatingUnit::ampere;
    const FlowResult result = solve_flow(network);
    const Problem low = problem_of(result.problems, "undervoltage");
    EXPECT_THAT(low.message.english(), StartsWith("2 buses are below their voltage limit; the lowest is bus 4 at 0.8"));
    EXPECT_THAT(low.elements, ElementsAre(bus_id(network, 4), bus_id(network, 3)));
    EXPECT_THAT(problem_of(result.problems, "branch_overloaded").elements,
                ElementsAre(network.branches[2].id, network.branches[0].id));
    EXPECT_NEAR(*result.branches[2].loading_percent, *result.branches[2].current_a, 1e-6);
}

TEST(FlowProblems, NameDeadIslandsAndReverseFlow) {
    Network network = network_of({{1, 2}, {3, 2}, {2, 4}, {4, 5}});
    network.branches[2].closed = false;
    network.add(Dg{.bus = bus_id(network, 3), .p_kw = 150});
    network.add(Dg{.bus = bus_id(network, 5), .p_kw = 500});
    const FlowResult result = solve_flow(network);
    EXPECT_EQ(result.unserved_kw, 200);
    EXPECT_EQ(result.dgs[1].p_kw, 0);
    EXPECT_THAT(message_of(network, "dead_island"), StartsWith("2 buses are cut off"));
    EXPECT_THAT(problem_of(result.problems, "reverse_flow").elements, ElementsAre(network.branches[1].id));
}

TEST(Diagnosis, GivesTheShareOfLoadAtTheNose) {
    // At most V² / 2(|Z||S| + RP + XQ) times the load: 121 / (2 (0.5 · 250 + 80 + 45)) = 0.242.
    Network network = network_of({{1, 2}});
    network.loads[0].p_kw = 200e3;
    network.loads[0].q_kvar = 150e3;
    const FlowResult result = solve_flow(network);
    EXPECT_FALSE(result.converged);
    EXPECT_THAT(result.problems.at(0).message.english(), HasSubstr("only about 24 %"));
    EXPECT_THAT(result.problems.at(0).elements, ElementsAre(bus_id(network, 2)));
    EXPECT_TRUE(solve_flow(with_load_scaled(network, 0.2419)).converged);
    EXPECT_EQ(solve_flow(network, {.diagnose = false}).problems.at(0).code, "not_converged");
}

TEST(Diagnosis, TellsAMethodsFailureFromTheNetworks) {
    const Network network = random_feeder(20, 0, 1);
    const FlowResult result = solve_flow(network, {.method = FlowMethod::gauss_seidel, .max_iterations = 5});
    EXPECT_THAT(result.problems.at(0).message.english(), HasSubstr("but the network has a solution"));
    EXPECT_EQ(solve_flow(with_load_scaled(network, 9), {.method = FlowMethod::polynomial}).problems.at(0).code,
              "overload");
}

TEST(Diagnosis, RecognisesSlipsOfUnit) {
    const Network sound = random_feeder(30, 0, 1);
    EXPECT_EQ(message_of(with_load_scaled(sound, 8), "implausible_value"), "");
    EXPECT_THAT(message_of(with_load_scaled(sound, 1000), "implausible_value"), HasSubstr("Were kW typed as MW?"));

    Network network = sound;
    network.loads[20].p_kw *= 1000;
    EXPECT_THAT(message_of(network, "implausible_value"), StartsWith("Load at bus 22 is"));

    network = sound;
    network.branches[1].r *= 200;
    EXPECT_THAT(message_of(network, "implausible_value"), StartsWith("Line 2 has"));

    network = sound;
    for (Branch& branch : network.branches) {
        branch.unit = ImpedanceUnit::per_unit;
    }
    EXPECT_THAT(message_of(network, "implausible_value"), HasSubstr("Were ohms typed as per unit?"));
}

TEST(Diagnosis, BlamesGenerationAndSetPointsWhereTheyAreAtFault) {
    const Network sound = random_feeder(30, 0, 1);
    const Id weakest = solve_flow(sound).vmin_bus;
    Network network = sound;
    network.add(Dg{.bus = weakest, .p_kw = 900e3});
    EXPECT_THAT(problem_of(solve_flow(network).problems, "excess_generation").elements, ElementsAre(weakest));

    network = sound;
    const Id regulator = network.add(Regulator{.bus = weakest, .v_set_pu = 12.66});
    EXPECT_THAT(problem_of(solve_flow(network).problems, "unreachable_set_point").elements, ElementsAre(regulator));
}

TEST(Diagnosis, StopsWhenAsked) {
    std::stop_source source;
    source.request_stop();
    EXPECT_EQ(solve_flow(random_feeder(20, 0, 1), {.stop = source.get_token()}).problems.at(0).code, "stopped");
}

} // namespace
} // namespace luciole::testing
