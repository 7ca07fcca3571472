#pragma once

#include "ui/document/workspace.h"
#include "ui/editing/readings.h"
#include "ui/panels/tables/sheet_view.h"

#include <QAbstractTableModel>

namespace luciole::ui {

/// The elements of one kind, one to a row: what names them, their results, then their values.
class ElementTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Where a cell of a choice gives the list to choose from.
    static constexpr int choicesRole = copyRole + 1;

    ElementTableModel(Workspace& workspace, ElementKind kind, QObject* parent);

    Id idAt(int row) const { return rows_[row]; }
    /// Keeps the rows that contain the words in some column or, for "> 100" or "< 0.95", whose number in the
    /// sorted column is so.
    void setFilter(const QString& filter);
    /// Follows the workspace. Rows keep their order while values change, so that none moves under the user's hands.
    void refresh();
    /// As one undo step, or not at all. Cells of results are passed over.
    void paste(const Block& block, int row, int column);
    ReportTable contents() const;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

private:
    /// A property, or a reading, or with neither the number of a branch.
    struct Field {
        QString label;
        Unit unit = Unit::none;
        const Property* property = nullptr;
        const Reading* reading = nullptr;

        bool operator==(const Field&) const = default;
    };

    std::vector<Id> allElements() const;
    std::vector<Field> columnsFor(const std::vector<Id>& elements) const;
    void rebuild();
    QVariant valueOf(Id id, const Field& field) const;
    QString textOf(Id id, const Field& field, bool exact) const;
    bool passesFilter(Id id) const;

    Workspace& workspace_;
    ElementKind kind_;
    PropertyList properties_;
    std::vector<Reading> readings_;
    std::vector<Id> elements_;
    std::vector<Id> rows_;
    std::vector<Field> columns_;
    QString filter_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace luciole::ui
