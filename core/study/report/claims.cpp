#include "core/study/report/claims.h"

#include "core/model/names.h"
#include "core/topology/topology.h"

#include <array>

namespace luciole {
namespace {

/// In the order of Claim.
std::array<Text, 4> sentences_for(Sought sought) {
    switch (sought) {
    case Sought::plan:
        return {Text::tr("No plan does better."), Text::tr("The best plan found."),
                Text::tr("Stopped early: this is the best plan so far."), Text::tr("No valid plan was found.")};
    case Sought::cheapest_plan:
        return {Text::tr("The limits can be kept without buying anything."),
                Text::tr("The cheapest plan found that keeps every limit."),
                Text::tr("Stopped early: a cheaper plan may exist."), Text::tr("No valid plan was found.")};
    case Sought::cure:
        return {Text::tr("No set of the catalogue's measures keeps the limits for less."),
                Text::tr("It is the cheapest that was found to keep the limits."),
                Text::tr("Stopped early: a cheaper plan may exist."),
                Text::tr("No set of the measures allowed was found that keeps the limits.")};
    case Sought::site:
        return {Text::tr("No bus does better."), Text::tr("Every bus was tried."),
                Text::tr("Stopped before every bus was tried."),
                Text::tr("No such unit was found to lower the losses.")};
    case Sought::switching:
        return {Text::tr("No switching restores more load."),
                Text::tr("The best switching found; a better one may exist."), Text::tr("Stopped early."),
                Text::tr("No solution was found without this branch.")};
    case Sought::dispatch:
        return {Text::tr("No dispatch does better."), Text::tr("The best dispatch found."), Text::tr("Stopped early."),
                Text::tr("No dispatch was found that keeps every limit.")};
    case Sought::schedule:
        return {Text::tr("No schedule does better."), Text::tr("The best schedule found."),
                Text::tr("Stopped early: this is the best schedule so far."),
                Text::tr("No schedule was found that meets every hour.")};
    case Sought::survey: break;
    }
    return {Text(), Text(), Text::tr("Stopped early."), Text::tr("No answer was found.")};
}

} // namespace

void state_claim(Report& report, Claim claim, Sought sought, const Text& grounds) {
    const Text sentence = sentences_for(sought).at(static_cast<std::size_t>(claim));
    report.claim = claim;
    report.verdict = grounds.empty()    ? sentence
                     : sentence.empty() ? grounds
                                        : Text::tr("%1 %2").arg(sentence).arg(grounds);
}

void assume(Report& report, const std::string& code, Text message, std::vector<Id> elements) {
    report.assumptions.push_back(code);
    report.problems.push_back({Severity::note, code, std::move(message), std::move(elements)});
}

void note_dead_buses(Report& report, const Network& network) {
    const Topology topology = analyse_topology(network);
    std::vector<Id> dead;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (!topology.buses[row].energized() && network.buses[row].in_service) {
            dead.push_back(network.buses[row].id);
        }
    }
    if (!dead.empty()) {
        const Text message =
            Text::tr("Buses that are not supplied, and that this study leaves out: %1.").arg(dead.size());
        report.problems.push_back({Severity::warning, "dead_buses_left_out", message, std::move(dead)});
    }
}

void note_unit_phases(Report& report, const Network& network) {
    if (network.properties.three_phase) {
        assume(report, "unit_on_every_phase",
               Text::tr("A new unit shares its power equally between the phases that its bus has."));
    }
}

void note_missing_ratings(Report& report, const Network& network) {
    std::vector<Id> unrated;
    for (const Branch& branch : network.branches) {
        if (branch.closed && branch.rating == 0 && branch.kind != BranchKind::bus_switch) {
            unrated.push_back(branch.id);
        }
    }
    if (unrated.empty()) {
        return;
    }
    std::vector<Id> transformers = unrated;
    std::erase_if(transformers, [&](Id id) { return !network.branches.at(id).nameplate; });
    if (!transformers.empty()) {
        const Text pattern =
            transformers.size() == 1
                ? Text::tr(
                      "%1 has a rated power and no limit to what it may carry, so it was not checked for overload.")
                : Text::tr("%1 and %2 more have a rated power and no limit to what they may carry, so they were not "
                           "checked for overload.");
        report.problems.push_back({Severity::warning, "unrated_transformer",
                                   pattern.arg(mention(network, transformers.front())).arg(transformers.size() - 1),
                                   transformers});
    }
    if (std::ranges::none_of(network.branches, [](const Branch& branch) { return branch.rating > 0; })) {
        assume(report, "no_ratings", Text::tr("No branch has a rating, so no overload bounds this result."));
    } else {
        const Text message =
            Text::tr("Branches without a rating, which were not checked for overload: %1.").arg(unrated.size());
        assume(report, "missing_ratings", message, std::move(unrated));
    }
}

} // namespace luciole
