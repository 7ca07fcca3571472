#include "core/dispatch/opf/opf_sizing.h"

#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/set_points.h"

namespace luciole {

Operation size_by_opf(const Network& network, const SizingProblem& problem, const OpfOptions& options,
                      double energy_price, const Control& control) {
    using namespace dispatch;
    const OpfModel model(network, options, problem, energy_price);
    const AcProgram program(model);
    const ProgressCallback silent;
    Monitor monitor(model, control, silent);
    const Solution solution = find_solution(program, monitor);
    if (solution.ending != OpfEnding::converged && solution.ending != OpfEnding::infeasible) {
        return {};
    }
    Operation operation{.solved = true,
                        .violation = solution.ending == OpfEnding::converged ? 0 : program.violation(solution.x),
                        .objective = model.shown(program.objective(solution.x)).value,
                        .set_points = difference(network, with_set_points(model, solution.x))};
    for (std::size_t unit = model.units.size() - problem.parts.size(); unit < model.units.size(); ++unit) {
        // An interior point stays just off its bounds, which would leave a unit of a few watts.
        constexpr double snap_pu = 1e-7;
        const Range& range = model.units[unit].range;
        const double size = solution.x[model.power(unit)];
        const double on_bound = size - range.low < snap_pu    ? range.low
                                : range.high - size < snap_pu ? range.high
                                                              : size;
        operation.sizes.push_back(on_bound * model.grid.base_kva);
    }
    return operation;
}

} // namespace luciole
