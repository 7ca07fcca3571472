#pragma once

#include "core/model/network.h"

#include <QString>

// Getting about the diagram without a pointer.

namespace luciole::ui {

/// The nearest bus that lies that way from the element, preferring those in line. From nothing, the first bus.
/// `bars` are by row.
Id busTowards(const Network& network, const std::vector<Busbar>& bars, Id element, Point direction);

/// A bus, then its equipment, then its branches: what Page Down steps through.
std::vector<Id> elementsAt(const Network& network, Id bus);

/// Buses and branches with that number, then anything whose name or text contains the words. "S7" is branch 7.
std::vector<Id> findElements(const Network& network, const QString& words);

} // namespace luciole::ui
