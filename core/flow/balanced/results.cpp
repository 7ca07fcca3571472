#include "core/flow/balanced/results.h"

#include "core/flow/balanced/equipment_powers.h"
#include "core/flow/controls/controls.h"
#include "core/flow/equipment_results.h"
#include "core/model/per_unit.h"
#include "core/numerics/sparse.h"

#include <numbers>

namespace luciole {
namespace {

Power power_in_kilo(const Grid& grid, Complex power) {
    return {power.real() * grid.base_kva, power.imag() * grid.base_kva};
}

/// A cut end carries nothing, so any voltage will do for it.
double vm_at(const GridState& state, int node) {
    return node >= 0 ? state.vm[node] : 1;
}

void write_leg(const Network& network, const Grid& grid, const GridBranch& leg, const EndPowers& powers,
               FlowResult& result) {
    ThreeWindingFlow& flow = result.three_windings[network.three_windings.row_of(leg.element)];
    flow.windings[leg.winding] = power_in_kilo(grid, leg.winding == 0 ? powers.from : powers.to);
    flow.loss_kw += (powers.series_loss.real() + powers.shunt_loss) * grid.base_kva;
    flow.iron_loss_kw += powers.shunt_loss * grid.base_kva;
    flow.loading_percent = std::max(flow.loading_percent.value_or(0), 100 * loading(leg, powers, 1, 1));
}

void write_branch(const Network& network, const Grid& grid, const GridState& state, const GridBranch& branch,
                  const EndPowers& powers, FlowResult& result) {
    if (!branch.counts_loss()) {
        return;
    }
    const Power loss = power_in_kilo(grid, powers.series_loss + powers.shunt_loss);
    const bool is_line = branch.row >= 0 && network.branches[branch.row].kind != BranchKind::transformer;
    result.loss_kw += loss.p_kw;
    result.loss_kvar += loss.q_kvar;
    (is_line ? result.leakage_loss_kw : result.iron_loss_kw) += powers.shunt_loss * grid.base_kva;
    if (branch.winding >= 0) {
        write_leg(network, grid, branch, powers, result);
        return;
    }
    BranchFlow& flow = result.branches[branch.row];
    flow.p_from_kw = powers.from.real() * grid.base_kva;
    flow.q_from_kvar = powers.from.imag() * grid.base_kva;
    flow.p_to_kw = powers.to.real() * grid.base_kva;
    flow.q_to_kvar = powers.to.imag() * grid.base_kva;
    flow.loss_kw = loss.p_kw;
    flow.loss_kvar = loss.q_kvar;
    flow.shunt_loss_kw = powers.shunt_loss * grid.base_kva;
    if (const double amperes = base_ampere(network, network.buses.at(network.branches[branch.row].from)); amperes > 0) {
        flow.current_a = magnitude(powers.from) / vm_at(state, branch.from) * amperes;
    }
    if (branch.rating > 0) {
        flow.loading_percent = 100 * loading(branch, powers, vm_at(state, branch.from), vm_at(state, branch.to));
    }
}

/// What each bus has left for its couplers, in per unit.
std::vector<Complex> bus_surpluses(const Network& network, const Grid& grid, const FlowResult& result) {
    std::vector<Complex> surplus(network.buses.size());
    const auto add = [&](Id bus, double kw, double kvar) {
        surplus[network.buses.row_of(bus)] += Complex(kw, kvar) / grid.base_kva;
    };
    for_each_power(network, result, [&]<class Element>(const Element& element, const Power& power) {
        const double sign = Supplier<Element> ? 1 : -1;
        add(element.bus, sign * power.p_kw, sign * power.q_kvar);
    });
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const BranchFlow& flow = result.branches[row];
        add(network.branches[row].from, -flow.p_from_kw, -flow.q_from_kvar);
        add(network.branches[row].to, -flow.p_to_kw, -flow.q_to_kvar);
    }
    for (std::size_t row = 0; row < network.three_windings.size(); ++row) {
        for (std::size_t winding = 0; const Power& power : result.three_windings[row].windings) {
            add(network.three_windings[row].buses()[winding++], -power.p_kw, -power.q_kvar);
        }
    }
    return surplus;
}

/// The voltage across a coupler tells nothing, so its flow comes from the balance of its buses. Couplers in a ring
/// share as conductors of their relative sizes would, and equally if none has any impedance.
void write_couplers(const Network& network, const Grid& grid, const GridState& state, FlowResult& result) {
    const int size = static_cast<int>(network.buses.size());
    const auto is_datum = [&](int bus) {
        return grid.node_of_bus[bus] < 0 || grid.nodes[grid.node_of_bus[bus]].bus == bus;
    };
    const auto ends_of = [&](const GridBranch& coupler) {
        const Branch& branch = network.branches[coupler.row];
        return std::pair(static_cast<int>(network.buses.row_of(branch.from)),
                         static_cast<int>(network.buses.row_of(branch.to)));
    };
    static constexpr double least_relative_impedance = 1e-5;
    const auto weight_of = [](const GridBranch& coupler) {
        return 1 / std::max(magnitude(coupler.z) / least_impedance_pu, least_relative_impedance);
    };

    const std::vector<Complex> surplus = bus_surpluses(network, grid, result);
    std::vector<SparseEntry<double>> entries;
    std::vector<double> active(size);
    std::vector<double> reactive(size);
    for (int bus = 0; bus < size; ++bus) {
        if (is_datum(bus)) {
            entries.push_back({bus, bus, 1});
        } else {
            active[bus] = surplus[bus].real();
            reactive[bus] = surplus[bus].imag();
        }
    }
    for (const GridBranch& coupler : grid.couplers) {
        const auto [from, to] = ends_of(coupler);
        for (const auto& [here, there] : {std::pair(from, to), std::pair(to, from)}) {
            if (!is_datum(here)) {
                entries.push_back({here, here, weight_of(coupler)});
                entries.push_back({here, there, -weight_of(coupler)});
            }
        }
    }
    const SparseRows<double> matrix = assemble(size, entries);
    SparseLu factors(matrix);
    factors.factor(matrix); // Never singular: the weights are positive, and each node has a datum.
    factors.solve(active);
    factors.solve(reactive);
    for (const GridBranch& coupler : grid.couplers) {
        const auto [from, to] = ends_of(coupler);
        const Complex power = weight_of(coupler) * Complex(active[from] - active[to], reactive[from] - reactive[to]);
        write_branch(network, grid, state, coupler, {power, -power, 0}, result);
    }
}

void write_buses(const Network& network, const Grid& grid, const GridState& state, FlowResult& result) {
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const int node = grid.node_of_bus[row];
        if (node < 0) {
            continue;
        }
        const double vm = state.vm[node];
        result.buses[row] = {true, vm, state.va[node] * 180 / std::numbers::pi};
        if (result.vmin_bus == Id::none || vm < result.vmin_pu) {
            result.vmin_pu = vm;
            result.vmin_bus = network.buses[row].id;
        }
        if (vm > result.vmax_pu) {
            result.vmax_pu = vm;
            result.vmax_bus = network.buses[row].id;
        }
    }
}

} // namespace

FlowResult unsolved_result(const Network& network, const Grid& grid) {
    FlowResult result;
    result.buses.reserve(network.buses.size());
    for (const int node : grid.node_of_bus) {
        result.buses.push_back({.energized = node >= 0});
    }
    result.branches.resize(network.branches.size());
    result.three_windings.resize(network.three_windings.size());
    for (const auto* branches : {&grid.branches, &grid.couplers}) {
        for (const GridBranch& branch : *branches) {
            if (branch.row >= 0) {
                result.branches[branch.row].energized = true;
            } else if (branch.winding >= 0) {
                result.three_windings[network.three_windings.row_of(branch.element)].energized = true;
            }
        }
    }
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (Equipment<Element>) {
            ElementTraits<Element>::powers(result).resize(table.size());
        }
    });
    for (const Load& load : network.loads) {
        result.unserved_kw += load.in_service && node_of(grid, network, load) < 0 ? load.p_kw : 0;
    }
    return result;
}

void write_solution(const Network& network, const Grid& grid, const GridState& state, bool q_limits,
                    FlowResult& result) {
    result.converged = true;
    write_buses(network, grid, state, result);
    for (std::size_t k = 0; k < grid.branches.size(); ++k) {
        write_branch(network, grid, state, grid.branches[k], state.branches[k], result);
    }
    for (std::size_t k = 0; k < grid.cut_branches.size() && state.has_reactive_power; ++k) {
        const GridBranch& branch = grid.cut_branches[k];
        write_branch(network, grid, state, branch, stub_powers(branch, state.vm[std::max(branch.from, branch.to)]),
                     result);
    }
    result.positions = step_positions(network, grid);
    write_equipment_powers(network, grid, state, q_limits, result);
    if (!grid.couplers.empty()) {
        write_couplers(network, grid, state, result);
    }
}

} // namespace luciole
