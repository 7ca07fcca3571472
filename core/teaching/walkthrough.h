#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

#include <complex>
#include <optional>
#include <vector>

// A load flow taken apart into steps that a class can follow. In formulas, _{...} is a subscript.

namespace luciole {

enum class WalkthroughKind { sweep, admittance, bibc, bcbv, jacobian };

struct MatrixView {
    struct Heading {
        Text label;
        Id element = Id::none;
    };

    std::vector<Heading> rows;
    std::vector<Heading> columns;
    bool complex = false;
    std::vector<std::complex<double>> cells; ///< Row after row.

    std::complex<double> at(std::size_t row, std::size_t column) const { return cells[row * columns.size() + column]; }
};

struct WalkthroughStep {
    Text title;
    Text explanation;
    Text formula;
    Text numbers;             ///< The formula again, with its values.
    std::vector<Id> elements; ///< What it works on.
    int iterations_done = 0;
    std::vector<std::pair<Id, double>> voltages;   ///< The buses whose |V| it sets, in per unit.
    std::vector<std::pair<Id, Quantity>> currents; ///< The branches whose |I| it sets.
    std::optional<std::size_t> matrix;             ///< Into Walkthrough::matrices.
};

struct Walkthrough {
    std::vector<WalkthroughStep> steps;
    std::vector<MatrixView> matrices;
    std::vector<double> mismatch_pu; ///< After each iteration.
    bool converged = false;
};

/// Throws InputError if the network is too large to follow, or the method does not apply to it.
Walkthrough walk_through(const Network& network, WalkthroughKind kind);

} // namespace luciole
