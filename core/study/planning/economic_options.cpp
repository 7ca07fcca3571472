#include "core/study/planning/economic_options.h"

#include "core/base/input_error.h"

namespace luciole {
namespace {

const Condition values_money{"objective", {"npv"}};
const Condition holds_at_all_levels{"limits-at-all-levels"};

struct Price {
    const char* key;
    double Economics::* member;
    Unit unit;
    Text label;
    Text help;
};

std::vector<Price> prices() {
    using E = Economics;
    return {
        {"dg-cost", &E::dg_cost, Unit::dollar_per_kw, Text::tr("DG cost"),
         Text::tr("The investment in a DG, for each kW of its rating.")},
        {"capacitor-cost", &E::capacitor_cost, Unit::dollar_per_kvar, Text::tr("Capacitor cost"),
         Text::tr("The investment in a bank, for each kvar of its rating.")},
        {"operation-cost", &E::operation, Unit::dollar_per_mwh, Text::tr("DG operation"),
         Text::tr("What it costs to run a DG.")},
        {"maintenance-cost", &E::maintenance, Unit::dollar_per_mwh, Text::tr("DG maintenance"),
         Text::tr("What it costs to maintain a DG.")},
        {"peak-value", &E::peak_value, Unit::dollar_per_kw, Text::tr("Peak loss value"),
         Text::tr("What each kW of loss saved at the peak is worth, every year.")},
        {"reactive-value", &E::reactive_value, Unit::dollar_per_kvar, Text::tr("Reactive loss value"),
         Text::tr("What each kvar of reactive loss saved at the peak is worth, every year.")},
        {"growth", &E::growth_percent, Unit::percent, Text::tr("Load growth"),
         Text::tr("How much the loads grow each year.")},
        {"inflation", &E::inflation_percent, Unit::percent, Text::tr("Inflation"),
         Text::tr("How much prices rise each year.")},
        {"interest", &E::interest_percent, Unit::percent, Text::tr("Interest"),
         Text::tr("The yearly rate at which money is discounted.")},
    };
}

std::vector<Condition> when_used(const Price& price) {
    if (price.member == &Economics::capacitor_cost) {
        return {{"capacitors"}, {"capacitor-sizes"}};
    }
    if (price.member == &Economics::dg_cost) {
        return {{"dg"}, {"dg-sizes"}};
    }
    return price.member == &Economics::growth_percent ? std::vector{values_money, holds_at_all_levels}
                                                      : std::vector{values_money};
}

std::vector<double> of_default_levels(double LoadLevel::* member) {
    std::vector<double> values;
    for (const LoadLevel& level : Economics().levels) {
        values.push_back(level.*member);
    }
    return values;
}

} // namespace

std::vector<Option> economic_options() {
    std::vector<Option> options;
    for (const Price& price : prices()) {
        const bool rate = price.unit == Unit::percent;
        options.push_back({.key = price.key,
                           .label = price.label,
                           .help = price.help,
                           .unit = price.unit,
                           .default_value = Economics().*price.member,
                           .min = rate ? -50.0 : 0.0,
                           .max = rate ? 100 : 1e9,
                           .shown_when = when_used(price)});
    }
    options.insert(
        options.end(),
        {
            {.key = "years",
             .kind = OptionKind::integer,
             .label = Text::tr("Years"),
             .help = Text::tr("Over how many years the plan is valued."),
             .default_value = static_cast<double>(Economics().years),
             .min = 1,
             .max = 100,
             .shown_when = {values_money, holds_at_all_levels}},
            {.key = "level-loads",
             .kind = OptionKind::numbers,
             .label = Text::tr("Load levels"),
             .help = Text::tr("What the loads are multiplied by at each level. The highest is the peak."),
             .default_value = of_default_levels(&LoadLevel::load),
             .min = 0,
             .max = 100,
             .shown_when = {values_money, holds_at_all_levels}},
            {.key = "level-hours",
             .kind = OptionKind::numbers,
             .label = Text::tr("Hours a year"),
             .help = Text::tr("How long each load level lasts."),
             .unit = Unit::hour,
             .default_value = of_default_levels(&LoadLevel::hours),
             .min = 0,
             .shown_when = {values_money}},
            {.key = "level-prices",
             .kind = OptionKind::numbers,
             .label = Text::tr("Energy prices"),
             .help = Text::tr("The price of energy at each load level."),
             .unit = Unit::dollar_per_mwh,
             .default_value = of_default_levels(&LoadLevel::price),
             .min = 0,
             .max = 1e9,
             .shown_when = {values_money}},
            {.key = "limits-at-all-levels",
             .kind = OptionKind::flag,
             .label = Text::tr("Limits every year"),
             .help = Text::tr("Keep the limits at every load level in every year. Otherwise they hold at the present "
                              "load, and at each level of the first year where the network keeps them now."),
             .default_value = false},
        });
    return options;
}

Economics read_economics(const Settings& settings) {
    Economics economics{.levels = {}, .years = settings.integer("years")};
    for (const Price& price : prices()) {
        economics.*price.member = settings.real(price.key);
    }
    const std::vector<double> loads = settings.numbers("level-loads");
    // Levels that only hold the limits need neither hours nor prices.
    const bool valued = settings.word("objective") == "npv";
    const std::vector<double> hours = valued ? settings.numbers("level-hours") : std::vector(loads.size(), 0.0);
    const std::vector<double> energy_prices = valued ? settings.numbers("level-prices") : hours;
    if (hours.size() != loads.size() || energy_prices.size() != loads.size()) {
        throw InputError(Text::tr("Each load level needs its hours and its price. Levels: %1; hours: %2; prices: %3.")
                             .arg(loads.size())
                             .arg(hours.size())
                             .arg(energy_prices.size()));
    }
    double total_hours = 0;
    for (std::size_t level = 0; level < loads.size(); ++level) {
        total_hours += economics.levels.emplace_back(LoadLevel{loads[level], hours[level], energy_prices[level]}).hours;
    }
    if (constexpr double leap_year_hours = 8784; total_hours > leap_year_hours) {
        throw InputError(
            Text::tr("The load levels last %1 together, which is more than a year.").arg(total_hours, Unit::hour));
    }
    return economics;
}

} // namespace luciole
