#include "ui/editing/property.h"

#include "core/study/options/chosen_elements.h"
#include "ui/editing/property_lists.h"

#include <QCoreApplication>

namespace luciole::ui {
namespace {

bool parseFlag(const QString& text) {
    const QString word = text.trimmed().toLower();
    const QStringList yes{"1", "yes", "true", "closed", "oui", "vrai", "fermé"};
    const QStringList no{"0", "no", "false", "open", "non", "faux", "ouvert"};
    if (!yes.contains(word) && !no.contains(word)) {
        throw InputError(Text::tr("“%1” is neither yes nor no.").arg(text.toStdString()));
    }
    return yes.contains(word);
}

} // namespace

QString Property::toText(const QVariant& value, const Network& network, const Wording& wording) const {
    if (!value.isValid()) {
        return {};
    }
    if (const Bus* bus = namesBus && value.toDouble() != blankValue ? find_bus(network, value.toInt()) : nullptr) {
        return toQt(bus_label(*bus));
    }
    switch (type) {
    case Type::number: return value.toDouble() == blankValue ? QString() : wording.editable(value.toDouble(), unit);
    case Type::integer: return value.toDouble() == blankValue ? QString() : QString::number(value.toInt());
    case Type::flag: return wording.text(value.toBool() ? Text::tr("yes") : Text::tr("no"));
    case Type::choice: return choices(network).value(value.toInt());
    default: return value.toString();
    }
}

QVariant Property::fromText(const QString& text, const Network& network, const Wording& wording) const {
    if (blankValue && (text.trimmed().isEmpty() || text.trimmed() == blankText)) {
        return *blankValue;
    }
    if (namesBus && std::ranges::any_of(text, [](QChar each) { return each.isLetter() || each == '_'; })) {
        return static_cast<double>(named_bus(network, text.trimmed().toStdString()).number);
    }
    switch (type) {
    case Type::number: return wording.parse(text, unit);
    case Type::integer: {
        const double number = wording.parse(text, unit);
        if (number != std::floor(number) || std::abs(number) > std::numeric_limits<int>::max()) {
            throw InputError(Text::tr("%1 is not a whole number, or is too large.").arg(number));
        }
        return number;
    }
    case Type::flag: return parseFlag(text);
    case Type::choice: {
        const QStringList names = choices(network);
        for (int index = 0; index < names.size(); ++index) {
            if (names[index].compare(text.trimmed(), Qt::CaseInsensitive) == 0) {
                return index;
            }
        }
        throw InputError(
            Text::tr("“%1” is not one of: %2.").arg(text.toStdString()).arg(names.join(", ").toStdString()));
    }
    default: return text;
    }
}

PropertyList propertiesOf(ElementKind kind) {
    if (kind == ElementKind::network) {
        return networkProperties();
    }
    return kind == elementKind<Bus>            ? busProperties()
           : kind == elementKind<Branch>       ? branchProperties()
           : kind == elementKind<ThreeWinding> ? threeWindingProperties()
           : kind == elementKind<Note>         ? noteProperties()
                                               : equipmentProperties(kind);
}

} // namespace luciole::ui
