#pragma once

#include "core/planning/switching/exchange_tree.h"

namespace luciole::planning {

/// Visits every radial configuration within the cap on operations, each once.
///
/// Take the ties in turn. Either the tie stays open for good; or it is closed for good, and of the branches of its
/// loop that are still free, the first few are closed for good and the next is opened for good. That divides all
/// trees among the choices, and no choice is a dead end.
class TreeEnumeration {
public:
    /// Gets a loss that no load flow of the tree can be below, in per unit at nominal load, and a way to ask for its
    /// open branches. Returns false to end the enumeration.
    using Visitor = std::function<bool(double least_loss, const std::function<std::vector<int>()>& open)>;

    explicit TreeEnumeration(const PlanSpace& space);

    /// False if the visitor ended it.
    bool visit_all(const Visitor& visit) { return visit_from(0, tree_.loss(), visit); }

private:
    bool visit_from(std::size_t tie, double loss, const Visitor& visit);

    const PlanSpace& space_;
    ExchangeTree tree_;
    int operations_undoable_;
    std::vector<char> closed_for_good_;
    std::vector<ExchangeTree::Loop> loops_; ///< One for each depth.
    ExchangeTree::Loop way_back_;
};

/// How many ways there are to site the new units.
double count_site_combinations(const PlanSpace& space);

/// Steps through every way to site the new units. Interchangeable units stand in the order of the candidates.
class SiteEnumeration {
public:
    explicit SiteEnumeration(const PlanSpace& space);

    const std::vector<int>& sites() const { return plan_.sites; }
    /// False once all have been seen.
    bool next();

private:
    bool step(std::ptrdiff_t unit);

    const PlanSpace& space_;
    Plan plan_;
    std::vector<int> places_; ///< Among the candidates; -1 for a unit not yet placed.
};

} // namespace luciole::planning
