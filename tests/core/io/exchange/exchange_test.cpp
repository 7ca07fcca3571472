#include "core/flow/flow.h"
#include "core/io/exchange/common_format.h"
#include "core/io/exchange/psse/psse.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/tables/table_cases.h"

#include <fmt/format.h>

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// One network in the fields of each version: a line with a shunt at its end, one out of service, a transformer, a load
/// of three parts, a generator that is off, and a fixed and a switched shunt.
std::string raw_of_version(int version) {
    const auto from = [version](int first, const std::string& later, const std::string& earlier = "") {
        return version >= first ? later : earlier;
    };
    const std::string ratings = from(34, "60,0,0,0,0,0,0,0,0,0,0,0", "60,0,0");
    const std::string switched =
        "3," + from(35, "'1',") + "1," + from(32, "0,1,") + "1.05,0.95,0," + from(35, "0,") + "100,' ',2.0,1,2\n0\n";
    std::string text = fmt::format("{}0, 100.0, {}, 0, 0, 50 / a comment\ntitle\n\n{}", from(34, "@!IC,SBASE\n"),
                                   version, from(34, "GENERAL, THRSHZ=0.0001\n0 / END OF SYSTEM-WIDE DATA\n"));
    text += "1,'A, / B',110,3," + from(31, "1,1,1", "0,0,1,1") + ",1.02,0\n2 'Two' 110 1\n3,'',20,1" +
            from(31, "", ",0.1,1.5") + "\n0\n";
    text += "3,'1',1,1,1,10,4,2,1,3,-1\n3,'2',0,1,1,99,99\n0\n" + from(31, "3,'1',1,0.1,1.5\n0\n");
    text += "1,'1',0,0,50,-50,1.02\n2,'1',30,0,9,-9,1,0," + from(35, "0,") + "100,0,1,0,0,1,0\n0\n";
    text += "1,-2,'1',0.01,0.05,0.02," + from(34, "'',") + ratings + ",0,0,0,0.01,1\n";
    text += "1,2,'2',0.01,0.05,0.02," + from(34, "'',") + ratings + ",0,0,0,0,0\n0\n" + from(34, "0\n");
    text += "2,3,0,'1',2,2,1,0,0,2,'T',1\n0,0.1,40\n112.2,0,0," + ratings + ",1\n20,0\n0\n";
    text += "0\n0\n0\n" + from(31, "", switched) + "0\n0\n0\n0\n0\n0\n'SVC',2,0\n0\n" + from(31, switched) + "Q\n";
    return text;
}

Network network_of_raw() {
    Network network;
    const Id one = network.add(Bus{.number = 1, .kv = 110});
    const Id two = network.add(Bus{.number = 2, .kv = 110});
    const Id three = network.add(Bus{.number = 3, .kv = 20});
    network.properties.base_mva = 100;
    network.add(Branch{.from = one, .to = two, .unit = ImpedanceUnit::per_unit, .r = 0.01, .x = 0.05, .b = 0.02});
    network.add(Branch{.from = two, .to = three, .unit = ImpedanceUnit::per_unit, .x = 0.25, .tap = 1.02});
    network.add(Load{.bus = three, .p_kw = 10e3, .q_kvar = 4e3});
    network.add(Load{.bus = three, .p_kw = 2e3, .q_kvar = 1e3, .p_exponent = 1, .q_exponent = 1});
    network.add(Shunt{.bus = three, .q_kvar = 2500, .p_kw = 3100});
    network.add(Shunt{.bus = two, .q_kvar = 1000});
    network.add(Generator{.bus = one, .v_set_pu = 1.02});
    return network;
}

TEST(Psse, EveryVersionGivesOneNetwork) {
    const FlowResult expected = solve_flow(network_of_raw());
    for (int version = 30; version <= 35; ++version) {
        SCOPED_TRACE(version);
        EXPECT_TRUE(is_psse(raw_of_version(version)));
        const LoadedNetwork loaded = from_psse(raw_of_version(version), "a.raw");
        const FlowResult flow = solve_flow(loaded.network);
        EXPECT_NEAR(flow.loss_kw, expected.loss_kw, 1e-4);
        EXPECT_NEAR(flow.buses[2].vm_pu, expected.buses[2].vm_pu, 1e-8);
        EXPECT_EQ(loaded.network.buses[0].name, "A, / B");
        EXPECT_EQ(loaded.network.branches[0].rating, 60e3);
        EXPECT_THAT(notes(loaded), AllOf(HasSubstr("FACTS devices were left out: 1"), HasSubstr("Switched shunts keep"),
                                         HasSubstr("keep their present ratio")));
    }
}

TEST(Psse, ThreeWindingsMakeAStar) {
    const std::string text =
        "0,100,33\n\n\n1,'',110,3\n2,'',20\n3,'',10\n0\n0\n0\n1\n0\n0\n"
        "1,2,3,'1',3,3,2,50000,0.01,2,'T',3\n0,0.1,50,250000,0.13,50,0,0.15,100\n1.1,100\n1,0\n1,0,30\n0\nQ\n";
    const Network network = from_psse(text, "a.raw").network;
    ASSERT_EQ(network.branches.size(), 3U);
    const double between_2_and_3 = 2 * std::sqrt(0.13 * 0.13 - 0.005 * 0.005);
    EXPECT_NEAR(network.branches[0].x, (0.2 + 0.15 - between_2_and_3) / 2, 1e-12);
    EXPECT_NEAR(network.branches[1].r, 0.005, 1e-12);
    EXPECT_NEAR(network.branches[0].tap, 1, 1e-12);
    EXPECT_EQ(network.branches[2].shift_deg, 30);
    EXPECT_FALSE(network.branches[2].closed);
    EXPECT_NEAR(network.shunts[0].p_kw, 50 * 1.21, 1e-9);
}

TEST(Psse, FaultsNameTheirLine) {
    const std::string whole = raw_of_version(33);
    const auto refusal_of = [](const std::string& text) { return fault_of([&] { from_psse(text, "a.raw"); }); };
    EXPECT_THAT(refusal_of(whole.substr(0, whole.find("1,2,'2'"))), HasSubstr("cut short"));
    EXPECT_THAT(refusal_of(replaced(whole, "10,4,2", "1O,4,2")), fault_at(8, "“1O” in field 6"));
    EXPECT_THAT(refusal_of(replaced(whole, "3,'2',0", "7,'2',0")), fault_at(9, "no bus 7"));
    EXPECT_THAT(refusal_of(replaced(whole, ", 33,", ", 36,")), fault_at(1, "Version 36"));
}

TEST(CommonFormat, FieldsMayTouchOrDrift) {
    const std::string start = " 01/01/26 OWN EXAMPLE           100.0 2026 W Two buses\nBUS DATA FOLLOWS\n";
    const std::string end = "\n-999\nBRANCH DATA FOLLOWS\n   1    2  1  1 1 1  0.01       0.1       0.02     50     0  "
                            "   0    0 0  0.98      5.0\n-999\n";
    for (const char* buses : {"   1 Mill 1.5  HV  1  1  3 1.040    0.0      0.0      0.0      0.0     0.0   132.0  "
                              "1.040     0.0     0.0   0.0    0.0        0\n"
                              "   2 Farm          1  1  0 1.000    0.0 21.70000012.700000     0.0     0.0   132.0  0.0 "
                              "      0.0     0.0   0.0    0.19       0",
                              "1 Mill 1 1 3 1.04 0 0 0 0 0 132 1.04 0 0 0 0 "
                              "0\n2\tFarm\t1\t1\t0\t1.0\t0\t21.7\t12.7\t0\t0\t132\t0\t0\t0\t0\t0.19\t0"}) {
        SCOPED_TRACE(buses);
        const Network network = from_common_format(std::string(start).append(buses).append(end), "a.txt").network;
        EXPECT_EQ(total_load(network), std::complex(21'700.0, 12'700.0));
        EXPECT_EQ(network.buses[1].name, "Farm");
        EXPECT_EQ(network.generators[0].v_set_pu, 1.04);
        EXPECT_EQ(network.shunts[0].q_kvar, 19'000);
        EXPECT_EQ(std::pair(network.branches[0].tap, network.branches[0].shift_deg), std::pair(0.98, 5.0));
    }
    EXPECT_THAT(fault_of([&] { from_common_format(start, "a.txt"); }), HasSubstr("cut short"));
}

TEST(Formats, AreToldByTheirContent) {
    const ScratchFolder folder;
    for (const char* name : {"feeder.raw", "cdf.txt", "case.mat", "plot_after.m", "saadat.m", "angle_as_va.xlsx"}) {
        const auto file =
            folder.write("download.bin", read_bytes(project_file(std::string("tests/data/files/") + name)));
        EXPECT_NEAR(solve_flow(read_network(file).network).loss_kw, 30.176, 1e-3) << name;
    }
    EXPECT_EQ(read_network(folder.write("copy.json", to_native(open_case("ieee14").network))).network.buses.size(),
              14U);
}

} // namespace
} // namespace luciole::testing
