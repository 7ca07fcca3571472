#include "core/io/matlab/script.h"

#include <gmock/gmock.h>

namespace luciole::matlab {
namespace {

using ::testing::DoubleEq;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::vector<double> x_after(const std::string& text) {
    return evaluate_script(text).variables.at("x").known().cells;
}

std::string fault_in_script(const std::string& text) {
    try {
        x_after(text);
    } catch (const LineFault& fault) {
        return std::to_string(fault.line) + ": " + fault.cause.english();
    }
    return "nothing was refused";
}

TEST(Matlab, FollowsItsPrecedence) {
    EXPECT_THAT(x_after("x = [-2^2, 2^-1, 2^3^2, 1+2*3, 8/2/2, -(1-3), 1<2==1, ~0+1]"),
                ElementsAre(-4, 0.5, 64, 7, 2, 2, 1, 2));
    EXPECT_THAT(x_after("x = sin(acos(.6)) * 1e1"), ElementsAre(DoubleEq(8)));
    EXPECT_THAT(x_after("x = 1./[2 4]"), ElementsAre(0.5, 0.25));
    EXPECT_THAT(x_after("x = 1+1:2:7"), ElementsAre(2, 4, 6));
}

TEST(Matlab, SeparatesValuesBySpaces) {
    EXPECT_THAT(x_after("x = [1 -2, 1 - 2, 1-2, 50/4 -50/4 +3 (1 -2)]"),
                ElementsAre(1, -2, -1, -1, 12.5, -12.5, 3, -1));
    EXPECT_THAT(x_after("a = 3; x = [a (2) a' -a]"), ElementsAre(3, 2, 3, -3));
    EXPECT_THAT(x_after("x = [1 ... more\n 2 % note\n\n 3, 4;\n]"), ElementsAre(1, 2, 3, 4));
}

TEST(Matlab, ReadsAndWritesSlices) {
    const std::string start = "x = [1 2 3; 4 5 6];\n";
    EXPECT_THAT(x_after(start + "x(:, [1 3]) = x(:, [3, 1]) / 2;"), ElementsAre(1.5, 2, 0.5, 3, 5, 2));
    EXPECT_THAT(x_after(start + "x(x(:, 1) > 1, 2:end) = 0;"), ElementsAre(1, 2, 3, 4, 0, 0));
    EXPECT_THAT(x_after(start + "x(end + 1, :) = [7 8 9]; x(1, :) = [];"), ElementsAre(4, 5, 6, 7, 8, 9));
    EXPECT_THAT(x_after(start + "x = [x(:, 1) zeros(size(x, 1), 1)]';"), ElementsAre(1, 4, 0, 0));
    EXPECT_THAT(x_after("a = [5 6 7]; x = a(end);"), ElementsAre(7));
}

TEST(Matlab, MultipliesMatricesAndComplexNumbers) {
    EXPECT_THAT(x_after("x = [1 2; 3 4] * [1; 1]"), ElementsAre(3, 7));
    EXPECT_THAT(x_after("x = repmat([1 2], 2, 1)"), ElementsAre(1, 2, 1, 2));
    EXPECT_THAT(x_after("z = [1 3+4i; j*2 1/(1+1j)]; z = z(:, 2)'; x = [real(z) imag(z)]"),
                ElementsAre(3, 0.5, -4, 0.5));
}

TEST(Matlab, KnowsTheColumnNames) {
    EXPECT_THAT(x_after("define_constants; x = [REF PD VMIN BR_STATUS ANGMAX PF PMIN APF COST]"),
                ElementsAre(3, 3, 13, 11, 13, 14, 10, 21, 5));
    EXPECT_THAT(x_after("[~, ~, r, ~, ~, t] = idx_bus; x = [r t]"), ElementsAre(3, 2));
}

TEST(Matlab, TakesOnlyTheTrueBranch) {
    EXPECT_THAT(x_after("x = 1; if 0\n for i = 1:3\n x(end) = f(i);\n end\n elseif x == 1, x = 2; else x = 3; end"),
                ElementsAre(2));
    EXPECT_THAT(x_after("if false, x = 1; else if 0, x = 2; else x = 3; end, end"), ElementsAre(3));
    EXPECT_THAT(x_after("x = 1;\n%{\nx = 2;\n%}\nif 1, return; end\nx = 3;"), ElementsAre(1));
}

TEST(Matlab, TakesOnlyTheMatchingCase) {
    EXPECT_THAT(x_after("switch 'b'\n case 'a', x = 1;\n case {'b', 'c'}, x = 2;\n otherwise, x = 3;\nend"),
                ElementsAre(2));
    EXPECT_THAT(x_after("function x = f(n)\nif nargin < 1, n = 7; end\nswitch n, case 1, x = 1; otherwise, x = n; end"),
                ElementsAre(7));
}

TEST(Matlab, IgnoresOnlyWhatCannotMatter) {
    EXPECT_THAT(x_after("x = 1; y = rand(3); disp('100 % done');"), ElementsAre(1));
    EXPECT_THAT(fault_in_script("y = rand(3);\nx = y;"), HasSubstr("1: “rand”"));
    EXPECT_THAT(fault_in_script("x = 1;\nfor i = 1:2\nx = x + 1;\nend"), HasSubstr("3: “x = x + 1” is not worked out"));
    EXPECT_THAT(fault_in_script("x = 1;\nx += 1;"), HasSubstr("2: “+”"));
    EXPECT_THAT(fault_in_script("a = [1 2; 3 4];\nx = a / a;"), HasSubstr("2: Matrix algebra"));
    EXPECT_THAT(fault_in_script("x = 1;\nend\nx = 2;"), HasSubstr("2: This “end”"));
    EXPECT_THAT(fault_in_script("x = 1;\nif 0\nx = 2;"), HasSubstr("2: This “if”"));
}

TEST(Matlab, RefusesMalformedValues) {
    EXPECT_THAT(fault_in_script("x = [1 2\n3 4\n5]"), HasSubstr("3: This row has 1 values"));
    EXPECT_THAT(fault_in_script("x = [1.2.3]"), HasSubstr("“1.2.3” is not a number"));
    EXPECT_THAT(fault_in_script("x = [1 2k]"), HasSubstr("“2k” is not a number"));
    EXPECT_THAT(fault_in_script("a = [1 2]; x = a(3)"), HasSubstr("from 1 to 2"));
    EXPECT_THAT(fault_in_script("x = 1; x(1, 1:2) = [1 2 3]"), HasSubstr("do not fit"));
}

TEST(Matlab, BoundsDepthAndSize) {
    EXPECT_THAT(fault_in_script("x = " + std::string(5000, '(')), HasSubstr("nested"));
    EXPECT_THAT(fault_in_script("x = " + std::string(5000, '-') + "1"), HasSubstr("nested"));
    EXPECT_THAT(fault_in_script("x = 1:1e12"), HasSubstr("too large"));
    EXPECT_THAT(fault_in_script("x = zeros(1e6, 1e6)"), HasSubstr("too large"));
}

} // namespace
} // namespace luciole::matlab
