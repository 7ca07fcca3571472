#include "core/model/catalogue/transformers.h"

#include "core/base/input_error.h"
#include "core/model/catalogue/voltage_levels.h"
#include "core/model/per_unit.h"
#include "core/model/pi_section.h"

namespace luciole {

Nameplate nameplate_of(const Network& network, const Branch& branch) {
    if (branch.nameplate) {
        return at_tap(*branch.nameplate, branch.taps ? branch.taps->position : 0);
    }
    const double kva = circuit_rating_kva(network, branch);
    const BranchImpedance system = impedance_in(ImpedanceUnit::per_unit, network, branch);
    const std::complex<double> own = std::complex(system.r, system.x) * kva / base_kva(network);
    return {kva, 100 * std::abs(own), own.real() * kva, network.buses.at(branch.from).kv,
            network.buses.at(branch.to).kv};
}

void set_nameplate(const Network& network, Branch& branch, const Nameplate& nameplate) {
    constexpr double rounding = 1e-12; // A purely resistive branch must be able to take back its own nameplate.
    const double resistance = nameplate.load_losses_kw / nameplate.rated_kva;
    const double impedance = nameplate.short_circuit_percent / 100;
    if (resistance > std::abs(impedance) * (1 + rounding)) {
        throw InputError(Text::tr("The load losses alone make a short-circuit voltage of %1. It cannot be less.")
                             .arg(100 * resistance, Unit::percent, 2));
    }
    const Nameplate old = nameplate_of(network, branch);
    if (nameplate.rated_kva != old.rated_kva) {
        branch.rating = nameplate.rated_kva;
        branch.rating_unit = RatingUnit::kva;
    }
    const auto beyond_impedance = [](const Nameplate& plate) {
        return std::tie(plate.first_kv, plate.second_kv, plate.no_load_loss_kw, plate.no_load_current_percent,
                        plate.vector_group);
    };
    if (branch.nameplate || beyond_impedance(nameplate) != beyond_impedance(old)) {
        branch.nameplate = nameplate;
        if (nameplate.short_circuit_percent != old.short_circuit_percent) {
            branch.nameplate->short_circuit_by_tap.clear();
        }
        if (nameplate.load_losses_kw != old.load_losses_kw) {
            branch.nameplate->load_losses_by_tap.clear();
        }
        branch.r = branch.x = branch.b = branch.g = 0;
        branch.transformer_type.clear();
        return;
    }
    convert_impedance(ImpedanceUnit::per_unit, network, branch);
    const double to_system = base_kva(network) / nameplate.rated_kva;
    branch.r = resistance * to_system;
    branch.x = std::sqrt(std::max(impedance * impedance - resistance * resistance, 0.0)) * to_system;
}

void set_rated_power(const Network& network, Branch& branch, double kva) {
    Nameplate nameplate = nameplate_of(network, branch);
    if (branch.nameplate && kva <= 0) {
        throw InputError(Text::tr("It must be above zero."));
    }
    if (nameplate.rated_kva > 0 && kva > 0) {
        nameplate.load_losses_kw *= kva / nameplate.rated_kva;
        nameplate.no_load_loss_kw *= kva / nameplate.rated_kva;
        nameplate.rated_kva = kva;
        set_nameplate(network, branch, nameplate);
    }
    branch.rating = kva;
    branch.rating_unit = RatingUnit::kva;
}

void make_typical_transformer(const Network& network, Branch& branch) {
    const double first_kv = network.buses.at(branch.from).kv;
    const double second_kv = network.buses.at(branch.to).kv;
    const double lower_kv = std::min(first_kv, second_kv);
    const Nameplate distribution{630, 4, 6.3, first_kv, second_kv};
    const Nameplate substation{20e3, 12, 100, first_kv, second_kv};
    const Nameplate transmission{100e3, 12, 500, first_kv, second_kv};
    branch.kind = BranchKind::transformer;
    branch.unit = ImpedanceUnit::per_unit;
    set_nameplate(network, branch,
                  is_low_voltage(lower_kv)                           ? distribution
                  : lower_kv > high_voltage_from_kv || lower_kv == 0 ? transmission
                                                                     : substation);
}

} // namespace luciole
