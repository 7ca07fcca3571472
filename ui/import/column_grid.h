#pragma once

#include "core/io/tables/table_import.h"

#include <QTableWidget>

namespace luciole::ui {

/// The first rows of an imported table, under lists that say what each column is taken for and in which unit.
class ColumnGrid : public QTableWidget {
    Q_OBJECT

public:
    explicit ColumnGrid(const ImportedTable& table);

    const std::vector<TableColumn>& columns() const { return columns_; }

signals:
    void corrected();

private:
    QString headingOf(int column) const;
    void addLists(int column);
    void showUnits(int column);
    void chooseUnit(int column, const CellUnit* unit);

    std::vector<TableColumn> columns_;
    QStringList letters_; ///< As in the file.
};

} // namespace luciole::ui
