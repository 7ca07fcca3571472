#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "tests/support/flawed_networks.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string flaw_told(const Problems& problems) {
    return problem_of(problems, flawed_data).message.english();
}

TEST(FlawedFiles, CrossedLimitsOfAnIdleGeneratorOpen) {
    const auto [network, warnings] = read_network(project_file("tests/data/studies/idle_generator.m"));
    EXPECT_THAT(flaw_told(warnings), HasSubstr("Generator at bus 2: the lower active power limit is above"));
    const FlowResult flow = solve_flow(network, {.q_limits = true});
    EXPECT_NEAR(flow.loss_kw, 87.608, 1e-3);
    EXPECT_THAT(problem_of(flow.problems, flawed_data).elements, ElementsAre(network.generators[1].id));
}

TEST(FlawedFiles, ABranchFromABusToItselfIsLeftOutByEveryMethod) {
    const auto [network, warnings] = read_network(project_file("tests/data/studies/self_loop.m"));
    EXPECT_THAT(flaw_told(warnings), HasSubstr("Line 4: both its ends are at the same bus. It is left out"));
    using enum FlowMethod;
    for (const FlowMethod method :
         {automatic, sweep, polynomial, tellegen, bibc, newton, fast_decoupled, gauss_seidel}) {
        const FlowResult flow = solve_flow(network, {.method = method});
        EXPECT_NEAR(flow.loss_kw, 30.176, 1e-3) << method_key(method);
        EXPECT_FALSE(flow.branches[3].energized);
    }
}

TEST(FlawedFiles, ATableWithSuchABranchKeepsItsSourceAndHasNoTie) {
    const ScratchFolder folder;
    const std::string table = "From,To,R (ohm),X (ohm),P (kW),Q (kvar)\n5,2,1,1,100,50\n2,3,1,1,100,50\n5,5,1,1,,\n";
    const auto [network, warnings] = read_network(folder.write("a.csv", table), {{"kv", "11"}});
    EXPECT_THAT(flaw_told(warnings), HasSubstr("Line 3: both its ends"));
    EXPECT_EQ(problem_of(warnings, "ties").code, "");
    EXPECT_EQ(network.generators[0].bus, bus_id(network, 5));
}

TEST(FlawedFiles, AreSavedAndReopenedWithTheirFlaws) {
    const ScratchFolder folder;
    for (auto [flaw, network, element] : flawed_networks()) {
        network.scenarios = {}; // A workbook holds none.
        SCOPED_TRACE(flaw_cause(flaw).english());
        for (const char* name : {"a.luciole", "a.xlsx"}) {
            write_network(network, folder.path() / name);
            const LoadedNetwork back = read_network(folder.path() / name);
            EXPECT_EQ(to_native(back.network), to_native(network)) << name;
            EXPECT_EQ(flaw_told(back.warnings), flaw_told(flaw_warnings(network))) << name;
        }
        // MATPOWER has no place for these.
        using enum Flaw;
        const bool lost =
            std::ranges::count(std::array{rating_without_voltage, negative_length, unused_set_point,
                                          unused_power_factor, two_cost_curves, power_curve, negative_conductor},
                               flaw) > 0;
        write_network(network, folder.path() / "a.m");
        EXPECT_THAT(flaw_told(read_network(folder.path() / "a.m").warnings),
                    HasSubstr(lost ? "" : flaw_cause(flaw).english()));
    }
}

TEST(FlawedFiles, MarketDataThatCannotBeReadIsLeftOut) {
    const ScratchFolder folder;
    const std::string start = read_text(project_file("tests/data/studies/idle_generator.m"));
    const auto read_with = [&](const std::string& more) { return read_network(folder.write("a.m", start + more)); };

    const LoadedNetwork costs = read_with("mpc.gencost = [2 0 0 2 20 0; 2 0 0 5 1 1];");
    EXPECT_TRUE(costs.network.generators[0].cost.known());
    EXPECT_FALSE(costs.network.generators[1].cost.known());
    EXPECT_THAT(problem_of(costs.warnings, "costs_unread").message.english(),
                HasSubstr("Generator at bus 2: its cost was left out, because of line 7."));

    const Network plain = read_with("").network;
    for (const char* table : {"mpc.gencost = [2 0];", "mpc.uc = [1 0 9 0 0 1 1 1; 2 0 9 0 0 1.5 1 1];",
                              "mpc.emission = [1 1 1 1 1 1; 1 1 1 1 1 1];", "mpc.elastic = [2 9 0 1 1; 8 9 0 1 1];",
                              "mpc.profile = [1 5 1 1 1; 3 5 1 1 1];"}) {
        const LoadedNetwork loaded = read_with(table);
        EXPECT_EQ(loaded.network, plain) << table;
        EXPECT_THAT(problem_of(loaded.warnings, "market_data_unread").message.english(), HasSubstr("line 7")) << table;
    }
}

} // namespace
} // namespace luciole::testing
