#pragma once

#include "core/model/network.h"

// The one place where engineering units become per unit on the network's base power, and back.

namespace luciole {

struct BranchImpedance {
    double r = 0;
    double x = 0;
    double b = 0;
    double g = 0;
};

double base_kva(const Network& network);
/// 0 at a bus with no stated voltage, as is `base_ampere`.
double base_ohm(const Network& network, const Bus& bus);
double base_ampere(const Network& network, const Bus& bus);

/// The r, x, b and g of one circuit in that unit, whatever nameplate it has. Converting needs a stated voltage at its
/// `to` bus.
BranchImpedance impedance_in(ImpedanceUnit unit, const Network& network, const Branch& branch);
/// Restates the branch in another unit without changing it electrically.
void convert_impedance(ImpedanceUnit unit, const Network& network, Branch& branch);

/// The rating of one circuit as power at nominal voltage, which in per unit is also the rated current. 0 where there is
/// none.
double circuit_rating_kva(const Network& network, const Branch& branch);

/// Likewise, of all its circuits.
double rating_kva(const Network& network, const Branch& branch);

} // namespace luciole
