#include "core/planning/balancing/phase_balance.h"

#include "core/base/input_error.h"
#include "core/flow/case_solver.h"
#include "core/flow/controls/controls.h"
#include "core/model/progress_throttle.h"

#include <set>

// To the rest of the network, a move takes a power off one phase of a bus and puts it on another. So sets of moves are
// ranked as cases of one grid, with the controls held, by a beam search that adds one move at a time. The best sets of
// each size are then carried out on the network itself, and solved in full.

namespace luciole {
namespace {

using MoveSet = std::vector<int>; ///< Places among the possible moves, in rising order.

/// Cases times buses, in all.
constexpr double ranking_budget = 6e7;
constexpr double verifying_budget = 2e4; ///< Likewise, for each size of set.
/// A further move must gain this share of the starting figure.
constexpr double least_gain = 1e-3;

struct Ranked {
    MoveSet set;
    double value = unlimited;
    bool strains = false; ///< With the controls held, it breaks the limits more.
};

double total_excess(const Network& network, const FlowResult& flow) {
    double total = 0;
    for (const Breach& breach : breaches(network, flow)) {
        total += breach.excess;
    }
    return total;
}

class Balancer {
public:
    Balancer(const Network& network, const BalanceOptions& options, const Control& control, const FlowResult& before)
        : network_(network), options_(options), control_(control), before_(before),
          topology_(analyse_topology(network)), held_(with_controls_held(network, before)),
          grid_(make_grid(held_, {.by_phase = true})), workers_(control.threads), solvers_(workers_.size()),
          allowed_excess_(total_excess(network, before) + limit_tolerance) {
        for (const Tapping& tapping : find_tappings(network, topology_)) {
            const std::optional<Complex> kva = power_of(tapping);
            movable_ += kva ? 1 : 0;
            for (const Nodes& to : kva ? tapping.others : std::vector<Nodes>()) {
                moves_.push_back({tapping, to, kva->real()});
                powers_.push_back(*kva / grid_.base_kva);
            }
        }
    }

    PhaseBalance run(const ProgressCallback& on_progress) {
        const auto buses = static_cast<double>(network_.buses.size());
        const auto width = static_cast<std::size_t>(std::clamp(
            ranking_budget / (buses * static_cast<double>(moves_.size() + 1) * options_.most_moves), 1.0, 400.0));
        const auto verified = static_cast<std::size_t>(std::clamp(verifying_budget / buses, 4.0, 100.0));
        const double start = value_of(before_);
        Ranked best{{}, start};
        std::vector<Ranked> beam(1);
        for (int size = 1; size <= options_.most_moves && !beam.empty() && !control_.stop.stop_requested(); ++size) {
            if (on_progress) {
                on_progress(
                    {.fraction = (size - 1.0) / options_.most_moves, .stage = Text::tr("Trying move %1").arg(size)});
            }
            beam.resize(std::min(beam.size(), width));
            beam = ranked(extended(beam));
            const Ranked found = best_verified(beam, verified);
            if (found.value <
                best.value - least_gain * start * static_cast<double>(found.set.size() - best.set.size())) {
                best = found;
            }
        }
        return in_order(best.set);
    }

private:
    /// Nothing for what is no load or lateral, or carries nothing.
    std::optional<Complex> power_of(const Tapping& tapping) const {
        Complex kva;
        if (network_.loads.contains(tapping.element)) {
            const Power& power = before_.loads[network_.loads.row_of(tapping.element)];
            kva = {power.p_kw, power.q_kvar};
        } else if (const Branch* head = network_.branches.find(tapping.element)) {
            const BranchFlow& flow = before_.branches[network_.branches.row_of(head->id)];
            kva = head->from == tapping.bus ? Complex(flow.p_from_kw, flow.q_from_kvar)
                                            : Complex(flow.p_to_kw, flow.q_to_kvar);
        }
        return std::abs(kva) > limit_tolerance * std::abs(total_load(network_).real()) && kva != 0.0
                   ? std::optional(kva)
                   : std::nullopt;
    }

    double value_of(const FlowResult& flow) const {
        return options_.aim == BalanceAim::least_loss ? flow.loss_kw : flow.phases.most_unbalance_percent;
    }

    std::vector<Ranked> extended(const std::vector<Ranked>& beam) const {
        std::set<MoveSet> sets;
        for (const Ranked& parent : beam) {
            for (int move = 0; move < std::ssize(moves_); ++move) {
                if (std::ranges::none_of(parent.set, [&](int made) {
                        return moves_[made].tapping.element == moves_[move].tapping.element;
                    })) {
                    MoveSet set = parent.set;
                    set.insert(std::ranges::upper_bound(set, move), move);
                    sets.insert(std::move(set));
                }
            }
        }
        std::vector<Ranked> all;
        std::ranges::transform(sets, std::back_inserter(all), [](const MoveSet& set) { return Ranked{set}; });
        return all;
    }

    void add_case(GridCases& cases, const MoveSet& set) const {
        cases.add_case();
        for (const int index : set) {
            const PhaseMove& move = moves_[index];
            const Load* load = network_.loads.find(move.tapping.element);
            const bool is_delta = load != nullptr && load->phasing.connection != Connection::wye;
            const int node = grid_.node_of_bus[network_.buses.row_of(move.tapping.bus)];
            for (const auto& [nodes, sign] : {std::pair(&move.tapping.nodes, 1.0), {&move.to, -1.0}}) {
                const std::size_t legs = is_delta ? 1 : nodes->size();
                for (std::size_t leg = 0; leg < legs; ++leg) {
                    cases.add({.node = node,
                               .supply = sign * powers_[index] / static_cast<double>(legs),
                               .phase = (*nodes)[leg],
                               .back_to = is_delta          ? nodes->back()
                                          : load != nullptr ? load->phasing.neutral
                                                            : usual_neutral_node});
                }
            }
        }
    }

    std::vector<Ranked> ranked(std::vector<Ranked> sets) {
        constexpr std::size_t run = 64;
        run_with_progress(
            workers_, (sets.size() + run - 1) / run, control_.stop, {}, {}, [&](std::size_t task, unsigned worker) {
                CaseSolver& solver = solvers_[worker] ? *solvers_[worker]
                                                      : solvers_[worker].emplace(held_, grid_, Persistence::bracketing);
                const std::span<Ranked> own =
                    std::span(sets).subspan(task * run, std::min(run, sets.size() - task * run));
                GridCases cases;
                cases.measures_unbalance = options_.aim == BalanceAim::least_unbalance;
                std::ranges::for_each(own, [&](const Ranked& each) { add_case(cases, each.set); });
                solver.solve(cases, false, control_.stop);
                for (std::size_t index = 0; index < own.size(); ++index) {
                    if (const FlowSummary& flow = solver.summary(index); flow.converged) {
                        own[index].value = cases.measures_unbalance ? flow.unbalance : flow.loss.real();
                        own[index].strains = flow.violation() > allowed_excess_;
                    }
                }
            });
        std::erase_if(sets, [](const Ranked& each) { return each.value == unlimited; });
        std::ranges::stable_sort(sets, {}, &Ranked::value);
        return sets;
    }

    Network after(const MoveSet& set) const {
        Network moved = network_;
        for (const int index : set) {
            retap(moved, topology_, moves_[index].tapping, moves_[index].to);
        }
        return moved;
    }

    FlowResult flow_after(const MoveSet& set) const { return solve_flow(after(set), {.diagnose = false}); }

    /// The controls may mend what a set strains, so the best few of both sorts are tried.
    Ranked best_verified(const std::vector<Ranked>& sets, std::size_t count) {
        std::vector<Ranked> tried;
        for (std::size_t index = 0; index < sets.size() && tried.size() < 2 * count; ++index) {
            if (index < count || !sets[index].strains) {
                tried.push_back({sets[index].set});
            }
        }
        run_with_progress(workers_, tried.size(), control_.stop, {}, {}, [&](std::size_t index, unsigned /*worker*/) {
            const FlowResult flow = flow_after(tried[index].set);
            if (flow.converged && flow.unserved_kw <= before_.unserved_kw &&
                total_excess(network_, flow) <= allowed_excess_) {
                tried[index].value = value_of(flow);
            }
        });
        return tried.empty() ? Ranked() : std::ranges::min(tried, {}, &Ranked::value);
    }

    PhaseBalance in_order(MoveSet left) {
        PhaseBalance result{movable_, before_, {}, {}, difference(network_, after(left))};
        for (MoveSet made; !left.empty();) {
            std::vector<Ranked> next;
            for (const int move : left) {
                next.push_back({made});
                next.back().set.push_back(move);
            }
            next = ranked(std::move(next));
            made.push_back(next.empty() ? left.front() : next.front().set.back());
            std::erase(left, made.back());
            result.moves.push_back(moves_[made.back()]);
            result.flows.push_back(flow_after(made));
        }
        return result;
    }

    const Network& network_;
    const BalanceOptions& options_;
    const Control& control_;
    const FlowResult& before_;
    Topology topology_;
    Network held_;
    Grid grid_;
    Workers workers_;
    std::vector<std::optional<CaseSolver>> solvers_;
    double allowed_excess_;
    std::size_t movable_ = 0;
    std::vector<PhaseMove> moves_;
    std::vector<Complex> powers_;
};

} // namespace

PhaseBalance balance_phases(const Network& network, const BalanceOptions& options, const Control& control,
                            const ProgressCallback& on_progress) {
    if (!network.properties.three_phase) {
        throw InputError(
            Text::tr("This needs a three-phase network, and this one is balanced. Make it three-phase first "
                     "(--three-phase), and put some loads on one phase."));
    }
    const FlowResult before = solve_flow(network, {.diagnose = false, .stop = control.stop});
    if (!before.converged) {
        throw InputError(control.stop.stop_requested()
                             ? Text::tr("Stopped before the network was solved.")
                             : Text::tr("The network has no solution as it stands. A load flow will say why."));
    }
    return Balancer(network, options, control, before).run(on_progress);
}

} // namespace luciole
