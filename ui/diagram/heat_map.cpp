#include "ui/diagram/heat_map.h"

#include "ui/diagram/colouring.h"

namespace luciole::ui {

QImage makeHeatMap(const Schematic& schematic, const FlowResult& flow, const Box& area) {
    constexpr double mostPixels = 250'000;
    constexpr double longestSide = 8000;
    constexpr double opacity = 95;
    const double pixel = std::max({10.0, std::sqrt(area.width() * area.height() / mostPixels),
                                   std::max(area.width(), area.height()) / longestSide});
    const int width = static_cast<int>(std::ceil(area.width() / pixel));
    const int height = static_cast<int>(std::ceil(area.height() / pixel));
    const double radius = std::max(1.5, heatRadius / pixel);

    struct Sum {
        double weight = 0;
        double voltage = 0;
    };
    std::vector<Sum> sums(static_cast<std::size_t>(width) * height);
    for (std::size_t row = 0; row < schematic.bars.size(); ++row) {
        if (!flow.buses[row].energized) {
            continue;
        }
        const double cx = (schematic.bars[row].centre.x - area.left) * width / area.width() - 0.5;
        const double cy = (schematic.bars[row].centre.y - area.top) * height / area.height() - 0.5;
        for (int y = std::max(0, static_cast<int>(cy - radius)); y < height && y <= cy + radius; ++y) {
            for (int x = std::max(0, static_cast<int>(cx - radius)); x < width && x <= cx + radius; ++x) {
                const double nearness =
                    std::max(0.0, 1 - ((x - cx) * (x - cx) + (y - cy) * (y - cy)) / (radius * radius));
                const double weight = nearness * nearness * nearness * nearness;
                Sum& sum = sums[static_cast<std::size_t>(y) * width + x];
                sum = {sum.weight + weight, sum.voltage + weight * flow.buses[row].vm_pu};
            }
        }
    }

    const ColourScale scale = voltageScale(flow.vmax_pu);
    QImage image(width, height, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < height; ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < width; ++x) {
            const Sum& sum = sums[static_cast<std::size_t>(y) * width + x];
            const QRgb colour = sum.weight > 0 ? scale.at(sum.voltage / sum.weight) : 0;
            const auto alpha = static_cast<int>(opacity * sum.weight / (sum.weight + 0.15));
            line[x] = qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), alpha));
        }
    }
    return image;
}

} // namespace luciole::ui
