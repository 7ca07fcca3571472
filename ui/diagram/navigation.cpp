#include "ui/diagram/navigation.h"

#include "core/layout/shapes.h"
#include "ui/common/wording.h"

#include <QRegularExpression>

namespace luciole::ui {
namespace {

/// In lower case and without accents, so that "ecole" finds "École".
QString folded(const QString& text) {
    QString letters = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    return letters.removeIf([](QChar each) { return each.isMark(); });
}

} // namespace

Id busTowards(const Network& network, const std::vector<Busbar>& bars, Id element, Point direction) {
    const Branch* branch = network.branches.find(element);
    const ThreeWinding* transformer = network.three_windings.find(element);
    Id best = branch != nullptr                 ? branch->from
              : transformer != nullptr          ? transformer->first
              : network.buses.contains(element) ? element
                                                : bus_of(network, element);
    if (best == Id::none) {
        return network.buses.empty() ? Id::none : network.buses[0].id;
    }
    const auto centre = [&](Id bus) { return bars[network.buses.row_of(bus)].centre; };
    const Point origin = (centre(best) + centre(branch != nullptr ? branch->to : best)) * 0.5;
    double least = unlimited;
    for (const Busbar& other : bars) {
        const Point gap = other.centre - origin;
        const double ahead = gap.x * direction.x + gap.y * direction.y;
        const double cost = ahead + 2.5 * (manhattan(gap, {}) - ahead);
        if (ahead > 0 && cost < least) {
            least = cost;
            best = other.id;
        }
    }
    return best;
}

std::vector<Id> elementsAt(const Network& network, Id bus) {
    std::vector<Id> elements{bus};
    for_each_equipment(network, [&](const auto& element) {
        if (element.bus == bus) {
            elements.push_back(element.id);
        }
    });
    for (const Branch& branch : network.branches) {
        if (branch.from == bus || branch.to == bus) {
            elements.push_back(branch.id);
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        if (std::ranges::count(transformer.buses(), bus) > 0) {
            elements.push_back(transformer.id);
        }
    }
    return elements;
}

std::vector<Id> findElements(const Network& network, const QString& words) {
    static const QRegularExpression numbered(R"(^([a-z]*)\s*(\d+)$)");
    const QString wanted = folded(words.trimmed());
    std::vector<Id> found;
    if (wanted.isEmpty()) {
        return found;
    }
    if (const QRegularExpressionMatch match = numbered.match(wanted); match.hasMatch()) {
        const int number = match.captured(2).toInt();
        const auto begins = [prefix = match.captured(1)](std::initializer_list<Text> kinds) {
            return std::ranges::any_of(
                kinds, [&](const Text& kind) { return folded(Wording().text(kind)).startsWith(prefix); });
        };
        if (const Bus* bus = find_bus(network, number); bus != nullptr && begins({Text::tr("Bus %1")})) {
            found.push_back(bus->id);
        }
        if (number >= 1 && number <= std::ssize(network.branches) &&
            begins({Text::tr("S%1"), Text::tr("Line %1"), Text::tr("Transformer %1"), Text::tr("Branch")})) {
            found.push_back(network.branches[number - 1].id);
        }
    }
    const auto consider = [&](Id id, const std::string& text) {
        if (!text.empty() && folded(toQt(text)).contains(wanted) && (found.empty() || found.front() != id)) {
            found.push_back(id);
        }
    };
    for (const Bus& bus : network.buses) {
        consider(bus.id, bus.name);
    }
    for (const Branch& branch : network.branches) {
        consider(branch.id, branch.name + '\n' + branch.from_switch_name + '\n' + branch.to_switch_name);
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        consider(transformer.id, transformer.name);
    }
    for_each_equipment(network, [&](const auto& element) { consider(element.id, element.name); });
    for (const Note& note : network.notes) {
        consider(note.id, note.text);
    }
    return found;
}

} // namespace luciole::ui
