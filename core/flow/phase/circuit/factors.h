#pragma once

#include <complex>
#include <span>
#include <vector>

// Y = L D Lᵀ for a complex symmetric matrix, with diagonal pivots. A general library cannot do what the solver needs of
// it: work on several cases in vector lanes, pass over the nodes that have no load, and factor again only the last
// columns when a tap moves.

namespace luciole::phase {

/// How often the solver comes back to a bus. The less often, the earlier it is eliminated.
enum class BusUse { passive, loaded, controlled };

/// By minimum degree, but the buses at the end of a feeder or along it go first in the order of their use.
std::vector<int> elimination_order(std::span<const BusUse> uses, std::span<const std::pair<int, int>> neighbours);

/// The places of the lower triangle and its fill. Column j runs from starts[j] to starts[j + 1], with its diagonal
/// first and then by rising row.
struct Pattern {
    Pattern() = default;
    /// `entries` are the pairs of nodes that are coupled, in any order.
    Pattern(int size, std::span<const std::pair<int, int>> entries);

    int size() const { return static_cast<int>(starts.size()) - 1; }
    int place(int one, int other) const {
        int at = starts[std::min(one, other)];
        while (rows[at] != std::max(one, other)) {
            ++at;
        }
        return at;
    }

    std::vector<int> starts{0};
    std::vector<int> rows;
};

/// Turns the columns from `first` up to `last` into those of L, with 1 / D on the diagonal, and the later ones into
/// their Schur complement. `values` begins at the place `offset`.
void eliminate(const Pattern& pattern, int first, int last, std::span<std::complex<double>> values, int offset = 0);

/// Replaces the right-hand side with the solution, once every column is eliminated.
void substitute(const Pattern& pattern, std::span<const std::complex<double>> factors,
                std::span<std::complex<double>> values);

} // namespace luciole::phase
