#include "ui/import/column_grid.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>

namespace luciole::ui {
namespace {

enum { roleRow, unitRow, firstDataRow };
constexpr int mostRowsShown = 200;

} // namespace

ColumnGrid::ColumnGrid(const ImportedTable& table) : columns_(table.columns) {
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        letters_ << toQt(column_letters(table.file_column(column)));
    }
    const int shown = std::min(static_cast<int>(table.rows->size()), mostRowsShown);
    setColumnCount(static_cast<int>(columns_.size()));
    setRowCount(firstDataRow + shown);
    setAccessibleName(tr("Columns of %1").arg(toQt(table.origin)));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QStringList rowNames{tr("Taken for"), tr("Unit")};
    for (int row = 0; row < shown; ++row) {
        const TextRow& cells = (*table.rows)[row];
        rowNames << QString::number(cells.line);
        for (int column = 0; column < columnCount(); ++column) {
            setItem(firstDataRow + row, column, new QTableWidgetItem(toQt(std::string(cells.cell(column)))));
        }
    }
    setVerticalHeaderLabels(rowNames);
    for (int column = 0; column < columnCount(); ++column) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(headingOf(column)));
        addLists(column);
        showUnits(column);
    }
    setRowHeight(roleRow, fontMetrics().height() + 16);
    setRowHeight(unitRow, fontMetrics().height() + 16);
}

QString ColumnGrid::headingOf(int column) const {
    return columns_[column].heading.empty() ? letters_[column]
                                            : letters_[column] + ": " + toQt(columns_[column].heading);
}

void ColumnGrid::addLists(int column) {
    const QString& letters = letters_[column];
    const Wording wording;
    QComboBox* roles = makeComboBox();
    roles->setObjectName("role-" + letters);
    roles->setAccessibleName(tr("What column %1 holds").arg(headingOf(column)));
    for (const RoleEntry& entry : column_roles()) {
        roles->addItem(wording.text(entry.label));
    }
    roles->setCurrentIndex(static_cast<int>(columns_[column].role));
    roles->view()->setMinimumWidth(roles->view()->sizeHintForColumn(0) + 32);
    setCellWidget(roleRow, column, roles);
    connect(roles, &QComboBox::currentIndexChanged, this, [this, column](int index) {
        recast(columns_[column], static_cast<ColumnRole>(index));
        showUnits(column);
        emit corrected();
    });

    QComboBox* units = makeComboBox();
    units->setObjectName("unit-" + letters);
    units->setAccessibleName(tr("Unit of column %1").arg(headingOf(column)));
    setCellWidget(unitRow, column, units);
    connect(units, &QComboBox::currentIndexChanged, this, [this, column](int index) {
        chooseUnit(column, index > 0 ? units_of(entry_of(columns_[column].role).dimension)[index - 1] : nullptr);
    });
}

void ColumnGrid::showUnits(int column) {
    const TableColumn& shown = columns_[column];
    auto* list = static_cast<QComboBox*>(cellWidget(unitRow, column));
    const QSignalBlocker quiet(list);
    const std::vector<const CellUnit*> units = units_of(entry_of(shown.role).dimension);
    list->clear();
    list->addItem(units.empty() ? QString() : tr("Choose…"));
    for (const CellUnit* unit : units) {
        list->addItem(toQt(unit_symbol(*unit, shown.role)));
        if (unit == shown.unit) {
            list->setCurrentIndex(list->count() - 1);
        }
    }
    list->setEnabled(!units.empty());

    constexpr int widest = 240;
    const QFontMetrics metrics = fontMetrics();
    const int role = metrics.horizontalAdvance(Wording().text(entry_of(shown.role).label)) + 40;
    setColumnWidth(column, std::clamp(std::max(role, metrics.horizontalAdvance(headingOf(column)) + 20), 96, widest));
}

/// Resistance and reactance, like active and reactive power, nearly always share a unit: one choice settles both.
void ColumnGrid::chooseUnit(int column, const CellUnit* unit) {
    columns_[column].unit = unit;
    for (int other = 0; unit != nullptr && other < columnCount(); ++other) {
        if (columns_[other].unit == nullptr && entry_of(columns_[other].role).dimension == unit->dimension) {
            columns_[other].unit = unit;
            showUnits(other);
        }
    }
    emit corrected();
}

} // namespace luciole::ui
