#include "ui/export/artwork.h"

#include "core/io/text/file_access.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/diagram/legend_painter.h"
#include "ui/diagram/map_furniture.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>
#include <QSvgGenerator>

namespace luciole::ui {
namespace {

struct Export {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

constexpr int screenDpi = 96;

void writeSvg(const Artwork& artwork, QIODevice& out) {
    QSvgGenerator svg;
    svg.setOutputDevice(&out);
    svg.setSize(artwork.size.toSize());
    svg.setViewBox(QRectF({}, artwork.size));
    svg.setResolution(screenDpi);
    svg.setTitle(artwork.title.simplified().toHtmlEscaped()); // Qt 6.4 writes it as it is given.
    svg.setDescription("Luciole");
    QPainter painter(&svg);
    artwork.paint(painter);
}

void writePdf(const Artwork& artwork, QIODevice& out) {
    constexpr double largestPagePoints = 14000; // Readers refuse more than 200 inches.
    const QSizeF points = artwork.size * 72 / screenDpi;
    QPdfWriter pdf(&out);
    pdf.setTitle(artwork.title);
    pdf.setCreator("Luciole");
    pdf.setPageSize(QPageSize(points * std::min(1.0, largestPagePoints / std::max(points.width(), points.height())),
                              QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    paintFitted(painter, artwork, QRectF(0, 0, pdf.width(), pdf.height()), unlimited);
}

} // namespace

Artwork diagramArtwork(const Frame& frame, Appearance appearance) {
    constexpr double narrowest = 560;
    constexpr Point mapSize{1100, 760};
    appearance.magnification = 1;
    if (appearance.map) {
        appearance.map = fitted_projection(*frame.network, mapSize);
    }
    const auto picture = std::make_shared<Picture>(frame, appearance, Colours::light());
    Box area = picture->bounds().empty() ? Box::around({}, 1, 1) : picture->bounds();
    for (const Label& label : picture->labels(1)) {
        area = area.united(label.box.grown(4));
    }
    area = Box::around(area.centre(), std::max(narrowest, area.width()), area.height());
    // On a large diagram the legend grows too, so that it can be read when the whole is shown.
    const double legendScale = std::max(1.0, area.width() / 1300);
    const QSizeF size(area.width(), area.height() + legendScale * legendHeight(*picture));
    return {toQt(frame.network->properties.name), size, [=](QPainter& painter) {
                painter.fillRect(QRectF({}, size), picture->colours().paper);
                painter.save();
                painter.translate(-area.left, -area.top);
                paintBackground(painter, *picture, {area});
                paintDiagram(painter, *picture, {area});
                painter.restore();
                paintScaleBar(painter, *picture, 1, {16, size.height() - 10});
                painter.save();
                painter.scale(legendScale, legendScale);
                paintLegends(painter, *picture, QPointF(size.width(), size.height()) / legendScale);
                painter.restore();
            }};
}

void paintFitted(QPainter& painter, const Artwork& artwork, const QRectF& area, double largestScale) {
    const double scale =
        std::min({largestScale, area.width() / artwork.size.width(), area.height() / artwork.size.height()});
    painter.save();
    painter.translate(area.center());
    painter.scale(scale, scale);
    painter.translate(-artwork.size.width() / 2, -artwork.size.height() / 2);
    painter.setClipRect(QRectF({}, artwork.size));
    artwork.paint(painter);
    painter.restore();
}

QImage toImage(const Artwork& artwork) {
    constexpr double mostPixels = 40e6;
    constexpr double longestSide = 16000;
    const QSizeF size = artwork.size;
    const double scale = std::min({2.0, std::sqrt(mostPixels / (size.width() * size.height())),
                                   longestSide / std::max(size.width(), size.height())});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paintFitted(painter, artwork, image.rect(), unlimited);
    return image;
}

void writeArtwork(const Artwork& artwork, const QString& file) {
    const QString ending = QFileInfo(file).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (ending == "png") {
        toImage(artwork).save(&bytes, "PNG");
    } else if (ending == "svg") {
        writeSvg(artwork, bytes);
    } else if (ending == "pdf") {
        writePdf(artwork, bytes);
    } else {
        throw InputError(Text::tr("%1: a picture's name must end in .png, .svg or .pdf.").arg(file.toStdString()));
    }
    write_atomically(toPath(file), bytes.data().toStdString());
}

void exportArtwork(QWidget* parent, const Artwork& artwork) {
    saveThroughDialog(
        parent, Export::tr("Export picture"), artwork.title,
        {Export::tr("PNG image (*.png)"), Export::tr("SVG drawing (*.svg)"), Export::tr("PDF document (*.pdf)")},
        [&](const QString& file) { writeArtwork(artwork, file); });
}

void printArtwork(QWidget* parent, const Artwork& artwork) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(artwork.title);
    printer.setPageOrientation(artwork.size.width() > artwork.size.height() ? QPageLayout::Landscape
                                                                            : QPageLayout::Portrait);
    if (QPrintDialog(&printer, parent).exec() == QDialog::Accepted) {
        QPainter painter(&printer);
        paintFitted(painter, artwork, QRectF(0, 0, printer.width(), printer.height()),
                    1.5 * printer.resolution() / screenDpi);
    }
}

void copyArtwork(const Artwork& artwork) {
    QGuiApplication::clipboard()->setImage(toImage(artwork));
}

} // namespace luciole::ui
