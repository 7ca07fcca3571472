#pragma once

#include "core/model/network.h"

// A transformer as its nameplate states it. With S its rating, u its short-circuit voltage and P its load losses, its
// series impedance in per unit of S is r = P / S and x = sqrt(u² - r²).

namespace luciole {

struct Nameplate {
    double rated_kva = 0;
    double short_circuit_percent = 0;
    double load_losses_kw = 0; ///< Copper losses at rated power.
};

/// All zero for a branch with no rating.
Nameplate nameplate_of(const Network& network, const Branch& branch);
/// Gives the branch that rating, which must be above zero, and that impedance. Throws InputError if the losses alone
/// exceed the short-circuit voltage.
void set_nameplate(const Network& network, Branch& branch, const Nameplate& nameplate);
/// Changes the rating, keeping the short-circuit voltage and the share of losses. From or to no rating (0), the
/// impedance stays as it is.
void set_rated_power(const Network& network, Branch& branch, double kva);

/// Makes the branch a transformer that suits the voltages of its buses.
void make_typical_transformer(const Network& network, Branch& branch);

} // namespace luciole
