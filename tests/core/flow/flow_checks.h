#pragma once

#include "core/flow/flow.h"

#include <array>

namespace luciole::testing {

inline constexpr std::array ac_methods{FlowMethod::sweep,       FlowMethod::polynomial, FlowMethod::tellegen,
                                       FlowMethod::bibc,        FlowMethod::newton,     FlowMethod::fast_decoupled,
                                       FlowMethod::gauss_seidel};

/// Kirchhoff's law at every bus, from the reported powers alone.
void expect_balance(const Network& network, const FlowResult& result);

/// Every AC method gives Newton's voltages and flows, and balances. Those for trees may refuse a network with loops.
/// Returns Newton's result.
FlowResult expect_methods_agree(const Network& network, FlowOptions options = {});

/// The first problem with that code; one with an empty code if there is none.
Problem problem_of(const Problems& problems, const std::string& code);

Network with_load_scaled(Network network, double factor);
Network with_ties_closed(Network network);

} // namespace luciole::testing
