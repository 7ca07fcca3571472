#include "ui/diagram/camera.h"

namespace luciole::ui {
namespace {

double allowed(double zoom) {
    return std::clamp(zoom, 1e-4, 6.0);
}

} // namespace

Point Camera::toSheet(QPointF pixel) const {
    const QPointF point = (pixel - offset_) / zoom_;
    return {point.x(), point.y()};
}

QPointF Camera::toPixel(Point point) const {
    return QPointF(point.x, point.y) * zoom_ + offset_;
}

void Camera::zoomTo(double zoom, QPointF anchor) {
    const Point fixed = toSheet(anchor);
    zoom_ = allowed(zoom);
    offset_ += anchor - toPixel(fixed);
}

void Camera::fit(const Box& box, const QRectF& area, double largestZoom) {
    zoom_ = allowed(std::min(
        {largestZoom, area.width() / std::max(1.0, box.width()), area.height() / std::max(1.0, box.height())}));
    offset_ += area.center() - toPixel(box.centre());
}

} // namespace luciole::ui
