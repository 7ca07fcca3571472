#include "core/planning/connection/scheme.h"

#include "core/flow/controls/controls.h"
#include "core/time/flexibility/flexibility.h"

namespace luciole::connection {
namespace {

Network with_scheme(const Year& year, const Scheme& scheme, double kw) {
    Network network = year.network;
    build(network, year.unit, scheme, kw);
    return network;
}

} // namespace

Id build(Network& network, NewUnit unit, const Scheme& scheme, double kw) {
    unit.power_factor = scheme.power_factor.value_or(unit.power_factor);
    const Id id = add_unit(network, unit, scheme.bus, kw);
    (unit.is_load() ? network.loads.at(id).curtailable : network.dgs.at(id).curtailable) = scheme.curtailable;
    if (scheme.volt_var) {
        make_way_for_a_control(network);
        network.dgs.at(id).control = DgControl::volt_var;
        network.dgs.at(id).volt_var = *scheme.volt_var;
    }
    for (const reinforcement::Measure& measure : scheme.measures) {
        apply(measure, network);
    }
    return id;
}

SchemeTrials::Built::Built(const SchemeTrials& owner, double kw)
    : network(with_scheme(owner.base_.year, owner.scheme_, kw)), timeline(network, owner.base_.year.times) {}

std::unique_ptr<SchemeTrials::Built> SchemeTrials::built_as_scheduled(double kw) const {
    auto built = std::make_unique<Built>(*this, kw);
    if (whole_) {
        built->timeline.schedule = whole_->timeline.schedule;
    }
    return built;
}

std::vector<Strain> SchemeTrials::solve_all(double kw) {
    whole_ = std::make_unique<Built>(*this, kw);
    schedule_flexibility(whole_->timeline, stop_);
    run_ = StepTrials(whole_->timeline, base_.solved.excuses, stop_).run();
    if (!run_.complete) {
        run_.moves.clear();
    }
    return run_.strains;
}

std::vector<Strain> SchemeTrials::solve_some(double kw, std::span<const std::size_t> steps) {
    const std::unique_ptr<Built> built = built_as_scheduled(kw);
    return StepTrials(built->timeline, base_.solved.excuses, stop_)
        .solve(steps, run_.moves, [&](GridCases& cases, std::size_t k) { built->timeline.add_case(cases, steps[k]); });
}

std::optional<Breach> SchemeTrials::worst_breach(double kw, std::size_t step) {
    const std::unique_ptr<Built> built = built_as_scheduled(kw);
    return StepTrials(built->timeline, base_.solved.excuses, stop_)
        .worst_breach(step, run_.moves,
                      [&](GridCases& cases, std::size_t /*index*/) { built->timeline.add_case(cases, step); });
}

bool SchemeTrials::has_memory() const {
    const Built built(*this, 1);
    return built.timeline.has_stepped_controls() || is_flexible(built.network);
}

bool SchemeTrials::holds(double kw) {
    solve_all(kw);
    return run_.keeps_limits();
}

bool SchemeTrials::may_hold(double kw, std::span<const std::size_t> steps) {
    return std::ranges::none_of(solve_some(kw, steps), is_broken, &Strain::total);
}

std::vector<double> SchemeTrials::curtailed_kw() const {
    const std::vector<StepCases::Totals> before = base_.timeline.totals();
    std::vector<double> kw;
    for (const StepCases::Totals& totals : whole_->timeline.totals()) {
        kw.push_back(std::max(totals.curtailed - before[kw.size()].curtailed, 0.0));
    }
    return kw;
}

} // namespace luciole::connection
