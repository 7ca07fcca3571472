#pragma once

#include "core/io/tables/inference/readings.h"
#include "ui/common/background.h"

#include <QDialog>
#include <QTimer>

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace luciole::ui {

class ImportOutcome;
class ReadingList;

/// A file or pasted text.
struct ImportSource {
    std::string origin;
    std::function<std::string()> bytes; ///< May be called on any thread. Throws InputError.
    std::filesystem::path folder;       ///< Of a file.
};

ImportSource fileSource(const QString& file);
/// The text that is on the clipboard now.
ImportSource clipboardSource();
/// Empty if cancelled.
QString askTableToOpen(QWidget* parent, const QString& title);

/// Shows tables as they were understood and the network they give, and lets the user correct them.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `given` is what the headings say, and `readings` what the numbers make of it.
    ImportDialog(TableImport given, Readings readings, QWidget* parent);

    /// Once accepted: the network, drawn.
    const LoadedNetwork& loaded() const { return loaded_; }

private:
    QBoxLayout* makeSettings();
    QBoxLayout* makeButtons();
    void addTab(std::size_t table);
    void addTables(ImportSource source);
    void showReadings();
    void showImport(TableImport import);
    void corrected();
    void readSettings();
    void rebuild();

    TableImport given_; ///< With the user's corrections, for when a further table calls for new readings.
    Readings readings_;
    TableImport import_; ///< As shown.
    LoadedNetwork loaded_;
    ReadingList* readingList_;
    QTabWidget* tabs_;
    ImportOutcome* outcome_;
    QLineEdit* voltage_ = nullptr;
    QLineEdit* basePower_ = nullptr;
    QLineEdit* powerFactor_ = nullptr;
    QLineEdit* sources_ = nullptr;
    QComboBox* ties_ = nullptr;
    QPushButton* importButton_ = nullptr;
    QTimer pause_; ///< Lets the user finish typing.
    Background reader_;
    Background builder_;
};

} // namespace luciole::ui
