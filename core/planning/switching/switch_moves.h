#pragma once

#include "core/planning/sizing/workbench.h"
#include "core/planning/switching/exchange_tree.h"
#include "core/search/random.h"

namespace luciole::planning {

/// Searches over switch positions: widely on the fixed-current model, then closely by load flows.
class SwitchMoves {
public:
    explicit SwitchMoves(Workbench& bench) : bench_(bench) {}

    /// Anneals every loop, at so many moves a tie.
    void anneal_all(Plan& plan, int sweeps, Random& random);
    /// Anneals a few neighbouring loops. Returns, by node, whether its current changed.
    std::vector<bool> anneal_region(Plan& plan, Random& random);
    /// Steers away from the limits that the plan breaks. The way to a bus outside its voltage limits is made to look
    /// more resistive, and the rating of an overloaded branch becomes part of the model for good.
    void relieve(ScoredPlan& current, Random& random);
    /// Takes every exchange that a load flow shows to be better, among those that the model cannot rule out, until
    /// there is none or `work_limit` is reached. If `changed` is not empty it starts with the loops through those
    /// nodes. `doubt` multiplies the error allowed to the model. True if the plan improved.
    bool descend(ScoredPlan& current, std::vector<bool> changed, double doubt, double work_limit);

private:
    using Exchange = ExchangeTree::Exchange;

    const ExchangeTree& tree_of(const Plan& plan);
    ExchangeTree tree_within_ratings(const Plan& plan, Random& random);
    void note_overloads(const ExchangeTree& tree, const OperatingPoint& point);
    void trace(ExchangeTree& tree, std::size_t tie);
    bool allowed(const ExchangeTree& tree, const Exchange& exchange) const;
    double error_of(const ExchangeTree& tree, const Exchange& exchange) const;
    void anneal(ExchangeTree& tree, const std::vector<std::size_t>& ties, double hottest, int sweeps, Random& random);
    void settle(ExchangeTree& tree, const std::vector<bool>& free_ties);
    std::vector<Exchange> doubtful_exchanges(const ExchangeTree& tree, bool feasible, double doubt) const;
    bool loop_touches(const std::vector<bool>& nodes) const;
    void mark_loop(std::vector<bool>& nodes) const;

    Workbench& bench_;
    std::optional<std::pair<Plan, ExchangeTree>> last_; ///< A plan and its model, since a search keeps coming back.
    std::vector<double> current_limits_; ///< By branch, for those that have been seen overloaded. Empty until one is.
    ExchangeTree::Loop loop_;
    std::vector<double> weights_;
};

} // namespace luciole::planning
