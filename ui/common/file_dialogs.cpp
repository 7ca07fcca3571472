#include "ui/common/file_dialogs.h"

#include "ui/common/background.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace luciole::ui {
namespace {

struct Files {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

QString remembered(const QString& file) {
    if (!file.isEmpty()) {
        QSettings().setValue("folder", QFileInfo(file).absolutePath());
    }
    return file;
}

/// ".png", from "PNG image (*.png)".
QString endingOf(const QString& filter) {
    return filter.section('*', 1, 1).section(')', 0, 0).trimmed();
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QStringList& filters) {
    return remembered(QFileDialog::getOpenFileName(parent, title, lastFolder(), filters.join(";;")));
}

bool saveThroughDialog(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters,
                       const std::function<void(const QString&)>& write) {
    static const QRegularExpression forbidden(R"([\\/:*?"<>|])");
    const QString name =
        suggestedName.isEmpty() ? Files::tr("Untitled") : suggestedName.simplified().replace(forbidden, "-");
    QString filter = filters.front();
    QString file = remembered(QFileDialog::getSaveFileName(
        parent, title, QDir(lastFolder()).filePath(name + endingOf(filter)), filters.join(";;"), &filter));
    if (file.isEmpty()) {
        return false;
    }
    if (std::ranges::none_of(filters,
                             [&](const QString& each) { return file.endsWith(endingOf(each), Qt::CaseInsensitive); })) {
        file += endingOf(filter);
        // The dialog asked about the name without its ending.
        if (QFileInfo::exists(file) &&
            QMessageBox::question(parent, title, plainTip(Files::tr("%1 already exists. Replace it?").arg(file))) !=
                QMessageBox::Yes) {
            return false;
        }
    }
    return saveOrExplain(parent, file, write);
}

bool saveOrExplain(QWidget* parent, const QString& file, const std::function<void(const QString&)>& write) {
    const bool existed = QFileInfo::exists(file);
    try {
        write(file);
        return true;
    } catch (const std::exception& error) {
        showError(parent,
                  existed ? Files::tr("Nothing was saved. The old file is as it was.")
                          : Files::tr("Nothing was saved."),
                  explain(error));
        return false;
    }
}

} // namespace luciole::ui
