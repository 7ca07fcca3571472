#include "tests/core/io/tables/table_cases.h"

#include <fmt/format.h>

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// The circuit, to six digits, without names and lengths.
std::string circuit(const Network& network) {
    const auto number = [&](Id bus) { return network.buses.at(bus).number; };
    std::string text;
    for (const Branch& branch : network.branches) {
        text += fmt::format("{}-{} {:g}+j{:g} {}; ", number(branch.from), number(branch.to), branch.r, branch.x,
                            branch.closed ? "closed" : "open");
    }
    for (const Load& load : network.loads) {
        text += fmt::format("load {} {:g}+j{:g}; ", number(load.bus), load.p_kw, load.q_kvar);
    }
    for (const Dg& dg : network.dgs) {
        text += fmt::format("dg {} {:g}+j{:g}; ", number(dg.bus), dg.p_kw, dg.q_kvar);
    }
    for (const Shunt& shunt : network.shunts) {
        text += fmt::format("capacitor {} {:g}; ", number(shunt.bus), shunt.q_kvar);
    }
    return text;
}

void expect_circuit(const std::string& text, const std::string& extra = "") {
    SCOPED_TRACE(text);
    try {
        EXPECT_EQ(circuit(read(text).network), circuit(read(clean).network) + extra);
    } catch (const InputError& error) {
        ADD_FAILURE() << error.what();
    }
}

const std::string values = clean.substr(clean.find('\n'));
const std::string lines = "From,To,R (ohm),X (ohm),Status\n1,2,0.5,0.25,1\n2,3,1.5,1,1\n2,4,1,2,1\n3,4,2,2,0\n\n";

TEST(MessyTables, HeadingsInOtherWords) {
    for (const char* headings :
         {"Node A,Node B,Resistance Ω,Reactance Ω,Max load (kW),Max load (kvar),State",
          "From,To,R (Ohms),X (Ohms),P (k W),Q (kV Ar),State", "BusFrom,BusTo,Rohm,Xohm,LoadKW,LoadKVAR,InService",
          "Extrémité 1,Extrémité 2,R en ohms,X en ohms,Puissance active (kW),Puissance réactive (kvar),État",
          "Nœud initial,Nœud final,R(Ω),X(Ω),Pch (kW),Qch (kVAR),Interrupteur",
          "Sending end,Receiving end,Impedance (ohm),,Load at receiving end,,Status\n,,R,X,kW,kvar,"}) {
        expect_circuit(headings + values);
    }
}

TEST(MessyTables, TablesSideBySide) {
    expect_circuit("Line,From,To,R (ohm),X (ohm),Status,,Bus No.,P (kW),Q (kvar)\n1,1,2,0.5,0.25,1,,1,0,0\n"
                   "2,2,3,1.5,1,1,,2,1200,600\n3,2,4,1,2,1,,3,90,40\n4,3,4,2,2,0,,4,50,25\n,,,,,,,Total,1340,665\n");
    expect_circuit("No,From,To,R (Ω),X (Ω),P (kW),Q (kvar),No,From,To,R (Ω),X (Ω),P (kW),Q (kvar)\n"
                   "1,1,2,0.5,0.25,1200,600,3,2,4,1,2,50,25\n2,2,3,1.5,1,90,40,4,3,4,2,2\n");
    expect_circuit(lines + "Bus,P (kW),Q (kvar),Bus,P (kW),Q (kvar)\n2,1200,600,4,50,25\n3,90,40\n");
    EXPECT_THAT(refusal("Bus,P (kW),,From,To,R (ohm),X (ohm)\n2,10,,1,2,1,one\n"), HasSubstr("row 2, column G"));
}

TEST(MessyTables, PairsInOneCell) {
    expect_circuit("Tronçon;Impédance (Ω);Charge (kVA)\n1-2;0,5+j0,25;1200+j600\n2 – 3;1,5 + j1;90+40j\n"
                   "2-4;1+j2;50+j25\n3-4;2+j2;-\n");
    expect_circuit("From-To,R (ohm),X (ohm),P (kW),Q (kvar)\n1-2,0.5,0.25,1200,600\n2-3,1.5,1,90,40\n"
                   "2-4,1,2,50,25\n3-4,2,2\n");
    EXPECT_THAT(refusal("Line,R (ohm),X (ohm)\n1-2,1,one\n"), HasSubstr("row 2, column C"));
}

TEST(MessyTables, ColumnsAlignedWithSpacesKeepTheirEmptyCells) {
    expect_circuit("Table 2.  Line data\n"
                   "From bus   To bus   R      X      P      Q      Status\n"
                   "                    (ohm)  (ohm)  (kW)   (kvar)\n"
                   "--------   ------   -----  -----  ----   ------ ------\n"
                   "1          2        0.5    0.25   1200   600    1\n"
                   "2          3        1.5    1      90     40     1\n"
                   "2          4        1      2      50     25     1\n"
                   "3          4        2      2                    0\n\n"
                   "Bus   DG (kW)   Capacitor (kvar)\n"
                   "  3       100\n"
                   "  4                          300\n",
                   "dg 3 100+j0; capacitor 4 300; ");
    const LoadedNetwork named = read("From         To         R (ohm)  X (ohm)\nMain works   Old mill   1        2\n");
    EXPECT_EQ(named.network.buses[1].name, "Old mill");
}

TEST(MessyTables, AQuantityGivenTwiceIsReadOnce) {
    expect_circuit("Départ;Amont;Aval;Long. (km);r (Ω/km);x (Ω/km);R (Ω);X (Ω);R (pu);X (pu);P (kW);Q (kvar);Etat\n"
                   "D1;1;2;1;0,5;0,25;0,5;0,25;9;9;1200;600;F\nD1;2;3;1;1,5;1;1,5;1;9;9;90;40;F\n"
                   "D1;2;4;1;1;2;1;2;9;9;50;25;F\nD1;3;4;1;2;2;2;2;9;9;;;O\n");
    expect_circuit("From bus,From name,To bus,To name,R (ohm),X (ohm),P (kW),Q (kvar),Load type\n"
                   "1,Grid,2,Mill,0.5,0.25,1200,600,works\n2,Mill,3,Farm,1.5,1,90,40,farm\n"
                   "2,Mill,4,Inn,1,2,50,25,shop\n3,Farm,4,Inn,2,2\n");
}

TEST(MessyTables, UnitsInTheCells) {
    expect_circuit("From,To,Length,R (mΩ/km),X (mΩ/km),P,Q\n1,2,500 m,1000,500,1.2 MW,600 kvar\n"
                   "2,3,1 km,1500,1000,90 kW,40 kvar\n2,4,2km,500,1000,50kW,25kvar\n3,4,2 km,1000,1000,0,0\n");
    EXPECT_THAT(refusal("From,To,R (ohm),X (ohm),P\n1,2,1,1,5 MW\n2,3,1,1,50\n"), HasSubstr("--power-unit"));
}

TEST(MessyTables, SemicolonsInRemarksPartNothing) {
    expect_circuit("From,To,R (ohm),X (ohm),P (kW),Q (kvar),Remarks\n1,2,0.5,0.25,1200,600,cable; new\n"
                   "2,3,1.5,1,90,40,overhead; old\n2,4,1,2,50,25,overhead; new\n3,4,2,2,,,cable; spare\n");
}

TEST(MessyTables, FootnotesAndTotals) {
    expect_circuit(clean + "Grand total,,,,1340,665\nSource: Baran and Wu, 1989\nBase kV,11\n* measured, in winter\n");
    const Network network = read("De;À;R (Ω);X (Ω)\nPoste;Somme;1;1\nSomme;Total dépôt;1;1\n", at_11_kv,
                                 "Nœud;P (kW);Q (kvar)\nSomme;10;5\nTotal dépôt;20;5\nCharge totale;30;10\n")
                                .network;
    EXPECT_EQ(total_load(network), std::complex(30.0, 10.0));
}

TEST(MessyTables, GenerationIsNeverTakenForLoad) {
    const std::string loads = "Bus,P (kW),Q (kvar)\n2,1200,600\n3,90,40\n4,50,25\n";
    expect_circuit(lines + ",Load,,Generation,\nBus,P (kW),Q (kvar),P (kW),Q (kvar)\n2,1200,600,0,0\n3,90,40,80,60\n"
                           "4,50,25,0,0\n",
                   "dg 3 80+j60; ");
    expect_circuit(lines + loads +
                       "DG units\nLocation,Size (kW),PF,Qmax (kvar)\n3,80,0.8,999\n"
                       "Capacitors\nBus,Rating (kvar)\n4,300\n",
                   "dg 3 80+j60; capacitor 4 300; ");
    expect_circuit(lines + loads + "Bus,Injection (kW)\n3,80\n", "dg 3 80+j0; ");
    expect_circuit(lines + "Feeder PV-3\n" + replaced(loads, "P (kW)", "Load (kW)"));
    EXPECT_THAT(notes(read(clean + "DGs\nBus,P (kW)\n3,80\n")), HasSubstr("taken to list DGs"));
}

TEST(MessyTables, OtherWaysToGiveALoad) {
    for (const char* load : {"Maximum demand (kVA),PF (%)\n1,2,1,1,100,80", "P (kW),tan φ\n1,2,1,1,80,0.75"}) {
        const Network network = read(std::string("From,To,R (ohm),X (ohm),") + load).network;
        EXPECT_NEAR(std::abs(total_load(network) - std::complex(80.0, 60.0)), 0, 1e-9) << load;
    }
}

TEST(MessyTables, NumberedNamesKeepTheirNumbers) {
    const Network network = read("From,To,R (ohm),X (ohm)\nGrid,N7,1,1\nN7,N3,1,1\n").network;
    EXPECT_EQ(circuit(network), "8-7 1+j1 closed; 7-3 1+j1 closed; ");
    EXPECT_THAT(notes(read(clean + "4,4a,1,1,5,5,closed\n")), HasSubstr("“4a” is not a number"));
    EXPECT_THAT(refusal(clean + "4,1O,1,1,5,5,closed\n"), HasSubstr("“1O” is not a bus number"));
}

TEST(MessyTables, LookAlikesAreNotReadInSilence) {
    const std::string start = "From,To,R (ohm),X (ohm),";
    for (const std::string heading : {"P per phase (kW)", "P from (kW)", "Phase voltage (kV)", "Switch"}) {
        EXPECT_THAT(notes(read(start + heading + "\n1,2,1,1,0\n")), HasSubstr(heading + "” was not read"));
    }
    EXPECT_TRUE(read(start + "Cap. (kVA)\n1,2,1,1,500\n").network.shunts.empty());
    EXPECT_THAT(refusal(start + "V (kV)\n1,2,1,1,10.9\n2,3,1,1,10.8\n"), HasSubstr("look like results"));
    EXPECT_THAT(notes(read(start + "V (kV)\n1,2,1,1,11\n2,3,1,1,0.4\n")), HasSubstr("taken for transformers"));
    EXPECT_THAT(refusal("Bus," + start + "P (kW)\n1,1,2,1,1,50\n"), HasSubstr("at this bus or at the receiving"));
    EXPECT_THAT(notes(read("Where,How much\n3,80\n" + clean)), AllOf(HasSubstr("row 2"), HasSubstr("were not read")));
}

TEST(MessyTables, AnEmptyColumnSaysNothing) {
    EXPECT_THAT(notes(read("From,To,R (ohm),X (ohm),P (kW),Q (kvar),Status\n1,2,1,1,5\n2,3,1,1,5\n1,3,1,1\n")),
                AllOf(HasSubstr("no reactive power"), HasSubstr("taken for open ties")));
    EXPECT_THAT(fault_of([] { read(clean, at_11_kv, "\n"); }), HasSubstr("is empty"));
}

TEST(MessyTables, SheetsInAnyOrder) {
    const auto sheet = [](const char* name, const std::string& text, bool hidden = false) {
        return Sheet{name, name, split_rows(text, name), hidden};
    };
    TableImport import{.kv = 11};
    understand({sheet("Draft", clean, true), sheet("Bouclage", "De;Vers;R (Ω);X (Ω)\n3;4;2;2\n"),
                sheet("Lignes", stateless), sheet("Lisez-moi", "Relevé de 2024\n")},
               import);
    const LoadedNetwork loaded = build_network(import);
    ASSERT_EQ(loaded.network.branches.size(), 4U);
    EXPECT_FALSE(loaded.network.branches[0].closed);
    EXPECT_THAT(notes(loaded), HasSubstr("Draft was not read"));
}

} // namespace
} // namespace luciole::testing
