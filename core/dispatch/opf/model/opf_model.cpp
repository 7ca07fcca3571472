#include "core/dispatch/opf/model/opf_model.h"

#include "core/base/input_error.h"
#include "core/model/flaws.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/model/validation.h"
#include "core/topology/disjoint_sets.h"

namespace luciole::dispatch {
namespace {

/// A rated branch without impedance is given this much, so that it has a flow to limit.
constexpr double rated_coupler_pu = 1e-6;

bool is_chosen(const Load& load, const OpfOptions& options) {
    return options.elastic && load.elasticity;
}

/// Every answer is checked against every limit, whatever the method sees of them.
void refuse_flawed_data(const Network& network, const OpfOptions& options) {
    using enum Flaw;
    refuse_flaws(network,
                 flaws_in_service(network, {crossed_active_limits, crossed_reactive_limits, crossed_voltage_limits,
                                            crossed_angle_limits, negative_rating, rating_without_voltage}));
    if (options.objective == OpfObjective::cost && options.cost_weight > 0) {
        refuse_flaws(network, flawed_costs(network));
    }
    if (options.elastic) {
        refuse_flaws(network, flaws_in_service(network, {crossed_elastic_limits}));
    }
}

/// The grid without the powers that are to be chosen, on a base no larger than its load, so that tolerances mean as
/// much on a street as on a country.
Grid bare_grid(Network network, const OpfOptions& options) {
    const double load_kva = std::abs(total_load(network));
    const double shrink = load_kva > 0 ? std::min(1.0, load_kva / base_kva(network)) : 1;
    for (Generator& generator : network.generators) {
        generator.p_kw = generator.q_kvar = 0;
        generator.role = dispatchable_load_ratio(generator) ? GeneratorRole::fixed : generator.role;
    }
    for (Load& load : network.loads) {
        load.in_service = load.in_service && !is_chosen(load, options);
    }
    for (Branch& branch : network.branches) {
        if (pi_section(network, branch).z == 0.0 && !branch.nameplate && rating_of(network, branch, options).kva > 0) {
            convert_impedance(ImpedanceUnit::per_unit, network, branch);
            branch.x = rated_coupler_pu / shrink;
        }
    }
    network.properties.controls_act = false;
    Grid grid = make_grid(network);
    grid.base_kva *= shrink;
    for (auto* branches : {&grid.branches, &grid.cut_branches}) {
        for (GridBranch& branch : *branches) {
            const Rating rating = branch.row >= 0 ? rating_of(network, network.branches[branch.row], options)
                                                  : Rating{branch.rating * base_kva(network), false};
            branch.z *= shrink;
            branch.b /= shrink;
            branch.g /= shrink;
            branch.rating = rating.kva / grid.base_kva;
            branch.rating_is_current = rating.is_current;
        }
    }
    read_equipment(grid, network, false);
    return grid;
}

void add_units(OpfModel& model) {
    const OpfOptions& options = model.options;
    const double base = model.grid.base_kva;
    const double fuel = model.minimises_loss() ? 0 : options.cost_weight;
    const double nox = model.minimises_loss() ? 0 : (1 - options.cost_weight) * options.emission_price;
    for (const Generator& generator : model.network.generators) {
        if (const int node = node_of(model.grid, model.network, generator); node >= 0) {
            const Range kw = active_range_kw(generator);
            model.units.push_back({.element = generator.id,
                                   .node = node,
                                   .range = {kw.low / base, kw.high / base},
                                   .present = generator.p_kw / base,
                                   .direction = {1, dispatchable_load_ratio(generator).value_or(0)},
                                   .curve = blend(generator.cost, fuel, generator.emission.value_or(Emission()), nox)});
        }
    }
    for (const Load& load : model.network.loads) {
        if (const int node = node_of(model.grid, model.network, load); node >= 0 && is_chosen(load, options)) {
            const Elasticity& bid = *load.elasticity;
            model.units.push_back({.element = load.id,
                                   .node = node,
                                   .range = {-bid.p_max_kw / base, -bid.p_min_kw / base},
                                   .present = -load.p_kw / base,
                                   .direction = {1, load.p_kw == 0 ? 0 : load.q_kvar / load.p_kw},
                                   .curve = {.polynomial = {0, fuel * bid.linear, -fuel * bid.quadratic}}});
        }
    }
}

/// A method that sets P alone leaves reactive power as the ordinary load flow has it.
Range reactive_range_kvar(const Generator& generator, bool full) {
    const Range stated{generator.q_min_kvar, generator.q_max_kvar};
    if (generator.role != GeneratorRole::fixed) {
        return full ? stated : Range();
    }
    const bool has_limits = std::isfinite(stated.low) || std::isfinite(stated.high);
    return full && has_limits ? stated : Range{generator.q_kvar, generator.q_kvar};
}

void add_groups(OpfModel& model) {
    std::map<int, ReactiveGroup> groups;
    const auto add = [&](const auto& element, Range kvar) {
        if (const int node = node_of(model.grid, model.network, element); node >= 0) {
            ReactiveGroup& group = groups[node];
            const Range range{kvar.low / model.grid.base_kva, kvar.high / model.grid.base_kva};
            group.node = node;
            group.range = {group.range.low + range.low, group.range.high + range.high};
            group.members.emplace_back(element.id, range);
            group.has_set_point = model.grid.nodes[node].kind != NodeKind::load;
        }
    };
    for (const Generator& generator : model.network.generators) {
        if (!dispatchable_load_ratio(generator)) {
            add(generator, reactive_range_kvar(generator, is_full_opf(model.options.method)));
        }
    }
    for_each_behaviour(model.network, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
        if (!std::same_as<Element, Generator> && behaviour.control) {
            add(unit, {behaviour.control->q_min_kvar, behaviour.control->q_max_kvar});
        }
    });
    for (auto& [node, group] : groups) {
        model.groups.push_back(std::move(group));
    }
}

/// The first source of each island is its reference. Any other is dispatched like a generator, through its angle.
void find_islands(OpfModel& model) {
    DisjointSets joined(model.grid.nodes.size());
    for (const GridBranch& branch : model.grid.branches) {
        joined.join(branch.from, branch.to);
    }
    std::map<int, int> island_of_leader;
    for (int unit = 0; unit < std::ssize(model.units); ++unit) {
        const Generator* generator = model.network.generators.find(model.units[unit].element);
        if (generator != nullptr && generator->role == GeneratorRole::source &&
            island_of_leader.try_emplace(joined.leader(model.units[unit].node), std::ssize(model.slack_units)).second) {
            model.slack_units.push_back(unit);
        }
    }
    model.demands.resize(model.slack_units.size());
    for (int i = 0; i < model.nodes(); ++i) {
        Node& node = model.grid.nodes[i];
        const int island = model.island_of.emplace_back(island_of_leader.at(joined.leader(i)));
        model.demands[island] += (node.shunt - node.injection()).real();
        if (node.is_source() && model.units[model.slack_units[island]].node != i) {
            node.kind = NodeKind::voltage;
            node.v_set = std::abs(node.v_set);
        }
    }
    for (const VaryingLoad& load : model.grid.varying_loads) {
        model.demands[model.island_of[load.node]] += load.nominal.real();
    }
}

} // namespace

Range active_range_kw(const Generator& generator) {
    const bool stated = std::isfinite(generator.p_min_kw) || generator.role == GeneratorRole::source;
    return {stated ? generator.p_min_kw : std::min({0.0, generator.p_kw, generator.p_max_kw}), generator.p_max_kw};
}

std::optional<double> dispatchable_load_ratio(const Generator& generator) {
    const double kvar = generator.q_min_kvar + generator.q_max_kvar;
    const bool is_load = generator.role != GeneratorRole::source && generator.p_min_kw < 0 && generator.p_max_kw == 0;
    const bool has_ratio =
        (generator.q_min_kvar == 0 || generator.q_max_kvar == 0) && std::isfinite(kvar + generator.p_min_kw);
    return is_load && has_ratio ? std::optional(kvar / generator.p_min_kw) : std::nullopt;
}

void require_curves(const Network& network, const Grid& grid, const OpfOptions& options) {
    std::vector<Text> faults;
    for (const Generator& generator : network.generators) {
        if (options.objective == OpfObjective::loss || node_of(grid, network, generator) < 0 ||
            active_range_kw(generator).is_fixed()) {
            continue;
        }
        if (options.cost_weight > 0 && !generator.cost.known()) {
            faults.push_back(Text::tr("%1 has no cost data. Give this generator a cost curve, or minimise the loss, "
                                      "which needs none.")
                                 .arg(describe(network, generator.id)));
        }
        if (options.cost_weight < 1 && !generator.emission) {
            faults.push_back(Text::tr("%1 has no emission data. Give this generator a NOx curve, or minimise the "
                                      "cost alone.")
                                 .arg(describe(network, generator.id)));
        }
    }
    if (!faults.empty()) {
        throw InputError(std::move(faults));
    }
}

OpfModel::OpfModel(const Network& studied, const OpfOptions& chosen, const SizingProblem& sizing, double energy_price)
    : network(studied), options(chosen), grid(bare_grid(studied, chosen)), caps(sizing.caps) {
    refuse_flawed_data(network, options);
    require_curves(network, grid, options);
    add_units(*this);
    for (const SizingProblem::Part& part : sizing.parts) {
        units.push_back({.node = grid.node_of_bus[network.buses.row_of(part.bus)],
                         .range = {part.low / grid.base_kva, part.high / grid.base_kva},
                         .direction = part.direction,
                         .curve = {.polynomial = {0, minimises_loss() ? 0 : energy_price * part.direction.real()}}});
    }
    add_groups(*this);
    find_islands(*this);
    add_variables(*this);
}

Range OpfModel::angle_range(const GridBranch& branch) const {
    if (branch.row < 0) {
        return {};
    }
    const Branch& stated = network.branches[branch.row];
    return {stated.angle_min_deg * radians_per_degree, stated.angle_max_deg * radians_per_degree};
}

Range OpfModel::finite_range(std::size_t unit) const {
    constexpr int demand_multiple = 2;
    constexpr double least_reach_pu = 0.1;
    const Range& range = units[unit].range;
    if (std::isfinite(range.high - range.low)) {
        return range;
    }
    double reach = demand_multiple * std::abs(demands[island_of[units[unit].node]]) + least_reach_pu;
    for (const OpfUnit& other : units) {
        reach += std::isfinite(other.range.low) ? std::abs(other.range.low) : 0;
        reach += std::isfinite(other.range.high) ? std::abs(other.range.high) : 0;
    }
    return {std::max(range.low, -reach), std::min(range.high, reach)};
}

void OpfModel::share_demand(Vector& x) const {
    for (int island = 0; island < std::ssize(slack_units); ++island) {
        const auto for_others = [&](const auto& visit) {
            for (std::size_t unit = 0; unit < units.size(); ++unit) {
                if (island_of[units[unit].node] == island && !is_slack(unit) && units[unit].direction.real() != 0) {
                    visit(x[power(unit)], unit);
                }
            }
        };
        double left = demands[island];
        for_others([&](double p, std::size_t) { left -= p; });
        const double wanted = left - (x[power(slack_units[island])] = units[slack_units[island]].range.nearest(left));
        const auto room = [&](double p, std::size_t unit) {
            return (wanted > 0 ? finite_range(unit).high : finite_range(unit).low) - p;
        };
        double total = 0;
        for_others([&](double p, std::size_t unit) { total += room(p, unit); });
        if (wanted * total > 0) {
            for_others([&](double& p, std::size_t unit) { p += room(p, unit) * std::min(1.0, wanted / total); });
        }
    }
}

void OpfModel::set_levels(Vector& x) const {
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        if (units[unit].level >= 0) {
            const double mw = x[power(unit)] * base_mva();
            x[units[unit].level] = scale * (units[unit].curve(mw) - units[unit].curve.smooth(mw));
        }
    }
}

Quantity OpfModel::shown(double objective) const {
    return minimises_loss() ? Quantity{objective / scale * kw_per_mw, Unit::kw}
                            : Quantity{objective / scale, Unit::dollar_per_hour};
}

} // namespace luciole::dispatch
