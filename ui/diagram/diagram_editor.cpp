#include "ui/diagram/diagram_editor.h"

#include "ui/diagram/hover_card.h"
#include "ui/diagram/navigation.h"
#include "ui/editing/property.h"
#include "ui/editing/selection_edits.h"

#include <QAccessible>
#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace luciole::ui {

DiagramEditor::DiagramEditor(Workspace& workspace, QWidget* parent)
    : DiagramView(workspace, parent), tool_(makeTool(toolKind_, *this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setContextMenuPolicy(Qt::PreventContextMenu); // The right button pans, so its menu waits for the release.
    cardDelay_.setSingleShot(true);
    cardDelay_.setInterval(350);
    connect(&cardDelay_, &QTimer::timeout, this, [this] {
        cardShown_ = true;
        update();
    });
    // What a gesture holds may be gone after any other change.
    const auto interrupt = [this] {
        cancelGesture();
        tool_->cancel();
        changed();
    };
    connect(&workspace.document.undoStack(), &QUndoStack::indexChanged, this, interrupt);
    connect(&workspace.document, &Document::replaced, this, interrupt);
    connect(this, &DiagramView::reprojected, this, [this, interrupt] {
        hovered_ = Id::none;
        interrupt();
    });
    connect(&workspace.selection, &Selection::changed, this, &DiagramEditor::announceSelection);
}

void DiagramEditor::setTool(ToolKind kind) {
    cancelGesture();
    toolKind_ = kind;
    tool_ = makeTool(kind, *this);
    setCursor(kind == ToolKind::select ? Qt::ArrowCursor : Qt::CrossCursor);
    emit toolChanged();
    changed();
}

QString DiagramEditor::hint() const {
    const QString duringGesture = gesture_ && moved_ ? gesture_->hint() : QString();
    return duringGesture.isEmpty() ? tool_->hint() : duringGesture;
}

std::optional<Point> DiagramEditor::pointerPosition() const {
    return pointer_ && !onMap() ? std::optional(camera().toSheet(*pointer_)) : std::nullopt;
}

void DiagramEditor::changed() {
    update();
    emit hintChanged();
}

void DiagramEditor::announceSelection() {
    emit hintChanged();
    if (QAccessible::isActive()) {
        const Id current = workspace().selection.current();
        setAccessibleDescription(current == Id::none ? QString() : spokenSummary(workspace().frame(), current));
    }
}

Id DiagramEditor::busNear(Point point, double pixels) const {
    const Id bus = nearestBus(picture(), point, pixels / zoom());
    return shownWorkspace().network().buses.contains(bus) ? bus : Id::none;
}

std::shared_ptr<const Surface> DiagramEditor::surface() const {
    return onMap() ? mapSurface(*appearance().map) : schematicSurface();
}

/// Successive nudges merge into one step.
void DiagramEditor::nudgeSelection(Point offset) {
    const std::vector<Id>& ids = workspace().selection.ids();
    const int series = static_cast<int>(qHashBits(ids.data(), ids.size() * sizeof(Id)) % 1'000'000) + 1;
    workspace().edit(tr("Move"), [&](Network& network) { surface()->move(network, ids, offset, true); }, series);
}

void DiagramEditor::rerouteSelection() {
    workspace().edit(tr("Reroute wires"), [&](Network& network) {
        surface()->reroute(network, among(network.branches, workspace().selection.ids()));
    });
}

Pointer DiagramEditor::pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers) const {
    const Point at = camera().toSheet(pixel);
    const Hit hit = hitTest(picture(), viewport(), at);
    // The picture may be a preview, or a moment behind the document.
    const bool real = kindOf(shownWorkspace().network(), hit.id) == kindOf(picture().network(), hit.id);
    return {at, real ? hit : Hit(), modifiers};
}

void DiagramEditor::mousePressEvent(QMouseEvent* event) {
    if (held_ != Qt::NoButton && event->buttons().testFlag(held_) && held_ != event->button()) {
        return;
    }
    cancelGesture();
    held_ = event->button();
    moved_ = false;
    pointer_ = pressedAt_ = event->position();
    cardShown_ = false;
    cardDelay_.stop();
    if (held_ == Qt::LeftButton) {
        const Pointer pointer = pointerAt(event->position(), event->modifiers());
        const bool onProposal =
            pointer.hit.id == Id::none && picture().frame().isProposed(hitTest(picture(), viewport(), pointer.at).id);
        if (onProposal && toolKind_ == ToolKind::select) {
            emit proposalClicked();
        } else {
            gesture_ = tool_->press(pointer);
        }
    }
    changed();
}

void DiagramEditor::mouseMoveEvent(QMouseEvent* event) {
    if (held_ == Qt::NoButton) {
        hover(event->position(), event->modifiers());
        return;
    }
    moved_ = moved_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (!moved_) {
        return;
    }
    if (held_ != Qt::LeftButton) {
        setCursor(Qt::ClosedHandCursor);
        pan(event->position() - pointer_.value_or(event->position()));
    } else if (gesture_) {
        stopFitting();
        gesture_->move({camera().toSheet(event->position()), {}, event->modifiers()});
    }
    pointer_ = event->position();
    changed();
}

void DiagramEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != held_) {
        return;
    }
    held_ = Qt::NoButton;
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_)) {
        if (moved_) {
            gesture->move(pointer);
            gesture->drop(pointer);
        } else {
            gesture->click();
        }
    } else if (event->button() == Qt::RightButton && !moved_ && !tool_->cancel()) {
        if (!workspace().selection.contains(pointer.hit.id)) {
            workspace().selection.set({pointer.hit.id});
        }
        emit menuRequested(event->globalPosition().toPoint());
    }
    setCursor(tool_->cursor(pointer));
    changed();
}

void DiagramEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->doubleClick(pointerAt(event->position(), event->modifiers()));
    } else {
        mousePressEvent(event);
    }
}

void DiagramEditor::hover(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    pointer_ = pixel;
    setCursor(tool_->cursor(pointerAt(pixel, modifiers)));
    const Id under =
        toolKind_ == ToolKind::select ? hitTest(picture(), viewport(), camera().toSheet(pixel)).id : Id::none;
    const bool other = std::exchange(hovered_, under) != under;
    if (other) {
        cardShown_ = cardShown_ && under != Id::none;
        cardDelay_.start();
    }
    if (other || cardShown_ || toolKind_ != ToolKind::select) {
        update();
    }
}

void DiagramEditor::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    hovered_ = Id::none;
    update();
}

bool DiagramEditor::cancelGesture() {
    if (!gesture_) {
        return false;
    }
    gesture_.reset();
    workspace().document.cancelDrag();
    return true;
}

void DiagramEditor::escape() {
    if (cancelGesture() || tool_->cancel()) {
        changed();
    } else if (toolKind_ != ToolKind::select) {
        setTool(ToolKind::select);
    } else {
        workspace().selection.set({});
    }
}

void DiagramEditor::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Escape: escape(); break;
    case Qt::Key_Left: pressArrow({-1, 0}, event->modifiers()); break;
    case Qt::Key_Right: pressArrow({1, 0}, event->modifiers()); break;
    case Qt::Key_Up: pressArrow({0, -1}, event->modifiers()); break;
    case Qt::Key_Down: pressArrow({0, 1}, event->modifiers()); break;
    case Qt::Key_PageDown: stepThroughBus(1); break;
    case Qt::Key_PageUp: stepThroughBus(-1); break;
    case Qt::Key_Menu: emit menuRequested(mapToGlobal(rect().center())); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        tool_->enter(viewport().visible.centre());
        bringIntoView(workspace().selection.current());
        break;
    default: QWidget::keyPressEvent(event);
    }
}

void DiagramEditor::pressArrow(Point direction, Qt::KeyboardModifiers modifiers) {
    Selection& selection = workspace().selection;
    if (modifiers.testFlag(Qt::AltModifier)) {
        pan(toQt(direction * -80));
        return;
    }
    if (modifiers.testFlag(Qt::ControlModifier)) {
        nudgeSelection(direction * grid_step);
        return;
    }
    const Id next =
        busTowards(workspace().network(), surface()->bars(workspace().network()), selection.current(), direction);
    // With Shift the first bus stays selected as the second one travels, which is what a new branch needs.
    const bool keepFirst = modifiers.testFlag(Qt::ShiftModifier) && !selection.empty();
    selection.set({keepFirst ? selection.ids().front() : Id::none, next});
    bringIntoView(next);
}

void DiagramEditor::stepThroughBus(int step) {
    const Network& network = workspace().network();
    const Id current = workspace().selection.current();
    const Branch* branch = network.branches.find(current);
    if (const ThreeWinding* transformer = network.three_windings.find(current)) {
        steppedBus_ = std::ranges::count(transformer->buses(), steppedBus_) > 0 ? steppedBus_ : transformer->first;
    } else if (branch == nullptr) {
        steppedBus_ = network.buses.contains(current) ? current : bus_of(network, current);
    } else if (branch->to != steppedBus_) {
        steppedBus_ = branch->from;
    }
    if (steppedBus_ != Id::none) {
        const std::vector<Id> ring = elementsAt(network, steppedBus_);
        const auto index = std::ranges::find(ring, current) - ring.begin();
        workspace().selection.set({ring[(index + std::ssize(ring) + step) % std::ssize(ring)]});
    }
}

void DiagramEditor::paintBelow(QPainter& painter) {
    const Viewport view = viewport();
    if ((toolKind_ != ToolKind::select || workspace().document.dragging()) && zoom() > 0.6 && !onMap()) {
        const double pitch = 2 * grid_step;
        const double dot = 1.5 / zoom();
        const Point first = Point{std::floor(view.visible.left / pitch), std::floor(view.visible.top / pitch)} * pitch;
        for (int row = 0; row * pitch <= view.visible.height() + pitch; ++row) {
            for (int column = 0; column * pitch <= view.visible.width() + pitch; ++column) {
                painter.fillRect(toQt(Box::around(first + Point{column * pitch, row * pitch}, dot, dot)),
                                 picture().colours().border);
            }
        }
    }
    if (held_ == Qt::NoButton) {
        paintHalos(painter, picture(), view, {hovered_}, withAlpha(picture().colours().accent, 0.12));
    }
}

void DiagramEditor::paintAbove(QPainter& painter) {
    if (gesture_ && moved_) {
        gesture_->paint(painter);
    } else {
        const std::optional<Pointer> pointer =
            pointer_ && toolKind_ != ToolKind::select ? std::optional(pointerAt(*pointer_, {})) : std::nullopt;
        tool_->paint(painter, pointer ? &*pointer : nullptr);
    }
    painter.resetTransform();
    if (picture().schematic().bounds.empty() && !gesture_) {
        painter.setPen(picture().colours().muted);
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Drag on this sheet with the Line tool to draw a source and its first line.\n"
                            "Drag on from the new bus, then click buses with the Load, DG and Capacitor tools.\n\n"
                            "Or drop a file here, or choose File > Examples."));
    }
    const ElementKind kind = kindOf(picture().network(), hovered_);
    if (cardShown_ && pointer_ && held_ == Qt::NoButton && kind != ElementKind::network && kind != elementKind<Note>) {
        paintHoverCard(painter, picture().frame(), hovered_, *pointer_, rect());
    }
}

} // namespace luciole::ui
