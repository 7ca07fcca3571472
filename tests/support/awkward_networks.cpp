#include "tests/support/awkward_networks.h"

#include "core/io/files.h"
#include "core/search/random.h"
#include "tests/support/paths.h"

namespace luciole::testing {

Network awkward_feeder(std::uint64_t seed) {
    constexpr int medium_buses = 8;
    Random random(seed, 0);
    Network network;
    const double v_min_pu = random.chance(0.3) ? 0.985 : 0.95;
    std::vector<Id> buses;
    for (int number = 1; number <= medium_buses + 1; ++number) {
        buses.push_back(network.add(
            Bus{.number = number, .kv = number <= medium_buses ? 11 : 0.4, .v_min_pu = v_min_pu, .v_max_pu = 1.05}));
    }
    const int sources = random.chance(0.4) ? 2 : 1;
    for (int row = 0; row < sources; ++row) {
        network.add(Generator{.bus = buses[row], .v_set_pu = 1.01 + 0.01 * row});
    }
    const auto line = [&](std::size_t from, std::size_t to) {
        return Branch{.from = buses[from],
                      .to = buses[to],
                      .r = random.uniform(0.3, 1.5),
                      .x = random.uniform(0.3, 1.2),
                      .rating = random.chance(0.4) ? random.uniform(1200, 3500) : 0};
    };
    for (int row = sources; row < medium_buses; ++row) {
        Branch branch = line(row - 1 - random.below(std::min(row, 3)), row);
        branch.has_switch = random.chance(0.7);
        network.add(branch);
        network.add(Load{.bus = buses[row], .p_kw = random.uniform(100, 500), .q_kvar = random.uniform(50, 300)});
    }
    network.add(Branch{.from = buses[4],
                       .to = buses.back(),
                       .kind = BranchKind::transformer,
                       .unit = ImpedanceUnit::per_unit,
                       .r = 0.15,
                       .x = 0.6,
                       .tap = 0.985,
                       .has_switch = false});
    network.add(Load{.bus = buses.back(), .p_kw = 200, .q_kvar = 80});
    for (const auto& [from, to] : {std::pair(random.below(3), 7), std::pair(2 + random.below(2), 6)}) {
        Branch tie = line(from, to);
        tie.closed = false;
        network.add(tie);
    }
    if (random.chance(0.7)) {
        const double kvar = random.uniform(100, 600);
        network.add(Dg{.bus = buses[4 + random.below(4)],
                       .control = DgControl::voltage,
                       .p_kw = random.uniform(100, 600),
                       .v_set_pu = random.uniform(0.98, 1.01),
                       .q_min_kvar = -kvar,
                       .q_max_kvar = kvar});
    }
    return network;
}

Network awkward_case(const std::string& name) {
    return read_network(project_file("tests/data/studies/" + name + ".luciole")).network;
}

} // namespace luciole::testing
