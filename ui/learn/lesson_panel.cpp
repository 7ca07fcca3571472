#include "ui/learn/lesson_panel.h"

#include "ui/common/widgets.h"
#include "ui/learn/lesson_files.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTextDocument>

namespace luciole::ui {
namespace {

/// Without the fonts that Qt would fix in it, so that it follows the theme, and without any HTML of its own.
QString richText(const std::string& markdown) {
    QTextDocument document;
    document.setMarkdown(toQt(markdown), QTextDocument::MarkdownNoHTML);
    QString html = document.toHtml();
    static const QRegularExpression fonts(R"(font-(family|size):[^;]*;)");
    static const QRegularExpression heading(R"((</?)h[1-6])");
    return html.remove(fonts)
        .replace(heading, "\\1p")
        .replace("-qt-list-indent: 1;", "-qt-list-indent: 0; margin-left: 20px;");
}

} // namespace

LessonPanel::LessonPanel(Workspace& workspace)
    : workspace_(workspace), title_(makeLabel({}, "title", true)), text_(makeLabel({}, "", true)),
      questions_(makeColumn(nullptr, {}, 4)), verdict_(makeLabel({}, "", true)),
      check_(makeButton(tr("Check my answer"), "primary")), next_(makeButton(tr("Next lesson"), "primary")) {
    text_->setTextFormat(Qt::RichText);
    check_->setObjectName("check");
    verdict_->setObjectName("verdict");
    QPushButton* again = makeButton(tr("Start again"));

    auto* content = new QWidget;
    QBoxLayout* column = makeColumn(content, {16, 10, 14, 6}, 8);
    column->addWidget(title_);
    column->addWidget(text_);
    column->addLayout(questions_);
    column->addStretch();
    QBoxLayout* buttons = makeRow();
    for (QPushButton* button : {check_, next_}) {
        buttons->addWidget(button, 1);
    }
    buttons->addWidget(again);
    QBoxLayout* foot = makeColumn(nullptr, {16, 6, 14, 12}, 8);
    foot->addWidget(verdict_);
    foot->addLayout(buttons);
    QBoxLayout* whole = makeColumn(this, {}, 0);
    whole->addWidget(makeScroller(content), 1);
    whole->addLayout(foot);

    connect(check_, &QPushButton::clicked, this, &LessonPanel::check);
    connect(next_, &QPushButton::clicked, this, [this] { emit lessonRequested(nextFile_); });
    connect(again, &QPushButton::clicked, this, [this] { emit lessonRequested(workspace_.lesson()->file); });
    connect(&workspace, &Workspace::lessonChanged, this, &LessonPanel::showLesson);
    connect(&workspace.document, &Document::changed, this, [this](bool electrical) {
        if (electrical) {
            marker_.abandon();
            showVerdict(false, {});
        }
    });
    showLesson();
}

void LessonPanel::showLesson() {
    marker_.abandon();
    clearLayout(questions_);
    answers_.clear();
    showVerdict(false, {});
    if (!workspace_.lesson()) {
        return;
    }
    const Lesson& lesson = workspace_.lesson()->lesson;
    title_->setText(toQt(lesson.title));
    text_->setText(richText(lesson.text));
    for (const Question& question : lesson.questions) {
        auto* answer = answers_.emplace_back(new QLineEdit);
        answer->setObjectName(QString("answer-%1").arg(answers_.size()));
        answer->setAccessibleName(toQt(question.text));
        connect(answer, &QLineEdit::returnPressed, this, &LessonPanel::check);
        questions_->addWidget(makeLabel(toQt(question.text), "heading", true));
        questions_->addWidget(answer);
    }
    const QList<LessonEntry> course = builtInLessons();
    const auto here = std::ranges::find(course, workspace_.lesson()->file, &LessonEntry::file);
    nextFile_ = course.end() - here > 1 ? (here + 1)->file : QString();
}

void LessonPanel::check() {
    if (workspace_.live.preview()) {
        showVerdict(false, tr("The diagram shows a preview. Apply or discard it first."));
        return;
    }
    std::vector<std::optional<double>> answers;
    try {
        for (const QLineEdit* answer : answers_) {
            answers.push_back(answer->text().trimmed().isEmpty()
                                  ? std::nullopt
                                  : std::optional(Wording().parse(answer->text(), Unit::none)));
        }
    } catch (const InputError& error) {
        showVerdict(false, explain(error));
        return;
    }
    marker_.abandon();
    marker_.run(
        [taught = *workspace_.lesson(), attempt = workspace_.document.snapshot(),
         answers](const std::stop_token& stop) {
            return mark(taught.lesson, *taught.start, *attempt, answers, {.stop = stop});
        },
        [this](Outcome<Marking>& outcome) {
            try {
                const Marking marking = outcome.take();
                showVerdict(marking.passed(), marking.passed()
                                                  ? tr("Well done!") + ' ' + toQt(workspace_.lesson()->lesson.success)
                                                  : workspace_.wording().text(marking.remarks.front()));
            } catch (const std::exception& error) {
                showVerdict(false, explain(error));
            }
        });
}

void LessonPanel::showVerdict(bool passed, const QString& words) {
    verdict_->setText(words);
    verdict_->setVisible(!words.isEmpty());
    setRole(verdict_, passed ? "passed" : "failed");
    next_->setVisible(passed && !nextFile_.isEmpty());
    check_->setVisible(next_->isHidden());
}

} // namespace luciole::ui
