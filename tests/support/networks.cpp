#include "tests/support/networks.h"

#include "core/io/files.h"
#include "core/model/per_unit.h"

#include <cmath>
#include <map>
#include <numeric>
#include <random>
#include <set>

namespace luciole::testing {
namespace {

/// The standard distributions differ between libraries; the engine does not.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    double between(double low, double high) { return low + (high - low) * std::ldexp(engine_() >> 11, -53); }
    int below(int count) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(count)); }
    std::vector<int> permutation(std::size_t size) {
        std::vector<int> order(size);
        std::iota(order.begin(), order.end(), 0);
        for (int i = 1; i < std::ssize(order); ++i) {
            std::swap(order[i], order[below(i + 1)]);
        }
        return order;
    }

private:
    std::mt19937_64 engine_;
};

Network bare_buses(int count, double kv) {
    Network network;
    for (int number = 1; number <= count; ++number) {
        network.add(Bus{.number = number, .kv = kv});
    }
    return network;
}

/// The largest drop in per unit by (RP + XQ) / V, where branch i - 1 and load i - 1 belong to bus row i.
double estimated_drop(const Network& network, const std::vector<int>& parents) {
    std::vector<std::complex<double>> beyond(parents.size());
    for (std::size_t row = parents.size() - 1; row > 0; --row) {
        beyond[row] += std::complex(network.loads[row - 1].p_kw, network.loads[row - 1].q_kvar);
        beyond[parents[row]] += beyond[row];
    }
    std::vector<double> drop(parents.size());
    for (std::size_t row = 1; row < parents.size(); ++row) {
        const BranchImpedance z = impedance_in(ImpedanceUnit::per_unit, network, network.branches[row - 1]);
        drop[row] = drop[parents[row]] + (z.r * beyond[row].real() + z.x * beyond[row].imag()) / base_kva(network);
    }
    return std::ranges::max(drop);
}

} // namespace

Id bus_id(const Network& network, int number) {
    return find_bus(network, number)->id;
}

Network network_of(const std::vector<std::pair<int, int>>& lines, const std::vector<int>& sources) {
    std::set<int> numbers(sources.begin(), sources.end());
    for (const auto& [from, to] : lines) {
        numbers.insert({from, to});
    }
    Network network;
    std::map<int, Id> ids;
    for (const int number : numbers) {
        ids[number] = network.add(Bus{.number = number, .kv = 11});
    }
    for (const auto& [from, to] : lines) {
        network.add(Branch{.from = ids[from], .to = ids[to], .r = 0.4, .x = 0.3});
    }
    for (const int number : sources) {
        network.add(Generator{.bus = ids[number]});
        numbers.erase(number);
    }
    for (const int number : numbers) {
        network.add(Load{.bus = ids[number], .p_kw = 100, .q_kvar = 50});
    }
    return network;
}

Network random_feeder(int buses, int ties, std::uint64_t seed) {
    Dice dice(seed);
    Network network = bare_buses(buses, 12.66);
    const auto join = [&](int from, int to, bool closed) {
        const double r = dice.between(0.1, 1);
        network.add(Branch{.from = network.buses[from].id,
                           .to = network.buses[to].id,
                           .r = r,
                           .x = r * dice.between(0.4, 1.3),
                           .closed = closed});
    };
    std::vector<int> parents(buses, -1);
    for (int row = 1; row < buses; ++row) {
        parents[row] = row < 3 || dice.below(5) > 0 ? row - 1 : 1 + dice.below(row - 1);
        join(parents[row], row, true);
    }
    std::set<std::pair<int, int>> tied;
    for (int tries = 0; buses > 3 && std::ssize(tied) < ties && tries < 100 * ties; ++tries) {
        const int a = 1 + dice.below(buses - 1);
        const int b = 1 + dice.below(buses - 1);
        if (a < b && parents[b] != a && tied.emplace(a, b).second) {
            join(a, b, false);
        }
    }
    const double mean_kw = std::min(120.0, 8000.0 / buses);
    for (int row = 1; row < buses; ++row) {
        const double p_kw = mean_kw * dice.between(0.2, 1.8);
        network.add(Load{.bus = network.buses[row].id, .p_kw = p_kw, .q_kvar = p_kw * dice.between(0.3, 0.7)});
    }
    network.add(Generator{.bus = network.buses[0].id});

    const double stretch = 0.065 / estimated_drop(network, parents);
    for (Branch& branch : network.branches) {
        branch.r *= stretch;
        branch.x *= stretch;
    }
    return network;
}

Network random_grid(int buses, std::uint64_t seed) {
    Dice dice(seed);
    Network network = bare_buses(buses, 220);
    network.properties.base_mva = 100;
    const auto join = [&](int from, int to) {
        Branch branch{.from = network.buses[from].id, .to = network.buses[to].id, .unit = ImpedanceUnit::per_unit};
        branch.x = dice.between(0.02, 0.08);
        branch.r = branch.x * dice.between(0.05, 0.25);
        if (dice.below(10) == 0) {
            branch.kind = BranchKind::transformer;
            branch.tap = dice.between(0.97, 1.03);
        } else {
            branch.b = dice.between(0, 0.04);
        }
        network.add(branch);
    };
    // A lattice with a third of its rungs missing.
    const int width = static_cast<int>(std::ceil(std::sqrt(buses)));
    for (int row = 1; row < buses; ++row) {
        if (row % width > 0) {
            join(row - 1, row);
        }
        if (row >= width && (row % width == 0 || dice.below(3) > 0)) {
            join(row - width, row);
        }
    }
    // Each generator covers the load of its own five buses, so that no flow grows with the size of the grid.
    for (int first = 0; first < buses; first += 5) {
        double load_kw = 0;
        for (int row = first; row < std::min(first + 5, buses); ++row) {
            const double p_kw = dice.between(5e3, 35e3);
            network.add(Load{.bus = network.buses[row].id, .p_kw = p_kw, .q_kvar = p_kw * dice.between(0.1, 0.4)});
            load_kw += p_kw;
        }
        Generator generator{.bus = network.buses[first].id,
                            .role = first == 0 ? GeneratorRole::source : GeneratorRole::voltage,
                            .p_kw = 1.003 * load_kw,
                            .v_set_pu = dice.between(1.01, 1.03),
                            .p_min_kw = 0,
                            .p_max_kw = 300e3,
                            .q_min_kvar = -100e3,
                            .q_max_kvar = 150e3};
        generator.cost.polynomial = {0, dice.between(15, 35), dice.between(0.01, 0.06)};
        network.add(generator);
    }
    return network;
}

Network shuffled(const Network& network, std::uint64_t seed) {
    Dice dice(seed);
    Network result;
    result.properties.base_mva = network.properties.base_mva;
    std::map<Id, Id> new_ids;
    const std::vector<int> numbers = dice.permutation(network.buses.size());
    for (const int row : dice.permutation(network.buses.size())) {
        Bus bus = network.buses[row];
        bus.number = 7 * numbers[row] + 3;
        bus.name = std::to_string(row);
        new_ids[network.buses[row].id] = result.add(bus);
    }
    for (const int row : dice.permutation(network.branches.size())) {
        Branch branch = network.branches[row];
        const bool symmetric = branch.tap == 1 && branch.shift_deg == 0 &&
                               network.buses.at(branch.from).kv == network.buses.at(branch.to).kv;
        branch.name = std::to_string(row);
        branch.from = new_ids[branch.from];
        branch.to = new_ids[branch.to];
        if (symmetric && dice.below(2) == 0) {
            std::swap(branch.from, branch.to);
        }
        result.add(branch);
    }
    for_each_equipment(network, [&](auto element) {
        element.bus = new_ids[element.bus];
        result.add(element);
    });
    return result;
}

Network built_in(const std::string& name) {
    return open_case(name).network;
}

bool has_problem(const Problems& problems, const std::string& code) {
    return std::ranges::count(problems, code, &Problem::code) > 0;
}

Problem problem_of(const Problems& problems, const std::string& code) {
    const auto found = std::ranges::find(problems, code, &Problem::code);
    return found == problems.end() ? Problem() : *found;
}

Network with_load_scaled(Network network, double factor) {
    for (Load& load : network.loads) {
        load.p_kw *= factor;
        load.q_kvar *= factor;
    }
    return network;
}

Network with_ties_closed(Network network) {
    for (Branch& branch : network.branches) {
        branch.closed = true;
    }
    return network;
}

} // namespace luciole::testing
