#include "core/time/series.h"

#include "core/base/stopwatch.h"
#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/results.h"
#include "core/flow/controls/controls.h"
#include "core/model/progress_throttle.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

/// Gives `now`, a copy of the network, the loads and outputs of that step.
void follow_step(const Network& network, const SeriesResult& result, std::size_t index, Network& now) {
    const SeriesStep& step = result.steps[index];
    follow_profiles(network, step.hour, now);
    for (Dg& dg : now.dgs) {
        dg.output *= dg.curtailable ? 1 - step.dg_cut : 1;
    }
    for (Load& load : now.loads) {
        load.p_kw *= load.curtailable ? 1 - step.load_cut : 1;
        load.q_kvar *= load.curtailable ? 1 - step.load_cut : 1;
    }
    for (const BatteryHistory& history : result.batteries) {
        Battery& battery = now.batteries.at(history.element);
        battery.output = history.output_kw[index] / battery.p_kw;
    }
}

/// Solves runs of steps on one thread, and writes them into the result.
class SeriesRecorder {
public:
    SeriesRecorder(const Timeline& timeline, const SeriesOptions& options, SeriesResult& result,
                   const std::stop_token& stop)
        : timeline_(timeline), network_(timeline.network), options_(options), result_(result),
          steps_(timeline, Persistence::thorough, stop),
          needs_details_((timeline.grid.phases || !is_plain_feeder(timeline.grid)) &&
                         (!network_.regulators.empty() ||
                          std::ranges::any_of(timeline.grid.couplers,
                                              [](const GridBranch& coupler) { return coupler.rating > 0; }))) {
        for (const ControlHistory& history : result.controls) {
            stated_.push_back(*stated_position(network_, history.element));
        }
    }

    /// False if it was stopped.
    bool solve(std::size_t first, std::size_t count) {
        return steps_.solve_in_turn(first, count, !options_.watched.empty() || needs_details_,
                                    std::bind_front(&SeriesRecorder::add_case, this),
                                    std::bind_front(&SeriesRecorder::record, this));
    }

private:
    void add_case(GridCases& cases, std::size_t index) {
        const StepCases::Totals totals = timeline_.add_case(cases, index);
        SeriesStep& step = result_.steps[index];
        step.load_kw = totals.load;
        step.dg_kw = totals.dg;
        step.curtailed_kw = totals.curtailed;
    }

    void record_positions(std::size_t solved) {
        const bool converged = solver_.summary(solved).converged;
        for (std::size_t index = 0; index < stated_.size(); ++index) {
            ControlHistory& history = result_.controls[index];
            const int before = steps_.moves()[index];
            const int move = converged ? solver_.controls(solved).moves[index] : before;
            history.operations += has_begun_ ? std::abs(move - before) : 0;
            history.hunting_steps +=
                converged && std::ranges::count(solver_.hunting(solved), history.element) > 0 ? 1 : 0;
            history.positions.push_back(stated_[index] + move);
        }
        has_begun_ = has_begun_ || converged;
    }

    void record(std::size_t solved, std::size_t index) {
        const Grid& grid = timeline_.grid;
        const FlowSummary& summary = solver_.summary(solved);
        if (!stated_.empty()) {
            record_positions(solved);
        }
        if (!summary.converged) {
            return;
        }
        SeriesStep& step = result_.steps[index];
        step.converged = true;
        if (!grid.controls.empty()) {
            step.hunting = !solver_.hunting(solved).empty();
            for (const Complex correction : solver_.controls(solved).corrections) {
                step.curtailed_kw -= correction.real() * grid.base_kva;
                step.dg_kw += correction.real() * grid.base_kva;
            }
        }
        step.outside_voltage_limits = is_broken(summary.undervoltage + summary.overvoltage);
        step.overloaded = is_broken(summary.overload);
        step.violation = summary.violation();
        step.loss_kw = summary.loss.real() * grid.base_kva;
        step.vmin_pu = summary.vmin;
        step.vmax_pu = summary.vmax;
        step.excess = summary.excess;
        for (std::size_t k = 0; k < options_.watched.size(); ++k) {
            if (const int node = timeline_.node_of_bus(options_.watched[k]); node >= 0) {
                result_.watched_pu[k][index] = solver_.vm(solved, node);
            }
        }
        if (needs_details_) {
            record_details(solved, index);
        }
    }

    FlowResult whole_flow(Network& now, std::size_t solved) {
        if (timeline_.grid.phases) {
            for (const ControlHistory& history : result_.controls) {
                set_position(now, history.element, history.positions.back());
            }
            return solve_flow(now, {.q_limits = options_.q_limits, .diagnose = false});
        }
        const Grid& grid = solver_.grid_of(steps_.cases(), solved);
        const std::span<const Complex> voltages = solver_.voltages(solved);
        FlowResult flow = unsolved_result(now, grid);
        write_solution(now, grid, ac_state(grid, {voltages.begin(), voltages.end()}), options_.q_limits, flow);
        return flow;
    }

    void record_details(std::size_t solved, std::size_t index) {
        SeriesStep& step = result_.steps[index];
        Network& now = now_ ? *now_ : now_.emplace(network_);
        follow_step(network_, result_, index, now);
        const FlowResult flow = whole_flow(now, solved);
        for (const Power& power : flow.regulators) {
            step.regulator_kvar += power.q_kvar;
        }
        for (const GridBranch& coupler : timeline_.grid.couplers) {
            step.overloaded |= breaks_rating(flow.branches[coupler.row].loading_percent);
        }
    }

    const Timeline& timeline_;
    const Network& network_;
    const SeriesOptions& options_;
    SeriesResult& result_;
    StepSolver steps_;
    CaseSolver& solver_ = steps_.solver();
    bool needs_details_;         ///< Whether a summary leaves out something that a step reports.
    std::optional<Network> now_; ///< The network at the step in hand.
    std::vector<double> stated_; ///< The position of each tap and bank in the network.
    bool has_begun_ = false;
};

/// The steps, with what is scheduled for them.
SeriesResult unsolved_series(const Timeline& timeline) {
    SeriesResult result;
    result.steps.reserve(timeline.times.size());
    for (std::size_t index = 0; index < timeline.times.size(); ++index) {
        result.steps.push_back({.hour = timeline.times.starts[index],
                                .duration_hours = timeline.times.hours(index),
                                .dg_cut = timeline.cuts_at(index).dgs,
                                .load_cut = timeline.cuts_at(index).loads});
    }
    for (std::size_t index = 0; index < timeline.grid.controls.stepped(); ++index) {
        result.controls.push_back({timeline.grid.controls.element(index)});
    }
    for (std::size_t row = 0; const Battery& battery : timeline.network.batteries) {
        if (const std::vector<double>& kw = timeline.schedule.battery_kw[row++]; !kw.empty()) {
            result.batteries.push_back({battery.id, kw, charges_after(battery, timeline.times, kw)});
        }
    }
    return result;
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
    const StepTimes times{options.times, options.end};
    const std::size_t count = times.size();
    Timeline timeline(network, times, options.q_limits);
    schedule_flexibility(timeline, control.stop);
    SeriesResult result = unsolved_series(timeline);
    result.watched_pu.assign(options.watched.size(), std::vector(count, std::nan("")));

    const std::size_t run_length = steps_in_a_run(timeline.grid);
    const std::size_t runs = (count + run_length - 1) / run_length;
    // Each run needs the positions that the one before it leaves.
    Workers workers(runs > 1 && result.controls.empty() ? control.threads : 1);
    std::vector<std::optional<SeriesRecorder>> solvers(workers.size());
    std::vector<char> finished(runs);
    run_with_progress(workers, runs, control.stop, progress, Text::tr("Solving each step"),
                      [&](std::size_t run, unsigned worker) {
                          if (!solvers[worker]) {
                              solvers[worker].emplace(timeline, options, result, control.stop);
                          }
                          const std::size_t length = std::min(run_length, count - run * run_length);
                          finished[run] = solvers[worker]->solve(run * run_length, length);
                      });

    const std::size_t reached = std::min(count, (std::ranges::find(finished, 0) - finished.begin()) * run_length);
    result.steps.resize(reached);
    for (std::vector<double>& voltages : result.watched_pu) {
        voltages.resize(reached);
    }
    for (ControlHistory& history : result.controls) {
        history.positions.resize(reached);
    }
    for (BatteryHistory& history : result.batteries) {
        history.output_kw.resize(reached);
        history.charge_kwh.resize(reached);
    }
    add_up_steps(result);
    result.solve_seconds = stopwatch.seconds();
    return result;
}

std::optional<std::size_t> SeriesResult::worst_step() const {
    const auto worst = std::ranges::max_element(steps, {}, [](const SeriesStep& step) {
        return std::tuple(!step.converged, is_broken(step.violation) ? step.violation : 0, step.loss_kw);
    });
    return worst != steps.end() ? std::optional<std::size_t>(worst - steps.begin()) : std::nullopt;
}

bool has_memory(const Network& network) {
    return is_flexible(network) || has_controls(network);
}

Network network_at_step(const Network& network, const SeriesResult& result, std::size_t step) {
    Network then = network;
    follow_step(network, result, step, then);
    for (const ControlHistory& control : result.controls) {
        set_position(then, control.element, control.positions[step > 0 ? step - 1 : 0]);
    }
    return then;
}

} // namespace luciole
