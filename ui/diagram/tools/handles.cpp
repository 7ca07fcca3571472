#include "ui/diagram/tools/handles.h"

#include "core/layout/router.h"
#include "ui/diagram/symbols.h"
#include "ui/diagram/tools/drags.h"
#include "ui/diagram/tools/ghosts.h"
#include "ui/editing/arranging.h"
#include "ui/editing/backdrop_edits.h"
#include "ui/editing/drawing_edits.h"

#include <QPainter>

namespace luciole::ui {
namespace {

constexpr double handlePixels = 4;

class ReconnectDrag : public Gesture {
public:
    ReconnectDrag(ToolHost& host, Id branch, bool fromEnd, std::function<void()> onClick)
        : host_(host), branch_(branch), fromEnd_(fromEnd), onClick_(std::move(onClick)) {
        const Network& network = host.picture().network();
        const Branch& held = network.branches.at(branch);
        otherEnd_ = host.picture().schematic().bars[network.buses.row_of(fromEnd ? held.to : held.from)];
    }

    void click() override { onClick_(); }

    void move(const Pointer& pointer) override {
        end_ = host_.barNear(pointer.at, 20).value_or(Busbar{Id::none, pointer.at, 0});
    }

    void drop(const Pointer& /*pointer*/) override {
        const Branch& branch = host_.workspace().network().branches.at(branch_);
        if (end_->id != Id::none && end_->id != (fromEnd_ ? branch.from : branch.to)) {
            host_.workspace().edit(tr("Reconnect"), [this](Network& network) {
                reconnect(network, branch_, fromEnd_, end_->id);
                route_wires(network, {branch_});
            });
        }
    }

    void paint(QPainter& painter) const override {
        if (end_) {
            paintGhostWire(painter, host_.surface()->pathBetween(otherEnd_, *end_));
        }
        if (end_ && end_->id != Id::none) {
            paintTarget(painter, *end_);
        }
    }

    QString hint() const override { return tr("Release on the bus that this end should join. Escape cancels."); }

private:
    ToolHost& host_;
    Id branch_;
    bool fromEnd_;
    std::function<void()> onClick_;
    Busbar otherEnd_;
    std::optional<Busbar> end_;
};

/// Up for more and down for less, in round numbers. The scale suits both the unit and the network.
std::unique_ptr<Gesture> dragSize(ToolHost& host, const Handle& handle) {
    const Network& network = host.workspace().network();
    const Dg* dg = network.dgs.find(handle.id);
    const double start = dg != nullptr ? dg->p_kw : network.shunts.at(handle.id).q_kvar;
    const double perPixel = std::max({std::abs(start), 0.15 * std::abs(total_load(network)), 1.0}) / 60;
    const double step = std::pow(10, std::floor(std::log10(perPixel * 1.5)));
    const double zoom = host.zoom();
    return liveDrag(host, Gesture::tr("Change size"), Gesture::tr("Drag up for more, down for less. Escape cancels."),
                    [=](Network& edited, const Pointer& pointer, bool /*last*/) {
                        const double wanted =
                            std::round((start + (handle.at.y - pointer.at.y) * zoom * perPixel) / step) * step;
                        const double size = start >= 0 ? std::max(0.0, wanted) : wanted;
                        if (Dg* unit = edited.dgs.find(handle.id)) {
                            unit->q_kvar *= unit->p_kw > 0 ? size / unit->p_kw : 1; // Keeps its power factor.
                            unit->p_kw = size;
                        } else {
                            edited.shunts.at(handle.id).q_kvar = size;
                        }
                    });
}

} // namespace

std::vector<Handle> handlesOf(ToolHost& host) {
    const Picture& picture = host.picture();
    const Network& network = picture.network();
    const Id id = host.workspace().selection.current();
    std::vector<Handle> handles;
    if (const std::optional<Projection>& map = picture.appearance().map; map && host.workspace().selection.empty()) {
        for (const Backdrop& backdrop : network.backdrops) {
            handles.push_back({Handle::Kind::backdropCorner, backdrop.id, map->to_sheet(backdrop.south_west), 0});
            handles.push_back({Handle::Kind::backdropCorner, backdrop.id, map->to_sheet(backdrop.north_east), 1});
        }
    }
    if (host.workspace().selection.ids().size() != 1 || host.zoom() < 0.4) {
        return handles;
    }
    if (const Busbar* bar = network.busbars.find(id); bar != nullptr && !picture.onMap()) {
        const Point tip = transposed({0, bar->length / 2 + 2}, !bar->vertical);
        handles = {{Handle::Kind::barTip, id, bar->centre - tip, 0}, {Handle::Kind::barTip, id, bar->centre + tip, 1}};
    } else if (network.branches.contains(id)) {
        const Path& path = picture.schematic().branches[network.branches.row_of(id)].path;
        for (std::size_t index = 0; index < path.size(); ++index) {
            const bool end = index == 0 || index + 1 == path.size();
            // Ends stand a little off their bar, which can then still be picked.
            const Point inwards = path[index == 0 ? 1 : index - 1] - path[index];
            const Point aside = end ? inwards * (8 / std::max(8.0, distance(inwards, {}))) : Point();
            handles.push_back({end ? Handle::Kind::wireEnd : Handle::Kind::corner, id, path[index] + aside, index});
        }
    } else if (network.dgs.contains(id) || network.shunts.contains(id)) {
        const Box box = picture.boundsOf(id);
        handles = {{Handle::Kind::size, id, {box.left - 12 / host.zoom(), box.centre().y - 4}}};
    }
    return handles;
}

std::optional<Handle> handleAt(ToolHost& host, Point point) {
    for (const Handle& handle : handlesOf(host)) {
        const double reach = (handle.kind == Handle::Kind::size ? 10 : handlePixels + 1) / host.zoom();
        if (Box::between(handle.at, handle.at).grown(reach).contains(point)) {
            return handle;
        }
    }
    return std::nullopt;
}

void paintHandle(QPainter& painter, const Handle& handle, double zoom) {
    const Colours& colours = Theme::colours();
    painter.save();
    painter.translate(toQt(handle.at));
    painter.scale(1 / zoom, 1 / zoom);
    painter.setPen(QPen(colours.accent, 1.4));
    painter.setBrush(colours.paper);
    if (handle.kind == Handle::Kind::size) {
        painter.setBrush(colours.accent);
        painter.drawRoundedRect(QRectF(-6, -10, 12, 20), 6, 6);
        drawArrowhead(painter, {0, -4}, {0, -1}, 5.5, colours.onAccent);
        drawArrowhead(painter, {0, 4}, {0, 1}, 5.5, colours.onAccent);
    } else if (handle.kind == Handle::Kind::wireEnd) {
        painter.drawEllipse(QPointF(), handlePixels, handlePixels);
    } else {
        painter.drawRect(QRectF(-3, -3, 6, 6));
    }
    painter.restore();
}

std::unique_ptr<Gesture> dragHandle(ToolHost& host, const Handle& handle, std::function<void()> onClick) {
    switch (handle.kind) {
    case Handle::Kind::wireEnd:
        return std::make_unique<ReconnectDrag>(host, handle.id, handle.index == 0, std::move(onClick));
    case Handle::Kind::size: return dragSize(host, handle);
    case Handle::Kind::corner: {
        const Path path = host.picture().schematic().branches[host.picture().network().branches.row_of(handle.id)].path;
        return liveDrag(host, Gesture::tr("Move bend"), {},
                        [=, surface = host.surface()](Network& network, const Pointer& pointer, bool /*last*/) {
                            surface->moveCorner(network, handle.id, path, handle.index, pointer.at);
                        });
    }
    case Handle::Kind::backdropCorner:
        return liveDrag(
            host, Gesture::tr("Move the background"),
            Gesture::tr("The lower left corner moves the picture, and the upper right one sizes it."),
            [=, map = *host.picture().appearance().map](Network& network, const Pointer& pointer, bool /*last*/) {
                (handle.index == 0 ? moveBackdrop : sizeBackdrop)(network.backdrops.at(handle.id),
                                                                  map.to_ground(pointer.at));
            });
    case Handle::Kind::barTip: break;
    }
    return liveDrag(host, Gesture::tr("Resize busbar"), {},
                    [=](Network& network, const Pointer& pointer, bool /*last*/) {
                        resizeBar(network, handle.id, handle.index == 0, pointer.at);
                    });
}

} // namespace luciole::ui
