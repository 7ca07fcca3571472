#include "ui/plots/chart_view.h"

#include "core/model/validation.h"
#include "ui/common/widgets.h"
#include "ui/plots/calendar_plottables.h"
#include "ui/plots/chart_plot.h"

namespace luciole::ui {

ChartView::ChartView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), plot_(new ChartPlot) {
    makeColumn(this)->addWidget(plot_);
    setMinimumSize(160, 110);
    setFocusPolicy(Qt::TabFocus); // So that the menu key reaches it.
    plot_->installEventFilter(this);
    connect(&workspace.selection, &Selection::changed, this, &ChartView::showMarks);
    connect(&workspace.live, &LiveFlow::conditionsChanged, this, &ChartView::showMarks);
    connect(&workspace.live, &LiveFlow::previewChanged, this, &ChartView::showMarks);
    connect(&Theme::instance(), &Theme::changed, this, &ChartView::redraw);
}

void ChartView::setChart(Chart chart) {
    chart_ = std::move(chart);
    setAccessibleName(workspace_.wording().text(chart_.title));
    redraw();
}

void ChartView::redraw() {
    drawn_ = isVisible();
    if (drawn_) {
        plot_->draw(chart_, workspace_.wording(), Theme::colours(), Theme::instance().magnification());
        showMarks();
    }
}

void ChartView::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void ChartView::resizeEvent(QResizeEvent* /*event*/) {
    redraw(); // The legend's columns and the number of ticks depend on the size.
}

double ChartView::hoursPerX() const {
    return chart_.x_unit == Unit::second ? 1.0 / 3600 : 1;
}

void ChartView::showMarks() {
    constexpr std::size_t mostRings = 200;
    if (!drawn_ || !isVisible()) {
        return;
    }
    std::vector<QPointF> marked;
    const std::optional<Changes>& preview = workspace_.live.preview();
    for (const Series& series : chart_.series) {
        for (std::size_t i = 0; series.role == SeriesRole::result && i < series.y.size() && marked.size() < mostRings;
             ++i) {
            const bool selected = i < series.elements.size() && workspace_.selection.contains(series.elements[i]);
            if ((selected || (i < series.proposals.size() && series.proposals[i] == preview)) &&
                std::isfinite(series.y[i])) {
                marked.emplace_back(series.x[i], series.y[i]);
            }
        }
    }
    const std::optional<double> hour = workspace_.live.conditions().hour;
    for (const Series& series : chart_.series) {
        if (const auto now = std::ranges::find(series.hours, hour); hour && now != series.hours.end()) {
            marked.push_back(placeOf(series, now - series.hours.begin()));
        }
    }
    plot_->ring(marked);
    plot_->setCursorAt(chart_.x_is_time && hour && !isCalendar(chart_) ? std::optional(*hour / hoursPerX())
                                                                       : std::nullopt);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPointF ChartView::pixelOf(double x, double y) const {
    return plot_->toPixel({x, y});
}

QPointF ChartView::placeOf(const Series& series, std::size_t index) const {
    return isCalendar(chart_) ? cellOf(*chart_.dates, series.x[index]) : QPointF(series.x[index], series.y[index]);
}

ChartView::Spot ChartView::spotNear(QPointF pixel) const {
    Spot nearest;
    double least = 40;
    for (const Series& series : chart_.series) {
        if (series.role == SeriesRole::limit || series.style == SeriesStyle::box ||
            series.style == SeriesStyle::on_off || series.style == SeriesStyle::stacked) {
            continue;
        }
        for (std::size_t i = 0; i < series.y.size(); ++i) {
            // Anywhere above or below a point will do, but height decides between series.
            const QPointF gap = plot_->toPixel(placeOf(series, i)) - pixel;
            const double distance =
                std::abs(gap.x()) + std::abs(gap.y()) / (series.style == SeriesStyle::bars ? 1000
                                                         : series.style == SeriesStyle::tree || isCalendar(chart_)
                                                             ? 1
                                                             : 12);
            if (distance < least) {
                least = distance;
                nearest = {&series, i};
            }
        }
    }
    return nearest;
}

void ChartView::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    const auto [series, index] = spotNear(pixel);
    if (series == nullptr) {
        return;
    }
    if (index < series->hours.size()) {
        workspace_.live.setHour(series->hours[index]);
    } else if (chart_.x_is_time && series->proposals.empty()) {
        workspace_.live.setHour(series->x[index] * hoursPerX());
    } else if (index < series->proposals.size()) {
        workspace_.studies.propose(series->proposals[index]);
    } else if (index < series->elements.size() && modifiers.testFlag(Qt::ControlModifier)) {
        workspace_.selection.toggle(series->elements[index]);
    } else if (index < series->elements.size()) {
        workspace_.selection.reveal({series->elements[index]});
    }
}

QString ChartView::tipFor(const Spot& spot) const {
    const Wording& wording = workspace_.wording();
    const double x = spot.series->x[spot.index];
    const auto category = static_cast<std::size_t>(std::max(0.0, std::round(x)));
    const QString where = category < chart_.categories.size() ? wording.text(chart_.categories[category])
                                                              : wording.quantity(x, chart_.x_unit);
    const QString value = wording.quantity(spot.series->y[spot.index], chart_.unit,
                                           chart_.unit == Unit::pu && !chart_.logarithmic ? 4 : -1);
    const QString what = spot.series->label.empty() ? value : tr("%1: %2").arg(wording.text(spot.series->label), value);
    if (chart_.dates && chart_.x_is_time) {
        return wording.text(spot.series->style == SeriesStyle::band ? chart_.dates->day_text(x)
                                                                    : chart_.dates->text(x)) +
               '\n' + what;
    }
    const QString tip = (wording.text(chart_.x_label) + ' ' + where).trimmed() + '\n' + what;
    return spot.series->style == SeriesStyle::tree
               ? wording.text(describe(workspace_.network(), spot.series->elements[spot.index])) + '\n' + tip
               : tip;
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Spot spot = spotNear(help->pos());
        QToolTip::showText(help->globalPos(), spot.series != nullptr ? plainTip(tipFor(spot)) : QString(), this);
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr || mouse->button() != Qt::LeftButton) {
        return false;
    }
    if (event->type() == QEvent::MouseButtonPress) {
        pressedAt_ = mouse->position();
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        plot_->showWholeRange();
        showMarks();
    } else if ((mouse->position() - pressedAt_).manhattanLength() < 4) {
        click(mouse->position(), mouse->modifiers());
    }
    return false;
}

Artwork ChartView::artwork() const {
    return chartArtwork(chart_, workspace_.wording(), {720, 360});
}

void ChartView::contextMenuEvent(QContextMenuEvent* event) {
    const Artwork artwork = this->artwork();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy picture"), [artwork] { copyArtwork(artwork); });
    menu->addAction(tr("&Export picture…"), [artwork, owner = window()] { exportArtwork(owner, artwork); });
    menu->addAction(tr("&Print…"), [artwork, owner = window()] { printArtwork(owner, artwork); });
    menu->popup(event->globalPos());
}

Artwork chartArtwork(const Chart& chart, const Wording& wording, QSize size) {
    // QCustomPlot paints only through its own kind of painter, and only on this thread, so its strokes are recorded.
    ChartPlot plot;
    plot.resize(size);
    plot.setViewport({{}, size});
    plot.draw(chart, wording, Colours::light(), 1);
    QPicture strokes;
    {
        QCPPainter recorder(&strokes);
        recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        plot.toPainter(&recorder, size.width(), size.height());
    }
    return {wording.text(chart.title), size, [strokes](QPainter& painter) {
                painter.save();
                const double undoReplayScale =
                    static_cast<double>(strokes.logicalDpiX()) / painter.device()->logicalDpiX();
                painter.scale(undoReplayScale, undoReplayScale);
                painter.drawPicture(QPointF(), strokes);
                painter.restore();
            }};
}

} // namespace luciole::ui
