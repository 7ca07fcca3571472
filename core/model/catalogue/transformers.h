#pragma once

#include "core/model/network.h"

// A transformer as its nameplate states it. One that has only an impedance and a rating is shown the same way: with S
// its rating, u its short-circuit voltage and P its load losses, r = P / S and x = sqrt(u² - r²) in per unit of S.

namespace luciole {

/// Its own at its present tap, or else what its impedance makes: all zero for a branch with no rating.
Nameplate nameplate_of(const Network& network, const Branch& branch);

/// Gives the branch those values, whose rating must be above zero. It keeps a plain impedance unless it has a nameplate
/// already, or the values need one. Throws InputError if the losses alone exceed the short-circuit voltage.
void set_nameplate(const Network& network, Branch& branch, const Nameplate& nameplate);

/// Changes the rating, keeping the short-circuit voltage and the share of losses. From or to no rating (0), the
/// impedance stays as it is.
void set_rated_power(const Network& network, Branch& branch, double kva);

/// Makes the branch a transformer that suits the voltages of its buses.
void make_typical_transformer(const Network& network, Branch& branch);

} // namespace luciole
