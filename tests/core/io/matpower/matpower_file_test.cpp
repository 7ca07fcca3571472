#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/io/matlab/function_name.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

TEST(MatpowerFile, HoldsTheSolvedVoltages) {
    const ScratchFolder folder;
    const Network network = read_network(project_file("tests/data/studies/dyn5.luciole")).network;
    EXPECT_TRUE(write_network(network, folder.path() / "out.m").empty());
    const Bus bus = read_network(folder.path() / "out.m").network.buses[1];
    EXPECT_NEAR(bus.start_va_deg, -151.07, 0.01);
    EXPECT_NEAR(bus.start_vm_pu, solve_flow(network).buses[1].vm_pu, 1e-9);
}

TEST(MatpowerFile, SaysWhenItHoldsNoSolution) {
    const ScratchFolder folder;
    const Problems problems = write_network(with_load_scaled(network_of({{1, 2}}), 1000), folder.path() / "out.m");
    EXPECT_EQ(problems.at(0).code, "not_solved");
    EXPECT_EQ(read_network(folder.path() / "out.m").network.buses[1].start_vm_pu, 1);
}

TEST(MatpowerFile, WarnsOfANameThatMatlabCannotLoad) {
    const ScratchFolder folder;
    const auto warning = [&](const char* name) {
        const Problems problems = write_network(open_case("feeder30-wind").network, folder.path() / name);
        return problem_of(problems, "invalid_file_name").message.english();
    };
    EXPECT_THAT(warning("feeder30-wind.m"), ::testing::HasSubstr("Rename it “feeder30_wind.m”"));
    EXPECT_EQ(warning("feeder30_wind.m"), "");

    EXPECT_EQ(matlab::function_name("33 buses"), "case_33_buses");
    EXPECT_EQ(matlab::function_name("réseau.v2"), "r_seau_v2");
    EXPECT_EQ(matlab::function_name("case"), "case_case");
    EXPECT_EQ(matlab::function_name(std::string(70, 'a')), std::string(63, 'a'));
}

} // namespace
} // namespace luciole::testing
