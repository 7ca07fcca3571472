#include "ui/learn/lesson_files.h"

#include "core/io/text/file_access.h"
#include "ui/common/wording.h"

#include <QCoreApplication>
#include <QDir>

namespace luciole::ui {

QList<LessonEntry> builtInLessons() {
    //: The folder of resources/lessons that holds the lessons in this language.
    const QDir folder(":/lessons/" + QCoreApplication::translate("Lessons", "en"));
    QList<LessonEntry> entries;
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files, QDir::Name)) {
        entries.append({file.filePath(), toQt(readLessonFile(file.filePath()).title)});
    }
    return entries;
}

Lesson readLessonFile(const QString& file) {
    QFile resource(file);
    const bool builtIn = file.startsWith(':') && resource.open(QIODevice::ReadOnly);
    return read_lesson(builtIn ? resource.readAll().toStdString() : read_bytes(toPath(file)), file.toStdString());
}

} // namespace luciole::ui
