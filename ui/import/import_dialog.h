#pragma once

#include "core/io/tables/table_import.h"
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

/// Gives sheets when called, on any thread. Throws InputError.
using SheetReader = std::function<std::vector<Sheet>()>;

SheetReader fileSheets(const QString& file);
/// Of the text that is on the clipboard now.
SheetReader clipboardSheets();
/// Empty if cancelled.
QString askTableToOpen(QWidget* parent, const QString& title);

/// Shows tables as they were understood and the network they give, and lets the user correct them.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(TableImport import, QWidget* parent);

    /// Once accepted: the network, drawn.
    const LoadedNetwork& loaded() const { return loaded_; }

private:
    QBoxLayout* makeSettings();
    QBoxLayout* makeButtons();
    void addTab(std::size_t table);
    void addTables(SheetReader read);
    void changed();
    void readSettings();
    void rebuild();

    TableImport import_;
    LoadedNetwork loaded_;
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
