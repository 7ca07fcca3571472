#include "ui/panels/time/profile_plot.h"

#include "ui/common/theme.h"

#include <QPainter>

#include <span>

namespace luciole::ui {

ProfilePlot::ProfilePlot(std::vector<double> values) : values_(std::move(values)) {
    setMinimumSize(200, 48);
}

void ProfilePlot::setUsed(bool used) {
    used_ = used;
    update();
}

void ProfilePlot::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Theme::colours();
    QPainter painter(this);
    painter.fillRect(rect(), colours.paper);
    if (values_.empty()) {
        return;
    }
    const double low = std::min(0.0, std::ranges::min(values_));
    const double range = std::max(std::ranges::max(values_) - low, 1e-12);
    const auto heightOf = [&](double value) { return height() - 2 - (height() - 5) * (value - low) / range; };
    // A year has many steps to a pixel, of which the least and the most are drawn.
    const std::size_t bins = std::min<std::size_t>(values_.size(), width());
    QPolygonF line;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::size_t first = bin * values_.size() / bins;
        const auto [least, most] =
            std::ranges::minmax(std::span(values_).subspan(first, (bin + 1) * values_.size() / bins - first));
        const double left = static_cast<double>(bin) * width() / static_cast<double>(bins);
        line << QPointF(left, heightOf(least)) << QPointF(left + width() / static_cast<double>(bins), heightOf(most));
    }
    const QColor colour = used_ ? colours.accent : colours.muted;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.15));
    painter.drawPolygon(QPolygonF(line) << QPointF(width(), heightOf(0)) << QPointF(0, heightOf(0)));
    painter.setPen(QPen(colour, 1));
    painter.drawPolyline(line);
}

} // namespace luciole::ui
