#include "core/study/reinforcement/price_options.h"

#include "core/study/options/choices.h"
#include "core/study/report/claims.h"

namespace luciole {
namespace {

using reinforcement::Prices;

struct PriceField {
    PricesFor first_for = PricesFor::batteries;
    const char* key = "";
    double Prices::* member = nullptr;
    Unit unit = Unit::dollar;
    Text label;
    Text help;
};

std::vector<PriceField> price_fields(PricesFor purpose) {
    std::vector<PriceField> fields{
        {PricesFor::reinforcement, "switch-cost", &Prices::switch_operation, Unit::dollar, Text::tr("Switch operation"),
         Text::tr("To open or to close one switch.")},
        {PricesFor::reinforcement, "setting-cost", &Prices::setting, Unit::dollar, Text::tr("New setting"),
         Text::tr("To change the setting of a tap changer or an inverter.")},
        {PricesFor::reinforcement, "bank-site-cost", &Prices::bank_site, Unit::dollar, Text::tr("Bank, each site"),
         Text::tr("The fixed cost of a capacitor bank.")},
        {PricesFor::reinforcement, "capacitor-cost", &Prices::bank_per_kvar, Unit::dollar_per_kvar,
         Text::tr("Bank, by size"), Text::tr("The investment in a bank, for each kvar of its rating.")},
        {PricesFor::reinforcement, "regulator-cost", &Prices::regulator, Unit::dollar, Text::tr("Line regulator"),
         Text::tr("The cost of a step voltage regulator, installed.")},
        {PricesFor::reinforcement, "line-site-cost", &Prices::line_site, Unit::dollar, Text::tr("Line, each site"),
         Text::tr("The fixed cost of any work on a line.")},
        {PricesFor::reinforcement, "line-cost", &Prices::line_per_km, Unit::dollar_per_km, Text::tr("Line, by length"),
         Text::tr("For a conductor of 300 A. Half of it is in proportion to the rating.")},
        {PricesFor::batteries, "battery-site-cost", &Prices::battery_site, Unit::dollar, Text::tr("Battery, each site"),
         Text::tr("The fixed cost of a battery.")},
        {PricesFor::batteries, "battery-power-cost", &Prices::battery_per_kw, Unit::dollar_per_kw,
         Text::tr("Battery, by power"), Text::tr("The cost of a battery, for each kW.")},
        {PricesFor::batteries, "battery-energy-cost", &Prices::battery_per_kwh, Unit::dollar_per_kwh,
         Text::tr("Battery, by energy"), Text::tr("The cost of a battery, for each kWh.")},
        {PricesFor::connection, "control-cost", &Prices::curtailment_control, Unit::dollar,
         Text::tr("Curtailment control"), Text::tr("The equipment that curtails the unit.")},
        {PricesFor::connection, "inverter-cost", &Prices::inverter_per_kva, Unit::dollar_per_kw,
         Text::tr("Larger inverter"),
         Text::tr("For each kW of rating that it needs in order to absorb reactive power.")},
        {PricesFor::connection, "energy-price", &Prices::energy_per_mwh, Unit::dollar_per_mwh,
         Text::tr("Curtailed energy"), Text::tr("What the energy that is curtailed would have been worth.")},
        {PricesFor::connection, "discount-rate", &Prices::discount_percent, Unit::percent, Text::tr("Discount rate"),
         Text::tr("The yearly rate at which money is discounted.")},
        {PricesFor::connection, "years", &Prices::years, Unit::year, Text::tr("Life of the unit"),
         Text::tr("For how long the curtailed energy is counted.")}};
    std::erase_if(fields, [purpose](const PriceField& field) { return field.first_for > purpose; });
    return fields;
}

} // namespace

std::vector<Option> price_options(PricesFor purpose) {
    std::vector<Option> options;
    for (const PriceField& field : price_fields(purpose)) {
        options.push_back({.key = field.key,
                           .label = field.label,
                           .help = field.help,
                           .unit = field.unit,
                           .default_value = Prices().*field.member,
                           .min = 0,
                           .max = field.unit == Unit::percent || field.unit == Unit::year ? 100 : 1e12,
                           .group = Text::tr("Prices (examples)")});
    }
    return options;
}

Prices read_prices(const Settings& settings, PricesFor purpose) {
    Prices prices;
    for (const PriceField& field : price_fields(purpose)) {
        prices.*field.member = settings.real(field.key);
    }
    return prices;
}

std::vector<Option> catalogue_options(PricesFor purpose) {
    std::vector<Option> options{
        {.key = "bank-sizes",
         .kind = OptionKind::numbers,
         .label = Text::tr("Bank sizes"),
         .help = Text::tr("The sizes of capacitor bank that can be bought."),
         .unit = Unit::kvar,
         .when_unset = Text::tr("standard"),
         .min = 1e-3,
         .max = 1e9,
         .group = Text::tr("Measures")},
        {.key = "source-taps",
         .kind = OptionKind::flag,
         .label = Text::tr("The source has taps"),
         .help = Text::tr("The voltage of a source may be set from 0.95 to 1.05 pu, in steps of 0.0125."),
         .default_value = false,
         .group = Text::tr("Measures")}};
    append(options, price_options(purpose));
    return options;
}

reinforcement::Options read_catalogue(const Settings& settings, PricesFor purpose) {
    return {.prices = read_prices(settings, purpose),
            .bank_sizes_kvar = settings.numbers("bank-sizes"),
            .source_has_taps = settings.flag("source-taps")};
}

void note_example_prices(Report& report, const Settings& settings, PricesFor purpose) {
    if (std::ranges::any_of(price_fields(purpose),
                            [&](const PriceField& field) { return settings.is_default(field.key); })) {
        assume(report, "example_prices", Text::tr("The prices that you have not set are examples, and no quotation."));
    }
}

void note_estimated_lengths(Report& report) {
    assume(report, "estimated_lengths",
           Text::tr("Lines that have no length were given that of a light conductor with their impedance."));
}

} // namespace luciole
