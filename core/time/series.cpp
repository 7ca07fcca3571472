#include "core/time/series.h"

#include "core/base/stopwatch.h"
#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/results.h"
#include "core/flow/case_solver.h"
#include "core/flow/controls/controls.h"
#include "core/flow/limits.h"
#include "core/model/kinds.h"
#include "core/model/progress_throttle.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

/// What is the same at every step.
struct Schedule {
    Grid grid;                      ///< With the DGs at no output, which each step adds to.
    double common_load_kw = 0;      ///< Of the loads that follow the network's profile.
    std::vector<const Load*> loads; ///< The energized ones that follow another.
    std::vector<const Dg*> dgs;     ///< The energized ones.
    bool needs_details = false;     ///< Whether a summary leaves out something that a step reports.
};

Schedule make_schedule(const Network& network, bool q_limits) {
    Network idle = network;
    for (Dg& dg : idle.dgs) {
        dg.output = 0;
    }
    // The batch sweep sees a coupler's rating only if it is left as a branch. Other methods do better without it.
    Schedule schedule{make_grid(idle, {.q_limits = q_limits, .merge_couplers = false})};
    if (!is_plain_feeder(schedule.grid)) {
        schedule.grid = make_grid(idle, {.q_limits = q_limits});
        const auto is_rated = [](const GridBranch& coupler) { return coupler.rating > 0; };
        schedule.needs_details = !network.regulators.empty() || std::ranges::any_of(schedule.grid.couplers, is_rated);
    }
    for (const Load& load : network.loads) {
        if (node_of(schedule.grid, network, load) < 0) {
            continue;
        }
        if (load.profile == Id::none || load.profile == network.properties.load_profile) {
            schedule.common_load_kw += load.p_kw;
        } else {
            schedule.loads.push_back(&load);
        }
    }
    for (const Dg& dg : network.dgs) {
        if (node_of(schedule.grid, network, dg) >= 0) {
            schedule.dgs.push_back(&dg);
        }
    }
    return schedule;
}

/// One thread's solver.
class StepSolver {
public:
    StepSolver(const Network& network, const Schedule& schedule, const SeriesOptions& options, SeriesResult& result)
        : network_(network), schedule_(schedule), options_(options), result_(result) {
        for (const ControlHistory& history : result.controls) {
            stated_.push_back(*stated_position(network, history.element));
        }
    }

    /// False if it was stopped.
    bool solve(std::size_t first, std::size_t count, const std::stop_token& stop) {
        if (schedule_.grid.controls.stepped() > 0) {
            return solve_in_turn(first, count, stop);
        }
        list_cases(first, count);
        solver_.solve(cases_, !options_.watched.empty() || schedule_.needs_details, stop);
        for (std::size_t k = 0; k < count; ++k) {
            record(k, first + k);
        }
        return !stop.stop_requested();
    }

private:
    /// A vector of steps is solved at the present positions, and the next starts after the first in which one moves.
    bool solve_in_turn(std::size_t first, std::size_t count, const std::stop_token& stop) {
        for (const std::size_t end = first + count; first < end && !stop.stop_requested();) {
            list_cases(first, std::min(solver_.batched() ? BatchSweep::lanes() : 1, end - first));
            const std::size_t solved = solver_.solve_until_a_move(cases_, moves_, stop);
            for (std::size_t k = 0; k < solved; ++k) {
                record_positions(k);
                record(k, first++);
            }
        }
        return !stop.stop_requested();
    }

    void record_positions(std::size_t solved) {
        const Settling& settled = solver_.controls(solved);
        const bool converged = solver_.summary(solved).converged;
        for (std::size_t index = 0; index < moves_.size(); ++index) {
            ControlHistory& history = result_.controls[index];
            const int move = converged ? settled.state().moves[index] : moves_[index];
            history.operations += has_begun_ ? std::abs(move - moves_[index]) : 0;
            history.hunting_steps += converged && std::ranges::count(settled.hunting(), history.element) > 0 ? 1 : 0;
            history.positions.push_back(stated_[index] + move);
            moves_[index] = move;
        }
        has_begun_ = has_begun_ || converged;
    }

    void list_cases(std::size_t first, std::size_t count) {
        cases_.clear();
        for (std::size_t k = 0; k < count; ++k) {
            add_case(result_.steps[first + k]);
        }
    }

    void add_case(SeriesStep& step) {
        const Grid& grid = schedule_.grid;
        const double scale = profile_value(network_, network_.properties.load_profile, step.hour);
        cases_.add_case(scale);
        step.load_kw = scale * schedule_.common_load_kw;
        for (const Load* load : schedule_.loads) {
            const double factor = load_factor(network_, *load, step.hour);
            const int node = node_of(grid, network_, *load);
            for_each_part(*load, [&](Complex kva, double p_exponent, double q_exponent) {
                const Complex extra = kva * (factor - scale) / grid.base_kva;
                if (p_exponent == 0 && q_exponent == 0) {
                    cases_.add({node, -extra});
                } else {
                    cases_.add_varying_load({node, extra, p_exponent, q_exponent});
                }
            });
            step.load_kw += factor * load->p_kw;
        }
        step.dg_kw = 0;
        for (const Dg* dg : schedule_.dgs) {
            const Complex power = scheduled_power(*dg, dg_output(weather_, *dg, step.hour)) - scheduled_power(*dg, 0);
            cases_.add({node_of(grid, network_, *dg), power / grid.base_kva, 0, grid.controls.inverter_of(dg->id)});
            step.dg_kw += power.real();
        }
    }

    void record(std::size_t solved, std::size_t index) {
        const Grid& grid = schedule_.grid;
        const FlowSummary& summary = solver_.summary(solved);
        if (!summary.converged) {
            return;
        }
        SeriesStep& step = result_.steps[index];
        step.converged = true;
        if (!grid.controls.empty()) {
            step.hunting = !solver_.controls(solved).hunting().empty();
            for (const Complex correction : solver_.controls(solved).state().corrections) {
                step.curtailed_kw -= correction.real() * grid.base_kva;
            }
            step.dg_kw -= step.curtailed_kw;
        }
        step.outside_voltage_limits = is_broken(summary.undervoltage + summary.overvoltage);
        step.overloaded = is_broken(summary.overload);
        step.loss_kw = summary.loss.real() * grid.base_kva;
        step.vmin_pu = summary.vmin;
        step.vmax_pu = summary.vmax;
        for (std::size_t k = 0; k < options_.watched.size(); ++k) {
            if (const int node = grid.node_of_bus[network_.buses.row_of(options_.watched[k])]; node >= 0) {
                result_.watched_pu[k][index] = magnitude(solver_.voltages(solved)[node]);
            }
        }
        if (schedule_.needs_details) {
            record_details(solved, step);
        }
    }

    void record_details(std::size_t solved, SeriesStep& step) {
        Network& now = now_ ? *now_ : now_.emplace(network_);
        follow_profiles(network_, step.hour, now);
        const Grid& grid = solver_.grid_of(cases_, solved);
        const std::span<const Complex> voltages = solver_.voltages(solved);
        FlowResult flow = unsolved_result(now, grid);
        write_solution(now, grid, ac_state(grid, {voltages.begin(), voltages.end()}), options_.q_limits, flow);
        for (const Power& power : flow.regulators) {
            step.regulator_kvar += power.q_kvar;
        }
        for (const GridBranch& coupler : grid.couplers) {
            step.overloaded |= breaks_rating(flow.branches[coupler.row].loading_percent);
        }
    }

    const Network& network_;
    const Schedule& schedule_;
    const SeriesOptions& options_;
    SeriesResult& result_;
    Weather weather_{network_};
    CaseSolver solver_{network_, schedule_.grid, Persistence::thorough};
    GridCases cases_;
    std::optional<Network> now_; ///< The network at the step in hand.
    std::vector<double> stated_; ///< The position of each tap and bank in the network.
    std::vector<int> moves_ = schedule_.grid.controls.state.moves;
    bool has_begun_ = false;
};

/// Steps are handed to threads in short runs, which fill the lanes of the batch sweep.
std::size_t steps_in_a_run(const Grid& grid) {
    constexpr std::size_t most_lanes = 8;
    constexpr std::size_t nodes_in_a_lane = 2000;
    constexpr std::size_t most_steps_in_a_lane = 32;
    return most_lanes * std::clamp<std::size_t>(nodes_in_a_lane / (grid.nodes.size() + 1), 1, most_steps_in_a_lane);
}

void add_up_steps(SeriesResult& result) {
    constexpr double rounding_pu = 1e-12; // Where the extreme is a set-point, the first step has it.
    for (std::size_t index = 0; index < result.steps.size(); ++index) {
        const SeriesStep& step = result.steps[index];
        if (!step.converged) {
            ++result.failed_steps;
            continue;
        }
        result.energy_loss_kwh += step.loss_kw * step.duration_hours;
        result.curtailed_kwh += step.curtailed_kw * step.duration_hours;
        result.hours_outside_limits += step.outside_voltage_limits || step.overloaded ? step.duration_hours : 0;
        if (!result.lowest_step || step.vmin_pu < result.steps[*result.lowest_step].vmin_pu - rounding_pu) {
            result.lowest_step = index;
        }
        if (!result.highest_step || step.vmax_pu > result.steps[*result.highest_step].vmax_pu + rounding_pu) {
            result.highest_step = index;
        }
    }
}

} // namespace

SeriesResult solve_series(const Network& network, const SeriesOptions& options, const Control& control,
                          const ProgressCallback& progress) {
    const Stopwatch stopwatch;
    const std::size_t count = options.times.size();
    SeriesResult result;
    result.steps.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        const double end = index + 1 < count ? options.times[index + 1] : options.end;
        result.steps.push_back({.hour = options.times[index], .duration_hours = end - options.times[index]});
    }
    result.watched_pu.assign(options.watched.size(), std::vector(count, std::nan("")));

    const Schedule schedule = make_schedule(network, options.q_limits);
    const std::size_t run_length = steps_in_a_run(schedule.grid);
    const std::size_t runs = (count + run_length - 1) / run_length;
    for (std::size_t index = 0; index < schedule.grid.controls.stepped(); ++index) {
        result.controls.push_back({schedule.grid.controls.element(index)});
    }
    // Each run needs the positions that the one before it leaves.
    Workers workers(runs > 1 && result.controls.empty() ? control.threads : 1);
    std::vector<std::optional<StepSolver>> solvers(workers.size());
    std::vector<char> finished(runs);
    run_with_progress(workers, runs, control.stop, progress, Text::tr("Solving each step"),
                      [&](std::size_t run, unsigned worker) {
                          if (!solvers[worker]) {
                              solvers[worker].emplace(network, schedule, options, result);
                          }
                          const std::size_t length = std::min(run_length, count - run * run_length);
                          finished[run] = solvers[worker]->solve(run * run_length, length, control.stop);
                      });

    const std::size_t reached = std::min(count, (std::ranges::find(finished, 0) - finished.begin()) * run_length);
    result.steps.resize(reached);
    for (std::vector<double>& voltages : result.watched_pu) {
        voltages.resize(reached);
    }
    for (ControlHistory& history : result.controls) {
        history.positions.resize(reached);
    }
    add_up_steps(result);
    result.solve_seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
