#include "core/planning/space/realisation.h"

#include "core/model/kinds.h"

namespace luciole::planning {
namespace {

/// Takes the noise of per unit off a size, so that 300 kvar reads 300.
double in_kilo(double per_unit, double base_kva) {
    constexpr double steps_per_kilo = 1e9;
    return std::round(per_unit * base_kva * steps_per_kilo) / steps_per_kilo + 0.0;
}

std::vector<PlannedUnit> planned_units(const PlanSpace& space, const Plan& plan) {
    std::vector<Complex> supplies(space.units.size());
    std::vector<double> investments(space.units.size());
    for (std::size_t i = 0; i < space.variables.size(); ++i) {
        supplies[space.variables[i].unit] += space.variables[i].direction * plan.sizes[i];
        investments[space.variables[i].unit] += space.variables[i].investment * plan.sizes[i];
    }
    std::vector<PlannedUnit> units;
    for (std::size_t i = 0; i < space.units.size(); ++i) {
        const PlanUnit& unit = space.units[i];
        const bool is_new = i < space.new_units;
        const PlannedUnit planned{unit.kind,
                                  unit.existing.id,
                                  is_new ? space.network.buses[space.bus_of_node[plan.sites[i]]].id : unit.existing.bus,
                                  in_kilo(supplies[i].real(), space.grid.base_kva),
                                  in_kilo(supplies[i].imag(), space.grid.base_kva),
                                  investments[i]};
        constexpr double least_kva = 1e-6;
        if (!is_new || std::hypot(planned.p_kw, planned.q_kvar) > least_kva) {
            units.push_back(planned);
        }
    }
    std::ranges::stable_sort(units, {}, [&](const PlannedUnit& unit) {
        return std::pair(unit.kind, space.network.buses.at(unit.bus).number);
    });
    return units;
}

} // namespace

Realisation realise(const PlanSpace& space, const Plan& plan) {
    Realisation made{space.network, planned_units(space, plan)};
    Network& network = made.network;
    for (int place = 0; place < std::ssize(space.grid.branches); ++place) {
        if (const int row = space.grid.branches[place].row; row >= 0) {
            network.branches[row].closed = !std::ranges::binary_search(plan.open, place);
        }
    }
    for (PlannedUnit& unit : made.units) {
        made.investment += unit.investment;
        if (unit.kind == UnitKind::dg) {
            unit.element = network.add(Dg{.bus = unit.bus,
                                          .kind = space.hours != nullptr ? space.hours->dg_kind : DgKind::generic,
                                          .p_kw = unit.p_kw,
                                          .q_kvar = unit.q_kvar});
        } else if (unit.kind == UnitKind::capacitor) {
            unit.element = network.add(
                Shunt{.bus = unit.bus, .q_kvar = unit.q_kvar, .constant_power = space.options.constant_kvar});
        } else {
            Dg& dg = network.dgs.at(unit.element);
            dg.output = unit.p_kw / dg.p_kw;
            unit.q_kvar = scheduled_power(dg, dg.output).imag();
        }
    }
    return made;
}

} // namespace luciole::planning
