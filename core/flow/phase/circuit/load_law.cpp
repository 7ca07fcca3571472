#include "core/flow/phase/circuit/load_law.h"

#include <utility>

namespace luciole::phase {
namespace {

LoadLaw::Part part_of(const Phasing& phasing, double impedance, double current, double exponent, bool is_reactive) {
    LoadLaw::Part part{impedance, current, 1 - impedance - current, exponent};
    if (exponent == 1 || exponent == 2) {
        (exponent == 1 ? part.current : part.impedance) += std::exchange(part.rest, 0);
        part.exponent = 0;
    }
    const bool is_reactance = phasing.outside == OutsideRange::fixed_reactance && is_reactive;
    const auto at_edge = [&](double u) {
        return phasing.outside == OutsideRange::continuous ? part.within(u) : is_reactance ? 1 : 1 / (u * u);
    };
    part.above = std::isfinite(phasing.v_max_pu) ? at_edge(phasing.v_max_pu) : 0;
    if (const double edge = phasing.v_min_pu; edge > phasing.v_low_pu) {
        const double low = phasing.outside == OutsideRange::fixed_reactance ? 0 : phasing.v_low_pu;
        part.slope = (at_edge(edge) * edge - low) / (edge - low);
        part.offset = low * (1 - part.slope);
    }
    return part;
}

} // namespace

double LoadLaw::Part::within(double u) const {
    return impedance + current / u + rest * (exponent == 0 ? 1 / (u * u) : std::pow(u, exponent - 2));
}

LoadLaw::LoadLaw(const Phasing& phasing, double p_exponent, double q_exponent, const ZipShares& zip)
    : p(part_of(phasing, zip.p_impedance, zip.p_current, p_exponent, false)),
      q(part_of(phasing, zip.q_impedance, zip.q_current, q_exponent, true)), v_low(phasing.v_low_pu),
      v_min(phasing.v_min_pu), v_max(phasing.v_max_pu), cut_off(phasing.cut_off_pu),
      is_constant_power(p_exponent == 0 && q_exponent == 0 && zip == ZipShares() && cut_off == 0),
      jumps(phasing.outside != OutsideRange::continuous) {}

std::pair<double, double> LoadLaw::at(double u) const {
    if (u <= v_low) {
        return {1, 1};
    }
    const double share = cut_off > 0 ? (1 + std::tanh(cut_off_sharpness * (u - cut_off))) / 2 : 1;
    const auto factor = [&](const Part& part) {
        return share * (u <= v_min ? part.slope + part.offset / u : u > v_max ? part.above : part.within(u));
    };
    return {factor(p), factor(q)};
}

} // namespace luciole::phase
