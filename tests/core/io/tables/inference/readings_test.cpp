#include "core/flow/flow.h"
#include "core/model/per_unit.h"
#include "tests/core/io/tables/advice.h"

#include <fmt/format.h>

namespace luciole::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// A built-in grid in the columns of a textbook, with these codes for its source, its generators and its loads.
std::string textbook_script(const Network& grid, std::array<int, 3> codes, bool generation_first) {
    std::string text = "basemva = 100;\nbusdata = [\n";
    for (const Bus& bus : grid.buses) {
        const auto generator = std::ranges::find(grid.generators, bus.id, &Generator::bus);
        const auto load = std::ranges::find(grid.loads, bus.id, &Load::bus);
        const auto shunt = std::ranges::find(grid.shunts, bus.id, &Shunt::bus);
        const Generator unit =
            generator != grid.generators.end() ? *generator : Generator{.role = GeneratorRole::fixed};
        const std::string drawn =
            load != grid.loads.end() ? fmt::format("{} {}", load->p_kw / 1e3, load->q_kvar / 1e3) : "0 0";
        const std::string given = fmt::format("{} 0", unit.role == GeneratorRole::voltage ? unit.p_kw / 1e3 : 0);
        text += fmt::format("{} {} {} 0 {} {} {} {} {}\n", bus.number, codes[static_cast<std::size_t>(unit.role)],
                            unit.v_set_pu, generation_first ? given : drawn, generation_first ? drawn : given,
                            unit.role == GeneratorRole::voltage ? -40 : 0, unit.role == GeneratorRole::voltage ? 50 : 0,
                            shunt != grid.shunts.end() ? shunt->q_kvar / 1e3 : 0);
    }
    text += "];\nlinedata = [\n";
    for (const Branch& branch : grid.branches) {
        const BranchImpedance z = impedance_in(ImpedanceUnit::per_unit, grid, branch);
        text += fmt::format("{} {} {} {} {} {}\n", grid.buses.at(branch.from).number, grid.buses.at(branch.to).number,
                            z.r, z.x, z.b / 2, branch.tap);
    }
    return text + "];\n";
}

TEST(Readings, TheTextbookBusTableNeedsNoHeadings) {
    const ScratchFolder folder;
    for (const char* name : {"ieee14", "ieee30"}) {
        const Network grid = open_case(name).network;
        for (const std::array codes :
             {std::array{1, 2, 0}, std::array{1, 2, 3}, std::array{3, 2, 1}, std::array{0, 1, 2}}) {
            for (const bool generation_first : {false, true}) {
                const Advised read =
                    read_as_advised(folder.write("grid.m", textbook_script(grid, codes, generation_first)));
                EXPECT_NEAR(solve_flow(read.loaded.network).loss_kw, solve_flow(grid).loss_kw, 1e-3)
                    << name << codes[0] << codes[2] << generation_first << read.advice;
            }
        }
    }
}

TEST(Readings, AGeneratorKeepsItsVoltageAndLimits) {
    const Network network =
        read("From,To,R (ohm),X (ohm)\n1,2,1,1\n2,3,1,1\n", at_11_kv,
             "Bus,Type,V (pu),Angle,Pg (kW),Qmin (kvar),Qmax (kvar),P (kW),Q (kvar),Gs (kW),Bs (kvar)\n"
             "1,Swing,1.02,5,99,0,0,0,0,0,0\n2,PQ,1,0,30,0,0,100,50,7,80\n3,PV,1.01,0,60,-20,40,0,0,0,0\n")
            .network;
    ASSERT_EQ(network.generators.size(), 2U);
    EXPECT_EQ(std::pair(network.generators[0].v_set_pu, network.generators[0].angle_deg), std::pair(1.02, 5.0));
    const Generator& plant = network.generators[1];
    EXPECT_EQ(std::tuple(plant.role, plant.p_kw, plant.v_set_pu, plant.q_min_kvar, plant.q_max_kvar),
              std::tuple(GeneratorRole::voltage, 60.0, 1.01, -20.0, 40.0));
    ASSERT_EQ(network.dgs.size(), 1U);
    EXPECT_EQ(network.dgs[0].p_kw, 30);
    EXPECT_EQ(std::pair(network.shunts[0].p_kw, network.shunts[0].q_kvar), std::pair(7.0, 80.0));
}

TEST(Readings, TypesOfBusInAnyWords) {
    const std::string branches = "From,To,R (ohm),X (ohm)\n1,2,1,1\n2,3,1,1\n3,4,1,1\n";
    for (const auto& [legend, source, plant, load] :
         {std::array{"", "Slack", "Voltage controlled", "Load"}, std::array{"", "REF", "P-V", "P-Q"},
          std::array{"", "S", "G", "D"}, std::array{"Referencia = 1; PV = 2; PQ = 3\n", "1", "2", "3"}}) {
        const std::string buses =
            fmt::format("{0}Bus,Type,V (pu),Pg (kW),P (kW),Q "
                        "(kvar)\n1,{1},1,0,0,0\n2,{3},1,0,90,30\n3,{2},1,50,20,5\n4,{3},1,0,70,20\n",
                        legend, source, plant, load);
        const Network network = read(branches, at_11_kv, buses).network;
        ASSERT_EQ(network.generators.size(), 2U) << buses;
        EXPECT_EQ(network.buses.at(network.generators[1].bus).number, 3);
    }
    EXPECT_EQ(read(stateless + "\nBus,V (pu)\n1,0.997\n2,0.98\n3,0.97\n").network.generators[0].v_set_pu, 1);
}

TEST(Readings, HeadingsThatDependOnTheirNeighbours) {
    EXPECT_EQ(total_load(read("De;Vers;R (ohm);X (ohm);Pc (kW);Qc (kvar)\n1;2;1;1;50;20\n").network),
              std::complex(50.0, 20.0));
    EXPECT_THAT(notes(read(stateless + "4,5,1,70,30\n")), HasSubstr("row 5: The load has no reactive power"));
    EXPECT_THAT(refusal("From,To,R (ohm),X (ohm),Pa (kW),Pb (kW)\n1,2,1,1,50,50\n"), HasSubstr("--columns"));
}

TEST(Readings, BranchesAloneAreNotGivenLoads) {
    const ScratchFolder folder;
    const auto file =
        folder.write("a.txt", "1 1 2 0.5 0.3\n2 2 3 0.8 0.5\n3 2 4 1 0.7\n4 4 5 0.6 0.2\n5 3 6 0.9 0.4\n");
    EXPECT_THAT(read_as_advised(file).advice, HasSubstr("--columns row,from,to,r,x "));
}

const std::string bare_rows = "1 1 2 0.5 0.3 600 300\n2 2 3 0.8 0.5 900 400\n3 2 4 1 0.7 500 250\n4 4 5 0.6 0.2 0 0\n";

TEST(Readings, WhatIsClearIsTakenAndTold) {
    const LoadedNetwork loaded = read(bare_rows, {{"kv", "11"}, {"impedance-unit", "ohm"}});
    EXPECT_EQ(total_load(loaded.network), std::complex(2000.0, 950.0));
    EXPECT_THAT(notes(loaded), AllOf(HasSubstr("A: Row number; B: Sending bus"), HasSubstr("powers in kW")));
}

TEST(Readings, AVoltageIsNeverGuessedInSilence) {
    EXPECT_THAT(refusal(stateless, {}),
                AllOf(HasSubstr("--kv 12.66"), HasSubstr("only a usual one"), HasSubstr("--kv 11")));
    for (const char* title : {"A 20 kV feeder", "Base voltage (kV),20", "Vbase = 20e3", "# U_n: 20 kV"}) {
        EXPECT_EQ(read(title + ("\n" + stateless), {}).network.buses[0].kv, 20) << title;
    }
    EXPECT_THAT(refusal("Fed from the 63/20 kV substation\n" + stateless, {}), HasSubstr("--kv 20"));
    EXPECT_EQ(read("A 20 kV feeder\n" + stateless).network.buses[0].kv, 11);
}

TEST(Readings, OhmsAndPerUnitAreNotToldApartBySolving) {
    EXPECT_THAT(refusal(bare_rows), AllOf(HasSubstr("--impedance-unit ohm"), HasSubstr("--impedance-unit pu")));
}

TEST(Readings, TiesWithoutAStateAreAQuestion) {
    const ScratchFolder folder;
    const Network feeder = open_case("feeder33").network;
    std::string text;
    for (const Branch& branch : feeder.branches) {
        text += fmt::format("{} {} {} {}\n", feeder.buses.at(branch.from).number, feeder.buses.at(branch.to).number,
                            branch.r, branch.x);
    }
    for (const Load& load : feeder.loads) {
        text += fmt::format("{}{} {} {}\n", load.id == feeder.loads[0].id ? "\n" : "", feeder.buses.at(load.bus).number,
                            load.p_kw, load.q_kvar);
    }
    const Advised read = read_as_advised(folder.write("feeder.dat", text));
    EXPECT_THAT(read.advice, HasSubstr("--ties open"));
    EXPECT_NEAR(solve_flow(read.loaded.network).loss_kw, solve_flow(feeder).loss_kw, 1e-6);
}

TEST(Readings, ASlipIsReportedAndNotReadAround) {
    EXPECT_THAT(refusal(replaced(bare_rows, "900", "9OO")), HasSubstr("row 2, column F: “9OO” is not a number"));
    EXPECT_THAT(refusal("0.1 0.2 0.3\n0.4 0.5 0.6\n0.7 0.8 0.9\n"), HasSubstr("no table of branches"));
}

TEST(Readings, NumbersTypedAnyhowAreOneToACell) {
    const TableFlags flags{{"kv", "11"}, {"impedance-unit", "ohm"}, {"power-unit", "kw"}};
    for (const char* text :
         {"1\t2\t\t0.5\t0.3\t600\t300\n2\t\t3\t0.8\t0.5\t900\t\t400\n",
          "1 2\t0.5 0.3\t600 300\n2 3\t0.8 0.5\t900 400\n", "3 2\n1 2 0.5 0.3 600 300; % mill\n2 3 0.8 0.5 900 400;\n",
          "// from to r x p q\n1 2 0.5 0.3 600 300\n2 3 0.8 0.5 900 400\n"}) {
        const ScratchFolder folder;
        EXPECT_EQ(total_load(read_as_advised(folder.write("a.txt", text), flags).loaded.network),
                  std::complex(1500.0, 700.0))
            << text;
    }
}

} // namespace
} // namespace luciole::testing
