#include "ui/editing/backdrop_edits.h"

#include "core/base/typed_text.h"
#include "core/io/text/file_access.h"
#include "core/layout/projection.h"
#include "core/model/ground.h"
#include "ui/common/wording.h"

#include <QBuffer>
#include <QFileInfo>

namespace luciole::ui {
namespace {

QImage decodePicture(const QByteArray& bytes) {
    return QImage::fromData(bytes, bytes.startsWith("\x89PNG") ? "PNG" : "JPEG");
}

/// A world file has six numbers: a pixel's width, two turns, its height (negative), and the centre of the first pixel.
bool placeByWorldFile(const QString& picture, QSize size, Backdrop& backdrop) {
    const QFileInfo info(picture);
    const QString ending = info.suffix();
    for (const QString& worldEnding : {ending.left(1) + ending.right(1) + 'w', ending + 'w', QString("wld")}) {
        const QString file = info.path() + '/' + info.completeBaseName() + '.' + worldEnding;
        if (!QFileInfo::exists(file)) {
            continue;
        }
        std::vector<double> terms;
        const std::string text = read_text(toPath(file));
        for (const std::string_view line : split(text, "\n")) {
            if (!line.empty()) {
                terms.push_back(parse_number(line).value_or(std::nan("")));
            }
        }
        if (terms.size() != 6 || !(terms[0] > 0 && terms[3] < 0) || terms[1] != 0 || terms[2] != 0 ||
            std::isnan(terms[4] + terms[5])) {
            throw InputError(
                Text::tr("%1 is not the world file of a picture with north at its top.").arg(file.toStdString()));
        }
        const Point northWest{terms[4] - terms[0] / 2, terms[5] - terms[3] / 2};
        backdrop.south_west = northWest + Point{0, terms[3] * size.height()};
        backdrop.north_east = northWest + Point{terms[0] * size.width(), 0};
        return true;
    }
    return false;
}

void layOverNetwork(const Network& network, BackdropFile& file) {
    constexpr double margin = 1.1;
    const Box sites = ground_bounds(network);
    const Point centre = sites.empty() ? Point() : sites.centre();
    const Point metres = metres_per_unit(network.properties.map_unit, centre).value_or(Point{1, 1});
    const double spread = sites.empty() ? 0
                                        : margin * std::max(sites.width() * metres.x / file.size.width(),
                                                            sites.height() * metres.y / file.size.height());
    const double metresPerPixel = spread > 0 ? spread : 1;
    const Point half = Point{file.size.width() / metres.x, file.size.height() / metres.y} * (metresPerPixel / 2);
    file.backdrop.south_west = centre - half;
    file.backdrop.north_east = centre + half;
}

void spreadSchematicOver(Network& network, const Backdrop& backdrop) {
    constexpr double share = 0.8;
    const Box picture = Box::between(backdrop.south_west, backdrop.north_east);
    Box drawn;
    for (const Busbar& bar : network.busbars) {
        drawn = drawn.united(box_of(bar));
    }
    const double scale = share * std::min(picture.width() / drawn.width(), picture.height() / drawn.height());
    for (const Busbar& bar : network.busbars) {
        const Point offset = (bar.centre - drawn.centre()) * scale;
        network.sites.put({bar.id, picture.centre() + Point{offset.x, -offset.y}});
    }
}

} // namespace

BackdropFile readBackdrop(const QString& file) {
    constexpr int longestSide = 4096;
    QByteArray bytes = QByteArray::fromStdString(read_bytes(toPath(file)));
    const QImage image = decodePicture(bytes);
    if (image.isNull()) {
        throw InputError(Text::tr("%1 is not a PNG or JPEG picture, or is too large.").arg(file.toStdString()));
    }
    if (std::max(image.width(), image.height()) > longestSide) {
        QBuffer smaller;
        image.scaled(longestSide, longestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation)
            .save(&smaller, bytes.startsWith("\x89PNG") ? "PNG" : "JPEG");
        bytes = smaller.data();
    }
    BackdropFile read{
        {.name = QFileInfo(file).fileName().toStdString(), .picture = SharedText(bytes.toBase64().toStdString())},
        image.size()};
    read.placed = placeByWorldFile(file, image.size(), read.backdrop);
    return read;
}

void setBackdrop(Network& network, BackdropFile file) {
    network.backdrops = {};
    if (!file.placed) {
        layOverNetwork(network, file);
    } else if (!network.sites.empty() && !ground_bounds(network).grown(1e-9).overlaps(
                                             Box::between(file.backdrop.south_west, file.backdrop.north_east))) {
        throw InputError(
            Text::tr("Its world file puts the picture away from the network. Are they in the same coordinates?"));
    }
    if (network.sites.empty()) {
        spreadSchematicOver(network, file.backdrop);
    }
    network.add(std::move(file.backdrop));
}

QImage imageOf(const Backdrop& backdrop) {
    const std::string_view text = backdrop.picture.view();
    return decodePicture(
        QByteArray::fromBase64(QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size()))));
}

void moveBackdrop(Backdrop& backdrop, Point southWest) {
    backdrop.north_east = backdrop.north_east + southWest - backdrop.south_west;
    backdrop.south_west = southWest;
}

void sizeBackdrop(Backdrop& backdrop, Point northEast) {
    constexpr double leastShare = 0.02;
    const Point size = backdrop.north_east - backdrop.south_west;
    const Point wanted = northEast - backdrop.south_west;
    backdrop.north_east =
        backdrop.south_west + size * std::max(leastShare, (wanted.x / size.x + wanted.y / size.y) / 2);
}

} // namespace luciole::ui
