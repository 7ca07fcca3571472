#include "core/io/opendss/write/writing.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"
#include "core/topology/topology.h"

#include <numbers>

namespace luciole::dss {
namespace {

/// Controls are written for a secondary of this voltage.
constexpr double relay_volts = 120;
constexpr double usual_delay_s = 15;

std::string_view phase_word(SensedPhase phase) {
    return std::array{"1", "2", "3", "avg", "min", "max"}.at(static_cast<std::size_t>(phase));
}

class ControlWriter {
public:
    explicit ControlWriter(Writing& writing)
        : writing_(writing), network_(writing.network), topology_(analyse_topology(network_)) {}

    void write(const auto& transformer, std::span<const Id> buses, Id sensed_bus) {
        constexpr double ct_amperes = 100;
        const TapChanger& taps = *transformer.taps;
        const Coil& coil = transformer.coils->windings[static_cast<std::size_t>(taps.regulated)];
        const double volts = relay_volts / (taps.winding == taps.regulated ? coil.tap : 1);
        const double pt_ratio = coil_volts(*transformer.coils, coil) / volts;
        writing_.put(
            "New RegControl.{0} transformer={0} winding={1} tapwinding={2} vreg={3} band={4} ptratio={5} ctprim={6} "
            "r={7} x={8} "
            "delay={9} maxtapchange={10} ptphase={11}",
            writing_.name_of(transformer.id), static_cast<int>(taps.regulated) + 1, static_cast<int>(taps.winding) + 1,
            taps.v_set_pu * volts, taps.band_pu * volts, pt_ratio, ct_amperes,
            taps.compensation_r_ohm * ct_amperes / pt_ratio, taps.compensation_x_ohm * ct_amperes / pt_ratio,
            delay(taps.delay_s, buses[coil.terminal], 0), taps.most_steps,
            sensed_bus != Id::none && taps.sensed_phase <= SensedPhase::third ? "1" : phase_word(taps.sensed_phase));
        if (sensed_bus != Id::none) {
            writing_.put(" bus={}", writing_.terminal(sensed_bus, nodes_from(taps.sensed_phase)));
        }
        if (taps.v_limit_pu > 0) {
            writing_.put(" vlimit={}", taps.v_limit_pu * volts);
        }
        writing_.put("{}\n", taps.locked ? " enabled=no" : "");
    }

    /// A script can hold a schedule that puts the whole bank in once a day, and that agrees with it at midnight.
    void write_clock(const Shunt& bank) {
        constexpr double day = 24;
        const Profile& schedule = network_.profiles.at(bank.schedule);
        const std::vector<double>& values = schedule.values;
        std::array<std::vector<double>, 2> hours_of_change; // To out, and to in.
        for (std::size_t k = 0; k < schedule.hours.size(); ++k) {
            if (values[k] != values[(k + values.size() - 1) % values.size()]) {
                hours_of_change[values[k] > 0 ? 1 : 0].push_back(schedule.hours[k]);
            }
        }
        if (hours_of_change[0].size() != 1 || hours_of_change[1].size() != 1 ||
            schedule.hours.back() + schedule.step_hours != day ||
            !std::ranges::all_of(values, [](double share) { return share == 0 || share == 1; }) ||
            bank.steps->position != bank.steps->count * values.front() ||
            !writing_.whole_name_of(bank.id).starts_with("Capacitor.")) {
            writing_.leave_out(Text::tr("Banks that were written without their control: %1."), bank.id);
            return;
        }
        writing_.put("New CapControl.{0} capacitor={0} element=Capacitor.{0} type=time onsetting={1} offsetting={2}\n",
                     writing_.name_of(bank.id), hours_of_change[1].front(), hours_of_change[0].front());
    }

    void write(const Shunt& bank) {
        const BankSteps& steps = *bank.steps;
        const bool by_voltage = steps.control == BankControl::voltage;
        const TreeBus& place = topology_.buses[network_.buses.row_of(bank.bus)];
        const Branch* watched = bank.watched != Id::none && (!by_voltage || bank.watched_end != BranchEnds::both)
                                    ? &network_.branches.at(bank.watched)
                                : !by_voltage && place.parent_branch >= 0 ? &network_.branches[place.parent_branch]
                                                                          : nullptr;
        if (!writing_.whole_name_of(bank.id).starts_with("Capacitor.") || (watched == nullptr && !by_voltage)) {
            writing_.leave_out(Text::tr("Banks that were written without their control: %1."), bank.id);
            return;
        }
        const bool at_from =
            watched != nullptr &&
            (bank.watched_end != BranchEnds::both ? bank.watched_end == BranchEnds::from
                                                  : topology_.buses[network_.buses.row_of(watched->from)].parent !=
                                                        static_cast<int>(network_.buses.row_of(watched->to)));
        const bool names_a_bus =
            steps.voltage_first && (bank.sensed_bus != Id::none || bank.watched_end == BranchEnds::both);
        const Id far_bus = bank.sensed_bus != Id::none ? bank.sensed_bus : bank.bus;
        const Id bus = names_a_bus ? far_bus : watched == nullptr ? bank.bus : at_from ? watched->from : watched->to;
        const bool between_phases = by_voltage && bank.phasing.connection != Connection::wye;
        const double pt_ratio =
            1000 * network_.buses.at(bus).kv / (between_phases ? 1 : std::numbers::sqrt3) / relay_volts;
        const auto [on, off] = by_voltage ? std::pair(steps.v_low_pu * relay_volts, steps.v_high_pu * relay_volts)
                               : steps.control == BankControl::current ? std::pair(steps.i_high_a, steps.i_low_a)
                                                                       : std::pair(steps.q_high_kvar, steps.q_low_kvar);
        writing_.put("New CapControl.{0} capacitor={0} element={1} terminal={2} type={3} ptratio={4} ctratio=1 "
                     "onsetting={5} offsetting={6} "
                     "delay={7} delayoff={8} deadtime={9} ptphase={10} ctphase={10}",
                     writing_.name_of(bank.id), writing_.whole_name_of(watched != nullptr ? watched->id : bank.id),
                     watched == nullptr || at_from ? 1 : 2,
                     by_voltage                              ? "voltage"
                     : steps.control == BankControl::current ? "current"
                                                             : "kvar",
                     pt_ratio, on, off, delay(steps.closing_delay_s, bank.bus, 1),
                     delay(steps.opening_delay_s, bank.bus, 1), steps.dead_time_s, phase_word(steps.sensed_phase));
        if (steps.voltage_first) {
            writing_.put(" voltoverride=yes vmin={} vmax={}{}", steps.v_low_pu * relay_volts,
                         steps.v_high_pu * relay_volts, names_a_bus ? " vbus=" + writing_.name_of(bus) : "");
        }
        if (by_voltage && bank.sensed_bus != Id::none) {
            writing_.leave_out(Text::tr("Banks that now sense the voltage where they stand: %1."), bank.id);
        }
        writing_.put("{}\n", steps.locked ? " enabled=no" : "");
    }

private:
    static Nodes nodes_from(SensedPhase phase) {
        const int first = static_cast<int>(phase) + 1;
        return is_phase(first) ? Nodes{first, first % 3 + 1} : Nodes();
    }

    /// One that has none waits for the tap changers between it and the source.
    double delay(double stated_s, Id bus, int turns) const {
        for (auto row = static_cast<int>(network_.buses.row_of(bus)); row >= 0; row = topology_.buses[row].parent) {
            const TreeBus& place = topology_.buses[row];
            turns += (place.parent_branch >= 0 && network_.branches[place.parent_branch].taps) ||
                             place.parent_transformer >= 0
                         ? 2
                         : 0;
        }
        return stated_s != 0 ? stated_s : usual_delay_s * std::max(turns, 1);
    }

    Writing& writing_;
    const Network& network_;
    Topology topology_;
};

} // namespace

void write_controls(Writing& writing) {
    const Network& network = writing.network;
    ControlWriter writer(writing);
    const auto regulates = [](const auto& transformer) {
        return transformer.taps && transformer.taps->automatic && transformer.taps->step_percent != 0 &&
               transformer.taps->highest > transformer.taps->lowest;
    };
    writing.put("\n");
    for (const Branch& branch : network.branches) {
        if (regulates(branch)) {
            writer.write(branch, std::array{branch.from, branch.to}, branch.sensed_bus);
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        if (regulates(transformer)) {
            writer.write(transformer, transformer.buses(), Id::none);
        }
    }
    for (const Shunt& shunt : network.shunts) {
        if (shunt.steps && shunt.steps->control != BankControl::manual) {
            writer.write(shunt);
        } else if (shunt.steps && shunt.schedule != Id::none) {
            writer.write_clock(shunt);
        }
    }
}

} // namespace luciole::dss
