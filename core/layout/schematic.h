#pragma once

#include "core/layout/box_index.h"
#include "core/model/network.h"

#include <array>
#include <optional>

namespace luciole {

/// A small symbol on a wire.
struct Mark {
    Box box;
    Point heading; ///< The unit vector along the wire, towards the `to` bus.
};

struct BranchShape {
    Path path;
    Box bounds;
    std::optional<Mark> transformer;
    std::optional<Mark> breaker;        ///< Where it has a switch, or is open.
    std::optional<Mark> second_breaker; ///< Where it has one at each end, and they work apart: that at `to`.
    std::optional<Mark> arrow;          ///< Where there is room for one.
    std::optional<Mark> phases;         ///< Likewise, on a line of a three-phase network.
};

/// How a symbol is placed and how much room it takes. A `unit` is any equipment that is drawn in a circle or a square.
enum class SymbolKind { source, load, shunt, unit };

struct SymbolShape {
    Id id = Id::none;
    SymbolKind kind = SymbolKind::load;
    std::size_t bus_row = 0;
    std::array<Point, 4> stem; ///< From the bar to the edge of the box. Points may repeat.
    Point heading;             ///< The unit vector along the stem where it meets the box.
    Box box;                   ///< Empty on a map that has no room for it.
};

struct HubShape {
    Box box;
    std::array<Path, 3> legs; ///< From its centre to the bar of each winding.
};

/// Where every part of the single-line diagram goes, worked out from the busbars and bends that the network holds.
/// Symbols take the first free place near their bus or along their wire. Nothing here depends on a result.
struct Schematic {
    std::vector<Busbar> bars;          ///< By bus row.
    std::vector<BranchShape> branches; ///< By branch row.
    std::vector<SymbolShape> symbols;
    std::vector<Box> notes;     ///< By note row.
    std::vector<HubShape> hubs; ///< By the row of the three-winding transformer.
    Box bounds;
    BoxIndex solids;                   ///< Bars, marks, symbols and notes.
    BoxIndex lines;                    ///< Wires and stems.
    std::optional<double> map_spacing; ///< Only on a map: how long a line usually is.
    std::vector<double> map_room;      ///< Likewise, by bus row: its longest line, which says how much it can show.
};

/// Branches flagged by row in `left_out` get an empty path. A bus with no busbar is drawn at the origin.
Schematic make_schematic(const Network& network, const std::vector<bool>& left_out = {});

/// The ends at which a switch is drawn. Neither, for a branch that is switched as a whole: it has one in its middle.
std::pair<bool, bool> end_breakers(const Branch& branch);

/// Its own or, for a transformer that has none, one amid its buses.
Hub hub_of(const Network& network, const ThreeWinding& transformer);

/// Whether they are sure to have the same schematic, as when only values differ.
bool drawn_alike(const Network& a, const Network& b);

} // namespace luciole
