#include "core/flow/switching.h"

#include "core/flow/limits.h"
#include "core/topology/topology.h"

#include <span>
#include <unordered_set>

namespace luciole {
namespace {

/// How far the transformers between a bus and its source turn its voltage.
double shift_from_source_deg(const Network& network, const Topology& topology, int bus) {
    double shift = 0;
    for (; topology.buses[bus].parent >= 0; bus = topology.buses[bus].parent) {
        const TreeBus& place = topology.buses[bus];
        if (place.parent_transformer >= 0) {
            const ThreeWinding& transformer = network.three_windings[place.parent_transformer];
            const auto lag = [&](int row) {
                const Id id = network.buses[row].id;
                return id == transformer.second  ? transformer.second_shift_deg
                       : id == transformer.third ? transformer.third_shift_deg
                                                 : 0;
            };
            shift += lag(bus) - lag(place.parent);
            continue;
        }
        const Branch& branch = network.branches[place.parent_branch];
        const double lag = branch.coils ? pi_section(network, branch).shift_deg : branch.shift_deg;
        shift += branch.to == network.buses[bus].id ? lag : -lag;
    }
    return shift;
}

/// What closing a tie would do, as far as the connections alone tell.
enum class Closing { feeds_a_dead_part, parallels, parallels_unlike_supplies };

Closing closing_of(const Network& network, const Branch& tie) {
    constexpr double same_angle_deg = 0.01;
    const Topology topology = analyse_topology(network);
    const auto from = static_cast<int>(network.buses.row_of(tie.from));
    const auto to = static_cast<int>(network.buses.row_of(tie.to));
    if (!topology.buses[from].energized() || !topology.buses[to].energized()) {
        return Closing::feeds_a_dead_part;
    }
    const double across =
        shift_from_source_deg(network, topology, from) + tie.shift_deg - shift_from_source_deg(network, topology, to);
    const bool alike =
        topology.buses[from].root == topology.buses[to].root && std::abs(std::remainder(across, 360)) < same_angle_deg;
    return alike ? Closing::parallels : Closing::parallels_unlike_supplies;
}

/// The worst limit that `flow` breaks further than both the others do.
std::optional<Breach> worst_beyond(const Network& network, const FlowResult& flow, const FlowResult& one,
                                   const FlowResult& other) {
    const auto beyond = [&](const FlowResult& excused) {
        return excused.converged ? new_breaches(network, flow, excused) : breaches(network, flow);
    };
    std::unordered_set<Id> beyond_other;
    for (const Breach& breach : beyond(other)) {
        beyond_other.insert(breach.element);
    }
    std::vector<Breach> broken = beyond(one);
    std::erase_if(broken, [&](const Breach& breach) { return !beyond_other.contains(breach.element); });
    return broken.empty() ? std::nullopt : std::optional(std::ranges::max(broken, {}, &Breach::excess));
}

class SwitchingCheck {
public:
    SwitchingCheck(Network network, const FlowResult& usual, std::stop_token stop)
        : network_(std::move(network)), usual_(usual), stop_(std::move(stop)) {}

    CheckedSwitching run(std::vector<SwitchOperation> operations) {
        now_ = solve();
        end_ = flow_after(operations);
        for (std::size_t step = 0; step < operations.size(); ++step) {
            std::optional<FlowResult> flow;
            if (step + 1 < operations.size() && operations[step].close && !operations[step + 1].close) {
                flow = order_transfer(std::span(operations).subspan(step, 2));
            }
            network_.branches.at(operations[step].branch).closed = operations[step].close;
            record(step, operations[step], flow ? std::move(*flow) : solve());
        }
        result_.operations = std::move(operations);
        if (stop_.stop_requested()) {
            result_.outcomes.clear();
            result_.problems = {{Severity::warning, "switching_unchecked",
                                 Text::tr("It was stopped before each step of the switching could be solved.")}};
        }
        return std::move(result_);
    }

private:
    FlowResult solve() const {
        if (stop_.stop_requested()) {
            return {};
        }
        if (network_.properties.three_phase) {
            return solve_flow(network_, {.diagnose = false, .stop = stop_});
        }
        // With one loop at most in a feeder, the sweep is several times quicker than the automatic choice.
        constexpr int sweep_iterations = 30;
        FlowResult flow = solve_flow(
            network_,
            {.method = FlowMethod::sweep, .max_iterations = sweep_iterations, .diagnose = false, .stop = stop_});
        return flow.converged && flow.operable ? flow : solve_flow(network_, {.diagnose = false, .stop = stop_});
    }

    FlowResult flow_after(std::span<const SwitchOperation> operations) {
        const auto operate = [&](bool undo) {
            for (const SwitchOperation& operation : operations) {
                network_.branches.at(operation.branch).closed = operation.close != undo;
            }
        };
        operate(false);
        FlowResult flow = solve();
        operate(true);
        return flow;
    }

    /// Puts the opening first unless the loop may be closed. Returns the flow after the first operation, if it found
    /// it.
    std::optional<FlowResult> order_transfer(std::span<SwitchOperation> pair) {
        const Closing closing = closing_of(network_, network_.branches.at(pair[0].branch));
        if (closing == Closing::feeds_a_dead_part) {
            return std::nullopt;
        }
        if (closing == Closing::parallels) {
            FlowResult looped = flow_after(pair.first(1));
            if (looped.converged && (!worst_beyond(network_, looped, now_, now_) ||
                                     !worst_beyond(network_, looped, now_, flow_after(pair)))) {
                return looped;
            }
        }
        std::swap(pair[0], pair[1]);
        return std::nullopt;
    }

    void record(std::size_t step, const SwitchOperation& operation, FlowResult flow) {
        if (stop_.stop_requested()) {
            return;
        }
        SwitchingOutcome& outcome =
            result_.outcomes.emplace_back(SwitchingOutcome{.converged = flow.converged, .vmin_pu = flow.vmin_pu});
        std::vector<int> numbers;
        for (std::size_t row = 0; row < flow.buses.size(); ++row) {
            if (now_.buses[row].energized && !flow.buses[row].energized) {
                outcome.interrupted.push_back(network_.buses[row].id);
                numbers.push_back(network_.buses[row].number);
            }
        }
        const auto add_problem = [&](Severity severity, const char* code, const Text& detail,
                                     std::vector<Id> elements) {
            const Text pattern = operation.close ? Text::tr("Step %1, closing branch %2: %3")
                                                 : Text::tr("Step %1, opening branch %2: %3");
            result_.problems.push_back(
                {severity, code, pattern.arg(step + 1).arg(branch_number(network_, operation.branch)).arg(detail),
                 std::move(elements)});
        };
        if (!outcome.interrupted.empty()) {
            outcome.interrupted_kw = flow.unserved_kw - now_.unserved_kw;
            add_problem(Severity::warning, "supply_interrupted",
                        Text::tr("%1 of load is interrupted until a tie is closed. Buses: %2.")
                            .arg(outcome.interrupted_kw, Unit::kw)
                            .arg(number_list(numbers)),
                        outcome.interrupted);
        }
        if (!flow.converged) {
            add_problem(Severity::warning, "step_not_converged", Text::tr("No solution was found."),
                        {operation.branch});
        } else {
            outcome.highest_loading_percent =
                std::ranges::max(flow.branches, {}, &BranchFlow::loading_percent).loading_percent;
            const std::optional<Breach> breach = worst_beyond(network_, flow, usual_, end_);
            outcome.within_limits = !breach;
            if (breach) {
                add_problem(Severity::warning, "step_beyond_limits", describe(network_, flow, *breach),
                            {breach->element});
            }
        }
        now_ = std::move(flow);
    }

    Network network_;
    const FlowResult& usual_;
    std::stop_token stop_;
    FlowResult now_;
    FlowResult end_;
    CheckedSwitching result_;
};

} // namespace

CheckedSwitching check_switching(Network network, std::vector<SwitchOperation> operations, const FlowResult& usual,
                                 const std::stop_token& stop) {
    constexpr std::size_t quickly_checked_buses = 200; // A stop need not cut these short.
    const bool quick = network.buses.size() <= quickly_checked_buses;
    return SwitchingCheck(std::move(network), usual, quick ? std::stop_token() : stop).run(std::move(operations));
}

} // namespace luciole
