#include "core/model/editing/new_elements.h"

#include "core/base/input_error.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/transformer_types.h"
#include "core/model/catalogue/transformers.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/editing/editing.h"
#include "core/model/ground.h"
#include "core/model/per_unit.h"
#include "core/model/phases/earthing.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/windings.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole {
namespace {

/// The nearest of 1, 2 and 5 times a power of ten.
double round_size(double size) {
    const double decade = std::pow(10, std::floor(std::log10(size)));
    const double digit = size / decade;
    return decade * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
}

bool has_branch(const Network& network, Id bus) {
    return std::ranges::any_of(network.branches,
                               [&](const Branch& each) { return each.from == bus || each.to == bus; });
}

bool has_source(const Network& network, Id bus) {
    return std::ranges::any_of(network.generators, [&](const Generator& each) {
        return each.bus == bus && each.role == GeneratorRole::source;
    });
}

/// The median of the loads at that voltage or, with none, a size that gives a visible drop on a typical line.
double typical_load_kw(const Network& network, const Bus& bus) {
    std::vector<double> others;
    for (const Load& load : network.loads) {
        if (load.p_kw > 0 && network.buses.at(load.bus).kv == bus.kv) {
            others.push_back(load.p_kw);
        }
    }
    if (!others.empty()) {
        std::ranges::sort(others);
        return round_size(others[others.size() / 2]);
    }
    constexpr double share_of_base = 0.05;
    constexpr double low_voltage_kw = 20;
    constexpr double kw_per_square_kv = 1.25;
    constexpr double least_kw = 50;
    constexpr double most_kw = 50e3;
    if (bus.kv == 0) {
        return round_size(share_of_base * base_kva(network));
    }
    return is_low_voltage(bus.kv) ? low_voltage_kw
                                  : round_size(std::clamp(kw_per_square_kv * bus.kv * bus.kv, least_kw, most_kw));
}

/// A bus that nothing is joined to yet takes the voltage that its first branch implies.
void settle_voltages(Network& network, BranchStyle style, Bus& from, Bus& to) {
    const bool from_is_free = !has_branch(network, from.id);
    const bool to_is_free = !has_branch(network, to.id);
    if (style != BranchStyle::transformer) {
        if (to_is_free && !has_source(network, to.id)) {
            to.kv = from.kv;
        } else if (from_is_free) {
            from.kv = to.kv;
        }
    } else if (from.kv == to.kv && from.kv > 0) {
        if (from_is_free && has_source(network, from.id) && from.kv == typical_medium_kv) {
            from.kv = typical_high_kv; // Straight after the source, it is the substation's transformer.
        } else if (to_is_free && !is_low_voltage(from.kv)) {
            to.kv = from.kv > high_voltage_from_kv ? typical_medium_kv : typical_low_kv;
        }
    }
}

void require_one_voltage(const Bus& from, const Bus& to) {
    if (from.kv != to.kv) {
        throw InputError(Text::tr("Bus %1 is at %2 and bus %3 at %4: only a transformer can join them.")
                             .arg(bus_label(from))
                             .arg(from.kv, Unit::kv)
                             .arg(bus_label(to))
                             .arg(to.kv, Unit::kv));
    }
}

/// A new line has the phases that both its buses have. A bus that nothing is joined to yet can have any.
void wire_like_its_buses(const Network& network, Branch& line) {
    const std::vector<PhaseSet> of_buses = phases_of_buses(network);
    const PhaseSet far = of_buses[network.buses.row_of(line.to)];
    Nodes shared = of_buses[network.buses.row_of(line.from)].nodes();
    std::erase_if(shared, [&](int node) { return !far.has(node); });
    if (shared.empty()) {
        throw InputError(Text::tr("Buses %1 and %2 have no phase in common.")
                             .arg(bus_label(network.buses.at(line.from)))
                             .arg(bus_label(network.buses.at(line.to))));
    }
    if (shared.size() < 3) {
        line.wiring = {shared, shared};
    }
}

/// On fewer than three phases, a transformer keeps one unit for each, from that phase to earth. On two that are not
/// earthed, it is one unit between them.
void wind_on(const Network& network, std::span<const int> phases, Branch& transformer) {
    if (phases.size() >= 3) {
        return;
    }
    describe_by_coils(network, transformer);
    Coils& coils = *transformer.coils;
    if (phases.size() == 2 && !is_earthed_at(network, transformer.from)) {
        coils.phases = 1;
        for (Coil& coil : coils.windings) {
            coil.nodes.assign(phases.begin(), phases.end());
            coil.connection = Connection::delta;
            coil.kva /= std::numbers::sqrt3;
        }
        transformer.rating /= std::numbers::sqrt3;
        return;
    }
    coils.phases = static_cast<int>(phases.size());
    for (Coil& coil : coils.windings) {
        coil.nodes.assign(phases.begin(), phases.end());
        coil.nodes.push_back(earth_node);
        coil.connection = Connection::wye;
        coil.kv /= coils.phases == 1 ? std::numbers::sqrt3 : 1;
        coil.kva *= coils.phases / 3.0;
    }
    transformer.rating *= coils.phases / 3.0;
}

/// A switch at one end of the whole line stays at that end. Otherwise each part has the line's switches.
void share_switches(Branch& first, Branch& second) {
    first.to_switch_name.clear();
    second.from_switch_name.clear();
    if (first.opens_at == BranchEnds::to) {
        second.closed = std::exchange(first.closed, true);
    }
    if (first.switches_at != BranchEnds::both) {
        (first.switches_at == BranchEnds::from ? second : first).has_switch = false;
    } else if (first.opens_at != BranchEnds::both) {
        first.switches_at = first.opens_at = BranchEnds::from;
        second.switches_at = second.opens_at = BranchEnds::to;
    }
}

void split_route(Network& network, const std::vector<Point>& path, double share, Id first_part,
                 const SplitLine& split) {
    const Point metres = metres_per_unit(network.properties.map_unit, path.front()).value_or(Point{1, 1});
    std::vector along{0.0};
    for (std::size_t end = 1; end < path.size(); ++end) {
        along.push_back(along.back() + std::hypot((path[end].x - path[end - 1].x) * metres.x,
                                                  (path[end].y - path[end - 1].y) * metres.y));
    }
    const double cut = share * along.back();
    const auto end = std::lower_bound(along.begin() + 1, along.end() - 1, cut) - along.begin();
    const double part = along[end] > along[end - 1] ? (cut - along[end - 1]) / (along[end] - along[end - 1]) : 0;
    network.sites.put(
        {split.bus, {std::lerp(path[end - 1].x, path[end].x, part), std::lerp(path[end - 1].y, path[end].y, part)}});
    network.routes.put({first_part, {path.begin() + 1, path.begin() + end}});
    network.routes.put({split.second_part, {path.begin() + end, path.end() - 1}});
    network.routes.erase_if([](const Route& route) { return route.bends.empty(); });
}

} // namespace

Id add_bus_like(Network& network, const Bus& model) {
    Bus bus{.number = next_bus_number(network), .kv = model.kv};
    // Flawed limits are not copied, nor those that pin a bus, as the source buses of published feeders have.
    if (0 <= model.v_min_pu && model.v_min_pu < model.v_max_pu) {
        bus.v_min_pu = model.v_min_pu;
        bus.v_max_pu = model.v_max_pu;
    }
    return network.add(bus);
}

Id add_branch(Network& network, BranchStyle style, Id from, Id to, const Formatter& words) {
    if (from == to) {
        throw InputError(Text::tr("A branch needs two different buses."));
    }
    settle_voltages(network, style, network.buses.at(from), network.buses.at(to));
    const bool tie = style == BranchStyle::tie;
    Branch branch{.from = from, .to = to, .closed = !tie, .has_switch = style != BranchStyle::transformer};
    if (style == BranchStyle::transformer) {
        make_typical_transformer(network, branch);
        if (network.properties.three_phase) {
            wind_on(network, phases_of_buses(network)[network.buses.row_of(from)].nodes(), branch);
        }
    } else {
        require_one_voltage(network.buses.at(from), network.buses.at(to));
        if (network.properties.three_phase) {
            wire_like_its_buses(network, branch);
        }
        if (style == BranchStyle::bus_switch) {
            branch.kind = BranchKind::bus_switch;
            branch.unit = ImpedanceUnit::per_unit;
        } else {
            make_typical_line(network, branch, words);
        }
    }
    return network.add(branch);
}

void reconnect(Network& network, Id branch, bool from_end, Id bus) {
    Branch& moved = network.branches.at(branch);
    Id& end = from_end ? moved.from : moved.to;
    if (end == bus) {
        return;
    }
    end = bus;
    if (moved.kind != BranchKind::transformer) {
        require_one_voltage(network.buses.at(moved.from), network.buses.at(moved.to));
    }
    network.wires.erase(branch);
    network.routes.erase(branch);
}

SplitLine split_line(Network& network, Id line, double share) {
    Branch first = network.branches.at(line);
    if (first.kind != BranchKind::line) {
        throw InputError(Text::tr("A bus can be inserted into a line, but not into a transformer or a switch."));
    }
    const Id bus = add_bus_like(network, network.buses.at(first.to));
    Branch second = first;
    for (const auto per_length : {&Branch::r, &Branch::x, &Branch::b, &Branch::g, &Branch::length_km}) {
        first.*per_length *= share;
        second.*per_length *= 1 - share;
    }
    for (const auto& [part, its_share] : {std::pair(&first, share), {&second, 1 - share}}) {
        scale(part->wiring.matrices, its_share);
        if (part->zero_sequence) {
            scale(*part->zero_sequence, its_share);
        }
    }
    second.open_conductors.clear();
    if (!first.wiring.from_nodes.empty()) {
        // A conductor that ends at earth needs a node of its own on the way.
        Nodes between = first.wiring.to_nodes;
        for (int& node : between) {
            node = std::ranges::count(between, node) > 1 || node == earth_node
                       ? std::max(std::ranges::max(between), 3) + 1
                       : node;
        }
        first.wiring.to_nodes = second.wiring.from_nodes = between;
    }
    second.name.clear();
    second.from = first.to = bus;
    second.closed = true;
    second.tap = 1;
    second.shift_deg = 0;
    share_switches(first, second);
    const std::vector<Point> path = ground_path(network, network.branches.at(line));
    network.branches.put(first);
    const SplitLine split{bus, network.add(second)};
    if (!path.empty()) {
        split_route(network, path, share, line, split);
    }
    return split;
}

InsertedRegulator insert_line_regulator(Network& network, Id line, bool at_from_end) {
    constexpr double usual_rating_a = 200;
    const Branch before = network.branches.at(line);
    const Bus supply = network.buses.at(at_from_end ? before.from : before.to);
    if (before.kind != BranchKind::line || supply.kv <= 0) {
        throw InputError(Text::tr("A regulator goes into a line that has a nominal voltage."));
    }
    if (!std::ranges::all_of(conductor_nodes(before.wiring, at_from_end), is_phase)) {
        throw InputError(Text::tr("A regulator cannot be put into a line that has a neutral conductor."));
    }
    const Id bus = add_bus_like(network, network.buses.at(at_from_end ? before.to : before.from));
    (at_from_end ? network.branches.at(line).from : network.branches.at(line).to) = bus;
    if (const Site* site = network.sites.find(supply.id)) {
        network.sites.put({bus, site->place});
    }
    const double kva = before.rating > 0 ? rating_kva(network, before)
                                         : std::max(std::numbers::sqrt3 * supply.kv * usual_rating_a,
                                                    2 * std::abs(total_load(network)));
    Branch regulator{.from = supply.id, .to = bus, .has_switch = false};
    make_of(typical_line_regulator(supply.kv, std::ceil(kva)), regulator);
    const std::span<const int> phases = conductor_nodes(before.wiring, at_from_end);
    if (network.properties.three_phase && phases.size() == 3 && !is_earthed_at(network, supply.id)) {
        regulator.nameplate->vector_group = "Dd0"; // An earthed star point would earth the network.
        describe_by_coils(network, regulator);
    }
    wind_on(network, phases, regulator);
    return {bus, network.add(regulator)};
}

Id add_three_winding(Network& network, Id bus) {
    Bus model = network.buses.at(bus);
    if (model.kv <= 0 || is_low_voltage(model.kv)) {
        throw InputError(Text::tr("A three-winding transformer is fed from a bus of high or medium voltage."));
    }
    constexpr double industrial_kv = 0.69;
    constexpr double distribution_share = 1.0 / 25; // Of a substation's unit.
    const bool from_high = model.kv >= high_voltage_from_kv;
    TransformerType type = from_high ? typical_three_winding(model.kv, typical_medium_kv, typical_medium_kv / 2)
                                     : typical_three_winding(model.kv, industrial_kv, typical_low_kv);
    Nameplate& plate = type.nameplate;
    Tertiary& more = *type.tertiary;
    for (double* power : {&plate.rated_kva, &plate.load_losses_kw, &plate.no_load_loss_kw, &more.second_kva,
                          &more.third_kva, &more.load_losses_13_kw, &more.load_losses_23_kw}) {
        *power *= from_high ? 1 : distribution_share;
    }
    ThreeWinding transformer{.first = bus};
    model.kv = plate.second_kv;
    transformer.second = add_bus_like(network, model);
    model.kv = more.third_kv;
    transformer.third = add_bus_like(network, model);
    make_of(type, transformer);
    return network.add(transformer);
}

Id add_source(Network& network, Id bus) {
    if (has_source(network, bus)) {
        throw InputError(Text::tr("Bus %1 already has a source.").arg(bus_label(network.buses.at(bus))));
    }
    return network.add(Generator{.bus = bus});
}

TypicalSizes typical_sizes(const Network& network, const Bus& bus) {
    constexpr double share_of_all_load = 0.12;
    constexpr double most_loads = 10;
    constexpr double kvar_per_kw = 0.4;
    const double load = typical_load_kw(network, bus);
    const double unit =
        is_low_voltage(bus.kv)
            ? load
            : round_size(std::clamp(share_of_all_load * total_load(network).real(), load, most_loads * load));
    return {load, unit, round_size(kvar_per_kw * unit)};
}

} // namespace luciole
