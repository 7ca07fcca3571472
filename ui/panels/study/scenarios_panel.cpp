#include "ui/panels/study/scenarios_panel.h"

#include "core/study/whatif/scenarios_study.h"
#include "ui/common/widgets.h"
#include "ui/panels/tables/report_table_view.h"
#include "ui/plots/chart_view.h"

#include <QBoxLayout>
#include <QInputDialog>

namespace luciole::ui {

ScenariosPanel::ScenariosPanel(Workspace& workspace)
    : workspace_(workspace), editor_(workspace.scenarios), ordinaryButtons_(new QWidget),
      recordingButtons_(new QWidget), recordingHint_(makeLabel({}, "heading", true)),
      absence_(makeLabel(
          tr("A scenario is a named set of changes, saved with the network: a winter peak, a new customer, a plan. "
             "Make one from your next edits, or from a previewed plan or the load slider."),
          "muted", true)),
      table_(new ReportTableView(workspace)), chart_(new ChartView(workspace)) {
    absence_->setAlignment(Qt::AlignCenter);
    absence_->setMargin(30);
    QBoxLayout* ordinary = makeRow(ordinaryButtons_);
    create_ = addButton(ordinary, "new-scenario", {}, [this] { create(); });
    baseline_ =
        addButton(ordinary, "baseline-scenario", tr("Use as baseline"), [this] { editor_.setBaseline(current_); });
    needScenario_ = {addButton(ordinary, "edit-scenario", tr("Edit"), [this] { editor_.reopen(current_); }),
                     addButton(ordinary, "rename-scenario", tr("Rename"), [this] { rename(); }),
                     addButton(ordinary, "apply-scenario", tr("Apply"), [this] { editor_.apply(current_); }),
                     addButton(ordinary, "delete-scenario", tr("Delete"), [this] { editor_.remove(current_); })};
    ordinary->addStretch();
    plot_ = addButton(ordinary, "plot-scenarios", {}, [this] {
        chartIndex_ = 1 - chartIndex_;
        showReport();
    });
    QBoxLayout* recording = makeRow(recordingButtons_);
    setRole(addButton(recording, "finish-scenario", tr("Done"), [this] { editor_.finish(); }), "primary");
    addButton(recording, "cancel-scenario", tr("Cancel"), [this] { editor_.cancel(); });
    recording->addWidget(recordingHint_, 1);

    QBoxLayout* body = makeRow(nullptr, {}, 8);
    body->addWidget(table_, 3);
    body->addWidget(chart_, 2);
    body->addWidget(absence_, 1);
    QBoxLayout* column = makeColumn(this, {16, 4, 8, 0}, 2);
    column->addWidget(ordinaryButtons_);
    column->addWidget(recordingButtons_);
    column->addLayout(body, 1);

    connect(table_, &ReportTableView::rowPicked, this, [this](std::size_t row) {
        const Table<Scenario>& scenarios = workspace_.network().scenarios;
        current_ = row >= 1 && row <= scenarios.size() ? scenarios[row - 1].id : Id::none;
        editor_.preview(current_);
        showButtons();
    });
    connect(&workspace.document, &Document::changed, this, &ScenariosPanel::compare);
    connect(&editor_, &ScenarioEditor::changed, this, &ScenariosPanel::compare);
    connect(&workspace.live, &LiveFlow::previewChanged, this, &ScenariosPanel::showButtons);
    connect(&workspace.live, &LiveFlow::conditionsChanged, this, &ScenariosPanel::showButtons);
}

QPushButton* ScenariosPanel::addButton(QLayout* row, const char* name, const QString& text,
                                       const std::function<void()>& action) {
    QPushButton* button = makeButton(text, "compact");
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, action);
    row->addWidget(button);
    return button;
}

QString ScenariosPanel::askName(const QString& suggestion) {
    return QInputDialog::getText(this, tr("Scenario"), tr("Name"), QLineEdit::Normal, suggestion).simplified();
}

void ScenariosPanel::create() {
    const QString name = askName(tr("Scenario %1").arg(workspace_.network().scenarios.size() + 1));
    if (!name.isEmpty() && editor_.showsSomethingToKeep()) {
        editor_.keepWhatIsShown(name);
    } else if (!name.isEmpty()) {
        editor_.record(name);
    }
}

void ScenariosPanel::rename() {
    const Id id = current_;
    if (const QString name = askName(toQt(workspace_.network().scenarios.at(id).name)); !name.isEmpty()) {
        editor_.rename(id, name);
    }
}

void ScenariosPanel::compare() {
    solver_.abandon();
    if (!isVisible()) {
        return;
    }
    showButtons();
    table_->setEnabled(false); // Until it is of the network as it now is.
    chart_->setChart({});
    solver_.run(
        [network = editor_.baseNetwork(), baseline = editor_.baseline()](const std::stop_token& stop) {
            return network->scenarios.empty() ? Report() : compare_scenarios(*network, baseline, stop);
        },
        [this](Outcome<Report>& outcome) {
            try {
                report_ = outcome.take();
            } catch (const std::exception& error) {
                report_ = {};
                emit workspace_.notice(explain(error));
            }
            showReport();
        });
}

void ScenariosPanel::showReport() {
    const bool any = !report_.tables.empty();
    absence_->setVisible(!any);
    table_->setVisible(any);
    chart_->setVisible(any);
    if (any) {
        auto table = std::make_shared<ReportTable>(report_.tables.front());
        const Table<Scenario>& scenarios = editor_.baseNetwork()->scenarios;
        Value& name =
            table->rows[scenarios.contains(editor_.baseline()) ? scenarios.row_of(editor_.baseline()) + 1 : 0].cells[0];
        name = Text::tr("%1 (baseline)").arg(std::get<Text>(name));
        table_->setTable(table);
        table_->setEnabled(!editor_.recording());
        chart_->setChart(report_.charts[chartIndex_]);
    }
    showButtons();
}

void ScenariosPanel::showButtons() {
    const Table<Scenario>& scenarios = workspace_.network().scenarios;
    current_ = editor_.previewed();
    ordinaryButtons_->setVisible(!editor_.recording());
    recordingButtons_->setVisible(editor_.recording());
    recordingHint_->setText(
        tr("Edit the network and set the load as “%1” should have them, then press Done.").arg(editor_.recordedName()));
    create_->setText(editor_.showsSomethingToKeep() ? tr("Keep what is shown…") : tr("New scenario…"));
    plot_->setText(chartIndex_ == 0 ? tr("Plot losses") : tr("Plot voltages"));
    plot_->setVisible(!scenarios.empty());
    baseline_->setEnabled(current_ != editor_.baseline());
    for (QPushButton* button : needScenario_) {
        button->setEnabled(scenarios.contains(current_));
    }
}

} // namespace luciole::ui
