#include "ui/panels/tables/sheet_view.h"

#include "ui/export/table_export.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QRegularExpression>

#include <set>

namespace luciole::ui {
namespace {

/// A spreadsheet would run such a cell as a formula, unless an apostrophe comes first.
bool looksLikeFormula(const QString& cell) {
    static const QRegularExpression formula(R"(^'*\s*[=+\-@])");
    static const QRegularExpression number(R"(^[-+]?\d*[.,]?\d+([eE][-+]?\d+)?$)");
    return formula.match(cell).hasMatch() && !number.match(cell).hasMatch();
}

} // namespace

Block parseBlock(const QString& text) {
    static const QRegularExpression cellPattern(R"re((?:"((?:[^"]|"")*+)"|([^\t\r\n]*))(\t|\r\n?|\n|\z))re");
    Block block;
    QStringList row;
    for (qsizetype start = 0; start < text.size() || !row.isEmpty();) {
        const QRegularExpressionMatch cell = cellPattern.match(
            text, start, QRegularExpression::NormalMatch,
            QRegularExpression::AnchorAtOffsetMatchOption | QRegularExpression::DontCheckSubjectStringMatchOption);
        QString value = cell.hasCaptured(1) ? cell.captured(1).replace("\"\"", "\"") : cell.captured(2);
        row << (value.startsWith('\'') && looksLikeFormula(value) ? value.mid(1) : value);
        if (cell.captured(3) != "\t") {
            block << std::exchange(row, {});
        }
        start = cell.hasMatch() ? cell.capturedEnd() : text.size();
    }
    return block;
}

QString blockText(const Block& block) {
    static const QRegularExpression needsQuotes(R"([\t\r\n"])");
    QString text;
    for (QStringList row : block) {
        for (QString& cell : row) {
            cell = looksLikeFormula(cell) ? '\'' + cell : cell;
            cell = cell.contains(needsQuotes) ? '"' + QString(cell).replace("\"", "\"\"") + '"' : cell;
        }
        text += row.join('\t') + '\n';
    }
    return text;
}

SheetView::SheetView(const Wording& wording) : wording_(wording) {
    setTabKeyNavigation(false); // Tab must be able to leave the table.
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(40);
}

void SheetView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange && model() != nullptr) {
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
        fitColumns();
    }
}

void SheetView::fitColumns() {
    constexpr int widest = 460;
    for (int column = 0; column < model()->columnCount(); ++column) {
        const int width = std::max(horizontalHeader()->sectionSizeHint(column), sizeHintForColumn(column) + 10);
        setColumnWidth(column, std::clamp(width, 52, column + 1 < model()->columnCount() ? widest : 4 * widest));
    }
}

void SheetView::copy(bool withHeadings) {
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.insert(row);
        }
        for (int column = range.left(); column <= range.right(); ++column) {
            columns.insert(column);
        }
    }
    Block block;
    const auto addRow = [&](const auto& textAt) {
        QStringList& cells = block.emplace_back();
        std::ranges::transform(columns, std::back_inserter(cells), textAt);
    };
    if (withHeadings) {
        addRow([&](int column) { return model()->headerData(column, Qt::Horizontal).toString(); });
    }
    for (const int row : rows) {
        addRow([&](int column) { return model()->index(row, column).data(copyRole).toString(); });
    }
    QGuiApplication::clipboard()->setText(blockText(block));
}

void SheetView::paste() {
    Block block = parseBlock(QGuiApplication::clipboard()->text());
    const QItemSelection selection = selectionModel()->selection();
    if (!pasteAt || block.isEmpty() || selection.isEmpty()) {
        return;
    }
    const QItemSelectionRange& target = selection.front();
    if (block.size() == 1 && selection.size() == 1 && block[0].size() == target.width()) {
        block = Block(target.height(), block[0]); // One row fills all those selected.
    }
    pasteAt(block, target.top(), target.left());
}

void SheetView::exportContents() {
    exportTable(window(), contents(), wording_);
}

bool SheetView::event(QEvent* event) {
    // Typing starts an edit here, and must not pick a drawing tool.
    if (event->type() == QEvent::ShortcutOverride && pasteAt) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (!key->text().isEmpty() &&
            (key->modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0) {
            event->accept();
        }
    }
    return QTableView::event(event);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy"), this, [this] { copy(); });
    menu->addAction(tr("Copy with &headings"), this, [this] { copy(true); });
    if (pasteAt) {
        menu->addAction(tr("&Paste"), this, &SheetView::paste);
    }
    menu->addAction(tr("Select &all"), this, &QTableView::selectAll);
    if (contents) {
        menu->addAction(tr("&Export table…"), this, &SheetView::exportContents);
    }
    menu->popup(event->globalPos());
}

} // namespace luciole::ui
