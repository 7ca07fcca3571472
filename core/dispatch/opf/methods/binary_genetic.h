#pragma once

#include "core/search/search.h"

namespace luciole::dispatch {

/// The classic genetic algorithm on strings of bits. Of the settings it reads the population, the iterations, and
/// the genetic rates; the mutation rate is that of a whole coordinate.
SearchResult binary_genetic(const SearchProblem& problem, const SearchSettings& settings, const SearchControl& control);

} // namespace luciole::dispatch
