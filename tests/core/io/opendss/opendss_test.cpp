#include "core/io/native/native.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/faults.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"
#include "tests/support/scripts.h"

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

const std::string one_line = "New Line.l bus1=source bus2=end r1=1 x1=2 r0=3 x0=6 c1=0 c0=0\n";

std::string warnings_of(const LoadedNetwork& loaded) {
    std::string all;
    std::ranges::for_each(loaded.warnings, [&](const Problem& each) { all += each.message.english() + '\n'; });
    return all;
}

TEST(Opendss, TheManyWaysToWriteALoadMeanTheSame) {
    const Network plain = from_script(one_line + "New Load.a bus1=end phases=3 kv=12.47 kw=300 kvar=100").network;
    for (const char* load :
         {"new object=LOAD.A 3 END 12.47 300 kvar=100 ! a comment",
          "Var @at=end @kw=1\nVar @kw=(100 3 *)\nNew Load.a bus1=@at.1.2.3 kv=12.47 kw=@KW kvar=100 daily=default",
          "New Load.a bus1=end kv=12.47\n~ kw=(100 3 *)\nmore kvar = 100",
          "New Load.a bus1=end, kv=12.47, kw=1, kvar=1\n/* not\nthis */\nLoad.a.kw=300\nEdit Load.a kvar=100",
          "New Load.a bus1=\"end.1.2.3\" kv=12.47 kw=7\nBatchEdit Load..* kw=300 kvar=100 // all"}) {
        EXPECT_LT(largest_gap_pu(plain, from_script(one_line + load).network), 1e-12) << load;
    }
}

TEST(Opendss, AFaultNamesItsLineAndItsCause) {
    for (const auto& [line, cause] : {std::pair{"New Load.a bus1=end kw=3o0", "3o0"},
                                      {"New Load.a bus1=end kilowatts=3", "kilowatts"},
                                      {"New Line.m bus1=end bus2=far linecode=lost", "lost"},
                                      {"New UPFC.u bus1=end", "UPFC"},
                                      {"Redirect lost.dss", "lost.dss"}}) {
        EXPECT_THAT(fault_of([text = one_line + line] { from_script(text); }), fault_at(3, cause));
    }
}

TEST(Opendss, WhatIsLeftOutIsNamedWithItsLineAndNothingIsWrittenOrRun) {
    const ScratchFolder folder;
    const std::string trace = path_text(folder.path() / "trace");
    const LoadedNetwork loaded = from_script(one_line + "New Monitor.m element=Line.l\nExport voltages " + trace);
    EXPECT_THAT(warnings_of(loaded), ::testing::AllOf(HasSubstr("test.dss, line 3: Monitor.m"), HasSubstr("line 4")));
    EXPECT_THAT(fault_of([&] { from_script("DOScmd touch " + trace); }), fault_at(2, "does not carry out"));
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(Opendss, OtherFilesAreFoundAsOnWindowsAndMayHoldAStrayNull) {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder.path() / "Parts");
    folder.write("Parts/Lines.DSS", "New Line.l bus1=sourcebus bus2=end" + std::string(1, '\0') + "\r\n");
    folder.write("shape.csv", "0.5\n1\n");
    folder.write("xy.csv", "sourcebus, 0, 0\nend, 30, 40\n");
    const Network network =
        read_network(
            folder.write(
                "master.dss",
                "New Circuit.c\nRedirect parts\\lines.dss\nNew LoadShape.s npts=2 interval=1 mult=(file=shape.csv)\n"
                "New Load.a bus1=end kv=115 daily=s\nBusCoords xy.csv\n"))
            .network;
    EXPECT_THAT(network.profiles.at(network.loads[0].profile).values, ::testing::UnorderedElementsAre(0.5, 1));
    EXPECT_EQ(network.sites.at(named(network, "end")).place, (Point{30, 40}));
}

TEST(Opendss, RedirectsMayNotCycleGoTooDeepOrReadTooMuch) {
    const ScratchFolder folder;
    const auto fault_in = [&](const char* file) { return fault_of([&] { read_network(folder.path() / file); }); };
    folder.write("a.dss", "Redirect b.dss");
    folder.write("b.dss", "Compile A.DSS");
    EXPECT_THAT(fault_in("a.dss"), fault_at(1, "never end"));
    for (int depth = 0; depth < 40; ++depth) {
        folder.write(std::to_string(depth) + ".dss", "Redirect " + std::to_string(depth + 1) + ".dss");
    }
    EXPECT_THAT(fault_in("0.dss"), HasSubstr("deep"));
    folder.write("large.dss", "!" + std::string(1 << 22, 'x'));
    std::string many;
    for (int copy = 0; copy < 130; ++copy) {
        many += "Redirect large.dss\n";
    }
    folder.write("many.dss", many);
    EXPECT_THAT(fault_in("many.dss"), HasSubstr("MB in all"));
}

TEST(Opendss, TheVillageIsItsScriptAndSurvivesEveryFormat) {
    const ScratchFolder folder;
    const Network village = built_in("village");
    EXPECT_LT(largest_gap_pu(village, read_network(project_file("tests/data/village.dss")).network), 1e-9);
    for (const char* name : {"a.luciole", "a.xlsx", "a.dss"}) {
        write_network(village, folder.path() / name);
        EXPECT_LT(largest_gap_pu(village, read_network(folder.path() / name).network), 1e-8) << name;
    }
}

TEST(Opendss, ABalancedNetworkIsWrittenWithItsLoadFlowAndItsNamesStayText) {
    const ScratchFolder folder;
    Network feeder = built_in("feeder33");
    feeder.loads[0].name = "x\nDOScmd dir ! \"(";
    feeder.buses[3].name = "a.1 b=c";
    write_network(feeder, folder.path() / "a.dss");
    EXPECT_THAT(read_text(folder.path() / "a.dss"), ::testing::Not(HasSubstr("\nDOScmd")));
    EXPECT_NEAR(solve_flow(read_network(folder.path() / "a.dss").network).loss_kw, solve_flow(feeder).loss_kw, 1e-3);
}

} // namespace
} // namespace luciole::testing
