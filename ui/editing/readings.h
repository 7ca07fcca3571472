#pragma once

#include "ui/document/frame.h"
#include "ui/editing/property.h"

namespace luciole::ui {

/// One result of the load flow for an element. The inspector, the tables and the hover card are made from these.
struct Reading {
    QString label;
    Unit unit = Unit::none;
    int decimals = -1;
    /// For a solved frame that has the element. Nothing where it is dead, or the reading does not apply.
    std::function<std::optional<double>(const Frame&, const FlowResult&, Id)> get;
    /// Whether the value is beyond a limit. May be empty.
    std::function<bool(const Network&, Id, double)> isExcessive;
    /// Whether it is worth a column in that network's table. If empty, it always is.
    std::function<bool(const Network&)> isOfUse;
    bool isOnlyInTables = false;

    std::optional<double> of(const Frame& frame, Id id) const;
};

std::vector<Reading> readingsOf(ElementKind kind);

/// "Bus 18 · School", "Line 7 (7 → 8)".
QString headline(const Network& network, Id id, const Wording& wording);

/// Why an element has no readings, such as "Not supplied". Empty if it has.
QString stateOf(const Frame& frame, Id id);

} // namespace luciole::ui
