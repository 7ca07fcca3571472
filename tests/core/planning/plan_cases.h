#pragma once

#include "core/io/files.h"
#include "core/planning/plan.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {

inline Network with_floor(Network network, double v_min_pu) {
    for (Bus& bus : network.buses) {
        bus.v_min_pu = v_min_pu;
    }
    return network;
}

inline std::vector<int> buses_of(const Network& network, const PlanResult& plan) {
    std::vector<int> numbers;
    numbers.reserve(plan.units.size());
    for (const PlannedUnit& unit : plan.units) {
        numbers.push_back(network.buses.at(unit.bus).number);
    }
    return numbers;
}

inline bool keeps_limits(const FlowResult& flow) {
    return flow.converged && !has_problem(flow.problems, "undervoltage") &&
           !has_problem(flow.problems, "overvoltage") && !has_problem(flow.problems, "branch_overloaded");
}

/// Ten buses on two sources, with a parallel line, a coupler, a transformer, line charging, a capacitor, a DG, a
/// voltage-dependent load and a rating that matters. It starts with a loop closed and a bus cut off.
inline Network awkward_network(bool holds_voltage) {
    Network network = network_of(
        {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {2, 6}, {6, 7}, {10, 9}, {9, 8}, {5, 8}, {7, 4}, {3, 2}, {7, 9}, {6, 3}},
        {1, 10});
    for (int row = 0; Branch& branch : network.branches) {
        branch.r *= 2 + row % 4;
        branch.x *= 4 - row++ % 3;
    }
    for (int row = 0; Load& load : network.loads) {
        load.p_kw *= 2 + row++ % 5;
    }
    network.branches[0].kind = BranchKind::transformer;
    network.branches[0].tap = 0.98;
    network.branches[3].r = network.branches[3].x = 0;
    network.branches[4].b = 400;
    network.branches[6].rating = 1500;
    for (const int row : {7, 8, 10, 11, 12}) {
        network.branches[row].closed = false;
    }
    network.loads[2].p_exponent = 1.5;
    network.add(Shunt{.bus = bus_id(network, 4), .q_kvar = 200});
    network.add(Dg{.bus = bus_id(network, 7),
                   .control = holds_voltage ? DgControl::voltage : DgControl::fixed,
                   .p_kw = 700,
                   .q_min_kvar = -150,
                   .q_max_kvar = 150});
    return network;
}

} // namespace luciole::testing
