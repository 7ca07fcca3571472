#pragma once

#include "core/study/report.h"

// For the studies that try a unit at each bus.

namespace luciole {

template <class Element>
Changes adding(const Network& network, Element element) {
    element.id = network.unused_id();
    return {Replacement<Element>{element.id, element}};
}

inline BusColouring colouring_by(const ReportTable& table, std::size_t column) {
    BusColouring colouring{table.columns[column].label, table.columns[column].unit};
    for (const Row& row : table.rows) {
        colouring.values.emplace_back(row.element, std::get<double>(row.cells[column]));
    }
    return colouring;
}

} // namespace luciole
