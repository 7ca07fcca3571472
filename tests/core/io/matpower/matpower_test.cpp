#include "core/io/matpower/matpower.h"

#include "core/flow/flow.h"
#include "core/io/native/native.h"
#include "tests/core/io/faults.h"
#include "tests/support/paths.h"

namespace luciole {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;

const std::string small_case = R"(function mpc = small
% Four buses.
mpc.baseMVA = 10;
mpc.bus = [
    5 3 0     0    0 0    1 1 7 12.66 1 1.1 0.9;
    2 1 0.1   0.06 0 0.15 1 1 0 12.66 1 1.1 0.9;
    9 2 0.057 0    0 0    1 1 0 0.4   1 1.1 0.9;
    4 4 0     0    0 0    1 1 0 12.66 1 1.1 0.9;
];
mpc.gen = [
    5 0    0    1 -1   1.05 10 0 1 0;
    5 0    0    1 -1   1.02 10 1 1 0;
    2 0.02 0.01 1 -1   0    10 1 1 0;
    9 0.03 0    1 -Inf 1.01 10 1 1 0;
];
mpc.branch = [
    5 2 0.00575259116172 0.00293244885684 0 2 0 0 0 0 1 -360 360;
    2 9 0.01             0.04             0 0 0 0 0 0 1 -30  30;
    2 4 0.01             0.04             0 0 0 0 1 0 0 0    0;
];
)";

LoadedNetwork read_case(const std::string& text) {
    return from_matpower(text, "small.m");
}

std::string fault_in(const std::string& text) {
    return fault_of([&] { read_case(text); });
}

TEST(Matpower, GivesLinesInOhmsAndPowersInKw) {
    const auto [network, warnings] = read_case(small_case);
    EXPECT_TRUE(warnings.empty());
    EXPECT_EQ(network.properties.name, "small");
    EXPECT_EQ(network.properties.description, "Four buses.");
    const Branch& line = network.branches[0];
    EXPECT_EQ(std::tuple(line.unit, line.r, line.x, line.rating), std::tuple(ImpedanceUnit::ohm, 0.0922, 0.047, 2000));
    EXPECT_EQ(network.loads[1].p_kw, 57);
    EXPECT_EQ(network.shunts[0].q_kvar, 150);
    EXPECT_EQ(network.branches[1].kind, BranchKind::transformer);
    EXPECT_EQ(network.branches[1].angle_max_deg, 30);
    EXPECT_EQ(network.branches[2].kind, BranchKind::transformer);
    EXPECT_EQ(network.branches[2].angle_max_deg, unlimited);
    EXPECT_FALSE(network.branches[2].closed);
    EXPECT_FALSE(network.buses[3].in_service);
}

TEST(Matpower, GivesGeneratorsTheRolesOfTheirBuses) {
    using enum GeneratorRole;
    const auto role = [](GeneratorRole expected) { return Field(&Generator::role, expected); };
    const Network network = read_case(small_case).network;
    EXPECT_THAT(std::vector(network.generators.begin(), network.generators.end()),
                ElementsAre(role(voltage), role(source), role(fixed), role(voltage)));
    EXPECT_EQ(network.generators[1].angle_deg, 7);

    const LoadedNetwork without_reference = read_case(small_case + "mpc.gen(2, 8) = 0;");
    EXPECT_EQ(without_reference.network.generators[3].role, source);
    EXPECT_THAT(without_reference.warnings, ElementsAre(Field(&Problem::code, "source_chosen")));

    EXPECT_EQ(read_case(small_case + "mpc.gen(1, 8) = 1;").network.generators[0].v_set_pu, 1.02);
}

TEST(Matpower, AppliesClosingStatements) {
    const Network network = read_case(small_case + "define_constants\npf = 0.8;\n"
                                                   "mpc.bus(:, QD) = mpc.bus(:, PD) * sin(acos(pf));\n")
                                .network;
    EXPECT_EQ(network.loads[1].q_kvar, 34.2);
}

TEST(Matpower, ReadsCostsAndNames) {
    const Network network =
        read_case(small_case + "mpc.gencost = [2 5 6 3 0.1 20 7 0; 1 0 0 2 0 0 1 30; 2 0 0 1 9 0 0 0\n"
                               "2 0 0 0 0 0 0 0];\nmpc.bus_name = {'A '; 'l''eau %'; \"C\"; 'D'};")
            .network;
    EXPECT_EQ(network.generators[0].cost, (Cost{.polynomial = {7, 20, 0.1}, .startup = 5, .shutdown = 6}));
    EXPECT_EQ(network.generators[1].cost, (Cost{.points = {{0, 0}, {1, 30}}}));
    EXPECT_EQ(network.buses[1].name, "l'eau %");
}

TEST(Matpower, ReadsVersion1) {
    std::string text = replaced(small_case, "mpc = ", "[baseMVA, bus, gen, branch] = ");
    while (text.find("mpc.") != std::string::npos) {
        text = replaced(text, "mpc.", "");
    }
    EXPECT_EQ(read_case(text).network, read_case(small_case).network);
}

TEST(Matpower, WarnsOfWhatIsNotModelled) {
    const Problems warnings = read_case(small_case + "mpc.dcline = [5 2 1];\nmpc.userfcn = @callback;").warnings;
    ASSERT_EQ(warnings.size(), 2);
    EXPECT_THAT(warnings[0].message.english(), HasSubstr("mpc.dcline"));
}

TEST(Matpower, NamesTheLineAndTheCause) {
    EXPECT_THAT(fault_in(""), fault_at(1, "empty"));
    EXPECT_THAT(fault_in(small_case.substr(0, small_case.find("9 2"))), fault_at(7, "cut short"));
    EXPECT_THAT(fault_in(small_case.substr(0, small_case.find("mpc.branch"))), fault_at(15, "mpc.branch"));
    EXPECT_THAT(fault_in(replaced(small_case, "];\nmpc.gen", "mpc.gen")), fault_at(9, "line 4 is not closed"));
    EXPECT_THAT(fault_in(replaced(small_case, "2 9 0.01", "2 8 0.01")), fault_at(18, "no bus 8"));
    EXPECT_THAT(fault_in(replaced(small_case, "4 4 0", "9 4 0")), fault_at(8, "listed twice"));
    EXPECT_THAT(fault_in(replaced(small_case, "4 4 0", "4 7 0")), fault_at(8, "bus type"));
    EXPECT_THAT(fault_in(replaced(small_case, "0.057", "0,057")), fault_at(7, "14 values"));
    EXPECT_THAT(fault_in(replaced(small_case, "0.057", "NaN")), fault_at(7, "not a real number"));
    for (const std::string statement :
         {"mpc = scale_load(2, mpc)", "mpc.bus(:, 3) = rand(4, 1)", "mpc.('bus')(1, 3) = 1"}) {
        EXPECT_THAT(read_case(small_case + statement).warnings.back().message.english(),
                    fault_at(21, statement + "” was not run"));
    }
    EXPECT_THAT(fault_in(small_case + "mpc.bus(:, 2) = 1;"), fault_at(5, "no source"));
}

TEST(Matpower, WritesEveryBuiltInCaseBackUnchanged) {
    for (const BuiltInCase& built_in : built_in_cases()) {
        const Network network = open_case(built_in.name).network;
        // MATPOWER has no DGs or profiles, which some cases may have.
        if (network.dgs.empty() && network.profiles.empty()) {
            const MatpowerText written = to_matpower(network, built_in.name);
            EXPECT_TRUE(written.losses.empty());
            EXPECT_EQ(to_native(read_case(written.text).network), to_native(network));
        }
    }
}

TEST(Matpower, WritesACaseThatSolvesToTheSameVoltages) {
    Network network = read_network(testing::project_file("tests/data/version1.luciole")).network;
    network.loads[0].p_exponent = 2;
    for (const bool holds_voltage : {false, true}) {
        network.generators[1].in_service = holds_voltage;
        network.generators[1].v_set_pu = 1.04;
        const FlowResult before = solve_flow(network);
        const FlowResult after = solve_flow(read_case(to_matpower(network, "sample").text).network);
        ASSERT_TRUE(before.converged && after.converged);
        for (std::size_t bus = 0; bus < before.buses.size(); ++bus) {
            EXPECT_NEAR(after.buses[bus].vm_pu, before.buses[bus].vm_pu, 1e-9);
            EXPECT_NEAR(after.buses[bus].va_deg, before.buses[bus].va_deg, 1e-7);
        }
    }
}

TEST(Matpower, WritesNamesAsInertText) {
    Network network = read_case(small_case).network;
    network.buses[0].name = "'}; mpc.baseMVA = 1; x = {'";
    network.properties.name = "two\nlines";
    network.properties.description = "{\rmpc.baseMVA = 2;\n...";
    const Network back = read_case(to_matpower(network, "2 odd-name").text).network;
    EXPECT_EQ(back.buses[0].name, network.buses[0].name);
    EXPECT_EQ(back.properties.name, "two lines");
    EXPECT_EQ(back.properties.base_mva, 10);
}

TEST(Matpower, SaysWhatItCannotHold) {
    const Network network = read_network(testing::project_file("tests/data/version1.luciole")).network;
    std::vector<std::string> messages;
    for (const Problem& loss : to_matpower(network, "sample").losses) {
        messages.push_back(loss.message.english());
    }
    for (const char* subject : {"depend on voltage", "amperes", "Profiles", "drawing", "bus 0", "locked"}) {
        EXPECT_THAT(messages, Contains(HasSubstr(subject)));
    }
}

} // namespace
} // namespace luciole
