#pragma once

#include "core/io/files.h"
#include "core/io/matpower/matpower_tables.h"

namespace luciole::matpower {

/// A case on its way from tables to a network.
struct Import {
    Tables tables;
    Network network;
    Problems warnings;
    SourceLines lines;
    std::unordered_map<int, Id> buses; ///< By number.

    /// The bus whose number is in that column.
    const Bus& bus(const Row& row, std::size_t column) const {
        const auto found = buses.find(row.whole(column));
        if (found == buses.end()) {
            throw LineFault{row.line(), Text::tr("There is no bus %1.").arg(row.whole(column))};
        }
        return network.buses.at(found->second);
    }

    template <class Element>
    Id add(Element element, const Row& row) {
        const Id id = network.add(std::move(element));
        lines[id] = row.line();
        return id;
    }
};

/// Adds gencost, and the tables emission, uc, elastic and profile, to a network that has its generators. What
/// cannot be read of them is left out, with a warning.
void read_market_data(Import& import);

} // namespace luciole::matpower
