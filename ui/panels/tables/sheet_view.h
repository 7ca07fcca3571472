#pragma once

#include "core/study/report.h"
#include "ui/common/wording.h"

#include <QTableView>

#include <functional>

namespace luciole::ui {

/// Rows of cells, as a spreadsheet puts them on the clipboard.
using Block = QList<QStringList>;

Block parseBlock(const QString& text);
QString blockText(const Block& block);

/// Where a model gives the text to copy for a cell: all its digits, and no grouping.
inline constexpr int copyRole = Qt::UserRole;

/// A table that copies and pastes blocks as a spreadsheet does, and can be exported.
class SheetView : public QTableView {
    Q_OBJECT

public:
    explicit SheetView(const Wording& wording);

    /// What "Export table" writes.
    std::function<ReportTable()> contents;
    /// Takes a block whose top left goes at that cell. Empty for a table that cannot be edited.
    std::function<void(const Block&, int row, int column)> pasteAt;

    void copy(bool withHeadings = false);
    void paste();
    void exportContents();
    /// Widens the columns to their contents, judging by the first rows.
    void fitColumns();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    const Wording& wording_;
};

} // namespace luciole::ui
