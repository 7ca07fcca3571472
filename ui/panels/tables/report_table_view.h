#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/tables/sheet_view.h"

namespace luciole::ui {

/// A table of a report. A click on a row selects its element and previews its proposal.
class ReportTableView : public SheetView {
    Q_OBJECT

public:
    explicit ReportTableView(Workspace& workspace);

    void setTable(std::shared_ptr<const ReportTable> table);

signals:
    /// Into the table's rows, however they are sorted.
    void rowPicked(std::size_t row);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    class Model;

    Workspace& workspace_;
    Model* model_;
};

} // namespace luciole::ui
