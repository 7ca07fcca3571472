#pragma once

#include "core/planning/sizing/search_context.h"
#include "core/planning/switching/exchange_tree.h"
#include "core/search/random.h"

namespace luciole::planning {

/// Searches over switch positions. Annealing explores on ExchangeTree's fixed-current model, which needs no load flows;
/// `descend` then checks the most promising exchanges by load flows.
class SwitchMoves {
public:
    explicit SwitchMoves(SearchContext& context) : context_(context) {}

    /// Simulated annealing of all the open points. Each sweep redraws the open point of every loop once.
    void anneal_all(Plan& plan, int sweeps, Random& random);
    /// Perturbs the plan by annealing the open points of a random set of loops that share nodes, so that most of the
    /// network stays as it is. Returns, by node, whether the current into it changed.
    std::vector<bool> anneal_region(Plan& plan, Random& random);
    /// Looks for switch positions that keep the limits which the plan breaks. In the model, it raises the resistance of
    /// the path to each bus outside its voltage limits, so that load moves off that path. It also adds the rating of
    /// each overloaded branch, which later annealing keeps.
    void repair_violations(ScoredPlan& current, Random& random);
    /// Takes every exchange that a load flow shows to be better, among those that the model cannot rule out, until
    /// there is none or `work_limit` is reached. If `changed` is not empty it starts with the loops through those
    /// nodes. An exchange is ruled out if the model predicts a rise in loss of more than `error_factor` times its own
    /// error margin. True if the plan improved.
    bool descend(ScoredPlan& current, std::vector<bool> changed, double error_factor, double work_limit);

private:
    using Exchange = ExchangeTree::Exchange;

    const ExchangeTree& tree_of(const Plan& plan);
    ExchangeTree tree_within_ratings(const Plan& plan, Random& random);
    void note_overloads(const ExchangeTree& tree, const OperatingPoint& point);
    void trace(ExchangeTree& tree, std::size_t tie);
    bool allowed(const ExchangeTree& tree, const Exchange& exchange) const;
    double error_margin(const ExchangeTree& tree, const Exchange& exchange) const;
    void anneal(ExchangeTree& tree, const std::vector<std::size_t>& ties, double first_temperature, int sweeps,
                Random& random);
    void descend_on_model(ExchangeTree& tree, const std::vector<bool>& free_ties);
    std::vector<Exchange> candidate_exchanges(const ExchangeTree& tree, bool feasible, double error_factor) const;
    bool loop_touches(const std::vector<bool>& nodes) const;
    void mark_loop(std::vector<bool>& nodes) const;

    SearchContext& context_;
    std::optional<std::pair<Plan, ExchangeTree>> last_; ///< A plan and its model, since a search keeps coming back.
    std::vector<double> current_limits_; ///< By branch, for those that have been seen overloaded. Empty until one is.
    ExchangeTree::Loop loop_;
    std::vector<double> weights_;
};

} // namespace luciole::planning
