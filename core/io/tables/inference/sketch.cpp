#include "core/io/tables/inference/sketch.h"

#include "core/io/tables/inference/column_facts.h"
#include "core/topology/disjoint_sets.h"

namespace luciole::inference {
namespace {

using Complex = std::complex<double>;

std::vector<Complex> net_loads(const Network& network) {
    std::vector<Complex> drawn(network.buses.size());
    const auto add = [&](const auto& table, double sign) {
        for (const auto& unit : table) {
            drawn[network.buses.row_of(unit.bus)] += sign * Complex(unit.p_kw, unit.q_kvar);
        }
    };
    add(network.loads, 1);
    add(network.dgs, -1);
    add(network.generators, -1);
    return drawn;
}

/// Along a spanning tree, grown breadth first from the sources.
double largest_drop(const Network& network, std::vector<Complex> drawn) {
    std::vector<std::vector<std::pair<std::size_t, Complex>>> neighbours(network.buses.size());
    for (const Branch& branch : network.branches) {
        if (branch.closed) {
            const std::size_t from = network.buses.row_of(branch.from);
            const std::size_t to = network.buses.row_of(branch.to);
            neighbours[from].emplace_back(to, Complex(branch.r, branch.x));
            neighbours[to].emplace_back(from, Complex(branch.r, branch.x));
        }
    }
    struct Step {
        std::size_t bus;
        std::size_t parent;
        Complex impedance;
    };
    std::vector<Step> order;
    std::vector<bool> reached(network.buses.size());
    for (const Generator& generator : network.generators) {
        if (const std::size_t bus = network.buses.row_of(generator.bus); generator.role == GeneratorRole::source) {
            order.push_back({bus, bus, {}});
            reached[bus] = true;
        }
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
        const std::size_t parent = order[i].bus;
        for (const auto& [bus, impedance] : neighbours[parent]) {
            if (!reached[bus]) {
                reached[bus] = true;
                order.push_back({bus, parent, impedance});
            }
        }
    }
    std::for_each(order.rbegin(), order.rend(),
                  [&](const auto& step) { drawn[step.parent] += step.bus != step.parent ? drawn[step.bus] : 0; });
    std::vector<Complex> drops(network.buses.size());
    double largest = 0;
    for (const Step& step : order) {
        drops[step.bus] = drops[step.parent] + step.impedance * std::conj(drawn[step.bus]);
        largest = std::max(largest, std::abs(drops[step.bus]));
    }
    return largest;
}

template <class Element>
double median_over(const Table<Element>& table, const auto& measure) {
    std::vector<double> values;
    std::ranges::transform(table, std::back_inserter(values), measure);
    return median_of(std::move(values));
}

} // namespace

Sketch sketch_of(const Network& network) {
    DisjointSets joined(network.buses.size());
    double loops = 0;
    bool only_at_end = true;
    for (const Branch& branch : network.branches) {
        if (branch.closed) {
            const bool extends = joined.join(static_cast<int>(network.buses.row_of(branch.from)),
                                             static_cast<int>(network.buses.row_of(branch.to)));
            only_at_end = only_at_end && !(extends && loops > 0);
            loops += extends ? 0 : 1;
        }
    }
    const double buses = static_cast<double>(network.buses.size());
    const double reactance_ratio =
        median_over(network.branches, [](const Branch& each) { return std::abs(each.x) / (each.r + 1e-12); });
    const std::vector<Complex> drawn = net_loads(network);
    const bool has_plants = std::ranges::count(network.generators, GeneratorRole::voltage, &Generator::role) > 0;
    Sketch sketch{// Each loop shares out a flow that the tree carries alone.
                  .drop = largest_drop(network, drawn) / (1 + 3 * loops / buses),
                  .load_kva = std::abs(total_load(network)),
                  .typical_load_kw = median_over(network.loads, [](const Load& each) { return std::abs(each.p_kw); }),
                  .typical_impedance =
                      median_over(network.branches, [](const Branch& each) { return std::hypot(each.r, each.x); }),
                  .typical_kv = median_over(network.buses, &Bus::kv),
                  .is_feeder = loops <= buses / 4 && reactance_ratio < 2.5 && !(has_plants && loops > 0)};
    sketch.ends_in_loops = loops > 0 && only_at_end && sketch.is_feeder && buses > 5;
    sketch.loads_its_source = !network.generators.empty() &&
                              drawn[network.buses.row_of(network.generators[0].bus)] != 0.0 && sketch.is_feeder;
    return sketch;
}

} // namespace luciole::inference
