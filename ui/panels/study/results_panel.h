#pragma once

#include "ui/panels/tables/report_table_view.h"

class QListWidget;

namespace luciole::ui {

class ChartView;

/// The charts and tables of a report, one at a time, chosen from a list.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Workspace& workspace);

    /// Stays on the page of the same title, if the report has one.
    void setReport(Report report);
    bool hasPages() const { return !pages_.empty(); }
    ReportTableView& table() { return *table_; }

private:
    using Page = std::variant<const Chart*, const ReportTable*>;

    void showPage(int index);

    Workspace& workspace_;
    std::shared_ptr<Report> report_;
    std::vector<Page> pages_;
    QListWidget* list_;
    ChartView* chart_;
    ReportTableView* table_;
};

} // namespace luciole::ui
