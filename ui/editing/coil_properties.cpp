#include "ui/editing/coil_properties.h"

#include "core/model/phases/equivalents.h"
#include "ui/editing/phase_properties.h"

namespace luciole::ui {
namespace {

/// A transformer with more can be edited in a workbook.
constexpr int windingsShown = 3;

void resize(auto& transformer, int winding, double kva) {
    std::vector<Coil>& windings = transformer.coils->windings;
    if (winding == 0) {
        const double factor = kva / windings[0].kva;
        std::ranges::for_each(windings, [factor](Coil& coil) { coil.kva *= factor; });
        if constexpr (requires { transformer.rating; }) {
            transformer.rating *= factor;
        }
    }
    windings[winding].kva = kva;
}

template <class Transformer>
void addWinding(PropertyBuilder<Transformer>& list, int index, const std::function<void(Network&, Id)>& altered) {
    const auto find = [index](auto& network, Id id) {
        auto& coils = PropertyBuilder<Transformer>::of(network, id).coils;
        return coils && index < std::ssize(coils->windings) ? &coils->windings[index] : nullptr;
    };
    const auto key = [index](const char* name) { return "coil_" + std::to_string(index + 1) + "_" + name; };
    list.beginGroup(Fields::tr("Winding %1").arg(index + 1));
    RecordBuilder<Coil> coil(list, find, altered);
    coil.number(key("kv").c_str(), Fields::tr("Rated voltage"), Unit::kv, &Coil::kv)
        .help(Fields::tr("Line to line or, for a single phase, across the coil"));
    list.add(
            key("kva").c_str(), Fields::tr("Rated power"), Property::Type::number, Unit::kva,
            [find](const Network& network, Id id) {
                return find(network, id) != nullptr ? QVariant(find(network, id)->kva) : QVariant();
            },
            [=](Network& network, Id id, const QVariant& value) {
                resize(PropertyBuilder<Transformer>::of(network, id), index, value.toDouble());
                altered(network, id);
            })
        .aboveZero()
        .help(Fields::tr("That of the first winding is the transformer's, and the others follow it."));
    coil.number(key("r").c_str(), Fields::tr("Resistance"), Unit::percent, &Coil::r_percent);
    coil.number(key("tap").c_str(), Fields::tr("Tap ratio"), Unit::pu, &Coil::tap);
    coil.choice(key("connection").c_str(), Fields::tr("Connection"), &Coil::connection,
                {Fields::tr("Wye"), Fields::tr("Delta")});
    addNodeList(
        list, key("nodes").c_str(), Fields::tr("Nodes"),
        [find](const Network& network, Id id) {
            return find(network, id) != nullptr ? &find(network, id)->nodes : nullptr;
        },
        [find](Network& network, Id id, Nodes nodes) { find(network, id)->nodes = std::move(nodes); })
        .help(Fields::tr("One for each phase, and then that of the neutral or of a single coil's other end"));
    coil.number(key("neutral_r").c_str(), Fields::tr("Earthing R"), Unit::ohm, &Coil::neutral_r_ohm)
        .blank(-1, Fields::tr("none"));
    coil.number(key("neutral_x").c_str(), Fields::tr("Earthing X"), Unit::ohm, &Coil::neutral_x_ohm)
        .when(coil.test([](const Coil& each) { return each.neutral_r_ohm >= 0; }));
}

template <class Transformer>
void addCoilsOf(PropertyBuilder<Transformer>& list, const std::function<void(Network&, Id)>& altered) {
    list.beginGroup(Fields::tr("Reactances and core"));
    for (const auto& [one, other] : {std::pair{1, 2}, {1, 3}, {2, 3}}) {
        const auto place = [one, other](const Transformer& transformer) {
            return one == 1 ? other - 2 : std::ssize(transformer.coils->windings) - 1;
        };
        list.derived(
                qPrintable(QString("x_%1%2").arg(one).arg(other)), Fields::tr("Reactance, %1–%2").arg(one).arg(other),
                Unit::percent,
                [place](const Network&, const Transformer& transformer) {
                    return transformer.coils->x_percent[place(transformer)];
                },
                [place, altered](Network& network, Transformer& transformer, double percent) {
                    transformer.coils->x_percent[place(transformer)] = percent;
                    altered(network, transformer.id);
                })
            .when([other](const Network& network, Id id) {
                const std::optional<Coils>& coils = PropertyBuilder<Transformer>::of(network, id).coils;
                return coils && other <= std::ssize(coils->windings);
            })
            .help(Fields::tr("On the rating of the first winding, as are the other percentages"));
    }
    RecordBuilder coils = list.record(&Transformer::coils, altered);
    coils.number("core_loss", Fields::tr("No-load loss"), Unit::percent, &Coils::no_load_loss_percent);
    coils.number("magnetising", Fields::tr("Magnetising current"), Unit::percent, &Coils::magnetising_percent);
    coils.flag("leads", Fields::tr("Lower voltage leads by 30°"), &Coils::leads).when(coils.test([](const Coils& each) {
        return each.phases > 1 && each.windings[0].connection != each.windings[1].connection;
    }));
    for (int index = 0; index < windingsShown; ++index) {
        addWinding(list, index, altered);
    }
}

} // namespace

void addCoils(PropertyBuilder<Branch>& list) {
    addCoilsOf(list, [](Network& network, Id id) { network.branches.at(id).transformer_type.clear(); });
}

void addCoils(PropertyBuilder<ThreeWinding>& list) {
    addCoilsOf(list, [](Network& network, Id id) { set_nameplate_from_coils(network.three_windings.at(id)); });
}

} // namespace luciole::ui
