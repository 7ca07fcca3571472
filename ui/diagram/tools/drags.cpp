#include "ui/diagram/tools/drags.h"

#include "ui/editing/drawing_edits.h"
#include "ui/editing/property.h"

#include <QPainter>

namespace luciole::ui {
namespace {

class LiveDrag : public Gesture {
public:
    LiveDrag(ToolHost& host, QString stepName, QString hint, DragEdit edit, std::function<void()> onClick)
        : document_(host.workspace().document), stepName_(std::move(stepName)), hint_(std::move(hint)),
          edit_(std::move(edit)), onClick_(std::move(onClick)) {}

    void click() override {
        if (onClick_) {
            onClick_();
        }
    }
    void move(const Pointer& pointer) override {
        refusal_ = document_.drag([&](Network& network) { edit_(network, pointer, false); });
    }
    void drop(const Pointer& pointer) override {
        document_.drag([&](Network& network) { edit_(network, pointer, true); });
        document_.finishDrag(stepName_);
    }
    QString hint() const override {
        return !refusal_.isEmpty() ? refusal_ : hint_.isEmpty() ? tr("Escape cancels.") : hint_;
    }

private:
    Document& document_;
    QString stepName_;
    QString hint_;
    QString refusal_;
    DragEdit edit_;
    std::function<void()> onClick_;
};

class RubberBand : public Gesture {
public:
    RubberBand(ToolHost& host, Point start, bool adding)
        : host_(host), start_(start), end_(start),
          kept_(adding ? host.workspace().selection.ids() : std::vector<Id>()) {}

    void click() override { host_.workspace().selection.set(kept_); }
    void move(const Pointer& pointer) override { end_ = pointer.at; }

    void drop(const Pointer& /*pointer*/) override {
        for (const Id id : elementsIn(host_.picture(), Box::between(start_, end_))) {
            if (kindOf(host_.workspace().network(), id) != ElementKind::network) {
                kept_.push_back(id);
            }
        }
        host_.workspace().selection.set(kept_);
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QPen(Theme::colours().accent, 1 / host_.zoom()));
        painter.setBrush(withAlpha(Theme::colours().accent, 0.08));
        painter.drawRect(toQt(Box::between(start_, end_)));
    }

private:
    ToolHost& host_;
    Point start_;
    Point end_;
    std::vector<Id> kept_;
};

} // namespace

std::unique_ptr<Gesture> liveDrag(ToolHost& host, const QString& stepName, const QString& hint, DragEdit edit,
                                  std::function<void()> onClick) {
    return std::make_unique<LiveDrag>(host, stepName, hint, std::move(edit), std::move(onClick));
}

std::unique_ptr<Gesture> dragSelection(ToolHost& host, const Pointer& start) {
    Selection& selection = host.workspace().selection;
    const Box held = host.picture().boundsOf(start.hit.id);
    const Point origin = start.hit.part == Hit::Part::note ? Point{held.left, held.top} : held.centre();
    return liveDrag(
        host, Gesture::tr("Move"),
        host.picture().onMap() ? QString() : Gesture::tr("Hold Alt to move off the grid. Escape cancels."),
        [surface = host.surface(), ids = selection.ids(), origin, grip = start.at](Network& network,
                                                                                   const Pointer& pointer, bool last) {
            const Point wanted = origin + pointer.at - grip;
            surface->move(network, ids,
                          (pointer.modifiers.testFlag(Qt::AltModifier) ? wanted : surface->snap(wanted)) - origin,
                          last);
        },
        [&selection, id = start.hit.id] { selection.set({id}); });
}

std::unique_ptr<Gesture> dragEquipment(ToolHost& host, const Pointer& start) {
    // It is held by its symbol, which stands off its bar, and stays at the last bus it came near.
    const Id home = bus_of(host.workspace().network(), start.hit.id);
    return liveDrag(
        host, Gesture::tr("Move to another bus"),
        Gesture::tr("Carry it to another bus and watch the losses. Escape cancels."),
        [&host, id = start.hit.id, bus = home](Network& network, const Pointer& pointer, bool /*last*/) mutable {
            if (const Id near = host.busNear(pointer.at, 32 * std::max(1.0, host.zoom())); near != Id::none) {
                bus = near;
            }
            moveEquipment(network, id, bus);
        });
}

std::unique_ptr<Gesture> dragWire(ToolHost& host, const Pointer& start, std::function<void()> onClick) {
    const Id id = start.hit.id;
    const Path path = host.picture().schematic().branches[host.picture().network().branches.row_of(id)].path;
    return liveDrag(
        host, Gesture::tr("Move wire"), {},
        [=, surface = host.surface(),
         segment = nearest_segment(path, start.at)](Network& network, const Pointer& pointer, bool /*last*/) {
            surface->moveSegment(network, id, path, segment, pointer.at);
        },
        std::move(onClick));
}

std::unique_ptr<Gesture> dragRubberBand(ToolHost& host, const Pointer& start, bool adding) {
    return std::make_unique<RubberBand>(host, start.at, adding);
}

} // namespace luciole::ui
