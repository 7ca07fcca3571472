#pragma once

#include "ui/document/workspace.h"
#include "ui/export/artwork.h"

#include <QWidget>

namespace luciole::ui {

class ChartPlot;

/// A chart that takes part in the workspace: it shows and makes the selection, follows and sets the time, and
/// previews the plan behind a point.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(Workspace& workspace, QWidget* parent = nullptr);

    const Chart& chart() const { return chart_; }
    void setChart(Chart chart);
    Artwork artwork() const;
    /// Where a point of the chart is drawn, in this widget.
    QPointF pixelOf(double x, double y) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Spot {
        const Series* series = nullptr;
        std::size_t index = 0;
    };

    void redraw();
    void showMarks();
    QPointF placeOf(const Series& series, std::size_t index) const;
    Spot spotNear(QPointF pixel) const;
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    QString tipFor(const Spot& spot) const;
    double hoursPerX() const;

    Workspace& workspace_;
    ChartPlot* plot_;
    Chart chart_;
    bool drawn_ = false;
    QPointF pressedAt_;
};

/// On white, whatever the theme.
Artwork chartArtwork(const Chart& chart, const Wording& wording, QSize size);

} // namespace luciole::ui
