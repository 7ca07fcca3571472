#include "ui/report/page_writer.h"

#include "core/study/report/report_text.h"

#include <QApplication>

#include <numeric>

namespace luciole::ui {
namespace {

// In pixels of a 96 dpi page, which is 794 by 1123.
constexpr QPointF margin(57, 54);
constexpr double pageHeight = 1000;
constexpr double cellPadding = 5;
constexpr int wrapping = Qt::TextWordWrap | Qt::AlignTop;

} // namespace

PageWriter::PageWriter(QIODevice& out, const QString& title, Wording wording)
    : pdf_(&out), title_(title), wording_(std::move(wording)) {
    pdf_.setTitle(title);
    pdf_.setCreator("Luciole");
    pdf_.setPageSize(QPageSize(QPageSize::A4));
    pdf_.setPageMargins({});
    pdf_.setResolution(960); // Positions are rounded to device pixels, which at 96 would space letters unevenly.
    painter_.begin(&pdf_);
    painter_.scale(10, 10);
    painter_.translate(margin);
    startPage();
}

void PageWriter::startPage() {
    if (page_++ > 0) {
        pdf_.newPage();
    }
    y_ = 0;
    painter_.save();
    use(Style::muted);
    const QRectF foot(0, pageHeight + 16, width, 16);
    painter_.drawText(foot, Qt::AlignLeft,
                      painter_.fontMetrics().elidedText(title_.simplified(), Qt::ElideRight, 560) + " · Luciole");
    painter_.drawText(foot, Qt::AlignRight, QString::number(page_));
    painter_.restore();
}

void PageWriter::need(double height) {
    if (y_ > 0 && y_ + height > pageHeight) {
        startPage();
    }
}

void PageWriter::use(Style style) {
    const Colours& colours = Colours::light();
    QFont font = QApplication::font();
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(style == Style::title                               ? 26
                      : style == Style::chapter || style == Style::figure ? 18
                      : style == Style::section                           ? 13
                                                                          : 11);
    font.setWeight(style <= Style::section || style == Style::figure ? QFont::DemiBold : QFont::Normal);
    if (style == Style::code) {
        font.setFamilies({"DejaVu Sans Mono", "monospace"});
        font.setPixelSize(10);
    }
    painter_.setFont(font);
    painter_.setPen(style == Style::muted  ? colours.muted
                    : style == Style::good ? colours.good
                    : style == Style::bad  ? colours.bad
                                           : colours.text);
}

double PageWriter::heightOf(const QString& text, double within) const {
    return QFontMetricsF(painter_.font()).boundingRect(QRectF(0, 0, within, 1e6), wrapping, text).height();
}

void PageWriter::write(const QString& text, Style style) {
    const bool heading = style == Style::chapter || style == Style::section;
    for (const QString& paragraph : text.split('\n', Qt::SkipEmptyParts)) {
        use(style);
        const double height = heightOf(paragraph, width);
        need(height + (heading ? 130 : 0)); // A heading stays with what it heads.
        y_ += heading && y_ > 0 ? (style == Style::chapter ? 22 : 12) : 0;
        painter_.drawText(QRectF(0, y_, width, height), wrapping | Qt::TextDontClip, paragraph);
        y_ += height + 5;
    }
    if (style == Style::chapter) {
        painter_.fillRect(QRectF(0, y_, width, 0.8), Colours::light().border);
        y_ += 10;
    }
}

void PageWriter::writeFigures(const QList<QStringList>& cells) {
    constexpr double height = 70;
    need(height + 20);
    const double pitch = (width - 14) / static_cast<double>(cells.size());
    painter_.fillRect(QRectF(0, y_ + 6, width, height), Colours::light().window);
    for (qsizetype index = 0; index < cells.size(); ++index) {
        double y = y_ + 14;
        for (const int line : {0, 1, 2}) {
            use(line == 1 ? Style::figure : Style::muted);
            const QRectF box(14 + pitch * static_cast<double>(index), y, pitch - 6, line == 1 ? 24 : 15);
            constexpr double narrowest = 0.75;
            QFont font = painter_.font();
            font.setStretch(static_cast<int>(
                100 * std::clamp(0.97 * box.width() / (1 + QFontMetricsF(font).horizontalAdvance(cells[index][line])),
                                 narrowest, 1.0)));
            painter_.setFont(font);
            painter_.drawText(
                box, Qt::AlignVCenter,
                QFontMetricsF(painter_.font()).elidedText(cells[index][line], Qt::ElideRight, box.width()));
            y = box.bottom();
        }
    }
    y_ += height + 16;
}

void PageWriter::writePairs(const QList<std::pair<QString, QString>>& pairs) {
    constexpr double half = width / 2 - 18;
    const qsizetype rows = (pairs.size() + 1) / 2;
    for (qsizetype row = 0; row < rows; ++row) {
        use(Style::body);
        const auto valueRoom = [&](qsizetype i) {
            return std::max(90.0, half - 12 - QFontMetricsF(painter_.font()).horizontalAdvance(pairs[i].first));
        };
        double height = 0;
        for (qsizetype i = row; i < pairs.size(); i += rows) {
            height = std::max(height, heightOf(pairs[i].second, valueRoom(i)) + 3);
        }
        need(height);
        for (qsizetype i = row; i < pairs.size(); i += rows) {
            const QRectF box(i == row ? 0 : width - half, y_, half, height);
            use(Style::muted);
            painter_.drawText(box, wrapping, pairs[i].first);
            use(Style::body);
            painter_.drawText(box.adjusted(half - valueRoom(i), 0, 0, 0), wrapping | Qt::AlignRight, pairs[i].second);
        }
        y_ += height;
    }
    y_ += 6;
}

void PageWriter::writeArtwork(const Artwork& artwork, double tallest) {
    const double height =
        std::min({tallest, artwork.size.height(), artwork.size.height() * width / artwork.size.width()});
    need(height);
    paintFitted(painter_, artwork, QRectF(0, y_, width, height), 1);
    y_ += height + 10;
}

/// Each column gets its longest cell, or the longest word of its heading; the widest give way if that is too much.
std::vector<double> PageWriter::columnWidths(const QList<QStringList>& rows) {
    const QFontMetricsF metrics(painter_.font());
    std::vector<double> widths(rows.front().size());
    for (std::size_t column = 0; column < widths.size(); ++column) {
        QStringList texts = rows.front()[static_cast<qsizetype>(column)].split(' ');
        for (qsizetype row = 1; row < rows.size(); ++row) {
            texts << rows[row][static_cast<qsizetype>(column)];
        }
        for (const QString& text : texts) {
            widths[column] = std::clamp(metrics.horizontalAdvance(text) + 2 * cellPadding + 2, widths[column], width);
        }
    }
    const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0.0); };
    while (total() > width) {
        *std::ranges::max_element(widths) -= 2;
    }
    const double spare = std::min(70.0, (width - total()) / static_cast<double>(widths.size()));
    for (double& each : widths) {
        each += spare;
    }
    return widths;
}

void PageWriter::writeTable(const ReportTable& table) {
    QList<QStringList> rows(static_cast<qsizetype>(table.rows.size()) + 1);
    std::vector<bool> numeric;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const Column& column = table.columns[index];
        if (column.label.empty() ||
            std::ranges::all_of(table.rows, [&](const Row& row) { return row.cells[index].index() == 0; })) {
            continue;
        }
        rows[0] << wording_.heading(wording_.text(column.label), column.unit);
        numeric.push_back(false);
        for (qsizetype row = 1; row < rows.size(); ++row) {
            const Value& value = table.rows[row - 1].cells[index];
            numeric.back() =
                numeric.back() || std::holds_alternative<double>(value) || std::holds_alternative<int>(value);
            rows[row] << toQt(cell_text(value, column, wording_.formatter())).simplified();
        }
    }
    write(wording_.text(table.title), Style::section);
    use(Style::body);
    const std::vector<double> widths = columnWidths(rows);
    const auto heightOfRow = [&](qsizetype row) {
        double height = 0;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            height =
                std::max(height, heightOf(rows[row][static_cast<qsizetype>(column)], widths[column] - 2 * cellPadding));
        }
        return height + 3;
    };
    const auto writeRow = [&](qsizetype row) {
        const QRectF whole(0, y_, std::accumulate(widths.begin(), widths.end(), 0.0), heightOfRow(row));
        if (row % 2 == 0) {
            painter_.fillRect(row == 0 ? QRectF(0, whole.bottom() - 0.8, whole.width(), 0.8) : whole,
                              row == 0 ? Colours::light().dead : Colours::light().window);
        }
        use(row == 0 ? Style::muted : Style::body);
        double x = 0;
        for (std::size_t column = 0; column < widths.size(); x += widths[column++]) {
            const int alignment = Qt::TextWordWrap | (row == 0 ? Qt::AlignBottom : Qt::AlignTop) |
                                  (numeric[column] ? Qt::AlignRight : Qt::AlignLeft);
            painter_.drawText(QRectF(x + cellPadding, y_ + 1, widths[column] - 2 * cellPadding, whole.height() - 3),
                              alignment | Qt::TextDontClip, rows[row][static_cast<qsizetype>(column)]);
        }
        y_ = whole.bottom();
    };
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (y_ + heightOfRow(row) > pageHeight) {
            startPage();
            writeRow(0);
        }
        writeRow(row);
    }
    y_ += 10;
}

} // namespace luciole::ui
