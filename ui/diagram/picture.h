#pragma once

#include "ui/diagram/colouring.h"
#include "ui/diagram/geometry.h"

#include <QImage>
#include <QRectF>

namespace luciole::ui {

inline QPointF toQt(Point point) {
    return {point.x, point.y};
}
inline QRectF toQt(const Box& box) {
    return {box.left, box.top, box.width(), box.height()};
}
inline Point toPoint(QPointF point) {
    return {point.x(), point.y()};
}

struct Label {
    enum class Style { title, value, proposed, excessive };

    QString text;
    Style style = Style::value;
    Id owner = Id::none;
    Box box;
};

/// One frame made ready to paint, on screen or into a file. Its costlier parts are worked out when first needed.
class Picture {
public:
    /// It keeps the geometry of an earlier picture if that still suits.
    Picture(Frame frame, const Appearance& appearance, const Colours& colours, std::shared_ptr<Geometry> earlier = {});

    const Frame& frame() const { return frame_; }
    const Network& network() const { return *frame_.network; }
    const Appearance& appearance() const { return appearance_; }
    const Colours& colours() const { return *colours_; }
    const std::shared_ptr<Geometry>& geometry() const { return geometry_; }
    const Schematic& schematic() const { return geometry_->schematic(); }
    const Colouring& colouring() const { return colouring_; }
    bool onMap() const { return appearance_.map.has_value(); }

    /// Wider where more power flows.
    double wireWidth(std::size_t row) const { return wireWidths_[row]; }
    /// 1 if power flows towards the `to` bus, -1 if away from it, 0 if none does.
    int flowDirection(std::size_t row) const;

    /// Those that fit when text is `scale` times its normal size.
    const std::vector<Label>& labels(double scale) const;
    /// Voltage as a field of colour, to be stretched over `heatMapArea`. Null without a solution.
    const QImage& heatMap() const;
    Box heatMapArea() const;

    /// All of it, with room for labels.
    Box bounds() const;
    /// Empty for an id that is not drawn. Equipment that a map leaves out has those of its bus.
    Box boundsOf(Id id) const;
    const SymbolShape* symbolOf(Id equipment) const;

private:
    Frame frame_;
    Appearance appearance_;
    const Colours* colours_;
    std::shared_ptr<Geometry> geometry_;
    Colouring colouring_;
    std::vector<float> wireWidths_;
    mutable double labelScale_ = 0;
    mutable std::vector<Label> labels_;
    mutable QImage heatMap_;
};

} // namespace luciole::ui
