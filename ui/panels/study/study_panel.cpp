#include "ui/panels/study/study_panel.h"

#include "core/study/report/keyed.h"
#include "ui/common/widgets.h"
#include "ui/panels/study/alternative_list.h"
#include "ui/panels/study/conversion_offer.h"
#include "ui/panels/study/report_summary.h"
#include "ui/plots/chart_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>
#include <QScrollArea>
#include <QScrollBar>

namespace luciole::ui {
namespace {

using State = StudyRunner::State;

/// A study that takes a seed on the command line gets a field for it here.
std::vector<Option> optionsOf(const Study& study) {
    std::vector<Option> options = study.options;
    const auto algorithm = std::ranges::find(options, "population", &Option::key);
    if (algorithm != options.end()) {
        options.push_back({.key = "seed",
                           .kind = OptionKind::integer,
                           .label = Text::tr("Seed"),
                           .help = Text::tr("The same seed gives the same answer."),
                           .default_value = 1.0,
                           .min = 0,
                           .group = algorithm->group});
    }
    return options;
}

} // namespace

StudyPanel::StudyPanel(Workspace& workspace)
    : workspace_(workspace), chooser_(makeComboBox()), summary_(makeLabel({}, "caption", true)),
      offer_(new ConversionOffer(workspace, NetworkNeed::any)), formHolder_(makeColumn()), run_(makeButton({})),
      bar_(new QProgressBar), stage_(new ElidedLabel("caption")), rule_(new QFrame),
      result_(makeColumn(nullptr, {}, 3)), figures_(makeColumn(nullptr, {16, 0, 14, 0}, 3)),
      convergence_(new ChartView(workspace)), decision_(new QWidget), apply_(makeButton(tr("Apply"), "primary")) {
    setRole(chooser_, "title");
    setRole(rule_, "rule");
    chooser_->setAccessibleName(tr("Study"));
    for (const Study& study : studies()) {
        if (&study != studies().data() && study.family.english() != (&study - 1)->family.english()) {
            chooser_->insertSeparator(chooser_->count());
        }
        chooser_->addItem(workspace.wording().text(study.title), toQt(study.command));
    }
    run_->setObjectName("run");
    apply_->setObjectName("apply");
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress"));
    convergence_->setFixedHeight(140);
    QPushButton* discard = makeButton(tr("Discard"));
    discard->setObjectName("discard");
    QBoxLayout* decision = makeRow(decision_, {16, 8, 14, 12}, 8);
    decision->addWidget(apply_, 5);
    decision->addWidget(discard, 4);

    auto* content = new QWidget;
    QBoxLayout* column = makeColumn(nullptr, {16, 4, 14, 0}, 6);
    column->addWidget(chooser_);
    column->addWidget(summary_);
    column->addWidget(offer_);
    column->addLayout(formHolder_);
    for (QWidget* widget : std::initializer_list<QWidget*>{run_, bar_, stage_}) {
        column->addWidget(widget);
    }
    QBoxLayout* outer = makeColumn(content, {0, 0, 0, 6}, 10);
    result_->setContentsMargins(16, 0, 14, 0);
    outer->addLayout(column);
    outer->addWidget(rule_);
    outer->addLayout(result_);
    outer->addLayout(figures_);
    outer->addWidget(convergence_);
    outer->addStretch();
    QBoxLayout* whole = makeColumn(this, {}, 0);
    whole->addWidget(scroller_ = makeScroller(content), 1);
    whole->addWidget(decision_);

    connect(chooser_, &QComboBox::activated, this,
            [this] { showStudy(find_study(chooser_->currentData().toString().toStdString())); });
    connect(run_, &QPushButton::clicked, this, &StudyPanel::runOrStop);
    // Once hidden, these would hand the focus to a field of the form, which keeps Ctrl+Z for its own text.
    for (QPushButton* button : {apply_, discard}) {
        connect(button, &QPushButton::clicked, run_, qOverload<>(&QWidget::setFocus));
    }
    connect(apply_, &QPushButton::clicked, &workspace.studies, &StudyRunner::apply);
    connect(discard, &QPushButton::clicked, &workspace.studies, &StudyRunner::discard);
    connect(&workspace.studies, &StudyRunner::stateChanged, this, &StudyPanel::refresh);
    connect(&workspace.studies, &StudyRunner::progressed, this, &StudyPanel::showProgress);
    connect(&workspace.live, &LiveFlow::previewChanged, this,
            [this] { decision_->setVisible(isCurrent() && workspace_.studies.canApply()); });
    connect(&workspace.document, &Document::changed, this, [this] { run_->setEnabled(offer_->isMet()); });
    rerun_.setSingleShot(true);
    connect(&rerun_, &QTimer::timeout, this, [this] {
        if (!study_->follows_selection.empty() && isVisible()) {
            run();
        }
    });
    connect(&workspace.selection, &Selection::changed, this, &StudyPanel::followSelection);
    connect(&workspace.studies, &StudyRunner::stateChanged, this, [this] {
        const State state = workspace_.studies.state();
        if (isCurrent() && !study_->follows_selection.empty() &&
            (state == State::outdated || state == State::applied)) {
            if (state == State::applied) {
                workspace_.selection.set({});
            }
            rerun_.start();
        }
    });
    showStudy(workspace.studies.study() != nullptr ? *workspace.studies.study() : find_study("plan"));
}

void StudyPanel::showStudy(const Study& study) {
    if (workspace_.studies.study() != nullptr && workspace_.studies.study() != &study) {
        workspace_.studies.dismiss();
    }
    study_ = &study;
    if (!forms_.contains(study_)) {
        auto* form = forms_[study_] = new OptionForm(workspace_, optionsOf(study));
        formHolder_->addWidget(form);
        connect(form, &OptionForm::submitted, this, &StudyPanel::run);
        connect(form, &OptionForm::changed, this, &StudyPanel::followSettings);
        for (const Option& option : study.options) {
            if (!std::holds_alternative<std::monostate>(option.window_value)) {
                form->setValue(option.key, option.window_value);
            }
        }
    }
    for (const auto& [owner, form] : forms_) {
        form->setVisible(owner == study_);
    }
    chooser_->setCurrentIndex(chooser_->findData(toQt(study.command)));
    summary_->setText(workspace_.wording().text(study.summary));
    offer_->setNeed(study.needs);
    run_->setEnabled(offer_->isMet());
    if (!study.follows_selection.empty()) {
        followSelection();
        rerun_.start();
    } else if (const Bus* bus = workspace_.network().buses.find(workspace_.selection.current());
               bus != nullptr && study.command == "connect") {
        form().setValue("bus", std::vector<double>(1, bus->number));
    }
    refresh();
}

void StudyPanel::runOrStop() {
    if (workspace_.studies.state() == State::running) {
        workspace_.studies.stop();
    } else {
        run();
    }
}

std::pair<Settings, std::uint64_t> StudyPanel::chosenSettings() {
    Settings settings(study_->options);
    std::uint64_t seed = 1;
    for (const Option& option : form().settings().options()) {
        if (option.key == "seed") {
            seed = static_cast<std::uint64_t>(form().settings().integer(option.key));
        } else if (form().settings().applies(option)) {
            settings.set(option.key, form().settings().value(option.key)); // What is hidden has no say.
        }
    }
    return {std::move(settings), seed};
}

void StudyPanel::run() {
    if (offer_->isMet() && form().commit()) {
        const auto [settings, seed] = chosenSettings();
        workspace_.studies.start(*study_, settings, seed);
    }
}

void StudyPanel::followSettings() {
    if (!study_->follows_selection.empty()) {
        rerun_.start();
    } else if (isCurrent()) {
        const auto [settings, seed] = chosenSettings();
        workspace_.studies.expect(settings, seed);
    }
}

void StudyPanel::followSelection() {
    if (study_->follows_selection.empty() || !isVisible()) {
        return;
    }
    const Network& network = workspace_.network();
    const Id current = workspace_.selection.current();
    const OptionKind kind = item_with_key(study_->options, study_->follows_selection).kind;
    OptionValue wanted;
    if (kind == OptionKind::buses ? network.buses.contains(current) : network.branches.contains(current)) {
        wanted = std::vector<double>{static_cast<double>(kind == OptionKind::buses ? network.buses.at(current).number
                                                                                   : branch_number(network, current))};
    }
    if (wanted != form().settings().value(study_->follows_selection)) {
        form().setValue(study_->follows_selection, wanted);
    }
}

void StudyPanel::refresh() {
    if (workspace_.studies.refreshing()) {
        return;
    }
    const State state = isCurrent() ? workspace_.studies.state() : State::idle;
    const bool running = state == State::running;
    run_->setText(running ? tr("Stop") : state == State::idle || state == State::failed ? tr("Run") : tr("Run again"));
    setRole(run_, running || state == State::finished ? "secondary" : "primary");
    summary_->setVisible(state == State::idle || state == State::failed);
    bar_->setVisible(running);
    stage_->setVisible(running);
    rule_->setVisible(state != State::idle && !running);
    decision_->setVisible(isCurrent() && workspace_.studies.canApply());
    showResult();
    showProgress();
}

void StudyPanel::showResult() {
    clearLayout(result_);
    clearLayout(figures_);
    const StudyRunner& runner = workspace_.studies;
    if (!isCurrent()) {
        return;
    }
    if (runner.state() == State::failed) {
        result_->addWidget(makeLabel(runner.failure(), study_->follows_selection.empty() ? "bad" : "muted", true));
    } else if (runner.state() == State::outdated) {
        result_->addWidget(makeLabel(tr("The network has changed, so the result no longer holds."), "muted", true));
    } else if (runner.state() == State::settingsChanged) {
        result_->addWidget(makeLabel(tr("The settings have changed, so the result no longer holds."), "muted", true));
    } else if (const StudyRecord* record = runner.record()) {
        addReportGist(result_, record->report, workspace_.wording());
        if (const ReportTable* table = alternativesTable(record->report)) {
            if (runner.state() == State::finished) {
                result_->addWidget(
                    new AlternativeList(workspace_, *table, record->report.proposal.value_or(Changes())));
            } else if (!record->remedy.empty()) {
                result_->addWidget(makeLabel(
                    tr("The unit was built with this remedy: %1.").arg(workspace_.wording().text(record->remedy)), "",
                    true));
            }
            figures_->addWidget(
                makeLabel(tr("The answer, the figures and the plots are without any remedy."), "caption", true));
        }
        addReportFigures(figures_, record->report, workspace_.wording());
        if (record->loadScale != 1) {
            result_->addWidget(
                makeLabel(tr("Studied at %1 of the load.")
                              .arg(workspace_.wording().quantity(100 * record->loadScale, Unit::percent, 0)),
                          "warning", true));
        }
        if (runner.state() == State::applied) {
            result_->addWidget(makeLabel(tr("Applied. Undo takes it back."), "good", true));
        }
    }
    if (result_->count() > 0) { // Once laid out, on a small screen it may lie below the fold.
        QTimer::singleShot(30, this, [this] {
            const int room = scroller_->viewport()->height();
            const int shortfall = rule_->y() + std::max(200, std::min(result_->geometry().height(), room - 60)) - room;
            scroller_->verticalScrollBar()->setValue(std::max(scroller_->verticalScrollBar()->value(), shortfall));
        });
    }
}

void StudyPanel::showProgress() {
    const StudyRunner& runner = workspace_.studies;
    const Progress& progress = runner.progress();
    const Wording& wording = workspace_.wording();
    bar_->setRange(0, progress.fraction ? 1000 : 0);
    bar_->setValue(static_cast<int>(1000 * progress.fraction.value_or(0)));
    const QString stage = progress.stage.empty() ? tr("Working…") : wording.text(progress.stage);
    stage_->setText(progress.best ? stage + " · " + wording.quantity(progress.best->value, progress.best->unit)
                                  : stage);

    const bool plotted = isCurrent() && progress.best && runner.convergence().x.size() > 1 &&
                         (runner.state() == State::running || runner.record() != nullptr);
    convergence_->setVisible(plotted);
    if (plotted) {
        convergence_->setChart({.title = study_->progress_title,
                                .unit = progress.best->unit,
                                .x_label = Text::tr("Evaluations"),
                                .series = {runner.convergence()}});
    }
}

} // namespace luciole::ui
