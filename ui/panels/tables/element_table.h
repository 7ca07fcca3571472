#pragma once

#include "ui/panels/tables/element_table_model.h"

namespace luciole::ui {

/// The editable table of one kind of element, sharing the workspace's selection.
class ElementTable : public SheetView {
    Q_OBJECT

public:
    ElementTable(Workspace& workspace, ElementKind kind);

    void setFilter(const QString& filter) { model_->setFilter(filter); }

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void refresh();
    void followSelection();
    std::vector<Id> selectedElements() const;

    Workspace& workspace_;
    ElementTableModel* model_;
    bool syncing_ = false;
};

} // namespace luciole::ui
