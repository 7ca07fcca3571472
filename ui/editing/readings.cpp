#include "ui/editing/readings.h"

#include "core/flow/limits.h"
#include "core/model/names.h"
#include "ui/editing/phase_readings.h"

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
    std::vector readings{
        voltage,
        ofBus(Readings::tr("Voltage"), Unit::kv, 3,
              [](const Bus& bus, const BusFlow& flow) {
                  return bus.kv > 0 ? std::optional(bus.kv * flow.vm_pu) : std::nullopt;
              }),
        ofBus(Readings::tr("Angle"), Unit::degree, 3, [](const Bus&, const BusFlow& flow) { return flow.va_deg; })};
    for (Reading& reading : readings) {
        reading.isOfUse = [](const Network& network) { return !network.properties.three_phase; };
        reading.get = [get = reading.get](const Frame& frame, const FlowResult& flow, Id id) {
            return flow.phases.empty() ? get(frame, flow, id) : std::nullopt;
        };
    }
    return readings;
}

Reading positionReading(const QString& label, std::function<bool(const Network&)> isOfUse) {
    return {.label = label,
            .get = [](const Frame& frame, const FlowResult& /*flow*/, Id id) { return frame.positionOf(id); },
            .isOfUse = std::move(isOfUse)};
}

std::vector<Reading> branchReadings() {
    const auto flowOf = [](const Frame& frame, const FlowResult& flow, Id id) {
        return flow.branches[frame.network->branches.row_of(id)];
    };
    // One that is live from a single end has a loss too.
    const Reading loss{Readings::tr("Loss"), Unit::kw, -1, [=](const Frame& frame, const FlowResult& flow, Id id) {
                           const BranchFlow branch = flowOf(frame, flow, id);
                           return branch.energized || branch.loss_kw != 0 ? std::optional(branch.loss_kw)
                                                                          : std::nullopt;
                       }};
    const Reading iron{.label = Readings::tr("Of which in iron"),
                       .unit = Unit::kw,
                       .get =
                           [=](const Frame& frame, const FlowResult& flow, Id id) {
                               const double kw = flowOf(frame, flow, id).shunt_loss_kw;
                               return kw != 0 && frame.network->branches.at(id).kind == BranchKind::transformer
                                          ? std::optional(kw)
                                          : std::nullopt;
                           },
                       .isOfUse =
                           [](const Network& network) {
                               return std::ranges::any_of(
                                   network.branches, [](const Branch& branch) { return branch.nameplate.has_value(); });
                           }};
    Reading loading = ofBranch(Readings::tr("Loading"), Unit::percent, &BranchFlow::loading_percent);
    loading.isExcessive = [](const Network&, Id, double percent) { return breaks_rating(percent); };
    return {ofBranch(Readings::tr("Flow P"), Unit::kw, &BranchFlow::p_from_kw),
            ofBranch(Readings::tr("Flow Q"), Unit::kvar, &BranchFlow::q_from_kvar),
            ofBranch(Readings::tr("Current"), Unit::ampere, &BranchFlow::current_a),
            loading,
            loss,
            iron,
            positionReading(Readings::tr("Tap position"), [](const Network& network) {
                return std::ranges::any_of(network.branches,
                                           [](const Branch& branch) { return branch.taps.has_value(); });
            })};
}

std::vector<Reading> threeWindingReadings() {
    const auto reading = [](const QString& label, Unit unit, auto get) {
        return Reading{
            label, unit, -1, [get](const Frame& frame, const FlowResult& flow, Id id) -> std::optional<double> {
                const ThreeWindingFlow& solved = flow.three_windings[frame.network->three_windings.row_of(id)];
                return solved.energized ? std::invoke(get, solved) : std::optional<double>();
            }};
    };
    Reading loading = reading(Readings::tr("Loading"), Unit::percent, &ThreeWindingFlow::loading_percent);
    loading.isExcessive = [](const Network&, Id, double percent) { return breaks_rating(percent); };
    return {reading(Readings::tr("Into the first"), Unit::kw,
                    [](const ThreeWindingFlow& flow) { return flow.windings[0].p_kw; }),
            reading(Readings::tr("Out of the second"), Unit::kw,
                    [](const ThreeWindingFlow& flow) { return -flow.windings[1].p_kw; }),
            reading(Readings::tr("Out of the third"), Unit::kw,
                    [](const ThreeWindingFlow& flow) { return -flow.windings[2].p_kw; }),
            loading,
            reading(Readings::tr("Loss"), Unit::kw, &ThreeWindingFlow::loss_kw),
            reading(Readings::tr("Of which in iron"), Unit::kw, &ThreeWindingFlow::iron_loss_kw),
            positionReading(Readings::tr("Tap position"), {})};
}

std::vector<Reading> totalReadings(ElementKind kind) {
    if (kind == elementKind<Bus> || kind == elementKind<Branch>) {
        return kind == elementKind<Bus> ? busReadings() : branchReadings();
    }
    if (kind == elementKind<ThreeWinding>) {
        return threeWindingReadings();
    }
    std::vector<Reading> readings;
    visitKind(kind, [&]<class Element>() {
        if constexpr (Supplier<Element>) {
            readings = powerReadings(Readings::tr("Supplies"), ElementTraits<Element>::gives_active_power);
        } else if constexpr (Equipment<Element>) {
            readings = powerReadings(Readings::tr("Draws"), true);
        }
    });
    if (kind == elementKind<Shunt>) {
        readings.push_back(positionReading(Readings::tr("Steps now in"), [](const Network& network) {
            return std::ranges::any_of(network.shunts, [](const Shunt& shunt) { return shunt.steps.has_value(); });
        }));
    }
    return readings;
}

} // namespace

std::optional<double> Reading::of(const Frame& frame, Id id) const {
    const bool known = frame.flow() != nullptr && kindOf(*frame.network, id) != ElementKind::network;
    return known ? get(frame, *frame.flow(), id) : std::nullopt;
}

std::vector<Reading> readingsOf(ElementKind kind) {
    std::vector<Reading> readings = totalReadings(kind);
    std::ranges::move(phaseReadings(kind), std::back_inserter(readings));
    return readings;
}

QString headline(const Network& network, Id id, const Wording& wording) {
    if (const Branch* branch = network.branches.find(id)) {
        return QString(branch->name.empty() ? "%1 (%2 → %3)" : "%1 · %2 → %3")
            .arg(wording.text(mention(network, id)).simplified(), toQt(bus_label(network.buses.at(branch->from))),
                 toQt(bus_label(network.buses.at(branch->to))));
    }
    QStringList parts{wording.text(describe(network, id))};
    if (const Bus* bus = network.buses.find(id); bus != nullptr && bus->name == bus_label(*bus)) {
        return parts.front();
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
    const ThreeWinding* transformer = network.three_windings.find(id);
    const Id bus = branch != nullptr            ? branch->from
                   : transformer != nullptr     ? (transformer->first_closed ? transformer->first : transformer->second)
                   : network.buses.contains(id) ? id
                                                : bus_of(network, id);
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
        return branch->opens_at == BranchEnds::both
                   ? Readings::tr("Open")
                   : Readings::tr("Open at bus %1")
                         .arg(toQt(bus_label(network.buses.at(branch->opens_at == BranchEnds::to ? branch->to : bus))));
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
