#include "tests/core/io/tables/table_cases.h"

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

TEST(TableImport, PutsLoadsAtTheReceivingBusAndSaysWhereTheSourceIs) {
    const LoadedNetwork loaded = read(clean);
    const Network& network = loaded.network;
    EXPECT_EQ(total_load(network), std::complex(1340.0, 665.0));
    EXPECT_EQ(network.buses.at(network.loads[1].bus).number, 3);
    EXPECT_EQ(network.branches[1].r, 1.5);
    EXPECT_FALSE(network.branches[3].closed);
    EXPECT_EQ(network.buses[3].kv, 11);
    EXPECT_THAT(notes(loaded), HasSubstr("source is at bus 1"));
}

TEST(TableImport, OrdinaryWaysOfWritingGiveTheSameNetwork) {
    for (const char* text :
         {"Réseau 4 nœuds;;\n\nÉTAT;N°;Nœud d'arrivée;Nœud de départ;Résistance [Ω];Réactance [Ω];P (MW);Q (kVAr)\n"
          "Fermé;1;2;1;0,5;0,25;1,2;600\nFermé;2;3;2;1,5;1;0,09;40\nFermé;3;4;2;1;2;0,05;25\nOuvert;4;4;3;2;2;-;-\n"
          "Total;;;;;;1,34;665\n",
          "fbus\ttbus\tr\tx\tPL\tQL\tTie\n\t\tohm\tohm\tkW\tkvar\n1\t2\t0.5\t0.25\t1,200\t600\n2\t3\t1.5\t1\t90\t40\n"
          "2\t4\t1\t2\t50\t25\n3\t4\t2\t2\t\t\tyes\n\t\t\t\t1,340\t665\n",
          "Table 1: line data\nFrom bus  To bus  R (ohm)  X (ohm)  P (kW)  Q (kvar)\n------ -----\n1 2 0.5 0.25 1200 "
          "600\n"
          "2 3 1.5 1 90 40\n2 4 1 2 50 25\nTie lines\n3 4 2 2\n",
          "from_bus,to_bus,r_ohm,x_ohm\n1,2,0.5,0.25\n2,3,1.5,1\n2,4,1,2\nTie "
          "switches\nfrom_bus,to_bus,r_ohm,x_ohm\n3,4,2,2\n"
          "\nLoads\nbus,p_kw,q_kvar\n2,1200,600\n3,90,40\n4,50,25\n"}) {
        SCOPED_TRACE(text);
        expect_clean(read(text));
    }
}

TEST(TableImport, TiesWithoutAStateAreNeverOpenedInSilence) {
    const LoadedNetwork trailing = read(stateless + "3,4,2,2\n");
    expect_clean(trailing);
    EXPECT_THAT(notes(trailing), HasSubstr("taken for open ties: 4"));
    EXPECT_TRUE(read(stateless + "3,4,2,2\n", {{"kv", "11"}, {"ties", "closed"}}).network.branches[3].closed);

    const std::string branches = "From,To,R (ohm),X (ohm)\n1,2,0.5,0.25\n2,3,1.5,1\n2,4,1,2\n3,4,2,2\n";
    const std::string buses = "Bus No.\tP [kW]\tQ [kvar]\n2\t1200\t600\n3\t90\t40\n4\t50\t25\n";
    EXPECT_THAT(notes(read(branches, at_11_kv, buses)), HasSubstr("left closed: 4"));
    expect_clean(read(branches, {{"kv", "11"}, {"ties", "open"}}, buses));
}

TEST(TableImport, ConvertsUnits) {
    const Network network =
        read("From,To,Length (m),R (Ω/km),X (ohm per km),Load (kVA),cos φ,Imax (A)\n1,2,500,0.4,0.3,100,0.8,200\n")
            .network;
    EXPECT_DOUBLE_EQ(network.branches[0].r, 0.2);
    EXPECT_DOUBLE_EQ(network.branches[0].x, 0.15);
    EXPECT_EQ(network.branches[0].rating_unit, RatingUnit::ampere);
    EXPECT_NEAR(std::abs(total_load(network) - std::complex(80.0, 60.0)), 0, 1e-12);

    const Network per_unit =
        read("From,To,R (p.u.),X (%),P (pu),Q (pu)\n1,2,0.01,2,0.5,0.25\n", {{"base-mva", "100"}}).network;
    EXPECT_EQ(per_unit.branches[0].unit, ImpedanceUnit::per_unit);
    EXPECT_DOUBLE_EQ(per_unit.branches[0].x, 0.02);
    EXPECT_EQ(total_load(per_unit), std::complex(50e3, 25e3));
}

TEST(TableImport, ReadsNamesPositionsAndEquipment) {
    const LoadedNetwork loaded =
        read("From,To,R (ohm),X (ohm),Owner\nMill,Works,1,1,us\nfarm,Mill,1,1,them\n", at_11_kv,
             "Bus,Type,x,y,P (kW),Q (kvar),DG (MW),Capacitor (kvar)\nWorks,slack,0,0\n"
             "Mill,PQ,2,0,10,5,0.5,\nFarm,PQ,2,2,20,5,,300\n");
    const Network& network = loaded.network;
    ASSERT_EQ(network.buses.size(), 3);
    EXPECT_EQ(network.buses.at(network.generators[0].bus).name, "Works");
    EXPECT_EQ(network.dgs[0].p_kw, 500);
    EXPECT_EQ(network.shunts[0].q_kvar, 300);
    EXPECT_EQ(network.busbars[2].centre, (Point{0, -100}));
    EXPECT_THAT(notes(loaded), HasSubstr("“Owner” was not read"));
}

TEST(TableImport, AnAmbiguityNamesTheFlagThatSettlesIt) {
    EXPECT_THAT(refusal(clean, {}), HasSubstr("--kv"));
    const std::string bare = "From,To,R,X,P,Q,Status" + clean.substr(clean.find('\n'));
    EXPECT_THAT(refusal(bare), AllOf(HasSubstr("--impedance-unit"), HasSubstr("--power-unit")));
    TableFlags flags{{"kv", "11"}, {"impedance-unit", "ohm"}, {"power-unit", "kW"}};
    expect_clean(read(bare, flags));
    const std::string headless = clean.substr(clean.find('\n') + 1);
    EXPECT_THAT(refusal(headless), HasSubstr("--columns"));
    flags["columns"] = "from,to,r,x,p,q,closed";
    expect_clean(read(headless, flags));
    EXPECT_THAT(refusal("From,To,R (pu),X (pu)\n1,2,1,1\n"), HasSubstr("--base-mva"));
    EXPECT_THAT(refusal("From,To,R (ohm),X (ohm),S (kVA)\n1,2,1,1,5\n"), HasSubstr("--power-factor"));
    EXPECT_THAT(refusal("From,To,R (ohm),X (ohm)\n5,6,1,1\n7,6,1,1\n"), HasSubstr("--source"));
    EXPECT_THAT(refusal("From,To,R (ohm x 10^-3),X (ohm)\n1,2,1,1\n"), HasSubstr("--impedance-unit"));
    EXPECT_THAT(refusal("From;To;R (ohm);X (ohm);P (kW)\n1;2;1;1;1,200\n"), HasSubstr("decimals or thousands"));
}

TEST(TableImport, GivesEveryFaultAtOnce) {
    EXPECT_THAT(refusal(clean + "4,5,O.5,1,1,1,closed\n5,6,1,,1,1,maybe\n6,7*,1,1,1,1,1\n", {}),
                AllOf(HasSubstr("--kv"), HasSubstr("row 6, column C: “O.5” is not a number"),
                      HasSubstr("row 7, column D"), HasSubstr("row 7, column G"), HasSubstr("row 8, column B")));
}

TEST(TableImport, RefusesTooManyCells) {
    EXPECT_THAT(refusal(std::string(most_sheet_cells + 1, ',')), HasSubstr("20 million cells"));
}

TEST(TableImport, ReferenceTablesAreFeeder33) {
    if (!std::filesystem::exists(reference_file("tables"))) {
        GTEST_SKIP() << "no reference data";
    }
    const Network expected = open_case("feeder33").network;
    for (const std::string name : {"feeder33.csv", "feeder33-excel-fr.csv", "feeder33-branches.txt"}) {
        TableFlags flags{{"kv", "12.66"}};
        if (name.ends_with("txt")) {
            flags["buses"] = reference_file("tables/feeder33-buses.txt").string();
        }
        const Network network = read_network(reference_file("tables/" + name), flags).network;
        EXPECT_NEAR(std::abs(total_load(network) - total_load(expected)), 0, 1e-9);
        const auto values = [](const Branch& branch) { return std::tuple(branch.r, branch.x, branch.closed); };
        EXPECT_TRUE(std::ranges::equal(network.branches, expected.branches, {}, values, values)) << name;
    }
}

} // namespace
} // namespace luciole::testing
