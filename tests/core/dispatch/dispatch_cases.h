#pragma once

#include "core/dispatch/opf/opf_survey.h"
#include "core/io/files.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {

inline std::string told(const Problems& problems) {
    std::string words;
    for (const Problem& problem : problems) {
        words += problem.message.english() + "\n";
    }
    return words;
}

/// An OPF that must converge, and whose changes must give the same loss, within every limit, in a fresh load flow.
inline OpfResult solved(const Network& network, const OpfOptions& options = {}) {
    OpfResult result = solve_opf(network, options, {.threads = 1});
    EXPECT_TRUE(result.ending == OpfEnding::converged && result.feasible)
        << opf_method_key(options) << ": " << told(result.problems);
    const FlowResult flow = solve_flow(with_changes(network, result.changes));
    EXPECT_NEAR(flow.loss_kw, result.loss_kw, 1e-6);
    for (const char* code : {"undervoltage", "overvoltage", "reactive_limit_exceeded"}) {
        EXPECT_FALSE(has_problem(flow.problems, code)) << opf_method_key(options) << ": " << told(flow.problems);
    }
    return result;
}

/// ieee30 with one of everything that an OPF can meet.
inline Network awkward_grid() {
    Network network = built_in("ieee30");
    const auto bus = [&](int number) { return bus_id(network, number); };
    network.add(Dg{.bus = bus(30), .control = DgControl::power_factor, .p_kw = 4000, .power_factor = 0.95});
    network.add(Dg{.bus = bus(19), .control = DgControl::voltage, .p_kw = 2000, .q_min_kvar = -500, .q_max_kvar = 500});
    network.add(Regulator{.bus = bus(24), .q_min_kvar = -3000, .q_max_kvar = 3000});
    network.add(Shunt{.bus = bus(10), .q_kvar = 9000, .p_kw = 300});
    network.add(Load{.bus = bus(7), .p_kw = 5000, .q_kvar = 2000, .p_exponent = 1.3, .q_exponent = 2});
    network.add(Generator{.bus = bus(21),
                          .role = GeneratorRole::fixed,
                          .p_max_kw = 9000,
                          .q_min_kvar = -2000,
                          .q_max_kvar = 2000,
                          .cost = {.points = {{0, 0}, {4, 8}, {9, 38}}}});
    network.add(Generator{.bus = bus(2), .role = GeneratorRole::voltage, .cost = {.polynomial = {1, 3, 0.05, 1e-3}}});
    network.add(Generator{.bus = bus(4), .in_service = false, .role = GeneratorRole::voltage});
    network.generators[2].role = GeneratorRole::source;
    network.branches[7].closed = false;
    network.branches[14].kind = BranchKind::transformer;
    network.branches[14].tap = 0.97;
    network.branches[14].shift_deg = 1;
    network.branches[0].angle_max_deg = 2.5;

    // A bus behind a coupler that bypasses a line, a dead bus, and an island with a source of its own.
    for (const int number : {31, 32, 33, 34}) {
        network.add(Bus{.number = number});
        network.add(Load{.bus = bus(number), .p_kw = 1000, .q_kvar = 200});
    }
    const auto join = [&](int from, int to, double x, double b) {
        network.add(
            Branch{.from = bus(from), .to = bus(to), .unit = ImpedanceUnit::per_unit, .r = x / 3, .x = x, .b = b});
    };
    join(12, 31, 0, 0);
    join(12, 31, 0.1, 0.01);
    join(33, 34, 0.1, 0);
    network.add(Generator{.bus = bus(33), .cost = {.polynomial = {0, 20}}});
    return network;
}

} // namespace luciole::testing
