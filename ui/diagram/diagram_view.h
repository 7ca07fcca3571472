#pragma once

#include "ui/diagram/camera.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/document/workspace.h"

#include <QElapsedTimer>
#include <QWidget>

namespace luciole::ui {

/// Shows a workspace's single-line diagram or its map, with pan and zoom. DiagramEditor adds the tools.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(Workspace& workspace, QWidget* parent = nullptr);

    const Picture& currentPicture() const;
    const Camera& camera() const { return camera_; }
    const Appearance& appearance() const { return appearance_; }
    void setAppearance(const Appearance& appearance);

    /// Whether the document has coordinates, or a picture to draw on.
    bool hasMap() const;
    bool onMap() const { return appearance_.map.has_value(); }
    /// The map, if there is one, or else the schematic.
    void showMap(bool map);

    /// Shows everything, and goes on doing so as the window changes size, until the user pans, zooms or edits.
    void zoomToFit();
    void zoomBy(double factor);
    /// Pans, and zooms in if needed, so that the element can be seen.
    void bringIntoView(Id element);

    /// The branches of the loop that the last change closed.
    const std::vector<Id>& closedLoop() const { return closedLoop_; }

signals:
    void appearanceChanged();
    /// Between the schematic and the map, or in whether there is a map.
    void surfaceChanged();
    /// The sheet's coordinates mean other places, as the map has been zoomed.
    void reprojected();

protected:
    Workspace& shownWorkspace() const { return workspace_; }
    Viewport viewport() const;
    void pan(QPointF pixels);
    void stopFitting() { fitting_ = false; }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool event(QEvent* event) override;
    /// Under and over the diagram, with the painter mapping the sheet.
    virtual void paintBelow(QPainter& /*painter*/) {}
    virtual void paintAbove(QPainter& /*painter*/) {}

private:
    void onFrameChanged();
    void noteClosedLoop(const Frame& frame);
    void followMap();
    void project(std::optional<Projection> map);
    void fitCamera();
    void fitMap();
    void zoomAt(double factor, QPointF anchor);

    Workspace& workspace_;
    Appearance appearance_;
    Camera camera_;
    mutable std::optional<Picture> picture_; ///< Made when first needed, as frames can come faster than paints.
    mutable std::shared_ptr<Geometry> geometry_;
    mutable ShapedTexts shapedTexts_{5000};
    std::shared_ptr<const Solution> lastSolution_;
    std::vector<Id> closedLoop_;

    Id awaited_ = Id::none; ///< To be brought into view once a frame has it.
    bool fitting_ = true;
    bool hadMap_ = false;
    double mapZoom_ = 1; ///< Against the map that shows everything.
    QTimer animation_;
    QElapsedTimer clock_;
};

bool opensOnMap(const Network& network);

} // namespace luciole::ui
