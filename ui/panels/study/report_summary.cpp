#include "ui/panels/study/report_summary.h"

#include "core/study/report/report_text.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace luciole::ui {
namespace {

void addPair(QBoxLayout* column, const QString& name, const QString& value, const char* nameRole) {
    constexpr int longValue = 24;
    QLabel* right = makeLabel(value, "", value.size() > longValue);
    right->setAlignment(Qt::AlignRight | Qt::AlignTop);
    right->setTextInteractionFlags(Qt::TextSelectableByMouse);
    right->setFocusPolicy(Qt::NoFocus);
    QLabel* left = makeLabel(name, nameRole, true);
    left->setAlignment(Qt::AlignTop);
    QBoxLayout* row = makeRow();
    row->addWidget(left, 1);
    row->addWidget(right, value.size() > longValue ? 1 : 0);
    column->addLayout(row);
}

void addTable(QBoxLayout* column, const ReportTable& table, const Wording& wording) {
    for (const Row& row : table.rows) {
        QStringList cells;
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            const Column& heading = table.columns[i];
            if (const QString text =
                    toQt(figure_text({{}, {}, row.cells[i], heading.unit, heading.decimals}, wording.formatter()));
                !heading.label.empty() && !text.isEmpty()) {
                // A bare count needs its heading to mean anything.
                cells << (std::holds_alternative<int>(row.cells[i]) ? text + ' ' + wording.text(heading.label).toLower()
                                                                    : text);
            }
        }
        addPair(column, cells.value(0), cells.mid(1).join(" · "), "");
    }
}

/// The first few of that severity. The table of problems has them all.
void addProblems(QBoxLayout* column, const Report& report, Severity severity, const Wording& wording) {
    const char* role = severity == Severity::error ? "bad" : severity == Severity::warning ? "warning" : "caption";
    int room = 4;
    for (const Problem& problem : report.problems) {
        if (problem.severity == severity && room-- > 0) {
            column->addWidget(makeLabel(wording.text(problem.message), role, true));
        }
    }
}

} // namespace

const ReportTable* sideTable(const Report& report) {
    constexpr std::size_t mostRows = 14;
    const auto first =
        std::ranges::find_if(report.tables, [](const ReportTable& table) { return !table.title.empty(); });
    if (first == report.tables.end() || first->rows.empty() || first->rows.size() > mostRows) {
        return nullptr;
    }
    // Only steps to take, named in words, read well without headings.
    const Value& name = first->rows.front().cells.front();
    const auto shown = std::ranges::count_if(first->columns, [](const Column& each) { return !each.label.empty(); });
    return shown <= 3 && std::holds_alternative<Text>(name) ? &*first : nullptr;
}

void addReportGist(QBoxLayout* column, const Report& report, const Wording& wording) {
    column->addWidget(makeLabel(wording.text(report.title), "heading", true));
    if (!report.verdict.empty()) {
        column->addWidget(makeLabel(wording.text(report.verdict),
                                    !report.answered ? "bad"
                                    : report.says_no ? "warning"
                                                     : "good",
                                    true));
        column->addSpacing(4);
    }
    // Above the steps, so that nobody applies them without having seen these.
    addProblems(column, report, Severity::error, wording);
    addProblems(column, report, Severity::warning, wording);
    if (const ReportTable* table = sideTable(report)) {
        addTable(column, *table, wording);
    }
}

void addReportFigures(QBoxLayout* column, const Report& report, const Wording& wording) {
    for (const Figure& figure : report.figures) {
        if (!figure.label.empty() && !std::holds_alternative<std::monostate>(figure.value)) {
            addPair(column, wording.text(figure.label), toQt(figure_text(figure, wording.formatter())), "muted");
        }
    }
    addProblems(column, report, Severity::note, wording);
}

} // namespace luciole::ui
