#include "ui/learn/landscape_view.h"

#include "ui/diagram/colouring.h"

#include <QPainter>

namespace luciole::ui {
namespace {

/// From the lowest loss to the highest, darkening all the way.
const ColourScale valleys{{0xfffdf3b0, 0xff8fd08a, 0xff2f9c95, 0xff35609c, 0xff332a63}, 0, 1};

} // namespace

LandscapeView::LandscapeView(const Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Loss by bus and size of one DG"));
    setMinimumSize(280, 130);
}

void LandscapeView::setReplay(std::shared_ptr<const SearchReplay> replay, NetworkPtr network) {
    replay_ = std::move(replay);
    network_ = std::move(network);
    const auto& landscape = replay_->landscape_kw;
    const double lowest = replay_->lowest.loss_kw;
    highestKw_ = std::max(lowest + 1e-6, lowest + 1.4 * (landscape.front().front() - lowest));
    const int sizes = static_cast<int>(landscape.front().size());
    image_ = QImage(static_cast<int>(landscape.size()), sizes, QImage::Format_RGB32);
    for (int site = 0; site < image_.width(); ++site) {
        for (int size = 0; size < sizes; ++size) {
            image_.setPixel(site, sizes - 1 - size,
                            valleys.at((landscape[site][size] - lowest) / (highestKw_ - lowest)));
        }
    }
    setGeneration(0);
}

void LandscapeView::setGeneration(std::size_t generation) {
    generation_ = generation;
    update();
}

QRectF LandscapeView::field() const {
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(3.4 * line, line + 10, -5.4 * line, -2 * line - 4);
}

QPointF LandscapeView::pixelOf(const Candidate& candidate) const {
    const QRectF area = field();
    return {area.left() + area.width() * candidate.site / image_.width(),
            area.bottom() - area.height() * candidate.size_kw / replay_->largest_kw};
}

void LandscapeView::paintEvent(QPaintEvent* /*event*/) {
    if (!replay_) {
        return;
    }
    QPainter painter(this);
    painter.drawImage(field(), image_);
    paintAxes(painter);
    paintScale(painter);

    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink(0x111827);
    const QPointF lowest = pixelOf(replay_->lowest);
    painter.setPen(QPen(ink, 1.4));
    painter.drawLine(lowest - QPointF(9, 0), lowest + QPointF(9, 0));
    painter.drawLine(lowest - QPointF(0, 9), lowest + QPointF(0, 9));
    const Generation& generation = replay_->generations[generation_];
    painter.setBrush(Qt::white);
    painter.setPen(QPen(ink, 1));
    for (const Candidate& member : generation.population) {
        painter.drawEllipse(pixelOf(member), 3.6, 3.6);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(0xd6401c), 2.4));
    painter.drawEllipse(pixelOf(generation.best), 7, 7);
}

void LandscapeView::paintAxes(QPainter& painter) const {
    const Wording& wording = workspace_.wording();
    const QRectF area = field();
    const double line = fontMetrics().height();
    painter.setPen(Theme::colours().muted);
    painter.drawText(QPointF(4, line), wording.heading(tr("Size of the DG"), Unit::kw));
    for (const double share : {0.0, 0.5, 1.0}) {
        painter.drawText(QRectF(0, area.bottom() - share * area.height() - line / 2, area.left() - 6, line),
                         Qt::AlignRight, wording.number(share * replay_->largest_kw, Unit::kw));
    }
    const double pitch = area.width() / image_.width();
    const int stride = static_cast<int>(std::ceil(2.2 * line / pitch));
    for (int site = 0; site < image_.width(); site += stride) {
        painter.drawText(QRectF(area.left() + (site + 0.5) * pitch - 40, area.bottom() + 3, 80, line), Qt::AlignHCenter,
                         toQt(bus_label(network_->buses.at(replay_->buses[site]))));
    }
    painter.drawText(QRectF(area.left(), area.bottom() + line + 2, area.width(), line), Qt::AlignHCenter, tr("Bus"));
}

void LandscapeView::paintScale(QPainter& painter) const {
    const Wording& wording = workspace_.wording();
    const QRectF bar(field().right() + 12, field().top(), 9, field().height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        gradient.setColorAt(share, valleys.at(share));
    }
    painter.fillRect(bar, gradient);
    const QRectF figures(bar.right() + 5, bar.top() - 2, width() - bar.right(), bar.height() + 4);
    painter.drawText(figures, Qt::AlignTop, "≥ " + wording.number(highestKw_, Unit::kw));
    painter.drawText(figures, Qt::AlignBottom, wording.number(replay_->lowest.loss_kw, Unit::kw));
    painter.drawText(QRectF(0, 2, width() - 8, fontMetrics().height()), Qt::AlignRight,
                     wording.heading(tr("Loss"), Unit::kw));
}

} // namespace luciole::ui
