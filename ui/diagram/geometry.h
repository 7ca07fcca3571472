#pragma once

#include "core/layout/labels.h"
#include "core/layout/map.h"
#include "ui/document/frame.h"

namespace luciole::ui {

/// Where things go on the diagram. It takes longer to work out than a load flow, and most edits leave it alone, so
/// successive pictures share it.
class Geometry {
public:
    Geometry(const Frame& frame, const std::optional<Projection>& map)
        : network_(frame.network), map_(map), proposed_(frame.proposed),
          schematic_(map ? make_map(*network_, *map, proposed_) : make_schematic(*network_)) {}

    bool suits(const Frame& frame, const std::optional<Projection>& map) const {
        return map == map_ && (map ? frame.proposed == proposed_ && mapped_alike(*network_, *frame.network)
                                   : drawn_alike(*network_, *frame.network));
    }
    const Schematic& schematic() const { return schematic_; }

    const std::vector<std::optional<Box>>& placeLabels(std::vector<LabelRequest> requests) {
        if (requests != requests_) {
            requests_ = std::move(requests);
            places_ = place_labels(schematic_, requests_);
        }
        return places_;
    }

private:
    NetworkPtr network_;
    std::optional<Projection> map_;
    std::vector<Id> proposed_;
    Schematic schematic_;
    std::vector<LabelRequest> requests_;
    std::vector<std::optional<Box>> places_;
};

} // namespace luciole::ui
