#include "core/model/kinds/transformers.h"

#include "core/model/pi_section.h"

namespace luciole {
namespace {

Text short_circuit_fault(double percent, double losses_kw, double kva) {
    constexpr double rounding = 1e-12;
    if (!checks::all_finite({percent, losses_kw})) {
        return checks::not_a_number();
    }
    const double resistive_percent = 100 * std::abs(losses_kw) / kva;
    return resistive_percent > std::abs(percent) * (1 + rounding)
               ? Text::tr("its load losses alone make a short-circuit voltage of %1, which cannot be less")
                     .arg(resistive_percent, Unit::percent, 2)
               : Text();
}

bool is_sound_table(const std::vector<std::pair<double, double>>& table) {
    const auto not_rising = [](const auto& a, const auto& b) { return !(a.first < b.first); };
    return std::ranges::adjacent_find(table, not_rising) == table.end() &&
           std::ranges::all_of(table,
                               [](const auto& point) { return checks::all_finite({point.first, point.second}); });
}

Text first_of(std::initializer_list<Text> faults) {
    const Text* found = std::ranges::find(faults, false, &Text::empty);
    return found == faults.end() ? Text() : *found;
}

} // namespace

Text checks::nameplate_fault(const Nameplate& nameplate, const std::optional<Tertiary>& tertiary) {
    const double kva = nameplate.rated_kva;
    const Tertiary more = tertiary.value_or(Tertiary{kva, kva, nameplate.second_kv});
    const auto rated = {kva, nameplate.first_kv, nameplate.second_kv, more.second_kva, more.third_kva, more.third_kv};
    if (!all_finite(rated) || !all_finite({nameplate.no_load_loss_kw, nameplate.no_load_current_percent})) {
        return not_a_number();
    }
    if (std::min(rated) <= 0) {
        return Text::tr("each winding needs a rated power and a rated voltage above zero");
    }
    if (!is_sound_table(nameplate.short_circuit_by_tap) || !is_sound_table(nameplate.load_losses_by_tap)) {
        return Text::tr("its values by tap position must be numbers, in rising order of position");
    }
    return first_of(
        {short_circuit_fault(nameplate.short_circuit_percent, nameplate.load_losses_kw, std::min(kva, more.second_kva)),
         short_circuit_fault(more.short_circuit_13_percent, more.load_losses_13_kw, std::min(kva, more.third_kva)),
         short_circuit_fault(more.short_circuit_23_percent, more.load_losses_23_kw,
                             std::min(more.second_kva, more.third_kva))});
}

Text checks::tap_fault(const std::optional<TapChanger>& taps, bool three_windings) {
    constexpr int most_steps = 1000;
    if (!taps) {
        return {};
    }
    if (!all_finite({taps->step_percent, taps->step_deg, taps->neutral, taps->position, taps->v_set_pu, taps->band_pu,
                     taps->compensation_r_ohm, taps->compensation_x_ohm, taps->delay_s, taps->v_limit_pu})) {
        return not_a_number();
    }
    if (!three_windings && (taps->winding == Winding::third || taps->regulated == Winding::third)) {
        return Text::tr("its tap changer names a third winding, and it has two");
    }
    if (taps->position < taps->lowest || taps->position > taps->highest) {
        return Text::tr("its tap position must lie between the lowest, %1, and the highest, %2")
            .arg(taps->lowest)
            .arg(taps->highest);
    }
    if (static_cast<double>(taps->highest) - taps->lowest > most_steps) {
        return Text::tr("it has more than %1 steps").arg(most_steps);
    }
    if (!taps->shifts_only &&
        std::min(tap_factor(*taps, taps->lowest).real(), tap_factor(*taps, taps->highest).real()) <= 0) {
        return Text::tr("its tap steps would take away a winding's whole voltage");
    }
    if (taps->most_steps < 1) {
        return Text::tr("its tap changer must be allowed at least one step at a time");
    }
    if (taps->v_set_pu <= 0) {
        return set_point_too_low();
    }
    return taps->band_pu < 0 ? Text::tr("the band of its tap changer cannot be negative") : Text();
}

Text checks::missing_voltage_fault(const Network& network, std::initializer_list<Id> buses) {
    for (const Id id : buses) {
        if (const Bus& bus = network.buses.at(id); bus.kv <= 0) {
            return Text::tr("it needs a nominal voltage at bus %1").arg(bus_label(bus));
        }
    }
    return {};
}

Text ElementTraits<ThreeWinding>::fault(const Network& network, const ThreeWinding& transformer) {
    if (!checks::all_finite({transformer.second_shift_deg, transformer.third_shift_deg})) {
        return checks::not_a_number();
    }
    const auto [first, second, third] = transformer.buses();
    if (first == second || first == third || second == third) {
        return Text::tr("its windings need three different buses");
    }
    return first_of(
        {checks::missing_voltage_fault(network, {first, second, third}),
         checks::nameplate_fault(transformer.nameplate, transformer.tertiary),
         checks::tap_fault(transformer.taps, true),
         transformer.coils ? checks::coils_fault(network, *transformer.coils, transformer.taps, 3) : Text()});
}

} // namespace luciole
