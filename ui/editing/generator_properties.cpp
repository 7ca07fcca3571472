#include "ui/editing/phase_properties.h"
#include "ui/editing/property_lists.h"

#include <QRegularExpression>

namespace luciole::ui {
namespace {

using GeneratorBuilder = PropertyBuilder<Generator>;

enum CostForm { unknown, polynomial, piecewise };

CostForm formOf(const Cost& cost) {
    return !cost.points.empty() ? piecewise : cost.polynomial.empty() ? unknown : polynomial;
}

/// Another form starts as near to the old curve as it can.
void setCostForm(Network& network, Id id, const QVariant& value) {
    Generator& generator = network.generators.at(id);
    Cost& cost = generator.cost;
    if (value.toInt() == formOf(cost)) {
        return;
    }
    Cost changed{.startup = cost.startup, .shutdown = cost.shutdown};
    if (value.toInt() == polynomial) {
        changed.polynomial = {0, 20, 0};
        if (!cost.polynomial.empty()) {
            changed.polynomial = cost.polynomial; // A file gave it both forms.
        } else if (!cost.points.empty() && cost.points.front().first != cost.points.back().first) {
            const auto [p0, c0] = cost.points.front();
            const auto [p1, c1] = cost.points.back();
            changed.polynomial = {c0 - p0 * (c1 - c0) / (p1 - p0), (c1 - c0) / (p1 - p0), 0};
        }
    } else if (value.toInt() == piecewise) {
        const double low = std::isfinite(generator.p_min_kw) ? generator.p_min_kw / 1e3 : 0;
        const double high = std::isfinite(generator.p_max_kw) ? std::max(generator.p_max_kw / 1e3, low + 1) : low + 100;
        for (const double mw : {low, (low + high) / 2, high}) {
            double dollars = cost.polynomial.empty() ? 20 * mw : 0;
            for (std::size_t power = 0; power < cost.polynomial.size(); ++power) {
                dollars += cost.polynomial[power] * std::pow(mw, power);
            }
            changed.points.emplace_back(mw, dollars);
        }
    }
    cost = changed;
}

QVariant pointsText(const Network& network, Id id) {
    const Wording wording;
    QStringList lines;
    for (const auto& [mw, dollars] : network.generators.at(id).cost.points) {
        lines << wording.editable(mw, Unit::none) + "; " + wording.editable(dollars, Unit::none);
    }
    return lines.isEmpty() ? QVariant() : lines.join('\n');
}

void setPoints(Network& network, Id id, const QVariant& value) {
    static const QRegularExpression separator(R"(\s*[;\t]\s*|\s+)");
    const Wording wording;
    auto& points = network.generators.at(id).cost.points;
    points.clear();
    for (const QString& line : value.toString().split('\n', Qt::SkipEmptyParts)) {
        const QStringList pair = line.trimmed().split(separator);
        if (pair.size() != 2) {
            throw InputError(Text::tr("“%1” is not a power and a cost, such as 40; 850.").arg(line.toStdString()));
        }
        points.emplace_back(wording.parse(pair[0], Unit::none), wording.parse(pair[1], Unit::none));
    }
}

void addCost(GeneratorBuilder& list) {
    list.beginGroup(Fields::tr("Fuel cost"));
    list.add(
        "cost_form", Fields::tr("Cost curve"), Property::Type::choice, Unit::none,
        [](const Network& network, Id id) { return static_cast<int>(formOf(network.generators.at(id).cost)); },
        setCostForm,
        [](const Network&) {
            return QStringList{Fields::tr("Not known"), Fields::tr("Polynomial"), Fields::tr("Piecewise linear")};
        });
    const auto term = [&](const char* key, const QString& label, Unit unit, std::size_t power) {
        list.derived(
                key, label, unit,
                [power](const Network&, const Generator& generator) {
                    return power < generator.cost.polynomial.size() ? generator.cost.polynomial[power] : 0;
                },
                [power](Network&, Generator& generator, double value) {
                    std::vector<double>& terms = generator.cost.polynomial;
                    terms.resize(std::max(terms.size(), power + 1));
                    terms[power] = value;
                })
            .when([power](const Network& network, Id id) {
                const std::size_t terms = network.generators.at(id).cost.polynomial.size();
                return terms > (power > 2 ? power : 0);
            })
            .help(Fields::tr("The cost in $/h is the sum of these terms, with P in MW."));
    };
    term("cost_0", Fields::tr("Fixed cost"), Unit::dollar_per_hour, 0);
    term("cost_1", Fields::tr("Cost of P"), Unit::dollar_per_mwh, 1);
    term("cost_2", Fields::tr("Cost of P²"), Unit::none, 2);
    term("cost_3", Fields::tr("Cost of P³"), Unit::none, 3);
    list.add("cost_points", Fields::tr("Points, one to a line: MW; $/h"), Property::Type::paragraph, Unit::none,
             pointsText, setPoints);
}

void addSourceImpedance(GeneratorBuilder& list) {
    const auto applies = [](const Network& network, Id id) {
        const Generator& unit = network.generators.at(id);
        return (unit.role == GeneratorRole::source && network.buses.at(unit.bus).kv > 0) || unit.r_ohm != 0 ||
               unit.x_ohm != 0;
    };
    const auto squaredKv = [](const Network& network, const Generator& unit) {
        return std::pow(network.buses.at(unit.bus).kv, 2);
    };
    list.beginGroup(Fields::tr("Strength"));
    list.derived(
            "short_circuit_power", Fields::tr("Short-circuit power"), Unit::mva,
            [=](const Network& network, const Generator& unit) {
                const double ohms = std::hypot(unit.r_ohm, unit.x_ohm);
                return ohms > 0 ? squaredKv(network, unit) / ohms : unlimited;
            },
            [=](Network& network, Generator& unit, double mva) {
                constexpr std::complex<double> typical(0.1, 1);
                const std::complex<double> old(unit.r_ohm, unit.x_ohm);
                const std::complex<double> ohms =
                    std::polar(squaredKv(network, unit) / mva, std::arg(old == 0.0 ? typical : old));
                unit.r_ohm = ohms.real();
                unit.x_ohm = ohms.imag();
            })
        .blank(unlimited, Fields::tr("infinite"))
        .aboveZero()
        .when(applies)
        .help(Fields::tr("It holds its voltage behind this impedance, so that its bus sags under load."));
    list.number("r_ohm", Fields::tr("R"), Unit::ohm, &Generator::r_ohm).notNegative().when(applies);
    list.number("x_ohm", Fields::tr("X"), Unit::ohm, &Generator::x_ohm).when(applies);
}

void addEmission(GeneratorBuilder& list) {
    list.beginGroup(Fields::tr("NOx emission"));
    list.optionalPart("emits", Fields::tr("Has an emission curve"), &Generator::emission,
                      [](const Generator&) { return Emission{}; });
    for (const auto& [key, member] : {std::pair{"a", &Emission::a},
                                      {"b", &Emission::b},
                                      {"c", &Emission::c},
                                      {"d", &Emission::d},
                                      {"e", &Emission::e}}) {
        list.record(&Generator::emission)
            .number(key, key, Unit::none, member)
            .help(Fields::tr("NOx in t/h is a + b P + c P² + d exp(e P), with P in MW."));
    }
}

void addCommitment(GeneratorBuilder& list) {
    constexpr auto data = &Generator::commitment;
    list.beginGroup(Fields::tr("Commitment"));
    list.optionalPart("committed", Fields::tr("Has commitment data"), data, [](const Generator& generator) {
        const double least = std::max(0.0, generator.p_min_kw);
        return Commitment{least,
                          std::max(least, std::isfinite(generator.p_max_kw) ? generator.p_max_kw : generator.p_kw)};
    });
    list.record(data).number("running_min", Fields::tr("Least when on"), Unit::kw, &Commitment::p_min_kw);
    list.record(data)
        .number("running_max", Fields::tr("Most when on"), Unit::kw, &Commitment::p_max_kw)
        .blank(0, Fields::tr("not stated"));
    list.record(data).number("hot_start", Fields::tr("Hot start"), Unit::dollar, &Commitment::hot_start).notNegative();
    list.record(data)
        .number("cold_start", Fields::tr("Extra if cold"), Unit::dollar, &Commitment::cold_start)
        .notNegative();
    list.record(data).number("cooling", Fields::tr("Cooling time"), Unit::hour, &Commitment::cooling_hours);
    list.record(data).number("min_up", Fields::tr("Least time on"), Unit::hour, &Commitment::min_up_hours);
    list.record(data).number("min_down", Fields::tr("Least time off"), Unit::hour, &Commitment::min_down_hours);
    list.record(data)
        .number("initial", Fields::tr("Initial state"), Unit::hour, &Commitment::initial_hours)
        .blank(0, Fields::tr("not stated"))
        .help(Fields::tr("Hours already on when the day starts; negative for hours off"));
}

} // namespace

PropertyList generatorProperties() {
    GeneratorBuilder list;
    list.bus();
    addPhases(list);
    list.choice("role", Fields::tr("Role"), &Generator::role,
                {Fields::tr("Source (slack)"), Fields::tr("Holds voltage (PV)"), Fields::tr("Fixed output (PQ)")});
    list.number("p", Fields::tr("P"), Unit::kw, &Generator::p_kw)
        .when(GeneratorBuilder::test([](const Generator& unit) { return unit.role != GeneratorRole::source; }));
    list.number("q", Fields::tr("Q"), Unit::kvar, &Generator::q_kvar)
        .when(GeneratorBuilder::test([](const Generator& unit) { return unit.role == GeneratorRole::fixed; }));
    list.number("v_set", Fields::tr("Set-point"), Unit::pu, &Generator::v_set_pu)
        .when(GeneratorBuilder::test(
            [](const Generator& unit) { return unit.role != GeneratorRole::fixed || unit.v_set_pu <= 0; }));
    list.number("angle", Fields::tr("Angle"), Unit::degree, &Generator::angle_deg)
        .when(GeneratorBuilder::test([](const Generator& unit) { return unit.role == GeneratorRole::source; }));
    list.nameAndService();
    addSourceImpedance(list);
    addSourceZeroSequence(list);
    addPhasingDetails(list, false);
    list.beginGroup(Fields::tr("Limits"));
    list.number("p_min", Fields::tr("Least P"), Unit::kw, &Generator::p_min_kw).noLimit(-unlimited);
    list.number("p_max", Fields::tr("Most P"), Unit::kw, &Generator::p_max_kw).noLimit(unlimited);
    list.reactiveLimits([](const Generator&) { return true; });
    addCost(list);
    addEmission(list);
    addCommitment(list);
    return list.take();
}

} // namespace luciole::ui
