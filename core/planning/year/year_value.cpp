#include "core/planning/year/year_value.h"

#include "core/base/numbers.h"
#include "core/base/workers.h"
#include "core/model/editing/editing.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/year/built_in_years.h"

namespace luciole::planning {
namespace {

constexpr double kwh_per_mwh = 1e3;

/// Of one year of one network.
struct Account {
    double loss_cost = 0;
    double trade = 0; ///< What its batteries earn, less what is curtailed.
    Complex peak_loss_kva;
};

std::optional<Account> account_of(const YearValue& value, Network network, double growth, const std::stop_token& stop) {
    scale_loads(network, growth);
    Timeline timeline(network, value.year.times);
    schedule_flexibility(timeline, stop);
    const Excuses none;
    const StepRun run = StepTrials(timeline, none, stop).run();
    if (!run.complete || !std::ranges::all_of(run.flows, &FlowSummary::converged)) {
        return std::nullopt;
    }
    Account account{.peak_loss_kva = run.flows[value.peak_step].loss * timeline.grid.base_kva};
    for (std::size_t step = 0; step < run.flows.size(); ++step) {
        account.loss_cost += value.kw_values[step] * run.flows[step].loss.real() * timeline.grid.base_kva;
    }
    for (const std::vector<double>& kw : timeline.schedule.battery_kw) {
        account.trade += dot(kw, value.kw_values);
    }
    for (std::size_t step = 0; step < timeline.schedule.dg_cuts.size(); ++step) {
        GridCases unused;
        account.trade -= value.kw_values[step] * timeline.add_case(unused, step).curtailed;
    }
    return account;
}

} // namespace

YearValue::YearValue(const YearBase& base, const Economics& chosen) : year(base.year), economics(chosen) {
    for (const double price : energy_prices(year.network, year.times)) {
        yearly_hours.push_back(year.times.hours(yearly_hours.size()) * hours_in_a_year / year.times.span());
        kw_values.push_back(yearly_hours.back() * price / kwh_per_mwh);
    }
    const std::vector<StepCases::Totals> totals = base.timeline.totals();
    peak_step = std::ranges::max_element(totals, {}, &StepCases::Totals::load) - totals.begin();
    for (int each = 1; each <= economics.years; ++each) {
        discounts += economics.discount(each);
    }
}

double YearValue::generation_value() const {
    const double running =
        (economics.operation + economics.maintenance) * dot(year.unit_output, yearly_hours) / kwh_per_mwh;
    return discounts * (dot(year.unit_output, kw_values) - running);
}

std::optional<Appraisal> YearValue::appraise(const Network& planned, double dg_kw, double investment,
                                             const Control& control) const {
    const int different_years = economics.growth_percent == 0 ? 1 : economics.years;
    std::vector<std::optional<Account>> accounts(2 * static_cast<std::size_t>(different_years));
    Workers(control.threads).for_each(accounts.size(), [&](std::size_t index, unsigned /*worker*/) {
        accounts[index] = account_of(*this, index % 2 == 0 ? year.network : planned,
                                     economics.growth(static_cast<int>(index / 2) + 1), control.stop);
    });
    if (!std::ranges::all_of(accounts, &std::optional<Account>::has_value)) {
        return std::nullopt;
    }
    Appraisal appraisal{.investment = investment, .cash_flow = {-investment}};
    const double sold = dg_kw * dot(year.unit_output, kw_values);
    const double running =
        dg_kw * (economics.operation + economics.maintenance) * dot(year.unit_output, yearly_hours) / kwh_per_mwh;
    for (int each = 1; each <= economics.years; ++each) {
        const std::size_t first = 2 * static_cast<std::size_t>(std::min(each, different_years) - 1);
        const Account& without = *accounts[first];
        const Account& with = *accounts[first + 1];
        double& cash = appraisal.cash_flow.emplace_back();
        const auto book = [&](double& account, double dollars, double sign = 1) {
            account += dollars * economics.discount(each);
            cash += sign * dollars * economics.discount(each);
        };
        const Complex peak_saved = without.peak_loss_kva - with.peak_loss_kva;
        book(appraisal.energy_sold, sold + with.trade - without.trade);
        book(appraisal.running_costs, running, -1);
        book(appraisal.energy_loss_saved, without.loss_cost - with.loss_cost);
        book(appraisal.peak_loss_saved, peak_saved.real() * economics.peak_value);
        book(appraisal.reactive_loss_saved, peak_saved.imag() * economics.reactive_value);
    }
    return appraisal;
}

} // namespace luciole::planning
