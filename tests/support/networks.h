#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

#include <cstdint>
#include <utility>
#include <vector>

// Networks made in code. The same seed gives the same network on every platform.

namespace luciole::testing {

/// 11 kV buses, in rising order of number, joined by lines of 0.4 + j0.3 ohm. Every bus that is not among the
/// `sources` draws 100 kW and 50 kvar.
Network network_of(const std::vector<std::pair<int, int>>& lines, const std::vector<int>& sources = {1});

/// The id of the bus with that number.
Id bus_id(const Network& network, int number);

/// A 12.66 kV feeder with its source at bus 1, and `ties` open branches listed last. Its lowest voltage is near
/// 0.93 pu whatever its size.
Network random_feeder(int buses, int ties, std::uint64_t seed);

/// A meshed 220 kV grid with line charging, some transformers with taps, and at every fifth bus a generator that
/// holds voltage and has limits and a cost.
Network random_grid(int buses, std::uint64_t seed);

/// The same network with other bus numbers, rows and line directions. Each bus and branch is named after its
/// 0-based row in the original.
Network shuffled(const Network& network, std::uint64_t seed);

Network built_in(const std::string& name);

bool has_problem(const Problems& problems, const std::string& code);
/// The first problem with that code; one with an empty code if there is none.
Problem problem_of(const Problems& problems, const std::string& code);

Network with_load_scaled(Network network, double factor);
Network with_ties_closed(Network network);

} // namespace luciole::testing
