#include "core/whatif/restoration.h"

#include "core/flow/limits.h"
#include "core/topology/topology.h"

#include <set>

// A breadth-first search over sets of operated switches, by their number. Any radial restoration can be reached by
//   picking up: closing a switch from a live bus to a dark one (one operation),
//   exchanging: closing a tie and opening another switch of its loop (two), and lastly
//   shedding: opening a switch that feeds only buses that the fault had darkened (one).
// Shedding only lowers the load, so a state that restores no more than the best so far is not shed from, nor solved.
// Where a level has more states than the budget allows, those that grow from the least violation are kept.

namespace luciole::whatif {
namespace {

constexpr double negligible_kw = 1e-6;
/// Buses times states, for one level.
constexpr double level_budget = 1.2e6;
constexpr std::size_t least_level_states = 50;
/// Ranks a state with no solution after any that has one.
constexpr double unsolved_excess = 1e6;

double total_excess(const std::vector<Breach>& broken) {
    double total = 0;
    for (const Breach& breach : broken) {
        total += breach.excess;
    }
    return total;
}

/// A voltage limit is usually 0.1 pu from nominal, so that much counts like a whole rating.
double weighted_excess(const std::vector<Breach>& broken) {
    constexpr double voltage_band_pu = 0.1;
    double total = 0;
    for (const Breach& breach : broken) {
        total += breach.kind == BreachKind::overload ? breach.excess : breach.excess / voltage_band_pu;
    }
    return total;
}

using Switching = std::vector<int>; ///< Rows, rising.

struct State {
    Switching operated;
    bool shedding = false;
    double excess = 0;
};

} // namespace

class Restorer::Search {
public:
    /// The owner's network must have the fault isolated.
    Search(Restorer& owner, const Outage& outage)
        : owner_(owner), network_(owner.network_), after_fault_(analyse_topology(network_)) {
        const std::vector<Id>& section = outage.isolation.buses;
        for (const Branch& branch : network_.branches) {
            movable_.push_back(branch.switchable() && branch.id != outage.branch &&
                               !std::ranges::binary_search(section, branch.from) &&
                               !std::ranges::binary_search(section, branch.to));
        }
    }

    void run(Outage& outage) {
        for (std::size_t row = 0; row < network_.buses.size(); ++row) {
            if (owner_.healthy_.buses[row].energized && !after_fault_.buses[row].energized()) {
                outage.dark_buses.push_back(network_.buses[row].id);
                outage.lost_kw += owner_.load_kw_[row];
            }
        }
        reachable_kw_ = reachable();
        levels_.resize(owner_.max_operations_ + 1);
        levels_[0] = {State{}};
        for (std::size_t level = 0; level < levels_.size() && !complete(); ++level) {
            std::vector<State> states = std::move(levels_[level]);
            // The whole level is judged even once all is restored, since another of its states may do so better.
            for (State& state : states) {
                visit(state, &Search::judge);
            }
            std::ranges::stable_sort(states, {}, &State::excess);
            for (State& state : states) {
                if (level + 1 < levels_.size() && !complete()) {
                    visit(state, &Search::expand);
                }
            }
        }
        outage.restored_kw = best_kw_;
        outage.exhaustive = outage.dark_buses.empty() || (!cut_short_ && owner_.healthy_loops_ == 0) ||
                            (complete() && best_.size() <= 1);
        for (const int row : best_) {
            (network_.branches[row].closed ? outage.open : outage.close).push_back(network_.branches[row].id);
        }
    }

private:
    bool complete() const { return best_kw_ >= reachable_kw_ - negligible_kw || owner_.options_.stop.stop_requested(); }
    bool movable(int row) const { return movable_[row]; }

    void operate(const Switching& rows) {
        for (const int row : rows) {
            network_.branches[row].closed = !network_.branches[row].closed;
        }
    }

    void visit(State& state, void (Search::*step)(State&, const Topology&)) {
        if (!owner_.options_.stop.stop_requested()) {
            operate(state.operated);
            (this->*step)(state, analyse_topology(network_));
            operate(state.operated);
        }
    }

    double restored(const Topology& topology) const {
        double kw = 0;
        for (const int bus : topology.order) {
            kw += owner_.healthy_.buses[bus].energized && !after_fault_.buses[bus].energized()
                      ? std::max(0.0, owner_.load_kw_[bus])
                      : 0;
        }
        return kw;
    }

    double reachable() {
        Switching ties;
        for (int row = 0; row < std::ssize(network_.branches); ++row) {
            if (movable(row) && !network_.branches[row].closed) {
                ties.push_back(row);
            }
        }
        operate(ties);
        const double kw = restored(analyse_topology(network_));
        operate(ties);
        return kw;
    }

    /// Whether a bus is live without a phase that its loads had.
    bool strands_a_phase(const FlowResult& flow, const Topology& topology) const {
        double dark_kw = owner_.healthy_.unserved_kw;
        for (std::size_t bus = 0; bus < topology.buses.size(); ++bus) {
            dark_kw +=
                owner_.healthy_.buses[bus].energized && !topology.buses[bus].energized() ? owner_.load_kw_[bus] : 0;
        }
        return network_.properties.three_phase && flow.unserved_kw > dark_kw + negligible_kw;
    }

    void judge(State& state, const Topology& topology) {
        const double kw = restored(topology);
        if (kw < best_kw_ - negligible_kw || kw <= negligible_kw || topology.loops.size() > owner_.healthy_loops_ ||
            (kw <= best_kw_ + negligible_kw && state.operated.size() > best_.size())) {
            return;
        }
        const FlowResult flow = solve_flow(network_, owner_.options_);
        state.excess = flow.converged && !strands_a_phase(flow, topology)
                           ? total_excess(new_breaches(network_, flow, owner_.healthy_))
                           : unsolved_excess + kw;
        // Between equals the higher voltage wins or, where the lowest is elsewhere, the lower loss.
        const bool healthier = std::abs(flow.vmin_pu - best_vmin_) > limit_tolerance ? flow.vmin_pu > best_vmin_
                                                                                     : flow.loss_kw < best_loss_kw_;
        if (state.excess == 0 && (kw > best_kw_ + negligible_kw || healthier)) {
            best_ = state.operated;
            best_kw_ = kw;
            best_vmin_ = flow.vmin_pu;
            best_loss_kw_ = flow.loss_kw;
        }
    }

    void offer(const State& parent, std::initializer_list<int> rows, bool shedding) {
        Switching operated = parent.operated;
        for (const int row : rows) {
            if (!movable(row) || std::ranges::binary_search(parent.operated, row)) {
                return;
            }
            operated.insert(std::ranges::upper_bound(operated, row), row);
        }
        if (operated.size() >= levels_.size()) {
            return;
        }
        std::vector<State>& level = levels_[operated.size()];
        if (static_cast<double>(level.size() * network_.buses.size()) > level_budget &&
            level.size() > least_level_states) {
            cut_short_ = true;
        } else if (seen_.emplace(operated, shedding).second) {
            level.push_back({std::move(operated), shedding});
        }
    }

    void expand(State& state, const Topology& topology) {
        const double kw = restored(topology);
        if (kw > best_kw_ + negligible_kw) {
            offer_shedding(state, topology, kw);
        }
        for (int row = 0; row < std::ssize(network_.branches) && !state.shedding; ++row) {
            const auto [from, to] = owner_.ends_[row];
            const int live_ends = (topology.buses[from].energized() ? 1 : 0) + (topology.buses[to].energized() ? 1 : 0);
            if (network_.branches[row].closed || live_ends == 0) {
                continue;
            }
            if (live_ends == 1) {
                offer(state, {row}, false);
            } else if (!state.operated.empty()) {
                for (const int on_loop : tree_path(topology, from, to)) {
                    offer(state, {row, on_loop}, false);
                }
            }
        }
    }

    void offer_shedding(const State& state, const Topology& topology, double kw) {
        // What opening the branch above each bus would drop; infinite if that includes a bus that never went dark.
        std::vector<double> dropped(topology.buses.size());
        for (auto bus = topology.order.rbegin(); bus != topology.order.rend(); ++bus) {
            const TreeBus& place = topology.buses[*bus];
            dropped[*bus] += after_fault_.buses[*bus].energized()    ? unlimited
                             : owner_.healthy_.buses[*bus].energized ? std::max(0.0, owner_.load_kw_[*bus])
                                                                     : 0;
            if (place.parent >= 0) {
                dropped[place.parent] += dropped[*bus];
                if (place.parent_branch >= 0 && kw - dropped[*bus] > best_kw_ + negligible_kw) {
                    offer(state, {place.parent_branch}, true);
                }
            }
        }
    }

    Restorer& owner_;
    Network& network_;
    Topology after_fault_;
    std::vector<bool> movable_; ///< By branch row.
    double reachable_kw_ = 0;
    std::vector<std::vector<State>> levels_;
    std::set<std::pair<Switching, bool>> seen_;
    bool cut_short_ = false;
    Switching best_;
    double best_kw_ = 0;
    double best_vmin_ = 0;
    double best_loss_kw_ = 0;
};

Restorer::Restorer(const Network& network, const FlowResult& healthy, int max_operations, std::stop_token stop)
    : intact_(network), healthy_(healthy), options_{.diagnose = false, .stop = std::move(stop)},
      max_operations_(max_operations), healthy_loops_(analyse_topology(network).loops.size()),
      load_kw_(network.buses.size()) {
    for (const Load& load : network.loads) {
        load_kw_[network.buses.row_of(load.bus)] += load.in_service ? load.p_kw : 0;
    }
    for (const Branch& branch : network.branches) {
        ends_.emplace_back(network.buses.row_of(branch.from), network.buses.row_of(branch.to));
    }
}

Outage Restorer::study(int faulted_row) {
    Outage outage{.branch = intact_.branches[faulted_row].id};
    outage.isolation = isolate(intact_, outage.branch);
    network_ = intact_;
    carry_out(outage.isolation, network_);
    Search(*this, outage).run(outage);

    std::vector<SwitchOperation> operations;
    for (const auto& [switches, close] : {std::pair{&outage.open, false}, {&outage.close, true}}) {
        std::ranges::transform(*switches, std::back_inserter(operations),
                               [close = close](Id id) { return SwitchOperation{id, close}; });
    }
    if (!operations.empty()) {
        outage.switching = check_switching(network_, operations, healthy_, options_.stop);
    }
    for (const auto& [branch, close] : operations) {
        network_.branches.at(branch).closed = close;
    }

    FlowResult flow = solve_flow(network_, options_);
    if (!flow.converged) {
        flow = solve_flow(network_, {.stop = options_.stop}); // With the slower last resort.
    }
    outage.converged = flow.converged;
    if (flow.converged) {
        const std::vector<Breach> broken = new_breaches(network_, flow, healthy_);
        outage.beyond_limit = broken.empty() ? Id::none : std::ranges::max(broken, {}, &Breach::excess).element;
        outage.within_limits = outage.beyond_limit == Id::none;
        outage.severity = weighted_excess(broken);
        outage.vmin_pu = flow.vmin_pu;
        const auto worst = std::ranges::max_element(flow.branches, {}, &BranchFlow::loading_percent);
        outage.highest_loading_percent = worst->loading_percent;
        outage.most_loaded = worst->loading_percent ? network_.branches[worst - flow.branches.begin()].id : Id::none;
    }
    return outage;
}

} // namespace luciole::whatif
