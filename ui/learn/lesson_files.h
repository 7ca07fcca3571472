#pragma once

#include "core/teaching/lesson.h"

#include <QList>
#include <QString>

namespace luciole::ui {

struct LessonEntry {
    QString file;
    QString title;
};

/// In the current language, in their order.
QList<LessonEntry> builtInLessons();

/// Throws InputError.
Lesson readLessonFile(const QString& file);

} // namespace luciole::ui
