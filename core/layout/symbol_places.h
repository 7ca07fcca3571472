#pragma once

#include "core/layout/schematic.h"

namespace luciole {

/// How many places to each side of its bar's end a symbol may be set.
inline constexpr int widest_fan = 8;

/// Adds the network's equipment to a schematic that already has its bars and wires.
void place_symbols(const Network& network, Schematic& schematic);

SymbolKind kind_of(const Equipment auto& /*element*/) {
    return SymbolKind::unit;
}
inline SymbolKind kind_of(const Load& /*load*/) {
    return SymbolKind::load;
}
inline SymbolKind kind_of(const Shunt& /*shunt*/) {
    return SymbolKind::shunt;
}
inline SymbolKind kind_of(const Generator& generator) {
    return generator.role == GeneratorRole::source ? SymbolKind::source : SymbolKind::unit;
}

} // namespace luciole
