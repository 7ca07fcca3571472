#include "core/dispatch/opf/methods/binary_genetic.h"
#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/model/reduced_space.h"

// A candidate gives each control a place in its range. A load flow within reactive limits finds the rest, and with it
// the objective and how far limits are broken. There is no penalty: a feasible candidate beats any that is not.

namespace luciole::dispatch {
namespace {

class Candidates {
public:
    explicit Candidates(const AcProgram& program) : program_(program), model_(program.model()), base_(model_.start) {
        ReducedSpace space(program, false);
        for (const int k : space.controls()) {
            const int unit = k - model_.power(0);
            const bool is_output = unit >= 0 && unit < std::ssize(model_.units);
            const Range range = is_output ? model_.finite_range(unit) : model_.ranges[k];
            if (std::isfinite(range.high - range.low)) {
                controls_.emplace_back(k, range);
            }
        }
        if (!space.complete(base_)) {
            base_ = model_.start;
        }
    }

    Position present() const {
        Position position;
        for (const auto& [k, range] : controls_) {
            position.push_back(std::clamp((base_[k] - range.low) / (range.high - range.low), 0.0, 1.0));
        }
        return position;
    }

    /// Empty if the load flow fails.
    Vector solve(const Position& position, ReducedSpace& space) const {
        Vector x = base_;
        for (std::size_t d = 0; d < position.size(); ++d) {
            const auto& [k, range] = controls_[d];
            x[k] = std::lerp(range.low, range.high, position[d]);
        }
        model_.share_demand(x);
        if (!space.complete(x)) {
            return {};
        }
        model_.set_levels(x);
        return x;
    }

    Fitness fitness(const Vector& x) const {
        constexpr double feasibility_tolerance = 1e-7;
        return x.empty() ? Fitness() : Fitness{program_.violation(x, feasibility_tolerance), program_.objective(x)};
    }

private:
    const AcProgram& program_;
    const OpfModel& model_;
    Vector base_; ///< Every load flow starts from its voltages, so a fitness depends on the position alone.
    std::vector<std::pair<int, Range>> controls_;
};

} // namespace

Solution search_opf(const AcProgram& program, Monitor& monitor) {
    const OpfOptions& options = program.model().options;
    const Candidates candidates(program);
    Workers workers(monitor.control().threads);
    std::vector<ReducedSpace> spaces;
    spaces.reserve(workers.size());
    for (unsigned worker = 0; worker < workers.size(); ++worker) {
        spaces.emplace_back(program, true);
    }
    const SearchProblem problem{
        .choices = std::vector(candidates.present().size(), 0),
        .evaluate = [&](const Position& position,
                        unsigned worker) { return candidates.fitness(candidates.solve(position, spaces[worker])); },
        .start = candidates.present()};
    const SearchControl control{.seed = monitor.control().seed,
                                .workers = &workers,
                                .interrupted = [&] { return monitor.stopped(); },
                                .on_iteration =
                                    [&](const SearchResult& best, double fraction) {
                                        if (const Vector x = candidates.solve(best.position, spaces[0]); !x.empty()) {
                                            monitor.record(best.fitness.cost, fraction, &x);
                                        }
                                    }};
    const SearchResult best = options.method == OpfMethod::binary_genetic
                                  ? binary_genetic(problem, options.search, control)
                                  : minimise(options.metaheuristic, problem, options.search, control);
    const OpfEnding ending = best.fitness.violation == 0 ? OpfEnding::converged : OpfEnding::failed;
    return {.ending = monitor.stopped() ? OpfEnding::stopped : ending,
            .x = candidates.solve(best.position, spaces[0]),
            .evaluations = best.evaluations};
}

} // namespace luciole::dispatch
