#include "core/base/input_error.h"
#include "core/flow/balanced/feeder_tree.h"
#include "core/model/kinds.h"
#include "core/planning/space/plan_space.h"

namespace luciole::planning {
namespace {

double reactive_share(double power_factor) {
    return std::tan(std::acos(power_factor));
}

/// The largest multiple of `step` that is not above `size`, give or take rounding.
double in_whole_steps(double size, double step) {
    constexpr double step_rounding = 1e-9;
    return step * std::floor(size / step + step_rounding);
}

/// By bus row.
std::vector<bool> allowed_buses(const Network& network, const std::vector<int>& numbers) {
    std::vector<bool> allowed(network.buses.size(), numbers.empty());
    const auto exclude = [&](const auto& unit, bool sets_voltage) {
        if (unit.in_service && sets_voltage) {
            allowed[network.buses.row_of(unit.bus)] = false;
        }
    };
    for (const Generator& generator : network.generators) {
        exclude(generator, generator.role != GeneratorRole::fixed);
    }
    for (const Dg& dg : network.dgs) {
        exclude(dg, dg.control == DgControl::voltage);
    }
    for (const int number : numbers) {
        const Bus* bus = find_bus(network, number);
        if (bus == nullptr) {
            throw InputError(Text::tr("The candidate bus %1 does not exist.").arg(number));
        }
        allowed[network.buses.row_of(bus->id)] = true;
    }
    return allowed;
}

void add_candidates(PlanSpace& space) {
    const std::vector<bool> allowed = allowed_buses(space.network, space.options.candidates);
    space.bus_of_node.assign(space.grid.nodes.size(), -1);
    for (int row = static_cast<int>(allowed.size()) - 1; row >= 0; --row) {
        if (const int node = space.grid.node_of_bus[row]; node >= 0 && allowed[row]) {
            space.bus_of_node[node] = row;
        }
    }
    for (const int node : span_grid(space.grid, space.nearest_tree).order) {
        if (space.bus_of_node[node] >= 0 && !space.grid.nodes[node].is_source()) {
            space.candidates.push_back(node);
        }
    }
    const int needed = std::max(space.options.dgs, space.options.capacitors);
    if (std::cmp_greater(needed, space.candidates.size())) {
        throw InputError(Text::tr("Each unit needs a supplied candidate bus of its own, other than a source's. Units: "
                                  "%1; such buses: %2.")
                             .arg(needed)
                             .arg(space.candidates.size()));
    }
}

/// Adds `count` units like the variable, which is in kW or kvar, or units of the sizes given.
void add_new(PlanSpace& space, UnitKind kind, int count, std::vector<double> sizes, Variable variable) {
    if (!sizes.empty() && std::ssize(sizes) != count) {
        throw InputError(Text::tr("The number of sizes given (%1) differs from the number of units (%2).")
                             .arg(sizes.size())
                             .arg(count));
    }
    if (count > 0 && sizes.empty() && variable.low > variable.high) {
        throw InputError(Text::tr("The smallest size of a unit, %1, is above the largest, %2.")
                             .arg(variable.low, Unit::kw)
                             .arg(variable.high, Unit::kw));
    }
    std::ranges::sort(sizes);
    const double base = space.grid.base_kva;
    variable.low /= base;
    variable.high /= base;
    variable.step /= base;
    variable.investment *= base;
    for (int i = 0; i < count; ++i) {
        variable.unit = static_cast<int>(space.units.size());
        if (!sizes.empty()) {
            variable.low = variable.high = sizes[i] / base;
            variable.step = 0;
        }
        const bool like_last = i > 0 && (sizes.empty() || sizes[i] == sizes[i - 1]);
        space.units.push_back({kind, like_last ? space.units.back().group : variable.unit});
        space.variables.push_back(variable);
    }
}

void add_dgs(PlanSpace& space, Complex load_kva) {
    const PlanOptions& options = space.options;
    Variable size{.direction = 1,
                  .low = options.dg_min_kw,
                  .high = options.dg_max_kw.value_or(std::abs(load_kva.real())),
                  .investment = options.economics.dg_cost};
    if (options.dg_type == DgType::reactive) {
        size.direction = {0, 1};
        size.high = options.dg_max_kw.value_or(std::abs(load_kva));
    } else if (options.dg_type == DgType::absorbing) {
        size.direction = {
            1, -reactive_share(std::max(options.absorbing_power_factor, options.min_power_factor.value_or(0)))};
    }
    add_new(space, UnitKind::dg, options.dgs, options.dg_sizes_kw, size);
    for (int unit = 0; unit < options.dgs && options.dg_type == DgType::both; ++unit) {
        const double most = options.min_power_factor
                                ? space.variables[unit].high * reactive_share(*options.min_power_factor)
                                : std::abs(load_kva) / space.grid.base_kva;
        space.variables.push_back({.unit = unit, .direction = {0, 1}, .high = most});
    }
}

void add_capacitors(PlanSpace& space, Complex load_kva) {
    const PlanOptions& options = space.options;
    const double step = options.capacitor_step_kvar;
    double most = options.capacitor_max_kvar.value_or(std::max(std::abs(load_kva), step));
    if (step > most && options.capacitors > 0) {
        throw InputError(Text::tr("The capacitor step, %1, is above the largest size, %2.")
                             .arg(step, Unit::kvar)
                             .arg(most, Unit::kvar));
    }
    most = step > 0 ? in_whole_steps(most, step) : most;
    add_new(space, UnitKind::capacitor, options.capacitors, options.capacitor_sizes_kvar,
            {.direction = {0, 1}, .high = most, .step = step, .investment = options.economics.capacitor_cost});
}

void add_existing_dgs(PlanSpace& space) {
    if (space.options.aim == PlanAim::net_present_value) {
        throw InputError(Text::tr("The outputs of existing DGs can be chosen only for the least loss."));
    }
    for (const Dg& dg : space.network.dgs) {
        if (const int node = node_of(space.grid, space.network, dg); node >= 0 && space.options.adjusts(dg)) {
            // Sun and wind can be curtailed but not called up.
            const double most = dg.kind == DgKind::generic ? std::max(dg.output, 1.0) : dg.output;
            const int unit = static_cast<int>(space.units.size());
            space.units.push_back({UnitKind::existing_dg, unit, node, dg, space.grid.controls.inverter_of(dg.id)});
            space.variables.push_back({.unit = unit,
                                       .direction = (scheduled_power(dg, 1) - scheduled_power(dg, 0)) / dg.p_kw,
                                       .high = most * dg.p_kw / space.grid.base_kva});
        }
    }
    if (space.units.size() == space.new_units) {
        throw InputError(Text::tr("The network has no working DG whose output could be chosen."));
    }
}

/// Adds a limit on a sum of the variables, and tightens each one's bound to match. False if it cannot be met.
bool add_cap(PlanSpace& space, double bound, auto coefficient_of) {
    constexpr double relative_rounding = 1e-12;
    SizeLimit limit{.bound = bound};
    double room = bound;
    for (const Variable& variable : space.variables) {
        room -= limit.coefficients.emplace_back(coefficient_of(variable)) * variable.low;
    }
    for (Variable& variable : space.variables) {
        if (const double coefficient = coefficient_of(variable); coefficient > 0) {
            const double high = std::min(variable.high, variable.low + std::max(room, 0.0) / coefficient);
            variable.high = variable.step > 0 ? in_whole_steps(high, variable.step) : high;
        }
    }
    space.size_limits.push_back(std::move(limit));
    return room >= -relative_rounding * std::abs(bound);
}

void add_size_limits(PlanSpace& space, double load_kw) {
    const PlanOptions& options = space.options;
    if (options.penetration_percent) {
        const double cap_kw = load_kw * *options.penetration_percent / 100;
        double room_kw = cap_kw;
        for (const Dg& dg : space.network.dgs) {
            room_kw -= options.adjusts(dg) || node_of(space.grid, space.network, dg) < 0 ? 0 : dg.p_kw;
        }
        if (!add_cap(space, room_kw / space.grid.base_kva, [](const Variable& v) { return v.direction.real(); })) {
            throw InputError(Text::tr("The penetration allows %1 of DG, which the DGs already there and the smallest "
                                      "new ones exceed.")
                                 .arg(cap_kw, Unit::kw));
        }
    }
    if (options.budget && !add_cap(space, *options.budget, [](const Variable& v) { return v.investment; })) {
        throw InputError(Text::tr("The budget does not pay for the smallest units allowed."));
    }
    for (int unit = 0; unit < options.dgs && options.dg_type == DgType::both && options.min_power_factor; ++unit) {
        SizeLimit& cone = space.size_limits.emplace_back(SizeLimit{std::vector(space.variables.size(), 0.0)});
        cone.coefficients[unit] = -reactive_share(*options.min_power_factor);
        cone.coefficients[options.dgs + unit] = 1;
    }
}

} // namespace

void add_units(PlanSpace& space) {
    const Complex load_kva = total_load(space.network);
    add_candidates(space);
    add_dgs(space, load_kva);
    add_capacitors(space, load_kva);
    space.new_units = space.units.size();
    if (space.options.adjust_dgs) {
        add_existing_dgs(space);
    }
    add_size_limits(space, load_kva.real());
}

} // namespace luciole::planning
