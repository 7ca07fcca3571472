#include "core/flow/phase/circuit/phase_grid.h"
#include "core/io/opendss/read/building.h"
#include "core/model/phases/wiring.h"

#include <numbers>

// Each bus takes the listed voltage that is nearest to its own without load. OpenDSS goes by a node's voltage to earth
// even where nothing is earthed, which may give a bus quite the wrong base. There, the voltage between phases is used.

namespace luciole::dss {
namespace {

/// By bus row, line to line; 0 where there is none.
std::vector<double> unloaded_kv(const Network& network) {
    const std::shared_ptr<const phase::PhaseGrid> grid = make_grid(network, {.by_phase = true}).phases;
    std::vector<double> kvs(network.buses.size());
    for (int row = 0; double& kv : kvs) {
        std::array<Complex, 3> phases;
        std::size_t count = 0;
        bool is_earthed = false;
        for (const phase::BusNode& node : grid->nodes_of(row++)) {
            constexpr double least_volts = 10;
            if (node.is_supplied && is_phase(node.number) &&
                (!node.is_earthed || magnitude(grid->unloaded[node.index]) > least_volts)) {
                phases[count++] = grid->unloaded[node.index];
                is_earthed = is_earthed || node.is_earthed;
            }
        }
        kv = (count == 3 && !is_earthed ? magnitude(phases[0] - phases[1])
                                        : std::numbers::sqrt3 * magnitude(phases[0])) /
             1000;
        kv = std::isfinite(kv) ? kv : 0;
    }
    return kvs;
}

double line_kv_of(const Coils& coils, const Coil& coil) {
    return coil.kv * (coils.phases == 1 && PhaseSet(coil.nodes).size() < 2 ? std::numbers::sqrt3 : 1);
}

/// A dead bus goes by its transformer, or by the buses that lines join it to.
void fill_in_dead_buses(const Network& network, std::vector<double>& kvs) {
    std::vector<std::vector<std::size_t>> around(kvs.size());
    std::vector<std::size_t> known;
    std::vector<std::pair<std::size_t, double>> rated;
    const auto note_windings = [&](const Coils& coils, std::span<const Id> buses) {
        for (const Coil& coil : coils.windings) {
            rated.emplace_back(network.buses.row_of(buses[coil.terminal]), line_kv_of(coils, coil));
        }
    };
    for (const Branch& branch : network.branches) {
        const std::array ends{network.buses.row_of(branch.from), network.buses.row_of(branch.to)};
        if (branch.coils) {
            note_windings(*branch.coils, std::array{branch.from, branch.to});
        }
        for (const int end : {0, 1}) {
            if (!branch.coils && kvs[ends[1 - end]] == 0) {
                around[ends[end]].push_back(ends[1 - end]);
                known.push_back(ends[end]);
            }
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        note_windings(*transformer.coils, transformer.buses());
    }
    const auto spread = [&] {
        while (!known.empty()) {
            const std::size_t bus = known.back();
            known.pop_back();
            for (const std::size_t next : kvs[bus] > 0 ? around[bus] : std::vector<std::size_t>()) {
                if (kvs[next] == 0) {
                    kvs[next] = kvs[bus];
                    known.push_back(next);
                }
            }
        }
    };
    spread();
    for (const auto& [bus, kv] : rated) {
        if (kvs[bus] == 0) {
            kvs[bus] = kv;
            known.push_back(bus);
            spread();
        }
    }
    std::ranges::replace(kvs, 0, network.generators[0].phasing.leg_kv * std::numbers::sqrt3);
}

/// For a script that lists none: the rated voltages of its loads, and those of its sources and windings that are near
/// none of these.
std::vector<double> rated_voltages(const Building& building) {
    std::vector<double> bases;
    const auto offer = [&](double kv) {
        constexpr std::array usual{0.208, 0.4,  0.416, 0.48, 0.69, 4.16, 6.6,  10.0, 11.0,
                                   12.47, 13.2, 13.8,  15.0, 20.0, 22.0, 24.9, 33.0, 34.5};
        const auto within = [kv](double share) {
            return [kv, share](double each) { return std::abs(kv / each - 1) < share; };
        };
        if (kv > 0 && std::ranges::none_of(bases, within(0.12))) {
            const auto found = std::ranges::find_if(usual, within(0.01));
            bases.push_back(found != usual.end() ? *found : kv);
        }
    };
    for (const VoltageSource& source : building.circuit.sources.objects) {
        offer(source.kv * (source.phases == 1 ? std::numbers::sqrt3 : 1));
    }
    for (const Load& load : building.circuit.loads.objects) {
        const bool to_neutral = load.phases == 1 && PhaseSet(load.bus.conductors(1, 2)).size() < 2;
        offer(load.phases > 1 ? load.kv : to_neutral ? load.kv * std::numbers::sqrt3 : 0);
    }
    for (const Transformer& unit : building.circuit.transformers.objects) {
        for (const Winding& winding : unit.windings) {
            offer(line_kv_of({unit.phases},
                             {.nodes = winding.bus.conductors(unit.phases, unit.phases + 1), .kv = winding.kv}));
        }
    }
    return bases;
}

} // namespace

void set_voltage_bases(Building& building) {
    const Circuit& circuit = building.circuit;
    Network& network = building.network;
    std::vector<double> kvs = unloaded_kv(network);
    if (std::ranges::count(kvs, 0) > 0) {
        fill_in_dead_buses(network, kvs);
    }
    const bool are_listed = circuit.has_voltage_bases && !circuit.voltage_bases.empty();
    const std::vector<double> bases = are_listed ? circuit.voltage_bases : rated_voltages(building);
    if (!are_listed && circuit.bus_kv.size() < network.buses.size()) {
        building.files.remark(Severity::note, "bases_assumed", {},
                              Text::tr("The script sets no voltage bases, so each bus takes the nearest rated voltage "
                                       "of a source, a load or a winding."));
    }
    for (std::size_t row = 0; Bus& bus : network.buses) {
        const double kv = kvs[row++];
        const auto stated = circuit.bus_kv.find(bus.name);
        bus.kv = stated != circuit.bus_kv.end() && stated->second > 0 ? stated->second
                 : bases.empty() ? 1
                                 : std::ranges::min(bases, {}, [kv](double base) { return std::abs(1 - kv / base); });
    }
    for (luciole::Generator& source : network.generators) {
        constexpr double rounding = 1e-12;
        if (std::abs(source.phasing.leg_kv * std::numbers::sqrt3 / network.buses.at(source.bus).kv - 1) < rounding) {
            source.phasing.leg_kv = 0;
        }
    }
}

} // namespace luciole::dss
