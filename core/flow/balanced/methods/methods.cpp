#include "core/flow/balanced/methods/methods.h"

#include "core/flow/balanced/methods/dc.h"
#include "core/flow/balanced/methods/fast_decoupled.h"
#include "core/flow/balanced/methods/gauss_seidel.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/methods/sweep.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/model/names.h"

#include <numbers>

namespace luciole {
namespace {

// Dense matrices of these sizes take about a second.
constexpr std::ptrdiff_t most_compensated = 400;
constexpr std::size_t most_bibc_nodes = 3000;

constexpr int last_resort_iterations = 500;

std::ptrdiff_t count_nodes(const Grid& grid, NodeKind kind) {
    return std::ranges::count(grid.nodes, kind, &Node::kind);
}

std::ptrdiff_t count_loops(const Grid& grid) {
    return std::ssize(grid.branches) - std::ssize(grid.nodes) + count_nodes(grid, NodeKind::source);
}

std::optional<SweepKind> sweep_kind(FlowMethod method) {
    switch (method) {
    case FlowMethod::sweep: return SweepKind::current;
    case FlowMethod::bibc: return SweepKind::bibc;
    case FlowMethod::tellegen: return SweepKind::tellegen;
    case FlowMethod::polynomial: return SweepKind::polynomial;
    default: return std::nullopt;
    }
}

Problem not_applicable(Text message, std::vector<Id> elements = {}) {
    return {Severity::error, "method_not_applicable", std::move(message), std::move(elements)};
}

/// The attempts of one solve, each from its own start.
class Attempts {
public:
    Attempts(const Network& network, Grid& grid, const FlowOptions& options)
        : network_(network), grid_(grid), needs_operable_(options.method == FlowMethod::automatic),
          limits_{options.tolerance_pu, options.max_iterations, options.stop, &mismatches_} {}

    bool sweep(FlowMethod method, int usual_iterations = 0) {
        const FeederTree tree = make_feeder_tree(grid_);
        IterationLimits limits = limits_;
        limits.iterations = limits.iterations > 0 ? limits.iterations : usual_iterations;
        return run(method, {}, [&](const Grid& grid, Voltages& voltages) {
            // A sweep does not keep the reactive powers that held the earlier voltages, so it cannot resume.
            voltages.clear();
            return solve_sweep(*sweep_kind(method), grid, tree, voltages, limits);
        });
    }

    /// Working in currents, it is not misled as Newton can be by a start far from the solution.
    bool sweep_if_it_applies() {
        return !why_inapplicable(FlowMethod::sweep, network_, grid_) &&
               sweep(FlowMethod::sweep, last_resort_iterations);
    }

    bool from_flat(FlowMethod method, Convergence (*solve)(const Grid&, Voltages&, const IterationLimits&)) {
        return run(method, flat_start(grid_),
                   [&](const Grid& grid, Voltages& voltages) { return solve(grid, voltages, limits_); });
    }

    bool newton(std::optional<Voltages> start) {
        if (!start || limits_.stop.stop_requested()) {
            return false;
        }
        return run(FlowMethod::newton, std::move(*start), [&](const Grid& grid, Voltages& voltages) {
            return newton_solver().solve(grid, voltages, limits_);
        });
    }

    std::optional<Voltages> stored_start() const {
        Voltages start;
        for (const Node& node : grid_.nodes) {
            const Bus& bus = network_.buses[node.bus];
            start.push_back(
                std::polar(bus.start_vm_pu > 0 ? bus.start_vm_pu : 1, bus.start_va_deg * std::numbers::pi / 180));
        }
        const bool flat = std::ranges::all_of(start, [](Complex voltage) { return voltage == 1.0; });
        return flat ? std::nullopt : std::optional(std::move(start));
    }

    std::optional<Voltages> dc_start() const {
        const std::optional<GridState> state = solve_dc(grid_);
        if (!state) {
            return std::nullopt;
        }
        Voltages start;
        for (const double angle : state->va) {
            start.push_back(std::polar(1.0, angle));
        }
        return start;
    }

    /// A few decoupled iterations tolerate a start that throws Newton far off.
    std::optional<Voltages> decoupled_start() const {
        if (why_inapplicable(FlowMethod::fast_decoupled, network_, grid_)) {
            return std::nullopt;
        }
        release_reactive_limits(grid_);
        constexpr double rough_tolerance_pu = 1e-3;
        constexpr int rough_iterations = 6;
        Voltages start = flat_start(grid_);
        solve_fast_decoupled(grid_, start,
                             {.tolerance = rough_tolerance_pu, .iterations = rough_iterations, .stop = limits_.stop});
        return start;
    }

    AcSolution take_solution() { return std::move(solution_); }

private:
    NewtonSolver& newton_solver() { return newton_ ? *newton_ : newton_.emplace(grid_); }

    bool run(FlowMethod method, Voltages start, const AcSolver& solve) {
        release_reactive_limits(grid_);
        mismatches_.clear();
        const bool balanced = solve_within_limits(grid_, start, solve).converged;
        const bool operable = balanced && (!suspiciously_low_node(start) || newton_solver().is_operable(grid_, start));
        const bool converged = needs_operable_ ? operable : balanced;
        if (converged || solution_.method != FlowMethod::newton) {
            solution_ = {converged, method, mismatches_, std::move(start), operable};
        }
        return converged;
    }

    const Network& network_;
    Grid& grid_;
    bool needs_operable_; ///< A named method is shown where it lands.
    AcSolution solution_;
    std::vector<double> mismatches_;
    IterationLimits limits_;
    std::optional<NewtonSolver> newton_;
};

bool solve_by(FlowMethod method, Attempts& attempts, const Grid& grid) {
    const auto newton = [&] { return attempts.newton(flat_start(grid)) || attempts.newton(attempts.stored_start()); };
    switch (method) {
    case FlowMethod::automatic: {
        const bool sweep_first = is_nearly_radial(grid);
        return (sweep_first && attempts.sweep(FlowMethod::sweep, quick_sweep_iterations)) || newton() ||
               attempts.newton(attempts.dc_start()) || attempts.newton(attempts.decoupled_start()) ||
               (!is_plain_feeder(grid) && attempts.sweep_if_it_applies());
    }
    case FlowMethod::newton: return newton();
    case FlowMethod::fast_decoupled: return attempts.from_flat(method, solve_fast_decoupled);
    case FlowMethod::gauss_seidel: return attempts.from_flat(method, solve_gauss_seidel);
    default: return attempts.sweep(method);
    }
}

} // namespace

const char* method_key(FlowMethod method) {
    constexpr std::array keys{"auto",   "sweep",          "polynomial",   "tellegen", "bibc",
                              "newton", "fast-decoupled", "gauss-seidel", "dc",       "current-injection"};
    return keys.at(static_cast<std::size_t>(method));
}

Text method_name(FlowMethod method) {
    switch (method) {
    case FlowMethod::automatic: break;
    case FlowMethod::sweep: return Text::tr("Current sweep");
    case FlowMethod::polynomial: return Text::tr("Polynomial sweep");
    case FlowMethod::tellegen: return Text::tr("Tellegen power summation");
    case FlowMethod::bibc: return Text::tr("BIBC/BCBV");
    case FlowMethod::newton: return Text::tr("Newton-Raphson");
    case FlowMethod::fast_decoupled: return Text::tr("Fast decoupled");
    case FlowMethod::gauss_seidel: return Text::tr("Gauss-Seidel");
    case FlowMethod::dc: return Text::tr("DC approximation");
    case FlowMethod::current_injection: return Text::tr("Current injection");
    }
    return Text::tr("Automatic");
}

std::optional<Problem> why_inapplicable(FlowMethod method, const Network& network, const Grid& grid) {
    if (method == FlowMethod::current_injection) {
        return not_applicable(
            Text::tr("Current injection is for three-phase networks. Use the automatic method (auto)."), {});
    }
    if (method == FlowMethod::fast_decoupled) {
        constexpr double least_x_over_r = 1e-6;
        for (const GridBranch& branch : grid.branches) {
            if (std::abs(branch.z.imag()) < least_x_over_r * std::abs(branch.z.real())) {
                const Id id = branch.element;
                return not_applicable(Text::tr("%1 has no reactance, which the fast decoupled method needs in every "
                                               "branch. Use Newton-Raphson (newton).")
                                          .arg(mention(network, id)),
                                      {id});
            }
        }
    }
    if (!sweep_kind(method)) {
        return std::nullopt;
    }
    const std::ptrdiff_t loops = count_loops(grid);
    if (loops > 0 && (method == FlowMethod::polynomial || method == FlowMethod::tellegen)) {
        std::vector<Id> closing;
        for (const int chord : span_grid(grid).chords) {
            closing.push_back(grid.branches[chord].element);
        }
        const Text message = loops == 1 ? Text::tr("%1 needs a radial network, and this one has a loop. Use "
                                                   "Newton-Raphson (newton).")
                                        : Text::tr("%1 needs a radial network, and this one has %2 loops. Use "
                                                   "Newton-Raphson (newton).");
        return not_applicable(message.arg(method_name(method)).arg(loops), std::move(closing));
    }
    if (const std::ptrdiff_t count = loops + count_nodes(grid, NodeKind::voltage); count > most_compensated) {
        return not_applicable(
            Text::tr("%1 takes at most %2 loops and voltage-controlled buses, and this network has %3. "
                     "Use Newton-Raphson (newton).")
                .arg(method_name(method))
                .arg(most_compensated)
                .arg(count));
    }
    if (method == FlowMethod::bibc && grid.nodes.size() > most_bibc_nodes) {
        return not_applicable(
            Text::tr("BIBC/BCBV keeps a full matrix, so it takes at most %1 buses, and this network has "
                     "%2. Use the current sweep (sweep).")
                .arg(most_bibc_nodes)
                .arg(grid.nodes.size()));
    }
    return std::nullopt;
}

bool is_plain_feeder(const Grid& grid) {
    return count_loops(grid) == 0 && count_nodes(grid, NodeKind::voltage) == 0;
}

bool is_nearly_radial(const Grid& grid) {
    constexpr std::ptrdiff_t nodes_to_a_loop = 1000;
    return count_loops(grid) * nodes_to_a_loop <= std::ssize(grid.nodes) && count_nodes(grid, NodeKind::voltage) == 0;
}

AcSolution solve_ac(const Network& network, Grid& grid, const FlowOptions& options) {
    Attempts attempts(network, grid, options);
    solve_by(options.method, attempts, grid);
    return attempts.take_solution();
}

} // namespace luciole
