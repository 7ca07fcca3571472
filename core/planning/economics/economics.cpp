#include "core/planning/economics.h"

#include "core/flow/case_solver.h"

#include <numeric>

namespace luciole {
namespace {

constexpr double kwh_per_mwh = 1e3;

} // namespace

double Economics::growth(int year) const {
    return std::pow(1 + growth_percent / 100, year - 1);
}

double Economics::discount(int year) const {
    return std::pow((100 + inflation_percent) / (100 + interest_percent), year);
}

std::size_t Economics::peak_level() const {
    return std::ranges::max_element(levels, {}, &LoadLevel::load) - levels.begin();
}

Complex Economics::loss_value(std::size_t level) const {
    const double energy = levels[level].hours * levels[level].price / kwh_per_mwh;
    return level == peak_level() ? Complex(energy + peak_value, reactive_value) : energy;
}

double Economics::generation_value() const {
    double value = 0;
    for (int year = 1; year <= years; ++year) {
        for (const LoadLevel& level : levels) {
            value += discount(year) * level.hours * (level.price - operation - maintenance) / kwh_per_mwh;
        }
    }
    return value;
}

double Appraisal::npv() const {
    return std::accumulate(cash_flow.begin(), cash_flow.end(), 0.0);
}

std::optional<double> Appraisal::payback_years() const {
    double balance = 0;
    double repaid = 0;
    for (std::size_t year = 0; year < cash_flow.size(); ++year) {
        if (balance < 0 && balance + cash_flow[year] >= 0) {
            repaid = static_cast<double>(year - 1) - balance / cash_flow[year];
        }
        balance += cash_flow[year];
    }
    return balance >= 0 ? std::optional(repaid) : std::nullopt;
}

std::vector<FlowSummary> flows_at(const Network& network, const std::vector<double>& load_scales,
                                  std::stop_token stop) {
    constexpr std::size_t quickly_solved_nodes = 60;
    const Grid grid = make_grid(network, {.by_phase = true});
    GridCases cases;
    for (const double scale : load_scales) {
        cases.add_case(scale);
    }
    CaseSolver solver(network, grid, Persistence::thorough);
    if (grid.nodes.size() <= quickly_solved_nodes) {
        stop = {};
    }
    solver.solve(cases, false, stop);
    std::vector<FlowSummary> flows(cases.size());
    for (std::size_t i = 0; i < flows.size(); ++i) {
        flows[i] = solver.summary(i);
        flows[i].loss *= grid.base_kva;
    }
    return flows;
}

std::vector<FlowSummary> flows_over_years(const Network& network, const Economics& economics, std::size_t level,
                                          std::stop_token stop) {
    std::vector<double> scales;
    for (int year = 1; year <= economics.years; ++year) {
        scales.push_back(economics.levels[level].load * economics.growth(year));
    }
    return flows_at(network, scales, stop);
}

LevelFlows level_flows(const Network& network, const Economics& economics, std::stop_token stop) {
    LevelFlows flows;
    for (std::size_t level = 0; level < economics.levels.size(); ++level) {
        flows.push_back(flows_over_years(network, economics, level, stop));
    }
    return flows;
}

std::optional<Appraisal> appraise(const Economics& economics, const LevelFlows& before, const LevelFlows& after,
                                  const std::vector<double>& generation_kw, double investment) {
    Appraisal appraisal{.investment = investment, .cash_flow = {-investment}};
    for (int year = 1; year <= economics.years; ++year) {
        double& cash = appraisal.cash_flow.emplace_back();
        const auto book = [&](double& account, double dollars, double sign = 1) {
            account += dollars * economics.discount(year);
            cash += sign * dollars * economics.discount(year);
        };
        for (std::size_t i = 0; i < economics.levels.size(); ++i) {
            const FlowSummary& without = before[i][year - 1];
            const FlowSummary& with = after[i][year - 1];
            if (!without.converged || !with.converged) {
                return std::nullopt;
            }
            const LoadLevel& level = economics.levels[i];
            const Complex saved = without.loss - with.loss;
            const double generated_mwh = generation_kw[i] * level.hours / kwh_per_mwh;
            book(appraisal.energy_sold, generated_mwh * level.price);
            book(appraisal.running_costs, generated_mwh * (economics.operation + economics.maintenance), -1);
            book(appraisal.energy_loss_saved, saved.real() * level.hours / kwh_per_mwh * level.price);
            if (i == economics.peak_level()) {
                book(appraisal.peak_loss_saved, saved.real() * economics.peak_value);
                book(appraisal.reactive_loss_saved, saved.imag() * economics.reactive_value);
            }
        }
    }
    return appraisal;
}

} // namespace luciole
