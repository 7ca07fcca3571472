#include "ui/panels/inspector/phasor_view.h"

#include "ui/common/theme.h"
#include "ui/diagram/symbols.h"
#include "ui/editing/phase_readings.h"

#include <QPainter>
#include <QtMath>

namespace luciole::ui {

PhasorView::PhasorView() {
    setObjectName("phasors");
    setAccessibleName(tr("Phasor diagram"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hide();
}

void PhasorView::showBus(const Frame& frame, Id bus) {
    constexpr std::size_t mostShown = 5;
    nodes_.clear();
    if (const Table<Bus>& buses = frame.network->buses;
        frame.phases() != nullptr && buses.contains(bus) && frame.flow()->buses[buses.row_of(bus)].energized) {
        nodes_ = frame.phases()->buses[buses.row_of(bus)].nodes;
        nodes_.resize(std::min(nodes_.size(), mostShown));
        inService_ = !frame.serviceAt(buses.row_of(bus)).empty();
    }
    QStringList lines;
    for (const NodeVoltage& node : nodes_) {
        lines << nodeLetter(node.node, inService_) + ' ' + lineFor(node);
    }
    setAccessibleDescription(lines.join(", "));
    setVisible(!nodes_.empty());
    update();
}

QSize PhasorView::sizeHint() const {
    return {0, 6 * fontMetrics().height()};
}

QString PhasorView::lineFor(const NodeVoltage& node) const {
    constexpr double fewVolts = 1000;
    const Wording wording;
    return wording.quantity(node.volts, Unit::volt, node.volts < fewVolts ? 1 : 0) + "  " +
           wording.quantity(node.va_deg, Unit::degree, 1);
}

void PhasorView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double headSize = 7;
    const Colours& colours = Theme::colours();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    double longestPu = 1.1;
    for (const NodeVoltage& node : nodes_) {
        longestPu = std::max(longestPu, node.vm_pu);
    }
    const double reach = height() / 2.0 - 1;
    const double onePu = reach / longestPu;
    const Point centre{reach, height() / 2.0};
    painter.setPen(colours.border);
    painter.drawEllipse(toQt(centre), onePu, onePu);
    painter.drawLine(toQt(centre - Point{reach, 0}), toQt(centre + Point{reach, 0}));
    painter.drawLine(toQt(centre - Point{0, reach}), toQt(centre + Point{0, reach}));

    const double pitch = fontMetrics().height() + 1;
    QRectF line(2 * reach + 8, centre.y - pitch * static_cast<double>(nodes_.size()) / 2, width() - 2 * reach - 8,
                pitch);
    for (const NodeVoltage& node : nodes_) {
        const QColor colour = is_phase(node.node) ? colours.phase(node.node) : colours.muted;
        const Point heading{std::cos(qDegreesToRadians(node.va_deg)), -std::sin(qDegreesToRadians(node.va_deg))};
        const double length = node.vm_pu * onePu;
        painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(toQt(centre), toQt(centre + heading * (length > headSize ? length - headSize : length)));
        painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, nodeLetter(node.node, inService_));
        if (length > headSize) {
            drawArrowhead(painter, centre + heading * (length - headSize / 2), heading, headSize, colour);
        }
        painter.setPen(colours.text);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, lineFor(node));
        line.translate(0, pitch);
    }
}

} // namespace luciole::ui
