#pragma once

#include "core/base/formatter.h"
#include "core/base/input_error.h"

#include <QString>

#include <filesystem>
#include <optional>

namespace luciole {
struct Network;
}

namespace luciole::ui {

/// The core's texts and quantities in the user's language and number format.
class Wording {
public:
    /// In kW.
    Wording();
    /// In kW or in MW, as suits the network.
    explicit Wording(const Network& network);

    QString text(const Text& text) const;
    /// Its faults, one to a line.
    QString text(const InputError& error) const;
    QString quantity(double value, Unit unit, int decimals = -1) const;
    QString number(double value, Unit unit = Unit::none, int decimals = -1) const;
    QString symbol(Unit unit) const;
    /// "Loss (kW)".
    QString heading(const QString& label, Unit unit) const;

    /// For a field: every digit that matters, and no grouping.
    QString editable(double value, Unit unit) const;
    /// What was typed in a field showing `symbol(unit)`, with a decimal comma or point, in the stored unit.
    /// Throws InputError if it is no number, or could be read in two ways.
    double parse(const QString& typed, Unit unit) const;

    const Formatter& formatter() const { return formatter_; }

private:
    Formatter formatter_;
};

inline QString toQt(const std::string& utf8) {
    return QString::fromStdString(utf8);
}
inline std::filesystem::path toPath(const QString& file) {
    return file.toStdU16String();
}

} // namespace luciole::ui
