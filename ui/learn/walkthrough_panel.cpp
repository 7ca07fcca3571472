#include "ui/learn/walkthrough_panel.h"

#include "ui/common/widgets.h"
#include "ui/learn/matrix_table.h"
#include "ui/panels/study/conversion_offer.h"
#include "ui/panels/time/player.h"
#include "ui/plots/chart_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QRegularExpression>
#include <QScrollArea>

#include <map>

namespace luciole::ui {
namespace {

QString withSubscripts(const QString& formula) {
    static const QRegularExpression subscript(R"(_\{([^}]*)\})");
    return formula.toHtmlEscaped().replace(subscript, "<sub>\\1</sub>");
}

} // namespace

WalkthroughPanel::WalkthroughPanel(Workspace& workspace)
    : PlaybackPanel(workspace, tr("Step")), kind_(makeComboBox()), title_(makeLabel({}, "heading", true)),
      explanation_(makeLabel({}, "muted", true)), formula_(makeLabel({}, "formula", true)),
      matrix_(new MatrixTable(workspace)), mismatch_(new ChartView(workspace)) {
    kind_->setObjectName("walkthrough");
    kind_->setAccessibleName(tr("Method to step through"));
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    kind_->addItems({tr("Backward/forward sweep"), tr("Y and Gauss-Seidel"), tr("BIBC matrix"), tr("BCBV matrix"),
                     tr("Newton's Jacobian")});
    formula_->setTextFormat(Qt::RichText);

    auto* story = new QWidget;
    QBoxLayout* lines = makeColumn(story, {}, 4);
    for (QLabel* label : {title_, formula_, explanation_}) {
        lines->addWidget(label);
    }
    lines->addWidget(new ConversionOffer(workspace, NetworkNeed::balanced));
    lines->addStretch();
    QBoxLayout* controls = makeRow();
    controls->addWidget(kind_);
    controls->addWidget(player(), 1);
    QBoxLayout* left = makeColumn(nullptr, {0, 4, 0, 0});
    left->addLayout(controls);
    left->addWidget(makeScroller(story), 1);
    QBoxLayout* row = makeRow(this, {18, 0, 4, 0}, 12);
    row->addLayout(left, 8);
    row->addWidget(matrix_, 9);
    row->addWidget(mismatch_, 4);

    connect(kind_, &QComboBox::activated, this, &WalkthroughPanel::restart);
}

void WalkthroughPanel::prepare() {
    walk_.reset();
    if (workspace().frame().network->properties.three_phase) {
        showAbsence({});
        return;
    }
    worker().run([network = workspace().frame().network, kind = static_cast<WalkthroughKind>(kind_->currentIndex())](
                     const std::stop_token& /*stop*/) { return walk_through(*network, kind); },
                 [this](Outcome<Walkthrough>& outcome) {
                     try {
                         walk_ = std::make_shared<Walkthrough>(outcome.take());
                         player()->setSteps(static_cast<int>(walk_->steps.size()),
                                            0.6 * static_cast<double>(walk_->steps.size()));
                         player()->setStep(0);
                         showStep(0);
                     } catch (const std::exception& error) {
                         showAbsence(explain(error));
                     }
                 });
}

void WalkthroughPanel::showAbsence(const QString& reason) {
    explanation_->setText(reason);
    player()->setEnabled(false);
    for (QWidget* part : std::initializer_list<QWidget*>{title_, formula_, matrix_, mismatch_}) {
        part->hide();
    }
}

void WalkthroughPanel::showStep(int index) {
    if (!walk_) {
        return;
    }
    const WalkthroughStep& step = walk_->steps[index];
    const Wording& wording = workspace().wording();
    title_->setText(wording.text(step.title));
    explanation_->setText(wording.text(step.explanation));
    formula_->setText(withSubscripts(wording.text(step.formula)) + (step.numbers.empty() ? "" : "<br>") +
                      withSubscripts(wording.text(step.numbers)));
    player()->setEnabled(true);
    for (QWidget* part : std::initializer_list<QWidget*>{title_, formula_, mismatch_}) {
        part->show();
    }
    matrix_->setVisible(step.matrix.has_value());
    if (step.matrix) {
        matrix_->setMatrix({walk_, &walk_->matrices[*step.matrix]});
    }

    // What is still to come is drawn in grey, so that the axes stay still.
    Series all{.style = SeriesStyle::points, .role = SeriesRole::baseline};
    for (const double mismatch : walk_->mismatch_pu) {
        all.x.push_back(static_cast<double>(all.x.size() + 1));
        all.y.push_back(std::max(mismatch, 1e-16));
    }
    const Series soFar{.style = SeriesStyle::points,
                       .x = {all.x.begin(), all.x.begin() + step.iterations_done},
                       .y = {all.y.begin(), all.y.begin() + step.iterations_done}};
    mismatch_->setChart({.title = Text::tr("Mismatch"),
                         .unit = Unit::pu,
                         .x_label = Text::tr("Iteration"),
                         .logarithmic = true,
                         .series = {all, soFar}});
    workspace().annotate(annotationAt(index));
}

Annotation WalkthroughPanel::annotationAt(int index) const {
    std::map<Id, double> voltages;
    std::map<Id, Quantity> currents;
    for (int earlier = 0; earlier <= index; ++earlier) {
        for (const auto& [bus, voltage] : walk_->steps[earlier].voltages) {
            voltages[bus] = voltage;
        }
        for (const auto& [branch, current] : walk_->steps[earlier].currents) {
            currents[branch] = current;
        }
    }
    return {.colouring = BusColouring{Text::tr("Voltage at this step"), Unit::pu, {voltages.begin(), voltages.end()}},
            .branchValues = {currents.begin(), currents.end()},
            .marked = walk_->steps[index].elements};
}

} // namespace luciole::ui
