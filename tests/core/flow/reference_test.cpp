#include "core/io/files.h"
#include "tests/core/flow/flow_checks.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

#include <fstream>
#include <map>

// The figures here were computed apart from Luciole, with MATPOWER.

namespace luciole::testing {
namespace {

namespace fs = std::filesystem;

void expect_result(const Network& network, double loss_kw, double vmin_pu, double loss_margin_kw = 5e-4) {
    const FlowResult result = expect_methods_agree(network);
    EXPECT_NEAR(result.loss_kw, loss_kw, loss_margin_kw);
    EXPECT_NEAR(result.vmin_pu, vmin_pu, 5e-6);
}

TEST(References, Feeder33) {
    Network network = built_in("feeder33");
    expect_result(with_load_scaled(network, 0.9), 161.649, 0.92243);
    expect_result(network, 202.686, 0.91308);
    expect_result(with_load_scaled(network, 1.3), 359.842, 0.88391);
    expect_result(with_ties_closed(network), 123.291, 0.95327);
    EXPECT_THAT(solve_flow(network).problems, ::testing::IsEmpty());
    network.branches[17].closed = false;
    expect_result(network, 199.436, 0.91336);
    EXPECT_EQ(solve_flow(network).unserved_kw, 360);
}

TEST(References, Feeder33NearAndBeyondItsLimit) {
    const Network network = built_in("feeder33");
    EXPECT_TRUE(solve_flow(with_load_scaled(network, 3.6)).converged);
    const FlowResult result = solve_flow(with_load_scaled(network, 5));
    ASSERT_EQ(result.problems.size(), 1U);
    EXPECT_THAT(result.problems[0].message.english(), ::testing::HasSubstr("about 72 %"));
    EXPECT_EQ(result.problems[0].elements.at(0), bus_id(network, 18));
}

TEST(References, OtherBuiltInCases) {
    expect_result(built_in("feeder69"), 225.220, 0.90916, 1e-3);
    expect_result(with_ties_closed(built_in("feeder69")), 86.061, 0.96249);
    expect_result(built_in("feeder30"), 87.443, 0.88309);
    expect_result(built_in("ieee14"), 13393.27, 1.01, 5e-3);
    expect_result(built_in("ieee30"), 5627.68, 0.95167, 5e-3);
    expect_result(built_in("algeria59"), 29140.90, 0.83205, 5e-3);
}

TEST(References, Feeder30WithVoltageDependentLoads) {
    Network network = built_in("feeder30");
    for (const auto& [exponent, loss_kw] : {std::pair(1, 72.41), std::pair(2, 61.96)}) {
        for (Load& load : network.loads) {
            load.p_exponent = load.q_exponent = exponent;
        }
        EXPECT_NEAR(expect_methods_agree(network).loss_kw, loss_kw, 5e-3);
    }
}

TEST(References, Feeder30WithWind) {
    constexpr std::array<std::array<double, 5>, 3> rows{
        {{261, 0.9474, 45.61, 337.3, 30.54}, {348, 0.9659, 40.06, -14.3, 41.88}, {435, 0.9837, 37.94, -280.0, 91.07}}};
    for (const auto& [wind_kw, v24, loss_kw, regulator_kvar, regulated_loss_kw] : rows) {
        Network network = built_in("feeder30-wind");
        network.dgs[0].output = wind_kw / network.dgs[0].p_kw;
        FlowResult result = expect_methods_agree(network);
        EXPECT_NEAR(result.regulators[0].q_kvar, regulator_kvar, 0.05);
        EXPECT_NEAR(result.loss_kw, regulated_loss_kw, 5e-3);
        network.regulators[0].in_service = false;
        result = expect_methods_agree(network);
        EXPECT_NEAR(result.buses[23].vm_pu, v24, 5e-5);
        EXPECT_NEAR(result.loss_kw, loss_kw, 5e-3);
    }
}

void expect_solved_voltages(const Network& network, const fs::path& solved) {
    SCOPED_TRACE(solved.filename().string());
    const FlowResult result = solve_flow(network);
    ASSERT_TRUE(result.converged);
    EXPECT_EQ(problem_of(result.problems, "implausible_value").message.english(), "");
    std::map<int, BusFlow> by_number;
    for (std::size_t row = 0; row < result.buses.size(); ++row) {
        by_number[network.buses[row].number] = result.buses[row];
    }
    std::ifstream file(solved);
    file.ignore(100, '\n');
    int number = 0;
    char comma = 0;
    for (BusFlow expected; file >> number >> comma >> expected.vm_pu >> comma >> expected.va_deg;) {
        ASSERT_NEAR(by_number.at(number).vm_pu, expected.vm_pu, 1e-6) << number;
        ASSERT_NEAR(by_number.at(number).va_deg, expected.va_deg, 1e-4) << number;
        by_number.erase(number);
    }
    EXPECT_TRUE(by_number.empty());
    expect_balance(network, result);
}

TEST(References, SolvedVoltagesOfEveryCase) {
    if (!fs::exists(reference_file("public/solved"))) {
        GTEST_SKIP() << "the outside reference data is absent";
    }
    for (const std::string name : {"feeder30", "feeder33", "feeder69", "ieee14", "ieee30", "algeria59"}) {
        expect_solved_voltages(built_in(name), reference_file("cases/" + name + ".solved.csv"));
    }
    for (const fs::path& solved : fs::directory_iterator(reference_file("public/solved"))) {
        expect_solved_voltages(read_network(reference_file("public/matpower/" + solved.stem().string() + ".m")).network,
                               solved);
    }
    expect_methods_agree(read_network(reference_file("public/matpower/case16am.m")).network);
    const Network case118 = read_network(reference_file("public/matpower/case118.m")).network;
    EXPECT_NEAR(expect_methods_agree(case118, {.q_limits = true}).loss_kw, 132480.75, 5e-3);
}

} // namespace
} // namespace luciole::testing
