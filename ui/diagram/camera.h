#pragma once

#include "core/layout/shapes.h"

#include <QRectF>
#include <QTransform>

namespace luciole::ui {

/// Maps the sheet to a widget's pixels.
class Camera {
public:
    double zoom() const { return zoom_; }
    QTransform transform() const { return {zoom_, 0, 0, zoom_, offset_.x(), offset_.y()}; }
    Point toSheet(QPointF pixel) const;
    QPointF toPixel(Point point) const;
    Box toSheet(const QRectF& pixels) const {
        return Box::between(toSheet(pixels.topLeft()), toSheet(pixels.bottomRight()));
    }

    void pan(QPointF pixels) { offset_ += pixels; }
    /// What is under `anchor` stays there.
    void zoomTo(double zoom, QPointF anchor);
    /// Centres the box in the area, as large as fits up to `largestZoom`.
    void fit(const Box& box, const QRectF& area, double largestZoom);

private:
    double zoom_ = 1;
    QPointF offset_;
};

} // namespace luciole::ui
