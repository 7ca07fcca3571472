#include "core/dispatch/opf/set_points.h"

#include "core/model/kinds.h"

namespace luciole::dispatch {
namespace {

/// The output at which the members, each brought within its own limits, give `total` together.
double common_level(const ReactiveGroup& group, double total) {
    constexpr int halvings = 60;
    double reach = std::abs(total);
    for (const auto& member : group.members) {
        reach += std::abs(member.second.nearest(0));
    }
    Range level{-reach, reach};
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (level.low + level.high) / 2;
        double sum = 0;
        for (const auto& member : group.members) {
            sum += member.second.nearest(middle);
        }
        (sum < total ? level.low : level.high) = middle;
    }
    return level.high;
}

void set_outputs(const OpfModel& model, const Vector& x, Network& network) {
    for (std::size_t u = 0; u < model.units.size(); ++u) {
        const OpfUnit& unit = model.units[u];
        const double p = x[model.power(u)];
        const double kw = (model.is_slack(u) ? p : unit.range.nearest(p)) * model.grid.base_kva;
        if (Generator* generator = network.generators.find(unit.element)) {
            generator->p_kw = model.is_slack(u) ? kw : active_range_kw(*generator).nearest(kw);
            if (dispatchable_load_ratio(*generator)) {
                // Were it to hold voltage, a load flow would give it some other Q.
                generator->role = GeneratorRole::fixed;
                generator->q_kvar = generator->p_kw * unit.direction.imag();
            }
            if (generator->role == GeneratorRole::source && !model.grid.nodes[unit.node].is_source()) {
                generator->angle_deg = x[unit.node] / radians_per_degree;
            }
        } else if (Load* load = network.loads.find(unit.element)) {
            const double vm = x[model.magnitude(unit.node)];
            load->p_kw = load->q_kvar = 1;
            const Complex law = drawn_by(*load, vm);
            load->p_kw = -kw / law.real();
            load->q_kvar = -kw * unit.direction.imag() / law.imag();
        }
    }
}

void set_voltages(const OpfModel& model, const Vector& x, Network& network) {
    for (std::size_t g = 0; g < model.groups.size(); ++g) {
        const ReactiveGroup& group = model.groups[g];
        const double vm = x[model.magnitude(group.node)];
        const double level = common_level(group, x[model.reactive(g)]);
        for (const auto& [id, range] : group.members) {
            visit_equipment(network, id, [&](auto& unit) {
                if constexpr (requires { unit.v_set_pu; }) {
                    unit.v_set_pu = vm;
                }
            });
            if (Generator* generator = network.generators.find(id)) {
                generator->q_kvar = range.nearest(level) * model.grid.base_kva;
            }
        }
    }
}

void set_taps(const OpfModel& model, const Vector& x, Network& network) {
    for (std::size_t k = 0; k < model.controls.size(); ++k) {
        const auto [tap, shift] = model.controls[k];
        if (tap < 0 && shift < 0) {
            continue;
        }
        Branch& branch = network.branches[model.grid.branches[k].row];
        branch.kind = BranchKind::transformer;
        branch.tap = tap >= 0 ? x[tap] : branch.tap;
        branch.shift_deg = shift >= 0 ? x[shift] / radians_per_degree : branch.shift_deg;
    }
}

} // namespace

void set_start_voltages(const OpfModel& model, const Vector& x, Network& network) {
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (const int node = model.grid.node_of_bus[row]; node >= 0) {
            network.buses[row].start_vm_pu = x[model.magnitude(node)];
            network.buses[row].start_va_deg = x[node] / radians_per_degree;
        }
    }
}

Network with_set_points(const OpfModel& model, const Vector& x) {
    Network network = model.network;
    set_outputs(model, x, network);
    if (is_full_opf(model.options.method)) {
        set_voltages(model, x, network);
        set_taps(model, x, network);
    }
    return network;
}

} // namespace luciole::dispatch
