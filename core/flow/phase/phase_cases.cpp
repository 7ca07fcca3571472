#include "core/flow/phase/phase_cases.h"

namespace luciole::phase {

PhaseCases::PhaseCases(const Network& network, const Grid& outline, Accuracy accuracy)
    : network_(network), outline_(outline), accuracy_(accuracy) {}

void PhaseCases::open_branches(const std::vector<int>& open) {
    if (open != open_) {
        open_ = open;
        single_.reset();
        wide_.reset();
        circuit_.reset();
    }
}

void PhaseCases::begin(const GridCases& cases, bool keep_voltages) {
    if (!circuit_) {
        circuit_ = make_circuit(network_, outline_, open_);
    }
    outcomes_.resize(std::max(outcomes_.size(), cases.size()));
    for (std::size_t index = 0; index < cases.size(); ++index) {
        outcomes_[index].summary = {};
        outcomes_[index].controls.moves = outline_.controls.state.moves;
    }
    keeps_voltages_ = keep_voltages;
    kept_size_ = 0;
}

void PhaseCases::solve_jobs(const GridCases& cases, std::span<const LaneGroup::Job> jobs, const std::stop_token& stop) {
    std::optional<LaneGroup>& chosen = jobs.size() > 1 ? wide_ : single_;
    LaneGroup& group =
        chosen ? *chosen : chosen.emplace(outline_, *circuit_, jobs.size() > 1 ? lane_count() : 1, accuracy_);
    const std::size_t width = group.lanes().width;
    group.solve(cases, jobs, stop);
    const std::size_t first_kept = kept_size_;
    kept_size_ += keeps_voltages_ ? (2 * circuit_->gauges.size() + circuit_->meters.size()) * width : 0;
    kept_.resize(std::max(kept_.size(), kept_size_));
    std::array<FlowSummary, most_lanes> summaries;
    measure(group.lanes(), std::span(summaries).first(jobs.size()),
            keeps_voltages_ ? kept_.data() + first_kept : nullptr);
    for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
        const LaneGroup::Lane& solved = group.lane(lane);
        Outcome& outcome = outcomes_[jobs[lane].index];
        summaries[lane].loss /= 1000 * outline_.base_kva;
        outcome.summary = solved.converged ? summaries[lane] : FlowSummary();
        outcome.start = *jobs[lane].moves;
        outcome.controls.moves = solved.converged ? solved.stepping.moves() : outcome.start;
        outcome.controls.corrections = solved.corrections;
        outcome.hunting = solved.stepping.hunting;
        outcome.kept = first_kept + lane;
        outcome.stride = width;
    }
}

void PhaseCases::solve(const GridCases& cases, std::span<const std::vector<int>* const> moves, bool keep_voltages,
                       const std::stop_token& stop) {
    begin(cases, keep_voltages);
    std::vector<LaneGroup::Job> jobs;
    for (std::size_t index = 0; index < cases.size() && !stop.stop_requested(); ++index) {
        jobs.push_back({index, moves.empty() ? &outline_.controls.state.moves : moves[index]});
        if (jobs.size() == lane_count() || index + 1 == cases.size()) {
            solve_jobs(cases, jobs, stop);
            jobs.clear();
        }
    }
}

// Each lane takes a stretch of the cases, guessing that it starts as the first does. Then each stretch is solved again
// from where the one before really ends, but only until it meets a case that started that way already. Controls soon
// forget where they began, so little is solved twice.
void PhaseCases::solve_in_turn(const GridCases& cases, const std::vector<int>& moves, bool keep_voltages,
                               const std::stop_token& stop) {
    begin(cases, keep_voltages);
    const std::size_t stretch = (cases.size() + lane_count() - 1) / lane_count();
    const auto true_start = [&](std::size_t index) {
        return index > 0 ? &outcomes_[index - 1].controls.moves : &moves;
    };
    std::vector<LaneGroup::Job> jobs;
    for (std::size_t step = 0; step < stretch && !stop.stop_requested(); ++step) {
        jobs.clear();
        for (std::size_t index = step; index < cases.size(); index += stretch) {
            jobs.push_back({index, step == 0 ? &moves : true_start(index)});
        }
        solve_jobs(cases, jobs, stop);
    }
    std::vector<std::size_t> seams;
    for (std::size_t index = stretch; index < cases.size(); index += stretch) {
        seams.push_back(index);
    }
    std::array<std::vector<int>, most_lanes> starts;
    while (!stop.stop_requested()) {
        std::erase_if(seams, [&](std::size_t index) {
            return index >= cases.size() || outcomes_[index].start == *true_start(index);
        });
        if (seams.empty()) {
            return;
        }
        jobs.clear();
        for (std::size_t lane = 0; std::size_t& index : seams) {
            starts[lane] = *true_start(index);
            jobs.push_back({index++, &starts[lane++]});
        }
        solve_jobs(cases, jobs, stop);
    }
}

double PhaseCases::vm(std::size_t index, int node) const {
    const int gauge = circuit_->gauge_of_node[node];
    return gauge < 0 ? 1 : furthest_from_nominal(kept(index, 2 * gauge), kept(index, 2 * gauge + 1));
}

void PhaseCases::list_excesses(std::size_t index, std::vector<Excess>& excesses) const {
    excesses.clear();
    std::size_t item = 0;
    for (const Gauge& gauge : circuit_->gauges) {
        excesses.push_back({BreachKind::undervoltage, gauge.node, gauge.v_min - kept(index, item)});
        if (gauge.v_max < unlimited) {
            excesses.push_back({BreachKind::overvoltage, gauge.node, kept(index, item + 1) - gauge.v_max});
        }
        item += 2;
    }
    for (const Meter& meter : circuit_->meters) {
        if (meter.place >= 0) {
            excesses.push_back({BreachKind::overload, meter.place, kept(index, item) - 1});
        }
        ++item;
    }
}

} // namespace luciole::phase
