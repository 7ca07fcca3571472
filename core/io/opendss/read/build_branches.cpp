#include "core/io/opendss/read/building.h"
#include "core/model/phases/equivalents.h"
#include "core/model/phases/wiring.h"

#include <map>
#include <numbers>
#include <set>

namespace luciole::dss {
namespace {

constexpr double metres_per_km = 1000;

void set_state(const Object& object, int conductors, int phases, Branch& branch) {
    std::array<std::set<int>, 2> open;
    const int windings = branch.coils ? static_cast<int>(branch.coils->windings.size()) : 2;
    std::array<int, 2> all{};
    for (int winding = 0; winding < windings; ++winding) {
        const int end = branch.coils ? branch.coils->windings[winding].terminal : winding;
        all[end] += phases;
        for (int conductor = 1; conductor <= phases; ++conductor) {
            if (std::ranges::any_of(object.opened, [&](const auto& each) {
                    return each.first == winding + 1 && (each.second == 0 || each.second == conductor);
                })) {
                open[end].insert(winding * conductors + conductor);
            }
        }
    }
    const bool from_is_open = std::ssize(open[0]) == all[0];
    const bool to_is_open = std::ssize(open[1]) == all[1];
    branch.closed = object.enabled && !from_is_open && !to_is_open;
    branch.has_switch = branch.has_switch || !branch.closed;
    branch.opens_at = !object.enabled || from_is_open == to_is_open ? BranchEnds::both
                      : from_is_open                                ? BranchEnds::from
                                                                    : BranchEnds::to;
    for (const int end : {0, 1}) {
        if (std::ssize(open[end]) < all[end]) {
            branch.open_conductors.insert(branch.open_conductors.end(), open[end].begin(), open[end].end());
        }
    }
}

Branch branch_between(Building& building, const Object& object, const BusName& from, const BusName& to, int phases,
                      double amperes) {
    Branch branch{.name = object.name,
                  .from = building.bus(from),
                  .to = building.bus(to),
                  .rating = amperes,
                  .rating_unit = RatingUnit::ampere,
                  .has_switch = false,
                  .wiring = {from.conductors(phases, phases), to.conductors(phases, phases)}};
    if (!object.enabled || !object.opened.empty()) {
        set_state(object, phases, phases, branch);
    }
    return branch;
}

void set_sequences(const ZeroSequence& positive, const ZeroSequence& zero, Branch& branch) {
    branch.r = positive.r_ohm;
    branch.x = positive.x_ohm;
    branch.b = positive.b_us;
    branch.zero_sequence = zero;
}

class LineBuilder {
public:
    explicit LineBuilder(Building& building) : building_(building), hertz_(building.circuit.hertz) {}

    void add(const Line& line) {
        Branch branch = branch_between(building_, line, line.from, line.to, line.phases, line.amperes);
        if (line.geometry != nullptr || line.spacing) {
            lay(line, branch);
        } else {
            string(line, branch);
        }
        // Many scripts make a switch of a line that has next to no impedance, and say so only in its name.
        constexpr double most_switch_ohm = 0.002;
        const auto is_short = [&] {
            return std::hypot(branch.r, branch.x) < most_switch_ohm && branch.wiring.matrices.empty();
        };
        if (line.is_switch || ((line.name.starts_with("sw") || line.name.ends_with("sw")) && is_short())) {
            branch.kind = BranchKind::bus_switch;
            branch.has_switch = true;
        }
        building_.add(line, std::move(branch));
    }

private:
    /// `metres` is the unit of length that the values are for.
    void list_in_catalogue(const Object& origin, Conductor entry, double metres, Branch& line) {
        const auto [listed, is_new] = catalogue_.try_emplace(origin.name, &origin);
        line.conductor = listed->second == &origin ? origin.name : "";
        if (!is_new) {
            return;
        }
        entry.name = origin.name;
        const double factor = metres_per_km / metres;
        ZeroSequence positive =
            entry.matrices.empty()
                ? ZeroSequence{entry.r_ohm_per_km, entry.x_ohm_per_km, entry.b_us_per_km}
                : positive_sequence(entry.matrices, BusName().conductors(3, order_of(entry.matrices)));
        scale(positive, factor);
        scale(entry.matrices, factor);
        if (entry.zero_sequence) {
            scale(*entry.zero_sequence, factor);
        }
        std::tie(entry.r_ohm_per_km, entry.x_ohm_per_km, entry.b_us_per_km) =
            std::tie(positive.r_ohm, positive.x_ohm, positive.b_us);
        building_.add(origin, std::move(entry));
    }

    void lay(const Line& line, Branch& branch) {
        const std::tuple key(line.geometry != nullptr ? line.geometry->arrangement : *line.spacing, line.earth_model,
                             line.rho);
        auto known = constants_.find(key);
        if (known == constants_.end()) {
            known = constants_.emplace(key, matrices_at(std::get<0>(key), line.earth_model, line.rho, hertz_)).first;
        }
        const double metres = line.length * (line.metres > 0 ? line.metres : 1);
        branch.wiring.matrices = known->second;
        scale(branch.wiring.matrices, metres);
        branch.length_km = metres / metres_per_km;
        if (line.geometry != nullptr) {
            list_in_catalogue(*line.geometry, {.rating_a = line.geometry->amperes, .matrices = known->second}, 1,
                              branch);
        }
    }

    void string(const Line& line, Branch& branch) {
        constexpr double kft = 304.8;
        const double length =
            line.length * (line.metres > 0 && line.code_metres > 0 ? line.metres / line.code_metres : 1);
        const double metres = line.metres > 0        ? line.metres
                              : line.code_metres > 0 ? line.code_metres
                                                     : line.shown_metres;
        branch.length_km = line.is_switch && line.awaits_rebuild ? 0 : line.length * metres / metres_per_km;
        Conductor entry{.rating_a = line.code != nullptr ? line.code->amperes : 0};
        const bool by_sequence = line.by_sequence || line.awaits_rebuild;
        const double per_kft = line.awaits_rebuild && !line.has_capacitance && line.metres > 0 ? line.metres / kft : 1;
        if (by_sequence && (line.base_hz <= 0 || line.base_hz == hertz_)) {
            const double per_nanofarad = per_kft * 2 * std::numbers::pi * hertz_ / 1000;
            entry = {.r_ohm_per_km = line.r1,
                     .x_ohm_per_km = line.x1,
                     .b_us_per_km = line.c1 * per_nanofarad,
                     .rating_a = entry.rating_a,
                     .zero_sequence = ZeroSequence{line.r0, line.x0, line.c0 * per_nanofarad}};
            set_sequences({line.r1 * length, line.x1 * length, entry.b_us_per_km * length}, *entry.zero_sequence,
                          branch);
            scale(*branch.zero_sequence, length);
        } else if (by_sequence) {
            PerLength values = line;
            values.by_sequence = true;
            values.c1 *= per_kft;
            values.c0 *= per_kft;
            branch.wiring.matrices = matrices_at(values, hertz_);
        } else {
            branch.wiring.matrices = matrices_at(line, hertz_);
        }
        if (line.code != nullptr && line.code_metres > 0 && !line.awaits_rebuild) {
            entry.matrices = catalogue_.contains(line.code->name) ? LineMatrices() : branch.wiring.matrices;
            list_in_catalogue(*line.code, std::move(entry), line.code_metres, branch);
        }
        scale(branch.wiring.matrices, length);
    }

    Building& building_;
    double hertz_;
    std::map<std::tuple<Arrangement, EarthModel, double>, LineMatrices> constants_;
    std::unordered_map<std::string, const Object*> catalogue_;
};

void add_transformer(Building& building, const Transformer& unit) {
    const std::size_t count = unit.windings.size();
    Coils coils{unit.phases,
                {},
                {unit.x_percent.begin(), unit.x_percent.begin() + static_cast<std::ptrdiff_t>(count * (count - 1) / 2)},
                unit.no_load_loss_percent,
                unit.magnetising_percent,
                unit.ppm,
                unit.leads};
    std::vector<Id> buses;
    coils.windings.reserve(count);
    for (const Winding& winding : unit.windings) {
        const Id bus = building.bus(winding.bus);
        const auto terminal = static_cast<int>(std::ranges::find(buses, bus) - buses.begin());
        buses.resize(std::max<std::size_t>(buses.size(), terminal + 1), bus);
        coils.windings.push_back({terminal, winding.bus.conductors(unit.phases, unit.phases + 1), winding.connection,
                                  winding.kv, winding.kva, winding.r_percent, winding.tap, winding.neutral_r,
                                  winding.neutral_x});
    }
    if (buses.size() > 3) {
        throw Refusal{Text::tr("A transformer that joins more than three buses is not modelled.")};
    }
    if (buses.size() == 3) {
        const auto is_closed = [&](int terminal) {
            return std::ranges::none_of(unit.opened, [&](const auto& each) {
                return std::cmp_less_equal(each.first, count) && coils.windings[each.first - 1].terminal == terminal;
            });
        };
        ThreeWinding made{.name = unit.name,
                          .first = buses[0],
                          .second = buses[1],
                          .third = buses[2],
                          .in_service = unit.enabled,
                          .first_closed = is_closed(0),
                          .second_closed = is_closed(1),
                          .third_closed = is_closed(2),
                          .coils = coils};
        set_nameplate_from_coils(made);
        building.add(unit, std::move(made));
        return;
    }
    coils.windings.back().terminal = buses.size() == 1 ? 1 : coils.windings.back().terminal;
    Branch branch{.name = unit.name,
                  .from = buses.front(),
                  .to = buses.back(),
                  .kind = BranchKind::transformer,
                  .rating = unit.normal_kva > 0 ? unit.normal_kva : unit.windings.front().kva,
                  .has_switch = false,
                  .coils = std::move(coils)};
    if (!unit.enabled || !unit.opened.empty()) {
        set_state(unit, unit.phases + 1, unit.phases, branch);
    }
    building.add(unit, std::move(branch));
}

BusName far_end_of(const Bank& bank) {
    return bank.far_bus.bus.empty() ? BusName{bank.bus.bus, Nodes(bank.phases, earth_node)} : bank.far_bus;
}

void add_in_series(Building& building, const Bank& bank, std::complex<double> z1, std::complex<double> z0,
                   bool is_in = true) {
    Branch branch = branch_between(building, bank, bank.bus, far_end_of(bank), bank.phases, bank.amperes);
    set_sequences({z1.real(), z1.imag()}, {z0.real(), z0.imag()}, branch);
    branch.closed = branch.closed && is_in;
    building.add(bank, std::move(branch));
}

void add_series_capacitor(Building& building, const Capacitor& bank) {
    std::complex<double> all;
    std::complex<double> in;
    for (const Capacitor::Step& step : bank.steps) {
        all += admittance_of(bank, step, building.circuit.hertz);
        in += step.state != 0 ? admittance_of(bank, step, building.circuit.hertz) : 0;
    }
    const std::complex<double> z = 1.0 / (in != 0.0 ? in : all);
    add_in_series(building, bank, z, z, in != 0.0);
}

void add_series_reactor(Building& building, const Reactor& reactor) {
    if (reactor.matrices == LineMatrices()) {
        const std::complex<double> z1 =
            reactor.z1.value_or(reactor.x == 0.0 && reactor.r == 0 ? 0 : 1.0 / admittance_of(reactor));
        add_in_series(building, reactor, z1, reactor.z0.value_or(z1));
        return;
    }
    Branch branch =
        branch_between(building, reactor, reactor.bus, far_end_of(reactor), reactor.phases, reactor.amperes);
    branch.wiring.matrices = reactor.matrices;
    branch.wiring.matrices.r_ohm.resize(triangle_index(reactor.phases, 0));
    branch.wiring.matrices.x_ohm.resize(triangle_index(reactor.phases, 0));
    building.add(reactor, std::move(branch));
}

/// Returns what they stand on.
std::vector<const Object*> operate_devices(Building& building) {
    std::vector<const Object*> switched;
    for (Shelf<Device>& shelf : building.circuit.devices) {
        const bool protects = shelf.title != "SwtControl";
        building.for_each(shelf, [&](const Device& device) {
            const TerminalName& named = device.switched.element.empty() ? device.monitored : device.switched;
            if (device.enabled && !named.element.empty()) {
                Object& object = building.object_named(named.element);
                if (device.is_open && std::ranges::count(object.opened, std::pair(named.terminal, 0)) == 0) {
                    object.opened.emplace_back(named.terminal, 0);
                }
                switched.push_back(&object);
            }
            if (protects) {
                building.remark(Severity::note, "not_modelled",
                                Text::tr("%1 was read as a switch, which never trips."));
            }
        });
    }
    return switched;
}

} // namespace

void add_sources(Building& building) {
    building.for_each(building.circuit.sources, [&](const VoltageSource& source) {
        if (source.hertz > 0 && source.hertz != building.circuit.hertz) {
            building.circuit.hertz = source.hertz;
            building.remark(
                Severity::warning, "late_frequency",
                Text::tr("%1 has another frequency than the default one, so OpenDSS would find no voltage anywhere. "
                         "The whole circuit was taken to be at the source's."));
        }
        const Nodes returns =
            source.far_bus.bus.empty() ? Nodes{earth_node} : source.far_bus.conductors(source.phases, source.phases);
        if (std::ranges::count(returns, returns.front()) != std::ssize(returns) ||
            (returns.front() != earth_node && source.far_bus.bus != source.bus.bus)) {
            throw Refusal{Text::tr("A source in series between two buses is not modelled.")};
        }
        if (!std::isfinite(source.r0 + source.r1) && !source.is_ideal) {
            throw Refusal{Text::tr("No impedance gives both of its short-circuit levels.")};
        }
        constexpr std::complex<double> ideal_pu(1e-6, 1e-3);
        const std::complex<double> ideal = ideal_pu * source.kv * source.kv / source.base_mva;
        const std::complex<double> z0 = source.is_ideal ? ideal : std::complex(source.r0, source.x0);
        std::complex<double> z1 = source.is_ideal ? ideal : std::complex(source.r1, source.x1);
        z1 = source.phases == 1 ? (2.0 * z1 + z0) / 3.0 : z1;
        const double kv = source.phases == 1 ? source.kv : source.kv / (2 * std::sin(std::numbers::pi / source.phases));
        building.add(source, luciole::Generator{.name = source.name,
                                                .bus = building.bus(source.bus),
                                                .in_service = source.enabled && source.opened.empty(),
                                                .v_set_pu = source.pu,
                                                .angle_deg = source.angle,
                                                .r_ohm = z1.real(),
                                                .x_ohm = z1.imag(),
                                                .zero_sequence = ZeroSequence{z0.real(), z0.imag()},
                                                .phasing = {source.bus.conductors(source.phases, source.phases),
                                                            Connection::wye, returns.front(), kv}});
    });
}

void add_branches(Building& building) {
    Circuit& circuit = building.circuit;
    const std::vector<const Object*> switched = operate_devices(building);
    LineBuilder lines(building);
    building.for_each(circuit.lines, [&](const Line& line) { lines.add(line); });
    building.for_each(circuit.transformers, [&](const Transformer& unit) { add_transformer(building, unit); });
    building.for_each(circuit.reactors, [&](const Reactor& reactor) {
        building.bus(reactor.bus);
        if (!is_shunt(reactor)) {
            add_series_reactor(building, reactor);
        }
    });
    building.for_each(circuit.capacitors, [&](const Capacitor& capacitor) {
        building.bus(capacitor.bus);
        if (!is_shunt(capacitor)) {
            add_series_capacitor(building, capacitor);
        }
    });
    Table<Branch>& branches = building.network.branches;
    for (const Object* object : switched) {
        if (Branch* branch = branches.find(building.id_of(*object))) {
            branch->has_switch = true;
        }
    }
    // As in a table that names no switches, any line can then be opened.
    if (std::ranges::none_of(branches, [](const Branch& each) { return each.has_switch && each.closed; })) {
        for (Branch& branch : branches) {
            branch.has_switch = branch.has_switch || (branch.kind == BranchKind::line && branch.from != branch.to);
        }
    }
}

} // namespace luciole::dss
