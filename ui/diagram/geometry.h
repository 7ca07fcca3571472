#pragma once

#include "core/layout/labels.h"
#include "ui/document/frame.h"

namespace luciole::ui {

/// Where things go on the diagram. It takes longer to work out than a load flow, and most edits leave it alone, so
/// successive pictures share it.
class Geometry {
public:
    explicit Geometry(NetworkPtr network) : network_(std::move(network)), schematic_(make_schematic(*network_)) {}

    bool suits(const Network& network) const { return drawn_alike(*network_, network); }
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
    Schematic schematic_;
    std::vector<LabelRequest> requests_;
    std::vector<std::optional<Box>> places_;
};

} // namespace luciole::ui
