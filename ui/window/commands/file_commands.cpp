#include "ui/window/commands/file_commands.h"

#include "core/io/matlab/function_name.h"
#include "core/layout/layout.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

namespace luciole::ui {
namespace {

/// A field takes in what was typed when it loses the keyboard.
void commitTyping(const QWidget& window) {
    if (QWidget* field = window.focusWidget()) {
        field->clearFocus();
        field->setFocus();
    }
}

} // namespace

bool isBuiltIn(const QString& name) {
    return std::ranges::count(built_in_cases(), name.toStdString(), &BuiltInCase::name) > 0;
}

void noteRecent(const QString& file) {
    constexpr qsizetype most = 10;
    if (file.isEmpty()) {
        return;
    }
    QStringList files = QSettings().value("recent").toStringList();
    files.removeAll(file);
    files.prepend(file);
    QSettings().setValue("recent", files.mid(0, most));
}

LoadedNetwork loadAndDraw(const QString& nameOrFile, const std::stop_token& stop, const TableFlags& flags) {
    LoadedNetwork loaded = isBuiltIn(nameOrFile) || !QFileInfo::exists(nameOrFile)
                               ? open_case(nameOrFile.toStdString(), flags)
                               : read_network(toPath(nameOrFile), flags);
    // A built-in case's notes on its data are in English, so other languages get its translated summary before them.
    if (const auto example = std::ranges::find(built_in_cases(), nameOrFile.toStdString(), &BuiltInCase::name);
        example != built_in_cases().end()) {
        const Formatter words = Wording().formatter();
        if (words.translate(example->description.pattern()) != example->description.pattern()) {
            loaded.network.properties.description.insert(0, words.text(example->description) + "\n\n");
        }
    }
    complete_drawing(loaded.network, stop);
    return loaded;
}

QStringList recentFiles() {
    QStringList files = QSettings().value("recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

FileCommands::FileCommands(Workspace& workspace, QWidget& window) : workspace_(workspace), window_(window) {}

void FileCommands::startNew() {
    if (mayLeave()) {
        reader_.abandon();
        opening_.clear();
        workspace_.document.reset({});
        emit openingChanged();
        emit opened();
    }
}

void FileCommands::open(const QString& nameOrFile) {
    const QFileInfo file(nameOrFile);
    const QString path = isBuiltIn(nameOrFile) ? QString() : file.absoluteFilePath();
    // Saving never goes back into an imported file, which could not hold everything.
    const bool native = file.suffix().compare("luciole", Qt::CaseInsensitive) == 0;
    loadFile(
        file.fileName(), native ? path : QString(),
        [nameOrFile](const std::stop_token& stop) { return loadAndDraw(nameOrFile, stop); },
        [path] { noteRecent(path); });
}

void FileCommands::load(const QString& name, Loader loader, std::function<void()> then) {
    loadFile(name, {}, std::move(loader), std::move(then));
}

void FileCommands::startOpening(const QString& name) {
    reader_.abandon();
    opening_ = name;
    emit openingChanged();
}

void FileCommands::loadFile(const QString& name, const QString& nativeFile, Loader loader, std::function<void()> then) {
    startOpening(name);
    reader_.run(std::move(loader), [=, this, then = std::move(then)](Outcome<LoadedNetwork>& outcome) {
        opening_.clear();
        emit openingChanged();
        try {
            LoadedNetwork loaded = outcome.take();
            const bool hadWork = workspace_.document.modified();
            if (!mayLeave()) {
                return;
            }
            if (hadWork && !workspace_.document.modified() && nativeFile == workspace_.document.file()) {
                return; // It was just saved over what had been read.
            }
            workspace_.document.reset(std::move(loaded.network), nativeFile, loaded.warnings);
            emit opened();
            // Nearly every script has meters or plots, which need no more than their note under Problems.
            const auto first = std::ranges::find_if(loaded.warnings, [this](const Problem& each) {
                return each.severity != Severity::note || !workspace_.network().properties.three_phase;
            });
            if (first != loaded.warnings.end()) {
                emit warned(workspace_.wording().text(first->message) +
                            (loaded.warnings.size() > 1 ? ' ' + tr("There is more under Problems.") : QString()));
            }
            if (then) {
                then();
            }
        } catch (const std::exception& error) {
            showError(&window_, tr("“%1” could not be opened.").arg(name), explain(error));
        }
    });
}

void FileCommands::restore(const Orphan& orphan, Autosave& autosave) {
    loadFile(
        orphan.title, orphan.originalFile,
        [copy = orphan.copy](const std::stop_token& stop) { return loadAndDraw(copy, stop); },
        [this, orphan, &autosave] {
            workspace_.document.undoStack().resetClean();
            autosave.adopt(orphan);
        });
}

bool FileCommands::save() {
    Document& document = workspace_.document;
    if (document.file().isEmpty()) {
        return saveAs();
    }
    commitTyping(window_);
    return saveOrExplain(&window_, document.file(), [&](const QString& file) { document.saveAs(file); });
}

bool FileCommands::saveAs() {
    commitTyping(window_);
    return saveThroughDialog(&window_, tr("Save as"), workspace_.document.title(), {tr("Luciole network (*.luciole)")},
                             [this](const QString& file) {
                                 workspace_.document.saveAs(file);
                                 noteRecent(file);
                             });
}

void FileCommands::exportNetwork() {
    const QString name = toQt(matlab::function_name(workspace_.document.title().toStdString()));
    QStringList formats{tr("MATPOWER case (*.m)"), tr("Workbook (*.xlsx)"), tr("pandapower network (*.json)")};
    formats.insert(workspace_.network().properties.three_phase ? 0 : formats.size(), tr("OpenDSS script (*.dss)"));
    saveThroughDialog(&window_, tr("Export network"), name, formats, [this](const QString& file) {
        QStringList lost;
        for (const Problem& problem : write_network(workspace_.network(), toPath(file))) {
            lost << workspace_.wording().text(problem.message);
        }
        if (!lost.isEmpty()) {
            emit warned(tr("Exported to %1.").arg(QFileInfo(file).fileName()) + ' ' + lost.join(' '));
        }
    });
}

bool FileCommands::mayLeave() {
    commitTyping(window_);
    if (!workspace_.document.modified()) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, "Luciole", {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Save the changes to “%1”?").arg(workspace_.document.title()));
    question.setDefaultButton(QMessageBox::Save);
    setRole(question.button(QMessageBox::Save), "primary");
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace luciole::ui
