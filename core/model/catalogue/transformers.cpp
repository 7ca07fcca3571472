#include "core/model/catalogue/transformers.h"

#include "core/base/input_error.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/per_unit.h"

namespace luciole {

Nameplate nameplate_of(const Network& network, const Branch& branch) {
    const double kva = rating_kva(network, branch);
    const BranchImpedance system = impedance_in(ImpedanceUnit::per_unit, network, branch);
    const std::complex<double> own = std::complex(system.r, system.x) * kva / base_kva(network);
    return {kva, 100 * std::abs(own), own.real() * kva};
}

void set_nameplate(const Network& network, Branch& branch, const Nameplate& nameplate) {
    constexpr double rounding = 1e-12; // A purely resistive branch must be able to take back its own nameplate.
    const double resistance = nameplate.load_losses_kw / nameplate.rated_kva;
    const double impedance = nameplate.short_circuit_percent / 100;
    if (resistance > impedance * (1 + rounding)) {
        throw InputError(Text::tr("The load losses alone make a short-circuit voltage of %1. It cannot be less.")
                             .arg(100 * resistance, Unit::percent, 2));
    }
    if (nameplate.rated_kva != rating_kva(network, branch)) {
        branch.rating = nameplate.rated_kva;
        branch.rating_unit = RatingUnit::kva;
    }
    convert_impedance(ImpedanceUnit::per_unit, network, branch);
    const double to_system = base_kva(network) / nameplate.rated_kva;
    branch.r = resistance * to_system;
    branch.x = std::sqrt(std::max(impedance * impedance - resistance * resistance, 0.0)) * to_system;
}

void set_rated_power(const Network& network, Branch& branch, double kva) {
    const Nameplate old = nameplate_of(network, branch);
    branch.rating = kva;
    branch.rating_unit = RatingUnit::kva;
    if (old.rated_kva > 0 && kva > 0) {
        set_nameplate(network, branch, {kva, old.short_circuit_percent, old.load_losses_kw * kva / old.rated_kva});
    }
}

void make_typical_transformer(const Network& network, Branch& branch) {
    constexpr Nameplate distribution{630, 4, 6.3};
    constexpr Nameplate substation{20e3, 12, 100};
    constexpr Nameplate transmission{100e3, 12, 500};
    const double secondary_kv = std::min(network.buses.at(branch.from).kv, network.buses.at(branch.to).kv);
    branch.kind = BranchKind::transformer;
    branch.unit = ImpedanceUnit::per_unit;
    set_nameplate(network, branch,
                  is_low_voltage(secondary_kv)                               ? distribution
                  : secondary_kv > high_voltage_from_kv || secondary_kv == 0 ? transmission
                                                                             : substation);
}

} // namespace luciole
