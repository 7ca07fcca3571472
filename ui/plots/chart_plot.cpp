#include "ui/plots/chart_plot.h"

#include "ui/plots/calendar_plottables.h"
#include "ui/plots/date_ticker.h"
#include "ui/plots/series_plottables.h"

namespace luciole::ui {
namespace {

/// Round numbers in the local format, all with the same decimals.
class NumberTicker : public QCPAxisTicker {
public:
    NumberTicker(Wording wording, bool wholeOnly) : wording_(std::move(wording)), wholeOnly_(wholeOnly) {}

protected:
    double getTickStep(const QCPRange& range) override {
        step_ = QCPAxisTicker::getTickStep(range);
        if (wholeOnly_) {
            step_ = step_ == 2.5 ? 5 : std::max(1.0, step_);
        }
        return step_;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        int decimals = 0;
        while (decimals < 10 && std::abs(std::remainder(step_ * std::pow(10, decimals), 1.0)) > 1e-6) {
            ++decimals;
        }
        return wording_.number(tick, Unit::none, step_ < 1e-9 ? -1 : decimals);
    }

private:
    Wording wording_;
    bool wholeOnly_;
    double step_ = 1;
};

/// Names x = 0, 1, 2, ..., skipping as many as it must for the names to fit.
class CategoryTicker : public QCPAxisTicker {
public:
    CategoryTicker(const QCPAxis& axis, std::vector<Text> names, Wording wording)
        : axis_(axis), names_(std::move(names)), wording_(std::move(wording)) {
        // Names are numbers or few, so one of the longest stands for all.
        QString longest;
        for (std::size_t i = 0; i < names_.size(); i += 1 + names_.size() / 16) {
            for (const QString& line : labelOf(i).split('\n')) {
                longest = line.size() > longest.size() ? line : longest;
            }
        }
        widest_ = QFontMetricsF(axis_.tickLabelFont()).horizontalAdvance(longest);
    }

protected:
    double getTickStep(const QCPRange& range) override {
        const double room = std::max(1, axis_.parentPlot()->viewport().width() - 70);
        const double least = range.size() * (widest_ + (names_.size() > 15 ? 14 : 4)) / room;
        return least <= 2 ? std::ceil(std::max(1.0, least)) : std::ceil(least / 5) * 5;
    }

    QVector<double> createTickVector(double step, const QCPRange& range) override {
        // The 5th, 10th, 15th: those are the round numbers, where things are numbered from 1.
        QVector<double> ticks;
        const auto stride = static_cast<std::size_t>(step);
        for (std::size_t index = stride - 1; index < names_.size(); index += stride) {
            if (range.contains(static_cast<double>(index))) {
                ticks << static_cast<double>(index);
            }
        }
        if (stride >= 5) {
            ticks.prepend(0);
        }
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return labelOf(static_cast<std::size_t>(tick));
    }

private:
    /// A name of several words takes two lines, so that none of a handful has to be skipped.
    QString labelOf(std::size_t index) const {
        QString name = wording_.text(names_.at(index));
        if (const qsizetype space = name.lastIndexOf(' '); space > 0) {
            name[space] = '\n';
        }
        return name;
    }

    const QCPAxis& axis_;
    std::vector<Text> names_;
    Wording wording_;
    double widest_ = 0;
};

/// Powers of ten, written as such.
class PowerTicker : public QCPAxisTickerLog {
protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override {
        const double power = std::log10(tick);
        if (std::abs(power) < 2.5 || std::abs(power - std::round(power)) > 1e-6) {
            return locale.toString(tick, 'g', 3);
        }
        QString label = "10";
        for (const QChar each : QString::number(std::lround(power))) {
            label += each == '-' ? u'⁻' : u"⁰¹²³⁴⁵⁶⁷⁸⁹"[each.digitValue()];
        }
        return label;
    }
};

bool has(const Chart& chart, SeriesStyle style) {
    return std::ranges::count(chart.series, style, &Series::style) > 0;
}

bool wholeNumbersOnly(const Chart& chart) {
    return std::ranges::all_of(chart.series, [](const Series& series) {
        return std::ranges::all_of(series.x, [](double x) { return x == std::floor(x); });
    });
}

QSharedPointer<QCPAxisTicker> verticalTicker(const Chart& chart, const Wording& wording) {
    if (has(chart, SeriesStyle::on_off)) {
        auto rows = QSharedPointer<QCPAxisTickerText>::create();
        for (const Series& series : chart.series) {
            rows->addTick(-static_cast<double>(rows->ticks().size()), wording.text(series.label));
        }
        return rows;
    }
    if (isCalendar(chart)) {
        auto clock = QSharedPointer<QCPAxisTickerText>::create();
        clock->setTicks({{0, "00:00"}, {6, "06:00"}, {12, "12:00"}, {18, "18:00"}, {24, "24:00"}});
        return clock;
    }
    QSharedPointer<QCPAxisTicker> ticker;
    if (chart.logarithmic) {
        ticker = QSharedPointer<PowerTicker>::create();
    } else {
        ticker = QSharedPointer<NumberTicker>::create(wording, false);
    }
    ticker->setTickCount(4);
    return ticker;
}

} // namespace

ChartPlot::ChartPlot(QWidget* parent)
    : QCustomPlot(parent), title_(new QCPTextElement(this)), header_(new QCPLayoutGrid), body_(new QCPLayoutGrid),
      cursor_(new QCPItemStraightLine(this)) {
    QCPAxisRect* area = axisRect();
    plotLayout()->take(area);
    plotLayout()->addElement(0, 0, header_);
    plotLayout()->addElement(1, 0, body_);
    plotLayout()->setRowStretchFactor(0, 0.001);
    plotLayout()->setRowSpacing(0);
    header_->addElement(0, 0, title_);
    header_->setMargins({12, 4, 8, 0});
    body_->addElement(0, 0, area);
    title_->setTextFlags(Qt::AlignLeft | Qt::AlignVCenter);
    area->setMinimumMargins({8, 10, 16, 4});
    area->setRangeDrag(Qt::Horizontal);
    area->setRangeZoom(Qt::Horizontal);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    layer("overlay")->setMode(QCPLayer::lmLogical);  // It would have a buffer of its own to clear and copy.
    setPlottingHint(QCP::phImmediateRefresh, false); // Or each plot would repaint the window by itself.
    setLocale(QLocale());
    setFocusPolicy(Qt::NoFocus);
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setMargins({});

    legend->setIconTextPadding(5);
    legend->setRowSpacing(1);
    legend->setColumnSpacing(12);
    cursor_->setVisible(false);
    connect(xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range) { xAxis->setRange(range.bounded(wholeRange_.lower, wholeRange_.upper)); });
}

void ChartPlot::draw(const Chart& chart, const Wording& wording, const Colours& colours, double magnification) {
    QFont font = QApplication::font();
    font.setPixelSize(static_cast<int>(std::round(11.4 * magnification)));
    font.setStyleStrategy(QFont::PreferNoShaping); // Every text is measured several times for each plot.
    QFont bold = font;
    bold.setPixelSize(static_cast<int>(std::round(12.6 * magnification)));
    bold.setWeight(QFont::DemiBold);
    xScale_ = wording.formatter().scale(chart.x_unit);
    yScale_ = wording.formatter().scale(chart.unit);

    clearPlottables();
    setBackground(colours.paper);
    title_->setFont(bold);
    title_->setTextColor(colours.text);
    title_->setText(wording.heading(wording.text(chart.title), chart.unit));
    styleAxes(chart, wording, colours, font);
    legend->setFont(font);
    legend->setIconSize(14, QFontMetrics(font).height());
    legend->setTextColor(colours.muted);
    addPlottables(*this, chart, {xScale_, yScale_}, wording, colours, magnification);
    arrangeLegend(font);
    fitRanges(chart);

    rings_ = addGraph();
    rings_->setLineStyle(QCPGraph::lsNone);
    rings_->setScatterStyle(
        {QCPScatterStyle::ssCircle, QPen(colours.text, 1.5), withAlpha(colours.accent, 0.35), 9 * magnification});
    cursor_->setPen(QPen(colours.muted, 1));
}

void ChartPlot::styleAxes(const Chart& chart, const Wording& wording, const Colours& colours, const QFont& font) {
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(axis == xAxis ? QPen(colours.border) : QPen(Qt::NoPen));
        axis->setTickPen(QPen(Qt::transparent)); // With no pen, exported ticks come out as dots.
        axis->setTickLength(0);
        axis->setSubTicks(false);
        axis->setTickLabelFont(font);
        axis->setTickLabelColor(colours.muted);
        axis->setLabelFont(font);
        axis->setLabelColor(colours.muted);
        axis->setLabelPadding(0);
        axis->grid()->setPen(QPen(colours.faint, 0));
        axis->grid()->setZeroLinePen(QPen(colours.border, 0));
    }
    xAxis->grid()->setVisible(false);
    xAxis->setLabel(chart.x_label.empty() ? QString() : wording.heading(wording.text(chart.x_label), chart.x_unit));
    if (chart.dates && chart.x_is_time) {
        xAxis->setLabel({});
        const int room = QFontMetrics(font).horizontalAdvance(wording.text(chart.dates->text(0))) + 36;
        xAxis->setTicker(
            QSharedPointer<DateTicker>::create(*chart.dates, wording, std::max(2, viewport().width() / room)));
    } else if (chart.categories.empty()) {
        xAxis->setTicker(QSharedPointer<NumberTicker>::create(wording, xScale_ == 1 && wholeNumbersOnly(chart)));
        xAxis->ticker()->setTickCount(width() < 400 ? 3 : 6);
    } else {
        xAxis->setTicker(QSharedPointer<CategoryTicker>::create(*xAxis, chart.categories, wording));
    }
    yAxis->grid()->setVisible(!has(chart, SeriesStyle::on_off) && !isCalendar(chart));
    yAxis->setTicker(verticalTicker(chart, wording));
    yAxis->setScaleType(chart.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
}

/// A few entries go beside the title; more go in columns on the right.
void ChartPlot::arrangeLegend(const QFont& font) {
    constexpr int mostInHeader = 3;
    legend->layout()->take(legend);
    header_->simplify();
    body_->simplify();
    const int entries = legend->itemCount();
    const bool inHeader = entries <= mostInHeader;
    QCPLayoutGrid* home = inHeader ? header_ : body_;
    home->addElement(0, 1, legend);
    home->setColumnStretchFactor(1, 0.001);
    legend->setVisible(entries > 0);
    legend->setMargins({});
    legend->setWrap(inHeader ? 0 : std::max(3, (viewport().height() - 56) / (QFontMetrics(font).height() + 2)));
    legend->setFillOrder(inHeader ? QCPLegend::foColumnsFirst : QCPLegend::foRowsFirst);
    const int rowHeight = QFontMetrics(font).height() + 6;
    // Its rows keep together at the top. A limit on its height would shrink the plot beside it too.
    if (!inHeader) {
        legend->setMargins({0, 8, 10, std::max(4, viewport().height() - 36 - legend->rowCount() * rowHeight)});
    }
}

void ChartPlot::fitRanges(const Chart& chart) {
    const bool zoomed = xAxis->range() != wholeRange_;
    const QCPRange oldWhole = wholeRange_;
    const QCPRange oldRange = xAxis->range();
    wholeRange_ = {-QCPRange::maxRange / 4, QCPRange::maxRange / 4};
    xAxis->setRange(0, 1);
    yAxis->setRange(chart.logarithmic ? 1e-3 : 0, 1);
    rescaleAxes();

    QCPRange across = xAxis->range();
    if (!chart.categories.empty()) {
        across = {-0.6, static_cast<double>(chart.categories.size()) - 0.4};
    } else if (isCalendar(chart)) {
        across = {across.lower - 12, across.upper + 12};
    } else if (has(chart, SeriesStyle::points) || has(chart, SeriesStyle::tree)) {
        across = {across.lower - 0.02 * across.size(), across.upper + 0.02 * across.size()};
    }
    wholeRange_ = across;
    xAxis->setRange(zoomed && oldWhole == across ? oldRange : across);

    const QCPRange up = yAxis->range();
    const bool fromZero = has(chart, SeriesStyle::bars) || has(chart, SeriesStyle::stacked);
    if (chart.logarithmic) {
        yAxis->setRange(up.lower / 2, up.upper * 2);
    } else if (isCalendar(chart)) {
        yAxis->setRange(0, 24);
    } else if (has(chart, SeriesStyle::on_off)) {
        yAxis->setRange(0.5 - static_cast<double>(chart.series.size()), 0.5);
    } else {
        const double margin = std::max(0.06 * up.size(), 1e-4 * std::abs(up.center()));
        yAxis->setRange(fromZero && up.lower > -1e-6 ? 0 : up.lower - margin, up.upper + margin);
    }
}

void ChartPlot::ring(const std::vector<QPointF>& points) {
    if (rings_ != nullptr) {
        rings_->data()->clear();
        for (const QPointF point : points) {
            rings_->addData(point.x() * xScale_, point.y() * yScale_);
        }
    }
}

void ChartPlot::setCursorAt(std::optional<double> x) {
    cursor_->setVisible(x.has_value());
    cursor_->point1->setCoords(x.value_or(0) * xScale_, 1);
    cursor_->point2->setCoords(x.value_or(0) * xScale_, 2);
}

QPointF ChartPlot::toPixel(QPointF value) const {
    return {xAxis->coordToPixel(value.x() * xScale_), yAxis->coordToPixel(value.y() * yScale_)};
}

} // namespace luciole::ui
