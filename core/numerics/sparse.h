#pragma once

#include <memory>
#include <span>
#include <vector>

namespace luciole {

template <class Number>
struct SparseEntry {
    int row = 0;
    int column = 0;
    Number value{};
};

/// A sparse matrix. Entries that share a place add up.
using Entries = std::vector<SparseEntry<double>>;

/// A square matrix in compressed rows: row i has the entries from starts[i] up to starts[i + 1], by rising column.
template <class Number>
struct SparseRows {
    std::vector<int> starts{0};
    std::vector<int> columns;
    std::vector<Number> values;

    int size() const { return static_cast<int>(starts.size()) - 1; }
};

/// Sums the entries that share a place. Defined for double and std::complex<double>.
template <class Number>
SparseRows<Number> assemble(int size, const std::vector<SparseEntry<Number>>& entries);

/// LU factors, by KLU, of real matrices that share one pattern. The pattern is analysed once.
class SparseLu {
public:
    explicit SparseLu(const SparseRows<double>& pattern);
    SparseLu(SparseLu&&) noexcept;
    SparseLu& operator=(SparseLu&&) noexcept;
    ~SparseLu();

    /// False if the matrix is singular.
    bool factor(const SparseRows<double>& matrix);
    /// Faster, for a matrix near the last one: it keeps the pivots.
    bool refactor(const SparseRows<double>& matrix);
    /// Replaces the right-hand side with the solution.
    void solve(std::span<double> values);

private:
    struct Klu;
    std::unique_ptr<Klu> klu_;
};

} // namespace luciole
