#include "core/dispatch/opf/model/ac_program.h"
#include "core/search/random.h"
#include "tests/core/dispatch/dispatch_cases.h"

namespace luciole::testing {
namespace {

using namespace dispatch;

Vector lagrangian_gradient(const NonlinearProgram& program, const Vector& x, double weight, const Vector& multipliers) {
    Vector gradient = program.gradient(x);
    for (double& slope : gradient) {
        slope *= weight;
    }
    for (const auto& [row, column, value] : program.jacobian(x)) {
        gradient[column] += multipliers[row] * value;
    }
    return gradient;
}

Vector column_of(const Entries& entries, int wanted, std::size_t size, bool symmetric) {
    Vector values(size);
    for (const auto& [row, column, value] : entries) {
        if (column == wanted) {
            values[row] += value;
        } else if (symmetric && row == wanted) {
            values[column] += value;
        }
    }
    return values;
}

void expect_exact_derivatives(const Network& network, const OpfOptions& options) {
    const OpfModel model(network, options);
    const AcProgram program(model);
    Random random(7);
    Vector x = model.start;
    for (double& value : x) {
        value += random.uniform(-0.03, 0.03);
    }
    Vector multipliers(program.constraint_ranges().size());
    std::ranges::generate(multipliers, [&] { return random.uniform(-1, 1); });
    constexpr double weight = 0.7;
    constexpr double step = 1e-6;
    const Entries hessian = program.hessian(x, weight, multipliers);
    EXPECT_TRUE(std::ranges::all_of(hessian, [](const auto& entry) { return entry.row >= entry.column; }));

    for (int k = 0; k < model.variables(); ++k) {
        Vector up = x;
        Vector down = x;
        up[k] += step;
        down[k] -= step;
        const auto expect_slopes = [&](const Vector& exact, const Vector& above, const Vector& below) {
            for (std::size_t i = 0; i < exact.size(); ++i) {
                ASSERT_NEAR(exact[i], (above[i] - below[i]) / (2 * step), 1e-6 * (5 + std::abs(exact[i])))
                    << "row " << i << ", variable " << k;
            }
        };
        expect_slopes({program.gradient(x)[k]}, {program.objective(up)}, {program.objective(down)});
        expect_slopes(column_of(program.jacobian(x), k, multipliers.size(), false), program.constraints(up),
                      program.constraints(down));
        expect_slopes(column_of(hessian, k, x.size(), true), lagrangian_gradient(program, up, weight, multipliers),
                      lagrangian_gradient(program, down, weight, multipliers));
    }
}

TEST(Derivatives, MatchDifferencesForEveryKindOfTerm) {
    Network network = awkward_grid();
    network.loads[0].elasticity = Elasticity{.p_max_kw = 30000, .linear = 6, .quadratic = -0.1};
    OpfOptions options{.elastic = true,
                       .taps = {network.branches[14].id, network.branches[10].id},
                       .shifts = {network.branches[14].id, network.branches[3].id}};
    for (const BranchLimit limit : {BranchLimit::power, BranchLimit::current}) {
        for (const OpfObjective objective : {OpfObjective::cost, OpfObjective::loss}) {
            options.branch_limit = limit;
            options.objective = objective;
            expect_exact_derivatives(network, options);
        }
    }
}

TEST(Derivatives, MatchDifferencesWithEmission) {
    expect_exact_derivatives(built_in("ieee30"), {.cost_weight = 0.3});
}

} // namespace
} // namespace luciole::testing
