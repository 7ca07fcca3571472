#include "core/time/steps/step_trials.h"

namespace luciole {
namespace {

/// Two solutions of one case differ by less.
constexpr double excuse_rounding = 1e-7;

auto limit_of(const Breach& breach) {
    return std::pair(breach.element, breach.kind);
}

} // namespace

std::vector<std::size_t> StepRun::broken_steps() const {
    std::vector<std::size_t> steps;
    for (std::size_t step = 0; step < strains.size(); ++step) {
        if (is_broken(strains[step].total)) {
            steps.push_back(step);
        }
    }
    std::ranges::stable_sort(steps, std::greater(), [&](std::size_t step) { return strains[step].worst; });
    return steps;
}

bool StepRun::keeps_limits() const {
    return complete && std::ranges::none_of(strains, is_broken, &Strain::total);
}

double StepRun::energy_loss_kwh(const Timeline& timeline) const {
    double kwh = 0;
    for (std::size_t step = 0; step < flows.size(); ++step) {
        kwh += flows[step].loss.real() * timeline.grid.base_kva * timeline.times.hours(step);
    }
    return kwh;
}

void StepTrials::for_each_limit(std::size_t solved, std::size_t step, auto visit) {
    const Grid& grid = timeline_.grid;
    const std::span<const Breach> excused = excuses_.empty() ? std::span<const Breach>() : excuses_[step];
    steps_.solver().for_each_excess(solved, [&](BreachKind kind, int index, double excess) {
        Breach breach{kind,
                      kind == BreachKind::overload ? grid.branches[index].element
                                                   : timeline_.network.buses[grid.nodes[index].bus].id,
                      excess};
        if (excess > 0) {
            const auto found = std::ranges::lower_bound(excused, limit_of(breach), {}, limit_of);
            const bool is_excused = found != excused.end() && limit_of(*found) == limit_of(breach);
            breach.excess -= is_excused ? found->excess + excuse_rounding : 0;
        }
        visit(breach);
    });
}

Strain StepTrials::judge(std::size_t solved, std::size_t step) {
    const FlowSummary& flow = steps_.solver().summary(solved);
    if (!flow.converged) {
        return {};
    }
    Strain strain{std::ranges::max(flow.excess), flow.violation()};
    if (strain.worst > 0 && needs_voltages(step)) {
        strain = {-unlimited, 0};
        for_each_limit(solved, step, [&](const Breach& breach) {
            strain = {std::max(strain.worst, breach.excess), strain.total + std::max(breach.excess, 0.0)};
        });
    }
    return strain;
}

StepRun StepTrials::run(const StepSolver::List& list) {
    return run_noting(list, nullptr);
}

StepRun StepTrials::run(const StepSolver::List& list, Excuses& broken) {
    broken.assign(timeline_.times.size(), {});
    return run_noting(list, &broken);
}

StepRun StepTrials::run_noting(const StepSolver::List& list, Excuses* broken) {
    const std::size_t count = timeline_.times.size();
    StepRun run{std::vector<FlowSummary>(count), std::vector<Strain>(count),
                StepMoves(timeline_.has_stepped_controls() ? count : 0)};
    const auto read = [&](std::size_t solved, std::size_t step) {
        run.flows[step] = steps_.solver().summary(solved);
        run.strains[step] = judge(solved, step);
        if (!run.moves.empty()) {
            run.moves[step] = steps_.moves();
        }
        if (broken != nullptr && run.flows[step].converged && run.strains[step].worst > 0) {
            std::vector<Breach>& found = (*broken)[step];
            for_each_limit(solved, step, [&](const Breach& breach) {
                if (breach.excess > 0) {
                    found.push_back(breach);
                }
            });
            // Of the windings of one transformer, the worst comes first.
            std::ranges::sort(found, {}, [](const Breach& each) { return std::pair(limit_of(each), -each.excess); });
        }
    };
    const auto own = [&](GridCases& cases, std::size_t step) { timeline_.add_case(cases, step); };
    steps_.rewind();
    run.complete = steps_.solve_in_turn(0, count, broken != nullptr || !excuses_.empty(), list ? list : own, read);
    return run;
}

const std::vector<Strain>& StepTrials::solve(std::span<const std::size_t> steps, const StepMoves& moves,
                                             const StepSolver::List& list) {
    strains_.assign(steps.size(), {});
    flows_.assign(steps.size(), {});
    steps_.solve_apart(
        steps.size(),
        [&](std::size_t index) -> const std::vector<int>& {
            return moves.empty() ? timeline_.grid.controls.state.moves : moves[steps[index]];
        },
        steps.size() == 1 || std::ranges::any_of(steps, [&](std::size_t step) { return needs_voltages(step); }), list,
        [&](std::size_t solved, std::size_t index) {
            strains_[index] = judge(solved, steps[index]);
            flows_[index] = steps_.solver().summary(solved);
        });
    return strains_;
}

std::optional<Breach> StepTrials::worst_breach(std::size_t step, const StepMoves& moves, const StepSolver::List& list) {
    solve({&step, 1}, moves, list);
    if (!flows_.front().converged) {
        return std::nullopt;
    }
    Breach worst{.excess = -unlimited};
    for_each_limit(0, step, [&](const Breach& breach) { worst = breach.excess > worst.excess ? breach : worst; });
    return worst;
}

ExcusedRun::ExcusedRun(const Timeline& timeline, const std::stop_token& stop, const StepSolver::List& list) {
    const Excuses none;
    run = StepTrials(timeline, none, stop, Persistence::thorough).run(list, excuses);
    if (std::ranges::all_of(excuses, &std::vector<Breach>::empty)) {
        excuses.clear();
    }
}

} // namespace luciole
