#include "core/time/year/largest_fit.h"

#include "core/base/input_error.h"
#include "core/numerics/bracket.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/year/built_in_years.h"

#include <numbers>
#include <set>

namespace luciole {
namespace {

constexpr double size_growth = 1.3; ///< Voltage rises with size and then falls again, so a leap could pass a limit.
constexpr double size_precision = 2e-5;
constexpr double precision_with_memory = 1e-3;
constexpr double first_share = 1.0 / 16;      ///< Of the load.
constexpr double least_measured_share = 0.01; ///< The precision of smaller sizes is that of this one.
constexpr double most_times_the_load = 1e4;

Timeline scheduled_timeline(const Year& year, const std::stop_token& stop) {
    Timeline timeline(year.network, year.times);
    schedule_flexibility(timeline, stop);
    return timeline;
}

/// Were the network linear, the limit would be met at a corner of the cloud of (net load, output of the unit).
std::vector<std::size_t> corner_steps(const YearBase& base) {
    constexpr int directions = 24;
    const std::vector<StepCases::Totals> totals = base.timeline.totals();
    const std::vector<double>& output = base.year.unit_output;
    std::vector<std::size_t> running;
    for (std::size_t step = 0; step < totals.size(); ++step) {
        if (output[step] != 0) {
            running.push_back(step);
        }
    }
    std::vector<std::size_t> corners;
    for (int direction = 0; direction <= directions && !running.empty(); ++direction) {
        const Complex way = std::polar(1.0, std::numbers::pi * direction / directions);
        corners.push_back(std::ranges::max(running, {}, [&](std::size_t step) {
            return way.real() * (totals[step].load - totals[step].dg) / base.load_kw + way.imag() * output[step];
        }));
    }
    std::ranges::sort(corners);
    corners.erase(std::ranges::unique(corners).begin(), corners.end());
    return corners;
}

/// Most steps are far from every limit, which a sweep shows in a third of its iterations. This gives the others, to be
/// solved in full, or all of them if the batch sweep cannot take the grid.
std::vector<std::size_t> steps_near_a_limit(const Grid& grid, const std::vector<std::size_t>& steps,
                                            const StepSolver::List& list) {
    constexpr double rough_tolerance_pu = 1e-3;
    constexpr double safe_margin = 5 * rough_tolerance_pu;
    BatchSweep sweep(rough_tolerance_pu);
    if (grid.phases || !grid.controls.empty() || !sweep.set_grid(grid)) {
        return steps;
    }
    std::vector<std::size_t> near;
    std::vector<FlowSummary> flows(steps_in_a_run(grid));
    GridCases cases;
    for (std::size_t first = 0; first < steps.size(); first += flows.size()) {
        cases.clear();
        for (std::size_t index = first; index < std::min(first + flows.size(), steps.size()); ++index) {
            list(cases, steps[index]);
        }
        if (cases.has_varying_loads()) {
            return steps;
        }
        sweep.solve(cases, flows);
        for (std::size_t k = 0; k < cases.size(); ++k) {
            if (!flows[k].converged || std::ranges::max(flows[k].excess) > -safe_margin) {
                near.push_back(steps[first + k]);
            }
        }
    }
    return near;
}

class FitSearch {
public:
    FitSearch(SizeTrials& trials, const YearBase& base, const std::stop_token& stop)
        : trials_(trials), stop_(stop), load_kw_(base.load_kw), critical_(base.critical_steps) {}

    std::optional<LargestFit> find(const FitOptions& options) {
        breaks_ = options.breaks_kw;
        // Each failure takes a larger bite, in case the critical steps keep promising too much.
        constexpr int failures_before_biting = 3;
        double bite = precision_with_memory;
        for (int failures = 0; !critical_.empty() && !stop_.stop_requested(); ++failures) {
            double kw = estimate();
            if (failures >= failures_before_biting) {
                kw = std::min(kw, breaks_ * (1 - std::min(bite *= 2, 1.0)));
            }
            if (fit_.kw = kw; kw == 0 || holds(kw)) {
                break;
            }
        }
        if (options.edge_within && trials_.has_memory() && fit_.step) {
            close_in(*options.edge_within);
        }
        return stop_.stop_requested() ? std::nullopt : std::optional(fit_);
    }

private:
    double precision(double kw, double share) const { return share * std::max(kw, least_measured_share * load_kw_); }

    void blame(double kw, std::size_t step) {
        fit_.step = step;
        fit_.breach = trials_.worst_breach(kw, step);
    }

    /// On the critical steps.
    double estimate() {
        const auto worst_of = [](const std::vector<Strain>& strains) {
            return std::ranges::max(strains, {}, &Strain::worst);
        };
        double good = 0;
        double bad = std::min(first_share * load_kw_, breaks_);
        std::vector<Strain> at_bad = trials_.solve_some(bad, critical_);
        while (worst_of(at_bad).fits()) {
            if (bad >= breaks_ || bad > most_times_the_load * load_kw_) {
                return bad;
            }
            good = bad;
            bad = std::min(bad * size_growth, breaks_);
            at_bad = trials_.solve_some(bad, critical_);
        }
        std::vector<std::size_t> failing;
        for (std::size_t k = 0; k < critical_.size(); ++k) {
            if (!at_bad[k].fits()) {
                failing.push_back(critical_[k]);
            }
        }
        Bracket bracket(good, std::min(worst_of(trials_.solve_some(good, failing)).worst, 0.0), bad,
                        worst_of(at_bad).worst);
        while (bracket.width() > precision(bracket.good(), size_precision)) {
            const Strain strain = worst_of(trials_.solve_some(bracket.next(), failing));
            bracket.record(bracket.next(), strain.worst, strain.fits());
        }
        const std::vector<Strain> beyond = trials_.solve_some(bracket.bad(), failing);
        blame(bracket.bad(), failing[std::ranges::max_element(beyond, {}, &Strain::worst) - beyond.begin()]);
        return bracket.good() > precision(0, precision_with_memory) ? bracket.good() : 0;
    }

    /// On every step. The worst of those that fail become critical.
    bool holds(double kw) {
        constexpr std::size_t most_added = 8;
        const std::vector<std::size_t> broken = StepRun{.strains = trials_.solve_all(kw)}.broken_steps();
        if (broken.empty()) {
            return true;
        }
        breaks_ = kw;
        blame(kw, broken.front());
        for (std::size_t k = 0; k < std::min(broken.size(), most_added); ++k) {
            if (std::ranges::count(critical_, broken[k]) == 0) {
                critical_.push_back(broken[k]);
            }
        }
        return false;
    }

    void close_in(double share) {
        double stride = precision(fit_.kw, share);
        while (breaks_ - fit_.kw > precision(fit_.kw, share) * (1 + size_precision) &&
               fit_.kw < most_times_the_load * load_kw_ && !stop_.stop_requested()) {
            const double kw = std::min(fit_.kw + stride, (fit_.kw + breaks_) / 2);
            fit_.kw = holds(kw) ? kw : fit_.kw;
            stride *= 4;
        }
    }

    SizeTrials& trials_;
    const std::stop_token& stop_;
    double load_kw_;
    std::vector<std::size_t> critical_;
    double breaks_ = unlimited; ///< The least size that failed on some step.
    LargestFit fit_;
};

} // namespace

YearBase::YearBase(const Year& studied, const std::stop_token& stop)
    : year(studied), timeline(scheduled_timeline(year, stop)), solved(timeline, stop),
      load_kw(std::abs(total_load(year.network))) {
    if (!solved.run.complete) {
        throw InputError(Text::tr("Stopped before the network was solved."));
    }
    if (const auto failed = std::ranges::find(solved.run.flows, false, &FlowSummary::converged);
        failed != solved.run.flows.end()) {
        throw InputError(Text::tr("The network as it stands has no solution on %1. A time series will say why.")
                             .arg(dates_of(year.network).text(year.times.starts[failed - solved.run.flows.begin()])));
    }
    constexpr double stand_in_load_pu = 0.1;
    load_kw = load_kw > 0 ? load_kw : stand_in_load_pu * timeline.grid.base_kva;
    critical_steps = corner_steps(*this);
}

std::optional<LargestFit> largest_fit(SizeTrials& trials, const YearBase& base, const FitOptions& options,
                                      const std::stop_token& stop) {
    return FitSearch(trials, base, stop).find(options);
}

InjectionTrials::InjectionTrials(const YearBase& base, const std::stop_token& stop)
    : base_(base), trials_(base.timeline, base.solved.excuses, stop),
      per_kw_(base.year.unit.direction() / base.timeline.grid.base_kva) {
    std::set<std::vector<double>> seen;
    GridCases cases;
    for (std::size_t step = 0; step < base.year.times.size() && !has_memory(); ++step) {
        cases.clear();
        base.timeline.add_case(cases, step);
        std::vector powers{base.year.unit_output[step], cases.load_scale(0)};
        for (const GridCases::Addition& addition : cases.additions(0)) {
            powers.insert(powers.end(), {static_cast<double>(addition.node), addition.supply.real(),
                                         addition.supply.imag(), addition.susceptance});
        }
        // A long list of powers is unlikely to come twice, and is not worth keeping.
        constexpr std::size_t longest_kept = 42;
        if (base.year.unit_output[step] != 0 &&
            (cases.has_varying_loads() || powers.size() > longest_kept || seen.insert(std::move(powers)).second)) {
            running_steps_.push_back(step);
        }
    }
}

void InjectionTrials::move_to(Id bus) {
    node_ = base_.timeline.node_of_bus(bus);
    moves_.clear();
}

void InjectionTrials::add_case(GridCases& cases, std::size_t step, double kw) const {
    base_.timeline.add_case(cases, step);
    cases.add({node_, per_kw_ * (kw * base_.year.unit_output[step])});
}

std::vector<Strain> InjectionTrials::solve_all(double kw) {
    if (has_memory()) {
        StepRun run = trials_.run([&](GridCases& cases, std::size_t step) { add_case(cases, step, kw); });
        moves_ = run.complete ? std::move(run.moves) : StepMoves();
        return std::move(run.strains);
    }
    std::vector strains(base_.year.times.size(), Strain{0, 0});
    const std::vector<std::size_t> near = steps_near_a_limit(
        base_.timeline.grid, running_steps_, [&](GridCases& cases, std::size_t step) { add_case(cases, step, kw); });
    for (std::size_t k = 0; const Strain& strain : solve_some(kw, near)) {
        strains[near[k++]] = strain;
    }
    return strains;
}

std::vector<Strain> InjectionTrials::solve_some(double kw, std::span<const std::size_t> steps) {
    return trials_.solve(steps, moves(), [&](GridCases& cases, std::size_t k) { add_case(cases, steps[k], kw); });
}

std::optional<Breach> InjectionTrials::worst_breach(double kw, std::size_t step) {
    return trials_.worst_breach(step, moves(),
                                [&](GridCases& cases, std::size_t /*index*/) { add_case(cases, step, kw); });
}

} // namespace luciole
