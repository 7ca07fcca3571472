#include "ui/diagram/tools/select_tool.h"

#include "ui/diagram/tools/drags.h"
#include "ui/diagram/tools/handles.h"
#include "ui/editing/selection_edits.h"

namespace luciole::ui {

QString SelectTool::hint() const {
    const Id current = workspace().selection.ids().size() == 1 ? workspace().selection.current() : Id::none;
    const Network& network = workspace().network();
    if (network.buses.empty()) {
        return tr("Choose the Line tool (L) and drag on the sheet to begin.");
    }
    if (host().picture().onMap() && network.buses.contains(current)) {
        return tr("Drag the bus to its place on the ground. The lengths of its lines stay as they are.");
    }
    if (network.buses.contains(current)) {
        return tr("Drag the bus to move it, or a tip to resize it. R turns it; the arrow keys go to its neighbours.");
    }
    if (network.branches.contains(current)) {
        return tr("Drag the wire to bend it, or an end to reconnect it. Space operates its switch.");
    }
    if (network.dgs.contains(current) || network.shunts.contains(current)) {
        return tr("Drag it to another bus, or drag its handle up and down to change its size.");
    }
    if (bus_of(network, current) != Id::none) {
        return tr("Drag it to another bus. Enter edits its values.");
    }
    return tr(
        "Click a switch to operate it, or anything else to inspect it. The wheel zooms, and the right button pans.");
}

Qt::CursorShape SelectTool::cursor(const Pointer& pointer) const {
    if (const std::optional<Handle> handle = handleAt(host(), pointer.at)) {
        return handle->kind == Handle::Kind::size ? Qt::SizeVerCursor : Qt::SizeAllCursor;
    }
    switch (pointer.hit.part) {
    case Hit::Part::breaker: return Qt::PointingHandCursor;
    case Hit::Part::symbol: return Qt::OpenHandCursor;
    default: return Qt::ArrowCursor;
    }
}

std::unique_ptr<Gesture> SelectTool::press(const Pointer& pointer) {
    Selection& selection = workspace().selection;
    const bool adding = (pointer.modifiers & (Qt::ShiftModifier | Qt::ControlModifier)) != 0;
    const Id id = pointer.hit.id;
    const auto operate = [this, hit = pointer.hit] {
        if (hit.part == Hit::Part::breaker && workspace().selection.contains(hit.id)) {
            operateSwitches(workspace(), hit.end);
        }
    };
    if (const std::optional<Handle> handle = handleAt(host(), pointer.at); handle && !adding) {
        return dragHandle(host(), *handle, operate);
    }
    if (id == Id::none) {
        return dragRubberBand(host(), pointer, adding);
    }
    if (adding) {
        selection.toggle(id);
        return nullptr;
    }
    const bool movable =
        pointer.hit.part == Hit::Part::bar || pointer.hit.part == Hit::Part::note || pointer.hit.part == Hit::Part::hub;
    if (!movable || !selection.contains(id)) {
        selection.set({id});
    }
    switch (pointer.hit.part) {
    case Hit::Part::breaker:
    case Hit::Part::wire: return dragWire(host(), pointer, operate);
    case Hit::Part::symbol: return dragEquipment(host(), pointer);
    default: return dragSelection(host(), pointer);
    }
}

void SelectTool::doubleClick(const Pointer& pointer) {
    if (pointer.hit.part == Hit::Part::breaker) {
        operateSwitches(workspace(), pointer.hit.end); // Two quick clicks on a switch are two operations.
    } else if (pointer.hit.id != Id::none) {
        host().editSelection();
    }
}

void SelectTool::paint(QPainter& painter, const Pointer* /*pointer*/) const {
    for (const Handle& handle : handlesOf(host())) {
        paintHandle(painter, handle, host().zoom());
    }
}

} // namespace luciole::ui
