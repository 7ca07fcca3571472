#include "ui/panels/study/results_panel.h"

#include "core/study/report/report_text.h"
#include "ui/common/widgets.h"
#include "ui/plots/chart_view.h"

#include <QBoxLayout>
#include <QListWidget>

namespace luciole::ui {
namespace {

ReportTable tableOf(const Problems& problems) {
    ReportTable table{.title = Text::tr("Problems"),
                      .columns = {{{}, Text::tr("Severity")}, {{}, Text::tr("Problem")}}};
    for (const Problem& problem : problems) {
        table.rows.push_back({{severity_name(problem.severity), problem.message},
                              problem.elements.empty() ? Id::none : problem.elements[0]});
    }
    return table;
}

} // namespace

ResultsPanel::ResultsPanel(Workspace& workspace)
    : workspace_(workspace), list_(makePageList(tr("Charts and tables of the result"))),
      chart_(new ChartView(workspace)), table_(new ReportTableView(workspace)) {

    QBoxLayout* row = makeRow(this, {10, 2, 4, 0}, 10);
    QPushButton* exportButton = makeButton(tr("Export…"), "link");
    exportButton->setObjectName("export-page");
    QBoxLayout* pages = makeColumn(nullptr, {0, 0, 0, 4}, 2);
    pages->addWidget(list_, 1);
    pages->addWidget(exportButton);
    row->addLayout(pages);
    connect(exportButton, &QPushButton::clicked, this, [this] {
        if (chart_->isVisible()) {
            exportArtwork(window(), chart_->artwork());
        } else {
            table_->exportContents();
        }
    });
    row->addWidget(chart_, 1);
    row->addWidget(table_, 1);
    connect(list_, &QListWidget::currentRowChanged, this, &ResultsPanel::showPage);
}

void ResultsPanel::setReport(Report report) {
    // Whoever looks at the first chart wants whatever now comes first.
    const bool onFirstChart = list_->currentRow() == 0 && chart_->isVisibleTo(this);
    const bool sameStudy = report_ && report_->title.english() == report.title.english();
    const QString wanted =
        list_->currentItem() != nullptr && !onFirstChart && sameStudy ? list_->currentItem()->text() : QString();
    list_->clear();
    pages_.clear();
    report_ = std::make_shared<Report>(std::move(report));
    report_->tables.push_back(tableOf(report_->problems));
    const auto add = [this](const auto& page) {
        pages_.emplace_back(&page);
        list_->addItem(workspace_.wording().text(page.title));
    };
    std::ranges::for_each(report_->charts, add);
    for (const ReportTable& table : report_->tables) {
        if (!table.title.empty() && !table.rows.empty()) {
            add(table);
        }
    }
    const QList<QListWidgetItem*> same = list_->findItems(wanted, Qt::MatchExactly);
    list_->setCurrentRow(same.isEmpty() ? 0 : list_->row(same.front()));
}

void ResultsPanel::showPage(int index) {
    if (index < 0 || index >= std::ssize(pages_)) {
        return;
    }
    const auto* const* chart = std::get_if<const Chart*>(&pages_[index]);
    (chart != nullptr ? static_cast<QWidget*>(table_) : chart_)->hide();
    if (chart != nullptr) {
        chart_->setChart(**chart);
        chart_->show();
    } else {
        table_->setTable({report_, std::get<const ReportTable*>(pages_[index])});
        table_->show();
    }
}

} // namespace luciole::ui
