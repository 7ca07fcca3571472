#pragma once

#include "ui/common/wording.h"
#include "ui/editing/element_kind.h"

#include <QStringList>
#include <QVariant>

#include <functional>

namespace luciole::ui {

/// One value of an element as the user sees it, which need not be how it is stored. The inspector and the tables
/// are both made from these.
struct Property {
    enum class Type {
        number,    ///< double
        integer,   ///< double
        text,      ///< QString
        paragraph, ///< QString
        flag,      ///< bool
        choice,    ///< int, into `choices`
    };

    QString key;
    QString label;
    Type type = Type::number;
    Unit unit = Unit::none;
    /// Invalid where the property does not apply to the element.
    std::function<QVariant(const Network&, Id)> get;
    /// Throws InputError to refuse the value.
    std::function<void(Network&, Id, const QVariant&)> set;
    std::function<QStringList(const Network&)> choices;
    std::optional<double> blankValue; ///< The value that is shown as an empty field, and that one means.
    QString blankText;                ///< What such a field says instead: "none".
    QString group;                    ///< The folded section of the inspector. Empty for the main one.
    QString help;
    bool keepsPosition = false; ///< Changing it leaves a tap or a bank where the diagram shows it.
    bool namesBus = false;      ///< Its value is a bus's number, for which the name of one that goes by name stands.

    /// The value as a field or a cell shows it.
    QString toText(const QVariant& value, const Network& network, const Wording& wording) const;
    /// Throws InputError if the text is not a value of this property.
    QVariant fromText(const QString& text, const Network& network, const Wording& wording) const;
};

using PropertyList = std::vector<Property>;

/// In the current language.
PropertyList propertiesOf(ElementKind kind);

} // namespace luciole::ui
