#include "core/flow/flow.h"
#include "core/io/text/file_access.h"
#include "tests/core/io/tables/advice.h"

#include <fmt/format.h>

namespace luciole::testing {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;
using ::testing::Not;

const std::string line_matrix = "[1 2 0.5 0.3; 2 3 0.8 0.5; 3 4 1 0.7];\n";
const std::string load_matrix = "[1 0 0; 2 600 300; 3 900 400; 4 500 250];\n";
const std::string commented =
    "kV = 12.66;\n% from to R(ohm) X(ohm)\nlines = " + line_matrix + "% bus P(kW) Q(kvar)\nloads = " + load_matrix;

Advised read_script(const std::string& text, const TableFlags& flags = {}) {
    const ScratchFolder folder;
    return read_as_advised(folder.write("data.m", text), flags);
}

double loss_in(const Advised& read) {
    return solve_flow(read.loaded.network).loss_kw;
}

TEST(MatlabData, AGeneratorHoldsItsVoltageOnlyIfItsRowSaysSo) {
    const auto generators = [](const std::string& table) {
        const Network network = read_script(commented + table, {{"sheets", "lines,loads,gen"}}).loaded.network;
        return std::pair(network.generators.size() - 1, network.dgs.size());
    };
    using Counts = std::pair<std::size_t, std::size_t>;
    const std::string typed = "% Bus  P(kW)  Q(kvar) U(pu) Type (1-PQ, 2-PU)\n";
    EXPECT_EQ(generators(typed + "gen = [2 200 20 1 1; 3 300 90 1 1; 4 100 50 1 1];"), Counts(0, 3));
    EXPECT_EQ(generators(typed + "gen = [2 200 20 1 1; 3 300 90 1 1; 4 100 50 1 2];"), Counts(1, 2));
    EXPECT_EQ(generators("% Bus P(kW) Q(kvar) V(pu)\ngen = [3 300 90 1; 4 100 0 0.99];"), Counts(1, 1));
}

TEST(MatlabData, DataThatIsLeftOutIsNamed) {
    const std::string unknown =
        "kV = 12.66;\nlines = " + line_matrix + "m = [1 0 0; 2 600+car 300\n3 900 400; 4 500 250];";
    EXPECT_THAT(notes(read_script(unknown).loaded), ::testing::ContainsRegex("line 3: .*car.*matrix was not read"));
    EXPECT_THAT(notes(read_script(commented + "PV = [3];").loaded), HasSubstr("“PV” may give the types of buses"));
}

TEST(MatlabData, OtherMatricesAreNotTakenForTheNetwork) {
    std::string script = "kV = 12.66;\nturbines = [7 0 1 0 0.5 0.12 20 5 6; 13 0 1 0 1 0.09 15 4 5];\n"
                         "% No.(1)|From(2)|To(3)|Pd(kW)(4)|Qd(5)|r(6)|x(7)|rpu(8)|xpu(9)\ndata = [\n";
    for (int row = 1; row <= 12; ++row) {
        const double r = 0.2 + 0.13 * (row % 5);
        script += fmt::format("{0} {0} {1} {2} {3} {4} {5} {6} {7}\n", row, row + 1, 100 + 20 * (row % 4),
                              60 + 9 * (row % 4), r, 0.7 * r, r / 16, 0.7 * r / 16);
    }
    const Network network = read_script(script + "];\npv = [5 100; 7 100]; cb = [3 50];\n").loaded.network;
    ASSERT_EQ(network.branches.size(), 12);
    EXPECT_DOUBLE_EQ(network.branches[0].r, 0.33);
    EXPECT_EQ(network.branches[0].b, 0);
    EXPECT_LE(network.shunts.size(), 1);
}

TEST(MatlabData, AConversionFromPerUnitIsNoChangeOfTheData) {
    const std::string script = "kV = 20; Sbase = 1; Zbase = kV^2 / Sbase;\n% from to R(pu) X(pu)\n"
                               "lines = [1 2 0.002 0.001; 2 3 0.003 0.002; 3 4 0.004 0.003];\n"
                               "% bus P(kW) Q(kvar)\nloads = " +
                               load_matrix;
    const double as_written = loss_in(read_script(script));
    EXPECT_NEAR(loss_in(read_script(script + "lines(:, 3:4) = lines(:, 3:4) * Zbase;")), as_written, 1e-9);
    EXPECT_THAT(notes(read_script(script + "loads(:, 2:3) = loads(:, 2:3) * 1.5 / 1000;").loaded),
                HasSubstr("a factor of 1.5, which was applied"));
}

TEST(MatlabData, BusColumnsAloneSpeakOfTheBuses) {
    EXPECT_NEAR(loss_in(read_script(commented, {{"bus-columns", "bus,p,q"}})), 30.176, 1e-3);
}

TEST(MatlabData, OneFeederHoweverItIsWritten) {
    const std::vector<std::string> texts{
        commented,
        commented + "Sbase = 100; Zb = kV^2 / Sbase;\nlines(:, 3:4) = lines(:, 3:4) / Zb;\nloads(:, 2:3) = "
                    "loads(:, 2:3) / 1e5;\n",
        "Vb = 12.66; Sb = 10; Zb = Vb^2/Sb;\nl = " + line_matrix + "m = " + load_matrix +
            "for k = 1:3\n R(k) = l(k, 3) / Zb; X(k) = l(k, 4) / Zb;\nend\nP = m(:, 2) / (1000 * Sb); Q = m(:, 3) "
            "/ (1000 * Sb);\n",
        std::string("Vbase = 12660;\n% ohm and kVA\nd.branch = [1 2 0.5+0.3i 600+300j\n2 3 0.8+j*0.5 900+400i\n3 "
                    "4 1+0.7j 500+250i];\n"),
        std::string("baseKV = 12.66;\nfrom = [1 2 3]; to = [2 3 4];\nR_ohm = [0.5 0.8 1]; X_ohm = [0.3 0.5 0.7]';\n"
                    "P_kW = [0 600 900 500]; Q_kvar = [0 300 400 250];\n"),
        "kV = 12.66;\nd(1, :) = [1 2 0.5 0.3 600 300];\nd(2, :) = [2 3 0.8 0.5 900 400];\nd(3, :) = [3 4 1 0.7 500 250];\n"s,
        "kV = 12.66;\nd = {'B1', 'B2', 0.5, 0.3, 600, 300\n'B2', 'B3', 0.8, 0.5, 900, 400\n'B3', 'B4', 1, 0.7, 500, 250};\n"s,
        "kV = 12.66;\nlines = " + line_matrix + "P = 2 * [0 300 450 250]; Q = [0 150 200 125]; Q = Q * 2;\n",
        "function main\ndisp it's starting\nsolve(data());\nend\nfunction lines = data()\n" + commented + "end\n",
    };
    for (const std::string& text : texts) {
        const Advised read = read_script(text);
        EXPECT_NEAR(loss_in(read), 30.176, 1e-3) << text << read.advice;
    }
    EXPECT_EQ(read_script(commented).advice, "");
}

TEST(MatlabData, StatementsThatAreUnderstoodChangeTheData) {
    EXPECT_EQ(total_load(read_script(commented + "loads(:, 2) = loads(:, 2) * 1.5;").loaded.network).real(), 3000);
    EXPECT_EQ(read_script(commented + "lines = [lines; 4 5 1 1];").loaded.network.branches.size(), 4U);
}

TEST(MatlabData, AChangeOfLoadOutlivesAChangeOfUnit) {
    const std::string to_per_unit = "Sbase = 100; loads(:, 2:3) = loads(:, 2:3) / (1000 * Sbase);\n";
    const auto load_after = [](const std::string& statements) {
        return total_load(read_script(commented + statements).loaded.network).real();
    };
    EXPECT_DOUBLE_EQ(load_after("loads(:, 2:3) = loads(:, 2:3) * 1.5;\n" + to_per_unit), 3000);
    EXPECT_DOUBLE_EQ(load_after(to_per_unit + "loads(2, 2) = 0.003;\n"), 1700);
    EXPECT_THAT(notes(read_script(commented + "P = 1.5 * loads(:, 2);").loaded), HasSubstr("“P” is a changed copy"));
}

TEST(MatlabData, WhatStandsBesideTheMatricesIsRead) {
    const Network network =
        read_script(commented + "Vslack = 1.05;\n% bus P(kW) Q(kvar)\nDG = [4 200 0];\ncapacitors = [3 300];\n")
            .loaded.network;
    EXPECT_EQ(network.generators[0].v_set_pu, 1.05);
    ASSERT_EQ(network.dgs.size() + network.shunts.size(), 2U);
    EXPECT_EQ(std::pair(network.dgs[0].p_kw, network.shunts[0].q_kvar), std::pair(200.0, 300.0));
    EXPECT_THAT(
        read_script(replaced(commented, "kV = 12.66;", "% after a 12.66 kV feeder") + "Zb = 11^2 / 100;").advice,
        HasSubstr("--kv 11"));
    EXPECT_THAT(read_script(replaced(commented, "kV = 12.66;", "Vbase = 6.351; % kV, to neutral")).advice,
                HasSubstr("--kv 11"));
}

TEST(MatlabData, OnlyWhatMightChangeTheDataIsNamed) {
    const std::string harmless =
        "figure; hold on\nV = solve(lines, loads);\nplot(V)\nfor k = 1:3, y(k) = lines(k, 3); end\n";
    EXPECT_THAT(notes(read_script("setup\n" + commented + harmless).loaded), Not(HasSubstr("not run")));
    for (const std::string statement :
         {"grow_loads", "loads = grown(loads)", "eval('loads(2, 2) = 0')", "load other"}) {
        const Advised read = read_script(commented + statement + ";\n");
        EXPECT_THAT(notes(read.loaded), HasSubstr("line 6: “" + statement + "” was not run"));
        EXPECT_NEAR(loss_in(read), 30.176, 1e-3);
    }
    EXPECT_THAT(notes(read_script(commented + "for k = 1:4\n loads(k, 2) = 0;\nend\n").loaded),
                HasSubstr("line 7: “loads(k, 2) = 0”"));
}

TEST(MatlabData, SeveralSystemsAreAChoice) {
    const std::string other = "kV = 11;\n% from to R(ohm) X(ohm)\nlines = [1 2 2 1; 2 3 3 1.5];\n% bus P(kW) "
                              "Q(kvar)\nloads = [2 100 40; 3 250 90];\n";
    const std::string text = "function f(n)\nswitch n\ncase 4\n" + commented + "case 3\n" + other + "end\n";
    const Advised first = read_script(text);
    EXPECT_THAT(first.advice, HasSubstr("--sheets lines@6,loads@8"));
    EXPECT_NEAR(loss_in(first), 30.176, 1e-3);
    const Network second = read_script(text, {{"sheets", "lines@12,loads@14"}}).loaded.network;
    EXPECT_EQ(std::pair(total_load(second).real(), second.buses[0].kv), std::pair(350.0, 11.0));

    // Where the file itself makes the choice, that stands.
    const Advised chosen = read_script("n = 3;\nif n == 4\n" + commented + "else\n" + other + "end\n");
    EXPECT_EQ(total_load(chosen.loaded.network).real(), 350);
}

TEST(MatlabData, AFaultyMatrixIsNeverPassedOver) {
    EXPECT_THAT(fault_of([] { read_script(replaced(commented, "3 900 400", "3 900")); }),
                fault_at(5, "This row has 2 values"));
    EXPECT_THAT(fault_of([] { read_script("m = load('loads.txt');\n"); }), HasSubstr("no matrix of numbers"));
}

TEST(MatlabData, UnitFlagsConvertACaseOnce) {
    const std::filesystem::path file = project_file("tests/data/files/ohms_unconverted.m");
    EXPECT_THAT(notes(read_network(file)), HasSubstr("--impedance-unit ohm --power-unit kw"));
    const Advised converted = read_script(read_text(file) + "mpc.bus(:, 3:4) = mpc.bus(:, 3:4) / 1000;\n",
                                          {{"impedance-unit", "ohm"}, {"power-unit", "kw"}});
    EXPECT_NEAR(loss_in(converted), 30.176, 1e-3);
    EXPECT_THAT(notes(converted.loaded), HasSubstr("--power-unit was not used"));
}

TEST(MatlabData, MatFilesOfPlainMatrices) {
    for (const char* name : {"matrices-v4.mat", "matrices-v7.mat"}) {
        const Advised read = read_as_advised(project_file(std::string("tests/data/files/") + name));
        EXPECT_NEAR(loss_in(read), 30.176, 1e-3) << name << read.advice;
    }
    const ScratchFolder folder;
    const std::string whole = read_bytes(project_file("tests/data/files/case.mat"));
    EXPECT_THAT(fault_of([&] { read_network(folder.write("cut.mat", whole.substr(0, 900))); }),
                HasSubstr("is damaged"));
    std::string swollen = whole;
    swollen.at(326) = '\x10'; // The base power now claims a million columns.
    EXPECT_THAT(fault_of([&] { read_network(folder.write("swollen.mat", swollen)); }), HasSubstr("is damaged"));
}

} // namespace
} // namespace luciole::testing
