#include "ui/panels/tables/element_table.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace luciole::ui {
namespace {

class CellEditor : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QVariant choices = index.data(ElementTableModel::choicesRole);
        if (!choices.isValid()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        QComboBox* box = makeComboBox();
        box->setParent(parent);
        box->addItems(choices.toStringList());
        return box;
    }
};

} // namespace

ElementTable::ElementTable(Workspace& workspace, ElementKind kind)
    : SheetView(workspace.wording()), workspace_(workspace), model_(new ElementTableModel(workspace, kind, this)) {
    setModel(model_);
    setItemDelegate(new CellEditor(this));
    setAccessibleName(pluralName(kind));
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    contents = [this] {
        model_->refresh();
        return model_->contents();
    };
    pasteAt = [this](const Block& block, int row, int column) { model_->paste(block, row, column); };
    connect(model_, &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        followSelection();
    });
    connect(&workspace.document, &Document::changed, this, &ElementTable::refresh);
    connect(&workspace.live, &LiveFlow::frameChanged, this, &ElementTable::refresh);
    connect(&workspace.selection, &Selection::changed, this, &ElementTable::followSelection);
}

void ElementTable::refresh() {
    if (isVisible()) {
        model_->refresh();
    }
}

void ElementTable::showEvent(QShowEvent* event) {
    SheetView::showEvent(event);
    model_->refresh();
    fitColumns();
    followSelection();
}

void ElementTable::paintEvent(QPaintEvent* event) {
    SheetView::paintEvent(event);
    if (model_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(Theme::colours().muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("There is nothing to list here."));
    }
}

std::vector<Id> ElementTable::selectedElements() const {
    std::vector<Id> ids;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            ids.push_back(model_->idAt(row));
        }
    }
    return ids;
}

void ElementTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    SheetView::selectionChanged(selected, deselected);
    if (!syncing_) {
        const QScopedValueRollback guard(syncing_, true);
        workspace_.selection.reveal(selectedElements());
    }
}

void ElementTable::followSelection() {
    if (syncing_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const auto isSelected = [this](int row) {
        return row < model_->rowCount() && workspace_.selection.contains(model_->idAt(row));
    };
    QItemSelection rows;
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (isSelected(row)) {
            const int first = row;
            while (isSelected(row + 1)) {
                ++row;
            }
            rows.select(model_->index(first, 0), model_->index(row, model_->columnCount() - 1));
        }
    }
    if (!rows.isEmpty()) {
        selectionModel()->setCurrentIndex(model_->index(rows.front().top(), std::max(0, currentIndex().column())),
                                          QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

} // namespace luciole::ui
