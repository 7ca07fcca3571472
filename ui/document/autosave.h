#pragma once

#include "ui/common/background.h"
#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace luciole::ui {

/// Unsaved work left behind by a program that did not close.
struct Orphan {
    QString copy;
    QString originalFile; ///< Empty if it was never saved.
    QString title;
    QDateTime saved;

    void discard() const;
};

/// Keeps a copy of a document's unsaved work in the user's data folder, for as long as it is unsaved.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, int delayMs = 1500);
    ~Autosave() override;

    /// Newest first. The copies of running programs are not orphans.
    static std::vector<Orphan> orphans();
    /// Takes over the copy that the document was just restored from, so that the work is never without one.
    void adopt(const Orphan& orphan);

signals:
    void failed(const QString& reason);

private:
    void save();
    void describeCopy() const;

    Document& document_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    std::unique_ptr<Background> writer_ = std::make_unique<Background>();
};

} // namespace luciole::ui
