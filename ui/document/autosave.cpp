#include "ui/document/autosave.h"

#include "core/io/files.h"
#include "ui/common/wording.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace luciole::ui {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QString lockOf(const QString& copy) {
    return copy + ".lock";
}
QString descriptionOf(const QString& copy) {
    return copy + ".ini";
}

} // namespace

void Orphan::discard() const {
    QFile::remove(copy);
    QFile::remove(descriptionOf(copy));
}

Autosave::Autosave(Document& document, int delayMs)
    : document_(document), copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".luciole")),
      lock_(lockOf(copy_)) {
    recoveryFolder().mkpath(".");
    lock_.setStaleLockTime(0);
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(delayMs);
    connect(&delay_, &QTimer::timeout, this, &Autosave::save);
    // The timer is not restarted, or steady editing would put the copy off for ever.
    const auto soon = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document_, &Document::changed, this, soon);
    connect(&document_, &Document::statusChanged, this, soon);
    soon();
}

Autosave::~Autosave() {
    writer_.reset();
    Orphan{copy_}.discard();
}

void Autosave::save() {
    if (writer_->busy() || document_.dragging()) {
        delay_.start();
    } else if (!document_.modified()) {
        Orphan{copy_}.discard();
    } else {
        describeCopy();
        writer_->run([network = document_.snapshot(),
                      file = toPath(copy_)](const std::stop_token& /*stop*/) { return write_network(*network, file); },
                     [this](Outcome<Problems>& outcome) {
                         try {
                             outcome.take();
                         } catch (const std::exception& error) {
                             emit failed(explain(error));
                         }
                     });
    }
}

void Autosave::describeCopy() const {
    QSettings description(descriptionOf(copy_), QSettings::IniFormat);
    description.setValue("file", document_.file());
    description.setValue("title", document_.title());
}

void Autosave::adopt(const Orphan& orphan) {
    describeCopy();
    QFile::remove(copy_);
    QFile::rename(orphan.copy, copy_);
    orphan.discard();
}

std::vector<Orphan> Autosave::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.luciole"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(file.filePath()));
        lock.setStaleLockTime(0); // Stale only once its process is gone, however old.
        if (lock.tryLock()) {
            const QSettings description(descriptionOf(file.filePath()), QSettings::IniFormat);
            found.push_back({file.filePath(), description.value("file").toString(),
                             description.value("title", Document::tr("Untitled")).toString(), file.lastModified()});
        }
    }
    return found;
}

} // namespace luciole::ui
