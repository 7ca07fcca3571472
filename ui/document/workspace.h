#pragma once

#include "core/teaching/lesson.h"
#include "ui/common/wording.h"
#include "ui/document/annotation.h"
#include "ui/document/document.h"
#include "ui/document/live_flow.h"
#include "ui/document/scenario_editor.h"
#include "ui/document/selection.h"
#include "ui/document/study_runner.h"

namespace luciole::ui {

/// The lesson that the document was opened for.
struct OpenLesson {
    QString file;
    Lesson lesson;
    NetworkPtr start;
};

/// All the state behind one window. Its views share this, and know nothing of each other.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document document;
    Selection selection;
    LiveFlow live{document};
    StudyRunner studies{document, live};
    ScenarioEditor scenarios{document, live};

    const Network& network() const { return document.network(); }
    const Frame& frame() const { return live.frame(); }
    /// In the units that suit the document, whatever the load slider says.
    const Wording& wording() const { return wording_; }

    /// After a change of language.
    void refreshWording() { wording_ = Wording(network()); }

    /// Like Document::edit, but a refusal goes to the user as a notice. Returns whether it was accepted.
    bool edit(const QString& name, const Document::Edit& edit, int series = 0);

    /// While there is one, it covers that of the study.
    void annotate(std::optional<Annotation> annotation);
    const std::optional<Annotation>& annotation() const { return annotation_; }

    void setLesson(std::optional<OpenLesson> lesson);
    const std::optional<OpenLesson>& lesson() const { return lesson_; }

signals:
    void annotationChanged();
    void lessonChanged();
    /// A passing message for the user, such as why an edit was refused.
    void notice(const QString& message);
    /// One that stays until the user closes it.
    void remarked(const QString& message);

private:
    void dropMissingFromSelection();

    Wording wording_;
    std::optional<Annotation> annotation_;
    std::optional<OpenLesson> lesson_;
};

} // namespace luciole::ui
