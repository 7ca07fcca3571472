#include "ui/window/details_tabs.h"

#include "ui/common/widgets.h"
#include "ui/learn/search_panel.h"
#include "ui/learn/walkthrough_panel.h"
#include "ui/panels/status/problems_panel.h"
#include "ui/panels/study/report_summary.h"
#include "ui/panels/study/results_panel.h"
#include "ui/panels/study/scenarios_panel.h"
#include "ui/panels/tables/element_table.h"
#include "ui/panels/time/profiles_panel.h"
#include "ui/plots/flow_plots.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>

namespace luciole::ui {

DetailsTabs::DetailsTabs(Workspace& workspace)
    : workspace_(workspace), filter_(new QLineEdit), equipment_(new QWidget), problems_(new ProblemsPanel(workspace)),
      results_(new ResultsPanel(workspace)) {
    tabBar()->setAccessibleName(tr("Plots and tables"));
    addTab(new FlowPlots(workspace), tr("Plots"));
    addTab(new ElementTable(workspace, elementKind<Bus>), pluralName(elementKind<Bus>));
    addTab(new ElementTable(workspace, elementKind<Branch>), pluralName(elementKind<Branch>));
    addEquipmentTab();
    addTab(new ProfilesPanel(workspace), tr("Profiles"));
    addTab(new ScenariosPanel(workspace), tr("Scenarios"));
    addTab(problems_, tr("Problems"));
    setTabVisible(addTab(results_, tr("Study result")), false);
    setTabVisible(addTab(new WalkthroughPanel(workspace), tr("Step by step")), false);
    setTabVisible(addTab(new SearchPanel(workspace), tr("Search")), false);

    filter_->setObjectName("filter");
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter"));
    filter_->setToolTip(
        plainTip(tr("Type a number or part of a name. Or sort by a column, then type a bound such as “< 0.95”.")));
    filter_->setClearButtonEnabled(true);
    filter_->setFixedWidth(fontMetrics().averageCharWidth() * 18);
    auto* corner = new QWidget;
    QBoxLayout* row = makeRow(corner, {0, 2, 10, 1});

    row->addWidget(filter_);
    setCornerWidget(corner);

    connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (ElementTable* table : findChildren<ElementTable*>()) {
            table->setFilter(text);
        }
    });
    connect(this, &QTabWidget::currentChanged, this, &DetailsTabs::showCorner);
    connect(problems_, &ProblemsPanel::refreshed, this, [this] {
        const std::size_t count = problems_->problemCount();
        const QString title = count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count);
        if (tabText(indexOf(problems_)) != title) {
            setTabText(indexOf(problems_), title);
        }
    });
    connect(&workspace.studies, &StudyRunner::stateChanged, this, &DetailsTabs::showStudyResult);
    showCorner();
    showStudyResult();
}

void DetailsTabs::addEquipmentTab() {
    const std::vector<ElementKind> kinds = equipmentKinds();
    QListWidget* list = makePageList(tr("Kind of equipment"));
    auto* tables = new QStackedWidget;
    for (const ElementKind kind : kinds) {
        list->addItem(pluralName(kind));
        tables->addWidget(new ElementTable(workspace_, kind));
    }
    list->setCurrentRow(0);
    QBoxLayout* row = makeRow(equipment_, {10, 2, 0, 0}, 10);
    row->addWidget(list);
    row->addWidget(tables, 1);
    addTab(equipment_, tr("Equipment"));
    const auto offerRareKinds = [this, list, kinds] {
        const Network& network = workspace_.network();
        for (const auto& [kind, any] : {std::pair(elementKind<ThreeWinding>, !network.three_windings.empty()),
                                        std::pair(elementKind<Battery>, !network.batteries.empty())}) {
            const auto row = static_cast<int>(std::ranges::find(kinds, kind) - kinds.begin());
            list->setRowHidden(row, !any);
            if (!any && list->currentRow() == row) {
                list->setCurrentRow(0);
            }
        }
        list->updateGeometry();
    };
    offerRareKinds();
    connect(&workspace_.document, &Document::changed, this, offerRareKinds);
    connect(list, &QListWidget::currentRowChanged, tables, &QStackedWidget::setCurrentIndex);
    connect(&workspace_.selection, &Selection::changed, this, [this, list, kinds] {
        const auto kind = std::ranges::find(kinds, kindOf(workspace_.network(), workspace_.selection.current()));
        if (kind != kinds.end()) {
            list->setCurrentRow(static_cast<int>(kind - kinds.begin()));
        }
    });
}

void DetailsTabs::showCorner() {

    filter_->clear();
    filter_->setVisible(currentWidget() == equipment_ || qobject_cast<ElementTable*>(currentWidget()) != nullptr);
}

void DetailsTabs::showWalkthrough() {
    showForLearning(findChild<WalkthroughPanel*>(), findChild<SearchPanel*>());
}

void DetailsTabs::showSearch() {
    showForLearning(findChild<SearchPanel*>(), findChild<WalkthroughPanel*>());
}

/// One at a time, to leave room for the other tabs.
void DetailsTabs::showForLearning(QWidget* panel, QWidget* other) {
    setTabVisible(indexOf(panel), true);
    setCurrentWidget(panel);
    setTabVisible(indexOf(other), false);
}

void DetailsTabs::showProblems() {
    setCurrentWidget(problems_);
}

void DetailsTabs::showStudyResult() {
    if (workspace_.studies.refreshing()) {
        return;
    }
    const StudyRecord* record = workspace_.studies.record();
    const bool fresh = workspace_.studies.state() == StudyRunner::State::finished;
    if (record != nullptr && (fresh || !results_->hasPages())) {
        results_->setReport(record->report);
    }
    const bool shown = record != nullptr && results_->hasPages();
    if (!shown && currentWidget() == results_) {
        setCurrentIndex(0);
    }
    setTabVisible(indexOf(results_), shown);
    // A plan that the side panel tells in full is better followed on the plots of before and after.
    if (shown && fresh && (!record->report.charts.empty() || sideTable(record->report) == nullptr)) {
        setCurrentWidget(results_);
    }
}

} // namespace luciole::ui
