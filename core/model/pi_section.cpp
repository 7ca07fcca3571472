#include "core/model/pi_section.h"

#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"

#include <numbers>

// A nameplate gives a T section on the second winding's side. In per unit of its rating S, with u the short-circuit
// voltage, P the load losses, i the no-load current and P0 the no-load loss,
//
//     Z = r + j sqrt(u² - r²),  r = P / S          Y = g - j sqrt(i² - g²),  g = P0 / S
//
// and the pi section with k = 1 + Z Y / 4, series Z k and shunt Y / k is the same at its ends. A tap multiplies its
// winding's rated voltage, so one on the second winding changes Z and Y as well as the ratio. Of three windings, each
// leg's impedance is half the sum of its two pairs' less the third pair's, and may be negative.

namespace luciole {
namespace {

using Phasor = std::complex<double>;

constexpr double degrees_per_radian = 180 / std::numbers::pi;

double other_side(double hypotenuse, double side) {
    return std::sqrt(std::max(hypotenuse * hypotenuse - side * side, 0.0));
}

/// For each kVA of base power, so that windings of different ratings can be added.
Phasor impedance_per_kva(double short_circuit_percent, double load_losses_kw, double kva) {
    const double r = load_losses_kw / kva;
    return Phasor(r, std::copysign(other_side(short_circuit_percent / 100, r), short_circuit_percent)) / kva;
}

Phasor magnetising_kva(const Nameplate& nameplate) {
    const double kva = nameplate.no_load_current_percent / 100 * nameplate.rated_kva;
    return {nameplate.no_load_loss_kw, -other_side(kva, nameplate.no_load_loss_kw)};
}

/// `first` and `second` are the rated voltages in per unit of their buses'.
PiSection from_t_section(const Network& network, Phasor z_per_kva, Phasor y_kva, double first, double second) {
    const double base = base_kva(network) * second * second;
    const Phasor k = 1.0 + z_per_kva * y_kva / 4.0;
    return {z_per_kva * base * k, y_kva / base / k, first / second};
}

void apply_tap(PiSection& section, Phasor factor, bool at_first_end) {
    const double size = std::abs(factor);
    section.tap *= at_first_end ? size : 1 / size;
    section.shift_deg += (at_first_end ? 1 : -1) * std::arg(factor) * degrees_per_radian;
    if (!at_first_end) {
        section.z *= size * size;
        section.y /= size * size;
    }
}

double read_table(const std::vector<std::pair<double, double>>& table, double position, double otherwise) {
    if (table.empty()) {
        return otherwise;
    }
    const auto above = std::ranges::lower_bound(table, position, {}, &std::pair<double, double>::first);
    if (above == table.begin() || above == table.end()) {
        return (above == table.begin() ? table.front() : table.back()).second;
    }
    const auto below = above - 1;
    return std::lerp(below->second, above->second, (position - below->first) / (above->first - below->first));
}

} // namespace

Phasor tap_factor(const TapChanger& taps, double position) {
    const double steps = position - taps.neutral;
    const double angle = taps.step_deg / degrees_per_radian;
    const double added = steps * taps.step_percent / 100;
    if (!taps.shifts_only) {
        return 1.0 + added * std::polar(1.0, angle);
    }
    return std::polar(1.0, angle != 0 ? steps * angle : 2 * std::asin(std::clamp(added / 2, -1.0, 1.0)));
}

Nameplate at_tap(Nameplate nameplate, double position) {
    nameplate.short_circuit_percent =
        read_table(nameplate.short_circuit_by_tap, position, nameplate.short_circuit_percent);
    nameplate.load_losses_kw = read_table(nameplate.load_losses_by_tap, position, nameplate.load_losses_kw);
    return nameplate;
}

PiSection pi_section(const Network& network, const Branch& branch, int moved) {
    const double position = branch.taps ? branch.taps->position + moved : 0;
    PiSection section;
    if (branch.coils || !branch.wiring.from_nodes.empty() || !branch.wiring.matrices.empty()) {
        section = balanced_section(network, branch);
    } else if (branch.nameplate) {
        const Nameplate plate = at_tap(*branch.nameplate, position);
        section = from_t_section(network,
                                 impedance_per_kva(plate.short_circuit_percent, plate.load_losses_kw, plate.rated_kva),
                                 magnetising_kva(plate), plate.first_kv / network.buses.at(branch.from).kv,
                                 plate.second_kv / network.buses.at(branch.to).kv);
    } else {
        const BranchImpedance stated = impedance_in(ImpedanceUnit::per_unit, network, branch);
        section = {{stated.r, stated.x}, {stated.g, stated.b}};
    }
    section.tap *= branch.tap;
    section.shift_deg += branch.shift_deg;
    if (branch.circuits != 1) {
        section.z /= branch.circuits;
        section.y *= branch.circuits;
    }
    if (branch.taps) {
        apply_tap(section, tap_factor(*branch.taps, position), branch.taps->winding == Winding::first);
    }
    return section;
}

std::array<PiSection, 3> star_legs(const Network& network, const ThreeWinding& transformer, int moved) {
    const double position = transformer.taps ? transformer.taps->position + moved : 0;
    const Nameplate plate = at_tap(transformer.nameplate, position);
    const Tertiary& more = transformer.tertiary;
    const auto [s1, s2, s3] = winding_ratings_kva(transformer);
    const Phasor z12 = impedance_per_kva(plate.short_circuit_percent, plate.load_losses_kw, std::min(s1, s2));
    const Phasor z13 = impedance_per_kva(more.short_circuit_13_percent, more.load_losses_13_kw, std::min(s1, s3));
    const Phasor z23 = impedance_per_kva(more.short_circuit_23_percent, more.load_losses_23_kw, std::min(s2, s3));
    const std::array z{(z12 + z13 - z23) / 2.0, (z12 + z23 - z13) / 2.0, (z13 + z23 - z12) / 2.0};
    const std::array rated_kv{plate.first_kv, plate.second_kv, more.third_kv};
    const std::array shifts{0.0, transformer.second_shift_deg, transformer.third_shift_deg};

    std::array<PiSection, 3> legs;
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        const auto winding = static_cast<Winding>(leg);
        legs[leg] = from_t_section(network, z[leg], winding == transformer.magnetised ? magnetising_kva(plate) : 0,
                                   plate.first_kv / network.buses.at(transformer.first).kv,
                                   rated_kv[leg] / network.buses.at(transformer.buses()[leg]).kv);
        legs[leg].shift_deg = shifts[leg];
        if (transformer.taps && transformer.taps->winding == winding) {
            const Phasor factor = tap_factor(*transformer.taps, position);
            const bool inner = transformer.taps_at_star_point;
            apply_tap(legs[leg], inner ? 1.0 / factor : factor, (leg == 0) != inner);
        }
    }
    return legs;
}

std::array<double, 3> winding_ratings_kva(const ThreeWinding& transformer) {
    return {transformer.nameplate.rated_kva, transformer.tertiary.second_kva, transformer.tertiary.third_kva};
}

} // namespace luciole
