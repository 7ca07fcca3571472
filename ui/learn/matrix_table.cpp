#include "ui/learn/matrix_table.h"

#include "ui/common/theme.h"

#include <QHeaderView>

namespace luciole::ui {

class MatrixTable::Model : public QAbstractTableModel {
public:
    Model(const Workspace& workspace, QObject* parent) : QAbstractTableModel(parent), workspace_(workspace) {}

    const MatrixView& matrix() const { return *matrix_; }

    /// While its shape stays the same, the view stays where it was scrolled to.
    void setMatrix(std::shared_ptr<const MatrixView> matrix) {
        const bool reshaped = matrix->cells.size() != matrix_->cells.size() || matrix->complex != matrix_->complex;
        if (reshaped) {
            beginResetModel();
        }
        matrix_ = std::move(matrix);
        double largest = 1e-9;
        for (const std::complex<double> cell : matrix_->cells) {
            largest = std::max(largest, std::abs(cell));
        }
        decimals_ = largest == 1 ? 0 : largest < 2 ? 4 : 2;
        if (reshaped) {
            endResetModel();
        }
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(matrix_->rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(matrix_->columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const auto& headings = orientation == Qt::Horizontal ? matrix_->columns : matrix_->rows;
        return role == Qt::DisplayRole && section < std::ssize(headings)
                   ? workspace_.wording().text(headings[section].label)
                   : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const std::complex<double> cell = matrix_->at(index.row(), index.column());
        const bool zero = std::abs(cell) < 1e-12;
        switch (role) {
        case Qt::DisplayRole: return zero ? "·" : text(cell);
        case copyRole: return text(cell);
        case Qt::TextAlignmentRole: return Qt::AlignCenter;
        case Qt::BackgroundRole: {
            const Selection& selection = workspace_.selection;
            const bool linked = selection.contains(matrix_->rows[index.row()].element) ||
                                selection.contains(matrix_->columns[index.column()].element);
            return linked ? withAlpha(Theme::colours().accent, zero ? 0.06 : 0.24)
                   : zero ? QVariant()
                          : Theme::colours().faint;
        }
        default: return {};
        }
    }

private:
    QString text(std::complex<double> cell) const {
        const Wording& wording = workspace_.wording();
        const QString real = wording.number(cell.real(), Unit::none, decimals_);
        return matrix_->complex ? real + (cell.imag() < 0 ? " − j" : " + j") +
                                      wording.number(std::abs(cell.imag()), Unit::none, decimals_)
                                : real;
    }

    const Workspace& workspace_;
    std::shared_ptr<const MatrixView> matrix_ = std::make_shared<MatrixView>();
    int decimals_ = 2;
};

MatrixTable::MatrixTable(Workspace& workspace)
    : SheetView(workspace.wording()), workspace_(workspace), model_(new Model(workspace, this)) {
    setModel(model_);
    setAccessibleName(tr("Matrix"));
    verticalHeader()->show();
    verticalHeader()->setHighlightSections(false);
    connect(&workspace.selection, &Selection::changed, viewport(), qOverload<>(&QWidget::update));
}

void MatrixTable::setMatrix(std::shared_ptr<const MatrixView> matrix) {
    const bool complex = matrix->complex;
    model_->setMatrix(std::move(matrix));
    horizontalHeader()->setDefaultSectionSize(
        fontMetrics().horizontalAdvance(complex ? "-000.00 + j000.00" : "-0,000.00") + 10);
    for (QWidget* part : {viewport(), horizontalHeader()->viewport(), verticalHeader()->viewport()}) {
        part->update();
    }
}

void MatrixTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    SheetView::currentChanged(current, previous);
    if (!current.isValid()) {
        return;
    }
    const Id first = model_->matrix().rows[current.row()].element;
    const Id second = model_->matrix().columns[current.column()].element;
    std::vector<Id> linked{first, second};
    for (const Branch& branch : workspace_.network().branches) {
        if (branch.closed && std::minmax(branch.from, branch.to) == std::minmax(first, second)) {
            linked.push_back(branch.id);
        }
    }
    workspace_.selection.reveal(linked);
}

} // namespace luciole::ui
