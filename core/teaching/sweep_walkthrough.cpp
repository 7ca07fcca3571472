#include "core/flow/balanced/iteration.h"
#include "core/model/per_unit.h"
#include "core/teaching/walkthrough_parts.h"

// The current sweep of core/flow, one branch at a time and saying what it does. Values are per unit and, beyond a
// transformer, referred to the source's side.

namespace luciole::teaching {
namespace {

class SweepRecorder {
public:
    SweepRecorder(const Network& network, const Grid& grid)
        : network_(network), grid_(grid), tree_(require_plain_feeder(grid)), referred_(tree_.size()) {}

    Walkthrough run() {
        constexpr int most_iterations = 25;
        for (int place = 0; place < tree_.size(); ++place) {
            const int parent = tree_.parent[place];
            referred_[place] =
                parent < 0 ? grid_.nodes[tree_.node[place]].v_set / tree_.ratio[place] : referred_[parent];
        }
        add_step(
            {.title = Text::tr("Flat start"),
             .explanation = Text::tr("No voltage is known but the source's, so every bus is given that one. Values "
                                     "are in per unit on %1.")
                                .arg(network_.properties.base_mva, Unit::mva, 0),
             .formula = Text::tr("V_{i} = V_{source}"),
             .numbers = Text::tr("V_{i} = %1").arg(complex_text(referred_[0])),
             .voltages = bus_voltages(network_, grid_, voltages())});
        while (!walk_.converged && done() < most_iterations) {
            const Voltages before = referred_;
            forward(backward());
            check(before);
            if (!std::isfinite(walk_.mismatch_pu.back())) {
                break;
            }
        }
        return std::move(walk_);
    }

private:
    int done() const { return static_cast<int>(walk_.mismatch_pu.size()); }
    const Bus& bus(int place) const { return network_.buses[grid_.nodes[tree_.node[place]].bus]; }
    int branch_row(int place) const { return grid_.branches[tree_.branch[place]].row; }
    Id branch(int place) const { return network_.branches[branch_row(place)].id; }

    void add_step(WalkthroughStep step) {
        step.iterations_done = done();
        walk_.steps.push_back(std::move(step));
    }

    Voltages voltages() const {
        Voltages real(grid_.nodes.size());
        for (int place = 0; place < tree_.size(); ++place) {
            real[tree_.node[place]] = tree_.ratio[place] * referred_[place];
        }
        return real;
    }

    std::vector<Complex> backward() {
        std::vector<Complex> injections;
        scheduled_injections(grid_, voltages(), injections);
        std::vector<Complex> currents(tree_.size());
        for (int place = tree_.size(); place-- > 0;) {
            if (tree_.parent[place] < 0) {
                continue;
            }
            const Complex power =
                std::conj(tree_.shunt[place]) * std::norm(referred_[place]) - injections[tree_.node[place]];
            const Complex beyond = currents[place];
            currents[place] += std::conj(power / referred_[place]);
            currents[tree_.parent[place]] += currents[place];

            const double amperes = base_ampere(network_, bus(place));
            const double size = magnitude(currents[place] / tree_.ratio[place]);
            add_step(
                {.title = Text::tr("Iteration %1: backward, branch %2").arg(done() + 1).arg(branch_row(place) + 1),
                 .explanation =
                     Text::tr("The branch carries the current that bus %1 draws, and that of every branch beyond it.")
                         .arg(bus(place).number),
                 .formula = Text::tr("I_{%1} = (S_{%2} / V_{%2})* + Σ I_{beyond}")
                                .arg(branch_row(place) + 1)
                                .arg(bus(place).number),
                 .numbers = Text::tr("= ((%1) / (%2))* + (%3) = %4")
                                .arg(complex_text(power))
                                .arg(complex_text(referred_[place]))
                                .arg(complex_text(beyond))
                                .arg(complex_text(currents[place])),
                 .elements = {branch(place), bus(place).id},
                 .currents = {{branch(place),
                               amperes > 0 ? Quantity{size * amperes, Unit::ampere} : Quantity{size, Unit::pu}}}});
        }
        return currents;
    }

    void forward(const std::vector<Complex>& currents) {
        for (int place = 0; place < tree_.size(); ++place) {
            const int parent = tree_.parent[place];
            if (parent < 0) {
                continue;
            }
            referred_[place] = referred_[parent] - tree_.z[place] * currents[place];
            std::vector<std::pair<Id, double>> changed;
            for (std::size_t row = 0; row < network_.buses.size(); ++row) {
                if (grid_.node_of_bus[row] == tree_.node[place]) {
                    changed.emplace_back(network_.buses[row].id, magnitude(tree_.ratio[place] * referred_[place]));
                }
            }
            add_step({.title = Text::tr("Iteration %1: forward, branch %2").arg(done() + 1).arg(branch_row(place) + 1),
                      .explanation = Text::tr("Bus %1 has the voltage of bus %2, less the drop along the branch.")
                                         .arg(bus(place).number)
                                         .arg(bus(parent).number),
                      .formula = Text::tr("V_{%1} = V_{%2} − Z_{%3} · I_{%3}")
                                     .arg(bus(place).number)
                                     .arg(bus(parent).number)
                                     .arg(branch_row(place) + 1),
                      .numbers = Text::tr("= (%1) − (%2) · (%3) = %4")
                                     .arg(complex_text(referred_[parent]))
                                     .arg(complex_text(tree_.z[place]))
                                     .arg(complex_text(currents[place]))
                                     .arg(complex_text(referred_[place])),
                      .elements = {branch(place), bus(place).id},
                      .voltages = changed});
        }
    }

    void check(const Voltages& before) {
        int furthest = 0;
        double change = 0;
        for (int place = 0; place < tree_.size(); ++place) {
            if (const double moved = magnitude(referred_[place] - before[place]); !(moved <= change)) {
                change = moved;
                furthest = place;
            }
        }
        walk_.mismatch_pu.push_back(change);
        walk_.converged = change < tolerance_pu;
        add_step(
            {.title = Text::tr("Iteration %1: has it settled?").arg(done()),
             .explanation =
                 walk_.converged
                     ? Text::tr("No voltage moved by more than the tolerance: the load flow has converged.")
                     : Text::tr("The voltages moved, so the loads draw other currents than were assumed. Sweep again."),
             .formula = Text::tr("max |ΔV_{i}| < %1 ?").arg(tolerance_pu),
             .numbers = Text::tr("|ΔV_{%1}| = %2").arg(bus(furthest).number).arg(change),
             .elements = {bus(furthest).id}});
    }

    const Network& network_;
    const Grid& grid_;
    FeederTree tree_;
    Voltages referred_;
    Walkthrough walk_;
};

} // namespace

Walkthrough walk_through_sweep(const Network& network, const Grid& grid) {
    return SweepRecorder(network, grid).run();
}

} // namespace luciole::teaching
