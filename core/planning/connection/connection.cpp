#include "core/planning/connection/connection.h"

#include "core/base/input_error.h"
#include "core/flow/controls/controls.h"
#include "core/model/names.h"

namespace luciole::connection {
namespace {

std::size_t nearest_step(const YearBase& base, const StepRun& run, const LargestFit& largest) {
    const auto kind = static_cast<std::size_t>(largest.breach ? largest.breach->kind : BreachKind::overvoltage);
    const auto excess = [kind](const FlowSummary& flow) { return flow.excess.at(kind); };
    const auto nearest = std::ranges::max_element(run.flows, {}, excess);
    // A limit that the network comes as near to without the unit says nothing of it.
    const bool is_its_doing = is_broken(excess(*nearest) - excess(std::ranges::max(base.solved.run.flows, {}, excess)));
    return is_its_doing ? static_cast<std::size_t>(nearest - run.flows.begin()) : largest.step.value_or(0);
}

std::optional<double> voltage_step(const Answer& answer, std::vector<std::size_t> steps, const std::stop_token& stop) {
    const FlowOptions options{.diagnose = false, .stop = stop};
    std::optional<double> greatest;
    steps.push_back(answer.worst_step);
    for (const std::size_t step : steps) {
        Network network = network_at_step(answer.network, answer.series, step);
        const FlowResult before = solve_flow(network, options);
        network = with_controls_held(std::move(network), before);
        network.dgs.erase(answer.unit);
        network.loads.erase(answer.unit);
        const FlowResult after = solve_flow(network, options);
        for (std::size_t row = 0; before.converged && after.converged && row < before.buses.size(); ++row) {
            greatest = std::max(greatest.value_or(0), std::abs(after.buses[row].vm_pu - before.buses[row].vm_pu));
        }
    }
    return greatest;
}

} // namespace

double energy_of(std::span<const double> kw, const StepTimes& times) {
    double kwh = 0;
    for (std::size_t step = 0; step < kw.size(); ++step) {
        kwh += kw[step] * times.hours(step);
    }
    return kwh;
}

Answer ask(const YearBase& base, Id bus, double kw, const Control& control, const ProgressCallback& on_progress) {
    const Year& year = base.year;
    if (base.timeline.node_of_bus(bus) < 0) {
        throw InputError(Text::tr("%1 is not supplied, so nothing can connect there.").arg(mention(year.network, bus)));
    }
    const auto begin_stage = [&](const Text& stage) {
        if (control.stop.stop_requested()) {
            throw InputError(Text::tr("Stopped before every hour was solved."));
        }
        if (on_progress) {
            on_progress({.stage = stage});
        }
    };
    begin_stage(Text::tr("Solving each step"));
    SchemeTrials asked(base, {bus}, control.stop);
    Answer answer{.accepted = asked.holds(kw), .broken_steps = asked.run().broken_steps(), .network = year.network};
    const StepRun run = asked.run();
    answer.others_curtailed_kwh = energy_of(asked.curtailed_kw(), year.times);
    if (!answer.broken_steps.empty()) {
        answer.worst_step = answer.broken_steps.front();
        answer.breach = asked.worst_breach(kw, answer.worst_step);
    }

    begin_stage(Text::tr("Finding the largest size"));
    answer.largest =
        largest_fit(asked, base, {.breaks_kw = answer.accepted ? unlimited : kw, .edge_within = 1e-3}, control.stop)
            .value_or(LargestFit());
    if (answer.accepted) {
        answer.largest.kw = std::max(answer.largest.kw, kw);
        answer.worst_step = nearest_step(base, run, answer.largest);
    } else {
        SchemeTrials curtailed(base, {.bus = bus, .curtailable = true}, control.stop);
        answer.curtailment_suffices = curtailed.holds(kw);
        answer.curtailed_kw = curtailed.curtailed_kw();
        answer.curtailed_loss_kwh = curtailed.run().energy_loss_kwh(curtailed.timeline());
    }

    const std::optional<Breach>& binding = answer.accepted ? answer.largest.breach : answer.breach;
    answer.watched = binding && binding->kind != BreachKind::overload ? binding->element : bus;
    answer.unit = build(answer.network, year.unit, {bus}, kw);
    answer.series = solve_series(answer.network, {year.times.starts, year.times.end, {answer.watched}}, control);
    answer.energy_kwh = kw * energy_of(year.unit_output, year.times);
    begin_stage(Text::tr("Finding the voltage step"));
    answer.voltage_step_pu = voltage_step(answer, base.critical_steps, control.stop);
    return answer;
}

} // namespace luciole::connection
