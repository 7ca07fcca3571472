#pragma once

#include "core/flow/grid.h"

#include <functional>

// What the controls of balanced and of three-phase networks share.

namespace luciole {

/// How far a value must rise to be in its band: negative above it, and 0 inside.
double outside_band(double value, double low, double high);

/// Brings the inverters of one load flow onto their curves.
class InverterRelaxation {
public:
    InverterRelaxation() = default;
    explicit InverterRelaxation(std::span<const InverterCurves> inverters);

    /// Adds to what an inverter has available.
    void add_available(int inverter, double power) { available_[inverter] += power; }

    /// Moves the corrections towards the curves, given `vm(inverter)`. False once they are on them, or hunt.
    bool relax(std::span<const InverterCurves> inverters, const std::function<double(std::size_t)>& vm,
               std::vector<Complex>& corrections, std::vector<Id>& hunting);
    void restart() { progress_ = {}; }

private:
    struct Progress {
        std::vector<Complex> residuals;
        double share = 1;
        double most_share = 1;
        double least_residual = unlimited;
        int stalled = 0;
        int iterations = 0;
    };

    std::vector<double> available_;
    Progress progress_;
};

/// Tells when taps and banks come back to positions that they have had.
class StepHistory {
public:
    /// Notes a step from `before`, where the controls were that far from their bands. If it closes a cycle, it returns
    /// the controls that moved on the way, and puts `moves` where they were nearest.
    std::vector<std::size_t> find_hunters(const std::vector<int>& before, const std::vector<double>& deviations,
                                          std::vector<int>& moves);

private:
    struct Visit {
        std::vector<int> moves;
        std::vector<double> deviations;
    };

    std::vector<Visit> visits_;
};

} // namespace luciole
