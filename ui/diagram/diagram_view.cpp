#include "ui/diagram/diagram_view.h"

#include "ui/diagram/legend_painter.h"
#include "ui/diagram/map_furniture.h"

#include <QNativeGestureEvent>
#include <QPainter>
#include <QWheelEvent>

namespace luciole::ui {
namespace {

constexpr double largestFitZoom = 1.4;
constexpr double arrowUnitsPerSecond = 28;

/// Where a failed solve says the trouble is.
std::vector<Id> suspectsOf(const Frame& frame) {
    std::vector<Id> suspects;
    if (frame.solution && frame.flow() == nullptr) {
        for (const Problem& problem : frame.solution->flow.problems) {
            if (problem.severity == Severity::error) {
                suspects.insert(suspects.end(), problem.elements.begin(), problem.elements.end());
            }
        }
    }
    return suspects;
}

} // namespace

DiagramView::DiagramView(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    setAccessibleName(tr("Single-line diagram"));
    clock_.start();
    animation_.setInterval(33);
    connect(&animation_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&workspace.live, &LiveFlow::frameChanged, this, &DiagramView::onFrameChanged);
    connect(&workspace.document, &Document::replaced, this, [this] {
        lastSolution_.reset();
        closedLoop_.clear();
        showMap(opensOnMap(workspace_.network()));
    });
    connect(&workspace.document, &Document::changed, this, &DiagramView::followMap);
    connect(&workspace.document.undoStack(), &QUndoStack::indexChanged, this,
            [this](int index) { fitting_ = fitting_ && index == 0; });
    connect(&workspace.selection, &Selection::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.selection, &Selection::revealed, this,
            [this] { bringIntoView(workspace_.selection.empty() ? Id::none : workspace_.selection.ids().front()); });
    connect(&Theme::instance(), &Theme::changed, this, [this] { setAppearance(appearance_); });
}

const Picture& DiagramView::currentPicture() const {
    if (!picture_) {
        picture_.emplace(workspace_.frame(), appearance_, Theme::colours(), geometry_);
        geometry_ = picture_->geometry();
    }
    return *picture_;
}

void DiagramView::setAppearance(const Appearance& appearance) {
    const bool magnified = appearance_.magnification != Theme::instance().magnification();
    appearance_ = appearance;
    appearance_.magnification = Theme::instance().magnification();
    picture_.reset();
    if (magnified && onMap()) {
        zoomToFit();
    }
    if (appearance_.movingArrows) {
        animation_.start();
    } else {
        animation_.stop();
    }
    update();
    emit appearanceChanged();
}

bool opensOnMap(const Network& network) {
    // A script seldom says what its coordinates are in, but a large feeder is easier to take in on the ground.
    constexpr std::size_t manyBuses = 300;
    return network.properties.map_unit != MapUnit::unknown ||
           (network.properties.three_phase && network.buses.size() > manyBuses &&
            3 * network.sites.size() > network.buses.size());
}

bool DiagramView::hasMap() const {
    return !workspace_.network().sites.empty() || !workspace_.network().backdrops.empty();
}

void DiagramView::showMap(bool map) {
    project(map && hasMap() ? std::optional(Projection()) : std::nullopt);
    zoomToFit();
    emit surfaceChanged();
}

void DiagramView::followMap() {
    if (onMap() && (!hasMap() || appearance_.map->unit != workspace_.network().properties.map_unit)) {
        showMap(true);
    }
    if (std::exchange(hadMap_, hasMap()) != hadMap_) {
        emit surfaceChanged();
    }
}

void DiagramView::project(std::optional<Projection> map) {
    if (std::exchange(appearance_.map, map) != map) {
        picture_.reset();
        emit reprojected();
    }
}

void DiagramView::onFrameChanged() {
    picture_.reset();
    noteClosedLoop(workspace_.frame());
    if (awaited_ != Id::none) {
        bringIntoView(awaited_);
    }
    update();
}

void DiagramView::noteClosedLoop(const Frame& frame) {
    if (!frame.solution || frame.solution == lastSolution_) {
        return;
    }
    const std::shared_ptr<const Solution> before = std::exchange(lastSolution_, frame.solution);
    const Table<Branch>& now = frame.network->branches;
    if (!std::ranges::all_of(closedLoop_, [&](Id id) { return now.contains(id) && now.at(id).closed; })) {
        closedLoop_.clear();
    }
    if (!before || frame.solution->topology.loops.size() != before->topology.loops.size() + 1) {
        return;
    }
    const Network& old = *before->network;
    for (const Branch& branch : now) {
        const Branch* was = old.branches.find(branch.id);
        if (!branch.closed || (was != nullptr && was->closed) || !old.buses.contains(branch.from) ||
            !old.buses.contains(branch.to)) {
            continue;
        }
        const auto from = static_cast<int>(old.buses.row_of(branch.from));
        const auto to = static_cast<int>(old.buses.row_of(branch.to));
        if (before->topology.buses[from].energized() && before->topology.buses[to].energized()) {
            closedLoop_ = {branch.id};
            for (const int row : tree_path(before->topology, from, to)) {
                closedLoop_.push_back(old.branches[row].id);
            }
        }
    }
}

void DiagramView::zoomToFit() {
    fitting_ = true;
    fitCamera();
    update();
}

void DiagramView::fitMap() {
    constexpr double margin = 20; // For the labels at its edge.
    const double magnification = appearance_.magnification;
    const QRectF area = QRectF(rect()).adjusted(2 * margin, margin, -2 * margin, -1.5 * margin);
    const Point room = toPoint(QPointF(area.width(), area.height()) / magnification);
    const auto fitIn = [&](Point size) {
        return fitted_projection(workspace_.network(), {std::max(size.x, margin), std::max(size.y, margin)});
    };
    // Symbols stand out beyond the sites by a number of pixels, which a first try finds.
    const Box tried = make_map(workspace_.network(), fitIn(room)).bounds;
    project(fitIn(tried.empty()
                      ? room
                      : room - Point{std::max(0.0, tried.width() - room.x), std::max(0.0, tried.height() - room.y)}));
    mapZoom_ = 1;
    const Box bounds = make_map(workspace_.network(), *appearance_.map).bounds;
    camera_.fit(Box::around(bounds.empty() ? Point() : bounds.centre(), 1, 1), area, magnification);
}

void DiagramView::fitCamera() {
    if (onMap()) {
        fitMap();
        return;
    }
    const Picture& picture = currentPicture();
    const Box bounds = picture.bounds();
    const auto fitAbove = [&](double margin) {
        camera_.fit(bounds.empty() ? Box::around({}, 1, 1) : bounds, QRectF(rect()).adjusted(6, 2, -6, -margin),
                    bounds.empty() ? 1.2 : largestFitZoom * appearance_.magnification);
    };
    // The legend lies over the lower right corner, which most drawings leave empty.
    fitAbove(0.6 * legendHeight(picture));
    const Box corner = camera_.toSheet(QRectF(0.6 * width(), height() - legendHeight(picture) - 24, width(), height()));
    if (std::ranges::any_of(picture.schematic().bars,
                            [&](const Busbar& bar) { return box_of(bar).overlaps(corner); })) {
        fitAbove(legendHeight(picture) + 12);
    }
}

void DiagramView::zoomBy(double factor) {
    const Box selected = currentPicture().boundsOf(workspace_.selection.current());
    const bool inView = !selected.empty() && viewport().visible.contains(selected.centre());
    zoomAt(factor, inView ? camera_.toPixel(selected.centre()) : QRectF(rect()).center());
}

void DiagramView::zoomAt(double factor, QPointF anchor) {
    fitting_ = false;
    if (onMap()) {
        // Symbols keep their size, so it is the ground that is stretched, and not the sheet.
        factor = std::clamp(mapZoom_ * factor, 0.02, 5000.0) / mapZoom_;
        mapZoom_ *= factor;
        camera_.pan(anchor - camera_.toPixel(camera_.toSheet(anchor) * factor));
        Projection map = *appearance_.map;
        map.scale = map.scale * factor;
        project(map);
    } else {
        camera_.zoomTo(camera_.zoom() * factor, anchor);
    }
    update();
}

void DiagramView::pan(QPointF pixels) {
    fitting_ = false;
    camera_.pan(pixels);
    update();
}

void DiagramView::bringIntoView(Id element) {
    constexpr double readableZoom = 0.45;
    constexpr double readableSpacing = roomy_map_spacing / 4;
    if (const double spacing = currentPicture().schematic().map_spacing.value_or(unlimited);
        spacing < readableSpacing && !currentPicture().boundsOf(element).empty()) {
        zoomAt(2 * readableSpacing / spacing, camera_.toPixel(currentPicture().boundsOf(element).centre()));
    }
    const Box box = currentPicture().boundsOf(element);
    awaited_ = box.empty() && !workspace_.live.settled() ? element : Id::none;
    if (box.empty() || (camera_.zoom() >= readableZoom && viewport().visible.contains(box.grown(12)))) {
        return;
    }
    fitting_ = false;
    camera_.fit(onMap() ? Box::around(box.centre(), 1, 1) : box.grown(60), rect(),
                camera_.zoom() >= readableZoom ? camera_.zoom() : 0.8);
    update();
}

Viewport DiagramView::viewport() const {
    return {camera_.toSheet(QRectF(rect())), camera_.zoom(), devicePixelRatioF(),
            static_cast<double>(clock_.elapsed()) / 1000 * arrowUnitsPerSecond, &shapedTexts_};
}

void DiagramView::paintEvent(QPaintEvent* /*event*/) {
    const Picture& picture = currentPicture();
    const Colours& colours = picture.colours();
    const Viewport view = viewport();
    QPainter painter(this);
    painter.fillRect(rect(), colours.paper);
    painter.setTransform(camera_.transform());
    paintBackground(painter, picture, view);
    paintBelow(painter);
    paintHalos(painter, picture, view, closedLoop_, withAlpha(0xf5b027, 0.38));
    if (appearance_.annotation) {
        paintHalos(painter, picture, view, appearance_.annotation->marked, withAlpha(0xf5b027, 0.5));
    }
    paintHalos(painter, picture, view, suspectsOf(picture.frame()), withAlpha(colours.bad, 0.35));
    paintHalos(painter, picture, view, workspace_.selection.ids(), withAlpha(colours.accent, 0.26));
    paintDiagram(painter, picture, view);
    painter.resetTransform();
    paintLegends(painter, picture, QRectF(rect()).bottomRight());
    paintScaleBar(painter, picture, camera_.zoom(), {14, height() - 42 * appearance_.magnification});
    painter.setTransform(camera_.transform());
    painter.setRenderHint(QPainter::Antialiasing);
    paintAbove(painter);
}

void DiagramView::resizeEvent(QResizeEvent* event) {
    if (fitting_) {
        fitCamera();
    } else if (event->oldSize().isValid()) {
        const QSize growth = event->size() - event->oldSize();
        camera_.pan(QPointF(growth.width(), growth.height()) / 2);
    }
}

void DiagramView::wheelEvent(QWheelEvent* event) {
    const bool touchpad = event->phase() != Qt::NoScrollPhase || event->angleDelta().x() != 0;
    if (touchpad && !event->modifiers().testFlag(Qt::ControlModifier)) {
        pan(event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta());
    } else {
        zoomAt(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    }
}

bool DiagramView::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    return QWidget::event(event);
}

} // namespace luciole::ui
