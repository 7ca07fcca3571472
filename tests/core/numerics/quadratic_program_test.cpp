#include "core/numerics/quadratic_program.h"

#include <gmock/gmock.h>

namespace luciole::planning {
namespace {

auto is_at(double x, double y) {
    return ::testing::ElementsAre(::testing::DoubleNear(x, 1e-6), ::testing::DoubleNear(y, 1e-6));
}

/// The distance from (1, 1), squared.
QuadraticProgram bowl() {
    return {.gradient = {-2, -2}, .hessian = {2, 0, 0, 2}, .low = {-5, -5}, .high = {5, 5}};
}

TEST(QuadraticProgram, MeetsBoundsAndRows) {
    QuadraticProgram program = bowl();
    EXPECT_THAT(program.solve(), is_at(1, 1));
    program.hard = {{1, 1}, {-1}};
    EXPECT_THAT(program.solve(), is_at(0.5, 0.5));
    program.high[0] = 0.2;
    EXPECT_THAT(program.solve(), is_at(0.2, 0.8));
    program.soft = {{0, -1, 0, -1}, {2, 1.9}};
    EXPECT_THAT(program.solve(), is_at(-1, 2));
}

TEST(QuadraticProgram, BreaksSoftRowsAsLittleAsItCan) {
    QuadraticProgram program = bowl();
    program.soft = {{-1, 0, 0, 1, 0, -2}, {7, -2, 6}};
    EXPECT_THAT(program.solve(), is_at(5, 3));
}

TEST(QuadraticProgram, SolvesALinearProgram) {
    QuadraticProgram program = bowl();
    program.hessian = {0, 0, 0, 0};
    program.hard = {{1, 2}, {-3}};
    EXPECT_THAT(program.solve(), is_at(5, -1));
}

} // namespace
} // namespace luciole::planning
