#include "ui/editing/phase_readings.h"

#include "core/flow/limits.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

struct PhaseReadings {
    Q_DECLARE_TR_FUNCTIONS(PhaseReadings)
};

bool isNeutral(int node) {
    return node != earth_node && !is_phase(node);
}

bool hasPhases(const Network& network) {
    return network.properties.three_phase;
}

bool mayHaveServices(const Network& network) {
    return std::ranges::any_of(network.branches, [&](const Branch& branch) {
        return branch.coils && branch.coils->phases == 1 &&
               network.buses.at(branch.from).kv != network.buses.at(branch.to).kv;
    });
}

bool mayBeUnearthed(const Network& network) {
    const auto floats = [](const Coil& coil) {
        return coil.terminal > 0 && coil.nodes.size() > 2 &&
               (coil.connection != Connection::wye || coil.nodes.back() != earth_node);
    };
    return network.properties.three_phase && std::ranges::any_of(network.branches, [&](const Branch& branch) {
               return branch.coils ? std::ranges::any_of(branch.coils->windings, floats)
                                   : branch.kind == BranchKind::transformer;
           });
}

bool hasNeutrals(const Network& network) {
    return std::ranges::any_of(network.branches, [](const Branch& branch) {
        return std::ranges::any_of(branch.wiring.from_nodes, isNeutral);
    });
}

/// One of the conductors that get a reading of their own.
struct Strand {
    QString label;
    int node = usual_neutral_node;
    bool isLeg = false;
    bool (*isOfUse)(const Network&) = hasPhases;

    /// Its entry among those of a bus, or of an element at that bus.
    template <class Entry>
    const Entry* among(const std::vector<Entry>& entries, const Frame& frame, Id bus) const {
        const bool inService = !frame.serviceAt(frame.network->buses.row_of(bus)).empty();
        const auto found = std::ranges::find_if(entries, [&](const Entry& entry) {
            return is_phase(node) ? entry.node == node && inService == isLeg : isNeutral(entry.node);
        });
        return found != entries.end() ? &*found : nullptr;
    }
};

std::vector<Strand> strands() {
    std::vector<Strand> all;
    for (const int node : {1, 2, 3}) {
        all.push_back({PhaseReadings::tr("Phase %1").arg(toQt(node_name(node))), node});
    }
    for (const int node : {1, 2}) {
        all.push_back({PhaseReadings::tr("Leg %1").arg(node), node, true, mayHaveServices});
    }
    all.push_back({.label = PhaseReadings::tr("Neutral"), .isOfUse = hasNeutrals});
    return all;
}

Reading nodeReading(const Strand& strand, Unit unit, int decimals, double NodeVoltage::* member) {
    return {.label = strand.label,
            .unit = unit,
            .decimals = decimals,
            .get = [=](const Frame& frame, const FlowResult& flow, Id bus) -> std::optional<double> {
                const std::size_t row = frame.network->buses.row_of(bus);
                const NodeVoltage* node = flow.phases.empty() || !flow.buses[row].energized
                                              ? nullptr
                                              : strand.among(flow.phases.buses[row].nodes, frame, bus);
                const bool isJudgedBetween =
                    node != nullptr && unit == Unit::pu && is_phase(node->node) && !flow.phases.buses[row].earthed;
                return node != nullptr && !isJudgedBetween ? std::optional(node->*member) : std::nullopt;
            },
            .isOfUse = strand.isOfUse,
            .isOnlyInTables = unit != Unit::pu};
}

bool isBeyondItsLimit(const Network& network, Id bus, double vm) {
    return breaks_voltage_limit(network, network.buses.at(bus), vm);
}

/// For a bus that is not earthed.
Reading betweenPhases(int node) {
    return {.label = PhaseReadings::tr("Between %1 and %2").arg(toQt(node_name(node)), toQt(node_name(node % 3 + 1))),
            .unit = Unit::pu,
            .decimals = 4,
            .get =
                [node](const Frame& frame, const FlowResult& flow, Id bus) {
                    const std::size_t row = frame.network->buses.row_of(bus);
                    return flow.phases.empty() || flow.phases.buses[row].earthed
                               ? std::nullopt
                               : judged_voltage(flow.phases.buses[row], node);
                },
            .isExcessive = isBeyondItsLimit,
            .isOfUse = mayBeUnearthed};
}

std::vector<Reading> nodeReadings() {
    std::vector<Reading> readings;
    for (const Strand& strand : strands()) {
        readings.push_back(nodeReading(strand, Unit::pu, 4, &NodeVoltage::vm_pu));
        if (is_phase(strand.node)) {
            readings.back().isExcessive = isBeyondItsLimit;
        }
    }
    for (const int node : {1, 2, 3}) {
        readings.push_back(betweenPhases(node));
    }
    readings.push_back({.label = PhaseReadings::tr("Unbalance"),
                        .unit = Unit::percent,
                        .decimals = 2,
                        .get =
                            [](const Frame& frame, const FlowResult& flow, Id bus) {
                                return flow.phases.empty()
                                           ? std::nullopt
                                           : flow.phases.buses[frame.network->buses.row_of(bus)].unbalance_percent;
                            },
                        .isOfUse = hasPhases});
    for (const Strand& strand : strands()) {
        readings.push_back(nodeReading(strand, Unit::volt, 1, &NodeVoltage::volts));
        readings.push_back(nodeReading(strand, Unit::degree, 2, &NodeVoltage::va_deg));
    }
    return readings;
}

/// At the “from” end of a branch, or at a piece of equipment.
const ConductorFlow* flowIn(const Strand& strand, const Frame& frame, const PhaseFlows& phases, Id id) {
    const Network& network = *frame.network;
    if (phases.empty() || !stateOf(frame, id).isEmpty()) {
        return nullptr;
    }
    if (const Branch* branch = network.branches.find(id)) {
        return strand.among(phases.branches[network.branches.row_of(id)].from, frame, branch->from);
    }
    const auto found = std::ranges::lower_bound(phases.equipment, id, {}, [](const auto& each) { return each.first; });
    return found != phases.equipment.end() && found->first == id
               ? strand.among(found->second, frame, bus_of(network, id))
               : nullptr;
}

std::vector<Reading> conductorReadings() {
    std::vector<Reading> readings;
    for (const Unit unit : {Unit::ampere, Unit::kw, Unit::kvar}) {
        for (const Strand& strand : strands()) {
            if (unit != Unit::ampere && !is_phase(strand.node)) {
                continue;
            }
            readings.push_back({.label = strand.label,
                                .unit = unit,
                                .get = [=](const Frame& frame, const FlowResult& flow, Id id) -> std::optional<double> {
                                    const ConductorFlow* found = flowIn(strand, frame, flow.phases, id);
                                    if (found == nullptr) {
                                        return std::nullopt;
                                    }
                                    return unit == Unit::ampere ? found->amperes
                                           : unit == Unit::kw   ? found->power.p_kw
                                                                : found->power.q_kvar;
                                },
                                .isOfUse = strand.isOfUse,
                                .isOnlyInTables = unit != Unit::ampere});
        }
    }
    return readings;
}

} // namespace

std::vector<Reading> phaseReadings(ElementKind kind) {
    std::vector<Reading> readings;
    visitKind(kind, [&]<class Element>() {
        if constexpr (std::same_as<Element, Bus>) {
            readings = nodeReadings();
        } else if constexpr (std::same_as<Element, Branch> || Equipment<Element>) {
            readings = conductorReadings();
        }
    });
    return readings;
}

QString nodeLetter(int node, bool inService) {
    return inService && is_phase(node) ? PhaseReadings::tr("L%1").arg(node) : toQt(node_name(node));
}

} // namespace luciole::ui
