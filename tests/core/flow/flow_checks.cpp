#include "tests/core/flow/flow_checks.h"

#include "core/topology/topology.h"

#include <gtest/gtest.h>

#include <map>

namespace luciole::testing {

void expect_balance(const Network& network, const FlowResult& result) {
    std::map<Id, std::complex<double>> surplus;
    const auto add = [&](const auto& table, const std::vector<Power>& powers, double sign) {
        for (std::size_t row = 0; row < table.size(); ++row) {
            surplus[table[row].bus] += sign * std::complex(powers[row].p_kw, powers[row].q_kvar);
        }
    };
    add(network.loads, result.loads, -1);
    add(network.generators, result.generators, 1);
    add(network.dgs, result.dgs, 1);
    add(network.shunts, result.shunts, 1);
    add(network.regulators, result.regulators, 1);
    double loss_kw = 0;
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const BranchFlow& flow = result.branches[row];
        surplus[network.branches[row].from] -= std::complex(flow.p_from_kw, flow.q_from_kvar);
        surplus[network.branches[row].to] -= std::complex(flow.p_to_kw, flow.q_to_kvar);
        loss_kw += flow.p_from_kw + flow.p_to_kw;
    }
    const double allowed_kw = 1e-3 * network.properties.base_mva;
    EXPECT_NEAR(result.loss_kw, loss_kw, allowed_kw);
    for (const auto& [bus, power] : surplus) {
        ASSERT_LT(std::abs(power), allowed_kw) << "at bus " << network.buses.at(bus).number;
    }
}

FlowResult expect_methods_agree(const Network& network, FlowOptions options) {
    options.method = FlowMethod::newton;
    FlowResult newton = solve_flow(network, options);
    for (const FlowMethod method : ac_methods) {
        SCOPED_TRACE(method_key(method));
        options.method = method;
        const FlowResult result = solve_flow(network, options);
        if ((method == FlowMethod::polynomial || method == FlowMethod::tellegen) && !result.converged &&
            !analyse_topology(network).radial()) {
            EXPECT_EQ(result.problems.front().code, "method_not_applicable");
            continue;
        }
        if (!result.converged) {
            ADD_FAILURE() << result.problems.front().message.english();
            continue;
        }
        double voltage_error = 0;
        double angle_error = 0;
        for (std::size_t row = 0; row < result.buses.size(); ++row) {
            voltage_error = std::max(voltage_error, std::abs(result.buses[row].vm_pu - newton.buses[row].vm_pu));
            angle_error = std::max(angle_error, std::abs(result.buses[row].va_deg - newton.buses[row].va_deg));
        }
        EXPECT_LT(voltage_error, 1e-7);
        EXPECT_LT(angle_error, 1e-5);
        EXPECT_EQ(result.method, method);
        expect_balance(network, result);
    }
    return newton;
}

} // namespace luciole::testing
