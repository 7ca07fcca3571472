#include "core/numerics/sparse.h"

#include <Eigen/SparseCore>
#include <klu.h>

#include <complex>

namespace luciole {

template <class Number>
SparseRows<Number> assemble(int size, const std::vector<SparseEntry<Number>>& entries) {
    if (size == 0) {
        return {};
    }
    std::vector<Eigen::Triplet<Number>> triplets;
    triplets.reserve(entries.size());
    for (const auto& [row, column, value] : entries) {
        triplets.emplace_back(row, column, value);
    }
    Eigen::SparseMatrix<Number, Eigen::RowMajor> matrix(size, size);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    return {{matrix.outerIndexPtr(), matrix.outerIndexPtr() + size + 1},
            {matrix.innerIndexPtr(), matrix.innerIndexPtr() + matrix.nonZeros()},
            {matrix.valuePtr(), matrix.valuePtr() + matrix.nonZeros()}};
}

template SparseRows<double> assemble(int, const std::vector<SparseEntry<double>>&);
template SparseRows<std::complex<double>> assemble(int, const std::vector<SparseEntry<std::complex<double>>>&);

// KLU takes compressed columns, so it factors the transpose. It does not write to its arguments.
struct SparseLu::Klu {
    klu_common common{};
    klu_symbolic* symbolic = nullptr;
    klu_numeric* numeric = nullptr;

    ~Klu() {
        klu_free_numeric(&numeric, &common);
        klu_free_symbolic(&symbolic, &common);
    }
};

namespace {

template <class Value>
Value* raw(const std::vector<Value>& values) {
    return const_cast<Value*>(values.data());
}

} // namespace

SparseLu::SparseLu(const SparseRows<double>& pattern) : klu_(std::make_unique<Klu>()) {
    klu_defaults(&klu_->common);
    klu_->common.btf = 0;    // A connected grid is one block.
    klu_->common.scale = -1; // Pivots are chosen within one of our rows, so scaling those changes nothing.
    if (pattern.size() > 0) {
        klu_->symbolic = klu_analyze(pattern.size(), raw(pattern.starts), raw(pattern.columns), &klu_->common);
    }
}

SparseLu::SparseLu(SparseLu&&) noexcept = default;
SparseLu& SparseLu::operator=(SparseLu&&) noexcept = default;
SparseLu::~SparseLu() = default;

bool SparseLu::factor(const SparseRows<double>& matrix) {
    if (matrix.size() == 0) {
        return true;
    }
    klu_free_numeric(&klu_->numeric, &klu_->common);
    klu_->numeric =
        klu_factor(raw(matrix.starts), raw(matrix.columns), raw(matrix.values), klu_->symbolic, &klu_->common);
    return klu_->numeric != nullptr;
}

bool SparseLu::refactor(const SparseRows<double>& matrix) {
    return (klu_->numeric != nullptr && klu_refactor(raw(matrix.starts), raw(matrix.columns), raw(matrix.values),
                                                     klu_->symbolic, klu_->numeric, &klu_->common) != 0) ||
           factor(matrix);
}

void SparseLu::solve(std::span<double> values) {
    if (!values.empty()) {
        klu_tsolve(klu_->symbolic, klu_->numeric, static_cast<int>(values.size()), 1, values.data(), &klu_->common);
    }
}

} // namespace luciole
