#include "core/time/series.h"

#include "core/base/stopwatch.h"
#include "core/base/workers.h"
#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/balanced/results.h"
#include "core/flow/diagnosis/flow_problems.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

/// What is the same at every step.
struct Schedule {
    Grid grid;                      ///< Without the DGs' power, which each step adds.
    double common_load_kw = 0;      ///< Of the loads that follow the network's profile.
    std::vector<const Load*> loads; ///< The energized ones that follow another.
    std::vector<const Dg*> dgs;     ///< The energized ones.
    bool fits_batch = true;
};

Schedule make_schedule(const Network& network) {
    Network idle = network;
    for (Dg& dg : idle.dgs) {
        dg.p_kw = dg.q_kvar = 0;
    }
    Schedule schedule{make_grid(idle, {.merge_couplers = false})};
    for (const Load& load : network.loads) {
        if (node_of(schedule.grid, network, load) < 0) {
            continue;
        }
        if (load.profile == Id::none || load.profile == network.properties.load_profile) {
            schedule.common_load_kw += load.p_kw;
        } else {
            schedule.loads.push_back(&load);
            schedule.fits_batch = schedule.fits_batch && load.p_exponent == 0 && load.q_exponent == 0;
        }
    }
    for (const Dg& dg : network.dgs) {
        if (node_of(schedule.grid, network, dg) >= 0) {
            schedule.dgs.push_back(&dg);
        }
    }
    return schedule;
}

/// One thread's solvers. What it writes for a run of steps does not depend on the runs it had before.
class StepSolver {
public:
    StepSolver(const Network& network, const Schedule& schedule, const SeriesOptions& options, SeriesResult& result)
        : network_(network), schedule_(schedule), options_(options), result_(result),
          batched_(schedule.fits_batch && batch_.set_grid(schedule.grid)) {}

    /// False if it was stopped.
    bool solve(std::size_t first, std::size_t count, const std::stop_token& stop) {
        cases_.clear();
        for (std::size_t index = first; index < first + count; ++index) {
            add_case(result_.steps[index]);
        }
        if (batched_) {
            solve_batch(first, count);
        }
        previous_.clear();
        for (std::size_t index = first; index < first + count; ++index) {
            if (!result_.steps[index].converged && !stop.stop_requested()) {
                solve_alone(index, stop);
            }
        }
        return !stop.stop_requested();
    }

private:
    struct General {
        Network now;
        Grid grid;
        NewtonSolver newton{grid};
    };

    void add_case(SeriesStep& step) {
        const Grid& grid = schedule_.grid;
        const double scale = profile_value(network_, network_.properties.load_profile, step.hour);
        cases_.add_case(scale);
        step.load_kw = scale * schedule_.common_load_kw;
        for (const Load* load : schedule_.loads) {
            const double factor = load_factor(network_, *load, step.hour);
            cases_.add(
                {node_of(grid, network_, *load), Complex(load->p_kw, load->q_kvar) * (scale - factor) / grid.base_kva});
            step.load_kw += factor * load->p_kw;
        }
        for (const Dg* dg : schedule_.dgs) {
            const Complex power = scheduled_power(*dg, dg_output(network_, *dg, step.hour));
            cases_.add({node_of(grid, network_, *dg), power / grid.base_kva});
            step.dg_kw += power.real();
        }
    }

    void solve_batch(std::size_t first, std::size_t count) {
        const std::size_t nodes = schedule_.grid.nodes.size();
        summaries_.resize(count);
        batch_voltages_.resize(options_.watched.empty() ? 0 : count * nodes);
        batch_.solve(cases_, summaries_, batch_voltages_);
        for (std::size_t k = 0; k < count; ++k) {
            if (summaries_[k].converged) {
                record(first + k, summaries_[k], schedule_.grid,
                       options_.watched.empty() ? nullptr : &batch_voltages_[k * nodes]);
            }
        }
    }

    void solve_alone(std::size_t index, const std::stop_token& stop) {
        if (!general_) {
            general_ = std::make_unique<General>(General{network_, make_grid(network_)});
        }
        auto& [now, grid, newton] = *general_;
        SeriesStep& step = result_.steps[index];
        follow_profiles(network_, step.hour, now);
        read_equipment(grid, now, options_.q_limits);
        const auto by_newton = [this](const Grid& held, Voltages& voltages) {
            return general_->newton.solve(held, voltages);
        };
        if (previous_.empty() || !solve_within_limits(grid, previous_, by_newton).converged) {
            AcSolution solution = solve_ac(now, grid, {.stop = stop});
            previous_.clear();
            if (!solution.converged) {
                return;
            }
            previous_ = std::move(solution.voltages);
        }
        record(index, summarise(grid, previous_), grid, previous_.data());

        if (!now.regulators.empty() || !grid.couplers.empty()) {
            FlowResult flow = unsolved_result(now, grid);
            write_solution(now, grid, ac_state(grid, previous_), options_.q_limits, flow);
            for (const Power& power : flow.regulators) {
                step.regulator_kvar += power.q_kvar;
            }
            for (const GridBranch& coupler : grid.couplers) {
                step.overloaded |= flow.branches[coupler.row].loading_percent > 100 * (1 + limit_margin_pu);
            }
        }
    }

    void record(std::size_t index, const FlowSummary& summary, const Grid& grid, const Complex* voltages) {
        SeriesStep& step = result_.steps[index];
        step.converged = true;
        step.outside_voltage_limits = summary.undervoltage + summary.overvoltage > limit_margin_pu;
        step.overloaded = summary.overload > limit_margin_pu;
        step.loss_kw = summary.loss.real() * grid.base_kva;
        step.vmin_pu = summary.vmin;
        step.vmax_pu = summary.vmax;
        for (std::size_t k = 0; k < options_.watched.size(); ++k) {
            if (const int node = grid.node_of_bus[network_.buses.row_of(options_.watched[k])]; node >= 0) {
                result_.watched_pu[k][index] = magnitude(voltages[node]);
            }
        }
    }

    const Network& network_;
    const Schedule& schedule_;
    const SeriesOptions& options_;
    SeriesResult& result_;
    BatchSweep batch_;
    bool batched_;
    BatchCases cases_;
    std::vector<FlowSummary> summaries_;
    Voltages batch_voltages_;
    std::unique_ptr<General> general_;
    Voltages previous_;
};

void add_up_steps(SeriesResult& result) {
    for (std::size_t index = 0; index < result.steps.size(); ++index) {
        const SeriesStep& step = result.steps[index];
        if (!step.converged) {
            ++result.failed_steps;
            continue;
        }
        result.energy_loss_kwh += step.loss_kw * step.duration_hours;
        result.hours_outside_limits += step.outside_voltage_limits || step.overloaded ? step.duration_hours : 0;
        if (!result.lowest_step || step.vmin_pu < result.steps[*result.lowest_step].vmin_pu) {
            result.lowest_step = index;
        }
        if (!result.highest_step || step.vmax_pu > result.steps[*result.highest_step].vmax_pu) {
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

    // Runs are cut by the network's size alone, so that the number of threads cannot change a warm start.
    const Schedule schedule = make_schedule(network);
    const std::size_t run_length = 8 * std::clamp<std::size_t>(2000 / (schedule.grid.nodes.size() + 1), 1, 32);
    const std::size_t runs = (count + run_length - 1) / run_length;
    Workers workers(runs > 1 ? control.threads : 1);
    std::vector<std::optional<StepSolver>> solvers(workers.size());
    std::vector<char> finished(runs);
    std::atomic<std::size_t> done = 0;
    double reported_at = 0;
    workers.for_each(runs, [&](std::size_t run, unsigned worker) {
        if (control.stop.stop_requested()) {
            return;
        }
        if (!solvers[worker]) {
            solvers[worker].emplace(network, schedule, options, result);
        }
        const std::size_t length = std::min(run_length, count - run * run_length);
        finished[run] = solvers[worker]->solve(run * run_length, length, control.stop);
        const std::size_t so_far = done += length;
        if (progress && worker == 0 && stopwatch.seconds() > reported_at + 0.05) {
            reported_at = stopwatch.seconds();
            progress({.fraction = static_cast<double>(so_far) / static_cast<double>(count),
                      .stage = Text::tr("Solving each step"),
                      .evaluations = static_cast<std::int64_t>(so_far)});
        }
    });

    const std::size_t reached = std::min(count, (std::ranges::find(finished, 0) - finished.begin()) * run_length);
    result.steps.resize(reached);
    for (std::vector<double>& voltages : result.watched_pu) {
        voltages.resize(reached);
    }
    add_up_steps(result);
    result.solve_seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
