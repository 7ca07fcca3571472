#pragma once

#include "core/base/control.h"
#include "core/model/network.h"
#include "core/search/search.h"

// The search for the best bus and size of one DG, kept generation by generation so that it can be watched.

namespace luciole {

struct Candidate {
    double site = 0; ///< From 0 to the number of buses: its whole part is the index of its bus.
    double size_kw = 0;
    double loss_kw = 0; ///< Infinite where the load flow fails.
};

struct Generation {
    std::vector<Candidate> population;
    Candidate best; ///< So far.
    std::int64_t evaluations = 0;
};

struct SearchReplay {
    std::vector<Id> buses; ///< By number.
    double largest_kw = 0;
    /// For each bus, the loss at evenly spaced sizes from 0 to the largest.
    std::vector<std::vector<double>> landscape_kw;
    Candidate lowest; ///< Of the landscape.
    std::vector<Generation> generations;
};

/// Limits are not enforced. Throws InputError if the network is too large to draw, or has no load to supply.
SearchReplay replay_search(const Network& network, Metaheuristic method, const SearchSettings& settings,
                           const Control& control = {});

} // namespace luciole
