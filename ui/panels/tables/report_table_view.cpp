#include "ui/panels/tables/report_table_view.h"

#include "core/study/report/report_text.h"
#include "ui/common/widgets.h"

#include <QHeaderView>

#include <numeric>

namespace luciole::ui {
namespace {

std::optional<double> numberIn(const Value& value) {
    if (const int* integer = std::get_if<int>(&value)) {
        return *integer;
    }
    const double* real = std::get_if<double>(&value);
    return real != nullptr && !std::isnan(*real) ? std::optional(*real) : std::nullopt;
}

} // namespace

class ReportTableView::Model : public QAbstractTableModel {
public:
    Model(const Wording& wording, QObject* parent) : QAbstractTableModel(parent), wording_(wording) {}

    const ReportTable& table() const { return *table_; }
    std::size_t sourceRow(int row) const { return order_[row]; }

    void setTable(std::shared_ptr<const ReportTable> table) {
        beginResetModel();
        table_ = std::move(table);
        order_.resize(table_->rows.size());
        std::iota(order_.begin(), order_.end(), 0);
        shown_.clear();
        for (std::size_t i = 0; i < table_->columns.size(); ++i) {
            if (!table_->columns[i].label.empty()) {
                shown_.push_back({i, std::ranges::any_of(table_->rows, [i](const Row& row) {
                                      return numberIn(row.cells[i]).has_value();
                                  })});
            }
        }
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(order_.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(shown_.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= columnCount({})) {
            return {};
        }
        if (role == Qt::TextAlignmentRole) {
            return static_cast<int>(Qt::AlignVCenter | (shown_[section].numeric ? Qt::AlignRight : Qt::AlignLeft));
        }
        const Column& column = table_->columns[shown_[section].index];
        return role == Qt::DisplayRole ? QVariant(wording_.heading(wording_.text(column.label), column.unit))
                                       : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Column& column = table_->columns[shown_[index.column()].index];
        const Value& value = table_->rows[order_[index.row()]].cells[shown_[index.column()].index];
        if (role == copyRole && std::holds_alternative<double>(value)) {
            return wording_.editable(std::get<double>(value), column.unit);
        }
        if (role == Qt::DisplayRole || role == copyRole || role == Qt::ToolTipRole) {
            constexpr qsizetype longText = 50;
            const QString text = toQt(cell_text(value, column, wording_.formatter()));
            return role != Qt::ToolTipRole ? text : text.size() > longText ? plainTip(text) : QString();
        }
        return role == Qt::TextAlignmentRole ? headerData(index.column(), Qt::Horizontal, role) : QVariant();
    }

    void sort(int section, Qt::SortOrder order) override {
        if (section < 0 || section >= columnCount({})) {
            return;
        }
        const std::size_t i = shown_[section].index;
        const auto key = [&](std::size_t row) {
            const Value& value = table_->rows[row].cells[i];
            return std::pair(numberIn(value),
                             shown_[section].numeric ? "" : cell_text(value, table_->columns[i], wording_.formatter()));
        };
        beginResetModel();
        std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
            return order == Qt::AscendingOrder ? key(a) < key(b) : key(b) < key(a);
        });
        endResetModel();
    }

private:
    struct Shown {
        std::size_t index;
        bool numeric;
    };

    const Wording& wording_;
    std::shared_ptr<const ReportTable> table_ = std::make_shared<ReportTable>();
    std::vector<std::size_t> order_;
    std::vector<Shown> shown_;
};

ReportTableView::ReportTableView(Workspace& workspace)
    : SheetView(workspace.wording()), workspace_(workspace), model_(new Model(workspace.wording(), this)) {
    setModel(model_);
    setAccessibleName(tr("Table"));
    setSelectionBehavior(SelectRows);
    setSortingEnabled(true);
    contents = [this] { return model_->table(); };
}

void ReportTableView::setTable(std::shared_ptr<const ReportTable> table) {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setAccessibleName(workspace_.wording().text(table->title));
    model_->setTable(std::move(table));
    fitColumns();
}

void ReportTableView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    SheetView::currentChanged(current, previous);
    if (!current.isValid() || current.row() == previous.row()) {
        return;
    }
    const std::size_t index = model_->sourceRow(current.row());
    const Row row = model_->table().rows[index]; // A copy, as selecting may replace the table.
    if (row.proposal) {
        workspace_.studies.propose(*row.proposal);
    }
    if (row.hour) {
        workspace_.live.setHour(row.hour);
    }
    if (row.element != Id::none) {
        workspace_.selection.reveal({row.element});
    }
    emit rowPicked(index);
}

} // namespace luciole::ui
