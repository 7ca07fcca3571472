#pragma once

#include "core/study/report.h"
#include "ui/common/wording.h"
#include "ui/export/artwork.h"

#include <QPainter>
#include <QPdfWriter>

namespace luciole::ui {

/// Flows headings, text, pictures and tables onto numbered A4 pages. All text is drawn as it is, never as markup.
class PageWriter {
public:
    enum class Style { title, chapter, section, body, muted, good, bad, code, figure };

    PageWriter(QIODevice& out, const QString& title, Wording wording);

    void write(const QString& text, Style style = Style::body);
    /// Side by side: a caption, a large figure and a remark for each.
    void writeFigures(const QList<QStringList>& cells);
    /// Names and values, in two columns of pairs.
    void writePairs(const QList<std::pair<QString, QString>>& pairs);
    /// As wide as the page allows, and no taller than `tallest`.
    void writeArtwork(const Artwork& artwork, double tallest);
    /// Its headings are repeated on each page.
    void writeTable(const ReportTable& table);
    /// Starts a new page unless this much room is left.
    void need(double height);

    static constexpr double width = 680;

private:
    void startPage();
    void use(Style style);
    double heightOf(const QString& text, double within) const;
    std::vector<double> columnWidths(const QList<QStringList>& rows);

    QPdfWriter pdf_;
    QPainter painter_;
    QString title_;
    Wording wording_;
    int page_ = 0;
    double y_ = 0;
};

} // namespace luciole::ui
