#include "core/planning/reinforcement/plan_trials.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/editing/editing.h"
#include "core/time/flexibility/battery_schedule.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/time_steps.h"
#include "core/topology/topology.h"

namespace luciole::reinforcement {
namespace {

constexpr double unsolved_strain = 1e3;

// In the measure of PlanTrials::work, for each node. They were fitted to timings.
constexpr double work_of_a_grid = 90;
constexpr double work_of_a_plan = 6;
constexpr double newton_over_sweep = 25;
constexpr double settling_over_sweep = 2;
constexpr double scheduling_over_solving = 4;
constexpr double work_of_a_look_up = 50; // This one is for each plan.

double sweeps_taken(StepTrials& trials, std::size_t cases) {
    return std::max(static_cast<double>(cases), settling_over_sweep * static_cast<double>(trials.settling_work()));
}

/// The largest of the batteries, from that row on, whose schedule takes it both to empty and to full. 0 if none does.
double largest_exhausted_kwh(const Timeline& timeline, std::size_t first_row) {
    constexpr double nearly_all = 0.99;
    double kwh = 0;
    for (std::size_t row = first_row; row < timeline.schedule.battery_kw.size(); ++row) {
        const Battery& battery = timeline.network.batteries[row];
        std::vector<double> charges = charges_after(battery, timeline.times, timeline.schedule.battery_kw[row]);
        charges.push_back(battery.first_charge * battery.energy_kwh);
        const auto [least, most] = std::ranges::minmax(charges);
        if (most - least > nearly_all * (battery.most_charge - battery.least_charge) * battery.energy_kwh) {
            kwh = std::max(kwh, battery.energy_kwh);
        }
    }
    return kwh;
}

/// A network that is the same at every time.
Network at_rated_values(Network network) {
    network.profiles = {};
    std::ranges::for_each(network.shunts, [](Shunt& bank) { bank.schedule = Id::none; });
    network.properties.load_profile = network.properties.dg_profile = network.properties.price_profile = Id::none;
    for (Load& load : network.loads) {
        load.profile = Id::none;
        load.curtailable = false;
    }
    for (Dg& dg : network.dgs) {
        dg.profile = Id::none;
        dg.kind = DgKind::generic;
        dg.curtailable = false;
    }
    for (const Battery& battery : Table<Battery>(network.batteries)) {
        network.add(Generator{.bus = battery.bus,
                              .in_service = battery.in_service,
                              .role = GeneratorRole::fixed,
                              .p_kw = battery.p_kw * battery.output});
    }
    network.batteries = {};
    return network;
}

} // namespace

PlanTrials::PlanTrials(const Task& task, const Options& options, const Control& control)
    : task_(task), options_(options), control_(control), workers_(control.threads),
      times_(task.times != nullptr ? *task.times : StepTimes{{0}, 1}),
      excuses_(task.excuses != nullptr ? *task.excuses : Excuses()),
      supplied_rows_(analyse_topology(task.network).order) {
    std::vector<Breach> broken;
    set_critical(failures(task.network, &broken));
    needs_nothing_ = critical_.empty();
    catalogue_.emplace(task.network, options, broken,
                       task.times == nullptr && !needs_nothing_ ? critical_.front().relief : 0);
}

Network PlanTrials::as_studied(Network network) const {
    return task_.times != nullptr ? std::move(network) : at_rated_values(std::move(network));
}

PlanTrials::CriticalStep PlanTrials::critical_step(const Timeline& timeline, const StepRun& run, StepTrials& trials,
                                                   std::size_t step, double growth) const {
    CriticalStep critical{.step = step, .growth = growth, .cuts = timeline.cuts_at(step)};
    for (std::size_t index = 0; !run.moves.empty() && index < run.moves[step].size(); ++index) {
        if (const Id element = timeline.grid.controls.element(index); element < task_.network.unused_id()) {
            critical.moves[element] = run.moves[step][index];
        }
    }
    for (std::size_t row = 0; task_.times != nullptr && row < task_.network.batteries.size(); ++row) {
        const std::vector<double>& kw = timeline.schedule.battery_kw[row];
        critical.battery_kw.push_back(kw.empty() ? 0 : kw[step]);
    }
    const std::optional<Breach> breach = trials.worst_breach(
        step, run.moves, [&](GridCases& cases, std::size_t /*index*/) { timeline.add_case(cases, step); });
    bool has_surplus = breach && breach->kind == BreachKind::overvoltage;
    if (breach && breach->kind == BreachKind::overload) {
        constexpr double a_little_more = 1.001;
        trials.solve({&step, 1}, run.moves, [&](GridCases& cases, std::size_t /*index*/) {
            timeline.add_case(cases, step, critical.cuts, a_little_more);
        });
        has_surplus = trials.flows().front().overload <= run.flows[step].overload;
    }
    critical.relief = has_surplus ? -1 : 1;
    return critical;
}

std::vector<PlanTrials::CriticalStep> PlanTrials::failures(const Network& network, std::vector<Breach>* broken) {
    std::vector<CriticalStep> found;
    bool all_solved = true;
    shortfall_ = {};
    exhausted_kwh_ = 0;
    for (const double growth : options_.load_growth != 1 ? std::vector{options_.load_growth, 1.0} : std::vector{1.0}) {
        Network grown = as_studied(network);
        scale_loads(grown, growth);
        Timeline timeline(grown, times_);
        schedule_flexibility(timeline, control_.stop);
        StepTrials trials(timeline, excuses_, control_.stop);
        Excuses by_step;
        const StepRun run = broken != nullptr ? trials.run({}, by_step) : trials.run();
        const std::vector<std::size_t> steps = run.broken_steps();
        work_ += static_cast<double>(timeline.grid.nodes.size()) * sweeps_taken(trials, times_.size()) *
                 (is_flexible(grown) ? scheduling_over_solving : 1);
        for (const std::size_t step : steps) {
            shortfall_.hours += times_.hours(step);
            shortfall_.strain += times_.hours(step) * std::min(run.strains[step].total, unsolved_strain);
        }
        if (steps.empty()) {
            continue;
        }
        exhausted_kwh_ = std::max(exhausted_kwh_, largest_exhausted_kwh(timeline, task_.network.batteries.size()));
        std::vector picked{steps.front(),
                           std::ranges::max(steps, {}, [&](std::size_t step) { return run.strains[step].total; })};
        for (std::size_t kind = 0; kind < FlowSummary().excess.size() && excuses_.empty(); ++kind) {
            const auto excess_at = [&](std::size_t step) { return run.flows[step].excess.at(kind); };
            const std::size_t worst = std::ranges::max(steps, {}, excess_at);
            picked.push_back(excess_at(worst) > 0 ? worst : steps.front());
        }
        for (const std::size_t step : picked) {
            if (CriticalStep critical = critical_step(timeline, run, trials, step, growth);
                std::ranges::count(found, critical) == 0) {
                found.push_back(std::move(critical));
            }
        }
        all_solved = all_solved && std::ranges::all_of(run.flows, &FlowSummary::converged);
        for (const std::vector<Breach>& breaches : by_step) {
            for (const Breach& breach : breaches) {
                const auto place = std::ranges::lower_bound(*broken, breach.element, {}, &Breach::element);
                if (place == broken->end() || place->element != breach.element) {
                    broken->insert(place, breach);
                }
            }
        }
    }
    if (broken != nullptr && !all_solved) {
        broken->clear();
    }
    return found;
}

void PlanTrials::set_critical(std::vector<CriticalStep> steps) {
    critical_ = std::move(steps);
    std::vector<double> hours;
    brief_times_ = {};
    brief_excuses_.clear();
    for (const CriticalStep& critical : critical_) {
        hours.push_back(times_.starts[critical.step]);
        brief_times_.starts.push_back(brief_times_.end++);
        brief_excuses_.push_back(excuses_.empty() ? std::vector<Breach>() : excuses_[critical.step]);
    }
    brief_ = at_these_times(as_studied(task_.network), hours);
    if (brief_.conductors.empty()) {
        set_catalogue(brief_, catalogue_of(brief_));
    }
    known_ = refuted_;
}

double PlanTrials::score_alike(const Plan& structure, std::span<const Plan* const> plans,
                               std::span<Score> scores) const {
    const Network network = with_measures(brief_, catalogue_->measures(structure));
    Timeline timeline(network, brief_times_);
    const Grid& grid = timeline.grid;
    const auto nodes = static_cast<double>(grid.nodes.size());
    if (std::ranges::any_of(supplied_rows_, [&](int row) { return grid.node_of_bus[row] < 0; })) {
        return work_of_a_grid * nodes;
    }
    StepMoves moves;
    for (const CriticalStep& critical : critical_) {
        timeline.growth.push_back(critical.growth);
        timeline.schedule.dg_cuts.push_back(critical.cuts.dgs);
        timeline.schedule.load_cuts.push_back(critical.cuts.loads);
        for (std::size_t row = 0; row < critical.battery_kw.size(); ++row) {
            timeline.schedule.battery_kw[row].push_back(critical.battery_kw[row]);
        }
        std::vector<int>& start = moves.emplace_back();
        for (std::size_t index = 0; index < grid.controls.stepped(); ++index) {
            const auto own = critical.moves.find(grid.controls.element(index));
            start.push_back(own != critical.moves.end() ? own->second : 0);
        }
    }
    std::vector<std::size_t> steps(plans.size() * critical_.size());
    std::ranges::generate(steps, [k = std::size_t(), this]() mutable { return k++ % critical_.size(); });
    StepTrials trials(timeline, brief_excuses_, control_.stop, Persistence::screening);
    const std::vector<Strain>& strains = trials.solve(steps, moves, [&](GridCases& cases, std::size_t k) {
        timeline.add_case(cases, steps[k]);
        for (const int index : *plans[k / critical_.size()]) {
            if (const Measure& measure = (*catalogue_)[index]; measure.is_injection()) {
                const double size = measure.size / grid.base_kva;
                const double relief = task_.times != nullptr ? critical_[steps[k]].relief : measure.output;
                const bool is_bank = measure.kind == Kind::capacitor;
                cases.add({timeline.node_of_bus(measure.bus), is_bank ? 0 : size * relief, is_bank ? size : 0});
            }
        }
    });
    std::ranges::fill(scores, Score{-unlimited, 0});
    for (std::size_t k = 0; k < strains.size(); ++k) {
        Score& score = scores[k / critical_.size()];
        score = {std::max(score.worst, std::min(strains[k].worst, unsolved_strain)),
                 score.total + std::min(strains[k].total, unsolved_strain)};
    }
    const double solving = (is_plain_feeder(grid) ? 1 : newton_over_sweep) * sweeps_taken(trials, steps.size());
    return nodes * (work_of_a_grid + solving + work_of_a_plan * static_cast<double>(plans.size()));
}

std::vector<Score> PlanTrials::score(const std::vector<Plan>& plans) {
    constexpr std::size_t most_alike = 256;
    struct Batch {
        Plan structure;
        std::vector<const Plan*> plans;
        std::vector<Score> scores;
        double work = 0;
    };
    std::vector<Batch> batches;
    work_ += work_of_a_look_up * static_cast<double>(plans.size());
    std::map<Plan, std::size_t> open_batches;
    std::vector<const Score*> places;
    for (const Plan& plan : plans) {
        const auto [place, is_new] = known_.try_emplace(plan);
        places.push_back(&place->second);
        if (!is_new) {
            continue;
        }
        Plan structure = plan;
        std::erase_if(structure, [this](int index) { return (*catalogue_)[index].is_injection(); });
        const auto [open, is_first] = open_batches.try_emplace(structure);
        if (is_first || batches[open->second].plans.size() == most_alike) {
            open->second = batches.size();
            batches.push_back({std::move(structure)});
        }
        batches[open->second].plans.push_back(&place->first);
    }
    workers_.for_each(batches.size(), [&](std::size_t index, unsigned /*worker*/) {
        Batch& batch = batches[index];
        batch.scores.resize(batch.plans.size());
        batch.work = control_.stop.stop_requested() ? 0 : score_alike(batch.structure, batch.plans, batch.scores);
    });
    for (const Batch& batch : batches) {
        for (std::size_t k = 0; k < batch.plans.size(); ++k) {
            known_[*batch.plans[k]] = batch.scores[k];
        }
        work_ += batch.work;
        evaluations_ += std::ssize(batch.plans);
    }
    std::vector<Score> scores;
    std::ranges::transform(places, std::back_inserter(scores), [](const Score* score) { return *score; });
    return scores;
}

bool PlanTrials::verify(const Plan& plan) {
    const Measures measures = catalogue_->measures(plan);
    const std::vector<CriticalStep> failed = failures(with_measures(task_.network, measures));
    if (failed.empty() || control_.stop.stop_requested()) {
        return !control_.stop.stop_requested();
    }
    const std::vector<CriticalStep> before = critical_;
    std::vector<CriticalStep> more = critical_;
    std::ranges::copy_if(failed, std::back_inserter(more),
                         [&](const CriticalStep& step) { return std::ranges::count(before, step) == 0; });
    set_critical(std::move(more));
    if (score(plan).fits()) {
        refuted_[plan] = {limit_tolerance, limit_tolerance};
        set_critical(before);
        if (exhausted_kwh_ > 0) { // It has the power, so it lacks the energy.
            catalogue_->withdraw_batteries_up_to(exhausted_kwh_);
        }
    }
    return false;
}

} // namespace luciole::reinforcement
