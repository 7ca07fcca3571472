#include "core/whatif/nose_curve.h"

#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/controls/controls.h"
#include "core/flow/controls/settling.h"

#include <array>

// Each point starts Newton from the last. A step that fails, or moves a voltage so far that it may have jumped to the
// curve's lower half, is halved; so the points crowd together at the nose.

namespace luciole {
namespace {

constexpr double largest_voltage_step = 0.025;
constexpr double nose_precision = 1e-5;
constexpr double largest_scale = 1e4;
constexpr double lowest_voltage = 0.1; ///< Loads that fall with the voltage can take it to nothing without a nose.

class Tracer {
public:
    Tracer(const Network& network, bool q_limits, std::stop_token stop)
        : network_(network), nominal_(make_grid(network, {.q_limits = q_limits})), stop_(std::move(stop)) {}

    NoseCurve run() {
        constexpr double first_step = 0.1;
        constexpr std::array starting_scales{1.0, 0.5, 0.1, 0.01, 0.0};
        // With generators at fixed output, no load at all may have no solution: so start from the present load.
        for (const double first : starting_scales) {
            Point start{first, nominal_};
            scale_demand(start.grid, first);
            if (AcSolution solution = solve_ac(network_, start.grid, {.stop = stop_}); solution.converged) {
                start.voltages = std::move(solution.voltages);
                let_controls_act(start);
                follow(start, -first_step);
                std::ranges::reverse(curve_.scales);
                std::ranges::reverse(curve_.vm_pu);
                record(start);
                curve_.reached_nose = follow(start, first_step);
                break;
            }
        }
        return std::move(curve_);
    }

private:
    struct Point {
        double scale = 0;
        Grid grid;
        Voltages voltages;
    };

    void record(const Point& point) {
        curve_.scales.push_back(point.scale);
        std::vector<double>& buses = curve_.vm_pu.emplace_back();
        for (const int node : nominal_.node_of_bus) {
            buses.push_back(node < 0 ? 0 : magnitude(point.voltages[node]));
        }
    }

    /// Where their steps lead to no solution, the controls stay as they were.
    void let_controls_act(Point& point) const {
        if (nominal_.controls.empty()) {
            return;
        }
        Point moved = point;
        Settling settling(nominal_, order_, point.grid.controls.state.moves, point.grid.controls.state.corrections);
        const bool settled = settle(moved.grid, settling, [&](Grid& grid) {
            NewtonSolver newton(grid);
            const auto solver = [&](const Grid& held, Voltages& voltages) {
                return newton.solve(held, voltages, {.stop = stop_});
            };
            return solve_within_limits(grid, moved.voltages, solver).converged &&
                           newton.is_operable(grid, moved.voltages)
                       ? &moved.voltages
                       : nullptr;
        });
        if (settled) {
            point = std::move(moved);
        }
    }

    /// Returns whether it ended because no further step could be solved.
    bool follow(Point here, double step) {
        constexpr int iterations_per_step = 12;
        constexpr double least_reference_scale = 1e-3;
        constexpr double downward_coarsening = 1e3; // Towards no load, the end need not be found precisely.
        constexpr double no_load_scale = 1e-9;
        constexpr double small_voltage_step = largest_voltage_step / 4;
        constexpr int scale_over_growing_step = 10;
        constexpr double step_growth = 1.5;
        std::optional<NewtonSolver> newton(here.grid);
        const AcSolver solver = [&](const Grid& grid, Voltages& voltages) {
            return newton->solve(grid, voltages, {.iterations = iterations_per_step, .stop = stop_});
        };
        while (!stop_.stop_requested() && here.scale < largest_scale && (step > 0 || here.scale > 0)) {
            if (std::abs(step) <
                nose_precision * std::max(here.scale, least_reference_scale) * (step > 0 ? 1 : downward_coarsening)) {
                return true;
            }
            Point next{here.scale + step < no_load_scale ? 0 : here.scale + step, nominal_, here.voltages};
            scale_demand(next.grid, next.scale);
            set_moves(next.grid, here.grid.controls.state.moves);
            set_corrections(next.grid, here.grid.controls.state.corrections);
            for (std::size_t node = 0; node < next.grid.nodes.size(); ++node) {
                next.grid.nodes[node].held_q = here.grid.nodes[node].held_q;
            }
            double moved = solve_within_limits(next.grid, next.voltages, solver).converged ? 0 : unlimited;
            for (std::size_t node = 0; node < next.voltages.size(); ++node) {
                moved = worse(moved, std::abs(magnitude(next.voltages[node]) - magnitude(here.voltages[node])));
            }
            if (moved <= largest_voltage_step) {
                let_controls_act(next);
                if (next.grid.controls.state.moves != here.grid.controls.state.moves) {
                    newton.emplace(next.grid);
                }
                record(here = std::move(next));
                if (step > 0 &&
                    std::ranges::any_of(here.voltages, [](auto v) { return magnitude(v) < lowest_voltage; })) {
                    return false;
                }
                // A step grows while it moves the voltages little and is small beside the load.
                step *= step > 0 && moved < small_voltage_step && step < here.scale / scale_over_growing_step
                            ? step_growth
                            : 1;
            } else {
                step /= 2;
            }
        }
        return false;
    }

    const Network& network_;
    Grid nominal_;
    ControlOrder order_{nominal_};
    std::stop_token stop_;
    NoseCurve curve_;
};

} // namespace

NoseCurve nose_curve(const Network& network, bool q_limits, const std::stop_token& stop) {
    return Tracer(network, q_limits, stop).run();
}

} // namespace luciole
