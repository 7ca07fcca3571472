#include "core/flow/controls/controls.h"

#include "core/model/kinds.h"
#include "core/model/per_unit.h"

#include <map>

namespace luciole {
namespace {

bool acts(const std::optional<TapChanger>& taps) {
    return taps && taps->automatic && !taps->locked && !taps->shifts_only && taps->step_percent != 0;
}

bool acts(const Shunt& shunt) {
    return shunt.in_service && shunt.steps && shunt.steps->control != BankControl::manual && !shunt.steps->locked &&
           shunt.q_kvar != 0;
}

bool acts(const Dg& dg) {
    return dg.in_service && has_curves(dg) && dg.p_kw > 0;
}

TapControl tap_control(const Network& network, Id element, const TapChanger& taps, Id regulated_bus,
                       auto section_after) {
    const bool grows = std::abs(tap_factor(taps, taps.neutral + 1)) > std::abs(tap_factor(taps, taps.neutral - 1));
    TapControl control{.element = element,
                       .sensed_at_from = taps.regulated == Winding::first,
                       .v_low = taps.v_set_pu - taps.band_pu / 2,
                       .v_high = taps.v_set_pu + taps.band_pu / 2,
                       .compensation = {taps.compensation_r_ohm, taps.compensation_x_ohm},
                       .raising = grows == (taps.winding == taps.regulated) ? 1 : -1,
                       .least_move = static_cast<int>(std::ceil(taps.lowest - taps.position))};
    if (control.compensation != 0.0) {
        control.compensation /= base_ohm(network, network.buses.at(regulated_bus));
    }
    for (int moved = control.least_move; taps.position + moved <= taps.highest; ++moved) {
        control.sections.push_back(section_after(moved));
    }
    return control;
}

void read_taps(Grid& grid, const Network& network) {
    for (int place = 0; place < std::ssize(grid.branches); ++place) {
        const int row = grid.branches[place].row;
        if (row >= 0 && acts(network.branches[row].taps)) {
            const Branch& branch = network.branches[row];
            TapControl& control = grid.controls.taps.emplace_back(
                tap_control(network, branch.id, *branch.taps, regulated_bus(branch),
                            [&](int moved) { return pi_section(network, branch, moved); }));
            control.tapped = control.sensed = place;
        }
    }
}

void read_star_taps(Grid& grid, const Network& network, const ThreeWinding& transformer) {
    const auto tapped = static_cast<int>(transformer.taps->winding);
    const auto regulated = static_cast<int>(transformer.taps->regulated);
    TapControl control = tap_control(network, transformer.id, *transformer.taps, regulated_bus(transformer),
                                     [&](int moved) { return star_legs(network, transformer, moved)[tapped]; });
    for (int place = 0; place < std::ssize(grid.branches); ++place) {
        if (const GridBranch& leg = grid.branches[place]; leg.element == transformer.id) {
            control.tapped = leg.winding == tapped ? place : control.tapped;
            control.sensed = leg.winding == regulated ? place : control.sensed;
        }
    }
    if (control.tapped >= 0 && control.sensed >= 0) {
        grid.controls.taps.push_back(std::move(control));
    }
}

BankSwitching bank_switching(const Grid& grid, const Shunt& shunt, int node) {
    const BankSteps& steps = *shunt.steps;
    const bool by_voltage = steps.control == BankControl::voltage;
    return {shunt.id,
            node,
            Complex(shunt.p_kw, shunt.q_kvar) / (grid.base_kva * steps.count),
            -steps.position,
            steps.count - steps.position,
            by_voltage,
            by_voltage ? steps.v_low_pu : steps.q_low_kvar / grid.base_kva,
            by_voltage ? steps.v_high_pu : steps.q_high_kvar / grid.base_kva,
            shunt.watched};
}

InverterCurves inverter_curves(const Grid& grid, const Dg& dg, int node) {
    const double q_per_p = dg.control == DgControl::induction ? 0 : scheduled_power(dg, 1).imag() / dg.p_kw;
    return {dg.id,
            node,
            dg.p_kw / grid.base_kva,
            dg.p_kw * dg.output / grid.base_kva,
            q_per_p,
            dg.control == DgControl::volt_var ? std::optional(dg.volt_var) : std::nullopt,
            dg.volt_watt};
}

/// Calls `visit(id, position, taps)` for each tap changer, and with null for `taps` for each bank in steps.
void for_each_stepped(const Network& network, auto visit) {
    const auto visit_taps = [&](const auto& transformer) {
        if (transformer.taps) {
            visit(transformer.id, transformer.taps->position, &*transformer.taps);
        }
    };
    std::ranges::for_each(network.branches, visit_taps);
    std::ranges::for_each(network.three_windings, visit_taps);
    for (const Shunt& shunt : network.shunts) {
        if (shunt.steps) {
            visit(shunt.id, shunt.steps->position, nullptr);
        }
    }
}

/// Calls `visit(position)` if the element has one.
void visit_position(auto& network, Id id, auto visit) {
    visit_element(network, id, [&](auto& element) {
        if constexpr (requires { element.taps; }) {
            if (element.taps) {
                visit(element.taps->position);
            }
        } else if constexpr (requires { element.steps; }) {
            if (element.steps) {
                visit(element.steps->position);
            }
        }
    });
}

} // namespace

void read_controls(Grid& grid, const Network& network) {
    if (!network.properties.controls_act) {
        return;
    }
    GridControls& controls = grid.controls;
    read_taps(grid, network);
    for (const ThreeWinding& transformer : network.three_windings) {
        if (acts(transformer.taps)) {
            read_star_taps(grid, network, transformer);
        }
    }
    for (const Shunt& shunt : network.shunts) {
        if (const int node = acts(shunt) ? node_of(grid, network, shunt) : -1; node >= 0) {
            controls.banks.push_back(bank_switching(grid, shunt, node));
        }
    }
    for (const Dg& dg : network.dgs) {
        if (const int node = acts(dg) ? node_of(grid, network, dg) : -1; node >= 0) {
            controls.inverters.push_back(inverter_curves(grid, dg, node));
        }
    }
    controls.state = {std::vector<int>(controls.stepped()), std::vector<Complex>(controls.inverters.size())};
}

void set_moves(Grid& grid, const std::vector<int>& moves) {
    GridControls& controls = grid.controls;
    for (std::size_t index = 0; index < moves.size(); ++index) {
        const int steps = moves[index] - std::exchange(controls.state.moves[index], moves[index]);
        if (index < controls.taps.size()) {
            const TapControl& tap = controls.taps[index];
            GridBranch& branch = grid.branches[tap.tapped];
            branch.set_section(tap.sections[moves[index] - tap.least_move]);
            branch.z = solvable(branch.z);
        } else {
            const BankSwitching& bank = controls.banks[index - controls.taps.size()];
            grid.nodes[bank.node].shunt += bank.step * static_cast<double>(steps);
        }
    }
}

void set_corrections(Grid& grid, const std::vector<Complex>& corrections) {
    GridControls& controls = grid.controls;
    for (std::size_t index = 0; index < corrections.size(); ++index) {
        grid.nodes[controls.inverters[index].node].supply +=
            corrections[index] - std::exchange(controls.state.corrections[index], corrections[index]);
    }
}

std::vector<StepPosition> step_positions(const Network& network, const Grid& grid) {
    std::map<Id, int> moves;
    for (std::size_t index = 0; index < grid.controls.stepped(); ++index) {
        moves[grid.controls.element(index)] = grid.controls.state.moves[index];
    }
    std::vector<StepPosition> positions;
    for_each_stepped(network, [&](Id element, double position, const TapChanger* taps) {
        position += moves[element];
        positions.push_back({element, position, taps != nullptr ? std::abs(tap_factor(*taps, position)) : 1});
    });
    return positions;
}

std::optional<double> stated_position(const Network& network, Id element) {
    std::optional<double> stated;
    visit_position(network, element, [&](double position) { stated = position; });
    return stated;
}

void set_position(Network& network, Id element, double position) {
    visit_position(network, element, [&]<class Number>(Number& stated) { stated = static_cast<Number>(position); });
}

bool has_controls(const Network& network) {
    const auto has_active_taps = [](const auto& transformer) { return acts(transformer.taps); };
    const auto is_active = [](const auto& unit) { return acts(unit); };
    return network.properties.controls_act &&
           (std::ranges::any_of(network.branches, has_active_taps) ||
            std::ranges::any_of(network.three_windings, has_active_taps) ||
            std::ranges::any_of(network.shunts, is_active) || std::ranges::any_of(network.dgs, is_active));
}

Network with_controls_held(Network network, const FlowResult& flow) {
    if (!std::exchange(network.properties.controls_act, false) || !flow.converged) {
        return network;
    }
    for (const StepPosition& step : flow.positions) {
        set_position(network, step.element, step.position);
    }
    for (std::size_t row = 0; row < network.dgs.size(); ++row) {
        if (Dg& dg = network.dgs[row]; acts(dg)) {
            dg.p_kw = std::max(flow.dgs[row].p_kw, 0.0);
            dg.q_kvar = flow.dgs[row].q_kvar;
            dg.output = 1;
            dg.control = dg.control == DgControl::voltage ? dg.control : DgControl::fixed;
        }
    }
    return network;
}

void make_way_for_a_control(Network& network) {
    if (std::exchange(network.properties.controls_act, true)) {
        return;
    }
    const auto lock_taps = [](auto& transformer) {
        if (acts(transformer.taps)) {
            transformer.taps->locked = true;
        }
    };
    std::ranges::for_each(network.branches, lock_taps);
    std::ranges::for_each(network.three_windings, lock_taps);
    for (Shunt& shunt : network.shunts) {
        if (acts(shunt)) {
            shunt.steps->locked = true;
        }
    }
}

Id regulated_bus(const Branch& transformer) {
    return transformer.taps->regulated == Winding::first ? transformer.from : transformer.to;
}

Id regulated_bus(const ThreeWinding& transformer) {
    return transformer.buses().at(static_cast<std::size_t>(transformer.taps->regulated));
}

} // namespace luciole
