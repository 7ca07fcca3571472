#include "ui/diagram/legend_painter.h"

#include <QApplication>
#include <QPainter>

namespace luciole::ui {
namespace {

constexpr double scaleWidth = 150;
constexpr double swatchSide = 10;
constexpr double gap = 10;

double widthOf(const Legend& legend, const QFontMetricsF& metrics) {
    double width = legend.title.isEmpty() ? 0 : metrics.horizontalAdvance(legend.title) + gap;
    for (const auto& [colour, name] : legend.swatches) {
        width += swatchSide + gap / 2 + metrics.horizontalAdvance(name) + gap;
    }
    return width + (legend.stops.empty() ? 0 : scaleWidth + gap);
}

void paintScale(QPainter& painter, const Legend& legend, const QRectF& line) {
    const QRectF bar(line.left(), line.center().y() - 4, scaleWidth, 8);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (std::size_t i = 0; i < legend.stops.size(); ++i) {
        gradient.setColorAt(static_cast<double>(i) / static_cast<double>(legend.stops.size() - 1), legend.stops[i]);
    }
    painter.fillRect(bar, gradient);
    const QRectF ticks(bar.left(), bar.bottom() + 1, scaleWidth, line.height());
    painter.drawText(ticks, Qt::AlignLeft, legend.ticks[0]);
    painter.drawText(ticks, Qt::AlignHCenter, legend.ticks[1]);
    painter.drawText(ticks, Qt::AlignRight, legend.ticks[2]);
}

} // namespace

double legendHeight(const Picture& picture) {
    return 34 * picture.appearance().magnification;
}

void paintLegends(QPainter& painter, const Picture& picture, QPointF bottomRight) {
    const std::vector<Legend>& legends = picture.colouring().legends;
    if (legends.empty()) {
        return;
    }
    const double magnification = picture.appearance().magnification;
    const double height = legendHeight(picture) / magnification;
    QFont font = QApplication::font();
    font.setPixelSize(11);
    font.setStyleStrategy(QFont::PreferNoShaping);
    const QFontMetricsF metrics(font);
    double width = gap;
    for (const Legend& legend : legends) {
        width += widthOf(legend, metrics);
    }
    painter.save();
    painter.translate(bottomRight);
    painter.scale(magnification, magnification);
    painter.fillRect(QRectF(-width, -height, width, height), withAlpha(picture.colours().paper, 0.88));
    painter.setFont(font);
    painter.setPen(picture.colours().muted);
    QRectF rest(gap - width, 3 - height, width, metrics.height());
    const auto write = [&](const QString& text) {
        painter.drawText(rest, Qt::AlignVCenter, text);
        rest.translate(metrics.horizontalAdvance(text) + gap, 0);
    };
    for (const Legend& legend : legends) {
        if (!legend.title.isEmpty()) {
            write(legend.title);
        }
        if (!legend.stops.empty()) {
            paintScale(painter, legend, rest);
            rest.translate(scaleWidth + gap, 0);
        }
        for (const auto& [colour, name] : legend.swatches) {
            painter.fillRect(QRectF(rest.left(), rest.center().y() - swatchSide / 2, swatchSide, swatchSide),
                             QColor(colour));
            rest.translate(swatchSide + gap / 2, 0);
            write(name);
        }
    }
    painter.restore();
}

} // namespace luciole::ui
