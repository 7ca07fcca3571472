#include "core/numerics/interior_point.h"

#include <IpIpoptApplication.hpp>
#include <IpTNLP.hpp>

#include <cmath>
#include <condition_variable>
#include <mutex>

namespace luciole {
namespace {

using Ipopt::Index;
using Ipopt::Number;

/// Lets one thread at a time run Ipopt, whose linear solver keeps global state. A stop ends the wait for it.
class IpoptLock {
public:
    explicit IpoptLock(const std::stop_token& stop) {
        std::unique_lock lock(state().mutex);
        owns_lock_ = state().freed.wait(lock, stop, [] { return !state().taken; });
        state().taken = true;
    }
    IpoptLock(const IpoptLock&) = delete;
    IpoptLock& operator=(const IpoptLock&) = delete;
    ~IpoptLock() {
        if (owns_lock_) {
            const std::scoped_lock lock(state().mutex);
            state().taken = false;
            state().freed.notify_all();
        }
    }

    bool owns_lock() const { return owns_lock_; }

private:
    struct State {
        std::mutex mutex;
        std::condition_variable_any freed;
        bool taken = false;
    };
    static State& state() {
        static State shared;
        return shared;
    }

    bool owns_lock_ = false;
};

/// Ipopt asks once for the places, and from then on for the values.
bool copy_entries(const Entries& entries, Index* rows, Index* columns, Number* values) {
    for (std::size_t k = 0; k < entries.size(); ++k) {
        if (values == nullptr) {
            rows[k] = entries[k].row;
            columns[k] = entries[k].column;
        } else if (values[k] = entries[k].value; !std::isfinite(values[k])) {
            return false;
        }
    }
    return true;
}

class Adapter final : public Ipopt::TNLP {
public:
    Adapter(const NonlinearProgram& program, const Vector& start, const std::stop_token& stop,
            const IterationCallback& on_iteration, NonlinearSolution& solution)
        : program_(program), start_(start), stop_(stop), on_iteration_(on_iteration), solution_(solution) {}

    bool get_nlp_info(Index& n, Index& m, Index& in_jacobian, Index& in_hessian, IndexStyleEnum& style) override {
        n = static_cast<Index>(start_.size());
        m = static_cast<Index>(program_.constraint_ranges().size());
        in_jacobian = static_cast<Index>(program_.jacobian(start_).size());
        in_hessian = static_cast<Index>(program_.hessian(start_, 1, Vector(m)).size());
        style = C_STYLE;
        return true;
    }

    bool get_bounds_info(Index, Number* x_low, Number* x_high, Index, Number* g_low, Number* g_high) override {
        std::ranges::transform(program_.variable_ranges(), x_low, &Range::low);
        std::ranges::transform(program_.variable_ranges(), x_high, &Range::high);
        std::ranges::transform(program_.constraint_ranges(), g_low, &Range::low);
        std::ranges::transform(program_.constraint_ranges(), g_high, &Range::high);
        return true;
    }

    bool get_starting_point(Index, bool, Number* x, bool, Number*, Number*, Index, bool, Number*) override {
        std::ranges::copy(start_, x);
        return true;
    }

    bool eval_f(Index n, const Number* x, bool, Number& value) override {
        value = program_.objective({x, x + n});
        return std::isfinite(value);
    }

    bool eval_grad_f(Index n, const Number* x, bool, Number* gradient) override {
        std::ranges::copy(program_.gradient({x, x + n}), gradient);
        return true;
    }

    bool eval_g(Index n, const Number* x, bool, Index, Number* g) override {
        std::ranges::copy(program_.constraints({x, x + n}), g);
        return true;
    }

    bool eval_jac_g(Index n, const Number* x, bool, Index, Index, Index* rows, Index* columns,
                    Number* values) override {
        return copy_entries(program_.jacobian(values == nullptr ? start_ : Vector(x, x + n)), rows, columns, values);
    }

    bool eval_h(Index n, const Number* x, bool, Number weight, Index m, const Number* multipliers, bool, Index,
                Index* rows, Index* columns, Number* values) override {
        return copy_entries(values == nullptr ? program_.hessian(start_, 1, Vector(m))
                                              : program_.hessian({x, x + n}, weight, {multipliers, multipliers + m}),
                            rows, columns, values);
    }

    bool intermediate_callback(Ipopt::AlgorithmMode mode, Index iteration, Number objective, Number, Number, Number,
                               Number, Number, Number, Number, Index, const Ipopt::IpoptData*,
                               Ipopt::IpoptCalculatedQuantities*) override {
        if (on_iteration_ && mode == Ipopt::RegularMode && iteration > 0) {
            on_iteration_(objective);
        }
        return !stop_.stop_requested();
    }

    void finalize_solution(Ipopt::SolverReturn, Index n, const Number* x, const Number*, const Number*, Index m,
                           const Number*, const Number* multipliers, Number, const Ipopt::IpoptData*,
                           Ipopt::IpoptCalculatedQuantities*) override {
        if (x != nullptr && multipliers != nullptr) {
            solution_.x.assign(x, x + n);
            solution_.multipliers.assign(multipliers, multipliers + m);
        }
    }

private:
    const NonlinearProgram& program_;
    const Vector& start_;
    const std::stop_token& stop_;
    const IterationCallback& on_iteration_;
    NonlinearSolution& solution_;
};

void configure(Ipopt::OptionsList& options, double rounding) {
    constexpr int rounding_margin = 10;
    options.SetStringValue("sb", "yes");
    options.SetIntegerValue("print_level", 0);
    options.SetIntegerValue("max_iter", 300);
    options.SetNumericValue("tol", 1e-8);
    // Across a very short branch that tolerance is out of reach, so a feasible point that no longer moves will do.
    options.SetNumericValue("acceptable_tol", std::max(1e-6, rounding_margin * rounding));
    options.SetNumericValue("acceptable_compl_inf_tol", 1e-6);
    options.SetNumericValue("acceptable_obj_change_tol", 1e-8);
    options.SetIntegerValue("acceptable_iter", 5);
    options.SetNumericValue("constr_viol_tol", 1e-8);
    options.SetNumericValue("acceptable_constr_viol_tol", 1e-6);
    // Moving a voltage back inside its bounds afterwards would upset the reactive power across a short line.
    options.SetNumericValue("bound_relax_factor", 1e-10);
    options.SetStringValue("honor_original_bounds", "no");
    options.SetStringValue("mu_strategy", "adaptive");
    options.SetStringValue("expect_infeasible_problem", "yes");
    // Approximate minimum degree suits networks, and unlike the graph partitioners it is repeatable.
    options.SetIntegerValue("mumps_pivot_order", 0);
    options.SetIntegerValue("mumps_mem_percent", 100);
}

} // namespace

NonlinearSolution solve_by_interior_point(const NonlinearProgram& program, const Vector& start,
                                          const std::stop_token& stop, const IterationCallback& on_iteration) {
    const IpoptLock lock(stop);
    if (!lock.owns_lock()) {
        return {};
    }
    NonlinearSolution solution;
    // Made without a console, and initialised without an options file.
    const Ipopt::SmartPtr<Ipopt::IpoptApplication> ipopt = new Ipopt::IpoptApplication(false);
    configure(*ipopt->Options(), program.rounding());
    if (ipopt->Initialize(std::string()) != Ipopt::Solve_Succeeded) {
        return solution;
    }
    const Ipopt::SmartPtr<Ipopt::TNLP> adapter = new Adapter(program, start, stop, on_iteration, solution);
    const Ipopt::ApplicationReturnStatus status = ipopt->OptimizeTNLP(adapter);
    solution.converged = status == Ipopt::Solve_Succeeded || status == Ipopt::Solved_To_Acceptable_Level;
    return solution;
}

} // namespace luciole
