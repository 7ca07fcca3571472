#include "core/flow/balanced/equipment_powers.h"

#include "core/flow/equipment_results.h"

#include <map>

namespace luciole {
namespace {

/// A unit that takes a part of its node's balancing power.
struct Balancer {
    Power* power = nullptr;
    double q_min = 0;
    double q_max = 0;
    bool keeps_limits = true;
    bool is_source = false;
    double other_kvar = 0; ///< What it gives besides, whatever the balance.

    double nearest(double q) const { return std::clamp(q, q_min, q_max); }
};

void share_reactive_power(const std::vector<Balancer>& units, double kvar) {
    if (units.size() == 1) {
        units.front().power->q_kvar = kvar;
        return;
    }
    double least = 0;
    double most = 0;
    double reach = std::abs(kvar);
    for (const Balancer& unit : units) {
        least += unit.q_min;
        most += unit.q_max;
        reach += std::abs(unit.nearest(0));
    }
    if (std::isfinite(most - least) && least < most && least <= kvar && kvar <= most) {
        for (const Balancer& unit : units) {
            unit.power->q_kvar = std::lerp(unit.q_min, unit.q_max, (kvar - least) / (most - least));
        }
        return;
    }
    constexpr int halvings = 60;
    double low = -reach;
    double high = reach;
    for (int halving = 0; halving < halvings; ++halving) {
        const double level = (low + high) / 2;
        double total = 0;
        for (const Balancer& unit : units) {
            total += unit.power->q_kvar = unit.nearest(level);
        }
        (total < kvar ? low : high) = level;
    }
    // Only what the units cannot give together takes any of them beyond its limits.
    const auto unchecked = static_cast<double>(std::ranges::count(units, false, &Balancer::keeps_limits));
    for (const Balancer& unit : units) {
        unit.power->q_kvar += unit.keeps_limits ? 0 : (kvar - std::clamp(kvar, least, most)) / unchecked;
    }
}

void add_to(Power& power, Complex kva) {
    power = {power.p_kw + kva.real(), power.q_kvar + kva.imag()};
}

/// What the controls have changed, and what generators lose on the way to their buses.
void adjust_powers(const Network& network, const Grid& grid, const GridState& state, FlowResult& result) {
    const GridControls& controls = grid.controls;
    for (std::size_t index = controls.taps.size(); const BankSwitching& bank : controls.banks) {
        const double steps = controls.state.moves[index++];
        add_to(result.shunts[network.shunts.row_of(bank.element)],
               -std::conj(bank.step) * (steps * state.vm[bank.node] * state.vm[bank.node] * grid.base_kva));
    }
    for (std::size_t index = 0; const InverterCurves& inverter : controls.inverters) {
        add_to(result.dgs[network.dgs.row_of(inverter.element)], controls.state.corrections[index++] * grid.base_kva);
    }
    for (std::size_t place = 0; place < grid.branches.size() && !grid.node_of_generator.empty(); ++place) {
        if (const GridBranch& branch = grid.branches[place]; !branch.counts_loss()) {
            const Complex lost = state.branches[place].series_loss * grid.base_kva;
            add_to(result.generators[network.generators.row_of(branch.element)], -lost);
            result.source_kw -= grid.nodes[branch.from].is_source() ? lost.real() : 0;
        }
    }
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        result.source_kvar += network.generators[row].role == GeneratorRole::source ? result.generators[row].q_kvar : 0;
    }
}

void share_active_power(const std::vector<Balancer>& units, double kw) {
    const auto sources = static_cast<double>(std::ranges::count(units, true, &Balancer::is_source));
    for (const Balancer& unit : units) {
        kw -= unit.is_source ? unit.power->p_kw : 0;
    }
    for (const Balancer& unit : units) {
        unit.power->p_kw += unit.is_source ? kw / sources : 0;
    }
}

} // namespace

void write_equipment_powers(const Network& network, const Grid& grid, const GridState& state, bool q_limits,
                            FlowResult& result) {
    std::map<int, std::vector<Balancer>> balancers;
    for_each_power(network, result, [&]<class Element>(const Element& element, Power& power) {
        const int node = node_of(grid, network, element);
        if (node < 0) {
            return;
        }
        Complex kva;
        if constexpr (Supplier<Element>) {
            const Behaviour behaviour = ElementTraits<Element>::behaviour(element);
            kva = behaviour.supply_kva - std::conj(behaviour.shunt_kva) * (state.vm[node] * state.vm[node]);
            if (const std::optional<VoltageControl>& control = behaviour.control) {
                const bool keeps_limits = control->always_limited || (q_limits && !control->is_source);
                balancers[node].push_back(
                    {&power, control->q_min_kvar, control->q_max_kvar, keeps_limits, control->is_source, kva.imag()});
            }
        } else {
            kva = drawn_by(element, state.vm[node]);
            result.served_kw += kva.real();
        }
        power = {kva.real(), state.has_reactive_power ? kva.imag() : 0};
    });
    for (const auto& [node, units] : balancers) {
        const Complex balance = state.balance[node] * grid.base_kva;
        result.source_kw += balance.real();
        share_active_power(units, balance.real());
        if (state.has_reactive_power) {
            share_reactive_power(units, balance.imag());
            for (const Balancer& unit : units) {
                unit.power->q_kvar += unit.other_kvar;
            }
        }
    }
    adjust_powers(network, grid, state, result);
}

} // namespace luciole
