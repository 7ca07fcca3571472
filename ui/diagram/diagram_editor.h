#pragma once

#include "ui/diagram/diagram_view.h"
#include "ui/diagram/tools/tool_list.h"

namespace luciole::ui {

/// The diagram with its tools: it turns mouse and keys into gestures.
class DiagramEditor : public DiagramView, private ToolHost {
    Q_OBJECT

public:
    explicit DiagramEditor(Workspace& workspace, QWidget* parent = nullptr);

    ToolKind tool() const { return toolKind_; }
    void setTool(ToolKind kind);
    /// What the tool wants next.
    QString hint() const;
    /// Where the pointer is on the schematic, if it is over it.
    std::optional<Point> pointerPosition() const;

    /// On the map, it straightens them.
    void rerouteSelection();

signals:
    void toolChanged();
    void hintChanged();
    void editRequested();
    void menuRequested(QPoint screenPosition);
    /// A click on something that is only previewed.
    void proposalClicked();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintBelow(QPainter& painter) override;
    void paintAbove(QPainter& painter) override;

private:
    Workspace& workspace() override { return shownWorkspace(); }
    const Picture& picture() const override { return currentPicture(); }
    double zoom() const override { return camera().zoom(); }
    std::shared_ptr<const Surface> surface() const override;
    Id busNear(Point point, double pixels) const override;
    void editSelection() override { emit editRequested(); }

    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void hover(QPointF pixel, Qt::KeyboardModifiers modifiers);
    bool cancelGesture();
    void escape();
    void pressArrow(Point direction, Qt::KeyboardModifiers modifiers);
    void nudgeSelection(Point offset);
    void stepThroughBus(int step);
    void announceSelection();
    void changed();

    ToolKind toolKind_ = ToolKind::select;
    std::unique_ptr<Tool> tool_;
    std::unique_ptr<Gesture> gesture_;
    Qt::MouseButton held_ = Qt::NoButton;
    bool moved_ = false; ///< Far enough since the press to be a drag.
    QPointF pressedAt_;
    std::optional<QPointF> pointer_;
    Id hovered_ = Id::none;
    bool cardShown_ = false;
    QTimer cardDelay_;
    Id steppedBus_ = Id::none;
};

} // namespace luciole::ui
