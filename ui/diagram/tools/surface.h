#pragma once

#include "core/layout/projection.h"
#include "core/layout/schematic.h"
#include "core/model/editing/new_elements.h"

#include <memory>

namespace luciole::ui {

/// What the tools draw on: the schematic or the map. Points are those of the sheet. Whatever is added on one is given
/// a place on the other too, as far as it needs one.
class Surface {
public:
    virtual ~Surface() = default;

    virtual Point snap(Point point) const = 0;
    /// How a bus would look there, when drawn from `other` or from nothing.
    virtual Busbar newBar(Point point, const Busbar* other) const = 0;
    /// The plainest way between two bars.
    virtual Path pathBetween(const Busbar& from, const Busbar& to) const = 0;
    /// Of each bus, by row.
    virtual std::vector<Busbar> bars(const Network& network) const = 0;
    /// A free place for the bus that follows this one.
    virtual Point placeAfter(const Network& network, const Busbar& bar) const = 0;

    // These return the new bus or branch, or throw InputError.
    virtual Id addBus(Network& network, Point centre) const = 0;
    virtual Id addBranch(Network& network, BranchStyle style, Id from, Id to) const = 0;
    /// Adds a bus and the branch that feeds it.
    virtual Id extendFrom(Network& network, BranchStyle style, Id from, Point centre) const = 0;
    virtual Id insertBus(Network& network, Id line, Point point) const = 0;

    /// `last` is set at the end of a drag, when slower tidying is in order.
    virtual void move(Network& network, const std::vector<Id>& elements, Point offset, bool last) const = 0;
    /// Reshapes the wire that was `path`, by the segment that starts at that index or by the corner there.
    virtual void moveSegment(Network& network, Id branch, const Path& path, std::size_t start, Point point) const = 0;
    virtual void moveCorner(Network& network, Id branch, const Path& path, std::size_t corner, Point point) const = 0;
    virtual void reroute(Network& network, const std::vector<Id>& branches) const = 0;
};

std::shared_ptr<const Surface> schematicSurface();
std::shared_ptr<const Surface> mapSurface(const Projection& projection);

} // namespace luciole::ui
