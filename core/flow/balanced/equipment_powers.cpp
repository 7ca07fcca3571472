#include "core/flow/balanced/equipment_powers.h"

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
    double low = -reach;
    double high = reach;
    for (int halving = 0; halving < 60; ++halving) {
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
    const auto fill = [&](const auto& table, std::vector<Power>& powers, const auto& power_of) {
        for (std::size_t row = 0; row < table.size(); ++row) {
            if (const int node = node_of(grid, network, table[row]); node >= 0) {
                const Complex power = power_of(table[row], node, &powers[row]);
                powers[row] = {power.real(), state.has_reactive_power ? power.imag() : 0};
            }
        }
    };
    std::map<int, std::vector<Balancer>> balancers;

    fill(network.loads, result.loads, [&](const Load& load, int node, Power*) {
        const Complex nominal(load.p_kw, load.q_kvar);
        const Complex drawn = load.p_exponent == 0 && load.q_exponent == 0
                                  ? nominal
                                  : VaryingLoad{node, nominal, load.p_exponent, load.q_exponent}.at(state.vm[node]);
        result.served_kw += drawn.real();
        return drawn;
    });
    fill(network.shunts, result.shunts, [&](const Shunt& shunt, int node, Power*) {
        return Complex(-shunt.p_kw, shunt.q_kvar) * (shunt.constant_power ? 1 : state.vm[node] * state.vm[node]);
    });
    fill(network.generators, result.generators, [&](const Generator& generator, int node, Power* power) {
        if (generator.role == GeneratorRole::fixed) {
            return Complex(generator.p_kw, generator.q_kvar);
        }
        const bool is_source = generator.role == GeneratorRole::source;
        balancers[node].push_back(
            {power, generator.q_min_kvar, generator.q_max_kvar, q_limits && !is_source, is_source});
        return Complex(generator.p_kw);
    });
    fill(network.dgs, result.dgs, [&](const Dg& dg, int node, Power* power) {
        if (dg.control == DgControl::voltage) {
            balancers[node].push_back({power, dg.q_min_kvar, dg.q_max_kvar});
        }
        return scheduled_power(dg, dg.output);
    });
    fill(network.regulators, result.regulators, [&](const Regulator& regulator, int node, Power* power) {
        balancers[node].push_back({power, regulator.q_min_kvar, regulator.q_max_kvar});
        return Complex();
    });

    for (const auto& [node, units] : balancers) {
        const Complex balance = state.balance[node] * grid.base_kva;
        result.source_kw += balance.real();
        share_active_power(units, balance.real());
        if (state.has_reactive_power) {
            share_reactive_power(units, balance.imag());
        }
    }
}

} // namespace luciole
