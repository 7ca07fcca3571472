#include "core/planning/reinforcement/offers.h"

#include "core/base/rounding.h"
#include "core/flow/controls/controls.h"
#include "core/model/catalogue/conductors.h"
#include "core/model/catalogue/transformer_types.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <map>
#include <numbers>
#include <set>

namespace luciole::reinforcement {
namespace {

constexpr double usual_band_pu = 0.05; ///< No set-point is further than this from 1 pu.
constexpr double spare_pu = 0.002;     ///< Between a control's band and a limit.

/// A bus of no stated voltage goes by the size of its network.
std::vector<double> for_voltage(const Network& network, const Bus& bus, std::vector<double> low,
                                std::vector<double> medium, std::vector<double> high) {
    if (bus.kv > 0 ? bus.kv >= high_voltage_from_kv : is_grid_sized(network)) {
        return high;
    }
    return bus.kv > 0 && is_low_voltage(bus.kv) ? std::move(low) : std::move(medium);
}

void offer_regulators(const Network& network, const TreeBus& fed, const Bus& bus, const Prices& prices,
                      Measures& offers) {
    if (fed.parent_branch < 0 || network.branches[fed.parent_branch].kind != BranchKind::line ||
        network.buses[fed.parent].kv <= 0 ||
        !std::ranges::all_of(network.branches[fed.parent_branch].wiring.from_nodes, is_phase) ||
        !std::ranges::all_of(network.branches[fed.parent_branch].wiring.to_nodes, is_phase)) {
        return;
    }
    const double inset = typical_line_regulator(bus.kv, 1).taps->band_pu / 2 + spare_pu;
    const double low = std::max(bus.v_min_pu, 1 - usual_band_pu) + inset;
    const double high = std::min(bus.v_max_pu, 1 + usual_band_pu) - inset;
    for (const double set_point : std::set{low, (low + high) / 2, high}) {
        offers.push_back({Kind::regulator, network.buses[fed.parent].id, network.branches[fed.parent_branch].id,
                          tidied(set_point, 6), prices.regulator});
    }
}

bool is_cable(double x_ohm_per_km) {
    return x_ohm_per_km < 0.2;
}

/// Those that lines at that voltage are made of. One that no line is made of goes by its charging, of which a
/// low-voltage conductor has none.
std::vector<Conductor> conductors_for(const Network& network, double kv) {
    std::map<std::string, bool> is_used_here;
    for (const Branch& line : network.branches) {
        is_used_here[line.conductor] |= is_low_voltage(network.buses.at(line.to).kv) == is_low_voltage(kv);
    }
    std::vector<Conductor> conductors = catalogue_of(network);
    std::erase_if(conductors, [&](const Conductor& conductor) {
        const auto used = is_used_here.find(conductor.name);
        return used != is_used_here.end()
                   ? !used->second
                   : (conductor.b_us_per_km == 0 && is_cable(conductor.x_ohm_per_km)) != is_low_voltage(kv);
    });
    return conductors;
}

/// The voltage wanders through the whole band, which must so lie within the limits of the bus that it is held at.
bool suits(const Bus& regulated, double set_point, double band_pu) {
    return set_point - band_pu / 2 - spare_pu >= regulated.v_min_pu &&
           set_point + band_pu / 2 + spare_pu <= regulated.v_max_pu;
}

void offer_taps(Id transformer, const TapChanger& taps, const Bus& regulated, bool controls_act, double cost,
                Measures& offers) {
    if (taps.locked || taps.shifts_only || taps.step_percent == 0) {
        return;
    }
    if (taps.automatic && controls_act) {
        constexpr double step_pu = 0.005;
        const bool compensates = taps.compensation_r_ohm != 0 || taps.compensation_x_ohm != 0;
        for (int step = -10; step <= 10; ++step) {
            if (const double set_point = tidied(1 + step * step_pu);
                set_point != taps.v_set_pu && (compensates || suits(regulated, set_point, taps.band_pu))) {
                offers.push_back(
                    {Kind::tap, Id::none, transformer, set_point, cost, true, std::abs(set_point - taps.v_set_pu)});
            }
        }
        return;
    }
    for (int position = taps.lowest; position <= taps.highest; ++position) {
        if (position != taps.position) {
            offers.push_back({Kind::tap, Id::none, transformer, static_cast<double>(position), cost, false,
                              std::abs((position - taps.position) * taps.step_percent) / 100});
        }
    }
}

} // namespace

void offer_at_bus(const Network& network, const Topology& topology, int row, const Options& options, double output,
                  Measures& offers) {
    const Bus& bus = network.buses[row];
    const Prices& prices = options.prices;
    if (options.allows(Kind::capacitor)) {
        for (const double kvar : !options.bank_sizes_kvar.empty()
                                     ? options.bank_sizes_kvar
                                     : for_voltage(network, bus, {10, 25, 50, 100}, {150, 300, 600, 900, 1200, 1800},
                                                   {2500, 5000, 10e3, 20e3, 40e3})) {
            offers.push_back({Kind::capacitor, bus.id, Id::none, kvar, prices.bank_site + prices.bank_per_kvar * kvar});
        }
    }
    if (options.allows(Kind::regulator)) {
        offer_regulators(network, topology.buses[row], bus, prices, offers);
    }
    if (options.allows(Kind::battery)) {
        for (const double kw : for_voltage(network, bus, {10, 25, 50, 100, 250}, {100, 250, 500, 1000, 2000},
                                           {2000, 5000, 10e3, 20e3, 50e3})) {
            for (const double hours : {2, 4, 8}) {
                offers.push_back({.kind = Kind::battery,
                                  .bus = bus.id,
                                  .size = kw,
                                  .cost = prices.battery(kw, kw * hours),
                                  .energy_kwh = kw * hours,
                                  .output = output});
            }
        }
    }
}

// A line stays overhead or underground, gets no lower a rating, and gains in resistance or in rating.
void offer_conductors(const Network& network, const std::vector<int>& rows, const Prices& prices, Measures& offers) {
    constexpr double least_gain = 0.05;
    const std::array by_level{conductors_for(network, typical_medium_kv), conductors_for(network, typical_low_kv)};
    for (const int row : rows) {
        const Branch& line = network.branches[row];
        const double kv = network.buses.at(line.to).kv;
        const auto [km, is_estimated] = line.kind == BranchKind::line ? length_of(network, line) : LineLength();
        if (km <= 0 || kv <= 0) {
            continue;
        }
        const ZeroSequence ohms = ohms_of(network, line);
        const double rating_a = circuit_rating_kva(network, line) / (std::numbers::sqrt3 * kv);
        const bool is_buried = is_estimated ? is_low_voltage(kv) : is_cable(ohms.x_ohm / km);
        for (const Conductor& conductor : by_level[is_low_voltage(kv) ? 1 : 0]) {
            const bool gains = conductor.r_ohm_per_km * km < (1 - least_gain) * ohms.r_ohm ||
                               (rating_a > 0 && conductor.rating_a > (1 + least_gain) * rating_a);
            const bool fits =
                conductor.matrices.empty() || order_of(conductor.matrices) == conductor_count(line.wiring);
            if (gains && fits && conductor.rating_a >= rating_a && is_cable(conductor.x_ohm_per_km) == is_buried) {
                offers.push_back({.kind = Kind::conductor,
                                  .element = line.id,
                                  .size = km,
                                  .cost = prices.line(km * line.circuits, conductor.rating_a),
                                  .conductor = conductor.name});
            }
        }
        offers.push_back({Kind::conductor, Id::none, line.id, km, prices.line(km, rating_a)});
    }
}

void offer_tap_settings(const Network& network, const Options& options, Measures& offers) {
    const double cost = options.prices.setting;
    const auto offer = [&](const auto& transformer) {
        if (transformer.taps) {
            offer_taps(transformer.id, *transformer.taps, network.buses.at(regulated_bus(transformer)),
                       network.properties.controls_act, cost, offers);
        }
    };
    std::ranges::for_each(network.branches, offer);
    std::ranges::for_each(network.three_windings, offer);
    for (const Generator& source : network.generators) {
        for (int step = -4; step <= 4 && options.source_has_taps; ++step) {
            const double set_point = tidied(1 + step * usual_band_pu / 4);
            if (source.in_service && source.role == GeneratorRole::source && set_point != source.v_set_pu) {
                offers.push_back(
                    {Kind::tap, source.bus, source.id, set_point, cost, true, std::abs(set_point - source.v_set_pu)});
            }
        }
    }
}

} // namespace luciole::reinforcement
