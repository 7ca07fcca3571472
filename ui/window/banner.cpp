#include "ui/window/banner.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace luciole::ui {

Banner::Banner() : message_(makeLabel({}, "", true)), answers_(makeRow()) {
    setRole(this, "banner");
    QToolButton* close = makeIconButton("close", tr("Close this message"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    QBoxLayout* row = makeRow(this, {20, 5, 10, 5}, 8);
    row->addWidget(message_, 1);
    row->addLayout(answers_);
    row->addWidget(close);
    hide();
}

void Banner::offer(const QString& message, const std::vector<Answer>& answers) {
    message_->setText(message);
    clearLayout(answers_);
    for (const Answer& answer : answers) {
        QPushButton* button = makeButton(answer.label, answers_->count() == 0 ? "primary" : "");
        connect(button, &QPushButton::clicked, this, [this, action = answer.action] {
            hide();
            action();
        });
        answers_->addWidget(button);
    }
    show();
}

} // namespace luciole::ui
