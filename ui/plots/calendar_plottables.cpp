#include "ui/plots/calendar_plottables.h"

namespace luciole::ui {
namespace {

constexpr int hoursInADay = 24;

void addSwatch(QCustomPlot& plot, const QString& name, const QColor& colour) {
    auto* swatch = new QCPBars(plot.xAxis, plot.yAxis);
    swatch->setPen(Qt::NoPen);
    swatch->setBrush(colour);
    swatch->setName(name);
    swatch->addToLegend();
}

/// Clear, until cells are filled.
QCPColorMap* addDays(QCustomPlot& plot, QCPRange noons, const QColor& low, const QColor& high) {
    auto* map = new QCPColorMap(plot.xAxis, plot.yAxis);
    map->data()->setSize(static_cast<int>(std::lround(noons.size() / hoursInADay)) + 1, hoursInADay);
    map->data()->setRange(noons, {0.5, hoursInADay - 0.5});
    map->data()->fillAlpha(0);
    map->setInterpolate(false);
    QCPColorGradient gradient;
    gradient.setColorStops({{0, low}, {1, high}});
    map->setGradient(gradient);
    map->setDataRange({0, 1});
    return map;
}

} // namespace

bool isCalendar(const Chart& chart) {
    return chart.dates && !chart.series.empty() && chart.series.front().style == SeriesStyle::calendar &&
           !chart.series.front().x.empty();
}

QPointF cellOf(const Dates& dates, double hour) {
    return {dates.hour_of(dates.day_of(hour)) + hoursInADay / 2.0, std::floor(dates.clock_of(hour)) + 0.5};
}

void addCalendar(QCustomPlot& plot, const Chart& chart, const Wording& wording, const Colours& colours) {
    const Series& series = chart.series.front();
    const Dates& dates = *chart.dates;
    double least = qQNaN();
    double most = qQNaN();
    for (const double value : series.y) {
        least = std::fmin(least, value);
        most = std::fmax(most, value);
    }
    const QColor pale = colours.accentWash;
    const QColor deep = colours.isDark() ? colours.accent.lighter(115) : colours.accent.darker(135);
    const QColor broken(0xf0, 0x7f, 0x13);
    const QCPRange noons(cellOf(dates, series.x.front()).x(), cellOf(dates, series.x.back()).x());
    QCPColorMap* values = addDays(plot, noons, pale, deep);
    QCPColorMap* breaches = addDays(plot, noons, broken, broken);
    for (std::size_t index = 0; index < series.x.size(); ++index) {
        const QPointF cell = cellOf(dates, series.x[index]);
        const auto day = static_cast<int>(std::lround((cell.x() - noons.lower) / hoursInADay));
        const auto hour = static_cast<int>(cell.y());
        if (!std::isnan(series.y[index])) {
            values->data()->setCell(day, hour, most > least ? (series.y[index] - least) / (most - least) : 0);
            values->data()->setAlpha(day, hour, 255);
        }
        breaches->data()->setAlpha(day, hour, series.flagged[index] ? 255 : 0);
    }
    if (!std::isnan(least)) {
        addSwatch(plot, wording.quantity(least, chart.unit), pale);
        addSwatch(plot, wording.quantity(most, chart.unit), deep);
    }
    if (std::ranges::count(series.flagged, true) > 0) {
        addSwatch(plot, wording.text(Text::tr("Outside limits")), broken);
    }
}

} // namespace luciole::ui
