#include "core/model/per_unit.h"

#include <numbers>

namespace luciole {

double base_kva(const Network& network) {
    return network.properties.base_mva * 1e3;
}

double base_ohm(const Network& network, const Bus& bus) {
    return bus.kv * bus.kv / network.properties.base_mva;
}

double base_ampere(const Network& network, const Bus& bus) {
    return bus.kv > 0 ? base_kva(network) / (std::numbers::sqrt3 * bus.kv) : 0;
}

BranchImpedance impedance_in(ImpedanceUnit unit, const Network& network, const Branch& branch) {
    if (unit == branch.unit) {
        return {branch.r, branch.x, branch.b, branch.g};
    }
    const double base = base_ohm(network, network.buses.at(branch.to));
    if (unit == ImpedanceUnit::ohm) {
        return {branch.r * base, branch.x * base, branch.b / base * 1e6, branch.g / base * 1e6};
    }
    return {branch.r / base, branch.x / base, branch.b * base / 1e6, branch.g * base / 1e6};
}

void convert_impedance(ImpedanceUnit unit, const Network& network, Branch& branch) {
    const BranchImpedance converted = impedance_in(unit, network, branch);
    branch.unit = unit;
    branch.r = converted.r;
    branch.x = converted.x;
    branch.b = converted.b;
    branch.g = converted.g;
}

double circuit_rating_kva(const Network& network, const Branch& branch) {
    if (branch.rating_unit == RatingUnit::kva) {
        return branch.rating;
    }
    return std::numbers::sqrt3 * network.buses.at(branch.from).kv * branch.rating;
}

double rating_kva(const Network& network, const Branch& branch) {
    return circuit_rating_kva(network, branch) * branch.circuits;
}

} // namespace luciole
