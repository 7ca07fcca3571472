#include "core/study/dispatch/opf_report.h"

#include "core/dispatch/opf/opf_survey.h"
#include "core/model/validation.h"
#include "core/study/report/claims.h"

namespace luciole {
namespace {

/// The AC problem is not convex, so no method proves its optimum the best, or that there is no answer.
std::pair<Claim, Text> claim_of(const OpfOptions& options, const OpfResult& result) {
    switch (result.ending) {
    case OpfEnding::infeasible: return {Claim::none_found, Text::tr("This one breaks them least.")};
    case OpfEnding::failed: return {Claim::none_found, Text::tr("The method did not converge.")};
    case OpfEnding::stopped:
        return {Claim::stopped_early, result.feasible
                                          ? Text::tr("A load flow confirms that this dispatch keeps every limit.")
                                          : Text::tr("No dispatch had been found that keeps every limit.")};
    case OpfEnding::converged: break;
    }
    if (!result.flow.converged) {
        return {Claim::none_found, Text::tr("The AC load flow of this approximate one has no solution.")};
    }
    if (!result.feasible) {
        return {Claim::none_found,
                Text::tr("The AC load flow of this approximate one breaks limits that the method does not see.")};
    }
    if (!is_full_opf(options.method)) {
        return {Claim::best_found, Text::tr("It is approximate, and its AC load flow keeps every limit.")};
    }
    return {Claim::best_found,
            options.method >= OpfMethod::binary_genetic
                ? Text::tr("A load flow confirms that this dispatch keeps every limit.")
                : Text::tr("It is a local optimum, and a load flow confirms that it keeps every limit.")};
}

std::vector<Figure> opf_figures(const Network& network, const OpfOptions& options, const OpfResult& result) {
    const auto optional = [](const char* key, const Text& label, const std::optional<double>& number, Unit unit,
                             int decimals = -1) {
        return Figure{key, number ? label : Text(), value_of(number), unit, decimals};
    };
    const auto known = [](bool is_known, double number) { return is_known ? std::optional(number) : std::nullopt; };
    const FlowResult before = solve_flow(network, {.diagnose = false});
    const bool by_loss = options.objective == OpfObjective::loss;
    const bool approximate = !is_full_opf(options.method) && options.method != OpfMethod::lambda;
    const bool is_search = options.method >= OpfMethod::binary_genetic;
    return {
        {"converged", {}, result.answered()},
        {"feasible", {}, result.feasible},
        {"method", Text::tr("Method"), Term{opf_method_key(options), opf_method_name(options)}},
        optional("cost", Text::tr("Fuel cost"), result.cost, Unit::dollar_per_hour, 2),
        optional("base_cost", by_loss ? Text() : Text::tr("Fuel cost before"),
                 before.converged ? fuel_cost(network, before.generators) : std::nullopt, Unit::dollar_per_hour, 2),
        optional("flow_cost", approximate ? Text::tr("Cost by AC load flow") : Text(), result.flow_cost,
                 Unit::dollar_per_hour, 2),
        optional("emission", Text::tr("NOx"), result.emission, Unit::ton_per_hour, 5),
        optional("loss_kw", Text::tr("Loss"), known(!result.generators.empty(), result.loss_kw), Unit::kw),
        optional("base_loss_kw", by_loss ? Text::tr("Loss before") : Text(), known(before.converged, before.loss_kw),
                 Unit::kw),
        optional("flow_loss_kw", approximate ? Text::tr("Loss by AC load flow") : Text(),
                 known(result.flow.converged, result.flow.loss_kw), Unit::kw),
        optional("vmin_pu", Text::tr("Lowest voltage"), known(result.flow.converged, result.flow.vmin_pu), Unit::pu),
        {"iterations", is_search ? Text::tr("Load flows") : Text::tr("Iterations"),
         static_cast<int>(std::min<std::int64_t>(result.iterations, std::numeric_limits<int>::max()))},
        {"solve_seconds", Text::tr("Time"), result.seconds, Unit::second}};
}

ReportTable generator_table(const Network& dispatched, const OpfResult& result) {
    ReportTable table{"generators",
                      Text::tr("Generators"),
                      {{"bus", Text::tr("Bus")},
                       {"p_mw", Text::tr("P"), Unit::mw},
                       {"q_mvar", Text::tr("Q"), Unit::mvar},
                       {"v_set_pu", Text::tr("Set-point"), Unit::pu},
                       {"", Text::tr("Least P"), Unit::mw},
                       {"", Text::tr("Most P"), Unit::mw}}};
    const auto limit = [](double kw) { return std::isfinite(kw) ? Value(kw / 1000) : Value(); };
    for (std::size_t row = 0; row < result.generators.size(); ++row) {
        const Generator& generator = dispatched.generators[row];
        const Power& power = result.generators[row];
        table.rows.push_back({{dispatched.buses.at(generator.bus).number, power.p_kw / 1000, power.q_kvar / 1000,
                               generator.v_set_pu, limit(generator.p_min_kw), limit(generator.p_max_kw)},
                              generator.id});
    }
    return table;
}

ReportTable opf_bus_table(const Network& network, const OpfOptions& options, const OpfResult& result) {
    const bool priced = std::ranges::any_of(result.prices, [](const auto& price) { return price.has_value(); });
    const bool by_loss = options.objective == OpfObjective::loss;
    ReportTable table{
        "buses",
        Text::tr("Buses"),
        {{"id", Text::tr("Bus")},
         {"vm_pu", Text::tr("Voltage"), Unit::pu},
         {"va_deg", Text::tr("Angle"), Unit::degree},
         {"price", priced && !by_loss ? Text::tr("Price") : Text(), Unit::dollar_per_mwh, 4},
         {"marginal_loss_percent", priced && by_loss ? Text::tr("Marginal loss") : Text(), Unit::percent, 2}}};
    for (std::size_t row = 0; !result.generators.empty() && row < network.buses.size(); ++row) {
        const BusFlow& bus = result.flow.buses[row];
        const std::optional<double>& price = result.prices[row];
        table.rows.push_back({{network.buses[row].number, result.flow.converged ? Value(bus.vm_pu) : Value(),
                               result.flow.converged ? Value(bus.va_deg) : Value(), by_loss ? Value() : value_of(price),
                               by_loss && price ? Value(100 * *price) : Value()},
                              network.buses[row].id});
    }
    return table;
}

ReportTable limit_table(const Network& network, const OpfResult& result) {
    ReportTable table{"limits",
                      result.limits.empty() ? Text() : Text::tr("Limits reached"),
                      {{"limit", Text::tr("Limit")},
                       {"", Text::tr("Value")},
                       {"", Text::tr("Bound")},
                       {"state", Text::tr("State")},
                       {"value", {}},
                       {"bound", {}}}};
    for (const ReachedLimit& limit : result.limits) {
        const auto shown = [&](double number) { return Text::tr("%1").arg(number, limit.value.unit); };
        table.rows.push_back(
            {{limit_name(network, limit), shown(limit.value.value), shown(limit.bound),
              limit.broken() ? Term{"broken", Text::tr("broken")} : Term{"binding", Text::tr("binding")},
              limit.value.value, limit.bound},
             limit.element});
    }
    return table;
}

ReportTable tap_table(const Network& dispatched, const OpfOptions& options) {
    ReportTable table{"taps",
                      Text::tr("Taps and shifts"),
                      {{"branch", Text::tr("Branch")},
                       {"tap", Text::tr("Tap"), Unit::pu},
                       {"shift_deg", Text::tr("Shift"), Unit::degree}}};
    std::vector<Id> branches = options.taps;
    branches.insert(branches.end(), options.shifts.begin(), options.shifts.end());
    std::ranges::sort(branches);
    branches.erase(std::ranges::unique(branches).begin(), branches.end());
    for (const Id id : branches) {
        const Branch& branch = dispatched.branches.at(id);
        table.rows.push_back({{branch_number(dispatched, id), branch.tap, branch.shift_deg}, id});
    }
    return table;
}

std::optional<BusColouring> price_colouring(const Network& network, const OpfOptions& options,
                                            const OpfResult& result) {
    const bool by_loss = options.objective == OpfObjective::loss;
    BusColouring colouring{by_loss ? Text::tr("Marginal loss") : Text::tr("Nodal price"),
                           by_loss ? Unit::percent : Unit::dollar_per_mwh};
    for (std::size_t row = 0; row < result.prices.size(); ++row) {
        if (const std::optional<double>& price = result.prices[row]) {
            colouring.values.emplace_back(network.buses[row].id, *price * (by_loss ? 100 : 1));
        }
    }
    return colouring.values.empty() ? std::nullopt : std::optional(colouring);
}

} // namespace

void note_moved_sources(Report& report, const Network& before, const Network& after) {
    constexpr double least_move_pu = 5e-4;
    for (const Generator& source : before.generators) {
        const double v_set_pu = after.generators.at(source.id).v_set_pu;
        if (source.role != GeneratorRole::source || std::abs(v_set_pu - source.v_set_pu) < least_move_pu) {
            continue;
        }
        const bool alone = std::ranges::count(before.generators, true, &Generator::in_service) == 1 &&
                           std::ranges::all_of(changed_ids(difference(before, after)),
                                               [&](Id id) { return id == source.id || before.buses.contains(id); });
        const Text pattern = alone ? Text::tr("%1: the whole gain comes from moving its voltage from %2 to %3. To keep "
                                              "it, hold the voltage set-points (--hold-voltages).")
                                   : Text::tr("%1: this assumes that its voltage may move from %2 to %3. To keep it, "
                                              "hold the voltage set-points (--hold-voltages).");
        assume(report, "source_voltage_moved",
               pattern.arg(describe(before, source.id)).arg(source.v_set_pu, Unit::pu).arg(v_set_pu, Unit::pu),
               {source.id});
    }
}

Report opf_report(const Network& network, const OpfOptions& options, const OpfResult& result) {
    const Network dispatched = with_changes(network, result.changes);
    Report report{.title = Text::tr("Optimal power flow"),
                  .answered = result.answered(),
                  .figures = opf_figures(network, options, result),
                  .tables = {generator_table(dispatched, result), opf_bus_table(network, options, result),
                             limit_table(dispatched, result)},
                  .charts = opf_charts(network, options, result),
                  .problems = result.problems,
                  .colouring = price_colouring(network, options, result)};
    const auto [claim, grounds] = claim_of(options, result);
    state_claim(report, claim, Sought::dispatch, grounds);
    if (result.answered()) {
        note_moved_sources(report, network, dispatched);
    }
    if (options.ratings_kva.empty()) {
        note_missing_ratings(report, network);
    }
    if (!options.taps.empty() || !options.shifts.empty()) {
        report.tables.push_back(tap_table(dispatched, options));
    }
    if (result.answered() || (result.ending == OpfEnding::infeasible && result.flow.converged)) {
        report.proposal = result.changes;
    }
    for (const ReachedLimit& limit : result.limits) {
        report.marked.push_back(limit.element);
    }
    std::ranges::sort(report.marked);
    report.marked.erase(std::ranges::unique(report.marked).begin(), report.marked.end());
    return report;
}

} // namespace luciole
