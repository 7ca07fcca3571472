#pragma once

#include "core/model/kinds/equipment.h"

namespace luciole {

constexpr auto file_words(BatteryDuty /*type*/) {
    return std::array{"keep_limits", "shave_peak", "follow_prices", "cut_losses"};
}

template <>
struct ElementTraits<Battery> {
    static constexpr const char* key = "batteries";
    static constexpr const char* word = "battery";
    static constexpr int version = 2;
    static constexpr bool gives_active_power = true;

    static Text plural() { return Text::tr("Batteries"); }
    static Text name(const Network& network, const Battery& battery) {
        return at_its_bus(Text::tr("Battery at bus %1"), network, battery);
    }
    static auto& powers(auto& result) { return result.batteries; }
    static Battery typical(const TypicalSizes& sizes) {
        return {.p_kw = sizes.unit_kw, .energy_kwh = 4 * sizes.unit_kw};
    }

    static constexpr void fields(auto& field) {
        field("bus", &Battery::bus, as::terminal);
        field("name", &Battery::name);
        field("in_service", &Battery::in_service);
        field("p_kw", &Battery::p_kw);
        field("energy_kwh", &Battery::energy_kwh);
        field("output", &Battery::output);
        field("efficiency", &Battery::efficiency);
        field("least_charge", &Battery::least_charge);
        field("most_charge", &Battery::most_charge);
        field("first_charge", &Battery::first_charge);
        field("duty", &Battery::duty);
        field("q_kvar", &Battery::q_kvar);
        field("phasing", &Battery::phasing);
    }

    static Text fault(const Network& /*network*/, const Battery& battery) {
        if (!checks::all_finite({battery.p_kw, battery.q_kvar, battery.energy_kwh, battery.output, battery.efficiency,
                                 battery.least_charge, battery.most_charge, battery.first_charge})) {
            return checks::not_a_number();
        }
        if (battery.p_kw < 0 || battery.energy_kwh < 0) {
            return Text::tr("its power and its energy cannot be negative");
        }
        if (std::abs(battery.output) > 1) {
            return Text::tr("it cannot give or take more than its power");
        }
        if (battery.efficiency <= 0 || battery.efficiency > 1) {
            return Text::tr("its efficiency must be above 0 and at most 100 %");
        }
        return std::ranges::is_sorted(
                   std::array{0.0, battery.least_charge, battery.first_charge, battery.most_charge, 1.0})
                   ? Text()
                   : Text::tr("its least, first and most charge must rise in that order, from 0 to 100 %");
    }

    static Behaviour behaviour(const Battery& battery) {
        return {.supply_kva = {battery.p_kw * battery.output, battery.q_kvar}};
    }
};

} // namespace luciole
