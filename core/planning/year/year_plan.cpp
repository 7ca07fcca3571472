#include "core/planning/year/year_plan.h"

#include "core/base/rounding.h"
#include "core/model/flaws.h"
#include "core/planning/plan_checks.h"
#include "core/planning/search/methods.h"
#include "core/planning/space/evaluator.h"
#include "core/planning/space/realisation.h"
#include "core/planning/switching/switching_sequence.h"
#include "core/planning/year/battery_siting.h"
#include "core/planning/year/plan_hours.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/time_steps.h"

// The limits are held at a few critical steps. If the plan that is found breaks one at another step, that becomes
// critical too, and the search is run again. Where no plan can mend the steps that are outside the limits already, it
// settles for breaking none of the others.

namespace luciole {
namespace {

using namespace planning;

class YearPlanner {
public:
    YearPlanner(const Year& year, const PlanOptions& options, const Control& control,
                const ProgressCallback& on_progress)
        : year_(year), options_(options), control_(control), on_progress_(on_progress), base_(year, control.stop),
          value_(base_, options.economics) {}

    YearPlan run(const Network& original, const BatteryPlan& batteries) {
        if (options_.dgs > 0 || options_.capacitors > 0 || options_.reconfigure || batteries.count == 0) {
            const HourPicker picker(base_, value_, options_, control_.stop);
            if (!search_until_verified(picker) && !base_.solved.run.keeps_limits() && !is_interrupted()) {
                spares_broken_steps_ = true;
                result_.breaks_no_other_hour = search_until_verified(picker);
            }
        }
        for (const PlannedUnit& unit : plan_.units) {
            plan_.investment += unit.investment;
        }
        add_batteries(batteries);
        finish(original);
        return std::move(result_);
    }

private:
    bool is_interrupted() const { return plan_.ending == PlanEnding::stopped || plan_.ending == PlanEnding::timed_out; }
    bool must_hold(std::size_t step) const {
        return !options_.ignore_limits && !(spares_broken_steps_ && is_broken(base_.solved.run.strains[step].total));
    }

    /// The ends and the middle of the likeliest, and those that are worst already.
    std::vector<std::size_t> first_critical_steps() const {
        std::vector<std::size_t> likeliest = base_.critical_steps;
        const std::vector<StepCases::Totals> totals = base_.timeline.totals();
        std::ranges::stable_sort(likeliest, {}, [&](std::size_t step) { return totals[step].load - totals[step].dg; });
        std::vector steps{value_.peak_step};
        if (!likeliest.empty()) {
            steps.push_back(likeliest[likeliest.size() / 3]);
        }
        if (const std::vector<std::size_t> broken = base_.solved.run.broken_steps(); !broken.empty()) {
            steps.push_back(broken.front());
        }
        std::erase_if(steps, [this](std::size_t step) { return !must_hold(step); });
        std::ranges::sort(steps);
        steps.erase(std::ranges::unique(steps).begin(), steps.end());
        return steps;
    }

    /// Gives the plan to the network, whose new DGs follow that profile.
    Network with_plan(Network network, Id profile) const {
        for (const SwitchOperation& operation : plan_.switching) {
            network.branches.at(operation.branch).closed = operation.close;
        }
        for (const PlannedUnit& unit : plan_.units) {
            if (unit.kind == UnitKind::capacitor) {
                network.add(Shunt{.bus = unit.bus, .q_kvar = unit.q_kvar, .constant_power = options_.constant_kvar});
            } else {
                const Id dg =
                    add_unit(network, {.technology = year_.unit.technology, .profile = profile}, unit.bus, unit.p_kw);
                network.dgs.at(dg).q_kvar = unit.q_kvar;
            }
        }
        for (const Battery& battery : result_.batteries) {
            network.add(battery);
        }
        return network;
    }

    /// The worst first.
    std::vector<std::size_t> failing_steps() const {
        const Network planned = with_plan(year_.network, year_.unit.profile);
        Timeline timeline(planned, year_.times);
        schedule_flexibility(timeline, control_.stop);
        const Excuses none;
        std::vector<std::size_t> steps = StepTrials(timeline, none, control_.stop).run().broken_steps();
        std::erase_if(steps, [this](std::size_t step) { return !must_hold(step); });
        return steps;
    }

    /// False if its plan breaks a limit on the steps that it saw.
    bool search_once(const BriefYear& brief) {
        const PlanSpace space(brief.network, options_, &brief.hours);
        Tracker tracker(space, control_, on_progress_, stopwatch_);
        Workers workers(control_.threads);
        const Found found = search(space, tracker, workers);
        Realisation made = realise(space, found.best.plan);
        plan_ = {.ending = found.ending,
                 .units = std::move(made.units),
                 .evaluations = plan_.evaluations + found.evaluations};
        if (options_.reconfigure) {
            plan_.switching = switching_sequence(space, found.best.plan.open,
                                                 Evaluator(space).operating_point(found.best.plan).currents());
            plan_.trees = found.ending == PlanEnding::exhausted ? found.trees : 0;
        }
        remark_on_space(space, plan_);
        return found.best.score.feasible();
    }

    bool search_until_verified(const HourPicker& picker) {
        constexpr int most_rounds = 8;
        std::vector<std::size_t> critical = first_critical_steps();
        for (int round = 0; round < most_rounds; ++round) {
            if (!search_once(picker.brief_year(critical)) || is_interrupted()) {
                return false;
            }
            const std::vector<std::size_t> failing = failing_steps();
            if (failing.empty()) {
                return true;
            }
            if (std::ranges::count(critical, failing.front()) > 0) {
                break;
            }
            critical.push_back(failing.front());
        }
        return shrink_until_verified();
    }

    /// A search does not know where the steps before leave the taps, so its DGs may be a little too large.
    bool shrink_until_verified() {
        const std::vector<PlannedUnit> found = plan_.units;
        for (const double share : {0.99, 0.97, 0.94, 0.9, 0.8, 0.65, 0.5}) {
            for (std::size_t index = 0; index < found.size() && options_.dg_sizes_kw.empty(); ++index) {
                const PlannedUnit& unit = found[index];
                const double kept = unit.kind == UnitKind::dg && unit.p_kw * share >= options_.dg_min_kw ? share : 1;
                plan_.units[index] = {unit.kind,        unit.element,       unit.bus,
                                      kept * unit.p_kw, kept * unit.q_kvar, kept * unit.investment};
            }
            if (failing_steps().empty()) {
                return true;
            }
        }
        plan_.units = found;
        return false;
    }

    void add_batteries(const BatteryPlan& wanted) {
        const bool values_money = options_.aim == PlanAim::net_present_value;
        constexpr double share_of_load = 0.1;
        const Network& network = year_.network;
        for (int count = 0; count < wanted.count; ++count) {
            const double kw = wanted.p_kw.value_or(tidied(base_.load_kw * share_of_load, 1));
            Battery battery{.p_kw = kw,
                            .energy_kwh = kw * wanted.hours,
                            .duty = values_money ? BatteryDuty::follow_prices : BatteryDuty::cut_losses};
            const double cost = wanted.prices.battery(kw, battery.energy_kwh);
            if (plan_.investment + cost > options_.budget.value_or(unlimited)) {
                plan_.problems.push_back(
                    {Severity::note, "batteries_unused",
                     Text::tr("Batteries left out because the budget is spent: %1.").arg(wanted.count - count)});
                return;
            }
            const std::optional<BatterySite> site = best_battery_site(with_plan(network, year_.unit.profile), battery,
                                                                      value_, options_, control_, on_progress_);
            if (!site) {
                plan_.ending = PlanEnding::stopped;
                return;
            }
            if (!site->relieves_limits &&
                (values_money ? site->yearly_gain * value_.discounts <= cost : site->yearly_gain <= 0)) {
                plan_.problems.push_back(
                    {Severity::note, "batteries_unused",
                     Text::tr("Batteries left out because they would not pay: %1.").arg(wanted.count - count)});
                return;
            }
            battery.bus = site->bus;
            result_.batteries.push_back(battery);
            plan_.investment += cost;
        }
    }

    void finish(const Network& original) {
        // The year is solved even after a stop, since a plan that is shown must have been.
        const Control to_the_end{.threads = control_.threads};
        result_.network = with_plan(year_.network, year_.unit.profile);
        result_.after = solve_series(result_.network, {year_.times.starts, year_.times.end}, to_the_end);
        result_.base_energy_loss_kwh = base_.solved.run.energy_loss_kwh(base_.timeline);
        for (const std::size_t step : base_.solved.run.broken_steps()) {
            result_.base_hours_outside_limits += year_.times.hours(step);
        }
        const Network planned = with_plan(original, Id::none);
        plan_.changes = difference(original, planned);
        plan_.feasible =
            result_.after.failed_steps == 0 && (options_.ignore_limits || result_.after.hours_outside_limits == 0);
        double dg_kw = 0;
        for (const PlannedUnit& unit : plan_.units) {
            dg_kw += unit.p_kw;
        }
        if (options_.aim == PlanAim::net_present_value) {
            plan_.appraisal = value_.appraise(result_.network, dg_kw, plan_.investment, control_);
        }
        if (!plan_.switching.empty()) {
            const double peak_hour = year_.times.starts[value_.peak_step];
            plan_.before = solve_flow(network_at(year_.network, peak_hour), {.diagnose = false});
            check_its_switching(network_at(result_.network, peak_hour), control_.stop, plan_);
        }
        plan_.seconds = stopwatch_.seconds();
    }

    const Year& year_;
    const PlanOptions& options_;
    const Control& control_;
    const ProgressCallback& on_progress_;
    Stopwatch stopwatch_;
    YearBase base_;
    YearValue value_;
    bool spares_broken_steps_ = false;
    YearPlan result_;
    PlanResult& plan_ = result_.plan;
};

} // namespace

YearPlan plan_over_year(const Network& network, const Year& year, const PlanOptions& options,
                        const BatteryPlan& batteries, const Control& control, const ProgressCallback& on_progress) {
    refuse_flawed_limits(network);
    return YearPlanner(year, options, control, on_progress).run(network, batteries);
}

} // namespace luciole
