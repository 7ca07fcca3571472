#include "core/io/opendss/read/building.h"
#include "core/model/phases/wiring.h"

#include <map>
#include <numbers>
#include <numeric>

namespace luciole::dss {
namespace {

Phasing phasing_of(const BusName& bus, int phases, Connection connection, double kv) {
    const bool is_ring = connection == Connection::delta && phases > 2;
    Phasing phasing{bus.conductors(phases, is_ring ? phases : phases + 1), connection, earth_node,
                    leg_kv(kv, connection, phases)};
    if (!(kv > 0)) {
        throw Refusal{Text::tr("Its kv must be above zero.")};
    }
    if (phases == 1) {
        phasing.connection = is_phase(phasing.nodes.back()) ? Connection::delta : Connection::wye;
    } else if (connection == Connection::delta && !is_ring) {
        phasing.connection = Connection::open_delta;
    }
    if (phasing.connection == Connection::wye) {
        phasing.neutral = phasing.nodes.back();
        phasing.nodes.pop_back();
    }
    return phasing;
}

Phasing phasing_of(const Converter& unit, bool is_impedance) {
    Phasing phasing = phasing_of(unit.bus, unit.phases, unit.connection, unit.kv);
    phasing.v_min_pu = is_impedance ? 1 : unit.v_min_pu;
    phasing.v_max_pu = is_impedance ? 1 : unit.v_max_pu;
    return phasing;
}

bool is_in_service(const Object& object) {
    return object.enabled && object.opened.empty();
}

class EquipmentBuilder {
public:
    explicit EquipmentBuilder(Building& building) : building_(building), circuit_(building.circuit) {}

    void add(const Load& load) {
        const int model = circuit_.loads_are_admittances ? 2 : load.model;
        const bool holds_its_kvar = model == 6 || model == 7;
        const double factor = load.is_fixed || load.is_exempt ? 1 : circuit_.load_multiplier;
        luciole::Load made{.name = load.name,
                           .bus = building_.bus(load.bus),
                           .in_service = is_in_service(load),
                           .p_kw = load.kw * factor,
                           .q_kvar = load.kvar * (holds_its_kvar ? 1 : factor),
                           .phasing = phasing_of(load, false)};
        made.phasing.v_low_pu = load.v_low_pu;
        set_law(load, model, made);
        const LoadShape* shape = shape_of(load);
        if (shape != nullptr) {
            made.profile = profile_of(*shape, shape->p, shape->is_actual ? load.kw : 1);
        }
        if (shape == nullptr || made.q_kvar == 0 || (shape->q.empty() && !holds_its_kvar)) {
            building_.add(load, std::move(made));
            return;
        }
        luciole::Load reactive = made;
        reactive.name += "_kvar";
        reactive.p_kw = made.q_kvar = 0;
        reactive.profile = holds_its_kvar ? Id::none : profile_of(*shape, shape->q, shape->is_actual ? load.kvar : 1);
        building_.add(load, std::move(made));
        building_.add(load, std::move(reactive));
        building_.remark(
            Severity::note, "load_split",
            Text::tr("The kvar of %1 do not follow its kW through time, so they are a load of their own."));
    }

    void add(const Generator& unit) {
        if (unit.model == 6) {
            throw Refusal{Text::tr("A model that the user has written is not read.")};
        }
        if (unit.model > 3) {
            building_.remark(Severity::warning, "not_modelled",
                             Text::tr("The model of %1 is not known here. It gives a constant power instead."));
        }
        const LoadShape* shape = shape_of(unit);
        const std::complex<double> kva =
            std::complex(unit.kw, unit.kvar) * (unit.is_fixed ? 1 : circuit_.generation_multiplier);
        const Id profile = shape != nullptr ? profile_of(*shape, shape->p, shape->is_actual ? unit.kw : 1) : Id::none;
        const bool has_own_kvar = shape != nullptr && !shape->q.empty() && kva.imag() != 0 && unit.model != 3;
        if (has_own_kvar && kva.real() < 0) {
            building_.remark(Severity::warning, "not_modelled",
                             Text::tr("Through time, the kvar of %1 follow its kW, and not the qmult of its shape."));
        }
        const Id bus = building_.bus(unit.bus);
        const Phasing phasing = phasing_of(unit, unit.model == 2);
        if (kva.real() < 0) {
            building_.add(unit, luciole::Load{.name = unit.name,
                                              .bus = bus,
                                              .in_service = is_in_service(unit),
                                              .p_kw = -kva.real(),
                                              .q_kvar = -kva.imag(),
                                              .profile = profile,
                                              .phasing = phasing});
            return;
        }
        Dg made{.name = unit.name,
                .bus = bus,
                .in_service = is_in_service(unit),
                .p_kw = kva.real(),
                .q_kvar = kva.imag(),
                .profile = profile,
                .phasing = phasing};
        if (unit.model == 3) {
            made.control = DgControl::voltage;
            made.v_set_pu = unit.v_set_pu;
            made.q_max_kvar = unit.most_kvar.value_or(2 * std::abs(unit.kvar));
            made.q_min_kvar = unit.least_kvar.value_or(-2 * std::abs(unit.kvar));
            made.phasing.v_min_pu = 0;
            made.phasing.v_max_pu = unlimited;
        }
        made.q_kvar = has_own_kvar ? 0 : made.q_kvar;
        building_.add(unit, std::move(made));
        if (has_own_kvar) { // A load can follow a shape below zero, and a DG cannot.
            building_.add(unit, luciole::Load{.name = unit.name + "_kvar",
                                              .bus = bus,
                                              .in_service = is_in_service(unit),
                                              .q_kvar = -kva.imag(),
                                              .profile = profile_of(*shape, shape->q, shape->is_actual ? unit.kvar : 1),
                                              .phasing = phasing});
            building_.remark(
                Severity::note, "load_split",
                Text::tr("The kvar of %1 do not follow its kW through time, so they are a load of their own."));
        }
    }

    void add(const PvSystem& unit) {
        const std::complex<double> now = unit.output(1);
        const double full_kw = std::max(std::min(unit.peak_kw, unit.rating_kva()), now.real());
        Dg made{.name = unit.name,
                .bus = building_.bus(unit.bus),
                .in_service = is_in_service(unit),
                .kind = DgKind::photovoltaic,
                .p_kw = full_kw,
                .output = full_kw > 0 ? now.real() / full_kw : 1,
                .phasing = phasing_of(unit, unit.model == 2)};
        if (now.real() > 0) {
            made.q_kvar = now.imag() / made.output;
        } else if (now.imag() != 0) {
            made.p_kw = 0;
            made.output = 1;
            made.q_kvar = now.imag();
        }
        if (const LoadShape* shape = shape_of(unit); shape != nullptr && now.real() > 0) {
            std::vector<double> shares = shape->p;
            std::ranges::for_each(shares, [&](double& sun) { sun = unit.output(sun).real() / now.real(); });
            made.profile = output_profile(*shape, std::move(shares));
        }
        building_.add(unit, std::move(made));
    }

    void add(const Storage& unit) {
        const double kw = unit.output_kw();
        const double rated_kw = std::max(unit.rated_kw, std::abs(kw));
        const double reserve = std::clamp(unit.reserve_percent / 100, 0.0, 1.0);
        building_.add(unit, Battery{.name = unit.name,
                                    .bus = building_.bus(unit.bus),
                                    .in_service = is_in_service(unit),
                                    .p_kw = rated_kw,
                                    .energy_kwh = unit.rated_kwh,
                                    .output = rated_kw > 0 ? kw / rated_kw : 0,
                                    .efficiency = unit.charging_efficiency * unit.discharging_efficiency / 1e4,
                                    .least_charge = reserve,
                                    .first_charge = std::clamp(unit.stored_percent / 100, reserve, 1.0),
                                    .q_kvar = unit.has_kvar ? unit.kvar : kw * unit.reactive_share(),
                                    .phasing = phasing_of(unit, unit.model == 2)});
        if (shape_of(unit) != nullptr) {
            building_.remark(
                Severity::warning, "not_modelled",
                Text::tr("Through time, %1 follows a schedule that Luciole works out, and not its shape."));
        }
    }

    void add(const Capacitor& bank) {
        std::complex<double> all;
        std::complex<double> in;
        BankSteps steps{.count = static_cast<int>(bank.steps.size())};
        const std::complex<double> first = admittance_of(bank, bank.steps.front(), circuit_.hertz);
        bool are_alike = true;
        for (const Capacitor::Step& step : bank.steps) {
            const std::complex<double> each = admittance_of(bank, step, circuit_.hertz);
            all += each;
            in += step.state != 0 ? each : 0;
            steps.position += step.state != 0 ? 1 : 0;
            are_alike = are_alike && each == first;
        }
        if (!are_alike) {
            steps = {.count = 1, .position = in != 0.0 ? 1 : 0};
            all = in != 0.0 ? in : all;
            building_.remark(Severity::warning, "not_modelled",
                             Text::tr("The steps of %1 are unequal, so those that are in were made into one."));
        }
        add_shunt(bank, all, steps.count > 1 || steps.position == 0 ? std::optional(steps) : std::nullopt);
    }

    void add(const Reactor& reactor) { add_shunt(reactor, admittance_of(reactor), std::nullopt); }

    /// So that the user can give them to something.
    void keep_unused(const LoadShape& shape) {
        if (!shape.p.empty() && !used_.contains(&shape) && shape.name != default_shape) {
            profile_of(shape, shape.p, 1);
        }
    }

private:
    static void set_law(const Load& load, int model, luciole::Load& made) {
        constexpr std::array<std::pair<double, double>, 8> exponents{
            {{0, 0}, {2, 2}, {0, 2}, {}, {1, 1}, {0, 0}, {0, 2}, {0, 0}}};
        std::tie(made.p_exponent, made.q_exponent) =
            model == 4 ? std::pair(load.p_exponent, load.q_exponent) : exponents[model - 1];
        made.phasing.outside = model == 3 || model == 4   ? OutsideRange::constant_power
                               : model == 6 || model == 7 ? OutsideRange::fixed_reactance
                                                          : OutsideRange::continuous;
        if (model != 8) {
            return;
        }
        const std::vector<double>& zip = load.zip;
        if (zip.size() != 7) {
            throw Refusal{Text::tr("Model 8 needs the seven values of zipv.")};
        }
        const double p_sum = zip[0] + zip[1] + zip[2];
        const double q_sum = zip[3] + zip[4] + zip[5];
        const auto share = [](double part, double sum) { return sum != 0 ? part / sum : 0; };
        made.p_kw *= p_sum;
        made.q_kvar *= q_sum;
        made.zip = {share(zip[0], p_sum), share(zip[1], p_sum), share(zip[3], q_sum), share(zip[4], q_sum)};
        made.phasing.cut_off_pu = zip[6];
    }

    void add_shunt(const Bank& bank, std::complex<double> admittance, const std::optional<BankSteps>& steps) {
        BusName bus = bank.bus;
        if (bank.connection == Connection::wye) {
            bus.nodes = bus.conductors(bank.phases, bank.phases);
            bus.nodes.push_back(bank.far_bus.bus.empty() ? earth_node
                                                         : bank.far_bus.conductors(bank.phases, 1).front());
        }
        const Phasing phasing = phasing_of(bus, bank.phases, bank.connection, bank.kv);
        constexpr double rounding = 1e9; // So that 600 kvar reads 600.
        const auto kilo = [&](double siemens) {
            return std::round(siemens * 1000 * bank.phases * phasing.leg_kv * phasing.leg_kv * rounding) / rounding;
        };
        building_.add(bank, Shunt{.name = bank.name,
                                  .bus = building_.bus(bank.bus),
                                  .in_service = is_in_service(bank),
                                  .q_kvar = kilo(admittance.imag()),
                                  .p_kw = kilo(admittance.real()),
                                  .steps = steps,
                                  .phasing = phasing});
    }

    const LoadShape* shape_of(const Converter& unit) const {
        const std::array shapes{circuit_.prefers_daily ? unit.daily : nullptr, unit.yearly, unit.daily, unit.duty};
        const auto found =
            std::ranges::find_if(shapes, [](const LoadShape* each) { return each != nullptr && !each->p.empty(); });
        return unit.is_fixed || found == shapes.end() ? nullptr : *found;
    }

    Id add_profile(const LoadShape& shape, std::vector<double> values) {
        constexpr std::size_t most_values = 100'000'000;
        values_ += values.size();
        if (values_ > most_values) {
            throw Refusal{Text::tr("The shapes come to more than %1 values, the most that is read.").arg(most_values)};
        }
        const int earlier = used_[&shape]++;
        Profile made{.name = shape.name + (earlier > 0 ? "_" + std::to_string(earlier + 1) : ""),
                     .values = std::move(values)};
        if (shape.interval_hours > 0) {
            made.step_hours = shape.interval_hours;
        } else {
            made.hours = shape.hours;
            building_.remark(Severity::note, "shape_held",
                             Text::tr("The shape of %1 has uneven steps. Each value holds until the next, where "
                                      "OpenDSS would interpolate."));
        }
        return building_.add(shape, std::move(made));
    }

    Id profile_of(const LoadShape& shape, const std::vector<double>& values, double divisor) {
        const auto [entry, is_new] = profiles_.try_emplace({&values, divisor});
        if (is_new) {
            std::vector<double> shares = values;
            std::ranges::for_each(shares, [&](double& each) { each /= divisor != 0 ? divisor : 1; });
            entry->second = add_profile(shape, std::move(shares));
        }
        return entry->second;
    }

    /// Units that cut in and clip alike share one.
    Id output_profile(const LoadShape& shape, std::vector<double> shares) {
        constexpr double rounding = 1e12;
        std::ranges::for_each(shares, [](double& share) { share = std::round(share * rounding) / rounding; });
        std::vector<Id>& alike = outputs_[{&shape, std::accumulate(shares.begin(), shares.end(), 0.0)}];
        const auto found =
            std::ranges::find_if(alike, [&](Id id) { return building_.network.profiles.at(id).values == shares; });
        return found != alike.end() ? *found : alike.emplace_back(add_profile(shape, std::move(shares)));
    }

    Building& building_;
    const Circuit& circuit_;
    std::map<std::pair<const std::vector<double>*, double>, Id> profiles_;
    std::map<std::pair<const LoadShape*, double>, std::vector<Id>> outputs_;
    std::map<const LoadShape*, int> used_;
    std::size_t values_ = 0;
};

} // namespace

double leg_kv(double kv, Connection connection, int phases) {
    return connection == Connection::wye && (phases == 2 || phases == 3) ? kv / std::numbers::sqrt3 : kv;
}

bool is_shunt(const Capacitor& capacitor) {
    if (capacitor.far_bus.bus.empty() || capacitor.connection == Connection::delta) {
        return true;
    }
    const Nodes far = capacitor.far_bus.conductors(capacitor.phases, capacitor.phases);
    return std::ranges::count(far, far.front()) == capacitor.phases &&
           (far.front() == earth_node || capacitor.far_bus.bus == capacitor.bus.bus);
}

bool is_shunt(const Reactor& reactor) {
    const bool is_plain = !reactor.z1 && reactor.matrices == LineMatrices() &&
                          !PhaseSet(reactor.bus.conductors(reactor.phases, reactor.phases)).empty();
    return reactor.connection == Connection::delta || (reactor.far_bus.bus.empty() && is_plain);
}

std::complex<double> admittance_of(const Capacitor& capacitor, const Capacitor::Step& step, double hertz) {
    const double kv = leg_kv(capacitor.kv, capacitor.connection, capacitor.phases);
    const double b = step.microfarads > 0 ? 2 * std::numbers::pi * hertz * step.microfarads * 1e-6
                                          : step.kvar / (1000 * capacitor.phases * kv * kv);
    const double xl = step.harmonic > 0 && b != 0 ? 1 / (b * step.harmonic * step.harmonic) : step.xl;
    const std::complex<double> y(0, b);
    return y / (1.0 + std::complex(step.r, xl) * y);
}

std::complex<double> admittance_of(const Reactor& reactor) {
    const double kv = leg_kv(reactor.kv, reactor.connection, reactor.phases);
    const double x = reactor.x.value_or(1000 * reactor.phases * kv * kv / reactor.kvar);
    return 1.0 / std::complex(reactor.r, x) + (reactor.parallel_r > 0 ? 1 / reactor.parallel_r : 0);
}

void add_equipment(Building& building) {
    Circuit& circuit = building.circuit;
    EquipmentBuilder builder(building);
    const auto add = [&](const auto& object) { builder.add(object); };
    const auto add_if_shunt = [&](const auto& bank) {
        if (is_shunt(bank)) {
            builder.add(bank);
        }
    };
    building.for_each(circuit.loads, add);
    building.for_each(circuit.generators, add);
    building.for_each(circuit.pv_systems, add);
    building.for_each(circuit.storage, add);
    building.for_each(circuit.capacitors, add_if_shunt);
    building.for_each(circuit.reactors, add_if_shunt);
    building.for_each(circuit.shapes, [&](const LoadShape& shape) { builder.keep_unused(shape); });
}

} // namespace luciole::dss
