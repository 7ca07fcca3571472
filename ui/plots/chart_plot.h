#pragma once

#include "core/study/report.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"

#include <qcustomplot.h>

namespace luciole::ui {

/// Draws a Chart. It is slow to compile against, so only ChartView knows it.
class ChartPlot : public QCustomPlot {
public:
    explicit ChartPlot(QWidget* parent = nullptr);

    /// Does not replot.
    void draw(const Chart& chart, const Wording& wording, const Colours& colours, double magnification);
    /// Rings these points, given in the chart's own values.
    void ring(const std::vector<QPointF>& points);
    /// A vertical line at this x, or none.
    void setCursorAt(std::optional<double> x);

    QPointF toPixel(QPointF value) const;

    void showWholeRange() { xAxis->setRange(wholeRange_); }

private:
    void styleAxes(const Chart& chart, const Wording& wording, const Colours& colours, const QFont& font);
    void arrangeLegend(const QFont& font);
    void fitRanges(const Chart& chart);

    QCPTextElement* title_;
    QCPLayoutGrid* header_;
    QCPLayoutGrid* body_;
    QCPGraph* rings_ = nullptr;
    QCPItemStraightLine* cursor_;
    QCPRange wholeRange_;
    double xScale_ = 1;
    double yScale_ = 1;
};

} // namespace luciole::ui
