#include "core/study/whatif/outage_studies.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/flow/limits.h"
#include "core/model/names.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/report/claims.h"
#include "core/study/report/switching_table.h"
#include "core/whatif/outages.h"

namespace luciole {
namespace {

Change setting(const Network& network, Id id, bool closed) {
    Branch branch = network.branches.at(id);
    branch.closed = closed;
    return Replacement<Branch>{id, branch};
}

Changes isolating(const Network& network, const Outage& outage) {
    Network isolated = network;
    carry_out(outage.isolation, isolated);
    Changes changes;
    for (const Id id : outage.isolation.switches) {
        changes.emplace_back(Replacement<Branch>{id, isolated.branches.at(id)});
    }
    for (const Id id : outage.isolation.sources) {
        changes.emplace_back(Replacement<Generator>{id, isolated.generators.at(id)});
    }
    return changes;
}

/// The isolation, then each operation in its order.
Changes sequence_of(const Network& network, const Outage& outage) {
    Changes changes = isolating(network, outage);
    for (const auto& [branch, close] : outage.switching.operations) {
        changes.push_back(setting(network, branch, close));
    }
    return changes;
}

std::vector<int> branch_numbers(const Network& network, const std::vector<Id>& branches) {
    std::vector<int> numbers;
    numbers.reserve(branches.size());
    for (const Id id : branches) {
        numbers.push_back(branch_number(network, id));
    }
    return numbers;
}

Value if_solved(const Outage& outage, std::optional<double> value) {
    return outage.converged && value ? Value(*value) : Value();
}

Value lowest_voltage(const Outage& outage) {
    return outage.vmin_pu > 0 ? if_solved(outage, outage.vmin_pu) : Value(); // Every bus may be dark.
}

Term state_of(const Network& network, const Outage& outage) {
    if (!outage.converged) {
        return {"no_solution", Text::tr("No solution")};
    }
    if (!outage.within_limits) {
        const Text pattern = network.buses.contains(outage.beyond_limit) ? Text::tr("%1: voltage beyond its limits")
                                                                         : Text::tr("%1: overloaded");
        return {"beyond_limits", pattern.arg(mention(network, outage.beyond_limit))};
    }
    constexpr double rounding_kw = 1e-3;
    return outage.lost_kw - outage.restored_kw > rounding_kw ? Term{"load_lost", Text::tr("Load stays dark")}
                                                             : Term{"secure", Text::tr("All supplied")};
}

/// Every switch to open but the faulted branch's own.
std::vector<int> to_open(const Network& network, const Outage& outage) {
    std::vector<Id> switches = outage.isolation.switches;
    std::erase(switches, outage.branch);
    switches.insert(switches.end(), outage.open.begin(), outage.open.end());
    return branch_numbers(network, switches);
}

std::vector<int> bus_numbers(const Network& network, const std::vector<Id>& buses) {
    std::vector<int> numbers(buses.size());
    std::ranges::transform(buses, numbers.begin(), [&](Id bus) { return network.buses.at(bus).number; });
    return numbers;
}

void state_search(Report& report, bool exhaustive, const Settings& settings) {
    state_claim(report, exhaustive ? Claim::proved_best : Claim::best_found, Sought::switching,
                exhaustive ? Text::tr("Operations allowed: %1.").arg(settings.integer("max-operations")) : Text());
}

/// An outage is judged by what it makes worse, so "All supplied" may leave these as they were.
void warn_of_earlier_breaches(Report& report, const Network& network) {
    const FlowResult healthy = solve_flow(network);
    const std::vector<Breach> broken = breaches(network, healthy);
    if (!broken.empty()) {
        const Breach worst = std::ranges::max(broken, {}, &Breach::excess);
        report.problems.push_back({Severity::warning,
                                   "limits_already_broken",
                                   Text::tr("The network breaks limits before any fault, so an outcome is judged only "
                                            "by what it makes worse. %1")
                                       .arg(describe(network, healthy, worst)),
                                   {worst.element}});
    }
}

/// The steps in words, each of which previews the network as it then stands.
ReportTable steps_table(const Network& network, const Outage& outage) {
    ReportTable steps{.title = Text::tr("Switching"), .columns = {{{}, Text::tr("Operation")}}};
    Changes so_far = isolating(network, outage);
    const auto add = [&](const Text& step) { steps.rows.push_back({{step}, Id::none, so_far}); };
    for (const Id source : outage.isolation.sources) {
        add(Text::tr("%1 trips").arg(mention(network, source)));
    }
    for (const Id id : outage.isolation.switches) {
        add(with_switch_name((id == outage.branch ? Text::tr("Isolate branch %1") : Text::tr("Isolate at switch %1"))
                                 .arg(branch_number(network, id)),
                             network.branches.at(id)));
    }
    for (const auto& [branch, close] : outage.switching.operations) {
        so_far.push_back(setting(network, branch, close));
        add(with_switch_name(
            (close ? Text::tr("Close switch %1") : Text::tr("Open switch %1")).arg(branch_number(network, branch)),
            network.branches.at(branch)));
    }
    return steps;
}

Report run_outages(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const std::vector<Outage> outages =
        study_outages(network, {chosen_branches(network, settings, "branches"), settings.integer("max-operations")},
                      control, on_progress);
    ReportTable table{.key = "outages",
                      .title = Text::tr("Outages, the worst first"),
                      .columns = {{"branch", Text::tr("Branch")},
                                  {"state", Text::tr("Outcome")},
                                  {"lost_kw", Text::tr("Load lost"), Unit::kw},
                                  {"restored_kw", Text::tr("Restored"), Unit::kw},
                                  {"open", Text::tr("To open")},
                                  {"close", Text::tr("To close")},
                                  {"vmin_pu", Text::tr("Lowest voltage"), Unit::pu},
                                  {"loading_percent", Text::tr("Highest loading"), Unit::percent},
                                  {"most_loaded", Text::tr("On branch")},
                                  {"severity", {}},
                                  {"steps_within_limits", {}},
                                  {"exhaustive", {}}}};
    Report report{.title = Text::tr("Outages"), .answered = !control.stop.stop_requested()};
    for (const Outage& outage : outages) {
        table.rows.push_back(
            {{branch_number(network, outage.branch), state_of(network, outage), outage.lost_kw, outage.restored_kw,
              to_open(network, outage), branch_numbers(network, outage.close), lowest_voltage(outage),
              if_solved(outage, outage.highest_loading_percent),
              outage.most_loaded != Id::none ? Value(branch_number(network, outage.most_loaded)) : Value(),
              if_solved(outage, outage.severity),
              std::ranges::all_of(outage.switching.outcomes, &SwitchingOutcome::within_limits), outage.exhaustive},
             outage.branch,
             sequence_of(network, outage)});
        if (state_of(network, outage).key != "secure") {
            report.marked.push_back(outage.branch);
        }
    }
    const bool any_dark = std::ranges::any_of(outages, [](const Outage& outage) { return !outage.dark_buses.empty(); });
    if (!report.answered) {
        state_claim(report, Claim::stopped_early, Sought::survey, Text::tr("Not every branch was tried."));
    } else if (any_dark) {
        state_search(report, std::ranges::all_of(outages, &Outage::exhaustive), settings);
    } else {
        report.verdict = Text::tr("Nobody goes dark.");
    }
    std::vector<Id> unsafe;
    for (const Outage& outage : outages) {
        if (!std::ranges::all_of(outage.switching.outcomes, &SwitchingOutcome::within_limits)) {
            unsafe.push_back(outage.branch);
        }
    }
    if (!unsafe.empty()) {
        report.problems.push_back(
            {Severity::warning, "step_beyond_limits",
             Text::tr("A step of the switching breaks a limit after a fault on these branches: %1.")
                 .arg(number_list(branch_numbers(network, unsafe))),
             unsafe});
    }
    warn_of_earlier_breaches(report, network);
    note_missing_ratings(report, network);
    report.figures = {{{}, Text::tr("Outages studied"), static_cast<int>(outages.size())},
                      {{}, Text::tr("Not made good"), static_cast<int>(report.marked.size())},
                      {"solve_seconds", Text::tr("Time"), watch.seconds(), Unit::second}};
    report.tables = {table};
    return report;
}

Report run_fault(const Network& network, const Settings& settings, const Control& control,
                 const ProgressCallback& on_progress) {
    const std::vector<Id> chosen = chosen_branches(network, settings, "branch");
    if (chosen.size() != 1) {
        throw InputError(Text::tr("Choose the one branch to fault (--branch)."));
    }
    if (!network.branches.at(chosen[0]).closed) {
        throw InputError(Text::tr("%1 is open, so a fault on it cuts nothing off.").arg(mention(network, chosen[0])));
    }
    const std::vector<Outage> outages =
        study_outages(network, {chosen, settings.integer("max-operations")}, control, on_progress);
    Report report{.title = Text::tr("Fault: %1").arg(mention(network, chosen[0])), .answered = false};
    if (outages.empty()) {
        state_claim(report, Claim::stopped_early, Sought::switching);
        return report;
    }
    const Outage& outage = outages.front();
    report.answered = outage.converged;
    report.problems = outage.switching.problems;
    if (!outage.converged) {
        state_claim(report, Claim::none_found, Sought::switching);
    } else if (outage.dark_buses.empty()) {
        report.verdict = Text::tr("Nobody goes dark.");
    } else if (!outage.within_limits) {
        state_claim(report, Claim::best_found, Sought::switching,
                    Text::tr("No switching was sought only to relieve the limits."));
    } else {
        state_search(report, outage.exhaustive, settings);
    }
    const std::vector<int> section = bus_numbers(network, outage.isolation.buses);
    if (!section.empty()) {
        report.problems.push_back(
            {Severity::note, "section_dark",
             Text::tr("The branch lacks a switch at an end, so these buses stay dark with it until it is repaired: %1.")
                 .arg(number_list(section)),
             outage.isolation.buses});
    }
    warn_of_earlier_breaches(report, network);
    note_missing_ratings(report, network);
    report.figures = {{"state", Text::tr("Outcome"), state_of(network, outage)},
                      {"exhaustive", {}, outage.exhaustive},
                      {"isolate", {}, branch_numbers(network, outage.isolation.switches)},
                      {"faulted_buses", {}, section},
                      {"dark_buses", {}, bus_numbers(network, outage.dark_buses)},
                      {{}, Text::tr("Buses that go dark"), static_cast<int>(outage.dark_buses.size())},
                      {"lost_kw", Text::tr("Load lost"), outage.lost_kw, Unit::kw},
                      {"restored_kw", Text::tr("Restored"), outage.restored_kw, Unit::kw},
                      {"open", {}, to_open(network, outage)},
                      {"close", {}, branch_numbers(network, outage.close)},
                      {"vmin_pu", Text::tr("Lowest voltage"), lowest_voltage(outage), Unit::pu},
                      {"loading_percent", Text::tr("Highest loading"),
                       if_solved(outage, outage.highest_loading_percent), Unit::percent}};
    report.tables = {steps_table(network, outage),
                     switching_table(network, outage.switching.operations, outage.switching.outcomes)};
    report.proposal = settings.word("show") == "fault" ? isolating(network, outage) : sequence_of(network, outage);
    report.marked = outage.dark_buses;
    return report;
}

Option operations_option() {
    return {.key = "max-operations",
            .kind = OptionKind::integer,
            .label = Text::tr("Most operations"),
            .help = Text::tr("How many switches may be operated to restore supply."),
            .default_value = static_cast<double>(OutageOptions().max_operations),
            .min = 0,
            .max = 30};
}

} // namespace

Study fault_study() {
    return {
        .command = "fault",
        .title = Text::tr("Fault a branch"),
        .summary = Text::tr("See who goes dark, and the fewest switch operations that restore the most load."),
        .options = {{.key = "branch",
                     .kind = OptionKind::branches,
                     .label = Text::tr("Branch"),
                     .help = Text::tr("The branch that fails."),
                     .when_unset = Text::tr("choose one")},
                    {.key = "show",
                     .kind = OptionKind::choice,
                     .label = Text::tr("Show"),
                     .help = Text::tr("The state that is proposed, or saved."),
                     .default_value = "restored",
                     .choices = {{"fault", Text::tr("Just after the fault")}, {"restored", Text::tr("Once restored")}}},
                    operations_option()},
        .run = run_fault,
        .follows_selection = "branch"};
}

Study outages_study() {
    return {.command = "outages",
            .title = Text::tr("Rank all outages"),
            .summary = Text::tr("Fault each branch in turn, restore what can be, and rank the outcomes."),
            .options = {{.key = "branches",
                         .kind = OptionKind::branches,
                         .label = Text::tr("Branches"),
                         .help = Text::tr("The branches to fault."),
                         .when_unset = Text::tr("all")},
                        operations_option()},
            .run = run_outages};
}

} // namespace luciole
