#include "core/io/tables/inference/branch_ends.h"

#include "core/topology/disjoint_sets.h"

#include <unordered_map>

namespace luciole::inference {
namespace {

/// The graph that two columns make.
struct Graph {
    double rows = 0;
    double nodes = 0;
    double parts = 0;
    double self_loops = 0;
    double most_degree = 0;
    double senders = 0;
    double receivers = 0;

    Graph(const std::vector<BusKey>& from, const std::vector<BusKey>& to) {
        std::unordered_map<BusKey, int> index;
        DisjointSets sets(2 * from.size());
        std::vector<int> sent(2 * from.size());
        std::vector<int> received(2 * from.size());
        double joins = 0;
        for (std::size_t row = 0; row < from.size(); ++row) {
            if (from[row] == 0 || to[row] == 0) {
                continue;
            }
            const int a = index.emplace(from[row], index.size()).first->second;
            const int b = index.emplace(to[row], index.size()).first->second;
            ++rows;
            self_loops += a == b ? 1 : 0;
            joins += sets.join(a, b) ? 1 : 0;
            senders += sent[a]++ == 0 ? 1 : 0;
            receivers += received[b]++ == 0 ? 1 : 0;
            most_degree = std::max<double>({most_degree, 1.0 * (sent[a] + received[a]), 1.0 * (sent[b] + received[b])});
        }
        nodes = static_cast<double>(index.size());
        parts = nodes - joins;
    }

    double loops() const { return rows - nodes + parts; }
};

Doubt doubt_of_shape(const Graph& graph) {
    if (graph.rows == 0 || graph.self_loops > 0.1 * graph.rows || graph.parts > 1 + graph.nodes / 4 ||
        graph.rows > 3 * graph.nodes + 2) {
        return impossible;
    }
    // In a network most buses that send also receive. Two unrelated columns share few values.
    const double relaying = (graph.senders + graph.receivers - graph.nodes) / graph.senders;
    return std::min(2.5 * (graph.parts - 1), 4 + 20 * graph.parts / graph.nodes) + doubt_if(graph.self_loops > 0, 3) +
           doubt_if(graph.rows > 5 && relaying < 0.3, 5) +
           doubt_if(graph.most_degree > 4 + 2 * std::sqrt(graph.rows), 6) +
           doubt_if(graph.rows > 3 && std::min(graph.senders, graph.receivers) < 2, 4);
}

/// A feeder sends to each bus once, and from its lowest number.
Doubt doubt_of_direction(const Graph& graph, const ColumnFacts& from, const ColumnFacts& to) {
    const bool is_tree = graph.loops() <= graph.nodes / 5;
    return doubt_if(is_tree && graph.senders > graph.receivers, 2.5) +
           doubt_if(is_tree && graph.senders == graph.rows && graph.receivers < graph.rows, 4) +
           doubt_if(graph.senders == graph.receivers && from.numeric && from.least > to.least, 2);
}

/// The numbers of the rows make a chain with any column that counts too.
Doubt doubt_of_numbers(const Graph& graph, const ColumnFacts& from, const ColumnFacts& to, std::size_t candidates) {
    const auto numbers_rows = [&](const ColumnFacts& column) {
        return column.counts && column.least <= 1 && candidates > 2;
    };
    return doubt_if(numbers_rows(from) || numbers_rows(to), 2.5) + doubt_if(from.numeric != to.numeric, 4) +
           doubt_if(graph.rows > 1 && (to.is_padding() || (from.is_padding() && from.most == 0)), 4) +
           doubt_if(std::max(from.most, to.most) > 3 * graph.nodes + 10, 1.5);
}

} // namespace

double share_within(const ColumnFacts& column, const BusSet& buses) {
    const auto within = std::ranges::count_if(column.keys, [&](BusKey key) { return buses.contains(key); });
    return column.keys.empty() ? 0 : static_cast<double>(within) / static_cast<double>(column.keys.size());
}

BusSet buses_joined(const TableFacts& facts, std::size_t from, std::size_t to) {
    BusSet buses(facts.columns[from].keys.begin(), facts.columns[from].keys.end());
    buses.insert(facts.columns[to].keys.begin(), facts.columns[to].keys.end());
    buses.erase(0);
    return buses;
}

std::vector<Ends> likely_ends(const ImportedTable& table, const TableFacts& facts, const BusSet* within) {
    constexpr std::size_t most_columns_tried = 8;
    constexpr std::size_t most_kept = 4;
    const bool is_firm = table.headed || table.settled;
    const auto suits = [&](std::size_t column, ColumnRole end) {
        const ColumnRole role = table.columns[column].role;
        return !is_firm || role == end || (!table.has(end) && (role == ColumnRole::ignored || role == ColumnRole::bus));
    };
    std::vector<std::size_t> candidates;
    for (std::size_t c = 0; c < facts.columns.size() && candidates.size() < most_columns_tried; ++c) {
        const bool is_alike = facts.columns[c].distinct == 1 && facts.columns[c].numeric && facts.rows > 3 && !is_firm;
        if (!facts.columns[c].keys.empty() && !is_alike && (suits(c, ColumnRole::from) || suits(c, ColumnRole::to)) &&
            (within == nullptr || share_within(facts.columns[c], *within) == 1)) {
            candidates.push_back(c);
        }
    }
    std::vector<Ends> found;
    for (const std::size_t a : candidates) {
        for (const std::size_t b : candidates) {
            if (a == b || !suits(a, ColumnRole::from) || !suits(b, ColumnRole::to)) {
                continue;
            }
            const ColumnFacts& from = facts.columns[a];
            const ColumnFacts& to = facts.columns[b];
            const Graph graph(from.keys, to.keys);
            Doubt doubt = doubt_of_shape(graph) + doubt_of_direction(graph, from, to) +
                          doubt_of_numbers(graph, from, to, candidates.size());
            if (within != nullptr) {
                doubt = graph.self_loops > 0 ? impossible : doubt_of_numbers(graph, from, to, candidates.size());
            }
            const bool as_headed = table.columns[a].role == ColumnRole::from && table.columns[b].role == ColumnRole::to;
            doubt = as_headed && is_firm ? 0 : doubt;
            if (doubt < impossible) {
                found.push_back({a, b, doubt, graph.loops() > graph.nodes / 5});
            }
        }
    }
    std::ranges::stable_sort(found, {}, [&](const Ends& ends) {
        return ends.doubt + doubt_if(ends.to != ends.from + 1, 1) +
               doubt_if(table.columns[ends.from].role != ColumnRole::from, 3) +
               doubt_if(table.columns[ends.to].role != ColumnRole::to, 3);
    });
    found.resize(std::min(found.size(), most_kept));
    return found;
}

} // namespace luciole::inference
