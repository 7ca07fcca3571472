#include "core/io/tables/supply.h"

#include "core/topology/disjoint_sets.h"

#include <ranges>
#include <unordered_set>

namespace luciole::tables {
namespace {

int row_of(const Network& network, Id bus) {
    return static_cast<int>(network.buses.row_of(bus));
}

/// Whether no two of the buses are joined by closed branches.
bool are_apart(const Network& network, const std::vector<Id>& buses) {
    DisjointSets islands(network.buses.size());
    for (const Branch& branch : network.branches) {
        if (branch.closed) {
            islands.join(row_of(network, branch.from), row_of(network, branch.to));
        }
    }
    std::unordered_set<int> seen;
    return std::ranges::all_of(buses, [&](Id bus) { return seen.insert(islands.leader(row_of(network, bus))).second; });
}

} // namespace

std::string bus_list(const Network& network, const std::vector<Id>& buses) {
    std::vector<int> numbers;
    std::ranges::transform(buses, std::back_inserter(numbers), [&](Id id) { return network.buses.at(id).number; });
    return number_list(numbers);
}

void open_ties(Network& network, const std::vector<const RowValues*>& rows, Findings& findings) {
    const TieRule rule = findings.import.ties;
    DisjointSets joined(network.buses.size());
    std::vector<std::size_t> listed;
    std::vector<std::size_t> looping;
    std::size_t last_of_tree = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Branch& branch = network.branches[i];
        if (branch.from == branch.to) {
            continue;
        }
        if (rows[i]->listed_as_tie && rule != TieRule::closed) {
            listed.push_back(i);
        } else if (branch.closed && joined.join(row_of(network, branch.from), row_of(network, branch.to))) {
            last_of_tree = i;
        } else if (branch.closed && !rows[i]->state_given) {
            looping.push_back(i);
        }
    }
    const auto tell = [&](const std::vector<std::size_t>& which, bool opens, Severity severity, const Text& pattern,
                          const char* flag) {
        std::vector<int> numbers;
        std::vector<Id> ids;
        for (const std::size_t i : which) {
            network.branches[i].closed = !opens;
            numbers.push_back(static_cast<int>(i) + 1);
            ids.push_back(network.branches[i].id);
        }
        if (!which.empty()) {
            const Text message = pattern.arg(number_list(numbers));
            findings.note(severity, "ties", flag != nullptr ? findings.with_flag(message, flag) : message, ids);
        }
    };
    tell(listed, true, Severity::note, Text::tr("These branches are listed as tie lines, and were opened: %1."),
         nullptr);
    const auto looks_like_tie = [&](std::size_t i) { return i > last_of_tree && rows[i]->load_left_out; };
    // Loops are no surprise where generators hold the voltages.
    const bool is_grid = std::ranges::any_of(findings.import.tables, [](const ImportedTable& table) {
        return table.used && table.has(ColumnRole::v_set) && table.has(ColumnRole::dg_p);
    });
    if (rule == TieRule::open) {
        tell(looping, true, Severity::note, Text::tr("These branches close loops, and were opened: %1."), nullptr);
    } else if (rule == TieRule::automatic && listed.empty() && std::ranges::all_of(looping, looks_like_tie)) {
        tell(looping, true, Severity::warning,
             Text::tr("These branches come last, close loops and have no load, so they were taken for open ties: %1."),
             "--ties open|closed");
    } else if (rule == TieRule::automatic && !is_grid) {
        tell(looping, false, Severity::warning,
             Text::tr("No state is given for these branches, which close loops and were left closed: %1."),
             "--ties open|closed");
    }
}

std::vector<Id> find_sources(const Network& network, std::vector<Id> typed, Findings& findings) {
    const auto chosen = [&](std::vector<Id> buses, bool sure, const Text& pattern) {
        const Text message = pattern.arg(bus_list(network, buses));
        findings.note(sure ? Severity::note : Severity::warning, "source",
                      sure ? message : findings.with_flag(message, "--source"), buses);
        return buses;
    };
    if (!typed.empty()) {
        return chosen(std::move(typed), true, Text::tr("The source is at bus %1, as its type says."));
    }
    std::unordered_set<Id> receiving;
    std::unordered_set<Id> loaded;
    std::unordered_set<Id> seen;
    auto joining = network.branches | std::views::filter([](const Branch& branch) { return branch.from != branch.to; });
    std::ranges::for_each(joining, [&](const Branch& branch) { receiving.insert(branch.to); });
    std::ranges::for_each(network.loads, [&](const Load& load) { loaded.insert(load.bus); });
    std::vector<Id> heads;
    for (const Branch& branch : joining) {
        if (branch.closed && !receiving.contains(branch.from) && seen.insert(branch.from).second) {
            heads.push_back(branch.from);
        }
    }
    const Bus& lowest = *std::ranges::min_element(network.buses, {}, &Bus::number);
    const bool heads_unloaded = std::ranges::none_of(heads, [&](Id bus) { return loaded.contains(bus); });
    if (heads.size() == 1 && (heads_unloaded || heads.front() == lowest.id)) {
        return chosen(heads, true, Text::tr("The source is at bus %1, the only one that sends and never receives."));
    }
    if (heads.size() > 1 && heads_unloaded && are_apart(network, heads)) {
        return chosen(heads, false,
                      Text::tr("The network is in separate parts, each given a source at its first bus: %1."));
    }
    if (lowest.number <= 1 && !loaded.contains(lowest.id) && lowest.name.empty()) {
        return chosen({lowest.id}, false,
                      Text::tr("The source was put at bus %1, which has the lowest number and no load."));
    }
    findings.faults.add(findings.with_flag(Text::tr("The tables do not show which bus is the source."), "--source"));
    return {};
}

} // namespace luciole::tables
