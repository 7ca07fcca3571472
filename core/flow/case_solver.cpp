#include "core/flow/case_solver.h"

#include "core/flow/controls/controls.h"
#include "core/flow/phase/phase_cases.h"

#include <numeric>

namespace luciole {
namespace {

/// In load flows of a full batch of the same buses.
constexpr std::size_t work_of_a_phase_case = 8;

Grid at_moves(Grid grid, const std::vector<int>& moves) {
    set_moves(grid, moves);
    return grid;
}

} // namespace

CaseSolver::Position::Position(const CaseSolver& owner, const std::vector<int>& moves)
    : grid(at_moves(owner.grid_, moves)), solver(owner.network_, grid, owner.persistence_, owner.solution_) {}

CaseSolver::CaseSolver(const Network& network, const Grid& grid, Persistence persistence, Voltages solution)
    : network_(network), grid_(grid), persistence_(persistence), solution_(std::move(solution)),
      fixed_(network, grid, persistence, solution_) {
    if (grid.phases) {
        // A search takes differences between its cases, and does without those that only Newton can solve.
        constexpr phase::Accuracy for_search{.tolerance_pu = 1e-9, .most_passes = 100};
        phases_ = std::make_unique<phase::PhaseCases>(
            network, grid, persistence == Persistence::screening ? for_search : phase::Accuracy{1e-8});
    }
}

CaseSolver::CaseSolver(CaseSolver&&) noexcept = default;
CaseSolver::~CaseSolver() = default;

void CaseSolver::open_branches(const std::vector<int>& open) {
    if (open != open_) {
        open_ = open;
        order_.reset();
    }
    if (phases_) {
        phases_->open_branches(open);
    } else if (!has_controls()) {
        fixed_.open_branches(open);
    }
}

void CaseSolver::solve(const GridCases& cases, bool keep_voltages, const std::stop_token& stop) {
    if (phases_) {
        solve_from(cases, {}, keep_voltages, stop);
    } else if (has_controls()) {
        settlings_.assign(cases.size(), Settling(grid_, order(), grid_.controls.state.moves));
        settle_cases(cases, nullptr, stop);
    } else {
        fixed_.solve(cases, keep_voltages, stop);
        load_flows_ = cases.size();
    }
}

std::size_t CaseSolver::solve_in_turn(const GridCases& cases, const std::vector<int>& moves, bool keep_voltages,
                                      const std::stop_token& stop) {
    if (phases_) {
        phases_->solve_in_turn(cases, moves, keep_voltages, stop);
        settling_work_ += work_of_a_phase_case * cases.size();
        return load_flows_ = cases.size();
    }
    settlings_.assign(cases.size(), Settling(grid_, order(), moves));
    return settle_cases(cases, &moves, stop);
}

void CaseSolver::solve_from(const GridCases& cases, std::span<const std::vector<int>* const> moves, bool keep_voltages,
                            const std::stop_token& stop) {
    if (phases_) {
        phases_->solve(cases, moves, keep_voltages, stop);
        settling_work_ += work_of_a_phase_case * cases.size();
        load_flows_ = cases.size();
        return;
    }
    settlings_.clear();
    for (const std::vector<int>* start : moves) {
        settlings_.emplace_back(grid_, order(), *start);
    }
    settle_cases(cases, nullptr, stop);
}

const FlowSummary& CaseSolver::summary(std::size_t index) const {
    return phases_ ? phases_->outcome(index).summary : has_controls() ? summaries_[index] : fixed_.summary(index);
}

const ControlState& CaseSolver::controls(std::size_t index) const {
    return phases_ ? phases_->outcome(index).controls : settlings_[index].state();
}

const std::vector<Id>& CaseSolver::hunting(std::size_t index) const {
    return phases_ ? phases_->outcome(index).hunting : settlings_[index].hunting();
}

double CaseSolver::vm(std::size_t index, int node) const {
    return phases_ ? phases_->vm(index, node) : magnitude(voltages(index)[node]);
}

const std::vector<Excess>& CaseSolver::phase_excesses(std::size_t index) const {
    phases_->list_excesses(index, excesses_);
    return excesses_;
}

std::span<const Complex> CaseSolver::voltages(std::size_t index) const {
    const std::size_t nodes = grid_.nodes.size();
    return has_controls() ? std::span(voltages_).subspan(index * nodes, nodes) : fixed_.voltages(index);
}

const Grid& CaseSolver::branches_of(std::size_t index) const {
    return has_controls() ? positions_.at(settlings_[index].state().moves).grid : grid_;
}

const Grid& CaseSolver::grid_of(const GridCases& cases, std::size_t index) {
    if (!has_controls()) {
        return fixed_.grid_of(cases, index);
    }
    case_grid_ = branches_of(index);
    cases.apply(index, case_grid_);
    set_corrections(case_grid_, settlings_[index].state().corrections);
    luciole::open_branches(case_grid_, open_);
    return case_grid_;
}

CaseSolver::Position& CaseSolver::position(const std::vector<int>& moves) {
    constexpr std::size_t work_of_a_position = 16;
    const auto [place, is_new] = positions_.try_emplace(moves, *this, moves);
    settling_work_ += is_new ? work_of_a_position : 0;
    return place->second;
}

const ControlOrder& CaseSolver::order() {
    return order_ ? *order_ : order_.emplace(grid_, open_);
}

/// From `settlings_` as they stand. With `until_not`, only up to the first case that leaves those moves.
std::size_t CaseSolver::settle_cases(const GridCases& cases, const std::vector<int>* until_not,
                                     const std::stop_token& stop) {
    constexpr std::size_t most_nodes_kept = 50'000;
    if (positions_.size() * grid_.nodes.size() > most_nodes_kept) {
        positions_.clear();
    }
    for (std::size_t index = 0; index < cases.size() && !grid_.controls.inverters.empty(); ++index) {
        for (const GridCases::Addition& addition : cases.additions(index)) {
            if (addition.inverter >= 0) {
                settlings_[index].add_available(addition.inverter, addition.supply.real());
            }
        }
    }
    summaries_.assign(cases.size(), {});
    voltages_.resize(cases.size() * grid_.nodes.size());
    load_flows_ = 0;

    const auto moves_of = [&](std::size_t index) -> const std::vector<int>& { return settlings_[index].state().moves; };
    std::size_t count = cases.size();
    std::vector<std::size_t> pending(count);
    std::iota(pending.begin(), pending.end(), 0);
    for (std::vector<std::size_t> unsettled; !pending.empty(); pending = std::exchange(unsettled, {})) {
        std::ranges::sort(pending, {}, moves_of);
        for (auto first = pending.begin(); first != pending.end();) {
            const auto last = std::find_if(first, pending.end(),
                                           [&](std::size_t index) { return moves_of(index) != moves_of(*first); });
            solve_alike(cases, {first, last}, unsettled, stop);
            first = last;
        }
        for (const std::size_t index : unsettled) {
            count = until_not != nullptr && moves_of(index) != *until_not ? std::min(count, index + 1) : count;
        }
        std::erase_if(unsettled, [&](std::size_t index) { return index >= count; });
    }
    return count;
}

void CaseSolver::solve_alike(const GridCases& cases, std::span<const std::size_t> indices,
                             std::vector<std::size_t>& unsettled, const std::stop_token& stop) {
    round_.clear();
    for (const std::size_t index : indices) {
        round_.copy_case(cases, index);
        for (std::size_t inverter = 0; const Complex correction : settlings_[index].state().corrections) {
            if (const int node = grid_.controls.inverters[inverter++].node; correction != 0.0) {
                round_.add({node, correction});
            }
        }
    }
    auto& [grid, solver] = position(settlings_[indices.front()].state().moves);
    solver.open_branches(open_);
    solver.solve(round_, true, stop);
    batched_ = solver.batched();
    load_flows_ += indices.size();
    constexpr std::size_t least_batch = 8;
    settling_work_ += std::max(indices.size(), least_batch);
    for (std::size_t k = 0; k < indices.size(); ++k) {
        const std::size_t index = indices[k];
        const bool solved = solver.summary(k).converged;
        if (solved ? settlings_[index].advance(grid, solver.voltages(k))
                   : !stop.stop_requested() && settlings_[index].recover(grid)) {
            unsettled.push_back(index);
        } else if (solved) {
            summaries_[index] = solver.summary(k);
            std::ranges::copy(solver.voltages(k),
                              voltages_.begin() + static_cast<std::ptrdiff_t>(index * grid_.nodes.size()));
        }
    }
}

} // namespace luciole
