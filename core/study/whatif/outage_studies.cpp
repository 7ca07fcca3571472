#include "core/study/whatif/outage_studies.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/model/validation.h"
#include "core/study/options/chosen_elements.h"
#include "core/whatif/outages.h"

namespace luciole {
namespace {

Change setting(const Network& network, Id id, bool closed) {
    Branch branch = network.branches.at(id);
    branch.closed = closed;
    return Replacement<Branch>{id, branch};
}

/// The fault, then each operation in its order.
Changes sequence_of(const Network& network, const Outage& outage) {
    Changes changes{setting(network, outage.branch, false)};
    for (const auto& [switches, closed] : {std::pair{&outage.open, false}, {&outage.close, true}}) {
        for (const Id id : *switches) {
            changes.push_back(setting(network, id, closed));
        }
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

Term state_of(const Network& network, const Outage& outage) {
    if (!outage.converged) {
        return {"no_solution", Text::tr("No solution")};
    }
    if (!outage.within_limits) {
        const Text pattern = network.buses.contains(outage.beyond_limit) ? Text::tr("%1: voltage beyond its limits")
                                                                         : Text::tr("%1: overloaded");
        return {"beyond_limits", pattern.arg(describe(network, outage.beyond_limit))};
    }
    return outage.lost_kw - outage.restored_kw > 1e-3 ? Term{"load_lost", Text::tr("Load stays dark")}
                                                      : Term{"secure", Text::tr("All supplied")};
}

Text search_verdict(bool exhaustive, const Settings& settings) {
    return exhaustive
               ? Text::tr("No switching of up to %1 operations does better.").arg(settings.integer("max-operations"))
               : Text::tr("There were too many switchings to try them all, so better ones may exist.");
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
                                  {"exhaustive", {}}}};
    Report report{.title = Text::tr("Outages"), .answered = !control.stop.stop_requested()};
    for (const Outage& outage : outages) {
        table.rows.push_back(
            {{branch_number(network, outage.branch), state_of(network, outage), outage.lost_kw, outage.restored_kw,
              branch_numbers(network, outage.open), branch_numbers(network, outage.close),
              if_solved(outage, outage.vmin_pu), if_solved(outage, outage.highest_loading_percent),
              outage.most_loaded != Id::none ? Value(branch_number(network, outage.most_loaded)) : Value(),
              outage.exhaustive},
             outage.branch,
             sequence_of(network, outage)});
        if (state_of(network, outage).key != "secure") {
            report.marked.push_back(outage.branch);
        }
    }
    const bool any_dark = std::ranges::any_of(outages, [](const Outage& outage) { return !outage.dark_buses.empty(); });
    report.verdict = !report.answered ? Text::tr("Stopped before every branch was tried.")
                     : any_dark       ? search_verdict(std::ranges::all_of(outages, &Outage::exhaustive), settings)
                                      : Text::tr("Nobody goes dark.");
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
        throw InputError(Text::tr("%1 is open, so a fault on it cuts nothing off.").arg(describe(network, chosen[0])));
    }
    const std::vector<Outage> outages =
        study_outages(network, {chosen, settings.integer("max-operations")}, control, on_progress);
    Report report{.title = Text::tr("Fault: %1").arg(describe(network, chosen[0])),
                  .verdict = Text::tr("Stopped."),
                  .answered = false};
    if (outages.empty()) {
        return report;
    }
    const Outage& outage = outages.front();
    const Changes sequence = sequence_of(network, outage);
    ReportTable steps{.title = Text::tr("Switching"), .columns = {{{}, Text::tr("Operation")}}};
    for (auto end = sequence.begin() + 1; end <= sequence.end(); ++end) {
        const Branch& branch = *std::get<Replacement<Branch>>(*(end - 1)).value;
        const Text pattern = branch.id == outage.branch ? Text::tr("Isolate branch %1")
                             : branch.closed            ? Text::tr("Close switch %1")
                                                        : Text::tr("Open switch %1");
        steps.rows.push_back(
            {{pattern.arg(branch_number(network, branch.id))}, Id::none, Changes(sequence.begin(), end)});
    }
    std::vector<int> dark_numbers(outage.dark_buses.size());
    std::ranges::transform(outage.dark_buses, dark_numbers.begin(),
                           [&](Id bus) { return network.buses.at(bus).number; });
    report.answered = outage.converged;
    report.verdict = !outage.converged           ? Text::tr("Without this branch the network has no solution.")
                     : outage.dark_buses.empty() ? Text::tr("Nobody goes dark.")
                                                 : search_verdict(outage.exhaustive, settings);
    report.figures = {{"state", Text::tr("Outcome"), state_of(network, outage)},
                      {"exhaustive", {}, outage.exhaustive},
                      {"dark_buses", {}, dark_numbers},
                      {{}, Text::tr("Buses that go dark"), static_cast<int>(outage.dark_buses.size())},
                      {"lost_kw", Text::tr("Load lost"), outage.lost_kw, Unit::kw},
                      {"restored_kw", Text::tr("Restored"), outage.restored_kw, Unit::kw},
                      {"open", {}, branch_numbers(network, outage.open)},
                      {"close", {}, branch_numbers(network, outage.close)},
                      {"vmin_pu", Text::tr("Lowest voltage"), if_solved(outage, outage.vmin_pu), Unit::pu},
                      {"loading_percent", Text::tr("Highest loading"),
                       if_solved(outage, outage.highest_loading_percent), Unit::percent}};
    report.tables = {steps};
    report.proposal = settings.word("show") == "fault" ? steps.rows.front().proposal : sequence;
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
