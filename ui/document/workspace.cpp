#include "ui/document/workspace.h"

namespace luciole::ui {

Workspace::Workspace() {
    connect(&document, &Document::replaced, this, [this] {
        selection.set({});
        setLesson(std::nullopt);
    });
    connect(&scenarios, &ScenarioEditor::refused, this, &Workspace::notice);
    connect(&document, &Document::changed, this, [this] {
        refreshWording();
        dropMissingFromSelection();
    });
}

bool Workspace::edit(const QString& name, const Document::Edit& edit, int series) {
    const QString refusal = document.edit(name, edit, series);
    if (!refusal.isEmpty()) {
        emit notice(refusal);
    }
    return refusal.isEmpty();
}

void Workspace::annotate(std::optional<Annotation> annotation) {
    if (annotation || annotation_) {
        annotation_ = std::move(annotation);
        emit annotationChanged();
    }
}

void Workspace::setLesson(std::optional<OpenLesson> lesson) {
    lesson_ = std::move(lesson);
    emit lessonChanged();
}

void Workspace::dropMissingFromSelection() {
    std::vector<Id> kept = selection.ids();
    std::erase_if(kept, [this](Id id) {
        bool present = false;
        for_each_table(network(), [&](const auto& table) { present = present || table.contains(id); });
        return !present;
    });
    selection.set(kept);
}

} // namespace luciole::ui
