#include "core/io/opendss/read/building.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <numbers>
#include <set>

namespace luciole::dss {
namespace {

/// In a network, no delay at all means that a control takes its turn by its place on the feeder.
double stated_delay(double seconds) {
    constexpr double instant = 1e-6;
    return std::max(seconds, instant);
}

Id sensed_bus(const Building& building, const BusName& name) {
    const Id bus = building.find_bus(name.bus);
    if (bus == Id::none && !name.bus.empty()) {
        throw Refusal{Text::tr("There is no bus “%1”.").arg(excerpt(name.bus))};
    }
    return bus;
}

/// At another bus, a control names its phase by the number of the node.
SensedPhase phase_at(const BusName& bus, SensedPhase phase) {
    const auto place = static_cast<std::size_t>(phase);
    return phase <= SensedPhase::third && place < bus.nodes.size() && is_phase(bus.nodes[place])
               ? static_cast<SensedPhase>(bus.nodes[place] - 1)
               : phase;
}

TapChanger tap_changer(const RegControl& control, Coils& coils) {
    constexpr double most_steps = 1000;
    constexpr double rounding = 1e-7;
    const Winding& winding = control.transformer->windings[control.tapped];
    const auto steps_to = [&](double tap) {
        const double steps = (tap - 1) / winding.step();
        return std::abs(steps - std::round(steps)) < rounding ? std::round(steps) + 0.0 : steps;
    };
    const double position = steps_to(winding.tap);
    const double lowest = std::min(std::ceil(steps_to(winding.least_tap)), std::floor(position));
    const double highest = std::max(std::floor(steps_to(winding.most_tap)), std::ceil(position));
    if (!(winding.step() > 0 && std::max(-lowest, highest) <= most_steps)) {
        throw Refusal{Text::tr("The taps of its transformer need a range, in no more than %1 steps.").arg(most_steps)};
    }
    coils.windings[control.tapped].tap = 1;
    const double per_volt = control.pt_ratio / coil_volts(coils, coils.windings[control.winding]);
    const double per_sensed_volt =
        per_volt *
        (!control.bus.bus.empty() && control.remote_pt_ratio > 0 ? control.remote_pt_ratio / control.pt_ratio : 1);
    const double ohms_per_volt = control.r != 0 || control.x != 0 ? control.pt_ratio / control.ct_amperes : 0;
    return {.winding = static_cast<luciole::Winding>(control.tapped),
            .step_percent = std::round(100 * winding.step() * 1e12) / 1e12,
            .lowest = static_cast<int>(lowest),
            .highest = static_cast<int>(highest),
            .position = position,
            .automatic = true,
            .locked = !control.enabled || control.most_steps < 1,
            .regulated = static_cast<luciole::Winding>(control.winding),
            .v_set_pu = control.volts * per_sensed_volt,
            .band_pu = control.band * per_sensed_volt,
            .compensation_r_ohm = control.r * ohms_per_volt,
            .compensation_x_ohm = control.x * ohms_per_volt,
            .delay_s = stated_delay(control.delay),
            .most_steps = static_cast<int>(std::clamp(control.most_steps, 1.0, most_steps)),
            .sensed_phase = phase_at(control.bus, control.phase),
            .v_limit_pu = control.limit_volts * per_volt};
}

void add_regulator(Building& building, const RegControl& control) {
    if (control.transformer == nullptr ||
        std::max(control.winding, control.tapped) >= std::ssize(control.transformer->windings)) {
        throw Refusal{Text::tr("A regulator's control needs a transformer that has its winding.")};
    }
    const auto add_to = [&](auto& transformer) {
        if (transformer.taps) {
            building.remark(Severity::warning, "not_modelled",
                            Text::tr("%1 is a second control of the same element, and was left out."));
            return false;
        }
        transformer.taps = tap_changer(control, *transformer.coils);
        return true;
    };
    const Id id = building.id_of(*control.transformer);
    if (Branch* branch = building.network.branches.find(id)) {
        branch->sensed_bus = add_to(*branch) ? sensed_bus(building, control.bus) : branch->sensed_bus;
    } else if (!control.bus.bus.empty()) {
        throw Refusal{Text::tr("A transformer between three buses cannot regulate a fourth here.")};
    } else if (ThreeWinding& transformer = building.network.three_windings.at(id); add_to(transformer)) {
        set_nameplate_from_coils(transformer);
    }
}

/// Returns the bus at that terminal, and names the branch if it is one.
Id watch(Building& building, const TerminalName& named, Shunt& bank) {
    const Id id = building.id_of(building.object_named(named.element));
    if (const Branch* branch = building.network.branches.find(id)) {
        const auto windings = branch->coils ? std::ssize(branch->coils->windings) : 0;
        const bool at_from = (named.terminal <= windings ? branch->coils->windings[named.terminal - 1].terminal
                                                         : named.terminal - 1) == 0;
        bank.watched = id;
        bank.watched_end = at_from ? BranchEnds::from : BranchEnds::to;
        return at_from ? branch->from : branch->to;
    }
    const ThreeWinding* transformer = building.network.three_windings.find(id);
    const Id bus =
        transformer != nullptr ? transformer->buses()[std::min(named.terminal, 3) - 1] : bus_of(building.network, id);
    bank.sensed_bus = bus != bank.bus ? bus : Id::none;
    return bus != Id::none ? bus : bank.bus;
}

void switch_by_the_clock(Building& building, const CapControl& control, Shunt& bank) {
    constexpr double day = 24;
    if (!control.enabled || !building.circuit.controls_act) {
        return;
    }
    const double on = std::clamp(control.on, 0.0, day);
    const double off = std::clamp(control.off, 0.0, day);
    Profile schedule{.name = control.name};
    for (const double hour : std::set{0.0, on, off}) {
        if (hour < day) {
            schedule.hours.push_back(hour);
            schedule.values.push_back((on <= off ? hour >= on && hour < off : hour >= on || hour < off) ? 1 : 0);
        }
    }
    // The last value lasts to midnight. A step of exactly 1 would mean that it lasts as long as the one before.
    schedule.step_hours = day - schedule.hours.back();
    if (schedule.step_hours == 1) {
        schedule.step_hours = 0.5;
        schedule.hours.push_back(day - schedule.step_hours);
        schedule.values.push_back(schedule.values.back());
    }
    bank.steps->position = schedule.values.front() > 0 ? bank.steps->count : 0;
    bank.schedule = building.network.add(std::move(schedule));
}

void add_bank_control(Building& building, const CapControl& control) {
    using enum CapControl::Type;
    if (control.capacitor == nullptr) {
        throw Refusal{Text::tr("It names no capacitor.")};
    }
    Shunt* const shunt = building.network.shunts.find(building.id_of(*control.capacitor));
    if (shunt != nullptr && shunt->steps && shunt->steps->control != BankControl::manual) {
        building.remark(Severity::warning, "not_modelled",
                        Text::tr("%1 is a second control of the same element, and was left out."));
        return;
    }
    Shunt bank = shunt != nullptr ? *shunt : Shunt();
    BankSteps& steps = bank.steps ? *bank.steps : bank.steps.emplace(BankSteps{.count = 1, .position = 1});
    if (shunt != nullptr && control.type == time) {
        switch_by_the_clock(building, control, bank);
        *shunt = bank;
        return;
    }
    Id bus = shunt != nullptr ? watch(building, control.watched, bank) : Id::none;
    const bool are_crossed = control.type == voltage ? control.on > control.off : control.on < control.off;
    if (shunt == nullptr || control.type == other || are_crossed ||
        (control.type != voltage && bank.watched == Id::none)) {
        building.remark(Severity::warning, "not_modelled",
                        Text::tr("%1 was left out, so its bank stays as it is. A control is read if it switches a "
                                 "shunt by voltage, or by "
                                 "the kvar or the current of a branch, and its two settings are in the usual order."));
        return;
    }
    steps.sensed_phase = control.type == current ? control.current_phase : control.voltage_phase;
    if (control.voltage_first && control.type != voltage && !control.voltage_bus.bus.empty()) {
        bus = bank.sensed_bus = sensed_bus(building, control.voltage_bus);
    }
    const bool between_phases = control.type == voltage && bank.phasing.connection != Connection::wye;
    const double per_volt =
        control.pt_ratio / (1000 * building.network.buses.at(bus).kv) * (between_phases ? 1 : std::numbers::sqrt3);
    steps.control = control.type == voltage ? BankControl::voltage
                    : control.type == kvar  ? BankControl::reactive_power
                                            : BankControl::current;
    steps.locked = !control.enabled;
    steps.voltage_first = control.voltage_first && control.type != voltage;
    if (control.type == voltage) {
        steps.v_low_pu =
            per_volt *
            (control.voltage_first ? std::max(control.on, std::min(control.least_volts, control.off)) : control.on);
        steps.v_high_pu =
            std::max(steps.v_low_pu,
                     per_volt * (control.voltage_first ? std::min(control.off, control.most_volts) : control.off));
    } else if (control.type == kvar) {
        std::tie(steps.q_low_kvar, steps.q_high_kvar) = std::pair(control.off, control.on);
    } else {
        std::tie(steps.i_low_a, steps.i_high_a) =
            std::pair(control.off * control.ct_ratio, control.on * control.ct_ratio);
    }
    if (steps.voltage_first) {
        std::tie(steps.v_low_pu, steps.v_high_pu) =
            std::pair(control.least_volts * per_volt, control.most_volts * per_volt);
    }
    steps.closing_delay_s = stated_delay(control.closing_delay);
    steps.opening_delay_s = stated_delay(control.opening_delay);
    steps.dead_time_s = control.dead_time;
    *shunt = bank;
}

} // namespace

void add_controls(Building& building) {
    building.for_each(building.circuit.regulators,
                      [&](const RegControl& control) { add_regulator(building, control); });
    building.for_each(building.circuit.capacitor_controls,
                      [&](const CapControl& control) { add_bank_control(building, control); });
}

} // namespace luciole::dss
