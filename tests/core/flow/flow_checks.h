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

} // namespace luciole::testing
