#include "core/base/input_error.h"
#include "core/flow/phase/circuit/phase_grid.h"
#include "core/io/opendss/write/writing.h"
#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::dss {
namespace {

using std::numbers::sqrt3;

class EquipmentWriter {
public:
    explicit EquipmentWriter(Writing& writing)
        : writing_(writing), network_(writing.network), grid_(make_grid(network_, {.by_phase = true}).phases) {}

    void write(const Profile& profile) {
        if (profile.kind == ProfileKind::wind_speed) {
            writing_.leave_out(Text::tr("Profiles of wind speed, which were left out: %1."), profile.id);
            return;
        }
        writing_.define("LoadShape", profile.id, profile.name);
        writing_.put(" npts={} interval={} mult=[{}]", profile.values.size(),
                     profile.hours.empty() ? profile.step_hours : 0, fmt::join(profile.values, " "));
        writing_.put("{}\n", profile.hours.empty() ? "" : fmt::format(" hour=[{}]", fmt::join(profile.hours, " ")));
    }

    void write(const Load& load) {
        begin("Load", load);
        writing_.put(" kw={} kvar={}", load.p_kw, load.q_kvar);
        const ZipShares zip = load.zip.value_or(ZipShares());
        const std::pair exponents(load.p_exponent, load.q_exponent);
        const auto is_whole = [](double exponent) { return exponent == 0 || exponent == 1 || exponent == 2; };
        const bool is_plain = zip == ZipShares() && load.phasing.cut_off_pu == 0;
        if (load.phasing.outside == OutsideRange::fixed_reactance && is_plain) {
            writing_.put(" model={}", load.q_exponent == 0 ? 6 : 7);
        } else if (load.phasing.outside == OutsideRange::continuous && is_plain &&
                   exponents.first == exponents.second && is_whole(exponents.first)) {
            writing_.put(" model={}", exponents.first == 0 ? 1 : exponents.first == 1 ? 5 : 2);
        } else if (load.phasing.outside == OutsideRange::continuous && is_whole(exponents.first) &&
                   is_whole(exponents.second)) {
            const auto shares = [](double impedance, double current, double exponent) {
                std::array parts{impedance, current, 0.0};
                parts[static_cast<std::size_t>(2 - exponent)] += 1 - impedance - current;
                return parts;
            };
            writing_.put(
                " model=8 zipv=[{} {} {}]", fmt::join(shares(zip.p_impedance, zip.p_current, exponents.first), " "),
                fmt::join(shares(zip.q_impedance, zip.q_current, exponents.second), " "), load.phasing.cut_off_pu);
        } else {
            const auto mean = [](double impedance, double current, double exponent) {
                return 2 * impedance + current + (1 - impedance - current) * exponent;
            };
            writing_.put(" model=4 cvrwatts={} cvrvars={}", mean(zip.p_impedance, zip.p_current, exponents.first),
                         mean(zip.q_impedance, zip.q_current, exponents.second));
            if (!is_plain) {
                writing_.leave_out(Text::tr("Loads whose law was written as the nearest pair of exponents: %1."),
                                   load.id);
            }
        }
        writing_.put(" vlowpu={}", load.phasing.v_low_pu);
        end(load, load.profile != Id::none ? load.profile : network_.properties.load_profile);
    }

    void write(const Dg& dg) {
        const Behaviour behaviour = ElementTraits<Dg>::behaviour(dg);
        const std::complex<double> kva = behaviour.supply_kva;
        if (has_curves(dg)) {
            writing_.leave_out(Text::tr("DGs that were written without their volt-var or volt-watt curves: %1."),
                               dg.id);
        }
        if (dg.kind != DgKind::photovoltaic || behaviour.control || kva.real() <= 0) {
            if (dg.kind != DgKind::generic) {
                writing_.leave_out(Text::tr("Wind and solar units that were written as plain generators, which follow "
                                            "no weather of their own: %1."),
                                   dg.id);
            }
            put_generator(dg, behaviour);
        } else {
            // An inverter that is large enough never clips.
            const double factor = kva.real() / std::abs(kva);
            begin("PVSystem", dg);
            writing_.put(" pmpp={} %pmpp=1000 irradiance={} kva={} pf={} %cutin=0 %cutout=0", dg.p_kw, dg.output,
                         dg.p_kw * std::max(dg.output, 1.0) * peak_of(profile_of(dg)) / factor,
                         kva.imag() < 0 ? -factor : factor);
        }
        end(dg, profile_of(dg));
    }

    void write(const Battery& battery) {
        begin("Storage", battery);
        const bool gives = battery.output > 0;
        const double reserve = gives && battery.least_charge == battery.first_charge ? 0 : battery.least_charge;
        writing_.put(
            " kwrated={0} kva={1} kwhrated={2} %stored={3} %reserve={4} %effcharge={5} %effdischarge={5} kvar={6}",
            battery.p_kw, std::hypot(battery.p_kw, battery.q_kvar), battery.energy_kwh, 100 * battery.first_charge,
            100 * reserve, 100 * std::sqrt(battery.efficiency), battery.q_kvar);
        // A full one cannot charge, but draws as much as it is told to while it idles.
        writing_.put(" {}={}",
                     gives                                            ? "%idlingkw=0 state=discharging %discharge"
                     : battery.output < 0 && battery.first_charge < 1 ? "%idlingkw=0 state=charging %charge"
                                                                      : "%idlingkw",
                     100 * std::abs(battery.output));
        end(battery, Id::none);
    }

    void write(const Shunt& shunt) {
        if (shunt.constant_power || (shunt.q_kvar == 0 && shunt.p_kw == 0) || shunt.p_kw < 0) {
            const Behaviour behaviour = ElementTraits<Shunt>::behaviour(shunt);
            const std::complex<double> drawn = std::conj(behaviour.shunt_kva) - behaviour.supply_kva;
            write(Load{.id = shunt.id,
                       .name = shunt.name,
                       .bus = shunt.bus,
                       .in_service = shunt.in_service,
                       .p_kw = drawn.real(),
                       .q_kvar = drawn.imag(),
                       .p_exponent = shunt.constant_power ? 0.0 : 2.0,
                       .q_exponent = shunt.constant_power ? 0.0 : 2.0,
                       .phasing = shunt.phasing});
            return;
        }
        const bool is_capacitor = shunt.q_kvar > 0;
        const Phasing phasing = begin(is_capacitor ? "Capacitor" : "Reactor", shunt);
        if (phasing.connection == Connection::wye && phasing.neutral != earth_node) {
            writing_.put(" bus2={}", writing_.terminal(shunt.bus, Nodes(phasing.nodes.size(), phasing.neutral)));
        }
        const BankSteps steps = shunt.steps.value_or(BankSteps{.count = 1, .position = 1});
        const double share =
            is_capacitor || steps.position == 0 ? 1 : static_cast<double>(steps.position) / steps.count;
        const double ohms_kva = 1000 * leg_count(phasing) * phasing.leg_kv * phasing.leg_kv;
        const std::complex<double> z = ohms_kva / std::complex(shunt.p_kw, shunt.q_kvar) / share;
        if (is_capacitor) {
            std::vector states(steps.count, 0);
            std::fill_n(states.begin(), steps.position, 1);
            writing_.put(" kvar={} r={} numsteps={} states=[{}]", shunt.p_kw == 0 ? shunt.q_kvar : -ohms_kva / z.imag(),
                         z.real() + 0.0, steps.count, fmt::join(states, " "));
        } else {
            writing_.put(" r={} x={}", z.real(), z.imag());
        }
        writing_.put("{}\n", shunt.in_service && (is_capacitor || steps.position > 0) ? "" : " enabled=no");
    }

    /// A generator or a STATCOM.
    template <Supplier Element>
    void write(const Element& unit) {
        const Behaviour behaviour = ElementTraits<Element>::behaviour(unit);
        if (behaviour.control && behaviour.control->is_source) {
            return;
        }
        if constexpr (std::same_as<Element, Generator>) {
            if (unit.has_impedance()) {
                writing_.leave_out(Text::tr("Generators that were written without their impedance: %1."), unit.id);
            }
        }
        put_generator(unit, behaviour);
        end(unit, Id::none);
    }

private:
    static int leg_count(const Phasing& phasing) {
        const auto nodes = static_cast<int>(phasing.nodes.size());
        return phasing.connection == Connection::wye || (phasing.connection == Connection::delta && nodes > 2)
                   ? nodes
                   : nodes - 1;
    }

    Id profile_of(const Dg& dg) const { return dg.profile != Id::none ? dg.profile : network_.properties.dg_profile; }

    double peak_of(Id profile) const {
        return writing_.has_defined(profile) ? std::max(std::ranges::max(network_.profiles.at(profile).values), 1.0)
                                             : 1;
    }

    /// With its nodes and its voltage spelt out, as the solver takes them.
    Phasing spelt_out(const Equipment auto& element) const {
        Phasing phasing = element.phasing;
        if (phasing.nodes.empty()) {
            const std::span<const phase::BusNode> nodes =
                grid_->nodes_of(static_cast<int>(network_.buses.row_of(element.bus)));
            const std::vector<std::pair<int, int>> legs = phase::usual_legs(nodes, phasing.connection);
            for (const auto& [one, other] : legs) {
                phasing.nodes.push_back(nodes[one].number);
            }
            const int back_to = legs.empty() || legs.back().second < 0 ? earth_node : nodes[legs.back().second].number;
            phasing.connection = !is_phase(back_to) ? Connection::wye
                                 : legs.size() == 2 ? Connection::open_delta
                                                    : Connection::delta;
            phasing.neutral = is_phase(back_to) ? earth_node : back_to;
            if (is_phase(back_to) && legs.size() < 3) {
                phasing.nodes.push_back(back_to);
            }
            phasing.nodes =
                legs.empty() ? phases_of_buses(network_)[network_.buses.row_of(element.bus)].nodes() : phasing.nodes;
        }
        const bool between_phases = phasing.connection != Connection::wye || is_phase(phasing.neutral);
        phasing.leg_kv =
            phasing.leg_kv > 0 ? phasing.leg_kv : network_.buses.at(element.bus).kv / (between_phases ? 1 : sqrt3);
        return phasing;
    }

    Phasing begin(std::string_view class_name, const Equipment auto& element) {
        Phasing phasing = spelt_out(element);
        const bool is_wye = phasing.connection == Connection::wye;
        const int legs = leg_count(phasing);
        Nodes nodes = phasing.nodes;
        if (is_wye && phasing.neutral != earth_node) {
            nodes.push_back(phasing.neutral);
        }
        writing_.define(class_name, element.id, element.name);
        writing_.put(" phases={} bus1={} conn={} kv={}", legs, writing_.terminal(element.bus, nodes),
                     is_wye ? "wye" : "delta", phasing.leg_kv * (is_wye && (legs == 2 || legs == 3) ? sqrt3 : 1));
        return phasing;
    }

    void end(const Equipment auto& element, Id profile) {
        constexpr double never_pu = 100;
        writing_.put(" vminpu={} vmaxpu={}", element.phasing.v_min_pu, std::min(element.phasing.v_max_pu, never_pu));
        if (writing_.has_defined(profile)) {
            writing_.put(" yearly={0} daily={0}", writing_.name_of(profile));
        }
        writing_.put("{}\n", element.in_service ? "" : " enabled=no");
    }

    void put_generator(const Equipment auto& unit, const Behaviour& behaviour) {
        constexpr double boundless_kvar = 1e9;
        begin("Generator", unit);
        writing_.put(" kw={} kvar={}", behaviour.supply_kva.real(), behaviour.supply_kva.imag());
        if (const std::optional<VoltageControl>& control = behaviour.control) {
            writing_.put(" model=3 vpu={} minkvar={} maxkvar={}", control->v_set_pu,
                         std::max(control->q_min_kvar, -boundless_kvar), std::min(control->q_max_kvar, boundless_kvar));
            if (!control->always_limited && std::isfinite(std::min(-control->q_min_kvar, control->q_max_kvar))) {
                writing_.leave_out(Text::tr("Generators that always keep to their reactive limits in a script: %1."),
                                   unit.id, Severity::note);
            }
        }
    }

    Writing& writing_;
    const Network& network_;
    std::shared_ptr<const phase::PhaseGrid> grid_;
};

} // namespace

void write_sources(Writing& writing) {
    constexpr double ideal_pu = 1e-9;
    const Network& network = writing.network;
    bool is_first = true;
    for (const Generator& source : network.generators) {
        if (source.role != GeneratorRole::source) {
            continue;
        }
        if (std::exchange(is_first, false)) {
            writing.put("New Circuit.{}",
                        network.properties.name.empty() ? "network" : safe_name(network.properties.name));
        } else {
            writing.define("Vsource", source.id,
                           "source_" + (source.name.empty() ? std::to_string(network.generators.row_of(source.id) + 1)
                                                            : source.name));
        }
        const Bus& bus = network.buses.at(source.bus);
        const Nodes nodes = source.phasing.nodes.empty() ? PhaseSet::all().nodes() : source.phasing.nodes;
        const auto count = static_cast<double>(nodes.size());
        const double leg_kv = source.phasing.leg_kv > 0 ? source.phasing.leg_kv : bus.kv / sqrt3;
        const double kv = source.phasing.leg_kv == 0 && count == 3 ? bus.kv
                          : count == 1                             ? leg_kv
                                                                   : leg_kv * 2 * std::sin(std::numbers::pi / count);
        const ZeroSequence positive{source.r_ohm,
                                    source.has_impedance() ? source.x_ohm : ideal_pu * base_ohm(network, bus)};
        const ZeroSequence zero = count > 1 ? source.zero_sequence.value_or(positive) : positive;
        writing.put(" phases={} bus1={} basekv={} pu={} angle={} r1={} x1={} r0={} x0={}", nodes.size(),
                    writing.terminal(bus.id, nodes), kv, source.v_set_pu, source.angle_deg, positive.r_ohm,
                    positive.x_ohm, zero.r_ohm, zero.x_ohm);
        if (source.phasing.neutral != earth_node) {
            writing.put(" bus2={}", writing.terminal(bus.id, Nodes(nodes.size(), source.phasing.neutral)));
        }
        writing.put("{}\n", source.in_service ? "" : " enabled=no");
    }
    if (is_first) {
        throw InputError(Text::tr("An OpenDSS script needs a source, and the network has none."));
    }
}

void write_equipment(Writing& writing) {
    EquipmentWriter writer(writing);
    writing.put("\n");
    for (const Profile& profile : writing.network.profiles) {
        writer.write(profile);
    }
    for_each_equipment(writing.network, [&](const auto& element) { writer.write(element); });
}

} // namespace luciole::dss
