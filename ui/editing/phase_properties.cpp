#include "ui/editing/phase_properties.h"

#include "core/model/phases/equivalents.h"
#include "core/topology/laterals.h"

#include <QRegularExpression>

#include <numbers>

namespace luciole::ui {
namespace {

using Type = Property::Type;

/// The choices of a field of phases, in order.
const std::array<Nodes, 7> phaseChoices{{{1, 2, 3}, {1}, {2}, {3}, {1, 2}, {2, 3}, {3, 1}}};

int choiceOf(PhaseSet phases) {
    const auto* const found =
        std::ranges::find(phaseChoices, phases, [](const Nodes& nodes) { return PhaseSet(nodes); });
    return found == phaseChoices.end() ? -1 : static_cast<int>(found - phaseChoices.begin());
}

QStringList phaseNames(const QString& all) {
    QStringList names{all};
    for (const Nodes& nodes : std::span(phaseChoices).subspan(1)) {
        names << toQt(node_name(nodes.front()) + (nodes.size() > 1 ? node_name(nodes.back()) : ""));
    }
    return names;
}

template <class Held>
auto* phasingOf(Held& network, Id id) {
    std::conditional_t<std::is_const_v<Held>, const Phasing, Phasing>* found = nullptr;
    for_each_table(network, [&](auto& table) {
        if constexpr (requires { table.at(id).phasing; }) {
            found = network.properties.three_phase && table.contains(id) ? &table.at(id).phasing : found;
        }
    });
    return found;
}

/// A rated voltage follows the legs from the neutral to between phases, and back.
void setConnection(Phasing& phasing, Connection connection) {
    if ((connection == Connection::wye) != (phasing.connection == Connection::wye)) {
        phasing.leg_kv *= connection == Connection::wye ? std::numbers::inv_sqrt3 : std::numbers::sqrt3;
    }
    phasing.connection = connection;
}

void requirePhases(const Network& network, Id bus, PhaseSet wanted) {
    if (const PhaseSet present = phases_of_buses(network)[network.buses.row_of(bus)]; !present.has(wanted)) {
        throw InputError(
            Text::tr("Bus %1 has only these phases: %2.").arg(bus_label(network.buses.at(bus))).arg(present.letters()));
    }
}

void moveLine(Network& network, Id id, PhaseSet phases) {
    const Topology topology = analyse_topology(network);
    const auto fed =
        std::ranges::find(topology.buses, static_cast<int>(network.branches.row_of(id)), &TreeBus::parent_branch);
    if (fed != topology.buses.end()) {
        requirePhases(network, network.buses[fed->parent].id, phases);
    }
    set_phases(network, id, phases);
}

void moveTransformer(Network& network, Id id, PhaseSet phases) {
    const Topology topology = analyse_topology(network);
    const std::vector<Tapping> tappings = find_tappings(network, topology);
    const auto tapping = std::ranges::find(tappings, id, &Tapping::element);
    if (tapping == tappings.end() || phases.size() != 1) {
        throw InputError(
            Text::tr("It can only go to another single phase of its bus, and only if no tie or loop leaves what it "
                     "feeds. The nodes of its windings can be set one by one."));
    }
    requirePhases(network, tapping->bus, phases);
    retap(network, topology, *tapping, phases.nodes());
}

bool isWired(const Network& network, Id id) {
    return network.properties.three_phase && network.branches.at(id).kind != BranchKind::transformer;
}

QString triangleText(const std::vector<double>& values, Unit unit) {
    QStringList rows;
    for (std::size_t next = 0; next < values.size();) {
        QStringList row;
        while (row.size() <= rows.size() && next < values.size()) {
            row << Wording().number(values[next++], unit, 6);
        }
        rows << row.join("   ");
    }
    return rows.join('\n');
}

void addMatrix(PropertyBuilder<Branch>& list, const char* key, const QString& label, Unit unit,
               std::vector<double> LineMatrices::* member) {
    list.add(
            key, Wording().heading(label, unit), Type::paragraph, Unit::none,
            [=](const Network& network, Id id) {
                return triangleText(network.branches.at(id).wiring.matrices.*member, unit);
            },
            [=](Network& network, Id id, const QVariant& value) {
                static const QRegularExpression gap(R"([ \t\n|;]+)");
                Branch& line = network.branches.at(id);
                std::vector<double>& values = line.wiring.matrices.*member;
                const QStringList before = triangleText(values, unit).split(gap, Qt::SkipEmptyParts);
                const QStringList typed = value.toString().split(gap, Qt::SkipEmptyParts);
                values.resize(typed.size());
                for (qsizetype at = 0; at < typed.size(); ++at) { // What was not retyped keeps all its digits.
                    values[at] = typed[at] == before.value(at) ? values[at] : Wording().parse(typed[at], unit);
                }
                line.conductor.clear();
            })
        .when(PropertyBuilder<Branch>::test([](const Branch& line) { return !line.wiring.matrices.empty(); }))
        .help(Fields::tr("The lower triangle, row by row, for the whole length"));
}

void setMatrices(Network& network, Id id, bool given) {
    Branch& line = network.branches.at(id);
    line.conductor.clear();
    if (given) {
        line.wiring.matrices = matrices_of(network, line);
        line.zero_sequence.reset();
        return;
    }
    const ZeroSequence positive = ohms_of(network, line);
    line.unit = ImpedanceUnit::ohm;
    std::tie(line.r, line.x, line.b) = std::tie(positive.r_ohm, positive.x_ohm, positive.b_us);
    line.zero_sequence = usual_zero_sequence(positive);
    line.wiring.matrices = {};
}

/// One that is not stated equals the positive sequence.
template <class Element>
void addZeroSequence(PropertyBuilder<Element>& list, const char* key, const QString& label, Unit unit,
                     double ZeroSequence::* member, ZeroSequence (*positive)(const Network&, const Element&)) {
    list.derived(
            key, label, unit,
            [=](const Network& network, const Element& element) {
                return element.zero_sequence.value_or(positive(network, element)).*member;
            },
            [=](Network& network, Element& element, double value) {
                element.zero_sequence = element.zero_sequence.value_or(positive(network, element));
                (*element.zero_sequence).*member = value;
                if constexpr (requires { element.conductor; }) {
                    element.conductor.clear();
                }
            })
        .help(Fields::tr("Of the zero sequence"));
}

} // namespace

PropertyOptions addNodeList(PropertyListMaker& list, const char* key, const QString& label,
                            std::function<const Nodes*(const Network&, Id)> read,
                            std::function<void(Network&, Id, Nodes)> write) {
    return list.add(
        key, label, Type::text, Unit::none,
        [read = std::move(read)](const Network& network, Id id) -> QVariant {
            const Nodes* nodes = read(network, id);
            if (nodes == nullptr) {
                return {};
            }
            QStringList numbers;
            std::ranges::transform(*nodes, std::back_inserter(numbers), [](int node) { return QString::number(node); });
            return numbers.join('.');
        },
        [write = std::move(write)](Network& network, Id id, const QVariant& value) {
            static const QRegularExpression gap("[ .,;]+");
            Nodes nodes;
            for (const QString& number : value.toString().split(gap, Qt::SkipEmptyParts)) {
                bool isWhole = false;
                nodes.push_back(number.toInt(&isWhole));
                if (!isWhole) {
                    throw InputError(Text::tr("“%1” is not a list such as 1.2.3.").arg(value.toString().toStdString()));
                }
            }
            write(network, id, std::move(nodes));
        });
}

void addPhases(PropertyListMaker& list) {
    list.add(
            "phases", Fields::tr("Phases"), Type::choice, Unit::none,
            [](const Network& network, Id id) {
                const Nodes& nodes = phasingOf(network, id)->nodes;
                return nodes.empty() ? 0 : choiceOf(PhaseSet(nodes));
            },
            [](Network& network, Id id, const QVariant& value) {
                const Nodes nodes = value.toInt() == 0 ? Nodes() : phaseChoices.at(value.toUInt());
                requirePhases(network, bus_of(network, id), PhaseSet(nodes));
                Phasing& phasing = *phasingOf(network, id);
                phasing.nodes = nodes;
                if (nodes.size() == 1) {
                    setConnection(phasing, Connection::wye);
                }
            },
            [](const Network&) { return phaseNames(Fields::tr("All of its bus")); })
        .when(inThreePhases)
        .help(Fields::tr(
            "Its power is shared equally between them. In a single-phase service, A and B are the two legs."));
    list.add(
            "connection", Fields::tr("Connection"), Type::choice, Unit::none,
            [](const Network& network, Id id) { return static_cast<int>(phasingOf(network, id)->connection); },
            [](Network& network, Id id, const QVariant& value) {
                setConnection(*phasingOf(network, id), static_cast<Connection>(value.toInt()));
            },
            [](const Network&) {
                return QStringList{Fields::tr("Wye"), Fields::tr("Delta"), Fields::tr("Open delta")};
            })
        .when([](const Network& network, Id id) {
            return network.properties.three_phase && phasingOf(network, id)->nodes.size() != 1;
        });
}

void addPhasingDetails(PropertyListMaker& list, bool isLoad) {
    list.beginGroup(Fields::tr("Nodes and voltage range"));
    addNodeList(
        list, "nodes", Fields::tr("Nodes"),
        [](const Network& network, Id id) {
            return network.properties.three_phase ? &phasingOf(network, id)->nodes : nullptr;
        },
        [](Network& network, Id id, Nodes nodes) { phasingOf(network, id)->nodes = std::move(nodes); })
        .help(Fields::tr("1, 2 and 3 are the phases, 0 is earth, and any other is a neutral."));
    RecordBuilder<Phasing> phasing(list, [](auto& network, Id id) { return phasingOf(network, id); });
    phasing.number("neutral", Fields::tr("Returns to node"), Unit::none, &Phasing::neutral)
        .blank(0, Fields::tr("earth"))
        .when(phasing.test([](const Phasing& each) { return each.connection == Connection::wye; }));
    phasing.number("leg_kv", Fields::tr("Rated, across a leg"), Unit::kv, &Phasing::leg_kv)
        .blank(0, Fields::tr("its bus's"));
    const QString help = Fields::tr("Outside this range it tends to a constant impedance.");
    phasing.number("law_min", Fields::tr("Model holds from"), Unit::pu, &Phasing::v_min_pu).noLimit(0).help(help);
    phasing.number("law_max", Fields::tr("Model holds up to"), Unit::pu, &Phasing::v_max_pu)
        .noLimit(unlimited)
        .help(help);
    if (isLoad) {
        phasing.number("law_low", Fields::tr("Impedance below"), Unit::pu, &Phasing::v_low_pu).noLimit(0);
        phasing.number("cut_off", Fields::tr("Cuts off below"), Unit::pu, &Phasing::cut_off_pu).noLimit(0);
        phasing.choice("outside", Fields::tr("Outside the range"), &Phasing::outside,
                       {Fields::tr("From its edge"), Fields::tr("From rated power"), Fields::tr("Fixed reactance")});
    }
}

void addBranchPhases(PropertyBuilder<Branch>& list) {
    list.add(
            "phases", Fields::tr("Phases"), Type::choice, Unit::none,
            [](const Network& network, Id id) { return choiceOf(phases_at(network.branches.at(id), true)); },
            [](Network& network, Id id, const QVariant& value) {
                (isWired(network, id) ? moveLine : moveTransformer)(network, id,
                                                                    PhaseSet(phaseChoices.at(value.toUInt())));
            },
            [](const Network&) { return phaseNames("ABC"); })
        .when([](const Network& network, Id id) {
            const std::optional<Coils>& coils = network.branches.at(id).coils;
            return (isWired(network, id) || (coils && coils->phases == 1)) &&
                   !phases_at(network.branches.at(id), true).empty();
        })
        .help(Fields::tr("A single-phase lateral takes all that lies beyond to its new phase."));
}

void addWiring(PropertyBuilder<Branch>& list) {
    list.beginGroup(Fields::tr("Conductors by phase"));
    list.addWhen(isWired, [&] {
        for (const bool atFrom : {true, false}) {
            addNodeList(
                list, atFrom ? "from_nodes" : "to_nodes",
                atFrom ? Fields::tr("“From” nodes") : Fields::tr("“To” nodes"),
                [atFrom](const Network& network, Id id) {
                    const Wiring& wiring = network.branches.at(id).wiring;
                    const Nodes& nodes = atFrom ? wiring.from_nodes : wiring.to_nodes;
                    return nodes.empty() ? phaseChoices.data() : &nodes;
                },
                [atFrom](Network& network, Id id, const Nodes& nodes) {
                    Wiring& wiring = network.branches.at(id).wiring;
                    Nodes& other = atFrom ? wiring.to_nodes : wiring.from_nodes;
                    other = other.empty() ? phaseChoices.front() : other;
                    other = other.size() == nodes.size() ? other : nodes;
                    (atFrom ? wiring.from_nodes : wiring.to_nodes) = nodes;
                })
                .help(Fields::tr("1, 2 and 3 are the phases, 0 is earth, and any other is a neutral."));
        }
        list.add(
            "by_matrices", Fields::tr("Given by matrices"), Type::flag, Unit::none,
            [](const Network& network, Id id) { return !network.branches.at(id).wiring.matrices.empty(); },
            [](Network& network, Id id, const QVariant& value) { setMatrices(network, id, value.toBool()); });
        list.addWhen(
            PropertyBuilder<Branch>::test([](const Branch& line) { return line.wiring.matrices.empty(); }), [&] {
                addZeroSequence(list, "r0", Fields::tr("R0"), Unit::ohm, &ZeroSequence::r_ohm, ohms_of);
                addZeroSequence(list, "x0", Fields::tr("X0"), Unit::ohm, &ZeroSequence::x_ohm, ohms_of);
                addZeroSequence(list, "b0", Fields::tr("B0"), Unit::microsiemens, &ZeroSequence::b_us, ohms_of);
            });
        addMatrix(list, "r_matrix", Fields::tr("R"), Unit::ohm, &LineMatrices::r_ohm);
        addMatrix(list, "x_matrix", Fields::tr("X"), Unit::ohm, &LineMatrices::x_ohm);
        addMatrix(list, "b_matrix", Fields::tr("B"), Unit::microsiemens, &LineMatrices::b_us);
    });
    addNodeList(
        list, "open_conductors", Fields::tr("Open conductors"),
        [](const Network& network, Id id) {
            return network.properties.three_phase ? &network.branches.at(id).open_conductors : nullptr;
        },
        [](Network& network, Id id, Nodes conductors) {
            network.branches.at(id).open_conductors = std::move(conductors);
        })
        .help(Fields::tr(
            "Counted from 1 at the “from” end, and on at the other: 2 is a blown fuse in the second conductor."));
}

void addSourceZeroSequence(PropertyBuilder<Generator>& list) {
    const auto positive = +[](const Network&, const Generator& unit) { return ZeroSequence{unit.r_ohm, unit.x_ohm}; };
    list.addWhen([](const Network& network,
                    Id id) { return network.properties.three_phase && network.generators.at(id).has_impedance(); },
                 [&] {
                     addZeroSequence(list, "r0", Fields::tr("R0"), Unit::ohm, &ZeroSequence::r_ohm, positive);
                     addZeroSequence(list, "x0", Fields::tr("X0"), Unit::ohm, &ZeroSequence::x_ohm, positive);
                 });
}

} // namespace luciole::ui
