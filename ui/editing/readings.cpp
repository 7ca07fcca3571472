#include "ui/editing/readings.h"

#include "core/flow/limits.h"
#include "core/model/validation.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

struct Readings {
    Q_DECLARE_TR_FUNCTIONS(Readings)
};

template <class Get>
Reading ofBus(const QString& label, Unit unit, int decimals, Get get) {
    return {label, unit, decimals, [get](const Frame& frame, const FlowResult& flow, Id id) -> std::optional<double> {
                const std::size_t row = frame.network->buses.row_of(id);
                return flow.buses[row].energized ? get(frame.network->buses[row], flow.buses[row])
                                                 : std::optional<double>();
            }};
}

template <class Member>
Reading ofBranch(const QString& label, Unit unit, Member member) {
    return {label, unit, -1, [member](const Frame& frame, const FlowResult& flow, Id id) -> std::optional<double> {
                const BranchFlow& branch = flow.branches[frame.network->branches.row_of(id)];
                return branch.energized ? branch.*member : std::optional<double>();
            }};
}

Reading ofEquipment(const QString& label, Unit unit, double Power::* member) {
    return {label, unit, -1, [member](const Frame& frame, const FlowResult& /*flow*/, Id id) {
                return stateOf(frame, id).isEmpty() ? std::optional((*frame.powerOf(id)).*member) : std::nullopt;
            }};
}

std::vector<Reading> powerReadings(const QString& label, bool withActive) {
    const Reading reactive = ofEquipment(label, Unit::kvar, &Power::q_kvar);
    return withActive ? std::vector{ofEquipment(label, Unit::kw, &Power::p_kw), reactive} : std::vector{reactive};
}

std::vector<Reading> busReadings() {
    Reading voltage =
        ofBus(Readings::tr("Voltage"), Unit::pu, 4, [](const Bus&, const BusFlow& flow) { return flow.vm_pu; });
    voltage.isExcessive = [](const Network& network, Id id, double vm) {
        return breaks_voltage_limit(network, network.buses.at(id), vm);
    };
    return {voltage,
            ofBus(Readings::tr("Voltage"), Unit::kv, 3,
                  [](const Bus& bus, const BusFlow& flow) {
                      return bus.kv > 0 ? std::optional(bus.kv * flow.vm_pu) : std::nullopt;
                  }),
            ofBus(Readings::tr("Angle"), Unit::degree, 3, [](const Bus&, const BusFlow& flow) { return flow.va_deg; })};
}

std::vector<Reading> branchReadings() {
    Reading loading = ofBranch(Readings::tr("Loading"), Unit::percent, &BranchFlow::loading_percent);
    loading.isExcessive = [](const Network&, Id, double percent) { return breaks_rating(percent); };
    return {ofBranch(Readings::tr("Flow P"), Unit::kw, &BranchFlow::p_from_kw),
            ofBranch(Readings::tr("Flow Q"), Unit::kvar, &BranchFlow::q_from_kvar),
            ofBranch(Readings::tr("Current"), Unit::ampere, &BranchFlow::current_a), loading,
            ofBranch(Readings::tr("Loss"), Unit::kw, &BranchFlow::loss_kw)};
}

} // namespace

std::optional<double> Reading::of(const Frame& frame, Id id) const {
    const bool known = frame.flow() != nullptr && kindOf(*frame.network, id) != ElementKind::network;
    return known ? get(frame, *frame.flow(), id) : std::nullopt;
}

std::vector<Reading> readingsOf(ElementKind kind) {
    if (kind == elementKind<Bus> || kind == elementKind<Branch>) {
        return kind == elementKind<Bus> ? busReadings() : branchReadings();
    }
    std::vector<Reading> readings;
    visitKind(kind, [&]<class Element>() {
        if constexpr (Supplier<Element>) {
            readings = powerReadings(Readings::tr("Supplies"), ElementTraits<Element>::gives_active_power);
        } else if constexpr (Equipment<Element>) {
            readings = powerReadings(Readings::tr("Draws"), true);
        }
    });
    return readings;
}

QString headline(const Network& network, Id id, const Wording& wording) {
    QStringList parts{wording.text(describe(network, id))};
    if (const Branch* branch = network.branches.find(id)) {
        parts[0] +=
            QString(" (%1 → %2)").arg(network.buses.at(branch->from).number).arg(network.buses.at(branch->to).number);
    }
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (requires(Element element) { element.name; }) {
            if (const Element* element = table.find(id); element != nullptr && !element->name.empty()) {
                parts << toQt(element->name).simplified();
            }
        }
    });
    return parts.join(" · ");
}

QString stateOf(const Frame& frame, Id id) {
    const Network& network = *frame.network;
    const Branch* branch = network.branches.find(id);
    const Id bus = branch != nullptr ? branch->from : network.buses.contains(id) ? id : bus_of(network, id);
    if (bus == Id::none) {
        return {};
    }
    bool inService = true;
    for_each_table(network, [&]<class Element>(const Table<Element>& table) {
        if constexpr (requires(Element element) { element.in_service; }) {
            inService = inService && (!table.contains(id) || table.at(id).in_service);
        }
    });
    if (!inService) {
        return Readings::tr("Out of service");
    }
    if (branch != nullptr && !branch->closed) {
        return Readings::tr("Open");
    }
    if (!frame.solution) {
        return Readings::tr("Solving…");
    }
    if (!frame.solution->topology.buses[network.buses.row_of(bus)].energized()) {
        return Readings::tr("Not supplied");
    }
    return frame.flow() == nullptr ? Readings::tr("No solution") : QString();
}

} // namespace luciole::ui
