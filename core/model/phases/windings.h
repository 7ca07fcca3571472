#pragma once

#include "core/model/network.h"

// The windings of a transformer that is known only as a balanced circuit or by its nameplate.

namespace luciole {

/// What a winding does with zero-sequence current.
enum class Earthing { earthed_wye, wye, delta, zigzag };

/// From its vector group. Without one, a shift of 30° is taken for a delta on the side of the higher voltage, and
/// anything else for earthed wyes.
std::vector<Earthing> earthings_of(const Network& network, const Branch& transformer);
std::vector<Earthing> earthings_of(const ThreeWinding& transformer);

/// Whether a branch without coils turns one voltage into another.
bool transforms(const Network& network, const Branch& branch);

/// Gives it the coils that come nearest. Its core then hangs on its second winding, where it was in the middle. Returns
/// false if no windings give its phase shift, which is then lost.
bool describe_by_coils(const Network& network, Branch& transformer);
bool describe_by_coils(const Network& network, ThreeWinding& transformer);

} // namespace luciole
