#include "ui/plots/series_plottables.h"

#include "core/base/numbers.h"
#include "ui/plots/calendar_plottables.h"

namespace luciole::ui {
namespace {

/// Beyond this many points, wide and smooth lines cost more than they show.
constexpr std::size_t densePoints = 250;

QVector<double> scaled(const std::vector<double>& values, double factor) {
    QVector<double> result(values.begin(), values.end());
    for (double& value : result) {
        value = std::isfinite(value) ? value * factor : qQNaN();
    }
    return result;
}

double smallestGap(const QVector<double>& keys) {
    double gap = unlimited;
    for (qsizetype i = 1; i < keys.size(); ++i) {
        gap = keys[i] != keys[i - 1] ? std::min(gap, std::abs(keys[i] - keys[i - 1])) : gap;
    }
    return std::isfinite(gap) ? gap : 1;
}

class SeriesPainter {
public:
    SeriesPainter(QCustomPlot& plot, const Chart& chart, QPointF scale, const Colours& colours, double magnification)
        : plot_(plot), scale_(scale), colours_(colours), magnification_(magnification),
          barCount_(static_cast<int>(std::ranges::count(chart.series, SeriesStyle::bars, &Series::style))) {}

    /// Returns what stands for it in the legend.
    QCPAbstractPlottable* add(const Series& series) {
        series_ = &series;
        keys_ = scaled(series.x, scale_.x());
        colour_ = series.role == SeriesRole::baseline ? colours_.dead
                  : series.role == SeriesRole::limit  ? colours_.warning
                                                      : shade(results_++);
        switch (series.style) {
        case SeriesStyle::bars: return keys_.size() > static_cast<qsizetype>(densePoints) ? spikes() : bars();
        case SeriesStyle::stacked: return stacked();
        case SeriesStyle::band: return band();
        case SeriesStyle::box: return box();
        case SeriesStyle::on_off: return onOff();
        case SeriesStyle::tree: return tree();
        default: return line();
        }
    }

private:
    /// Past the eight colours, the same ones come back lighter.
    QColor shade(std::size_t index) const { return colours_.category(index).lighter(index / 8 % 2 == 0 ? 100 : 150); }
    QVector<double> values() const { return scaled(series_->y, scale_.y()); }

    QCPGraph* graph(const QVector<double>& values, const QPen& pen) {
        QCPGraph* graph = plot_.addGraph();
        graph->setData(keys_, values, std::ranges::is_sorted(keys_));
        graph->setPen(pen);
        return graph;
    }

    QCPGraph* line() {
        const bool limit = series_->role == SeriesRole::limit;
        const bool dense = series_->x.size() > densePoints;
        const double width = (limit || dense || series_->style == SeriesStyle::points ? 1 : 1.9) * magnification_;
        const QPen pen(colour_, width, limit ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        QCPGraph* drawn = graph(values(), pen);
        drawn->setAntialiased(!limit);
        drawn->setLayer(limit ? "axes" : "main"); // So that no crowd of curves hides it.
        drawn->setLineStyle(series_->style == SeriesStyle::steps ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
        if (limit && series_->style == SeriesStyle::points) { // Each is the limit of a different thing.
            drawn->setLineStyle(QCPGraph::lsNone);
            QPainterPath dash({-4.5, 0});
            dash.lineTo(4.5, 0);
            drawn->setScatterStyle({dash, QPen(colour_, 2), Qt::NoBrush, 12 * magnification_});
        } else if (series_->style == SeriesStyle::points) {
            drawn->setScatterStyle({QCPScatterStyle::ssCircle, colour_, colour_, 6 * magnification_});
        } else if (!limit) {
            markLonePoints(pen, dense);
        }
        return drawn;
    }

    QCPAbstractPlottable* tree() {
        const bool dense = series_->x.size() > densePoints;
        auto* curve = new QCPCurve(plot_.xAxis, plot_.yAxis);
        curve->setData(keys_, values());
        curve->setPen(QPen(colour_, (dense ? 1 : 1.6) * magnification_, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (series_->x.size() <= densePoints / 4 && series_->role == SeriesRole::result) {
            curve->setScatterStyle({QCPScatterStyle::ssDisc, 3 * magnification_});
        }
        return curve;
    }

    /// A point between two gaps has no line to show it.
    void markLonePoints(const QPen& pen, bool dense) {
        const QVector<double> all = values();
        QVector<double> lone(all.size(), qQNaN());
        bool any = false;
        for (qsizetype i = 0; i < all.size(); ++i) {
            if (!std::isnan(all[i]) && std::isnan(all.value(i - 1, qQNaN())) && std::isnan(all.value(i + 1, qQNaN()))) {
                lone[i] = all[i];
                any = true;
            }
        }
        if (any) {
            QCPGraph* dots = graph(lone, pen);
            dots->setLineStyle(QCPGraph::lsNone);
            dots->setAntialiasedScatters(!dense);
            dots->setScatterStyle(
                {dense ? QCPScatterStyle::ssSquare : QCPScatterStyle::ssDisc, (dense ? 1 : 3.5) * magnification_});
        }
    }

    QCPAbstractPlottable* spikes() {
        QCPGraph* drawn = graph(values(), QPen(colour_, 0));
        drawn->setLineStyle(QCPGraph::lsImpulse);
        drawn->setAntialiased(false);
        return drawn;
    }

    QCPBars* filledBars(const QVector<double>& heights, double width) {
        auto* bars = new QCPBars(plot_.xAxis, plot_.yAxis);
        bars->setData(keys_, heights);
        bars->setWidth(width);
        bars->setPen(Qt::NoPen);
        bars->setBrush(colour_);
        bars->setAntialiased(false);
        bars->setAntialiasedFill(false);
        return bars;
    }

    QCPAbstractPlottable* bars() {
        const double width = 0.78 * smallestGap(keys_) / barCount_;
        const double shift = (barsDrawn_++ - (barCount_ - 1) / 2.0) * width;
        for (double& key : keys_) {
            key += shift;
        }
        return filledBars(values(), width);
    }

    QCPBars* stacked() {
        QCPBars* bars = filledBars(values(), 0.86 * smallestGap(keys_));
        bars->setStackingGap(0);
        bars->moveAbove(stackTop_);
        return stackTop_ = bars;
    }

    QCPGraph* band() {
        QCPGraph* low = graph(scaled(series_->low, scale_.y()), Qt::NoPen);
        QCPGraph* high = graph(scaled(series_->high, scale_.y()), Qt::NoPen);
        high->setBrush(withAlpha(colour_, series_->x.size() > densePoints ? 0.25 : 0.13));
        high->setChannelFillGraph(low);
        return line();
    }

    QCPAbstractPlottable* box() {
        QVector<double> samples = values();
        samples.removeIf([](double value) { return std::isnan(value); });
        std::ranges::sort(samples);
        auto* box = new QCPStatisticalBox(plot_.xAxis, plot_.yAxis);
        if (!samples.isEmpty() && !keys_.isEmpty()) {
            box->addData(keys_[0], samples.front(), quantile(samples, 0.25), quantile(samples, 0.5),
                         quantile(samples, 0.75), samples.back());
        }
        box->setPen(QPen(colour_, 1.2));
        box->setBrush(withAlpha(colour_, 0.22));
        box->setMedianPen(QPen(colour_, 2.5, Qt::SolidLine, Qt::FlatCap));
        box->setWhiskerPen(QPen(colour_, 1));
        box->setWhiskerBarPen(QPen(colour_, 1));
        return box;
    }

    QCPAbstractPlottable* onOff() {
        constexpr double height = 0.76;
        const double base = -(rows_++) - height / 2;
        const QColor on = colour_;
        QCPBars* cells = nullptr;
        for (const bool running : {false, true}) {
            QVector<double> heights;
            for (const double state : series_->y) {
                heights << ((state != 0) == running ? height : 0);
            }
            colour_ = running ? on : colours_.faint;
            cells = filledBars(heights, 0.92 * smallestGap(keys_));
            cells->setBaseValue(base);
        }
        return cells;
    }

    QCustomPlot& plot_;
    QPointF scale_;
    const Colours& colours_;
    double magnification_;
    int barCount_;
    int barsDrawn_ = 0;
    int rows_ = 0;
    std::size_t results_ = 0;
    QCPBars* stackTop_ = nullptr;
    const Series* series_ = nullptr;
    QVector<double> keys_;
    QColor colour_;
};

} // namespace

void addPlottables(QCustomPlot& plot, const Chart& chart, QPointF scale, const Wording& wording, const Colours& colours,
                   double magnification) {
    for (QCPItemText* name : plot.findChildren<QCPItemText*>()) {
        plot.removeItem(name);
    }
    if (isCalendar(chart)) {
        addCalendar(plot, chart, wording, colours);
        return;
    }
    SeriesPainter painter(plot, chart, scale, colours, magnification);
    for (const Series& series : chart.series) {
        QCPAbstractPlottable* plottable = painter.add(series);
        const bool namedByAxis = series.style == SeriesStyle::box || series.style == SeriesStyle::on_off;
        if (const bool levelLine = series.role == SeriesRole::limit && series.style == SeriesStyle::line &&
                                   series.y.size() == 2 && series.y[0] == series.y[1];
            levelLine && !series.label.empty()) {
            auto* name = new QCPItemText(&plot);
            name->setText(wording.text(series.label));
            name->setFont(plot.legend->font());
            name->setColor(colours.warning);
            name->setBrush(colours.paper);
            name->setPadding({4, 0, 0, 0});
            name->setClipToAxisRect(false);
            name->setLayer("legend");
            name->setPositionAlignment(Qt::AlignRight | Qt::AlignVCenter);
            name->position->setTypeX(QCPItemPosition::ptAxisRectRatio);
            name->position->setCoords(1, series.y[0] * scale.y());
        } else if (!series.label.empty() && !namedByAxis && chart.series.size() > 1) {
            plottable->setName(wording.text(series.label));
            plottable->addToLegend();
        }
    }
}

} // namespace luciole::ui
