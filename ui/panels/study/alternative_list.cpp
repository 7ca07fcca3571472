#include "ui/panels/study/alternative_list.h"

#include "core/study/report/report_text.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QRadioButton>

namespace luciole::ui {
namespace {

/// A radio button's own text cannot wrap.
class ChoiceLabel : public QLabel {
public:
    ChoiceLabel(const QString& text, QRadioButton* button) : button_(button) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setText(text);
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { button_->click(); }

private:
    QRadioButton* button_;
};

} // namespace

AlternativeList::AlternativeList(Workspace& workspace, const ReportTable& table, const Changes& own) {
    const Wording& wording = workspace.wording();
    QBoxLayout* column = makeColumn(this, {0, 2, 0, 6}, 5);
    column->addWidget(makeLabel(wording.text(table.title), "heading", true));
    const auto add = [&](const QString& name, const QString& figure, const Changes& changes) {
        auto* button = new QRadioButton(this);
        button->setAccessibleName(name);
        button->setChecked(workspace.studies.isProposing(changes));
        QBoxLayout* row = makeRow(nullptr, {}, 4);
        row->addWidget(button, 0, Qt::AlignTop);
        row->addWidget(new ChoiceLabel(name, button), 1);
        row->addWidget(makeLabel(figure, "muted"), 0, Qt::AlignTop);
        column->addLayout(row);
        connect(button, &QRadioButton::clicked, this, [&workspace, changes] { workspace.studies.propose(changes); });
        connect(
            &workspace.live, &LiveFlow::previewChanged, button,
            [&workspace, button, changes] {
                if (workspace.studies.isProposing(changes)) {
                    button->setChecked(true);
                }
            },
            Qt::QueuedConnection);
    };
    add(tr("None: as it was asked for"), {}, own);
    for (const Row& row : table.rows) {
        const auto cell = [&](std::size_t index) {
            const Column& heading = table.columns[index];
            return toQt(figure_text({{}, {}, row.cells[index], heading.unit, heading.decimals}, wording.formatter()));
        };
        add(wording.text(std::get<Text>(row.cells[0])), cell(1), *row.proposal);
    }
}

} // namespace luciole::ui
