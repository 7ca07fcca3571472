#pragma once

#include "core/study/report.h"

namespace luciole::ui {

/// What a study or a walk-through lays over the diagram.
struct Annotation {
    std::optional<BusColouring> colouring;
    std::vector<std::pair<Id, Quantity>> branchValues;
    std::vector<Id> marked;
};

} // namespace luciole::ui
