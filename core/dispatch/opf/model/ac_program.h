#pragma once

#include "core/dispatch/opf/model/opf_model.h"
#include "core/numerics/nonlinear_program.h"

namespace luciole::dispatch {

/// The AC optimal power flow, with exact derivatives. The constraints are each node's P balance, each node's Q
/// balance, the ratings at both ends of branches, and then the linear ones: angle differences, cost segments and caps
/// on sizes.
class AcProgram final : public NonlinearProgram {
public:
    explicit AcProgram(const OpfModel& model);

    double objective(const Vector& x) const override;
    Vector gradient(const Vector& x) const override;
    Vector constraints(const Vector& x) const override;
    Entries jacobian(const Vector& x) const override;
    Entries hessian(const Vector& x, double weight, const Vector& multipliers) const override;

    const OpfModel& model() const { return model_; }
    int balances() const { return 2 * model_.nodes(); }
    int first_cap() const { return first_cap_; }
    /// How far the variables and the constraints other than balances are beyond their ranges, summed. Each may be
    /// out by `tolerance` for nothing.
    double violation(const Vector& x, double tolerance = 0) const;

private:
    int add_row(Range range);
    double loss_weight() const;

    const OpfModel& model_;
    std::vector<int> rating_rows_; ///< By branch: the first of its two, or -1.
    Entries linear_;
    int first_cap_ = 0;
};

} // namespace luciole::dispatch
