#include "core/model/kinds/phases.h"

#include "core/model/phases/wiring.h"

namespace luciole::checks {
namespace {

bool are_finite(const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

Text nodes_fault(const Nodes& nodes) {
    if (nodes.size() > most_conductors) {
        return Text::tr("it has more than %1 conductors").arg(most_conductors);
    }
    return std::ranges::any_of(nodes, [](int node) { return node < 0; }) ? Text::tr("a node cannot be negative")
                                                                         : Text();
}

Text coil_fault(const Coil& coil, int phases, int terminals) {
    if (!all_finite({coil.kv, coil.kva, coil.r_percent, coil.tap, coil.neutral_r_ohm, coil.neutral_x_ohm})) {
        return not_a_number();
    }
    if (coil.kv <= 0 || coil.kva <= 0) {
        return Text::tr("each winding needs a rated power and a rated voltage above zero");
    }
    if (coil.tap <= 0) {
        return Text::tr("the tap ratio must be above zero");
    }
    if (coil.terminal < 0 || coil.terminal >= terminals) {
        return Text::tr("one of its windings is at none of its buses");
    }
    return std::ssize(coil.nodes) != phases + 1
               ? Text::tr("each winding needs %1 nodes: one for each phase, and one more").arg(phases + 1)
               : nodes_fault(coil.nodes);
}

Text conductors_fault(const Wiring& wiring) {
    if (wiring.from_nodes.size() != wiring.to_nodes.size()) {
        return Text::tr("its two ends need as many nodes as each other");
    }
    for (const Text& fault :
         {nodes_fault(wiring.from_nodes), nodes_fault(wiring.to_nodes), matrices_fault(wiring.matrices)}) {
        if (!fault.empty()) {
            return fault;
        }
    }
    return wiring.matrices.empty() || order_of(wiring.matrices) == conductor_count(wiring)
               ? Text()
               : Text::tr("its matrices are for %1 conductors, and it has %2")
                     .arg(order_of(wiring.matrices))
                     .arg(conductor_count(wiring));
}

} // namespace

Text only_in_three_phases() {
    return Text::tr("it has data by phase, and the network is balanced");
}

Text phasing_fault(const Network& network, const Phasing& phasing) {
    if (phasing == Phasing()) {
        return {};
    }
    if (!network.properties.three_phase) {
        return only_in_three_phases();
    }
    if (!all_finite({phasing.leg_kv, phasing.v_min_pu, phasing.v_low_pu, phasing.cut_off_pu}) ||
        std::isnan(phasing.v_max_pu)) {
        return not_a_number();
    }
    if (std::min({phasing.leg_kv, phasing.v_min_pu, phasing.v_low_pu, phasing.cut_off_pu}) < 0 ||
        phasing.v_max_pu <= 0 || phasing.v_min_pu > phasing.v_max_pu) {
        return Text::tr("its voltages cannot be negative, nor the lower edge of its range above the upper one");
    }
    if (phasing.connection != Connection::wye && phasing.nodes.size() == 1) {
        return Text::tr("a delta needs at least two nodes");
    }
    const Text fault = nodes_fault(phasing.nodes);
    return fault.empty() ? nodes_fault({phasing.neutral}) : fault;
}

Text matrices_fault(const LineMatrices& matrices) {
    const std::size_t size = matrices.r_ohm.size();
    const std::size_t order = order_of(matrices);
    if (order * (order + 1) / 2 != size || matrices.x_ohm.size() != size ||
        (!matrices.b_us.empty() && matrices.b_us.size() != size)) {
        return Text::tr("its matrices must be lower triangles of one size: 1, 3, 6 or 10 values, and so on");
    }
    return are_finite(matrices.r_ohm) && are_finite(matrices.x_ohm) && are_finite(matrices.b_us) ? Text()
                                                                                                 : not_a_number();
}

Text zero_sequence_fault(const std::optional<ZeroSequence>& zero_sequence) {
    return !zero_sequence || all_finite({zero_sequence->r_ohm, zero_sequence->x_ohm, zero_sequence->b_us})
               ? Text()
               : not_a_number();
}

Text coils_fault(const Network& network, const Coils& coils, const std::optional<TapChanger>& taps, int terminals) {
    const std::size_t count = coils.windings.size();
    if (!network.properties.three_phase) {
        return only_in_three_phases();
    }
    if (coils.phases < 1 || coils.phases > 3 || count < 2 || count > most_windings) {
        return Text::tr("it needs from 1 to 3 phases, and from 2 to %1 windings").arg(most_windings);
    }
    if (coils.x_percent.size() != count * (count - 1) / 2) {
        return Text::tr("it needs one reactance for each pair of windings");
    }
    if (!are_finite(coils.x_percent) ||
        !all_finite({coils.no_load_loss_percent, coils.magnetising_percent, coils.anti_float_ppm})) {
        return not_a_number();
    }
    for (const Coil& coil : coils.windings) {
        if (Text fault = coil_fault(coil, coils.phases, terminals); !fault.empty()) {
            return fault;
        }
    }
    for (int terminal = 0; terminal < terminals; ++terminal) {
        if (std::ranges::count(coils.windings, terminal, &Coil::terminal) == 0) {
            return Text::tr("each of its buses needs a winding");
        }
    }
    return taps && (taps->shifts_only || taps->step_deg != 0) ? Text::tr("the taps of a winding cannot shift its phase")
                                                              : Text();
}

Text wiring_fault(const Network& network, const Branch& branch) {
    const bool is_wired = branch.wiring != Wiring();
    if (!is_wired && !branch.coils && branch.open_conductors.empty() && branch.sensed_bus == Id::none) {
        return zero_sequence_fault(branch.zero_sequence);
    }
    if (!network.properties.three_phase) {
        return only_in_three_phases();
    }
    if (branch.kind == BranchKind::transformer ? is_wired : branch.coils.has_value()) {
        return Text::tr("a transformer has windings, and a line or a switch has conductors");
    }
    if ((is_wired || branch.coils) && (branch.tap != 1 || branch.shift_deg != 0)) {
        return Text::tr("a branch that is described phase by phase can have no ratio or phase shift besides");
    }
    if (Text fault =
            branch.coils ? coils_fault(network, *branch.coils, branch.taps, 2) : conductors_fault(branch.wiring);
        !fault.empty()) {
        return fault;
    }
    const int count = branch.coils ? static_cast<int>(branch.coils->windings.size()) * (branch.coils->phases + 1)
                                   : 2 * conductor_count(branch.wiring);
    return std::ranges::any_of(branch.open_conductors, [&](int each) { return each < 1 || each > count; })
               ? Text::tr("its open conductors must be numbered from 1 to %1").arg(count)
               : zero_sequence_fault(branch.zero_sequence);
}

} // namespace luciole::checks
