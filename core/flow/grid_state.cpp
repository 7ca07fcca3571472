#include "core/flow/grid_state.h"

#include "core/flow/balanced/iteration.h"

namespace luciole {
namespace {

/// `from` is behind the transformer.
EndPowers section_powers(const GridBranch& branch, Complex from, Complex to, Complex current) {
    const Complex to_earth = std::conj(branch.end_shunt());
    return {from * std::conj(current) + to_earth * std::norm(from), -to * std::conj(current) + to_earth * std::norm(to),
            branch.z * std::norm(current), to_earth.real() * (std::norm(from) + std::norm(to))};
}

} // namespace

EndPowers end_powers(const GridBranch& branch, std::span<const Complex> voltages) {
    const Complex from = voltages[branch.from] / branch.ratio();
    const Complex to = voltages[branch.to];
    return section_powers(branch, from, to, (from - to) / branch.z);
}

EndPowers stub_powers(const GridBranch& branch, double vm) {
    const bool live_at_from = branch.opens_at == BranchEnds::to;
    const Complex live = live_at_from ? vm / branch.tap : vm;
    const Complex cut = live / (1.0 + branch.z * branch.end_shunt());
    EndPowers powers = section_powers(branch, live, cut, cut * branch.end_shunt());
    powers.to = 0;
    if (!live_at_from) {
        std::swap(powers.from, powers.to);
    }
    return powers;
}

std::vector<Complex> balancing_powers(const Grid& grid, const Voltages& voltages) {
    std::vector<Complex> balance;
    scheduled_injections(grid, voltages, balance);
    for (std::size_t i = 0; i < balance.size(); ++i) {
        balance[i] = std::conj(grid.nodes[i].shunt) * std::norm(voltages[i]) - balance[i];
    }
    for (const GridBranch& branch : grid.branches) {
        if (grid.nodes[branch.from].holds_voltage() || grid.nodes[branch.to].holds_voltage()) {
            const EndPowers powers = end_powers(branch, voltages);
            balance[branch.from] += powers.from;
            balance[branch.to] += powers.to;
        }
    }
    for (std::size_t i = 0; i < balance.size(); ++i) {
        if (const Node& node = grid.nodes[i]; !node.is_source()) {
            balance[i] = {0, node.holds_voltage() ? balance[i].imag() : node.held_q.value_or(0)};
        }
    }
    return balance;
}

double loading(const GridBranch& branch, const EndPowers& powers, double vm_from, double vm_to) {
    const double from = magnitude(powers.from) / (branch.rating_is_current ? vm_from : 1);
    const double to = magnitude(powers.to) / (branch.rating_is_current ? vm_to : 1);
    return std::max(from, to) / branch.rating;
}

double loading(const GridBranch& branch, std::span<const Complex> voltages) {
    return loading(branch, end_powers(branch, voltages), magnitude(voltages[branch.from]),
                   magnitude(voltages[branch.to]));
}

GridState ac_state(const Grid& grid, const Voltages& voltages) {
    GridState state{.balance = balancing_powers(grid, voltages)};
    state.vm.reserve(voltages.size());
    state.va.reserve(voltages.size());
    for (const Complex voltage : voltages) {
        state.vm.push_back(magnitude(voltage));
        state.va.push_back(std::arg(voltage));
    }
    state.branches.reserve(grid.branches.size());
    for (const GridBranch& branch : grid.branches) {
        state.branches.push_back(end_powers(branch, voltages));
    }
    return state;
}

FlowSummary summarise(const Grid& grid, const Voltages& voltages) {
    FlowSummary summary{.converged = true, .vmin = voltages.empty() ? 0 : unlimited};
    auto& [low, high, heavy] = summary.excess;
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        const double vm = magnitude(voltages[i]);
        summary.loss += grid.nodes[i].stub_conductance * vm * vm;
        if (grid.nodes[i].is_internal) {
            continue;
        }
        summary.vmin = std::min(summary.vmin, vm);
        summary.vmax = std::max(summary.vmax, vm);
        summary.undervoltage += std::max(0.0, grid.nodes[i].v_min - vm);
        summary.overvoltage += std::max(0.0, vm - grid.nodes[i].v_max);
        low = std::max(low, grid.nodes[i].v_min - vm);
        high = std::max(high, vm - grid.nodes[i].v_max);
    }
    for (const GridBranch& branch : grid.branches) {
        const EndPowers powers = end_powers(branch, voltages);
        summary.loss += branch.counts_loss() ? powers.series_loss + powers.shunt_loss : 0;
        if (branch.rating > 0) {
            const double share =
                loading(branch, powers, magnitude(voltages[branch.from]), magnitude(voltages[branch.to]));
            summary.overload += std::max(0.0, share - 1);
            heavy = std::max(heavy, share - 1);
        }
    }
    return summary;
}

} // namespace luciole
