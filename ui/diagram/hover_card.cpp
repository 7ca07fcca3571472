#include "ui/diagram/hover_card.h"

#include "ui/common/theme.h"
#include "ui/editing/readings.h"

#include <QApplication>
#include <QPainter>

namespace luciole::ui {
namespace {

struct Line {
    QString label;
    QString value;
    bool excessive = false;
};

std::vector<Line> linesOf(const Frame& frame, Id element) {
    const Network& network = *frame.network;
    const Wording wording(network);
    std::vector<Line> lines;
    if (const QString state = stateOf(frame, element); !state.isEmpty()) {
        lines.push_back({state});
    }
    for (const Reading& reading : readingsOf(kindOf(network, element))) {
        if (const std::optional<double> value = reading.of(frame, element); value && !reading.isOnlyInTables) {
            lines.push_back({reading.label, wording.quantity(*value, reading.unit, reading.decimals),
                             reading.isExcessive && reading.isExcessive(network, element, *value)});
        }
    }
    double load = 0;
    for (const Load& each : network.loads) {
        load += each.bus == element && each.in_service ? each.p_kw : 0;
    }
    if (load != 0) {
        lines.push_back({wording.text(Text::tr("Load")), wording.quantity(load, Unit::kw)});
    }
    return lines;
}

} // namespace

void paintHoverCard(QPainter& painter, const Frame& frame, Id element, QPointF pointer, const QRectF& area) {
    constexpr double padding = 9;
    constexpr double distance = 16;
    const Colours& colours = Theme::colours();
    const QFont font = QApplication::font();
    QFont bold = font;
    bold.setWeight(QFont::DemiBold);
    const QFontMetricsF metrics(font);
    const QString title =
        QFontMetricsF(bold).elidedText(headline(*frame.network, element, Wording()), Qt::ElideRight, 320);
    const std::vector<Line> lines = linesOf(frame, element);

    double width = QFontMetricsF(bold).horizontalAdvance(title);
    for (const Line& line : lines) {
        width = std::max(width, metrics.horizontalAdvance(line.label + line.value) + 24);
    }
    const double pitch = metrics.height() + 2;
    QRectF card(pointer + QPointF(distance, distance),
                QSizeF(width + 2 * padding, pitch * static_cast<double>(lines.size() + 1) + 2 * padding));
    if (card.right() > area.right()) {
        card.moveRight(pointer.x() - distance);
    }
    card.moveBottom(std::min(card.bottom(), area.bottom() - 4));

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 22));
    painter.drawRoundedRect(card.translated(0, 2).adjusted(-1, 0, 1, 1), 8, 8);
    painter.setPen(colours.border);
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(card, 7, 7);
    QRectF row(card.left() + padding, card.top() + padding, width, pitch);
    painter.setFont(bold);
    painter.setPen(colours.text);
    painter.drawText(row, Qt::TextDontClip, title);
    painter.setFont(font);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        row.translate(0, pitch);
        painter.setPen(colours.muted);
        painter.drawText(row, Qt::AlignLeft,
                         i > 0 && lines[i - 1].label == lines[i].label ? QString() : lines[i].label);
        painter.setPen(lines[i].excessive ? colours.bad : colours.text);
        painter.drawText(row, Qt::AlignRight, lines[i].value);
    }
    painter.restore();
}

QString spokenSummary(const Frame& frame, Id element) {
    QStringList parts{headline(*frame.network, element, Wording())};
    for (const Line& line : linesOf(frame, element)) {
        parts << (line.label + ' ' + line.value).trimmed();
    }
    return parts.join(", ");
}

} // namespace luciole::ui
