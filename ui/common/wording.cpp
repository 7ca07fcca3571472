#include "ui/common/wording.h"

#include "core/base/typed_text.h"
#include "core/model/network.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace luciole::ui {

Wording::Wording() {
    const QLocale locale;
    formatter_.translate = [](const char* pattern) {
        // Scripts know it by that name, which in the window would be taken for a line regulator's.
        const bool statcom = std::string_view(pattern) == "Regulator at bus %1";
        return (statcom ? QCoreApplication::translate("Wording", "STATCOM at bus %1")
                        : QCoreApplication::translate("luciole::Text", pattern))
            .toStdString();
    };
    formatter_.decimal_point = locale.decimalPoint().toStdString();
    formatter_.group_separator = locale.groupSeparator().toStdString();
}

Wording::Wording(const Network& network) : Wording() {
    formatter_.megawatts = is_grid_sized(network);
    formatter_.currency = network.properties.currency;
}

QString Wording::text(const Text& text) const {
    // A line must not break between a number and its unit.
    static const QRegularExpression beforeUnit(R"((?<=\d) (?=[kM](Wh?|var|VA?)\b|pu\b|km\b|[%$]))");
    return toQt(formatter_.text(text)).replace(beforeUnit, QChar(QChar::Nbsp));
}

QString Wording::text(const InputError& error) const {
    QStringList lines;
    for (const Text& fault : error.faults()) {
        lines << text(fault);
    }
    return lines.join('\n');
}

QString Wording::quantity(double value, Unit unit, int decimals) const {
    return toQt(formatter_.quantity({value, unit, decimals}));
}

QString Wording::number(double value, Unit unit, int decimals) const {
    return toQt(formatter_.number({value, unit, decimals}));
}

QString Wording::symbol(Unit unit) const {
    return toQt(formatter_.symbol(unit));
}

QString Wording::heading(const QString& label, Unit unit) const {
    return unit == Unit::none ? label : label + " (" + symbol(unit) + ')';
}

QString Wording::editable(double value, Unit unit) const {
    const double shown = value * formatter_.scale(unit) + 0.0; // Adding zero turns -0 into 0.
    const int digits = std::abs(shown) >= 1e7 ? 12 : 7;
    return QString::number(shown, 'g', digits).replace('.', toQt(formatter_.decimal_point));
}

double Wording::parse(const QString& typed, Unit unit) const {
    QString digits = typed.trimmed();
    if (const QString suffix = symbol(unit); !suffix.isEmpty() && digits.endsWith(suffix, Qt::CaseInsensitive)) {
        digits.chop(suffix.size());
    }
    digits.removeIf([](QChar each) { return each.isSpace(); }).replace(QChar(0x2212), '-');

    // Where this very window writes one thousand as "1,000", typing that must not silently mean one.
    static const QRegularExpression thousands(R"(^[-+]?[1-9]\d{0,2},\d{3}$)");
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$)");
    if (formatter_.group_separator == "," && thousands.match(digits).hasMatch()) {
        throw InputError(Text::tr("“%1” could mean %2 or %3. Write one of those.")
                             .arg(typed.toStdString())
                             .arg(QString(digits).remove(',').toStdString())
                             .arg(QString(digits).replace(',', '.').toStdString()));
    }
    if (grouped.match(digits).hasMatch() && !thousands.match(digits).hasMatch()) {
        digits.remove(',');
    }
    const std::optional<double> number = parse_number(digits.toStdString());
    if (!number) {
        throw InputError(digits.isEmpty() ? Text::tr("A number is needed here.")
                                          : Text::tr("“%1” is not a number.").arg(typed.toStdString()));
    }
    return *number / formatter_.scale(unit);
}

} // namespace luciole::ui
