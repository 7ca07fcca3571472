#include "core/model/editing/new_elements.h"

#include "core/base/input_error.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/transformers.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/editing/editing.h"
#include "core/model/per_unit.h"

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
                             .arg(from.number)
                             .arg(from.kv, Unit::kv)
                             .arg(to.number)
                             .arg(to.kv, Unit::kv));
    }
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
    } else {
        require_one_voltage(network.buses.at(from), network.buses.at(to));
        make_typical_line(network, branch, words);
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
    if (moved.kind == BranchKind::line) {
        require_one_voltage(network.buses.at(moved.from), network.buses.at(moved.to));
    }
    network.wires.erase(branch);
}

SplitLine split_line(Network& network, Id line, double share) {
    Branch first = network.branches.at(line);
    if (first.kind == BranchKind::transformer) {
        throw InputError(Text::tr("A bus can be inserted into a line, but not into a transformer."));
    }
    const Id bus = add_bus_like(network, network.buses.at(first.to));
    Branch second = first;
    for (const auto per_length : {&Branch::r, &Branch::x, &Branch::b, &Branch::length_km}) {
        first.*per_length *= share;
        second.*per_length *= 1 - share;
    }
    second.name.clear();
    second.from = first.to = bus;
    second.closed = true;
    second.tap = 1;
    second.shift_deg = 0;
    network.branches.put(first);
    return {bus, network.add(second)};
}

Id add_source(Network& network, Id bus) {
    if (has_source(network, bus)) {
        throw InputError(Text::tr("Bus %1 already has a source.").arg(network.buses.at(bus).number));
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
