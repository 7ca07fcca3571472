#include "ui/diagram/map_furniture.h"

#include "ui/common/wording.h"
#include "ui/editing/backdrop_edits.h"

#include <QApplication>
#include <QPainter>

namespace luciole::ui {
namespace {

/// The last one is kept, since decoding takes longer than a repaint may.
const QImage& decoded(const Backdrop& backdrop) {
    thread_local std::pair<SharedText, QImage> last;
    if (!(last.first == backdrop.picture)) {
        last.second = imageOf(backdrop);
    }
    last.first = backdrop.picture;
    return last.second;
}

/// The greatest of 1, 2 and 5 times a power of ten that is not above it.
double roundBelow(double length) {
    const double decade = std::pow(10, std::floor(std::log10(length)));
    return decade * (length >= 5 * decade ? 5 : length >= 2 * decade ? 2 : 1);
}

} // namespace

void paintVisiblePart(QPainter& painter, const QImage& image, const Box& area, const Box& visible) {
    const QRectF whole = toQt(area);
    const QRectF shown = whole & toQt(visible.grown(2));
    if (!shown.isEmpty() && !image.isNull()) {
        QTransform toImage = QTransform::fromScale(image.width() / whole.width(), image.height() / whole.height());
        toImage.translate(-whole.left(), -whole.top());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(shown, image, toImage.mapRect(shown));
    }
}

void paintBackdrops(QPainter& painter, const Picture& picture, const Box& visible) {
    constexpr double dimming = 0.35; // Most pictures are light, and would drown light lines.
    if (const std::optional<Projection>& map = picture.appearance().map) {
        for (const Backdrop& backdrop : picture.network().backdrops) {
            painter.setOpacity(backdrop.opacity * (picture.colours().isDark() ? dimming : 1));
            paintVisiblePart(painter, decoded(backdrop),
                             Box::between(map->to_sheet(backdrop.south_west), map->to_sheet(backdrop.north_east)),
                             visible);
        }
        painter.setOpacity(1);
    }
}

void paintScaleBar(QPainter& painter, const Picture& picture, double zoom, QPointF bottomLeft) {
    constexpr double longest = 130;
    constexpr double tick = 5;
    const std::optional<double> metresInAUnit = picture.onMap() ? picture.appearance().map->metres() : std::nullopt;
    if (!metresInAUnit) {
        return;
    }
    const double magnification = picture.appearance().magnification;
    const double metresInAPixel = *metresInAUnit / zoom * magnification;
    const double metres = roundBelow(longest * metresInAPixel);
    const double width = metres / metresInAPixel;
    const QString text =
        Wording().text(metres >= 1000 ? Text::tr("%1 km").arg(metres / 1000) : Text::tr("%1 m").arg(metres));
    QFont font = QApplication::font();
    font.setPixelSize(11);
    painter.save();
    painter.translate(bottomLeft);
    painter.scale(magnification, magnification);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(QRectF(-4, -20, width + 8, 24), withAlpha(picture.colours().paper, 0.88));
    painter.setFont(font);
    painter.setPen(QPen(picture.colours().muted, 1));
    painter.drawPolyline(QPolygonF({{0, -tick}, {0, 0}, {width, 0}, {width, -tick}}));
    painter.drawText(QRectF(0, -20, width, 17), Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, text);
    painter.restore();
}

} // namespace luciole::ui
