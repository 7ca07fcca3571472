#include "ui/panels/status/problems_panel.h"

#include "ui/common/theme.h"

namespace luciole::ui {

QIcon iconOf(Severity severity) {
    return themedIcon(severity == Severity::error     ? "error"
                      : severity == Severity::warning ? "warning"
                                                      : "information");
}

ProblemsPanel::ProblemsPanel(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportMargins(10, 4, 10, 4);
    const auto goTo = [this](QListWidgetItem* item) {
        if (const auto index = static_cast<std::size_t>(row(item)); index < problems_.size()) {
            workspace_.selection.reveal(problems_[index].elements);
        }
    };
    connect(this, &QListWidget::itemClicked, this, goTo);
    connect(this, &QListWidget::itemActivated, this, goTo);
    connect(&workspace.live, &LiveFlow::frameChanged, this, &ProblemsPanel::refresh);
    refresh();
}

void ProblemsPanel::refresh() {
    const Frame& frame = workspace_.frame();
    problems_ = frame.solution ? frame.solution->flow.problems : Problems();
    const Problems& fromFile = workspace_.document.importWarnings();
    problems_.insert(problems_.end(), fromFile.begin(), fromFile.end());
    std::ranges::stable_sort(problems_, std::greater{}, &Problem::severity);

    clear();
    for (const Problem& problem : problems_) {
        addItem(new QListWidgetItem(iconOf(problem.severity), workspace_.wording().text(problem.message)));
    }
    if (problems_.empty()) {
        addItem(frame.solution ? tr("No problems: every bus is supplied, and no limit is passed.") : tr("Solving…"));
        item(0)->setFlags(Qt::ItemIsEnabled);
        item(0)->setForeground(Theme::colours().muted);
    }
    emit refreshed();
}

} // namespace luciole::ui
