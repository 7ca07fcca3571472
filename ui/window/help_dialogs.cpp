#include "ui/window/help_dialogs.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QMessageBox>

namespace luciole::ui {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

} // namespace

void showKeys(QWidget* parent) {
    const std::initializer_list<std::pair<QString, QString>> entries{
        {Help::tr("Wheel"), Help::tr("Zoom the diagram or a plot")},
        {Help::tr("Right or middle drag"), Help::tr("Pan")},
        {Help::tr("Click on a switch"), Help::tr("Open or close it")},
        {Help::tr("Drag on empty space"), Help::tr("Select all that is in the box")},
        {Help::tr("Shift + click"), Help::tr("Add to the selection")},
        {Help::tr("Double click"), Help::tr("Edit the element's values")},
        {Help::tr("Arrows"), Help::tr("Go to the next bus that way")},
        {Help::tr("Shift + arrows"), Help::tr("Select a second bus")},
        {Help::tr("Ctrl + arrows"), Help::tr("Move the selection")},
        {Help::tr("Alt + arrows"), Help::tr("Pan")},
        {Help::tr("Page Down, Page Up"), Help::tr("Step through a bus's equipment and branches")},
        {Help::tr("Enter"), Help::tr("Use the current tool on the selection")},
        {Help::tr("Escape"), Help::tr("Cancel, or go back to the diagram")},
        {Help::tr("Menu key"), Help::tr("Commands for the selection, a table or a plot")}};
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Help::tr("Mouse and keyboard"));
    auto* grid = new QGridLayout(dialog);
    grid->setContentsMargins(22, 18, 22, 16);
    grid->setHorizontalSpacing(24);
    for (const auto& [gesture, effect] : entries) {
        const int row = grid->rowCount();
        grid->addWidget(makeLabel(gesture, "heading"), row, 0);
        grid->addWidget(makeLabel(effect), row, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 2);
    dialog->show();
}

void showAbout(QWidget* parent) {
    const QString text =
        "Luciole " LUCIOLE_VERSION "\n\n" +
        Help::tr("An editor and analyser for balanced power networks in steady state.") + "\n\n" +
        Help::tr("Its plots are drawn by QCustomPlot, so this program may be passed on only under the GNU "
                 "General Public License, version 3. It comes with no warranty.");
    auto* box = new QMessageBox(QMessageBox::NoIcon, Help::tr("About Luciole"), text, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(themedIcon("luciole").pixmap(56));
    box->open();
}

} // namespace luciole::ui
