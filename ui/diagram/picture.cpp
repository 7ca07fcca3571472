#include "ui/diagram/picture.h"

#include "ui/diagram/diagram_labels.h"
#include "ui/diagram/heat_map.h"

namespace luciole::ui {
namespace {

constexpr float thinnestWire = 1.3F;
constexpr float widestExtra = 3;

std::vector<float> widthsOf(const Frame& frame) {
    std::vector<float> widths(frame.network->branches.size());
    float largest = 1e-6F;
    if (const FlowResult* flow = frame.flow()) {
        std::ranges::transform(flow->branches, widths.begin(), [&](const BranchFlow& branch) {
            const auto kva = static_cast<float>(
                std::sqrt(branch.p_from_kw * branch.p_from_kw + branch.q_from_kvar * branch.q_from_kvar));
            largest = std::max(largest, kva);
            return kva;
        });
    }
    for (float& width : widths) {
        width = thinnestWire + widestExtra * width / largest;
    }
    return widths;
}

} // namespace

Picture::Picture(Frame frame, const Appearance& appearance, const Colours& colours, std::shared_ptr<Geometry> earlier)
    : frame_(std::move(frame)), appearance_(appearance), colours_(&colours),
      geometry_(earlier && earlier->suits(frame_, appearance.map) ? std::move(earlier)
                                                                  : std::make_shared<Geometry>(frame_, appearance.map)),
      colouring_(makeColouring(frame_, appearance, colours)), wireWidths_(widthsOf(frame_)) {}

int Picture::flowDirection(std::size_t row) const {
    constexpr double negligibleKw = 1e-3;
    if (frame_.flow() == nullptr) {
        return 0;
    }
    const BranchFlow& branch = frame_.flow()->branches[row];
    const double through = (branch.p_from_kw - branch.p_to_kw) / 2;
    if (!branch.energized || std::abs(through) < std::max(negligibleKw, branch.loss_kw)) {
        return 0;
    }
    return through > 0 ? 1 : -1;
}

const std::vector<Label>& Picture::labels(double scale) const {
    if (std::exchange(labelScale_, scale) != scale) {
        labels_ = makeLabels(*this, scale);
    }
    return labels_;
}

const QImage& Picture::heatMap() const {
    if (heatMap_.isNull() && frame_.flow() != nullptr && !schematic().bars.empty()) {
        heatMap_ = makeHeatMap(schematic(), *frame_.flow(), heatMapArea());
    }
    return heatMap_;
}

Box Picture::heatMapArea() const {
    return schematic().bounds.grown(heatRadius);
}

Box Picture::bounds() const {
    const Box& drawn = schematic().bounds;
    if (drawn.empty()) {
        return drawn;
    }
    // Room for a DG above the top lane too, so that a preview needs no new zoom.
    Box all = drawn.grown(20);
    for (const Busbar& bar : schematic().bars) {
        all = all.united(box_of(bar).grown(36));
    }
    return all;
}

Box Picture::boundsOf(Id id) const {
    if (network().buses.contains(id)) {
        return box_of(schematic().bars[network().buses.row_of(id)]);
    }
    if (network().branches.contains(id)) {
        return schematic().branches[network().branches.row_of(id)].bounds.grown(-grid_step);
    }
    if (network().notes.contains(id)) {
        return schematic().notes[network().notes.row_of(id)];
    }
    if (network().three_windings.contains(id)) {
        return schematic().hubs[network().three_windings.row_of(id)].box;
    }
    const SymbolShape* symbol = symbolOf(id);
    if (symbol == nullptr) {
        return {};
    }
    return symbol->box.empty() ? box_of(schematic().bars[symbol->bus_row]) : symbol->box;
}

const SymbolShape* Picture::symbolOf(Id equipment) const {
    // Symbols come in the order of the tables of equipment and their rows.
    std::size_t earlier = 0;
    const SymbolShape* found = nullptr;
    for_each_table(network(), [&]<class Element>(const Table<Element>& table) {
        if constexpr (Equipment<Element>) {
            if (table.contains(equipment)) {
                found = &schematic().symbols[earlier + table.row_of(equipment)];
            }
            earlier += table.size();
        }
    });
    return found;
}

} // namespace luciole::ui
