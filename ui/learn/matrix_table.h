#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/document/workspace.h"
#include "ui/panels/tables/sheet_view.h"

namespace luciole::ui {

/// A matrix whose cells are linked to elements: a click selects them, and selecting them lights up their cells.
class MatrixTable : public SheetView {
    Q_OBJECT

public:
    explicit MatrixTable(Workspace& workspace);

    void setMatrix(std::shared_ptr<const MatrixView> matrix);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    class Model;

    Workspace& workspace_;
    Model* model_;
};

} // namespace luciole::ui
